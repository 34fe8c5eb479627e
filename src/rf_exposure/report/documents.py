"""Results as the bytes of each format."""

import datetime
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.model import Image
from rf_exposure.report.writers import embedding
from rf_exposure.report.writers import pdf
from rf_exposure.report.aside import aside
from rf_exposure.report.plots.charts import Chart, charts
from rf_exposure.report.writers.csv_rows import results_csv
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.report.view import Numbering, view_of


def fixed_date() -> datetime.date | None:
    """From SOURCE_DATE_EPOCH. The clock is never asked."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise refusal(
            "bad-value", f"SOURCE_DATE_EPOCH is {epoch!r}.", Place(), "Set it to whole seconds since 1970."
        ) from None


def _draw(wanted: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    from rf_exposure.report.plots.drawing import draw

    return draw(wanted, target, lab_fonts)


def warm_up() -> None:
    """Loads the libraries now, for a process that will wait and then be wanted quickly."""
    with suppress(MachineError):
        pdf.weasyprint()
    _draw({}, "pdf", ())


def stylesheet(templates: Templates, target: str) -> str:
    sources = dict(templates.sources)
    return "\n".join(
        sources[name] for name in ("report.css", "print.css" if target == "pdf" else "screen.css", "lab.css")
    )


def _page(
    view: Mapping[str, Any],
    templates: Templates,
    target: str,
    wanted: Mapping[str, Chart],
    url_of: Callable[[str], str],
) -> str:
    from rf_exposure.report.writers.templating import render

    figures = {key: {"caption": chart.caption, "url": url_of(key)} for key, chart in wanted.items()}
    own = {"figures": figures, "numbering": Numbering(view["prefix"]), "css": stylesheet(templates, target)}
    return render(templates, "report.html", target, {**view, **own})


def _pdf(
    results: Results, view: Callable[[], Mapping[str, Any]], templates: Templates, wanted: Mapping[str, Chart]
) -> bytes:
    case, css = results.case, stylesheet(templates, "pdf")
    embed = case.lab.embed if case.report.embed is None else case.report.embed

    # In a new process, matplotlib loads and draws while WeasyPrint starts.
    cold = not {"matplotlib", "weasyprint"} & sys.modules.keys()
    with aside(lambda: _draw(wanted, "pdf", case.lab.fonts), parallel=cold) as drawn:
        html = _page(view(), templates, "pdf", wanted, "plot:{}.svg".format)
        attachments = embedding.attachments(results) if embed else {}

        def content() -> pdf.Content:
            return html, {f"plot:{key}.svg": svg for key, svg in drawn().items()}, attachments

        return pdf.write_pdf(content, css, case.report.date or fixed_date(), case.lab.fonts)


def _with_plots_inside(view: Mapping[str, Any], templates: Templates, target: str, wanted: Mapping[str, Chart]) -> str:
    drawn, media_type = _draw(wanted, target, view["lab"].fonts), "image/png" if target == "docx" else "image/svg+xml"
    return _page(view, templates, target, wanted, lambda key: Image(media_type, drawn[key]).data_url)


def _documents(results: Results, formats: Sequence[str], templates: Templates) -> dict[str, bytes]:
    made = {"csv": results_csv(results)} if "csv" in formats else {}
    if not set(formats) - {"csv"}:
        return made
    wanted, view = charts(results), cache(lambda: view_of(results, results.case.report.date or fixed_date()))
    if "pdf" in formats:
        made["pdf"] = _pdf(results, view, templates, wanted)
    if "html" in formats:
        made["html"] = _with_plots_inside(view(), templates, "html", wanted).encode()
    if "docx" in formats:
        from rf_exposure.report.writers.docx import write_docx

        made["docx"] = write_docx(_with_plots_inside(view(), templates, "docx", wanted), view())
    return made


def documents(results: Results, formats: Sequence[str], templates: Templates) -> dict[str, bytes]:
    """By format. An error that has no place of its own is laid at the case."""
    try:
        return _documents(results, formats, templates)
    except InputError as error:
        here = Place(results.case.file)
        raise InputError(one if one.place.file else replace(one, place=here) for one in error.errors) from None
