"""A plot drawn straight on a matplotlib figure.

Its Axes, with their tick objects, log scales and automatic layout, would cost more time than all the rest of the
drawing. So the caller places everything, and shapes that look alike become one path, since each SVG element costs
WeasyPrint time.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

WIDTH_PT = 493.0
TEXT_PT = 7.5
INK = "#1a1a1a"
_PT_PER_INCH = 72
_MIDDLE_TO_BASELINE = 0.33  # of the size of the type
_TEXT_LAYER = 100

Point = tuple[float, float]
Align = Literal["left", "center", "right"]


class Look(NamedTuple):
    """A higher layer covers a lower one. `dashes` are lengths of ink and of gap, in widths of the line."""

    layer: int
    fill: str = "none"
    line: str = "none"
    width_pt: float = 0
    dashes: tuple[float, ...] = ()
    round_ends: bool = False


class Canvas:
    """Positions are in points, from the top left corner."""

    def __init__(self, height_pt: float) -> None:
        self._figure = Figure(figsize=(WIDTH_PT / _PT_PER_INCH, height_pt / _PT_PER_INCH))
        to_inches = Affine2D().translate(0, -height_pt).scale(1 / _PT_PER_INCH, -1 / _PT_PER_INCH)
        self._to_figure = to_inches + self._figure.dpi_scale_trans
        self._paths: dict[Look, list[Path]] = {}

    def text(
        self,
        at: Point,
        text: str,
        align: Align = "left",
        colour: str = INK,
        bold: bool = False,
    ) -> None:
        """`at` is level with the middle of its capitals."""
        x, y = at
        self._figure.text(
            x,
            y + _MIDDLE_TO_BASELINE * TEXT_PT,
            text,
            transform=self._to_figure,
            zorder=_TEXT_LAYER,
            ha=align,
            color=colour,
            size=TEXT_PT,
            weight=600 if bold else 400,
        )

    def line(self, points: Sequence[Point], look: Look) -> None:
        self._paths.setdefault(look, []).append(Path(points))

    def shape(self, corners: Sequence[Point], look: Look) -> None:
        self._paths.setdefault(look, []).append(Path([*corners, corners[0]], closed=True))

    def box(self, left: float, top: float, right: float, bottom: float, look: Look) -> None:
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], look)

    def dot(self, at: Point, look: Look) -> None:
        """As a very short stroke with round ends. A marker would be an SVG element of its own."""
        x, y = at
        self.line([(x, y), (x + 0.02, y)], look._replace(round_ends=True))

    def finished(self) -> Figure:
        for look, paths in self._paths.items():
            patch = PathPatch(
                Path.make_compound_path(*paths),
                transform=self._to_figure,
                zorder=look.layer,
                facecolor=look.fill,
                edgecolor=look.line,
                linewidth=look.width_pt,
                linestyle=(0, look.dashes) if look.dashes else "solid",
                capstyle="round" if look.round_ends else "butt",
                snap=False,
            )
            self._figure.add_artist(patch)
        self._paths.clear()
        return self._figure
