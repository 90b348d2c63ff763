"""The energy balance of one blow, solved for the soil's resistance or for the set."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kN, mm
from calcsheet.sheet.variables import computed


@dataclass(frozen=True)
class Fall:
    """What a drop hammer loses on its way down: to the friction force `T` over the drop `H`, and to the air."""

    H: Variable
    T: Variable
    A_a: Variable


@dataclass(frozen=True)
class Stroke:
    """What a hammer brings to a blow. `G` is the weight that rests on the driven body and sinks with it."""

    E: Variable
    source: Source
    fall: Fall | None = None
    G: Variable | None = None


@dataclass(frozen=True)
class Blow:
    """The work terms at the set `S`. `A_s` is what the `losses` leave of the `gains`, and goes into the soil."""

    S: Variable
    gains: tuple[Variable, ...]
    losses: tuple[Variable, ...]
    A_s: Variable
    F: Variable

    @property
    def terms_of_set(self) -> list[Variable]:
        """The gains and losses that vary with the set."""
        terms = (*self.gains, *self.losses)
        return [term for term in terms if term.formula and self.S in term.formula.variables()]


@dataclass(frozen=True)
class Balance:
    """`q` is the driven body's weight, and `k_p` the work factor."""

    stroke: Stroke
    q: Variable
    k_p: Variable

    def at(self, S: Variable) -> Blow:
        E, fall, G = self.stroke.E, self.stroke.fall, self.stroke.G
        gains = (E, computed("A_G", G * S, E.unit)) if G else (E,)
        in_fall = (computed("A_f", fall.T * (fall.H + S), E.unit), fall.A_a) if fall else ()
        losses = (*in_fall, computed("A_q", self.q * S, E.unit))
        left: Expr = sum(gains[1:], start=E)
        for loss in losses:
            left -= loss
        A_s = computed("A_s", left, E.unit)
        return Blow(S, gains, losses, A_s, computed("F", A_s / (self.k_p * S), kN))

    def set_for(self, F: Variable) -> Variable | None:
        """None where the weight that rests on the body gives that resistance at any set."""
        fall, G = self.stroke.fall, self.stroke.G
        force = self.k_p * F + self.q
        force = force + fall.T if fall else force
        force = force - G if G else force
        return computed("S_req", energy_at_impact(self.stroke) / force, mm) if force > 0 else None


def energy_at_impact(stroke: Stroke) -> Expr:
    fall = stroke.fall
    return stroke.E - fall.T * fall.H - fall.A_a if fall else stroke.E


def require_work_on_soil(blow: Blow, at: Variable) -> Blow:
    """`at` is the input that the set came from."""
    if blow.A_s <= 0:
        raise Refusal(Phrase("errors.losses_exceed_energy", S=blow.S, E=blow.gains[0]), at)
    return blow
