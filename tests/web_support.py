"""A running workbench, as a program and as a person use it."""

import base64
import http.client
import json
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
import yaml

AXE = Path(__file__).parent.parent / "node_modules/axe-core/axe.min.js"


class Client:
    def __init__(self, address, folder):
        self.address = address
        self.folder = folder

    def request(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", urlsplit(self.address).port, timeout=180)
        try:
            connection.request(method, path, body, {"Content-Type": "application/json", **(headers or {})})
            answer = connection.getresponse()
            return SimpleNamespace(status=answer.status, headers=answer.headers, body=answer.read())
        finally:
            connection.close()

    def post(self, task, headers=None, **sent):
        body = json.dumps(sent, default=lambda content: base64.b64encode(content).decode())
        return self.request("POST", f"/{task}", body, headers)

    def ask(self, task, **sent):
        return json.loads(self.post(task, **sent).body)


@contextmanager
def running(folder, *options):
    """In `folder`, with its temporary files under folder/tmp."""
    (folder / "tmp").mkdir()
    command = [sys.executable, "-m", "rf_exposure", "serve", "--port", "0", "--no-browser", *options]
    environment = os.environ | {"TMPDIR": str(folder / "tmp")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=folder, env=environment) as process:
        try:
            yield Client(process.stdout.readline().split()[-1], folder)
        finally:
            process.terminate()


_PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
_DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def serious_findings(page):
    """Gives axe's serious and critical findings about the page as it stands, each with its elements."""
    if not AXE.exists():
        if os.environ.get("RF_EXPOSURE_NEEDS_BROWSER"):
            pytest.fail("node_modules/axe-core is missing.")
        pytest.skip("The page was not checked for accessibility: node_modules/axe-core is missing. Run npm ci.")
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text("utf-8"))
    violations = page.evaluate("axe.run({preload: false, resultTypes: ['violations']}).then((all) => all.violations)")
    serious = [one for one in violations if one["impact"] in ("serious", "critical")]
    return [(one["id"], [node["html"] for node in one["nodes"]]) for one in serious]


class Workbench:
    def __init__(self, page):
        self.page = page

    def verdict(self):
        """Waits for it. It is "error" if the case has errors."""
        return self.page.wait_for_selector('#verdict[data-state]:not([data-state="waiting"])').get_attribute(
            "data-state"
        )

    def said(self):
        self.verdict()
        return self.page.inner_text("#verdict")

    def start(self, kind):
        self.page.click(f'[data-starter="{kind}"]')
        return self.verdict()

    def case(self):
        """Gives the values of the text that has been judged."""
        self.verdict()
        return yaml.safe_load(self.page.input_value("#text"))

    def keys(self, *keys):
        """Presses keys in turn. A text in a list is typed."""
        for key in keys:
            if isinstance(key, list):
                self.page.keyboard.type(*key)
            else:
                self.page.keyboard.press(key)
        return self.verdict()

    def result(self, row):
        """Gives the EIRP, the margin and the state that a row of the grid shows."""
        eirp, margin = self.page.locator(f'#grid tr[data-row="{row}"] td.result').all()
        return eirp.inner_text(), margin.inner_text(), margin.get_attribute("data-state")

    def open(self, files):
        """By name, with their bytes or text."""
        contents = {name: one.encode() if isinstance(one, str) else one for name, one in files.items()}
        self.page.wait_for_selector("main:not([hidden])")
        chosen = [{"name": name, "mimeType": "", "buffer": content} for name, content in contents.items()]
        self.page.set_input_files("#files", chosen)
        return self.verdict()

    def drop(self, name, content):
        self.page.wait_for_selector("main:not([hidden])")
        self.page.evaluate(_DROP, [name, list(content)])
        return self.verdict()

    def cell(self, path):
        return self.page.locator(f'#grid input[data-path="{path}"]')

    def type(self, path, text):
        self.cell(path).fill(text)
        return self.verdict()

    def paste(self, path, text):
        self.cell(path).evaluate(_PASTE, text)
        return self.verdict()

    def download(self, what):
        self.verdict()
        with self.page.expect_download() as download:
            self.page.click(f"#download-{what}")
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()
