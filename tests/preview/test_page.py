"""The page in a real browser. The footing's utilisation is N / (2 m)² / 250 kPa."""

import io
import os

import pytest
from pypdf import PdfReader
from selenium.webdriver.support.wait import WebDriverWait

from tests.harness import BROKEN, FOOTING, OVERLOADED
from tests.preview.browser import CHROMIUM, DRIVER, chromium
from tests.preview.running import PATIENCE, previewing

pytestmark = pytest.mark.skipif(
    not (CHROMIUM and DRIVER) and not os.environ.get("CALCSHEET_REQUIRE_BROWSER"),
    reason="needs Chromium and its driver",
)
REPORT = "document.getElementById('report').contentWindow"


class Page:
    def __init__(self, browser, preview, downloads):
        self.browser, self.preview, self.downloads = browser, preview, downloads

    def value(self, script):
        return self.browser.execute_script(f"return {script}")

    def text(self, selector):
        return self.value(f"document.querySelector('{selector}')?.innerText ?? ''").replace("\u00a0", " ")

    def report(self):
        return self.value(f"{REPORT}.document.body.textContent").replace("\u00a0", " ")

    def until(self, condition):
        WebDriverWait(self.browser, PATIENCE, 0.05).until(lambda _: condition())

    def click(self, selector):
        self.browser.find_element("css selector", selector).click()

    def top_of(self, anchor):
        return self.value(f"{REPORT}.document.getElementById('{anchor}').getBoundingClientRect().top")


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    downloads = tmp_path_factory.mktemp("downloads")
    assert CHROMIUM and DRIVER, "Chromium and chromedriver are required"
    with previewing(tmp_path_factory.mktemp("job"), {"site.yaml": FOOTING}) as preview, chromium(downloads) as browser:
        yield Page(browser, preview, downloads)


@pytest.fixture
def page(opened):
    opened.preview.save(FOOTING)
    assert opened.preview.get("/report?lang=en").status == 200
    opened.browser.get(opened.preview.address)
    opened.until(lambda: opened.text(".check .figure") == "0.8")
    yield opened
    assert opened.browser.get_log("browser") == []


def test_an_edit_shows_in_place_with_what_it_changed(page):
    page.click(".check")
    top = page.top_of("check-footing-pressure")
    assert page.value(f"{REPORT}.scrollY") > 0
    assert 0 < top < page.value(f"{REPORT}.innerHeight")
    page.value(f"{REPORT}.sameWindow = true")

    # A longer title makes what is above the check taller.
    page.preview.save(OVERLOADED.replace("    method:", f"    title: {'A long title ' * 12}\n    method:"))
    page.until(lambda: page.text(".check .figure") == "1.2")
    assert "NOT SATISFIED" in page.text("#tally")
    assert "0.8" in page.text(".check.fails.changed .before")
    assert "800 kN → 1200 kN" in page.text("#changes").replace("1 200", "1200")
    assert "300 kPa" in page.report()
    assert page.value(f"{REPORT}.sameWindow")
    assert page.top_of("check-footing-pressure") == pytest.approx(top, abs=40)


def test_a_broken_edit_shows_its_line_over_the_last_good_report(page):
    page.preview.save(BROKEN)
    page.until(lambda: "site.yaml:7" in page.text("#problems"))
    assert page.text("#problems .wrong").split() == ["7", "method:", "costum"]
    assert "200 kPa" in page.report()
    assert page.value("document.querySelector('[data-format=pdf]').disabled")

    page.preview.save(FOOTING)
    page.until(lambda: page.value("document.getElementById('problems').hidden"))


def test_markup_stays_text(page):
    markup = "<img src=x onerror=top.ran=1><script>top.ran=1</script>"
    page.preview.save(
        FOOTING.replace("en: Footing", f"en: '{markup}'").replace("    method:", f"    title: '{markup}'\n    method:")
    )
    page.until(lambda: page.text("#title") == markup)
    assert all(markup in page.text(pane) for pane in ("#contents", "#checks"))
    assert markup in page.report()

    page.preview.save(FOOTING.replace("custom", f"'{markup}'"))
    page.until(lambda: markup in page.text("#problems"))
    assert page.value(f"document.images.length + {REPORT}.document.images.length") == 0
    assert page.value("window.ran") is None


def test_the_other_language_and_its_downloads(page):
    page.click("[data-language=ru]")
    page.until(lambda: page.text(".check .figure") == "0,8")
    assert "Сводка" in page.text("#contents")
    assert "200 кПа" in page.report()

    for kind in ("pdf", "docx"):
        page.click(f"[data-format={kind}]")
        page.until((page.downloads / f"site.ru.{kind}").exists)
    assert PdfReader(io.BytesIO((page.downloads / "site.ru.pdf").read_bytes())).metadata.title == "Фундамент"
    assert (page.downloads / "site.ru.docx").read_bytes() == page.preview.get("/report.docx?lang=ru").content
