"""The engineer's own paragraphs, tables and pictures. Their text is printed as it was typed."""

from __future__ import annotations

import re

from calcsheet.language.runs import NO_BREAK
from calcsheet.language.wording import bound
from calcsheet.project.model import Calculation
from calcsheet.report.outline.own_tables import write_own_table
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.figures import Picture
from calcsheet.sheet.phrase import UserText

_PARAGRAPH_BREAK = re.compile(r"\s*\n\s*(?:\n\s*|(?=[-–—•]\s|(?:\d+[.)]|[a-zа-я]\))\s))|(?<=[.!?:])\n(?![ a-zа-я])")
# Between thousands, about the sign in 6 × 6, and before a unit.
_WITHIN_A_QUANTITY = re.compile(
    r"(?<=\d)\s(?=\d{3}\b|×|[%‰°]|(?:[мсдк]?м|[кМГ]?(?:Н|Па|Дж)|т|к?гс?|тс|сут|шт"
    r"|[mck]?m|[kMG]?(?:N|Pa|J)|tf?|kgf?)(?![^\W²³]))|(?<=×)\s(?=\d)"
)
# A line that is wrapped after an abbreviation or an initial. The year's «г.» may well end a sentence.
_WRAPPED = re.compile(
    r"((?<!\d )(?<!\d)\bг\.|\b(?:ул|пр|д|пос|обл|им|п|пп|рис|табл|прил|отм|абс|скв|No|[Ff]ig|(?<=[А-Я]\.)[А-Я])\.)"
    r"\n(?=\w)(?!\d+[.)]\s)"
)


def write_paragraphs(writer: Writer, text: UserText | None) -> None:
    for paragraph in _PARAGRAPH_BREAK.split(_WRAPPED.sub(r"\1 ", writer.wording.plain(text))) if text else ():
        dashed = f"–{NO_BREAK}{paragraph[2:]}" if paragraph.startswith("- ") else paragraph
        writer.text(writer.wording.runs(bound(_WITHIN_A_QUANTITY.sub(NO_BREAK, dashed))))


def write_own_exhibits(writer: Writer, given: Calculation) -> None:
    language = writer.wording.language
    for table in (own for own in given.tables if own.is_printed_in(language)):
        write_own_table(writer, table)
    figures = [own for own in given.figures if own.is_printed_in(language)]
    writer.own_figures([(writer.wording.runs(own.caption), Picture(own.file.content, "")) for own in figures])
