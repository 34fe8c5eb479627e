"""What a lab on Windows meets: no Pango, no fork, and code pages that lack our symbols."""

import ctypes.util
import io
import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from support import ROOT, SAMPLES, SIMPLE

from rf_exposure import MachineError
from rf_exposure.batch import building
from rf_exposure.cli.main import main
from rf_exposure.cli.symbols import legible
from rf_exposure.report.writers.pdf import conda_libraries
from rf_exposure.report.writers.pdf.engine import how_to_get_pango
from rf_exposure.web.jobs.folder import write

CODE_PAGES = ["cp936", "cp932", "cp949", "cp950", "cp1252", "cp437", "ascii"]
TABLE = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Power density (mW/cm2)\nb,2412,20,3,20,0.0397\n"


@pytest.fixture
def without_pango(folder):
    """Runs the program, in a Chinese code page, where importing WeasyPrint fails as it does with no Pango."""
    (folder / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library')")
    (folder / "old.csv").write_text(TABLE)

    def run(command):
        return subprocess.run(
            [sys.executable, "-m", "rf_exposure", *command.split()],
            capture_output=True,
            encoding="cp936",
            env=os.environ | {"PYTHONIOENCODING": "cp936"},
        )

    return run


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("check a.yaml", "mW/cm2"),
        ("import old.csv --rules fcc", "Wrote old.yaml"),
        ("audit old.csv --rules fcc", "old.csv"),
    ],
)
def test_commands_that_make_no_pdf_need_no_pango(command, shown, without_pango):
    done = without_pango(command)
    assert done.returncode == 0 and shown in done.stdout, done.stderr


def test_word_and_html_need_no_pango(without_pango, folder):
    (folder / "logo.png").write_bytes((SAMPLES / "lab/logo.png").read_bytes())
    (folder / "b.yaml").write_text(SIMPLE + "lab: {logo: logo.png}\n")
    done = without_pango("build a.yaml b.yaml -j 2 --format docx,html")
    assert done.returncode == 0, done.stderr
    assert (folder / "output/b.docx").read_bytes().startswith(b"PK")
    assert "data:image/png" in (folder / "output/b.html").read_text("utf-8")


@pytest.mark.parametrize("command", ["build a.yaml", "audit old.csv --rules fcc --pdf audit.pdf"])
def test_a_pdf_does_and_the_message_says_what_works_meanwhile(command, without_pango):
    done = without_pango(command)
    assert done.returncode == 3 and "needs the Pango library" in done.stderr and "--format docx,html" in done.stderr


def test_the_advice_is_for_the_machine():
    assert "pacman -S mingw-w64-ucrt-x86_64-pango" in how_to_get_pango("win32")
    assert "DYLD_FALLBACK_LIBRARY_PATH" in how_to_get_pango("darwin")
    assert "MSYS2" not in how_to_get_pango("linux")


@pytest.mark.parametrize("platform", ["win32", "darwin", "linux"])
def test_the_advice_names_the_environment_that_brings_pango(platform):
    environment = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))
    assert "conda env create -f environment.yml" in how_to_get_pango(platform)
    assert f"conda activate {environment['name']}" in how_to_get_pango(platform)


@pytest.fixture
def library_bin(tmp_path, monkeypatch):
    """The folder of libraries of a conda environment on Windows."""
    folder = tmp_path / "Library/bin"
    folder.mkdir(parents=True)
    monkeypatch.setattr(conda_libraries, "sys", SimpleNamespace(platform="win32", base_prefix=str(tmp_path)))
    return folder


def test_condas_pango_is_found_and_no_other(library_bin, monkeypatch):
    (library_bin / "pango-1.0-0.dll").touch()
    added = []
    monkeypatch.setattr(os, "add_dll_directory", added.append, raising=False)
    monkeypatch.setattr(ctypes.util, "find_library", lambda name: "on the PATH")
    with pytest.raises(OSError, match="cannot load"), conda_libraries.finding_condas_pango():
        assert ctypes.util.find_library("pango-1.0-0") == str(library_bin / "pango-1.0-0.dll")
        assert ctypes.util.find_library("libpango-1.0-0") is None
        raise OSError("cannot load library")
    assert added == [str(library_bin)] and ctypes.util.find_library("libpango-1.0-0") == "on the PATH"


def test_an_environment_without_pango_leaves_the_search_alone(library_bin):
    search = ctypes.util.find_library
    with conda_libraries.finding_condas_pango():
        assert ctypes.util.find_library is search


def test_workers_that_are_not_forked_build_the_same_bytes(folder, cli, monkeypatch):
    (folder / "b.yaml").write_text(SIMPLE)
    monkeypatch.setattr(building, "_FORKING", False)
    assert cli("build", "a.yaml", "b.yaml", "-j", "2").code == 0
    assert cli("build", "b.yaml", "-o", "alone").code == 0
    assert (folder / "output/b.pdf").read_bytes() == (folder / "alone/b.pdf").read_bytes()


def refuse_to_replace(monkeypatch, times):
    """Windows does not replace a file that is open."""
    refusals = [PermissionError(13, "Access is denied")] * times
    replace = Path.replace

    def replace_unless_open(draft, target):
        if refusals:
            raise refusals.pop()
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace_unless_open)


def test_a_job_that_is_being_read_is_saved_a_moment_later(folder, monkeypatch):
    refuse_to_replace(monkeypatch, times=3)
    write(folder.resolve(), "a.yaml", b"edited")
    assert (folder / "a.yaml").read_bytes() == b"edited"


def test_a_job_that_stays_open_is_kept_as_it_was_and_the_save_fails(folder, monkeypatch):
    refuse_to_replace(monkeypatch, times=1000)
    with pytest.raises(MachineError, match=r"a\.yaml cannot be written"):
        write(folder.resolve(), "a.yaml", b"edited")
    assert [path.read_text() for path in folder.iterdir()] == [SIMPLE]


def printed(encoding, *arguments):
    """Standard output and standard error, from streams that raise on what they cannot encode."""
    streams = {name: io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for name in ("stdout", "stderr")}
    with pytest.MonkeyPatch.context() as patch:
        for name, stream in streams.items():
            patch.setattr(sys, name, stream)
        main(list(map(str, arguments)))
    return [stream.buffer.getvalue().decode(encoding) for stream in streams.values()]


@pytest.mark.parametrize(
    ("encoding", "text", "expected"),
    [
        ("cp936", "1 mW/cm², 3 µV/m, −2 dBm", "1 mW/cm2, 3 uV/m, -2 dBm"),
        ("ascii", "d ≤ λ/2π, √f ± 4πR²", "d <= lambda/2pi, sqrt f +/- 4piR^2"),
        ("cp932", "10² W/m², Σ", "10^2 W/m2, Σ"),
        ("cp1252", "1.8×10¹⁰ mW/cm², 10⁻³", "1.8×10^10 mW/cm², 10^-3"),
        ("cp936", "功率—终版.yaml", "功率—终版.yaml"),
        ("cp437", "功 é", "\\u529f é"),
        ("utf-8", "d ≤ λ/2π mW/cm²", "d ≤ λ/2π mW/cm²"),
    ],
)
def test_only_what_a_code_page_lacks_is_respelled(encoding, text, expected):
    assert legible(text, io.TextIOWrapper(io.BytesIO(), encoding)) == expected


@pytest.mark.parametrize("arguments", [("check", SAMPLES), ("rules",), ("rules", "--at", "915 MHz"), ("validate",)])
def test_every_symbol_of_ours_has_a_plain_spelling(arguments):
    assert not "".join(printed("utf-8", *arguments)).isascii()
    plain = "".join(printed("ascii", *arguments))
    assert "\\x" not in plain and "\\u" not in plain


def test_messages_are_respelled_too(folder):
    (folder / "a.yaml").write_text(SIMPLE.replace("20 dBm", "−20 mW/cm²"), "utf-8")
    assert "-20 mW/cm2" in printed("cp936", "check", "a.yaml")[1]


def columns(text, encoding):
    """A Chinese, Japanese or Korean console gives a character as many columns as bytes."""
    return len(text.encode(encoding))


@pytest.mark.parametrize("encoding", CODE_PAGES)
def test_tables_stay_aligned_and_json_valid(encoding, folder):
    second = "  - {name: 中 λ ≤ π ± 2, frequency: 2412 MHz, power: 20 dBm, tune_up: 0 dB, gain: 3 dBi}\n"
    (folder / "a.yaml").write_text(SIMPLE + second, "utf-8")
    lines = printed(encoding, "check", "a.yaml")[0].splitlines()
    rule = next(index for index, line in enumerate(lines) if set(line) == {"-"})
    rows = lines[rule + 1 : rule + 3]
    assert len({columns(row[: row.index("2412")], encoding) for row in rows}) == 1
    assert all(columns(row, encoding) <= len(lines[rule]) for row in rows)
    assert "中 λ ≤ π ± 2" in str(json.loads(printed(encoding, "check", "a.yaml", "--json")[0]))
