"""Whether a static test's last step looks like a plunge. The signs are ours: a record holds no times to judge by."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from calcsheet.project.rows import remarks_of
from calcsheet.solvers.load_records import LoadRecord
from calcsheet.solvers.load_records.holds import SAG, Point

# The ratio by which clause 7.3.5 tells failure under bridges.
_STEEPER = 5
_LEAST_PLUNGE = 0.002
_PLUNGE = re.compile(r"\b(срыв|сорвал|plung)", re.IGNORECASE)
_DENIAL = re.compile(r"\b(не|нет|без|отсутствует|no|not|none|without)\b", re.IGNORECASE)


def sign_of_plunge(record: LoadRecord) -> str | None:
    """The wording's name for the first sign that the record shows."""
    if len(record.holds) < 2:
        return None
    *earlier, last = record.holds
    curve = [(0, 0), *((hold.load, hold.end.settlement) for hold in record.holds)][-3:]
    (P_0, s_0), (P_1, s_1), (P_2, s_2) = curve
    if s_2 - s_1 >= _LEAST_PLUNGE and (s_2 - s_1) / (P_2 - P_1) >= _STEEPER * (s_1 - s_0) / (P_1 - P_0):
        return "jump"
    for before, after in pairwise(record.points[last.points[0].number :]):
        if (
            after.load < min(before.load, (1 - SAG) * last.load)
            and after.settlement - before.settlement >= _LEAST_PLUNGE
        ):
            return "load_falls"
    # Readings grow further apart as a hold goes on, so its creep is set against the previous hold's as well.
    first, second = _creep(last.points[: len(last.points) // 2 + 1]), _creep(last.points[(len(last.points) - 1) // 2 :])
    if len(last.points) > 2 and second >= max(first, _LEAST_PLUNGE, _STEEPER * _creep(earlier[-1].points) / 2):
        return "keeps_sinking"
    if any(_PLUNGE.search(text) and not _DENIAL.search(text) for text in remarks_of(record.readings)):
        return "remark"
    return None


def _creep(points: Sequence[Point]) -> float:
    return points[-1].settlement - points[0].settlement
