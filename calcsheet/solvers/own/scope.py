"""What each name in the engineer's formulas stands for."""

from __future__ import annotations

from calcsheet.project.references import borrowed
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Reference
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Context
from calcsheet.solvers.own.own_inputs import Custom
from calcsheet.solvers.own.symbols import SYMBOL, primed, printed_symbol
from calcsheet.solvers.own.tokens import Token


class Scope:
    """`known` has the symbols that have a value so far, and `planned` all that the calculation defines."""

    def __init__(self, sheet: Sheet, given: Custom, context: Context) -> None:
        self.sheet = sheet
        self.context = context
        self.planned = {printed_symbol(typed) for typed, _ in given.symbols}
        self.known: dict[str, Variable] = {}
        self.borrowed: dict[str, Variable] = {}
        self.used: set[Variable] = set()

    def define(self, variable: Variable) -> Variable:
        self.known[variable.symbol] = variable
        return variable

    def value_of(self, token: Token) -> Variable:
        variable = self._borrow(token.text) if token.kind == "reference" else self.known[printed_symbol(token.text)]
        self.used.add(variable)
        return variable

    def require_only_a_unit(self, text: str) -> None:
        for word in SYMBOL.findall(text):
            if word in self.planned:
                raise Refusal(Phrase("errors.unit_or_symbol", name=word))

    def _borrow(self, text: str) -> Variable:
        """An earlier chapter's result joins the inputs, under its own symbol, primed if that is taken here."""
        if text in self.borrowed:
            return self.borrowed[text]
        calculation, _, result = text[1:].rpartition(".")
        original = self.context.result(Reference(calculation, result))
        meaning: Text = original.meaning
        if isinstance(meaning, Phrase):
            meaning = meaning.within(self.context.earlier(calculation).topic)
        taken = {*self.planned, *(variable.symbol for variable in self.borrowed.values())}
        symbol = original.symbol
        while symbol in taken:
            # Wrapped, the meaning no longer brings its symbol's translation, which would lose the prime.
            symbol, meaning = primed(symbol), meaning and Phrase("text.value", of=meaning)
        value = borrowed(Reference(calculation, result), original, original.unit)
        self.borrowed[text] = self.sheet.given(symbol, value, meaning=meaning)
        return self.borrowed[text]
