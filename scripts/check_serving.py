"""Starts the installed workbench, and asks it for its page, all that the page loads, and a PDF of the given case."""

import json
import re
import subprocess
import sys
import urllib.request
from pathlib import Path
from urllib.parse import urljoin

_LOADED = re.compile(r'["(]((?:/static/|/fonts/|\.\.?/)[\w./-]+\.(?:js|css|ttf))')
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def fetch(address: str, sent: object = None) -> bytes:
    body = None if sent is None else json.dumps(sent).encode()
    with _DIRECT.open(
        urllib.request.Request(address, body, {"Content-Type": "application/json"}), timeout=120
    ) as answer:
        return bytes(answer.read())


def check(address: str, case: Path) -> None:
    wanted, seen = [address, f"{address}lab"], set()
    while wanted:
        path = wanted.pop()
        if path not in seen:
            seen.add(path)
            text = fetch(path).decode("latin-1")
            wanted += [urljoin(path, name) for name in _LOADED.findall(text)]
    if not fetch(f"{address}report", {"text": case.read_text("utf-8")}).startswith(b"%PDF"):
        sys.exit("The workbench gave no PDF.")
    print(f"The workbench serves {len(seen)} files and a PDF.")


if __name__ == "__main__":
    command = [sys.executable, "-m", "rf_exposure", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            check(next(iter(server.stdout or ())).split()[-1], Path(sys.argv[1]))
        finally:
            server.terminate()
