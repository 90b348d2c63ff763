"""Calls as the release offered them. Each must give what the package's own path gives for the same project."""

from dataclasses import fields, replace

import pytest
from calcsheet.report.chapters import write_calculation
from calcsheet.report.closing import write_closing
from calcsheet.report.document import compose
from calcsheet.report.markup import Styled
from calcsheet.report.pagination import paginated
from calcsheet.report.second_core import made_meanwhile
from calcsheet.report.summary import write_summary
from calcsheet.report.table_layout import Entry, laid_out
from calcsheet.report.templating import fill
from calcsheet.report.title_blocks import fitted, frames
from calcsheet.report.writer import Writer
from calcsheet.solvers.code_piles.by_tables.bearing import Bearing
from calcsheet.solvers.code_piles.by_tables.bored_in_sand import resistance_by_formula
from calcsheet.solvers.code_piles.by_tables.installation import Installation
from calcsheet.solvers.code_piles.by_tables.overburden import Overburden
from calcsheet.solvers.code_piles.by_tables.shaft import Shaft
from calcsheet.solvers.code_piles.by_tables.toe import Toe, toe_resistance
from calcsheet.solvers.code_piles.pile_settlement_law import ElasticLaw
from calcsheet.solvers.rit.compacted_bearing import Compaction, show_compacted

import calcsheet
from calcsheet.language.runs import Run
from calcsheet.language.wording import Wording
from calcsheet.report import view
from calcsheet.report.pages.pdf import FONT_URLS
from calcsheet.sheet.expression import number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.by_tables.cautions import embedment
from calcsheet.solvers.code_piles.by_tables.chapter import toe_and_shaft
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import profile
from tests.released import RELEASE
from tests.support import results


def solved(name):
    return calcsheet.solve(calcsheet.load(RELEASE / f"projects/{name}.yaml"))


@pytest.fixture(scope="module")
def op1():
    return solved("op1")


@pytest.fixture(scope="module")
def op2():
    return solved("op2")


@pytest.mark.parametrize(
    ("name", "calculation", "way"), [("op2", "code", "rit"), ("driven-piles", "capacity", "hammer")]
)
def test_a_bearing_is_put_together_from_its_parts(name, calculation, way):
    project = calcsheet.load(RELEASE / f"projects/{name}.yaml")
    given, site = next(own for own in project.calculations if own.id == calculation), project.site
    ground, whole = toe_and_shaft(Sheet(), given, site, way)
    spans = profile(site)
    toe = Toe(site, spans, Overburden(site, spans), whole.toe.span, whole.toe.h, ground.d, ground.is_driven)
    slices = Shaft(spans, Installation(way, given)).slices(given.pile)
    R = toe_resistance(Sheet(), toe)
    bearing = Bearing(given.pile, toe, whole.stratum, R, whole.F_R, slices, ground.u, whole.F_f, whole.γ_c)
    assert R.value == whole.R.value
    assert [own.t.value for own in slices] == [own.t.value for own in whole.slices]
    assert (embedment(bearing), bearing.A.value) == (embedment(whole), whole.A.value)
    assert isinstance(whole, Bearing)
    assert isinstance(whole.toe, Toe)
    assert not isinstance(whole, Toe)


def test_a_rit_piles_formulas_one_by_one(op2):
    site, paper = op2.project.site, op2.calculations["paper"]
    sheet = Sheet()
    _, bearing = toe_and_shaft(sheet, paper.given, site, "rit")
    toe = bearing.toe
    R_f = resistance_by_formula(Sheet(), Overburden(site, toe.spans), toe.span, toe.h, toe.d)
    assert [R_f.value] == [own.value for own in bearing.R.formula.variables() if own.symbol == "R_f"]
    k = found("k", paper.given.compaction_ratio.value**paper.given.compaction_exponent.value)
    F_c = show_compacted(sheet, Compaction(found("γ_c,rit", 1), k).of(bearing))
    assert F_c.value == pytest.approx(results(op2, "paper")["compacted_capacity"])


def test_an_elastic_law_of_ones_own():
    law = ElasticLaw(lambda N: N * number(1, mm) / number(100, kN), CODE)
    assert law.at(number(500, kN)).value == pytest.approx(0.005)


def test_a_report_is_written_and_printed_part_by_part(op1):
    wording, whole = Wording("en", "report"), compose(op1, "en")
    writer = Writer(replace(wording, chapters={name: n for n, name in enumerate(op1.calculations, 2)}, cited=[]))
    write_summary(writer, op1)
    for calculation in op1.calculations.values():
        write_calculation(writer, calculation)
    writer.section([Run("Ours")], is_closing=True)
    drawn = next(part.picture for own in whole.chapters for part in own.parts if isinstance(part, view.Figure))
    writer.own_figures([([Run("Our figure")], drawn)])
    writer.figure(Phrase("chapter.own_figures"), [Run("Its twin")], drawn)
    writer.add(view.Heading(2, "9.9", Styled(runs=[Run("Our heading")]), "ours", "9.9 Our heading"))
    writer.add(laid_out([Run("Our table")], [], [[Run("a < b")]], [[Entry([Run("12")])]], []))
    write_closing(writer, op1)
    assert all(isinstance(own, view.Chapter) and isinstance(own.heading, view.Heading) for own in writer.chapters)

    new = ("title_page", "document", "replaces", "structure_class")
    values = {own.name: getattr(whole, own.name) for own in fields(whole) if own.name not in new}
    signatures = [view.Signature("Prepared", "Our name", "", "02.01"), view.Signature("")]
    values["chapters"], values["frames"] = (
        paginated(writer.chapters, True),
        frames(op1.project.about, signatures, wording),
    )
    values["title_lines"], values["title_size"] = fitted("Our title", 135, 60, 20)
    html = fill(view.Report(**values), op1.project.report, FONT_URLS, paged=True)
    for words in (
        "Ours",
        "Our figure",
        "Its twin",
        "Our heading",
        "Our table",
        "&lt;",
        "Our title",
        "Our name",
        "02.01",
    ):
        assert words in html
    assert "Run(" not in html
    assert isinstance(whole, view.Report)


def test_both_pieces_of_work_are_done():
    loaded = []
    assert made_meanwhile(lambda: "made", lambda: loaded.append(True)) == "made"
    assert loaded == [True]
