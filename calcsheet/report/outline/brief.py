"""What a brief chapter keeps of a sheet's working."""

from __future__ import annotations

from calcsheet.report.outline.overview.answers import answers, checked, result_row
from calcsheet.report.outline.steps import StepWriter
from calcsheet.report.outline.tables import write_table
from calcsheet.sheet.items import Root, Step, Table
from calcsheet.solvers.method import Solved


def write_briefly(steps: StepWriter, solved: Solved) -> None:
    """The steps that give an answer or are checked, the marks of the others, and the answers that no step gives."""
    writer, sheet = steps.writer, solved.sheet
    results = answers(sheet)
    wanted = {own.digits for result in results for own in result.variables if own}
    wanted |= {own.digits for own in checked(sheet)}
    worked = [block for block in sheet.body if isinstance(block, Step | Root)]
    kept = [block for block in worked if block.variable.digits in wanted]
    if not (worked or results):
        return
    writer.section(writer.runs("chapter.calculation"))
    if len(kept) < len(worked):
        marked = [steps.mark_of(block) for block in worked if block not in kept]
        marks = list({tuple(own): own for own in marked if own}.values())
        writer.text(
            writer.runs("chapter.brief_with_marks" if marks else "chapter.brief", marks=marks), "lead" if kept else ""
        )
    for block in kept:
        steps.step(block) if isinstance(block, Step) else steps.root(block)
    steps.finish()
    shown = {block.variable.digits for block in kept}
    if rest := [own for own in results if not all(value and value.digits in shown for value in own.variables)]:
        rows = [result_row(writer, writer.short(solved), result) for result in rest]
        writer.report_table("results", ["input", "symbol", "value"], rows)
    for table in (block for block in sheet.body if isinstance(block, Table)):
        if table.lead.key == "tables.boreholes.lead":
            write_table(writer, steps.wording, table)
