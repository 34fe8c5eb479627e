"""Times the product against the baseline, and prints the table of docs/performance.md. It needs Linux or macOS.

The limits are set here. After the table, it lists each ratio with its limit, and marks those that miss it.

With --quick it leaves out the 2,000 jobs, the 3,000 modes and the 500 cases, which take some minutes.
"""

import json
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
from cases import case_text, write_cases, write_workbook_case

PRODUCT = (sys.executable, "-m", "rf_exposure")
BASELINE = (sys.executable, str(Path(__file__).with_name("baseline.py")))
REPEATS, BATCH, WORKBOOK_ROWS = 5, 20, 1000
AGAINST_LIMITS: list[str] = []


class Cost(NamedTuple):
    """The wall time and the memory that a command took."""

    seconds: float
    megabytes: float  # of the largest single process


def cost(*command: object) -> Cost:
    """Runs a command and measures it. One that fails ends the benchmark."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    seconds = time.perf_counter() - start
    if sys.platform == "darwin":
        return Cost(seconds, usage.ru_maxrss / 1e6)
    return Cost(seconds, usage.ru_maxrss / 1e3)


def median_s(*command: object) -> float:
    """Gives the median wall time of several runs."""
    return statistics.median(cost(*command).seconds for _ in range(REPEATS))


def each_s(*command: object) -> float:
    """Gives the wall time of a batch, for each of its cases."""
    return cost(*command).seconds / BATCH


def save_to_pdf_s(case: Path, output: Path) -> float:
    """Gives the median wait from saving a watched case to its new PDF."""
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


def table(folder: Path, rows: int) -> Path:
    """Writes a table of powers with results and remarks, as a lab's workbook has them."""
    lines = ["Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Power density (mW/cm2),Remark"]
    for number in range(rows):
        power_dbm = 10 + number % 97 / 10
        density = 10 ** ((power_dbm + 3) / 10) / 5026.5
        remark = ""
        if number % 10 == 0:
            remark = f"{power_dbm + 0.5:.1f} dBm when cold"
        lines.append(f"802.11n MCS{number // 400},{5180 + number % 400},{power_dbm:.1f},3,20,{density:.4f},{remark}")
    path = folder / f"{rows}.csv"
    path.write_text("\n".join(lines))
    return path


def line(work: str, seconds: float, against_s: float, limit: float) -> None:
    """Prints one row of the table, and notes whether its ratio is within `limit`."""
    ratio = seconds / against_s
    print(f"| {work} | {seconds:.3g} | {against_s:.3g} | {ratio:.2f} |", flush=True)
    outcome = "met"
    if ratio > limit:
        outcome = "MISSED"
    AGAINST_LIMITS.append(f"{outcome:6}  {ratio:.3f}, at most {limit:<4}  {work}")


def kinds_of_question(case: Path) -> set[str]:
    """Asks the product which kinds of question a case leaves open."""
    listed = subprocess.run([*PRODUCT, "review", case, "--json"], capture_output=True, check=True).stdout
    return {question["code"] for question in json.loads(listed)}


def compare_workbooks(folder: Path) -> None:
    """Times a workbook whose notes leave questions open, against the same rows with no notes."""
    plain = write_workbook_case(folder / "plain", WORKBOOK_ROWS, with_notes=False)
    noted = write_workbook_case(folder / "noted", WORKBOOK_ROWS, with_notes=True)
    kinds = kinds_of_question(noted)
    if kinds_of_question(plain) or len(kinds) < 4:
        sys.exit("One workbook has to raise no question, and the other at least four kinds.")
    work = f"a workbook of {WORKBOOK_ROWS:,} rows with open questions, against one with none"
    line(f"`check`, {work}", median_s(*PRODUCT, "check", noted), median_s(*PRODUCT, "check", plain), 3)
    build = (*PRODUCT, "build", "-o", folder / "output", "--force")
    line("`build`, the same two workbooks", cost(*build, noted).seconds, cost(*build, plain).seconds, 3)


def main(folder: Path) -> None:
    """Measures everything, with its files in `folder`."""
    one, output = write_cases(folder / "batch", BATCH, 30)[0], folder / "output"
    build = (*PRODUCT, "build", "-o", output)
    cost(*build, one)  # fills the caches of fonts and files, for both sides
    compact = write_cases(folder / "compact", BATCH, 30)
    for case in compact:
        case.write_text(f"{case.read_text()}\nreport: {{form: compact}}\n")

    def baseline_s() -> float:
        """Runs the baseline once."""
        return cost(*BASELINE, one, folder / "baseline.pdf").seconds

    def compare(work: str, measure: Callable[[], float], target: float) -> None:
        """Prints a time against the baseline, which is run just before and after, as a machine's speed drifts."""
        before = [baseline_s(), baseline_s()]
        seconds = measure()
        line(work, seconds, statistics.median([*before, baseline_s(), baseline_s()]), target)

    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Seconds | Against | Ratio |\n|---|--:|--:|--:|")
    compare("`build`, one new case of 30 modes", lambda: median_s(*build, one, "--force"), 0.65)
    compare(f"`build`, {BATCH} such cases, for each", lambda: each_s(*build, one.parent, "--force"), 0.16)
    compare(f"The same {BATCH} again, unchanged, in all", lambda: median_s(*build, one.parent), 0.2)
    compare("`check`, one case", lambda: median_s(*PRODUCT, "check", one), 0.15)
    compare("`build --watch`, from save to new PDF", lambda: save_to_pdf_s(one, folder / "watched"), 0.5)
    compare("The compact form, one new case", lambda: median_s(*build, compact[0], "--force"), 0.55)
    in_a_batch = f"The compact form, {BATCH} cases, for each"
    compare(in_a_batch, lambda: each_s(*build, compact[0].parent, "--force"), 0.12)
    compare_workbooks(folder / "workbooks")
    with workbench.served() as address:
        allowed_s = 2 * workbench.warm_evaluation_s(folder) + 0.05
        line("Workbench, from an edit to its verdict, 60 modes", workbench.edit_to_verdict_s(address), allowed_s, 1.0)
        compare("Workbench, a PDF of 30 modes", lambda: workbench.pdf_s(address), 0.4)
        together_s = workbench.all_at_once_s(address)
        print(f"| Workbench, {workbench.PEOPLE} people at once, with no error or mixing | {together_s:.2f} | | |")
    if "--quick" in sys.argv:
        return
    cold_s, warm_s = workbench.list_of_jobs_s(folder / "jobs")
    print(f"| Workbench, the first verdicts of {workbench.JOBS:,} jobs | {cold_s:.3g} | | |")
    line("The list of those jobs once it is warm, against one second", warm_s, 1.0, 1.0)
    (medium,), (large,) = write_cases(folder / "medium", 1, 300), write_cases(folder / "large", 1, 3000)
    ours = cost(*build, large)
    line("`build`, 3,000 modes", ours.seconds, cost(*BASELINE, large, folder / "baseline.pdf").seconds, 1.0)
    line("The same, against our own 300 modes", ours.seconds, cost(*build, medium).seconds, 12)
    short, long = (cost(*PRODUCT, "import", table(folder, rows), "-o", folder / f"{rows}.yaml") for rows in (500, 5000))
    line("`import`, 5,000 rows, against our own 500", long.seconds, short.seconds, 12)
    few, many = (cost(*build, write_cases(folder / str(count), count, 3)[0].parent).megabytes for count in (BATCH, 500))
    print(f"\nPeak memory of one process: {ours.megabytes:.0f} MB for 3,000 modes;")
    print(f"{few:.0f} MB in a batch of {BATCH} small cases, and {many:.0f} MB in one of 500.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    print("\nLimits:", *AGAINST_LIMITS, sep="\n")
