"""Short ways to make a case, and to read what comes of it."""

import io
import json
import re
from pathlib import Path

import openpyxl
from pypdf import PdfReader

from rf_exposure import evaluate
from rf_exposure.case.loader import load_text
from rf_exposure.report.view import document_of
from rf_exposure.wording.catalogue import Wording

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "sample_inputs"
SPHERE_CM2 = 5026.548  # 4π(20 cm)²
SIMPLE = """\
device: {name: Radio}
distance: 20 cm
transmitters:
  - {name: A, frequency: 2412 MHz, power: 20 dBm, tune_up: 0 dB, gain: 3 dBi}
"""
PASS, FAIL, EVALUATE = "pass", "fail", "evaluation-required"


def case_text(rules, *transmitters, **settings):
    """Transmitters with no name are called A, B, C."""
    named = [{"name": "ABCDEF"[index], **one} for index, one in enumerate(transmitters)]
    case = {"device": {"name": "Radio"}, "rules": rules.split(), **settings, "transmitters": named}
    return json.dumps(case, indent=1, ensure_ascii=False)


def document(found):
    """What the templates are given to print."""
    return document_of(found, None, Wording({}))


def results(rules, *transmitters, **settings):
    return evaluate(load_text(case_text(rules, *transmitters, **settings)))


def assessment(rules, *transmitters, **settings):
    return results(rules, *transmitters, **settings).to_dict()["assessments"][0]


def row(rule, **fields):
    return assessment(rule, {}, **fields)["rows"][0]


def radio(frequency, power, gain="0 dBi", distance="20 cm", **more):
    return {"frequency": frequency, "power": power, "gain": gain, "distance": distance, **more}


def codes(found):
    return {finding.code for finding in found.findings}


def squeezed(text):
    return re.sub(r"\s+", " ", text)


def pdf_text(pdf):
    reader = PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
    return squeezed(" ".join(page.extract_text() for page in reader.pages))


def workbook(**sheets):
    """The bytes of an xlsx file, from the rows of each sheet."""
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for cells in rows:
            sheet.append(cells)
    book.save(content)
    return content.getvalue()
