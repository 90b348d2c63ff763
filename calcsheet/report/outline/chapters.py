"""A sheet as a chapter. Nothing here knows any particular method."""

from __future__ import annotations

from collections.abc import Iterable

from calcsheet.language.runs import Runs, joined
from calcsheet.language.wording import Wording
from calcsheet.report.outline.brief import write_briefly
from calcsheet.report.outline.own_parts import write_own_exhibits, write_paragraphs
from calcsheet.report.outline.repeats import write_assumptions, write_paragraph, write_purpose, write_scheme
from calcsheet.report.outline.steps import StepWriter
from calcsheet.report.outline.tables import write_inputs, write_table
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.items import Block, Figure, Heading, Paragraph, Root, Step, Table
from calcsheet.sheet.phrase import Text
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Solved


def write_plain_chapter(writer: Writer, sheet: Sheet, topic: str) -> None:
    """A sheet that is no calculation: the input data, or the changes since an earlier issue."""
    wording = writer.wording.about(topic)
    writer.chapter(wording.runs(sheet.title))
    blocks = [*map(Paragraph, sheet.purpose), *sheet.setting, *sheet.body, *map(Paragraph, sheet.conclusions)]
    _write_blocks(StepWriter(writer, wording), blocks)


def write_calculation(writer: Writer, solved: Solved, brief: bool = False) -> None:
    sheet, given, wording = solved.sheet, solved.given, writer.wording.about(solved.topic)
    steps = StepWriter(writer, wording, sheet.inputs)
    writer.open_calculation(solved)
    write_purpose(writer, wording, sheet.purpose)
    write_paragraphs(writer, given.note)
    if not brief:
        write_assumptions(writer, [wording.runs(assumption) for assumption in sheet.assumptions])

    if sheet.inputs or sheet.setting or (sheet.body and (given.figures or given.tables)):
        writer.section(writer.runs("chapter.inputs"))
    # The schemes come first, so that the table of inputs can fill a page that has no room for them.
    _write_blocks(steps, [own for own in sheet.setting if isinstance(own, Figure)], are_schemes=True)
    if sheet.inputs:
        write_inputs(writer, wording, sheet.inputs)
    _write_blocks(steps, [own for own in sheet.setting if not isinstance(own, Figure)])
    write_own_exhibits(writer, given)

    if brief:
        write_briefly(steps, solved)
    elif sheet.body:
        if not isinstance(sheet.body[0], Heading):
            writer.section(writer.runs("chapter.calculation"))
        _write_blocks(steps, sheet.body)
    if sheet.checks:
        writer.section(writer.runs("chapter.checks", count=len(sheet.checks)))
    for check in sheet.checks:
        steps.check(check)

    if sheet.conclusions or sheet.warnings:
        writer.section(writer.runs("chapter.conclusion"), is_closing=True)
    if sheet.conclusions:
        writer.text(sentences(writer.short(solved), sheet.conclusions))
    for warning in sheet.warnings:
        writer.text(writer.runs("chapter.warning", text=wording.runs(warning.message, "upper")), "warning")


def sentences(wording: Wording, texts: Iterable[Text]) -> Runs:
    return joined(wording.runs(text) for text in texts)


def _write_blocks(steps: StepWriter, blocks: Iterable[Block], are_schemes: bool = False) -> None:
    writer, wording = steps.writer, steps.wording
    for block in blocks:
        if not isinstance(block, Step):
            steps.finish()
        match block:
            case Heading():
                writer.section(wording.runs(block.title))
            case Paragraph():
                write_paragraph(writer, wording, block.text)
            case Step():
                steps.step(block)
            case Root():
                steps.root(block)
            case Table():
                write_table(writer, wording, block)
            case Figure() if are_schemes:
                write_scheme(writer, wording, block)
            case Figure():
                writer.figure(block.lead, wording.runs(block.caption), block.graphic, wording)
    steps.finish()
