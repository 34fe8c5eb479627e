"""Templates that a lab copied out of the released version still build a true report."""

import html
import re
import shutil

import pytest
import yaml
from promises.stored import CASES, FAILING, PASSING, TEMPLATES
from pypdf import PdfReader

from rf_exposure import build_report

FILES = sorted(path.name for path in TEMPLATES.iterdir())
# These put nothing of their own on the page of an HTML report.
UNSEEN = ("index.html", "macros.html", "print.css", "record.html")
MARK = "the-lab-changed-this"


def squeezed(text):
    return " ".join(text.split())


def text_of(page):
    return squeezed(html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", page, flags=re.S)))


def page_of(case, templates, output):
    return build_report(case, output, "html", templates)[0].read_text("utf-8")


def assert_true_of_the_gateway(text):
    """177.8 mW and 28.18 mW at 25 cm give 0.02264 and 0.003588 mW/cm²; Canada's limit at 2412 MHz is 5.366 W/m²."""
    for said in ("Home gateway", "Pass.", "complies", "0.02264", "0.003588", "0.02623", "5.366", "25 cm"):
        assert said in text
    for said in ("user manual", "entre l’antenne", "The antennas are fixed to the housing.", "Technical manager"):
        assert said in text
    for said in yaml.safe_load((CASES / "lab.yaml").read_text("utf-8"))["wording"].values():
        assert said in text
    assert not re.search(r"\bFail\b|does not comply|\{\{|\{%", text)


def assert_true_of_the_reader(text):
    """6310 mW at 20 cm gives 1.255 mW/cm², against 902/1500."""
    for said in ("Portal reader", "Fail.", "does not comply", "1.255", "0.6013", "2.103", "beside a doorway"):
        assert said in text
    assert not re.search(r"Pass\.|device complies|user manual|\{\{|\{%", text)


def assert_true_reports(templates, output):
    passing, failing = page_of(PASSING, templates, output), page_of(FAILING, templates, output)
    assert_true_of_the_gateway(text_of(passing))
    assert_true_of_the_reader(text_of(failing))
    return passing + failing


def test_the_built_in_templates_print_the_stored_wording(tmp_path):
    assert_true_reports(None, tmp_path)


def test_the_whole_folder_builds_true_reports(tmp_path):
    assert_true_reports(TEMPLATES, tmp_path)


@pytest.mark.parametrize("name", FILES)
def test_one_file_works_among_the_built_in_ones_and_is_used(name, tmp_path):
    mark = f".{MARK} {{ color: black }}" if name.endswith(".css") else f"<p>{MARK}</p>"
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / name).write_text((TEMPLATES / name).read_text("utf-8") + mark, "utf-8")
    pages = assert_true_reports(tmp_path / "own", tmp_path)
    assert name in UNSEEN or MARK in pages


@pytest.mark.parametrize(
    "name", [name for name in FILES if name.endswith(".html") and name not in UNSEEN] + ["macros.html"]
)
def test_one_built_in_file_works_among_the_stored_ones(name, tmp_path):
    shutil.copytree(TEMPLATES, tmp_path / "own", ignore=shutil.ignore_patterns(name))
    assert_true_reports(tmp_path / "own", tmp_path)


def test_the_whole_folder_builds_a_pdf_and_an_index(tmp_path, cli):
    assert cli("build", FAILING, "-o", tmp_path, "--templates", TEMPLATES).code == 1
    report = tmp_path / "too-strong.pdf"
    assert_true_of_the_reader(squeezed(" ".join(page.extract_text() for page in PdfReader(report).pages)))
    assert cli("verify", report).code == 0
    assert "Portal reader fail" in text_of((tmp_path / "index.html").read_text("utf-8"))
