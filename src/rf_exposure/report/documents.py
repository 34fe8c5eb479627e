"""Results as the bytes of each format."""

import datetime
import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.model import Image
from rf_exposure.report.layout.numbering import Numbering
from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.choice import charts
from rf_exposure.report.released_names import released_names
from rf_exposure.report.view import Document, document_of
from rf_exposure.report.writers import embedding
from rf_exposure.report.writers.csv_rows import results_csv
from rf_exposure.report.writers.pdf.engine import weasyprint
from rf_exposure.report.writers.pdf.writing import Content, write_pdf
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.speed import spare_core
from rf_exposure.wording.catalogue import Wording


def fixed_date() -> datetime.date | None:
    """From SOURCE_DATE_EPOCH. The clock is never asked."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        cure = "Set it to whole seconds since 1970."
        raise refusal("bad-value", f"SOURCE_DATE_EPOCH is {epoch!r}.", Place(), cure) from None


def _draw(wanted: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    from rf_exposure.report.plots.drawing.images import draw

    return draw(wanted, target, lab_fonts)


def _plot_url(key: str) -> str:
    return f"plot:{key}.svg"


def warm_up() -> None:
    """Loads the libraries now, for a process that will wait and then be wanted quickly."""
    with suppress(MachineError):
        weasyprint()
    _draw({}, "pdf", ())


def stylesheet(templates: Templates, target: str) -> str:
    sources = dict(templates.sources)
    for_target = "print.css" if target == "pdf" else "screen.css"
    return "\n".join(sources[name] for name in ("report.css", for_target, "lab.css"))


def wording_of(results: Results, templates: Templates) -> Wording:
    """The profile's entries come before those of the templates' folder."""
    return Wording({**dict(templates.wording), **results.case.lab.wording})


@dataclass
class _Report:
    """One report, in whichever formats are asked for. What they share is worked out once."""

    results: Results
    templates: Templates

    @cached_property
    def wording(self) -> Wording:
        return wording_of(self.results, self.templates)

    @cached_property
    def date(self) -> datetime.date | None:
        return self.results.case.report.date or fixed_date()

    @cached_property
    def doc(self) -> Document:
        return document_of(self.results, self.date, self.wording)

    @cached_property
    def charts(self) -> dict[str, Chart]:
        return charts(self.results, self.wording.catalogue(), only_summary=self.results.case.report.compact)

    def page(self, target: str, url_of: Callable[[str], str]) -> str:
        from rf_exposure.report.writers.templating import render

        case = self.results.case
        say = self.wording.catalogue()
        names = {
            **released_names(self.doc, self.results, say),
            "doc": self.doc,
            "device": case.device,
            "report": case.report,
            "lab": case.lab,
            "figures": {key: {"caption": chart.caption, "url": url_of(key)} for key, chart in self.charts.items()},
            "numbering": Numbering(self.doc.prefix),
            "css": stylesheet(self.templates, target),
        }
        return render(self.templates, "report.html", target, names, say)

    def page_with_plots_inside(self, target: str) -> str:
        from rf_exposure.report.writers.images import with_plain_images

        drawn = _draw(self.charts, target, self.results.case.lab.fonts)
        media_type = "image/png" if target == "docx" else "image/svg+xml"
        return with_plain_images(self.page(target, lambda key: Image(media_type, drawn[key]).data_url))

    def pdf_content(self, drawn: Callable[[], dict[str, bytes]]) -> Content:
        case = self.results.case
        embed = case.lab.embed if case.report.embed is None else case.report.embed
        html = self.page("pdf", _plot_url)
        plots = {_plot_url(key): svg for key, svg in drawn().items()}
        attachments = embedding.attachments(self.results) if embed else {}
        return html, plots, attachments

    def as_pdf(self) -> bytes:
        css = stylesheet(self.templates, "pdf")
        fonts = self.results.case.lab.fonts
        with spare_core.started(partial(_draw, self.charts, "pdf", fonts)) as drawn:
            return write_pdf(partial(self.pdf_content, drawn), css, self.date, fonts)

    def as_html(self) -> bytes:
        return self.page_with_plots_inside("html").encode()

    def as_docx(self) -> bytes:
        from rf_exposure.report.writers.docx import write_docx

        return write_docx(self.page_with_plots_inside("docx"), self.results.case, self.doc.front)

    def as_csv(self) -> bytes:
        return results_csv(self.results)


def documents(results: Results, formats: Sequence[str], templates: Templates) -> dict[str, bytes]:
    """By format. An error that has no place of its own is laid at the case."""
    report = _Report(results, templates)
    writers = {"csv": report.as_csv, "pdf": report.as_pdf, "html": report.as_html, "docx": report.as_docx}
    try:
        return {name: write() for name, write in writers.items() if name in formats}
    except InputError as error:
        here = Place(results.case.file)
        raise InputError(one if one.place.file else replace(one, place=here) for one in error.errors) from None
