"""Writes a plot as SVG. Shapes that look alike become one path, since each element costs WeasyPrint time."""

from collections.abc import Sequence
from html import escape

from rf_exposure.report.plots.drawing.canvas import TEXT_PT, WIDTH_PT, Canvas, Look, Shape

_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def number(value: float) -> str:
    """Writes a coordinate to six decimals, without the zeros at its end."""
    return f"{value:.6f}".rstrip("0").rstrip(".")


def _path(look: Look, shapes: Sequence[Shape]) -> str:
    steps = []
    for shape in shapes:
        command = "M"
        for x, y in shape.points:
            steps.append(f"{command} {number(x)} {number(y)}")
            command = "L"
        if shape.closed:
            steps.append("z")
    paint = f'fill="{look.fill}"'
    if look.line != "none":
        paint += f' stroke="{look.line}" stroke-width="{number(look.width_pt)}"'
    if look.dashes:
        paint += f' stroke-dasharray="{",".join(map(number, look.dashes_pt()))}"'
    if look.round_ends:
        paint += ' stroke-linecap="round"'
    return f'<path d="{" ".join(steps)}" {paint}/>'


def svg_with(canvas: Canvas, lettering: Sequence[str]) -> bytes:
    """Writes the shapes on a white ground, and over them `lettering`, which is the SVG elements for the texts."""
    width, height = number(WIDTH_PT), number(canvas.height_pt)
    size = f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}"'
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}>',
        f'<path d="M 0 {height} L {width} {height} L {width} 0 L 0 0 z" fill="white"/>',
    ]
    for look, shapes in canvas.layers():
        lines.append(_path(look, shapes))
    return "\n".join([*lines, *lettering, "</svg>"]).encode()


def svg_in_page_fonts(canvas: Canvas, lab_font_count: int) -> bytes:
    """Writes a plot for a PDF, whose own fonts set the texts. The families are those of print.css."""
    families = "Report Text, Report Symbols"  # WeasyPrint misreads a list of quoted names
    for index in range(lab_font_count):
        families += f", Lab Font {index}"
    elements = []
    for text in canvas.texts:
        place = f'x="{number(text.x)}" y="{number(text.baseline)}" text-anchor="{_ANCHORS[text.align]}"'
        font = f'font-family="{families}" font-size="{TEXT_PT}"'
        if text.bold:
            font += ' font-weight="600"'
        elements.append(f'<text {place} {font} fill="{text.colour}">{escape(text.words, quote=False)}</text>')
    return svg_with(canvas, elements)
