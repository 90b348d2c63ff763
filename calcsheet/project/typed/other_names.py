"""What engineers call our keys and choices. Another name for a key earns a suggestion; one for a choice is taken."""

from __future__ import annotations

from calcsheet.language.catalogue import entries

# Symbols are told apart by case (E and e), and words are not.
_SYMBOLS = {
    "thickness": "h",
    "unit_weight": "γ gamma",
    "friction_angle": "φ ϕ phi fi",
    "cohesion": "c C с С",
    "modulus": "E Е",
    "liquidity_index": "IL I_L Il JL",
    "void_ratio": "e е",
    "dry_density": "ρd ρ_d rho_d",
    "poisson_ratio": "ν nu μ",
    "saturation": "Sr S_r",
    "length": "L l",
    "diameter": "d D",
    "design_load": "N",
}
_WORDS = {
    "project": "проект, объект",
    "report": "отчет",
    "site": "площадка, геология, ground",
    "piles": "сваи",
    "equipment": "оборудование",
    "calculations": "расчеты",
    "title": "название, наименование, заголовок, name",
    "code": "шифр, обозначение",
    "organisation": "организация, company",
    "client": "заказчик, customer",
    "stage": "стадия",
    "date": "дата",
    "signatures": "подписи",
    "revisions": "изменения",
    "language": "язык, lang",
    "groundwater_depth": "угв, упв, грунтовые воды, подземные воды, water table, gwl",
    "layers": "слои, strata",
    "name": "название, наименование, фамилия, description",
    "id": "игэ",
    "soil": "грунт, type",
    "thickness": "мощность, толщина",
    "unit_weight": "удельный вес",
    "friction_angle": "угол трения, угол внутреннего трения",
    "cohesion": "сцепление, удельное сцепление",
    "modulus": "модуль, модуль деформации, модуль упругости",
    "liquidity_index": "показатель текучести",
    "void_ratio": "коэффициент пористости",
    "type": "тип",
    "length": "длина",
    "diameter": "диаметр",
    "side": "сторона, сечение, width",
    "weight": "вес, масса, mass",
    "method": "метод",
    "note": "примечание, comment",
    "pile": "свая",
    "design_load": "нагрузка, расчетная нагрузка, load",
    "loads": "нагрузки",
    "ru": "rus, русский, russian",
    "en": "eng, английский, english",
}
_CHOICES = {
    "ru": "русский, russian",
    "en": "английский, english",
    "driven": "забивная, забивная свая",
    "bored": "буронабивная, буровая, буронабивная свая, буровая свая",
    "rit": "рит, свая рит",
    "drop_hammer": "молот свободного падения, механический молот",
    "diesel_hammer": "дизель молот, дизельный молот",
    "tamper": "трамбовка",
    "sliding": "скольжение",
    "rollers": "ролики, на роликах",
    "tubular": "трубчатый",
    "rod": "штанговый",
    "flat": "плоская",
    "stepped": "ступенчатая",
    "convex": "выпуклая",
    "concave": "вогнутая",
    "hammer": "молот, забивка",
    "jacked": "вдавливание",
    "vibrated": "вибропогружение",
    "pilot_hole": "лидерная скважина",
}


def is_other_name(typed: str, name: str) -> bool:
    words = typed.lower().replace("ё", "е").replace("_", " ").replace("-", " ")
    return (name in _SYMBOLS and typed in _SYMBOLS[name].split()) or (
        name in _WORDS and words in _WORDS[name].split(", ")
    )


def choice_names(name: str) -> list[str]:
    """The Russian for a choice: what the report calls it, and the other usual words."""
    printed = entries("common").get(f"choices.{name}", {}).get("ru", "")
    return [own for own in (printed, *_CHOICES.get(name, "").split(", ")) if own]
