"""A plot drawn straight on a matplotlib figure.

Its Axes, with their tick objects, log scales and automatic layout, would cost more time than all the rest of the
drawing. So the scales here are linear, and the caller gives the ticks and the margins.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.transforms import Bbox, BboxTransform

INK, FAINT = "#1a1a1a", "#d9dde2"
_BASE_LINE = "#666666"
_WIDTH_IN = 6.85
_BOTTOM_IN = 0.36
_BAR_THICKNESS = 0.62  # of the distance between rows
_TEXT_LAYER, _LABEL_LAYER = 3, 4  # in the PDF's text, what a plot says comes before the labels of its scales

Point = tuple[float, float]
Segment = tuple[Point, Point]


class Scale(NamedTuple):
    """`start` is at the left or at the bottom. A tick is a position and its label."""

    start: float
    end: float
    ticks: Sequence[tuple[float, str]]
    label: str = ""


def _with_gaps(segments: Sequence[Segment]) -> tuple[list[float], list[float]]:
    xs: list[float] = []
    ys: list[float] = []
    for (x0, y0), (x1, y1) in segments:
        xs += [x0, x1, math.nan]
        ys += [y0, y1, math.nan]
    return xs, ys


class Canvas:
    """Positions are in the units of the scales. A y scale with no label names rows, and has no grid lines."""

    def __init__(self, x: Scale, y: Scale, height_in: float, left_in: float, right_in: float, top_in: float) -> None:
        self.figure = Figure(figsize=(_WIDTH_IN, height_in))
        self.x, self.y = x, y
        self.area_in = Bbox.from_extents(left_in, _BOTTOM_IN, _WIDTH_IN - right_in, height_in - top_in)
        self._to_inches = BboxTransform(Bbox.from_extents(x.start, y.start, x.end, y.end), self.area_in)
        self._to_figure = self._to_inches + self.figure.dpi_scale_trans
        self._draw_grid()
        self._draw_labels()

    def _draw_grid(self) -> None:
        grid = [((x, self.y.start), (x, self.y.end)) for x, _ in self.x.ticks]
        if self.y.label:
            grid += [((self.x.start, y), (self.x.end, y)) for y, _ in self.y.ticks]
        self.segments(grid, FAINT, 0.5, zorder=0)
        self.horizontal(self.y.start, _BASE_LINE, 0.5)

    def _draw_labels(self) -> None:
        area = self.area_in
        for x, text in self.x.ticks:
            x_in, _ = self._to_inches.transform((x, self.y.start))
            self._label(x_in, area.y0 - 0.14, text, ha="center")
        for y, text in self.y.ticks:
            _, y_in = self._to_inches.transform((self.x.start, y))
            self._label(area.x0 - 0.06, y_in - 0.035, text, ha="right")
        self._label(area.x0 + area.width / 2, 0.05, self.x.label, ha="center")
        if self.y.label:
            self._label(0.12, area.y0 + area.height / 2, self.y.label, ha="center", rotation=90, rotation_mode="anchor")

    def _label(self, x_in: float, y_in: float, text: str, **look: Any) -> None:
        self.figure.text(x_in, y_in, text, transform=self.figure.dpi_scale_trans, zorder=_LABEL_LAYER, **look)

    def text(self, x: float, y: float, text: str) -> None:
        self.figure.text(x, y, text, transform=self._to_figure, zorder=_TEXT_LAYER)

    def line(self, xs: Sequence[float], ys: Sequence[float], **look: Any) -> Line2D:
        """A NaN leaves a gap."""
        line = Line2D(xs, ys, transform=self._to_figure, **look)
        self.figure.add_artist(line)
        return line

    def segments(self, segments: Sequence[Segment], colour: str, width: float, zorder: int = 2) -> None:
        """As one line with gaps, since each SVG element costs WeasyPrint time."""
        self.line(*_with_gaps(segments), color=colour, linewidth=width, zorder=zorder, solid_capstyle="butt")

    def dots(self, xs: Sequence[float], ys: Sequence[float], diameter_pt: float) -> None:
        """As very short strokes with round ends, all in one line. Markers would be an SVG element each."""
        length = (self.x.end - self.x.start) / 10_000
        strokes = [((x, y), (x + length, y)) for x, y in zip(xs, ys, strict=True)]
        self.line(*_with_gaps(strokes), color=INK, linewidth=diameter_pt, solid_capstyle="round", snap=False)

    def horizontal(self, y: float, colour: str = INK, width: float = 1) -> None:
        self.segments([((self.x.start, y), (self.x.end, y))], colour, width)

    def vertical(self, x: float) -> None:
        self.segments([((x, self.y.start), (x, self.y.end))], INK, 1)

    def bar(self, row: int, left: float, length: float, **look: Any) -> Rectangle:
        bar = Rectangle((left, row - _BAR_THICKNESS / 2), length, _BAR_THICKNESS, transform=self._to_figure, **look)
        self.figure.add_artist(bar)
        return bar

    def legend_beside(self, lines: Sequence[Line2D], labels: Sequence[str]) -> None:
        legend = self.figure.legend(
            lines,
            labels,
            loc="upper left",
            bbox_to_anchor=(self.area_in.x1 + 0.02 * self.area_in.width, self.area_in.y1),
            bbox_transform=self.figure.dpi_scale_trans,
            borderaxespad=0,
            borderpad=0,
        )
        legend.set_zorder(_TEXT_LAYER)
