"""Fonts that do not load, and the folders that loaded ones are kept in."""

import io
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from support import SIMPLE

from rf_exposure import InputError, MachineError, build_report, load_case
from rf_exposure.report.writers import fonts, scratch
from rf_exposure.report.writers.pdf import loaded_fonts, writing

FONT = fonts.font_files()["math"].read_bytes()
posix = pytest.mark.skipif(os.name != "posix", reason="It sends signals, and deletes open files.")


@pytest.fixture
def temporary(folder, monkeypatch):
    """The temporary directory, of this process and of those that it starts. No fonts are loaded yet."""
    own = folder / "temporary"
    own.mkdir()
    monkeypatch.setenv("TMPDIR", str(own))
    monkeypatch.setattr(tempfile, "tempdir", str(own))
    loaded_fonts.forget()
    yield own
    loaded_fonts.forget()


@pytest.mark.parametrize("content", [None, b"", FONT[: len(FONT) // 2]], ids=["missing", "empty", "cut short"])
def test_a_damaged_built_in_font_is_the_machine_s_fault(content, folder, temporary, monkeypatch):
    if content is not None:
        (folder / "text.ttf").write_bytes(content)
    files = fonts.font_files() | {"text": folder / "text.ttf"}
    monkeypatch.setattr(fonts, "font_files", lambda: files)
    with pytest.raises(MachineError, match=r"text\.ttf is missing or damaged"):
        build_report("a.yaml", "out")


def test_so_is_one_that_pango_will_not_take(temporary, monkeypatch):
    monkeypatch.setattr(loaded_fonts, "built_in_fonts", lambda: fonts.built_in_fonts() | {"text": b"no font"})
    with pytest.raises(MachineError, match="Report Text cannot be loaded"):
        build_report("a.yaml", "out")


def test_a_lab_s_font_that_is_cut_short_is_refused_where_it_is_named(folder):
    (folder / "own.ttf").write_bytes(FONT[:-1000])
    (folder / "a.yaml").write_text(SIMPLE + "lab: {fonts: [own.ttf]}\n")
    with pytest.raises(InputError, match=r"a\.yaml:5: fonts: own\.ttf .* damaged"):
        load_case("a.yaml")


def test_a_lab_s_font_that_pango_will_not_take_is_refused_every_time(folder):
    head = TTFont(io.BytesIO(FONT)).reader.tables["head"]
    (folder / "own.ttf").write_bytes(FONT[: head.offset] + bytes(head.length) + FONT[head.offset + head.length :])
    (folder / "a.yaml").write_text(SIMPLE + "lab: {fonts: [own.ttf]}\n")
    for _ in range(2):
        with pytest.raises(InputError, match="Font 1 of the lab profile's fonts cannot be loaded"):
            build_report("a.yaml", "out")


@pytest.mark.parametrize(("name", "wrapper"), [("lab.css", "{}"), ("title.html", "<style>{}</style>")])
def test_a_template_s_font_that_cannot_be_loaded_is_refused(name, wrapper, folder):
    (folder / "own").mkdir()
    (folder / "own" / name).write_text(wrapper.format("@font-face { font-family: House; src: local(No Such Font) }"))
    with pytest.raises(InputError, match="font House of an @font-face rule"):
        build_report("a.yaml", "out", templates="own")
    assert not (folder / "out").exists()


@posix
def test_a_cleaned_temporary_directory_changes_no_report(temporary):
    writing.write_pdf(("", {}, {}), "", None)
    before = build_report("a.yaml", "out")[0].read_bytes()
    for one in temporary.iterdir():
        shutil.rmtree(one)
    after = build_report("a.yaml", "out")[0]
    assert after.read_bytes() == before and any(temporary.glob("*/*"))
    assert any("Report-Text" in font["/BaseFont"] for font in PdfReader(after).pages[0]["/Resources"]["/Font"].values())


def test_only_our_own_abandoned_folders_are_swept(temporary):
    abandoned, in_use, foreign = scratch.new_folder(), scratch.new_folder(), temporary / "weasyprint-other"
    foreign.mkdir()
    for one in (abandoned, in_use, foreign):
        (one / "font").touch()
        os.utime(one, (0, 0))
    scratch.keep(in_use)
    new = scratch.new_folder()
    assert set(temporary.iterdir()) == {in_use, foreign, new}


def wait_for(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("It never happened.")


@posix
@pytest.mark.parametrize(
    ("jobs", "ending"), [(1, None), (2, None), (1, "SIGHUP"), (2, "SIGTERM"), (2, "SIGKILL")], ids=str
)
def test_a_build_leaves_nothing_in_the_temporary_directory(jobs, ending, folder, temporary):
    for index in range(30 if ending else 1):
        (folder / f"{index}.yaml").write_text(SIMPLE)
    cases = [path.name for path in folder.glob("*.yaml")]
    with subprocess.Popen(
        [sys.executable, "-m", "rf_exposure", "build", *cases, "-j", str(jobs)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),  # even if the tests run under nohup
    ) as run:
        if ending:
            wait_for(lambda: list(folder.glob("output/*.pdf")))
            assert any(temporary.iterdir())
            run.send_signal(getattr(signal, ending))
        run.communicate(timeout=120)  # the pipes close when the last worker ends
    assert any(folder.glob("output/*.pdf")) and run.returncode == {None: 0, "SIGKILL": -9}.get(ending, 130)
    assert list(temporary.iterdir()) == []
