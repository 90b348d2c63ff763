"""Two rules for every method: no pass outside its conditions, and no pass that rests on a missing datum."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcsheet.project.columns import Replacements
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Doubt
from calcsheet.sheet.phrase import ChapterLink, Phrase, equation
from calcsheet.sheet.refusal import Place
from calcsheet.sheet.sheet import APPLICABILITY, Sheet
from calcsheet.sheet.variables import found
from calcsheet.solvers.method import Solved

_MOST_REASONS = 3
_MOST_VALUES = 4


def inherit(sheet: Sheet, used: Mapping[str, Solved]) -> None:
    """A breach travels with a result, and so does a doubt."""
    for name, earlier in used.items():
        if earlier.sheet.is_applicable:
            sheet.doubts += [replace(own, reason=own.reason.within(earlier.topic)) for own in earlier.sheet.doubts]
        else:
            sheet.breach("inherited_breach", chapter=ChapterLink(name))


def worse_keys(doubts: Sequence[Doubt]) -> Replacements:
    keys: dict[Place, dict[str, object]] = defaultdict(dict)
    for doubt in doubts:
        keys[doubt.layer.place or Place()] |= doubt.worse
    return dict(keys)


def weigh_doubts(sheet: Sheet, worse: Sheet | None) -> None:
    """`worse` is the same calculation with the less favourable data, or None if it then has no value."""
    # One soil element raises the same doubt in every borehole.
    distinct = {(own.reason.key, getattr(own.layer, "id", None) or own.layer.place): own for own in sheet.doubts}
    reasons = Phrase("text.clauses", items=[doubt.reason for doubt in distinct.values()][:_MOST_REASONS])
    about = {"reasons": reasons, "keys": list(dict.fromkeys(doubt.key for doubt in sheet.doubts))}
    if worse is None or _has_lost_result(sheet, worse):
        sheet.breach("missing_datum", "no_value", **about)
        return
    passed = {check.name for check in sheet.checks if check.ok}
    failed = [check.title for check in worse.checks if check.name in passed - {APPLICABILITY} and not check.ok]
    values = [equation(variable) for variable in _moved(sheet, worse)][:_MOST_VALUES]
    moved = Phrase("text.worse_values", values=values) if values else ""
    if failed:
        sheet.breach("missing_datum", "fails", check=failed[0], values=moved, **about)
    elif sheet.is_applicable and not worse.is_applicable:
        sheet.breach("missing_datum", "outside", **about)
    elif sheet.checks and all(check.ok for check in sheet.checks):
        sheet.assume("holds_either_way", values=moved, **about)
    elif values:
        sheet.warn("missing_datum", "differs", values=values, **about)


def _has_lost_result(sheet: Sheet, worse: Sheet) -> bool:
    return any(
        result.value is not None and name in worse.results and worse.results[name].value is None
        for name, result in sheet.results.items()
    )


def _moved(sheet: Sheet, worse: Sheet) -> list[Variable]:
    pairs = ((sheet.results.get(name), own) for name, own in worse.results.items() if not own.working)
    return [
        found(new.value.symbol, new.value.value, new.unit, new.value.meaning)
        for old, new in pairs
        if old and isinstance(old.value, Variable) and isinstance(new.value, Variable) and new.value.symbol
        if abs(new.value.value - old.value.value) > 1e-9 * abs(old.value.value)
    ]


def judge_applicability(sheet: Sheet) -> None:
    """Where something is checked, a breach fails. The chapter then closes by saying so, unless the solver has."""
    has_failed = any(not check.ok for check in sheet.checks if check.name == APPLICABILITY)
    if sheet.is_applicable or has_failed or not sheet.checks:
        return
    sheet.checks = [check for check in sheet.checks if check.name != APPLICABILITY]
    others_hold = all(check.ok for check in sheet.checks)
    sheet.verdict(APPLICABILITY, False, Phrase("text.outside_conditions"))
    is_said = any(isinstance(own, Phrase) and own.key.endswith("unproven") for own in sheet.conclusions)
    if others_hold and not is_said:
        sheet.conclude("outside_conditions")
