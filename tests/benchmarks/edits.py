"""Times an edit from the save until Chromium has drawn the new report."""

import time
from contextlib import ExitStack

from tests.preview.browser import chromium
from tests.preview.running import PATIENCE, previewing

# The page fills in the title last, once the report is in place.
WATCH = """
window.drawn = new Promise((done) => {
  const drawn = () => requestAnimationFrame(() => setTimeout(done));
  new MutationObserver(drawn).observe(document.getElementById("title"), { childList: true });
  if (arguments[0] && document.getElementById("title").textContent) drawn();
});
"""
WAIT = "drawn.then(arguments[0])"


class Editing:
    """Each call saves the project with `new`, which has a gap for a digit, in place of `old`."""

    def __init__(self, folder, files, old, new, prelude=""):
        self.folder, self.files, self.old, self.new, self.prelude = folder, files, old, new, prelude
        self.count, self.opened = 0, ExitStack()

    def __call__(self):
        if not self.count:
            self._open()
        self.count += 1
        assert self.old in self.files["site.yaml"]
        self.browser.execute_script(WATCH, False)
        start = time.perf_counter()
        self.preview.save(self.files["site.yaml"].replace(self.old, self.new.format(f"{self.count:02}")))
        self.browser.execute_async_script(WAIT)
        seconds = time.perf_counter() - start
        assert self.browser.execute_script("return document.getElementById('problems').hidden")
        return seconds, None

    def _open(self):
        self.preview = self.opened.enter_context(previewing(self.folder, self.files, self.prelude))
        self.browser = self.opened.enter_context(chromium(self.folder))
        self.browser.set_script_timeout(PATIENCE)
        self.browser.get(f"{self.preview.address}?lang=ru")
        self.browser.execute_script(WATCH, True)
        self.browser.execute_async_script(WAIT)
        time.sleep(2)

    def close(self):
        self.opened.close()
