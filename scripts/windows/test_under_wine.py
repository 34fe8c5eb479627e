"""The installed program, in a Python for Windows.

20 dBm into 3 dBi is an EIRP of 199.5 mW. At 20 cm that is 199.5 / (4 pi 400) = 0.03969 mW/cm2, under the FCC's limit of
1 mW/cm2. 40 dBm give a hundred times as much, and fail.
"""

import base64
import json
import shutil
import subprocess
import urllib.request
from io import BytesIO
from pathlib import Path

import docx
import pytest
from openxml_audit import OpenXmlValidator
from PIL import Image
from support import SAMPLES, SIMPLE

TOO_STRONG = SIMPLE.replace("20 dBm", "40 dBm")
TABLE = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\r\nb,2412,20,3,20\r\n"
FROM_A_TABLE = "device: {name: Radio}\ndistance: 20 cm\ntransmitters_from: tables\\power.csv\n"


def cells_of(word_file):
    return [cell.text for table in docx.Document(word_file).tables for row in table.rows for cell in row.cells]


def test_check_passes_and_fails(windows):
    (windows.folder / "weak.yaml").write_text(SIMPLE, "utf-8-sig", newline="\r\n")  # as Notepad may save it
    (windows.folder / "strong.yaml").write_text(TOO_STRONG)
    weak, strong = windows.run("check", "weak.yaml"), windows.run("check", "strong.yaml")
    assert weak.returncode == 0 and "0.03969" in weak.stdout and "mW/cm²" in weak.stdout, weak.stderr
    assert strong.returncode == 1 and "3.969" in strong.stdout and "Fail" in strong.stdout, strong.stderr


def test_review_records_an_answer_and_keeps_the_line_ends(windows):
    """A note in the workbook names a 19 dBi antenna, with which the router would fail."""
    shutil.copytree(SAMPLES / "tables", windows.folder / "tables")
    unanswered = (SAMPLES / "router-from-workbook.yaml").read_text("utf-8").partition("      answers:")[0]
    case = windows.folder / "router.yaml"
    case.write_text(unanswered, "utf-8", newline="\r\n")
    assert windows.run("check", "router.yaml").returncode == 1

    (question,) = json.loads(windows.run("review", "router.yaml", "--json").stdout)
    assert "19 dBi" in question["text"]
    done = windows.run("review", "router.yaml", "--answer", f"{question['id']}=does-not-apply")
    assert done.returncode == 0, done.stderr

    saved = case.read_bytes()
    assert b"does-not-apply" in saved and saved.count(b"\n") == saved.count(b"\r\n") == saved.count(b"\r")
    assert windows.run("check", "router.yaml").returncode == 0


def test_import_drafts_a_case_that_check_reads(windows):
    (windows.folder / "功率.csv").write_bytes(TABLE.encode())
    done = windows.run("import", "功率.csv", "--rules", "fcc", "-o", "draft.yaml")
    assert done.returncode == 0, done.stderr
    assert "功率.csv" in (windows.folder / "draft.yaml").read_text("utf-8")
    assert "0.03969" in windows.run("check", "draft.yaml").stdout


def test_the_word_file_is_valid_and_has_the_figure_and_the_logo(windows):
    Image.new("RGB", (300, 70), "navy").save(windows.folder / "logo.png")
    (windows.folder / "a.yaml").write_text(SIMPLE + "lab: {name: 实验室, logo: logo.png}\n", "utf-8")
    done = windows.run("build", "a.yaml", "--format", "docx")
    assert done.returncode == 0, done.stderr

    report = windows.folder / "output/a.docx"
    assert OpenXmlValidator().validate(report).errors == []
    assert "0.03969" in cells_of(report)
    word = docx.Document(report)
    assert word.core_properties.author == "实验室"
    sizes = [(part.image.px_width, part.image.px_height) for part in word.part.package.image_parts]
    assert (300, 70) in sizes


def test_a_parallel_build_gives_each_case_its_own_report_and_is_not_repeated(windows):
    for name, text in (("weak", SIMPLE), ("strong", TOO_STRONG), ("bad", SIMPLE.replace("20 dBm", "20 apples"))):
        (windows.folder / f"{name}.yaml").write_text(text)
    command = ["build", ".", "-j", "2", "--format", "docx,html"]
    done = windows.run(*command)
    assert done.returncode == 2 and "apples" in done.stderr and "Traceback" not in done.stderr, done.stderr

    output = windows.folder / "output"
    for name, verdict, figure in (("weak", "pass", "0.03969"), ("strong", "fail", "3.969")):
        assert json.loads((output / f"{name}.json").read_bytes())["verdict"] == verdict
        assert figure in cells_of(output / f"{name}.docx")
        assert figure in (output / f"{name}.html").read_text("utf-8")
    assert not (output / "bad.docx").exists()

    written = (output / "weak.docx").stat().st_mtime_ns
    assert windows.run(*command).returncode == 2
    assert (output / "weak.docx").stat().st_mtime_ns == written


def test_a_report_that_is_open_in_another_program_is_named(windows):
    """Windows does not replace a file that Word has open."""
    (windows.folder / "a.yaml").write_text(TOO_STRONG)
    (windows.folder / "output").mkdir()
    (windows.folder / "output/a.docx").write_bytes(b"An earlier report")
    with windows.start("-c", "file = open('output/a.docx'); print('open', flush=True); input()") as word:
        assert word.stdout.readline() == "open\n"
        done = windows.run("build", "a.yaml", "--format", "docx")
        word.communicate("\n")
    assert done.returncode == 3 and "a.docx" in done.stderr and "Close it" in done.stderr, done.stderr


def test_without_pango_a_pdf_is_refused_with_the_way_to_get_it(windows):
    (windows.folder / "a.yaml").write_text(SIMPLE)
    done = windows.run("build", "a.yaml")
    assert done.returncode == 3 and "conda env create -f environment.yml" in done.stderr, done.stderr


# conda-forge's names for the libraries that WeasyPrint cannot do without.
LIBRARIES = ["gobject-2.0-0", "pango-1.0-0", "harfbuzz", "fontconfig-1", "pangoft2-1.0-0"]
LOAD_WEASYPRINT = """
import os, sys
from rf_exposure.report.writers.pdf.engine import weasyprint
sys.base_prefix = os.path.abspath("conda")
os.environ["PATH"] += ";" + os.path.abspath("other-program")
weasyprint()
"""


def test_weasyprint_opens_condas_libraries_though_others_are_on_the_path(windows):
    """Copies of zlib stand in for Pango. WeasyPrint opens all of them, and then misses its first function."""
    zlib = Path(windows.environment["WINEPREFIX"]).with_name("python") / "zlib.dll"
    condas, others = windows.folder / "conda/Library/bin", windows.folder / "other-program"
    condas.mkdir(parents=True)
    others.mkdir()
    for name in LIBRARIES:
        shutil.copy(zlib, condas / f"{name}.dll")
        shutil.copy(zlib, others / f"lib{name}.dll")
    last_line = windows.python("-c", LOAD_WEASYPRINT).stderr.splitlines()[-1]
    assert "g_type_init" in last_line and r"conda\Library\bin\gobject-2.0-0.dll" in last_line


@pytest.fixture
def ask(windows, tmp_path):
    """Serves the folder `jobs` on loopback, and gives a function that sends it a request."""
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    command = ["-m", "rf_exposure", "serve", "jobs", "--port", "0", "--no-browser"]
    with windows.start(*command, stderr=subprocess.STDOUT) as server:
        try:
            first_line = server.stdout.readline()
            assert first_line.startswith("The workbench is at http://127.0.0.1:")

            def send(path, **sent):
                body = json.dumps(sent).encode() if sent else None
                headers = {"Content-Type": "application/json"}
                with direct.open(urllib.request.Request(first_line.split()[-1] + path, body, headers)) as answer:
                    return answer.read()

            yield send
        finally:
            windows.end_every_program()


def test_the_workbench_makes_saves_and_reports_a_job(ask, windows):
    table = base64.b64encode(TABLE.encode()).decode()
    made = json.loads(ask("jobs/new", name="radio.yaml", text=FROM_A_TABLE, files={"power.csv": table}))
    job, text = made["job"], made["text"]
    assert (windows.folder / "jobs/radio.files/power.csv").read_bytes() == TABLE.encode()
    assert json.loads(ask("check", job=job, text=text))["verdict"] == "pass"
    assert "0.03969" in cells_of(BytesIO(ask("report", job=job, text=text, format="docx")))

    edited = text.replace("name: Radio", "name: 无线电")
    assert json.loads(ask("jobs/save", job=job, base=text, text=edited))["text"] == edited
    assert (windows.folder / "jobs/radio.yaml").read_bytes() == edited.encode()
    assert len(json.loads(ask("jobs/versions", job=job))["versions"]) == 2
    (line,) = json.loads(ask("jobs"))["jobs"]
    assert (line["device"], line["verdict"]) == ("无线电", "pass")
