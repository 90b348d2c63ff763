"""What a soil's full name says of it: `Песок мелкий средней плотности`. A name that leaves a doubt says nothing."""

from __future__ import annotations

import re

from calcsheet.project.ground.soils import Soil

# What follows these words is not the soil itself: "с прослоями суглинка", "with lenses of sand".
_ADMIXTURE = re.compile(r"\b(с|со|with)\b")
# But an adjective in the nominative is of the soil wherever it stands: "с прослоями суглинка, рыхлый".
_OWN_ADJECTIVE = re.compile(r"(?:(?<=, )|(?<=\())(?:рыхлый|малопрочный|плотный|насыпной(?=\)|$))")
_MADE_GROUND = re.compile(r"\b(насыпн|техноген|made ground|fill\b)")
_TOPSOIL = re.compile(r"\b(почв|растительный (слой|грунт)|прс\b|topsoil)")
# The codes' tables for mineral soils do not hold for these, and rock that has rotted is no rock.
_SPECIAL = re.compile(r"заторф|оторф|\bил\b|илист|сапропел|(?<!не)мерзл|намывн|peaty|\borganic|frozen")
_ALTERNATING = re.compile(r"пересла|чередова|interbedded|alternating")
_ROTTEN = re.compile(r"выветр|разруш|разбор|мук[аи]|рухляк|полускал|(низкой|пониженной) прочн|weathered")
_CLAY_FILLER = re.compile(
    r"(глинист|супесчан)\w*[^,;]* заполнител|заполнител\w*\W+(суглин|глин|супес)|(clay|loam)\w* fill"
    r"|\bс (суглинком|глиной|супесью)"
)
_NOUNS = {
    "sand": r"пес(ок|ки)|sand",
    "sandy_loam": r"супес[ьи]|sandy loam",
    "loam": r"суглин(ок|ки)|(?<!sandy )loam",
    "clay": r"глин[аыу]|clay",
    "peat": r"торф|peat",
    "gravel": r"(крупнообломочн|щебенист|галечников|гравийн|дресвян)[\w-]* грунт"
    r"|грунт (крупнообл|щебен|галечн|гравийн|дресв)\w*|щебень|галечник|гравий|дресва|gravel",
    "rock": r"скальный|скала|гранит|гнейс|базальт|диорит|известняк|доломит|песчаник|rock|granite|limestone|sandstone",
}
_SANDS = {
    "gravelly_sand": r"гравелист|gravelly",
    "coarse_sand": r"крупн(ый|ые|озерн)|coarse",
    "medium_sand": r"средн(ей|\.) ?крупн|ср\. ?крупн|средн(ий|ие|езерн)|medium(?![ -]dense)",
    "fine_sand": r"мелк|fine",
    "silty_sand": r"пылеват|silty",
}
_DENSITIES = {
    # СТБ 943 grades a sand by its cone resistance, and calls the weakest малопрочный.
    "loose": r"рыхл|малопрочн|loose",
    "medium": r"(средней|ср\.) ?плотн|среднеплотн|medium[ -]dense",
    "dense": r"плотн(ый|ые|ого)|(?<!medium[ -])dense",
}
_LOESS = re.compile(r"\b(лесс|(?<!\bне )(слабо|средне|сильно)?просадочн|loess)")


def told_by_name(name: str) -> dict[str, str]:
    """Keys of a layer, with their values as they would be typed."""
    whole = " ".join(name.lower().replace("ё", "е").split())
    own, *admixtures = _ADMIXTURE.split(whole, maxsplit=1)
    own += " ".join(["", *_OWN_ADJECTIVE.findall("".join(admixtures))])
    soil = _kind(own, whole)
    told = {"soil": soil} if soil else {}
    # Of a range, such as "рыхлый и средней плотности", the looser end is the safe one.
    if soil in _SANDS and (densities := _found(_DENSITIES, own, "")):
        told["density"] = densities[0]
    if _LOESS.search(whole):
        told["loess"] = "true"
    return told


def has_clay_filler(soil: Soil) -> bool:
    """Of a gravel. Only a clay has a liquidity index."""
    name = f"{soil.name.ru}; {soil.name.en}".lower() if soil.name else ""
    return soil.soil == "gravel" and bool(soil.liquidity_index or _CLAY_FILLER.search(name))


def is_loess_by_name_only(soil: Soil) -> bool:
    return soil.loess is None and soil.name is not None and "loess" in told_by_name(soil.name.ru)


def _kind(own: str, whole: str) -> str | None:
    if _MADE_GROUND.search(own):
        return "fill"
    if _TOPSOIL.search(own):
        return "topsoil"
    match _found(_NOUNS, own, r"\b"):
        case ["peat"]:
            return "peat"
        case _ if _SPECIAL.search(whole) or _ALTERNATING.search(own):
            return None
        case ["sand"]:
            sands = _found(_SANDS, own, "")
            return sands[0] if len(sands) == 1 else None
        case ["gravel"] if _CLAY_FILLER.search(whole):
            return None
        case ["rock"] if _ROTTEN.search(whole):
            return None
        case [soil]:
            return soil
    return None


def _found(patterns: dict[str, str], text: str, end: str) -> list[str]:
    return [key for key, pattern in patterns.items() if re.search(rf"\b(?:{pattern}){end}", text)]
