"""Short documents that are not appendices: an audit, the validation record, and a record of changes."""

from collections.abc import Sequence

from rf_exposure.model import Lab
from rf_exposure.report.documents import fixed_date, stylesheet
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.layout.numbering import Numbering
from rf_exposure.report.sections.names import long_date
from rf_exposure.report.writers.pdf.writing import write_pdf
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.report.writers.templating import render
from rf_exposure.version import __version__
from rf_exposure.wording.catalogue import built_in


def record_pdf(
    title: str, outcome: str, passed: bool, method: str, grids: Sequence[Grid], lab: Lab, remarks: Sequence[str] = ()
) -> bytes:
    """Sets an outcome and its tables as a PDF to be signed. Each of the `remarks` is a paragraph under the method."""
    templates, date = load_templates(), fixed_date()
    view = {"title": title, "outcome": outcome, "passed": passed, "method": method, "grids": grids, "lab": lab}
    view["remarks"] = remarks
    html = render(
        templates,
        "record.html",
        "pdf",
        {**view, "date": long_date(date, built_in()), "version": __version__, "numbering": Numbering("")},
    )
    return write_pdf((html, {}, {}), stylesheet(templates, "pdf"), date, lab.fonts)
