"""Drives headless Chromium over a pipe, by the DevTools protocol."""

import base64
import itertools
import json
import os
import select
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

PROGRAM = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
_NOBODY = 65534
_FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-first-run",
    "--no-proxy-server",
)


class NoSandboxError(Exception):
    pass


@contextmanager
def opened_browser():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        # Chromium keeps its sandbox, which it cannot as root.
        owner = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []} if os.getuid() == 0 else {}
        if owner:
            os.chown(folder, _NOBODY, _NOBODY)
        on_3_and_4 = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >&2', "sh"]
        with (
            (folder / "log").open("wb") as log,
            subprocess.Popen(
                [*on_3_and_4, PROGRAM, *_FLAGS, f"--user-data-dir={folder}/profile", "about:blank"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                bufsize=0,
                cwd=folder,
                env={"PATH": os.environ["PATH"], "HOME": name, "TMPDIR": name},
                **owner,
            ) as process,
        ):
            try:
                yield Browser(process, folder)
            finally:
                process.terminate()


class Browser:
    def __init__(self, process, folder):
        self._process, self._folder = process, folder
        self._numbers, self._unread, self._events = itertools.count(), b"", []
        self._tab = {}
        target = self._call("Target.createTarget", url="about:blank")
        self._tab = self._call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Network", "Log"):
            self._call(f"{domain}.enable")

    def open(self, page):
        """Gives the address of a copy, which the browser's user may read."""
        copy = self._folder / page.name
        shutil.copyfile(page, copy)
        copy.chmod(0o644)
        self._events.clear()
        self._call("Page.navigate", url=copy.as_uri())
        while not self.events("Page.loadEventFired"):
            self._events.append(self._receive())
        return copy.as_uri()

    def events(self, method):
        return [event["params"] for event in self._events if event.get("method") == method]

    def show(self, width, media="screen"):
        self._call("Emulation.setEmulatedMedia", media=media)
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        self._call("Emulation.setDeviceMetricsOverride", **size)

    def value(self, script):
        answer = self._call("Runtime.evaluate", expression=script, returnByValue=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"]["value"]

    def pdf(self):
        return base64.b64decode(self._call("Page.printToPDF", preferCSSPageSize=True)["data"])

    def _call(self, method, **params):
        number = next(self._numbers)
        message = {"id": number, "method": method, "params": params, **self._tab}
        self._process.stdin.write(json.dumps(message).encode() + b"\0")
        while (answer := self._receive()).get("id") != number:
            self._events.append(answer)
        assert "error" not in answer, answer
        return answer["result"]

    def _receive(self):
        while b"\0" not in self._unread:
            assert select.select([self._process.stdout], [], [], 240)[0], "the browser is silent"
            if not (more := self._process.stdout.read(1 << 20)):
                log = (self._folder / "log").read_text(errors="replace")
                raise (NoSandboxError if "sandbox" in log.lower() else RuntimeError)(log)
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)
