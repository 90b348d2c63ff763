"""Everything that differs between two records: verdicts, inputs, results, utilisations and warnings."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from calcsheet.archive.changes.input_changes import Change, input_changes, keys_of_both
from calcsheet.archive.record.stored import Record
from calcsheet.archive.record.values import is_amount, magnitude
from calcsheet.version import FORMAT_VERSION

# Machines differ in the last of the nine stored digits, and a fitted value in a few more.
_RELATIVE_NOISE = 1e-6
_NOISE_AT_ZERO = 1e-12


@dataclass(frozen=True)
class Comparison:
    """`verdicts` are the checks that flipped, came or went. The others are among the `utilisations`."""

    verdicts: list[Change]
    inputs: list[Change]
    results: list[Change]
    utilisations: list[Change]
    warnings: list[Change]

    @property
    def groups(self) -> dict[str, list[Change]]:
        return dict(vars(self))

    @property
    def differs(self) -> bool:
        return any(self.groups.values())

    def without_additions(self) -> Comparison:
        """A newer version may give more results for the same inputs. The earlier ones still stand."""
        return self if self.inputs else replace(self, results=[own for own in self.results if own.old is not None])

    def document(self) -> dict[str, Any]:
        groups = {
            group: [{"name": own.name, "old": own.old, "new": own.new, "percent": own.percent} for own in changes]
            for group, changes in self.groups.items()
        }
        return {"calcsheet": FORMAT_VERSION, "changed": self.differs, **groups}


def compare(old: Record, new: Record) -> Comparison:
    checks = list(_side_by_side(old, new, _checks))
    verdicts = [check for check in checks if _verdict(check.old) != _verdict(check.new)]
    steady = [check for check in checks if _verdict(check.old) == _verdict(check.new)]
    utilisations = [Change(check.address, _utilisation(check.old), _utilisation(check.new)) for check in steady]
    results = _side_by_side(old, new, _results)
    return Comparison(
        sorted(verdicts, key=lambda check: (None in (check.old, check.new), _verdict(check.new) is not False)),
        list(input_changes(old["inputs"], new["inputs"])),
        [change for result in results for change in _item_by_item(result) if _moved(change)],
        [change for change in utilisations if _moved(change)],
        [warning for warning in _side_by_side(old, new, _warnings) if warning.old != warning.new],
    )


def numbered(names: list[str]) -> list[str]:
    """Tells apart the checks of one calculation that share a name."""
    seen: Counter[str] = Counter()
    unique = []
    for name in names:
        seen[name] += 1
        unique.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return unique


def _side_by_side(old: Record, new: Record, named: Callable[[Any], dict[str, Any]]) -> Iterator[Change]:
    sides = old["calculations"], new["calculations"]
    for calculation in keys_of_both(*sides):
        before, after = (named(side[calculation]) if calculation in side else {} for side in sides)
        for name in keys_of_both(before, after):
            yield Change((calculation, name), before.get(name), after.get(name))


def _results(calculation: dict[str, Any]) -> dict[str, Any]:
    """A list by borehole takes their names, so that it compares whatever their order and number."""
    names = calculation.get("boreholes") or ()
    return {
        name: result | {"value": dict(zip(names, result["value"], strict=True))}
        if name.endswith("_by_borehole") and isinstance(result["value"], list) and len(result["value"]) == len(names)
        else result
        for name, result in calculation["results"].items()
    }


def _checks(calculation: dict[str, Any]) -> dict[str, Any]:
    checks = calculation["checks"]
    verdicts = [{"ok": check["ok"], "utilisation": check["utilisation"]} for check in checks]
    return dict(zip(numbered([check["name"] for check in checks]), verdicts, strict=True))


def _warnings(calculation: dict[str, Any]) -> dict[str, bool]:
    """By code: a message holds figures, and is reworded from version to version."""
    return {warning["code"]: True for warning in calculation["warnings"]}


def _verdict(check: dict[str, Any] | None) -> bool | None:
    return None if check is None else bool(check["ok"])


def _utilisation(check: dict[str, Any]) -> dict[str, Any]:
    return {"value": check["utilisation"], "unit": ""}


def _item_by_item(result: Change) -> list[Change]:
    """Lists of different lengths stay whole, since their items are for different loads or depths."""
    old, new = (side and side["value"] for side in (result.old, result.new))
    if isinstance(old, dict) or isinstance(new, dict):
        before, after = (
            {name: side | {"value": value} for name, value in values.items()} if isinstance(values, dict) else {}
            for side, values in ((result.old, old), (result.new, new))
        )
        return [Change((*result.address, own), before.get(own), after.get(own)) for own in keys_of_both(before, after)]
    if not (isinstance(old, list) and isinstance(new, list) and len(old) == len(new)):
        return [result]
    return [
        Change((*result.address, index), result.old | {"value": before}, result.new | {"value": after})
        for index, (before, after) in enumerate(zip(old, new, strict=True))
    ]


def _moved(change: Change) -> bool:
    if not (is_amount(change.old) and is_amount(change.new)):
        return None in (change.old, change.new) or change.old["value"] != change.new["value"]
    (old, old_dimension), (new, new_dimension) = magnitude(change.old), magnitude(change.new)
    return old_dimension != new_dimension or not math.isclose(old, new, rel_tol=_RELATIVE_NOISE, abs_tol=_NOISE_AT_ZERO)
