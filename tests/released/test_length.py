"""ОП2 took 31 pages when it was released."""

import calcsheet
from calcsheet.archive.record.results import results_document
from tests.pages import Pdf
from tests.released import RELEASE


def test_op2_takes_at_most_24_pages_and_prints_every_step():
    pdf = Pdf(calcsheet.solve(calcsheet.load(RELEASE / "projects/op2.yaml")), "ru")
    assert len(pdf.pages) <= 24
    assert pdf.page_text(2).startswith("1Сводка")
    assert "2Исходныеданные" in pdf.page_text(2) + pdf.page_text(3)[:20]
    calculations = results_document(pdf.solution, steps=True)["calculations"].values()
    printed = {step["printed"].partition("e")[0] for own in calculations for step in own["steps"]}
    text = pdf.text
    assert len(printed) > 50
    assert [number for number in printed if number.lstrip("-").replace(".", ",") not in text] == []
