"""Times the workbench over HTTP on loopback, as its page uses it."""

import io
import json
import statistics
import subprocess
import sys
import time
import urllib.request
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cases import case_text, write_cases
from pypdf import PdfReader

from rf_exposure import evaluate, load_case

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
EDITS, REPORTS, PEOPLE, JOBS = 30, 7, 10, 2000


@contextmanager
def served(*options: str) -> Iterator[str]:
    """Starts the workbench, and gives its address once every worker is warm."""
    command = [sys.executable, "-m", "rf_exposure", "serve", "--port", "0", "--no-browser", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = next(iter(server.stdout or ())).split()[-1]
            for task in ("check", "report") * 4:
                post(address + task, {"text": case_text(0, 3)})
            yield address
        finally:
            server.terminate()


def post(address: str, sent: object) -> bytes:
    """Sends JSON, and gives the answer."""
    request = urllib.request.Request(address, json.dumps(sent).encode(), {"Content-Type": "application/json"})
    with _DIRECT.open(request) as answer:
        return bytes(answer.read())


def _median_s(work: Callable[[int], object], times: int) -> float:
    waits = []
    for turn in range(times):
        start = time.perf_counter()
        work(turn)
        waits.append(time.perf_counter() - start)
    return statistics.median(waits)


def warm_evaluation_s(folder: Path) -> float:
    """Times the way from a file to its results, in this process."""
    case = folder / "sixty.yaml"
    case.write_text(case_text(1, 60))
    return _median_s(lambda _: evaluate(load_case(case)), EDITS)


def _edited(address: str, state: dict[str, Any], power: str) -> dict[str, Any]:
    state["tree"]["transmitters"][0]["modes"][0]["power"] = power
    return dict(json.loads(post(f"{address}check", {"text": state["text"], "tree": state["tree"]})))


def edit_to_verdict_s(address: str) -> float:
    """Times the wait for a verdict after a power is changed."""
    state = json.loads(post(f"{address}check", {"text": case_text(1, 60)}))
    return _median_s(lambda turn: _edited(address, state, f"{turn + 1} mW"), EDITS)


def pdf_s(address: str) -> float:
    """Times the wait for the PDF of a new case."""
    return _median_s(lambda turn: post(f"{address}report", {"text": case_text(turn, 30)}), REPORTS)


def _one_person(address: str, seed: int) -> None:
    own = f"Benchmark {seed}"
    state = json.loads(post(f"{address}check", {"text": case_text(seed, 30)}))
    for turn in range(5):
        state = _edited(address, state, f"{turn + 1} mW")
        if state["tree"]["device"]["name"] != own or state["verdict"] is None:
            sys.exit(f"{own} got a wrong answer.")
    pdf = PdfReader(io.BytesIO(post(f"{address}report", {"text": state["text"]})))
    if own not in pdf.pages[0].extract_text():
        sys.exit(f"{own} got another's report.")


def all_at_once_s(address: str) -> float:
    """Times several people who each make five edits and download a PDF. A wrong answer ends the benchmark."""
    start = time.perf_counter()
    with ThreadPoolExecutor(PEOPLE) as people:
        list(people.map(lambda seed: _one_person(address, seed), range(10, 10 + PEOPLE)))
    return time.perf_counter() - start


def list_of_jobs_s(folder: Path) -> tuple[float, float]:
    """Times the list of many jobs: until each has its verdict for the first time, and then once it is warm."""
    write_cases(folder, JOBS, 3)
    with served(str(folder)) as address:

        def listed(_: int = 0) -> list[dict[str, Any]]:
            """Fetches the list of jobs."""
            with _DIRECT.open(f"{address}jobs") as answer:
                return list(json.load(answer)["jobs"])

        start = time.perf_counter()
        while any(line["verdict"] == "waiting" for line in listed()):
            pass
        cold_s = time.perf_counter() - start
        if len(listed()) != JOBS:
            sys.exit("The list of jobs is not whole.")
        return cold_s, _median_s(listed, REPORTS)
