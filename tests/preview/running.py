"""A real `calcsheet preview`, on a port of its own."""

import http.client
import re
import signal
from contextlib import contextmanager
from typing import NamedTuple

from tests.harness import put, start

PATIENCE = 120


class Answer(NamedTuple):
    status: int
    headers: dict
    content: bytes

    @property
    def text(self):
        return self.content.decode()


class Preview(NamedTuple):
    child: object
    port: int
    folder: object

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def get(self, path, method="GET", **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request(method, path, headers=headers)
        answer = connection.getresponse()
        return Answer(answer.status, dict(answer.getheaders()), answer.read())

    def save(self, text, name="site.yaml"):
        """As editors do: a new file is renamed over the old one."""
        (put(self.folder, {"draft~": text}) / "draft~").replace(self.folder / name)

    def stop(self):
        self.child.send_signal(signal.SIGINT)
        return self.child.wait(PATIENCE)


@contextmanager
def previewing(folder, files, prelude=""):
    # A shell that runs tests in the background makes them ignore Ctrl+C.
    prelude += "\nimport signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    arguments = put(folder, files) / "site.yaml", "--no-browser", "--port", 0, "--lang", "en"
    with start("preview", *arguments, prelude=prelude) as child:
        try:
            line = child.stdout.readline().decode()
            assert "http" in line, child.stderr.read().decode()
            yield Preview(child, int(re.search(r"http://127\.0\.0\.1:(\d+)/", line)[1]), folder)
        finally:
            child.kill()
