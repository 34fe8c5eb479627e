"""Draws charts as the image files that each format takes. Only HTML and Word load matplotlib."""

from collections.abc import Mapping, Sequence

from rf_exposure.report.plots.charts import Bars, Chart, Stacks
from rf_exposure.report.plots.drawing.canvas import Canvas
from rf_exposure.report.plots.drawing.curves import draw_curves
from rf_exposure.report.plots.drawing.rows import draw_bars, draw_stacks
from rf_exposure.report.plots.drawing.svg import svg_in_page_fonts


def canvas_of(chart: Chart) -> Canvas:
    """Places every shape and text of a chart."""
    if isinstance(chart, Bars):
        return draw_bars(chart)
    if isinstance(chart, Stacks):
        return draw_stacks(chart)
    return draw_curves(chart)


def _image(canvas: Canvas, target: str, lab_fonts: Sequence[bytes]) -> bytes:
    if target == "pdf":
        return svg_in_page_fonts(canvas, len(lab_fonts))
    if target == "docx":
        from rf_exposure.report.plots.drawing.png import png

        return png(canvas, lab_fonts)
    from rf_exposure.report.plots.drawing.outlines import svg_with_outlines

    return svg_with_outlines(canvas, lab_fonts)


def draw(charts: Mapping[str, Chart], target: str, lab_fonts: Sequence[bytes]) -> dict[str, bytes]:
    """Draws each chart: for a PDF as SVG with text, for HTML as SVG with outlines, and for Word as PNG."""
    images = {}
    for key, chart in charts.items():
        images[key] = _image(canvas_of(chart), target, lab_fonts)
    return images
