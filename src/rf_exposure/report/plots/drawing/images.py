"""Charts as the image files that each format takes."""

import io
import warnings
from collections.abc import Mapping, Sequence
from typing import Any
from xml.etree import ElementTree

import matplotlib
from matplotlib.figure import Figure

from rf_exposure.report.plots.charts import Chart
from rf_exposure.report.plots.drawing.figure import figure_of
from rf_exposure.report.plots.drawing.fonts import families_for

_STYLE = {
    "text.parse_math": False,
    "text.hinting": "no_hinting",  # so that a text is as wide in a picture as on a page
    "svg.hashsalt": "rf-exposure",
    "path.simplify": False,  # or the short strokes of Canvas.dot could be dropped
}
_SVG_TEXT = "{http://www.w3.org/2000/svg}text"


def _settings(families: Sequence[str], target: str) -> dict[Any, Any]:
    """All of them, so that a user's matplotlibrc cannot change a report."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    return {**defaults, **_STYLE, "font.family": families, "svg.fonttype": "none" if target == "pdf" else "path"}


def _png(figure: Figure) -> bytes:
    out = io.BytesIO()
    figure.savefig(out, format="png", dpi=250, metadata={"Software": None})
    return out.getvalue()


def _svg(figure: Figure) -> bytes:
    out = io.BytesIO()
    figure.savefig(out, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return out.getvalue()


def _in_page_fonts(svg: bytes, lab_font_count: int) -> bytes:
    """The families of print.css. WeasyPrint misreads a list of quoted names, which is all that matplotlib writes."""
    families = ["Report Text", "Report Symbols", *(f"Lab Font {index}" for index in range(lab_font_count))]
    root = ElementTree.fromstring(svg)
    for text in root.iter(_SVG_TEXT):
        text.attrib["style"] += f"; font-family: {', '.join(families)}"
    changed: bytes = ElementTree.tostring(root, encoding="utf-8")
    return changed


def _image(figure: Figure, target: str, lab_font_count: int) -> bytes:
    if target == "docx":
        return _png(figure)
    if target == "pdf":
        return _in_page_fonts(_svg(figure), lab_font_count)
    return _svg(figure)


def draw(charts: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    """For a PDF, SVG whose text the page's own fonts set; for HTML, SVG with outlines; for Word, PNG."""
    outlined_text = "" if target == "pdf" else repr(charts)
    with (
        families_for(outlined_text, lab_fonts) as families,
        matplotlib.rc_context(_settings(families, target)),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")  # in a PDF the page's fonts set the text
        return {key: _image(figure_of(chart), target, len(lab_fonts)) for key, chart in charts.items()}
