"""An example report under the lab's profile: for a picture of its first page, and to try a change before it is kept."""

import io
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

from rf_exposure.case.loader import load_text
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import Finding, InputError
from rf_exposure.model import Lab
from rf_exposure.model.settings import unsigned
from rf_exposure.report.documents import documents
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.web.rendering import data_url
from rf_exposure.web.work import Setup

_CASE = """\
report: {number: EXAMPLE-1}
device: {name: Example radio, model: EX-1, manufacturer: Example Devices Ltd}
rules: [fcc]
distance: 20 cm
transmitters:
  - {name: WLAN, frequency: 2412-2462 MHz, power: 20 dBm, tune_up: 1 dB, gain: 3 dBi}
"""
_PIXELS_PER_POINT = 1.5


def _report(lab: Lab, setup: Setup, file_format: str, notes: Sequence[str] = ()) -> bytes:
    case = load_text(_CASE)
    case = replace(case, lab=lab, report=replace(case.report, notes=tuple(notes)))
    return documents(evaluate(case), [file_format], load_templates(setup.templates))[file_format]


def faults_in_print(lab: Lab, setup: Setup, file_format: str, texts: Sequence[str]) -> list[Finding]:
    """Finds what would stop a report that prints these texts too, such as a character that no font has."""
    try:
        _report(lab, setup, file_format, texts)
    except InputError as error:
        return list(error.errors)
    return []


def first_page(lab: Lab, setup: Setup) -> str:
    """Gives a picture of the first page, as an address that holds it. It bears no signature."""
    import pypdfium2

    lab = replace(lab, signatories=unsigned(lab.signatories))
    picture = io.BytesIO()
    with closing(pypdfium2.PdfDocument(_report(lab, setup, "pdf"))) as pdf:
        pdf[0].render(scale=_PIXELS_PER_POINT).to_pil().save(picture, "PNG", compress_level=1)
    return data_url("image/png", picture.getvalue())
