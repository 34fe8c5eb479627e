"""Paints a plot as a PNG, for Word, with matplotlib's renderer."""

import io
from collections.abc import Sequence
from typing import Any

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from rf_exposure.report.plots.drawing.canvas import WIDTH_PT, Canvas, Look, Shape
from rf_exposure.report.plots.drawing.outlines import PT_PER_UNIT, Lettering

_DPI = 250
_PIXELS_PER_PT = _DPI / 72


def _path_of(shapes: Sequence[Shape]) -> Path:
    paths = []
    for shape in shapes:
        if shape.closed:
            paths.append(Path([*shape.points, shape.points[0]], closed=True))
        else:
            paths.append(Path(shape.points))
    return Path.make_compound_path(*paths)


def _paint(renderer: Any, path: Path, to_pixels: Affine2D, look: Look) -> None:
    pen = renderer.new_gc()
    pen.set_snap(False)
    pen.set_joinstyle("miter")
    pen.set_foreground(to_rgba(look.line), isRGBA=True)
    pen.set_linewidth(look.width_pt)
    if look.dashes:
        pen.set_dashes(0, look.dashes_pt())
    if look.round_ends:
        pen.set_capstyle("round")
    fill = None
    if look.fill != "none":
        fill = to_rgba(look.fill)
    path.should_simplify = False  # or the short strokes of Canvas.dot could be dropped
    renderer.draw_path(pen, path, to_pixels, fill)


def png(canvas: Canvas, lab_fonts: Sequence[bytes]) -> bytes:
    """Paints the shapes on a white ground, and then the texts."""
    size = (int(WIDTH_PT * _PIXELS_PER_PT), int(canvas.height_pt * _PIXELS_PER_PT))
    renderer: Any = RendererAgg(*size, _DPI)  # type: ignore[no-untyped-call]
    to_pixels = Affine2D().translate(0, -canvas.height_pt).scale(_PIXELS_PER_PT, -_PIXELS_PER_PT)
    _paint(renderer, Path.unit_rectangle().deepcopy(), Affine2D().scale(*size), Look(0, fill="white"))
    for look, shapes in canvas.layers():
        _paint(renderer, _path_of(shapes), to_pixels, look)
    lettering = Lettering(canvas, lab_fonts)
    for text in canvas.texts:
        for letter in lettering.letters(text):
            to_canvas = Affine2D().scale(PT_PER_UNIT, -PT_PER_UNIT).translate(letter.x, letter.baseline)
            placed = letter.outline.transformed(to_canvas)
            _paint(renderer, placed, to_pixels, Look(0, fill=text.colour))
    out = io.BytesIO()
    Image.frombytes("RGBA", size, bytes(renderer.buffer_rgba())).save(out, "PNG", dpi=(_DPI, _DPI))
    return out.getvalue()
