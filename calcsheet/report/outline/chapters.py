"""A sheet as a chapter. Nothing here knows any particular method."""

from __future__ import annotations

import re
from collections.abc import Iterable

from calcsheet.language.runs import Runs, joined, plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.steps import StepWriter
from calcsheet.report.outline.tables import write_inputs, write_table
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.figures import Picture
from calcsheet.sheet.items import Block, Figure, Heading, Paragraph, Root, Step, Table
from calcsheet.sheet.phrase import ChapterLink, Text
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Solved

_PARAGRAPH_BREAK = re.compile(r"\s*\n\s*(?:\n\s*|(?=[-–—•]\s|\d+[.)]\s))|(?<=[.!?:])\n")


def write_plain_chapter(writer: Writer, sheet: Sheet, topic: str) -> None:
    """A sheet that is no calculation: the input data, or the changes since an earlier issue."""
    wording = writer.wording.about(topic)
    writer.chapter(wording.runs(sheet.title))
    blocks = [*map(Paragraph, sheet.purpose), *sheet.setting, *sheet.body, *map(Paragraph, sheet.conclusions)]
    _write_blocks(StepWriter(writer, wording), blocks)


def write_calculation(writer: Writer, solved: Solved) -> None:
    sheet, wording = solved.sheet, writer.wording.about(solved.topic)
    steps = StepWriter(writer, wording, sheet.inputs)
    writer.chapter(wording.runs(solved.title))
    _write_blocks(steps, map(Paragraph, sheet.purpose))
    if solved.given.note:
        for paragraph in _PARAGRAPH_BREAK.split(wording.plain(solved.given.note)):
            writer.text(wording.runs(paragraph))
    _write_assumptions(writer, [wording.runs(assumption) for assumption in sheet.assumptions], solved.given.id)

    if sheet.inputs or sheet.setting or solved.given.figures:
        writer.section(writer.runs("chapter.inputs"))
    if sheet.inputs:
        write_inputs(writer, wording, sheet.inputs)
    _write_blocks(steps, sheet.setting)
    writer.own_figures([(wording.runs(own.caption), Picture(own.file.content, "")) for own in solved.given.figures])

    if sheet.body and not isinstance(sheet.body[0], Heading):
        writer.section(writer.runs("chapter.calculation"))
    _write_blocks(steps, sheet.body)
    if sheet.checks:
        writer.section(writer.runs("chapter.checks", count=len(sheet.checks)))
    for check in sheet.checks:
        steps.check(check)

    if sheet.conclusions or sheet.warnings:
        writer.section(writer.runs("chapter.conclusion"), is_closing=True)
    if sheet.conclusions:
        writer.text(sentences(wording, sheet.conclusions))
    for warning in sheet.warnings:
        writer.text(writer.runs("chapter.warning", text=wording.runs(warning.message, "upper")), "warning")


def _write_assumptions(writer: Writer, assumptions: list[Runs], calculation: str) -> None:
    """A list that an earlier chapter has already given, word for word, is only referred to."""
    if not assumptions:
        return
    first = writer.assumed.setdefault(tuple(map(plain_text, assumptions)), calculation)
    if first != calculation:
        writer.text(writer.runs("chapter.same_assumptions", chapter=ChapterLink(first)))
        return
    writer.text(writer.runs("chapter.assumptions"), "lead")
    writer.bullets(assumptions, numbered=True)


def sentences(wording: Wording, texts: Iterable[Text]) -> Runs:
    return joined(wording.runs(text) for text in texts)


def _write_blocks(steps: StepWriter, blocks: Iterable[Block]) -> None:
    writer, wording = steps.writer, steps.wording
    for block in blocks:
        match block:
            case Heading():
                writer.section(wording.runs(block.title))
            case Paragraph():
                writer.text(wording.runs(block.text))
            case Step():
                steps.step(block)
            case Root():
                steps.root(block)
            case Table():
                write_table(writer, wording, block)
            case Figure():
                writer.figure(block.lead, wording.runs(block.caption), block.graphic, wording)
