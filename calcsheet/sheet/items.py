"""What a sheet holds: steps, tables, figures, checks, warnings and results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from calcsheet.sheet.digits import Digits
from calcsheet.sheet.expression import Expr, Relation, Variable
from calcsheet.sheet.figures import Graphic
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Placed
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import Unit


@dataclass(frozen=True)
class Heading:
    title: Text


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Input:
    """A row of a chapter's table of inputs. `value` is a variable, or words such as a hammer's type."""

    label: Text
    value: Variable | Text
    note: Text | Source | None = None


@dataclass(frozen=True)
class Step:
    """One printed line: formula, numbers, result. Without a formula, the value is simply stated."""

    variable: Variable
    lead: Text | None = None
    source: Source | None = None
    numbers_only: bool = False


@dataclass(frozen=True)
class Root:
    """A value found by iteration, proved by putting it back: `proof` is the equation's left side."""

    variable: Variable
    proof: Variable
    target: Expr
    lead: Text | None = None
    source: Source | None = None


Cell: TypeAlias = Variable | Quantity | Text | int | None
# A cell that is one with the cell above it.
AS_ABOVE = Phrase("text.as_above")


@dataclass(frozen=True)
class Column:
    """Numbers are printed in `unit`, which joins the heading. By default it is the unit of the first of them."""

    heading: Text
    unit: Unit | None = None


@dataclass(frozen=True)
class Table:
    """`full_length` is the number of rows before a long table was thinned."""

    caption: Text
    lead: Phrase
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    full_length: int
    footer: Sequence[Cell] | None = None
    notes: Sequence[Text] = ()


@dataclass(frozen=True)
class Figure:
    caption: Text
    lead: Phrase
    graphic: Graphic


Block: TypeAlias = Heading | Paragraph | Step | Root | Table | Figure


@dataclass(frozen=True)
class Inequality:
    """A side that is a formula is held as a variable with no symbol."""

    left: Variable
    relation: Relation
    right: Variable

    @property
    def demand(self) -> Variable:
        """The side that must be the smaller."""
        return self.left if self.relation.startswith("<") else self.right

    @property
    def supply(self) -> Variable:
        return self.right if self.relation.startswith("<") else self.left


@dataclass(frozen=True)
class Check:
    """A design condition: an inequality, or a verdict with its `reason` in words."""

    name: str
    title: Text
    ok: bool
    inequality: Inequality | None = None
    utilisation: Digits | None = None
    reason: Text | None = None
    source: Source | None = None


@dataclass(frozen=True)
class Caution:
    """A warning: the signing engineer must know something. After a breach of its conditions, no check can pass."""

    code: str
    message: Phrase
    is_breach: bool = False


@dataclass(frozen=True)
class Doubt:
    """A layer's `key` is missing or contradicted, and `worse` holds the keys that would be the less favourable."""

    layer: Placed
    key: str
    reason: Phrase
    worse: Mapping[str, object]


@dataclass(frozen=True)
class Result:
    """One that is `working` serves later calculations, and is no answer for the summary."""

    name: str
    label: Text
    value: Variable | tuple[Variable | None, ...] | None
    unit: Unit
    working: bool = False

    @property
    def variables(self) -> tuple[Variable | None, ...]:
        return self.value if isinstance(self.value, tuple) else (self.value,)


@dataclass(frozen=True)
class Finding:
    """A row of the summary's table that sets side by side what several calculations say of one subject."""

    subject: str
    basis: Text
    values: Mapping[str, Variable]
