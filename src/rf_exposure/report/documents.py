"""Results as the bytes of each format."""

import datetime
import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from importlib import import_module

from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.model import Image
from rf_exposure.process import LIBRARY_LOCK
from rf_exposure.report.layout.numbering import Numbering
from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.choice import charts
from rf_exposure.report.released_names import released_names
from rf_exposure.report.view import Document, document_of
from rf_exposure.report.writers import embedding, stylesheets
from rf_exposure.report.writers.csv_rows import results_csv
from rf_exposure.report.writers.pdf.writing import load_libraries, write_pdf
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.wording.catalogue import Wording


def fixed_date() -> datetime.date | None:
    """Gives the date that SOURCE_DATE_EPOCH sets, if it is set. The clock is never asked."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        cure = "Set it to whole seconds since 1970."
        raise refusal("bad-value", f"SOURCE_DATE_EPOCH is {epoch!r}.", Place(), cure) from None


def _draw(wanted: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    """Draws the charts. The code for that is loaded only if there are any."""
    if not wanted:
        return {}
    from rf_exposure.report.plots.drawing.images import draw

    return draw(wanted, target, lab_fonts)


def _plot_url(key: str) -> str:
    return f"plot:{key}.svg"


def warm_up() -> None:
    """Loads the libraries now, for a process that will wait and then be wanted quickly."""
    import_module("rf_exposure.report.plots.drawing.images")
    with suppress(MachineError):
        load_libraries()


def stylesheet(templates: Templates, target: str) -> str:
    """Gives the CSS for a target."""
    return stylesheets.joined(dict(templates.sources), target)


def wording_of(results: Results, templates: Templates) -> Wording:
    """Gathers a lab's own wording. The profile's entries come before those of the templates' folder."""
    return Wording({**dict(templates.wording), **results.case.lab.wording})


@dataclass
class _Report:
    """One report, in whichever formats are asked for. What they share is worked out once."""

    results: Results
    templates: Templates

    @cached_property
    def wording(self) -> Wording:
        """The wording, with the lab's changes."""
        return wording_of(self.results, self.templates)

    @cached_property
    def date(self) -> datetime.date | None:
        """The date of the report, if it has one."""
        return self.results.case.report.date or fixed_date()

    @cached_property
    def doc(self) -> Document:
        """The finished texts and tables, for the templates."""
        return document_of(self.results, self.date, self.wording)

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """The plots that the report has, by key."""
        return charts(self.results, self.wording.catalogue())

    def page(self, target: str, url_of: Callable[[str], str]) -> str:
        """Renders the HTML for a target. `url_of` gives the address of a plot, from its key."""
        from rf_exposure.report.writers.templating import render

        case = self.results.case
        say = self.wording.catalogue()
        released = released_names(self.doc, self.results, say)
        figures = {}
        for key, chart in self.charts.items():
            figures[key] = {"caption": chart.caption, "url": url_of(key)}
        names = {
            **released,
            "doc": self.doc,
            "device": case.device,
            "report": case.report,
            "lab": case.lab,
            "figures": figures,
            "numbering": Numbering(self.doc.prefix),
            "css": stylesheet(self.templates, target),
        }
        return render(self.templates, "report.html", target, names, say)

    def page_with_plots_inside(self, target: str, media_type: str) -> str:
        """Renders the HTML with each plot as a data URL."""
        from rf_exposure.report.writers.images import with_plain_images

        drawn = _draw(self.charts, target, self.results.case.lab.fonts)
        return with_plain_images(self.page(target, lambda key: Image(media_type, drawn[key]).data_url))

    def as_pdf(self) -> bytes:
        """Makes the PDF, with the inputs and results inside unless the case or its profile says not to."""
        case = self.results.case
        html = self.page("pdf", _plot_url)
        plots = {}
        for key, svg in _draw(self.charts, "pdf", case.lab.fonts).items():
            plots[_plot_url(key)] = svg
        attachments = {}
        if case.embeds_inputs:
            attachments = embedding.attachments(self.results)
        return write_pdf((html, plots, attachments), stylesheet(self.templates, "pdf"), self.date, case.lab.fonts)

    def as_html(self) -> bytes:
        """Makes a web page that needs no other file."""
        return self.page_with_plots_inside("html", "image/svg+xml").encode()

    def as_docx(self) -> bytes:
        """Makes the Word file."""
        from rf_exposure.report.writers.docx import write_docx

        return write_docx(self.page_with_plots_inside("docx", "image/png"), self.results.case, self.doc.front)

    def as_csv(self) -> bytes:
        """Makes the table of results."""
        return results_csv(self.results)


def _placed_at(case_file: str, error: InputError) -> InputError:
    """Gives the case's file as the place of each error that has none."""
    placed = []
    for finding in error.errors:
        if not finding.place.file:
            finding = replace(finding, place=Place(case_file))
        placed.append(finding)
    return InputError(placed)


def documents(results: Results, formats: Sequence[str], templates: Templates) -> dict[str, bytes]:
    """Makes the report in each format, and gives the bytes by format. Threads take turns here."""
    report = _Report(results, templates)
    writers = {"csv": report.as_csv, "pdf": report.as_pdf, "html": report.as_html, "docx": report.as_docx}
    made = {}
    try:
        with LIBRARY_LOCK:
            for name, write in writers.items():
                if name in formats:
                    made[name] = write()
    except InputError as error:
        raise _placed_at(results.case.file, error) from None
    return made
