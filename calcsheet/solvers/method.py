"""What a method is, and what it may see beyond its own inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias, TypeVar

from calcsheet.project.columns import Replacements, graded, logged, placed
from calcsheet.project.ground.limit_states import LimitState
from calcsheet.project.ground.site import Site
from calcsheet.project.model import Calculation, method_topic
from calcsheet.project.parsing.reading import AlreadyReported
from calcsheet.project.references import resolved
from calcsheet.project.structures.piles import Pile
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
    """A finished calculation. `given` has its references resolved, and its piles placed in the governing `borehole`."""

    given: Calculation
    sheet: Sheet
    borehole: str | None = None
    boreholes: tuple[str, ...] = ()

    @property
    def topic(self) -> str:
        return method_topic(self.given.method)

    @property
    def title(self) -> Text:
        return self.given.title or self.sheet.title


@dataclass
class Consulted:
    """What a solver has read beyond its own inputs."""

    site: bool = False
    calculations: dict[str, Solved] = field(default_factory=dict)
    columns: dict[tuple[str | None, LimitState], Site] = field(default_factory=dict)


@dataclass(frozen=True)
class Context:
    """The site at one borehole, and the calculations above this one. One that could not be solved is None."""

    written_site: Site | None
    solved: Mapping[str, Solved | None]
    structure_class: str | None = None
    borehole: str | None = None
    limit_state: LimitState = "II"
    replacements: Replacements = field(default_factory=dict)
    consulted: Consulted = field(default_factory=Consulted)
    planned: Sequence[Calculation] = ()
    foreseen: dict[str, Solved | None] = field(default_factory=dict)

    @property
    def site(self) -> Site:
        """Depths count from the top of the natural ground that the grading leaves."""
        self.consulted.site = True
        return self.column(self.borehole or self.boreholes[0])

    @property
    def sites(self) -> list[Site]:
        """Every borehole. Unlike `site`, it does not make the calculation run at each."""
        return [self.column(name) for name in self.boreholes]

    @property
    def boreholes(self) -> list[str | None]:
        """A site of plain `layers` is one borehole with no name."""
        return list((self.written_site and self.written_site.boreholes) or [None])

    def written_at(self, borehole: str | None) -> Site:
        if self.written_site is None:
            raise Refusal(Phrase("solving.no_site"))
        return self.written_site if borehole is None else self.written_site.at(borehole)

    def log(self, borehole: str | None) -> Site:
        """A borehole from its mouth, before any grading."""
        return logged(resolved(self.written_at(borehole), self.result), self.limit_state, self.replacements)

    @property
    def uncut(self) -> Site | None:
        """This borehole from its mouth, where the grading cuts into it."""
        return self.log(self.borehole) if self.site.cut else None

    def column(self, borehole: str | None) -> Site:
        key, columns = (borehole, self.limit_state), self.consulted.columns
        if key not in columns:
            columns[key] = graded(self.log(borehole))
        return columns[key]

    def everywhere(self, pile: Pile) -> list[tuple[Site, Pile]]:
        """Each borehole with the pile set in it. Like `sites`, it does not make the calculation run at each."""
        names = self.boreholes if self.written_site else []
        return [(self.column(name), placed(pile, self.written_at(name))) for name in names]

    def earlier(self, name: str, at: Place | None = None) -> Solved:
        if name not in self.solved:
            raise Refusal(Phrase("solving.no_such_calculation", name=name, hint=suggestion(name, self.solved)), at)
        solved = self.solved[name]
        if solved is None:
            raise AlreadyReported
        self.consulted.calculations[name] = solved
        return solved

    def foresee(self, name: str) -> Solved | None:
        """Any of the `planned` calculations, even a later one. None at first; asking has the project solved again."""
        return self.foreseen.setdefault(name, None)

    def any_result(self, calculation: str, name: str) -> Variable | None:
        """Of an earlier calculation or a later one. It is only looked at, so no breach travels with it."""
        solved = self.solved[calculation] if calculation in self.solved else self.foresee(calculation)
        result = solved.sheet.results.get(name) if solved else None
        return result.variables[0] if result else None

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
class Trial:
    """A calculation at one borehole. `outcome` is whatever the solver returned."""

    site: Site
    given: Any
    sheet: Sheet
    outcome: Any


@dataclass(frozen=True)
class Governing:
    """The result that decides which borehole is the worst, unless `by` names another. `sign` is 1 if more is worse."""

    result: str
    sign: int
    by: str | None = None


def least(result: str, by: str | None = None) -> Governing:
    return Governing(result, -1, by)


def largest(result: str) -> Governing:
    return Governing(result, 1)


Finish: TypeAlias = Callable[[Sheet, Any, Context, Sequence[Trial]], None]


@dataclass(frozen=True)
class Method:
    inputs: type[Calculation]
    solve: Callable[[Sheet, Any, Context], object]
    sources: tuple[Source, ...]
    limit_state: LimitState = "II"
    governing: Governing | None = None
    where: Callable[[Site, Any], bool] | None = None
    finish: Finish | None = None


def method(
    inputs: type[_Inputs],
    *sources: Source,
    limit_state: LimitState = "II",
    governing: Governing | None = None,
    where: Callable[[Site, Any], bool] | None = None,
    finish: Finish | None = None,
) -> Callable[[Callable[[Sheet, _Inputs, Context], object]], Method]:
    """Marks a solver. The function, its file and its wording file all bear the method's name.

    A solver that reads the site runs at each borehole that `where` accepts. Without `governing`, the one nearest to
    failing a check is worked in full. `finish` then adds to its sheet whatever combines the boreholes.
    """
    return lambda solve: Method(inputs, solve, sources, limit_state, governing, where, finish)
