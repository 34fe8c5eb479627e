"""Draws the plots against distance and against frequency. Every curve and point is named where it lies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from rf_exposure.report.plots.charts import Curve, Curves, Mark, Points
from rf_exposure.report.plots.drawing.canvas import INK, WIDTH_PT, Canvas, Look, Point
from rf_exposure.report.plots.drawing.fonts import fitted, width_pt
from rf_exposure.report.plots.drawing.looks import ALARM, BLUE, GRID, LIMIT, LINE_PT, QUIET, RULE, SHADE
from rf_exposure.report.plots.drawing.placing import Box, Room, along
from rf_exposure.report.plots.scales import Scale, log_scale
from rf_exposure.rules.spectrum.ranges import without

_TOP_PT, _FOOT_PT = 11.0, 21.0
_LEAST_AREA_PT, _PT_PER_LABEL, _MOST_AREA_PT = 70.0, 6.0, 120.0
_HEADROOM_PT = 14.0  # enough for a label over the highest curve
_WIDEST_LABEL_PT = 280.0
_DASHES = ((), (3.5, 1.5), (1.2, 1.5))
_LEADER = Look(4, line=QUIET, width_pt=0.4)
_CURVE = Look(5, line=BLUE, width_pt=1.1)
_DOT_PT, _SAMPLE_PT = 4.8, 13.0
# Where along a curve its name is tried, as shares of its length.
_NAMED_AT = (0.9, 0.8, 0.1, 0.7, 0.2, 0.6, 0.3, 0.5, 0.4, 0.97, 0.03)


class _Line(NamedTuple):
    """A curve and its look. The name of one of several starts with a sample of its dashes."""

    curve: Curve
    look: Look
    is_one_of_several: bool


@dataclass(frozen=True)
class _Frame:
    area: Box
    x: Scale
    y: Scale

    def across(self, position: float) -> float:
        """Gives the x on the canvas of a position on the x scale."""
        return self.area.left + self.x.fraction(position) * (self.area.right - self.area.left)

    def down(self, position: float) -> float:
        """Gives the y on the canvas of a position on the y scale."""
        return self.area.bottom - self.y.fraction(position) * (self.area.bottom - self.area.top)

    def at(self, x: float, y: float) -> Point:
        """Gives the point on the canvas for two values."""
        return self.across(math.log10(x)), self.down(math.log10(y))

    def pieces(self, points: Points) -> list[list[Point]]:
        """Gives the stretches of a curve between its gaps, as points on the canvas."""
        pieces = []
        for has_values, run in groupby(points, key=lambda point: point[1] > 0):
            if has_values:
                piece = []
                for x, y in run:
                    piece.append(self.at(x, y))
                pieces.append(piece)
        return pieces


def _frame(chart: Curves) -> _Frame:
    lines = [*chart.limits, *chart.curves]
    xs, ys = [], []
    for curve in lines:
        for x, y in curve.points:
            if not math.isnan(y):
                xs.append(x)
                ys.append(y)
    for mark in chart.marks:
        xs += [mark.low, mark.high]
        ys.append(mark.y)
    height = min(_LEAST_AREA_PT + _PT_PER_LABEL * (len(lines) + len(chart.marks)), _MOST_AREA_PT)
    y_scale = log_scale(ys, int(height // 14), room=_HEADROOM_PT / (height - 2 * _HEADROOM_PT))
    left = max((width_pt(text) for _, text in y_scale.ticks), default=0) + 5
    area = Box(left, _TOP_PT, WIDTH_PT - 0.5, _TOP_PT + height)
    return _Frame(area, log_scale(xs, 11), y_scale)


def _draw_grid_line(canvas: Canvas, start: Point, end: Point, labels: Sequence[Box]) -> None:
    """Draws from left to right, or from top to bottom, with a gap wherever it would run through a label."""
    (left, top), (right, bottom) = start, end
    gaps = []
    if left == right:
        for box in labels:
            if box.left - 1 < left < box.right + 1:
                gaps.append((box.top, box.bottom))
        for low, high in without([(top, bottom)], gaps):
            canvas.line([(left, low), (left, high)], GRID)
    else:
        for box in labels:
            if box.top < top < box.bottom:
                gaps.append((box.left - 1, box.right + 1))
        for low, high in without([(left, right)], gaps):
            canvas.line([(low, top), (high, top)], GRID)


def _draw_axes(canvas: Canvas, frame: _Frame, chart: Curves, labels: Sequence[Box]) -> None:
    """Draws the frame, the grid and their words. The name of the y axis lies level above it, where it fits."""
    area = frame.area
    foot = area.bottom + 7
    canvas.text((0.5, _TOP_PT / 2 - 1), chart.y_label, colour=QUIET)
    canvas.text(((area.left + area.right) / 2, foot + LINE_PT), chart.x_label, "center", QUIET)
    for position, text in frame.x.ticks:
        x = frame.across(position)
        _draw_grid_line(canvas, (x, area.top), (x, area.bottom), labels)
        half = width_pt(text) / 2
        if half < x < WIDTH_PT - half:
            canvas.text((x, foot), text, "center", QUIET)
    for position, text in frame.y.ticks:
        y = frame.down(position)
        _draw_grid_line(canvas, (area.left, y), (area.right, y), labels)
        if area.top + 2 < y < area.bottom - 2:  # in a corner it would touch the other axis's words
            canvas.text((area.left - 3, y), text, "right", QUIET)
    canvas.box(*area, RULE)


def _draw_shade(canvas: Canvas, frame: _Frame, chart: Curves) -> None:
    """Shades all above the lowest limit. The limits were sampled at the same points."""
    lowest = []
    for points in zip(*(curve.points for curve in chart.limits), strict=True):
        levels = []
        for _, y in points:
            if y > 0:
                levels.append(y)
        lowest.append((points[0][0], min(levels, default=math.nan)))
    top = frame.area.top
    for piece in frame.pieces(lowest):
        canvas.shape([(piece[0][0], top), *piece, (piece[-1][0], top)], SHADE)


def _draw_curve(canvas: Canvas, room: Room, frame: _Frame, number: int, line: _Line) -> list[Point]:
    """Draws a curve, and gives the points by which its name may stand."""
    anchors = []
    for piece in sorted(frame.pieces(line.curve.points), key=lambda piece: piece[0][0] - piece[-1][0]):
        canvas.line(piece, line.look)
        room.add_curve(number, piece)
        points = along(piece)
        for share in _NAMED_AT:
            anchors.append(points[int(share * len(points))])
    return anchors


def _draw_mark(canvas: Canvas, room: Room, frame: _Frame, mark: Mark) -> list[Point]:
    """Draws a dot in the middle of a line over its span, and gives the points by which its name may stand."""
    start, end = frame.at(mark.low, mark.y), frame.at(mark.high, mark.y)
    middle = ((start[0] + end[0]) / 2, start[1])
    colour = BLUE
    if mark.exceeds:
        colour = ALARM
    canvas.dot(middle, Look(8, line=colour, width_pt=_DOT_PT))
    if mark.hollow:
        canvas.dot(middle, Look(9, line="white", width_pt=_DOT_PT - 1.8))
    room.add_dot(middle)
    if end[0] - start[0] < _DOT_PT:
        return [middle]
    canvas.line([start, end], Look(7, line=colour, width_pt=1.6))
    room.add_line([start, end])
    return [middle, end, start]


def _name_mark(canvas: Canvas, room: Room, mark: Mark, anchors: Sequence[Point]) -> None:
    text = fitted(mark.label, _WIDEST_LABEL_PT, mark.exceeds)
    box, leader = room.place(width_pt(text, mark.exceeds) + 2, anchors)
    colour = INK
    if mark.exceeds:
        colour = ALARM
    canvas.text((box.left + 1, (box.top + box.bottom) / 2), text, colour=colour, bold=mark.exceeds)
    if leader is not None:
        canvas.line(leader, _LEADER)


def _name_curve(canvas: Canvas, room: Room, number: int, line: _Line, anchors: Sequence[Point]) -> None:
    text = fitted(line.curve.label, _WIDEST_LABEL_PT, bold=True)
    sample_pt = 0.0
    if line.is_one_of_several:
        sample_pt = _SAMPLE_PT + 3
    box, leader = room.place(sample_pt + width_pt(text, bold=True) + 2, anchors, number)
    y = (box.top + box.bottom) / 2
    if line.is_one_of_several:
        canvas.line([(box.left + 1, y), (box.left + 1 + _SAMPLE_PT, y)], line.look)
    canvas.text((box.left + 1 + sample_pt, y), text, colour=line.look.line, bold=True)
    if leader is not None:
        canvas.line(leader, _LEADER)


def _lines(curves: Sequence[Curve], look: Look) -> list[_Line]:
    lines = []
    for index, curve in enumerate(curves):
        lines.append(_Line(curve, look._replace(dashes=_DASHES[index]), len(curves) > 1))
    return lines


def draw_curves(chart: Curves) -> Canvas:
    """Draws a plot of curves and marks."""
    frame = _frame(chart)
    canvas = Canvas(frame.area.bottom + _FOOT_PT)
    room = Room(frame.area)
    _draw_shade(canvas, frame, chart)
    lines = [*_lines(chart.curves, _CURVE), *_lines(chart.limits, LIMIT)]
    on_lines = []
    for number, line in enumerate(lines):
        on_lines.append(_draw_curve(canvas, room, frame, number, line))
    on_marks = []
    for mark in chart.marks:
        on_marks.append(_draw_mark(canvas, room, frame, mark))

    # A mark's name has few places to go, so it chooses first.
    for mark, anchors in zip(chart.marks, on_marks, strict=True):
        _name_mark(canvas, room, mark, anchors)
    for number, (line, anchors) in enumerate(zip(lines, on_lines, strict=True)):
        if anchors:
            _name_curve(canvas, room, number, line, anchors)
    _draw_axes(canvas, frame, chart, room.labels)
    return canvas
