"""How to read the calculations: units, rounding, the marks on formulas, and what the file carries."""

from __future__ import annotations

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.language.runs import joined
from calcsheet.report.outline.overview.sources import sources_of
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.source import Provenance
from calcsheet.sheet.units import GRAVITY
from calcsheet.solvers.solution import Solution
from calcsheet.version import __version__


def write_conventions(writer: Writer, solution: Solution) -> None:
    writer.section(writer.runs("summary.conventions"))
    tonnes = [writer.runs("summary.tonnes", g=GRAVITY)] if writer.tonnes else []
    writer.text(joined([writer.runs("summary.numbers"), writer.runs("summary.rounded"), *tonnes]))
    used = {source.provenance for solved in solution.calculations.values() for source in sources_of(solved.sheet)}
    if marked := [own for own in Provenance if own in used and writer.wording.has(f"provenance.{own}")]:
        writer.text(joined(writer.runs(f"provenance.{own}") for own in marked))
    made_with = writer.runs("summary.made_with", version=__version__, fingerprint=fingerprint(solution.project))
    attached = [] if solution.project.report.attach_sources is False else [writer.runs("summary.attached")]
    writer.text(joined([made_with, *attached]))
