"""`build_report` inside another program, which may have threads and settings of its own."""

import datetime
import gc
import io
import logging
import os
import subprocess
import sys
import threading

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from support import SAMPLES, SIMPLE

from rf_exposure import build_report
from rf_exposure.report.writers.pdf import complaints, loaded_fonts
from rf_exposure.report.writers.pdf.writing import write_pdf

# In a process of its own, so that the threads are the first to import the package and to load the fonts.
IN_THREADS = """
import ctypes.util, gc, logging, os, sys, tempfile, warnings
from concurrent.futures import ThreadPoolExecutor, wait
import matplotlib, matplotlib.font_manager, openpyxl, pdfplumber, weasyprint
import rf_exposure

def settings():
    loggers = [logging.getLogger(name) for name in ("", "weasyprint", "pdfminer")]
    return {
        "environment": dict(os.environ),
        "temporary directory": tempfile.gettempdir(),
        "collector": (gc.isenabled(), gc.get_freeze_count()),
        "warnings": list(warnings.filters),
        "logging": [(logger.level, logger.propagate, list(logger.handlers)) for logger in loggers],
        "rcParams": matplotlib.rcParams.find_all("^(font|svg|text|path)"),
        "fonts": len(matplotlib.font_manager.fontManager.ttflist),
        "functions": (ctypes.util.find_library, sys.stdout),
    }

def build(case, folder):
    return [path.read_bytes() for path in rf_exposure.build_report(case, folder, "pdf,html")]

cases, before, changed = sys.argv[1:], settings(), set()
with ThreadPoolExecutor(len(cases)) as threads:
    builds = [threads.submit(build, case, "together") for case in cases]
    running = True
    while running:
        running = wait(builds, timeout=0.02).not_done
        changed |= {name for name, value in settings().items() if value != before[name]}
print(sorted(changed), [one.result() == build(case, "alone") for case, one in zip(cases, builds)])
"""


def test_threads_get_the_same_bytes_as_one_at_a_time_and_change_no_setting(folder):
    (folder / "dated.yaml").write_text(SIMPLE + "report: {date: 2026-03-04}\n")
    cases = ["a.yaml", "a.yaml", "dated.yaml", SAMPLES / "router-from-workbook.yaml"]
    (folder / "temporary").mkdir()
    environment = os.environ | {"TMPDIR": str(folder / "temporary")}
    done = subprocess.run([sys.executable, "-c", IN_THREADS, *cases], capture_output=True, text=True, env=environment)
    assert (done.stdout.strip(), done.stderr) == ("[] [True, True, True, True]", "")
    assert list((folder / "temporary").iterdir()) == []


def test_what_another_thread_logs_stays_in_the_log(caplog):
    other = threading.Thread(target=logging.getLogger("weasyprint").error, args=["theirs"])
    with complaints.kept() as logged:
        logging.getLogger("weasyprint").error("ours")
        other.start()
        other.join()
    assert (list(logged), caplog.messages) == (["ours"], ["theirs"])
    caplog.clear()


def test_the_collector_leaves_pango_s_fonts_to_be_freed_under_the_lock(folder):
    build_report("a.yaml", "out")
    loaded_fonts.forget()
    gc.collect()
    assert loaded_fonts._unused_font_maps
    build_report("a.yaml", "out")
    assert not loaded_fonts._unused_font_maps


@pytest.mark.parametrize("day", [datetime.date(1970, 1, 2), datetime.date(2026, 3, 4)])
def test_without_harfbuzz_s_subsetter_the_fonts_have_the_report_s_date(day, monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    css = "@font-face { font-family: Own; src: url(font:text.ttf) } p { font-family: Own }"
    page = PdfReader(io.BytesIO(write_pdf(("<p>Text</p>", {}, {}), css, day))).pages[0]
    (font,) = page["/Resources"]["/Font"].values()
    content = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data()
    days_since_1904 = (day - datetime.date(1904, 1, 1)).days
    assert TTFont(io.BytesIO(content))["head"].modified == days_since_1904 * 86400
