"""The released law of a pile's settlement, which is made without the pile and its ground."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from calcsheet.retired.constructors import constructor_of
from calcsheet.sheet.expression import Expr
from calcsheet.sheet.source import Source
from calcsheet.solvers.code_piles import pile_settlement


@constructor_of(pile_settlement.ElasticLaw)
def ElasticLaw(formula: Callable[[Expr], Expr], source: Source, in_range: bool = True) -> pile_settlement.ElasticLaw:
    # No released function reads these.
    unknown: dict[str, Any] = dict.fromkeys(("shaft", "along", "below", "ν"))
    return pile_settlement.ElasticLaw(formula, source, in_range, **unknown)
