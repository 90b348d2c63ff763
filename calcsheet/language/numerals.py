"""Numbers as each language writes them."""

from __future__ import annotations

from decimal import Decimal

from calcsheet.language.runs import NO_BREAK, Run, Runs
from calcsheet.sheet.digits import split_exponent
from calcsheet.sheet.phrase import Language

_LONGEST_UNGROUPED = 4


def number_runs(number: Decimal, language: Language) -> Runs:
    mantissa, exponent = split_exponent(number)
    whole, point, fraction = mantissa.lstrip("-").partition(".")
    if len(whole) > _LONGEST_UNGROUPED:
        whole = f"{int(whole):,}".replace(",", NO_BREAK)
    text = ("−" if number < 0 else "") + whole + ("," if point and language == "ru" else point) + fraction
    if exponent is None:
        return [Run(text)]
    return [Run(f"{text}·10"), Run(str(exponent).replace("-", "−"), script="sup")]


def plural_form(count: int, forms: list[str]) -> str:
    """Of one|many in English, or of слой|слоя|слоёв in Russian."""
    if len(forms) == 2:
        return forms[count != 1]
    if count % 100 in range(11, 15):
        return forms[2]
    return forms[0 if count % 10 == 1 else 1 if count % 10 in (2, 3, 4) else 2]
