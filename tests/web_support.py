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
