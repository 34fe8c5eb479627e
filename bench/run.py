"""Times the product against the baseline, and prints the table of docs/performance.md. It needs Linux or macOS.

With --quick it leaves out the 3,000 modes and the 500 cases, which take some minutes.
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import workbench
from cases import case_text, write_cases

PRODUCT = (sys.executable, "-m", "rf_exposure")
BASELINE = (sys.executable, str(Path(__file__).with_name("baseline.py")))
REPEATS, BATCH = 5, 20


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # of the largest single process


def cost(*command: object) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def median_s(*command: object) -> float:
    return statistics.median(cost(*command).seconds for _ in range(REPEATS))


def each_s(*command: object) -> float:
    return cost(*command).seconds / BATCH


def save_to_pdf_s(case: Path, output: Path) -> float:
    pdf, waits = output / f"{case.stem}.pdf", []
    command = [*PRODUCT, "build", case, "-o", output, "--watch"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as watcher:
        for seed in range(100, 100 + REPEATS):
            next(line for line in watcher.stderr or () if line.startswith("Watching"))
            time.sleep(0.5)
            before, start = pdf.stat().st_mtime_ns, time.perf_counter()
            case.write_text(case_text(seed, 30))
            while pdf.stat().st_mtime_ns == before and watcher.poll() is None:
                time.sleep(0.005)
            waits.append(time.perf_counter() - start)
        watcher.terminate()
    return statistics.median(waits)


def line(work: str, seconds: float, against_s: float, target: float) -> None:
    ratio = seconds / against_s
    limit = f"{target} (missed)" if ratio > target else f"{target}"
    print(f"| {work} | {seconds:.3g} | {against_s:.3g} | {ratio:.2f} | {limit} |", flush=True)


def main(folder: Path) -> None:
    one, output = write_cases(folder / "batch", BATCH, 30)[0], folder / "output"
    build = (*PRODUCT, "build", "-o", output)
    cost(*build, one)  # fills the caches of fonts and files, for both sides
    compact = write_cases(folder / "compact", BATCH, 30)
    for case in compact:
        case.write_text(f"{case.read_text()}\nreport: {{form: compact}}\n")

    def baseline_s() -> float:
        return cost(*BASELINE, one, folder / "baseline.pdf").seconds

    def compare(work: str, measure: Callable[[], float], target: float) -> None:
        """A machine's speed drifts, so the baseline is run just before and just after."""
        before = [baseline_s(), baseline_s()]
        seconds = measure()
        line(work, seconds, statistics.median([*before, baseline_s(), baseline_s()]), target)

    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Seconds | Against | Ratio | At most |\n|---|--:|--:|--:|--:|")
    compare("`build`, one new case of 30 modes", lambda: median_s(*build, one, "--force"), 0.9)
    compare(f"`build`, {BATCH} such cases, for each", lambda: each_s(*build, one.parent, "--force"), 0.3)
    compare(f"The same {BATCH} again, unchanged, in all", lambda: median_s(*build, one.parent), 0.2)
    compare("`check`, one case", lambda: median_s(*PRODUCT, "check", one), 0.15)
    compare("`build --watch`, from save to new PDF", lambda: save_to_pdf_s(one, folder / "watched"), 0.5)
    compare("The compact form, one new case (an aim)", lambda: median_s(*build, compact[0], "--force"), 0.5)
    in_a_batch = f"The compact form, {BATCH} cases, for each (an aim)"
    compare(in_a_batch, lambda: each_s(*build, compact[0].parent, "--force"), 0.15)
    with workbench.served() as address:
        allowed_s = 2 * workbench.warm_evaluation_s(folder) + 0.05
        line("Workbench, from an edit to its verdict, 60 modes", workbench.edit_to_verdict_s(address), allowed_s, 1.0)
        compare("Workbench, a PDF of 30 modes", lambda: workbench.pdf_s(address), 0.4)
        together_s = workbench.all_at_once_s(address)
        print(f"| Workbench, {workbench.PEOPLE} people at once, with no error or mixing | {together_s:.2f} | | | |")
    if "--quick" in sys.argv:
        return
    (medium,), (large,) = write_cases(folder / "medium", 1, 300), write_cases(folder / "large", 1, 3000)
    ours = cost(*build, large)
    line("`build`, 3,000 modes", ours.seconds, cost(*BASELINE, large, folder / "baseline.pdf").seconds, 1.0)
    line("The same, against our own 300 modes", ours.seconds, cost(*build, medium).seconds, 12)
    few, many = (cost(*build, write_cases(folder / str(count), count, 3)[0].parent).megabytes for count in (BATCH, 500))
    print(f"\nPeak memory of one process: {ours.megabytes:.0f} MB for 3,000 modes;")
    print(f"{few:.0f} MB in a batch of {BATCH} small cases, and {many:.0f} MB in one of 500.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
