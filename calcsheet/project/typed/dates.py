"""Typed text to a date: `2026-12-21`, `21.12.2026`, `21 декабря 2026 г.`."""

from __future__ import annotations

import re
from datetime import date

from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_YEARS = range(1900, 2200)
_MONTHS = (
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
    "january february march april may june july august september october november december",
)
_MONTH_NUMBERS = {
    spelling: number
    for names in _MONTHS
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, name[:3])
}
_DAY, _YEAR = "(?P<day>[0-9]{1,2})", "(?P<year>[0-9]{4})"
_FORMS = (
    rf"{_YEAR}[-–./](?P<month>[0-9]{{1,2}})[-–./]{_DAY}",
    rf"{_DAY}(?P<mark>[-–./])(?P<month>[0-9]{{1,2}})(?P=mark){_YEAR}",
    rf"«?{_DAY}»?[ -](?P<month>[a-zа-я]+)\.?[ -]{_YEAR}",
    rf"(?P<month>[a-z]+)\.? {_DAY},? {_YEAR}",
)


def parse_date(text: str) -> date:
    plain = re.sub(r" ?(г\.?|года)$", "", " ".join(text.lower().split()))
    found = next((match for form in _FORMS if (match := re.fullmatch(form, plain))), None)
    if not found:
        raise Refusal(Phrase("reading.not_a_date", text=brief(text)))
    year, day = int(found["year"]), int(found["day"])
    month = int(found["month"]) if found["month"].isdigit() else _MONTH_NUMBERS.get(found["month"], 0)
    # Only with points is the day sure to come first: 01/02/2026 is in January to an American.
    if found.groupdict().get("mark", ".") != "." and day != month and 0 < day <= 12 and 0 < month <= 12:
        first, second = f"{day:02}.{month:02}.{year}", f"{month:02}.{day:02}.{year}"
        raise Refusal(Phrase("reading.ambiguous_date", text=brief(text), first=first, second=second))
    try:
        if year in _YEARS:
            return date(year, month, day)
    except ValueError:
        pass
    raise Refusal(Phrase("reading.no_such_date", text=brief(text)))
