"""What a method is, and what it may see beyond its own inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from calcsheet.project.model import Calculation, method_topic
from calcsheet.project.parsing.reading import AlreadyReported
from calcsheet.project.references import resolved
from calcsheet.project.site import Site
from calcsheet.project.typed.suggestions import suggestion
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Reference
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source

_Inputs = TypeVar("_Inputs", bound=Calculation)


@dataclass(frozen=True)
class Solved:
    """A finished calculation. `given` has its references resolved."""

    given: Calculation
    sheet: Sheet

    @property
    def topic(self) -> str:
        return method_topic(self.given.method)

    @property
    def title(self) -> Text:
        return self.given.title or self.sheet.title


@dataclass(frozen=True)
class Context:
    """The site and the calculations above this one. One that could not be solved is None."""

    written_site: Site | None
    solved: Mapping[str, Solved | None]

    @property
    def site(self) -> Site:
        if self.written_site is None:
            raise Refusal(Phrase("solving.no_site"))
        return resolved(self.written_site, self.result)

    def earlier(self, name: str, at: Place | None = None) -> Solved:
        if name not in self.solved:
            raise Refusal(Phrase("solving.no_such_calculation", name=name, hint=suggestion(name, self.solved)), at)
        solved = self.solved[name]
        if solved is None:
            raise AlreadyReported
        return solved

    def result(self, reference: Reference) -> Variable:
        results = self.earlier(reference.calculation).sheet.results
        if reference.result not in results:
            hint = suggestion(reference.result, results)
            raise Refusal(Phrase("solving.no_such_result", name=str(reference), hint=hint))
        variables = results[reference.result].variables
        if len(variables) != 1:
            raise Refusal(Phrase("solving.result_is_a_list", name=str(reference), count=len(variables)))
        if variables[0] is None:
            raise Refusal(Phrase("solving.result_is_null", name=str(reference)))
        return variables[0]


@dataclass(frozen=True)
class Method:
    inputs: type[Calculation]
    solve: Callable[[Sheet, Any, Context], None]
    sources: tuple[Source, ...]


def method(inputs: type[_Inputs], *sources: Source) -> Callable[[Callable[[Sheet, _Inputs, Context], None]], Method]:
    """Marks a solver. The function, its file and its wording file all bear the method's name."""
    return lambda solve: Method(inputs, solve, sources)
