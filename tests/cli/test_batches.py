import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import SAMPLES, SIMPLE

from rf_exposure.batch import folder as output_folder
from rf_exposure.batch import job

BUILD = ("build", "a.yaml", "--format", "csv", "--templates", "own")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fork and process groups")


def names(path):
    return sorted(file.name for file in Path(path).iterdir() if file.is_file())


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def append(name, more=b"\n"):
    Path(name).write_bytes(Path(name).read_bytes() + more)


@pytest.fixture
def built(folder, cli):
    """A case with every kind of input, built once."""
    shutil.copy(SAMPLES / "lab/logo.png", folder)
    (folder / "lab.yaml").write_text("logo: logo.png\n")
    (folder / "t.csv").write_text("Frequency (MHz),EIRP (mW)\n2412,10\n")
    (folder / "a.yaml").write_text(
        "lab: lab.yaml\ndevice: {name: X}\ndistance: 1 m\ntransmitters: [{name: A, modes_from: t.csv}]\n"
    )
    (folder / "own").mkdir()
    (folder / "own/lab.css").write_text("")
    assert "unchanged" not in cli(*BUILD).out


def test_a_touch_alone_rebuilds_nothing(built, cli):
    os.utime("a.yaml", (1, 1))
    assert "unchanged" in cli(*BUILD).out


@pytest.mark.parametrize(
    "name",
    [
        "a.yaml",
        "t.csv",
        "lab.yaml",
        "logo.png",
        "own/lab.css",
        "output/a.csv",
        "output/a.json",
        "output/.rf-exposure/a.json",
    ],
)
def test_a_change_to_any_file_rebuilds(name, built, cli):
    append(name, b"?" if name.startswith("output") else b"\n")
    assert "unchanged" not in cli(*BUILD).out
    assert "unchanged" in cli(*BUILD).out


@pytest.mark.parametrize(
    "more", [["--force"], ["--draft"], ["--worst-only"], ["--no-embed"], ["--lab", "lab.yaml"], ["--format", "html"]]
)
def test_a_change_of_options_rebuilds(more, built, cli):
    assert "unchanged" not in cli(*BUILD, *more).out


def test_a_change_of_date_rebuilds(built, cli, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1")
    assert "unchanged" not in cli(*BUILD).out


@pytest.mark.parametrize(
    ("name", "change"), [("rules/markets/fcc/fcc-mpe.yaml", b"\n"), ("version.py", b'__version__ = "9"\n')]
)
def test_a_change_to_the_rule_data_or_the_version_rebuilds(name, change, folder):
    shutil.copytree(Path(output_folder.__file__).parents[1], "rf_exposure")
    shutil.copytree(SAMPLES.with_name("templates"), "rf_exposure/templates")

    def skipped():
        return (
            "unchanged"
            in subprocess.run(
                [sys.executable, "-m", "rf_exposure", *BUILD[:4]], capture_output=True, text=True, check=True
            ).stdout
        )

    assert [skipped(), skipped()] == [False, True]
    append(f"rf_exposure/{name}", change)
    assert not skipped()


def test_a_skipped_failing_case_still_exits_1_and_says_why(folder, cli):
    (folder / "a.yaml").write_text(SIMPLE.replace("20 dBm", "40 dBm"))
    first, second = cli(*BUILD[:4]), cli(*BUILD[:4])
    assert (first.code, second.code) == (1, 1) and "unchanged" in second.out and "limit-exceeded" in second.err


def test_a_bad_case_stops_no_other_and_leaves_no_report_looking_current(folder, cli):
    (folder / "b.yaml").write_text(SIMPLE)
    cli("build", ".", "--format", "csv")
    (folder / "a.yaml").write_text("device: [")
    append("b.yaml")
    assert cli("build", ".", "--format", "csv").code == 2
    assert names("output") == ["a.csv.stale", "a.json", "b.csv", "b.json", "index.html"]
    assert json.loads((folder / "output/a.json").read_text())["verdict"] is None
    (folder / "a.yaml").write_text(SIMPLE)
    assert cli("build", ".", "--format", "csv").code == 0 and "a.csv.stale" not in names("output")


def test_a_format_that_is_not_rebuilt_stays_only_while_its_inputs_do(folder, cli):
    cli("build", "a.yaml", "--format", "csv")
    cli("build", "a.yaml", "--format", "html")
    assert "a.csv" in names("output")
    append("a.yaml")
    cli("build", "a.yaml", "--format", "html")
    assert names("output") == ["a.csv.stale", "a.html", "a.json", "index.html"]


def test_a_fault_of_the_tool_is_no_verdict_and_leaves_no_report_looking_current(folder, cli, monkeypatch):
    cli(*BUILD[:4])
    monkeypatch.setattr(job, "evaluate", lambda case: 1 / 0)
    shown = cli(*BUILD[:4], "--force")
    assert shown.code == 3 and "itself failed" in shown.err and "a.csv" not in names("output")


def test_two_cases_may_not_write_one_output(folder, cli):
    (folder / "A.yml").write_text(SIMPLE)
    (folder / "b.yaml").write_text(SIMPLE)
    shown = cli("build", ".", "--format", "csv")
    assert shown.code == 2 and "would each write" in shown.err
    assert names("output") == ["b.csv", "b.json", "index.html"]


def test_a_full_disk_leaves_no_partial_file_and_the_next_run_carries_on(folder, cli, monkeypatch):
    write = Path.write_bytes

    def run_out(path, content):
        write(path, content[:5])
        raise OSError(errno.ENOSPC, "No space left on device")

    cli(*BUILD[:4])
    append("a.yaml")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", run_out)
        shown = cli(*BUILD[:4])
    assert shown.code == 3 and "No space left" in shown.err
    assert names("output") == ["a.csv.stale", "a.json.stale", "index.html.stale"]
    assert cli(*BUILD[:4]).code == 0 and names("output") == ["a.csv", "a.json", "index.html"]


@linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_killed_worker_costs_only_its_own_case(folder, cli, monkeypatch):
    build = job._build

    def dying(path, *more):
        return os.kill(os.getpid(), signal.SIGKILL) if path.stem == "b" else build(path, *more)

    for stem in "bcd":
        (folder / f"{stem}.yaml").write_text(SIMPLE)
    monkeypatch.setattr(job, "_build", dying)
    shown = cli("build", ".", "--format", "csv", "-j", "2")
    assert shown.code == 3 and "b.yaml: error: Its worker process died" in shown.err
    assert [name for name in names("output") if name.endswith("csv")] == ["a.csv", "c.csv", "d.csv"]


@linux
def test_ctrl_c_ends_a_batch_cleanly(folder):
    for index in range(30):
        (folder / f"{index}.yaml").write_text(SIMPLE)
    # A shell starts what runs in the background with SIGINT ignored, and a child inherits that.
    as_at_a_terminal = (
        "import runpy, signal; signal.signal(signal.SIGINT, signal.default_int_handler); "
        "runpy.run_module('rf_exposure', run_name='__main__')"
    )
    command = [sys.executable, "-c", as_at_a_terminal, "build", ".", "-j", "2"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as run:
        wait_for(lambda: list(folder.glob("output/*.pdf")))
        os.killpg(run.pid, signal.SIGINT)
        _, said = run.communicate(timeout=60)
    assert run.returncode == 130 and b"Traceback" not in said
    assert not list(folder.rglob("*.partial"))
    assert all(path.read_bytes().rstrip().endswith(b"%%EOF") for path in folder.glob("output/*.pdf"))


def test_watch_follows_a_table_through_a_bad_save(built, folder):
    def verdict():
        path = folder / "output/a.json"
        return json.loads(path.read_text())["verdict"] if path.exists() else "absent"

    with subprocess.Popen(
        [sys.executable, "-m", "rf_exposure", *BUILD, "--watch"], stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL
    ) as run:
        try:
            for power, expected in (("1e9", "fail"), ("oops", None), ("1", "pass")):
                (folder / "t.csv").write_text(f"Frequency (MHz),EIRP (mW)\n2412,{power}\n")
                wait_for(lambda expected=expected: verdict() == expected)
            assert run.poll() is None
        finally:
            run.terminate()
