import pytest

import calcsheet
from tests.harness import FOOTING, OVERLOADED, contents, put


@pytest.fixture
def solution(tmp_path):
    return calcsheet.solve(calcsheet.load(str(put(tmp_path, {"site.yaml": FOOTING}) / "site.yaml")))


def test_render_takes_the_format_from_the_suffix(solution, tmp_path):
    assert "Фундамент" in calcsheet.render(solution, str(tmp_path / "out/a.HTML")).read_text()
    assert calcsheet.render(solution, tmp_path / "a.pdf", language="en").read_bytes().startswith(b"%PDF-")


def test_render_since_an_earlier_issue(solution, tmp_path):
    old = put(tmp_path, {"old.yaml": OVERLOADED}) / "old.yaml"
    assert "−33.3%" in calcsheet.render(solution, tmp_path / "a.html", "en", since=old).read_text()


@pytest.mark.parametrize(
    ("name", "language", "message"), [("a.odt", "ru", r"\.pdf, \.html or \.docx"), ("a.pdf", "de", "ru or en")]
)
def test_render_refuses_what_it_cannot_make(solution, tmp_path, name, language, message):
    with pytest.raises(calcsheet.ProjectError, match=message):
        calcsheet.render(solution, tmp_path / name, language)
    assert list(contents(tmp_path)) == ["site.yaml"]
