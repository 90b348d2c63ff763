"""Other people's machines. The right PDF is the one that this machine makes."""

import pytest

from tests.harness import FOOTING, command, process, put

# What WeasyPrint finds on a Russian Windows; the locale itself need not be installed.
WINDOWS_1251 = "import locale; locale.getpreferredencoding = lambda *_: 'cp1251'"
NO_OTHER_FOLDER = "\nimport calcsheet.report.pages.fonts as fonts; fonts._SHARED_FOLDERS = ()"


def built(folder, user, prelude):
    (folder / user).mkdir()
    site = put(folder, {"a.yaml": FOOTING}) / "a.yaml"
    return process("build", site, "--lang", "en", prelude=prelude, env={"TMPDIR": str(folder / user)})


def test_a_kazakh_users_temporary_folder_changes_nothing(tmp_path):
    assert built(tmp_path, "Әлия", WINDOWS_1251).status == 0
    assert command("build", tmp_path / "a.yaml", "--lang", "en", "--out", tmp_path / "here").status == 0
    assert (tmp_path / "a.en.pdf").read_bytes() == (tmp_path / "here/a.en.pdf").read_bytes()
    assert list((tmp_path / "Әлия").iterdir()) == []


@pytest.mark.parametrize("user", ["Иван", "Әлия"])
def test_a_report_whose_font_fell_back_is_not_written(user, tmp_path):
    outcome = built(tmp_path, user, WINDOWS_1251 + NO_OTHER_FOLDER)
    assert outcome.status == 3
    assert "font did not load" in outcome.err
    assert not list(tmp_path.glob("*.pdf"))


def test_a_missing_python_package_is_not_blamed_on_pango(tmp_path):
    site = put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml"
    outcome = process("build", site, prelude="import sys; sys.modules['tinycss2'] = None")
    assert outcome.status == 3
    assert "tinycss2" in outcome.err
    assert "Pango" not in outcome.err
