"""Draws the plots against distance and against frequency. Every curve and point is named where it lies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from matplotlib.figure import Figure

from rf_exposure.report.plots.charts import Curve, Curves, Mark, Points
from rf_exposure.report.plots.drawing.fonts import fitted, width_pt
from rf_exposure.report.plots.drawing.looks import ALARM, BLUE, GRID, LIMIT, LINE_PT, QUIET, RULE, SHADE
from rf_exposure.report.plots.drawing.placing import Box, Room, along
from rf_exposure.report.plots.scales import Scale, log_scale
from rf_exposure.speed.canvas import INK, WIDTH_PT, Canvas, Look, Point

_TOP_PT, _FOOT_PT = 11.0, 21.0
_LEAST_AREA_PT, _PT_PER_LABEL, _MOST_AREA_PT = 56.0, 4.5, 96.0
_HEADROOM_PT = 14.0  # enough for a label over the highest curve
_WIDEST_LABEL_PT = 210.0
_DASHES = ((), (3.5, 1.5), (1.2, 1.5))
_LEADER = Look(4, line=QUIET, width_pt=0.4)
_CURVE = Look(5, line=BLUE, width_pt=1.1)
_DOT_PT, _SAMPLE_PT = 4.8, 13.0
# Where along a curve its name is tried, as shares of its length.
_NAMED_AT = (0.9, 0.8, 0.1, 0.7, 0.2, 0.6, 0.3, 0.5, 0.4, 0.97, 0.03)


class _Line(NamedTuple):
    """The name of one of several starts with a sample of its dashes."""

    curve: Curve
    look: Look
    is_one_of_several: bool


@dataclass(frozen=True)
class _Frame:
    area: Box
    x: Scale
    y: Scale

    def across(self, position: float) -> float:
        return self.area.left + self.x.fraction(position) * (self.area.right - self.area.left)

    def down(self, position: float) -> float:
        return self.area.bottom - self.y.fraction(position) * (self.area.bottom - self.area.top)

    def at(self, x: float, y: float) -> Point:
        return self.across(math.log10(x)), self.down(math.log10(y))

    def pieces(self, points: Points) -> list[list[Point]]:
        """The stretches of a curve between its gaps."""
        runs = groupby(points, key=lambda point: point[1] > 0)
        return [[self.at(x, y) for x, y in run] for has_values, run in runs if has_values]


def _frame(chart: Curves) -> _Frame:
    lines = [*chart.limits, *chart.curves]
    points = [point for curve in lines for point in curve.points if not math.isnan(point[1])]
    points += [(x, mark.y) for mark in chart.marks for x in (mark.low, mark.high)]
    height = min(_LEAST_AREA_PT + _PT_PER_LABEL * (len(lines) + len(chart.marks)), _MOST_AREA_PT)
    y = log_scale([y for _, y in points], int(height // 14), room=_HEADROOM_PT / (height - 2 * _HEADROOM_PT))
    left = max((width_pt(text) for _, text in y.ticks), default=0) + 5
    area = Box(left, _TOP_PT, WIDTH_PT - 0.5, _TOP_PT + height)
    return _Frame(area, log_scale([x for x, _ in points], 11), y)


def _draw_axes(canvas: Canvas, frame: _Frame, chart: Curves) -> None:
    """The name of the y axis lies level above it, where it fits however low the plot is."""
    area = frame.area
    foot = area.bottom + 7
    canvas.text((0.5, _TOP_PT / 2 - 1), chart.y_label, colour=QUIET)
    canvas.text(((area.left + area.right) / 2, foot + LINE_PT), chart.x_label, "center", QUIET)
    for position, text in frame.x.ticks:
        x = frame.across(position)
        canvas.line([(x, area.top), (x, area.bottom)], GRID)
        half = width_pt(text) / 2
        if half < x < WIDTH_PT - half:
            canvas.text((x, foot), text, "center", QUIET)
    for position, text in frame.y.ticks:
        y = frame.down(position)
        canvas.line([(area.left, y), (area.right, y)], GRID)
        if area.top + 2 < y < area.bottom - 2:  # in a corner it would touch the other axis's words
            canvas.text((area.left - 3, y), text, "right", QUIET)
    canvas.box(*area, RULE)


def _draw_shade(canvas: Canvas, frame: _Frame, chart: Curves) -> None:
    """Above the lowest limit. All of them were sampled at the same points."""
    lowest = []
    for points in zip(*(curve.points for curve in chart.limits), strict=True):
        lowest.append((points[0][0], min((y for _, y in points if y > 0), default=math.nan)))
    top = frame.area.top
    for piece in frame.pieces(lowest):
        canvas.shape([(piece[0][0], top), *piece, (piece[-1][0], top)], SHADE)


def _draw_curve(canvas: Canvas, room: Room, frame: _Frame, number: int, line: _Line) -> list[Point]:
    """Gives the points by which its name may stand."""
    anchors = []
    for piece in sorted(frame.pieces(line.curve.points), key=lambda piece: piece[0][0] - piece[-1][0]):
        canvas.line(piece, line.look)
        room.add_curve(number, piece)
        points = along(piece)
        anchors += [points[int(share * len(points))] for share in _NAMED_AT]
    return anchors


def _draw_mark(canvas: Canvas, room: Room, frame: _Frame, mark: Mark) -> list[Point]:
    """A dot in the middle of a line over its span. Gives the points by which its name may stand."""
    start, end = frame.at(mark.low, mark.y), frame.at(mark.high, mark.y)
    middle = ((start[0] + end[0]) / 2, start[1])
    colour = ALARM if mark.exceeds else BLUE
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
    colour = ALARM if mark.exceeds else INK
    canvas.text((box.left + 1, (box.top + box.bottom) / 2), text, colour=colour, bold=mark.exceeds)
    if leader is not None:
        canvas.line(leader, _LEADER)


def _name_curve(canvas: Canvas, room: Room, number: int, line: _Line, anchors: Sequence[Point]) -> None:
    text = fitted(line.curve.label, _WIDEST_LABEL_PT, bold=True)
    sample_pt = _SAMPLE_PT + 3 if line.is_one_of_several else 0
    box, leader = room.place(sample_pt + width_pt(text, bold=True) + 2, anchors, number)
    y = (box.top + box.bottom) / 2
    if line.is_one_of_several:
        canvas.line([(box.left + 1, y), (box.left + 1 + _SAMPLE_PT, y)], line.look)
    canvas.text((box.left + 1 + sample_pt, y), text, colour=line.look.line, bold=True)
    if leader is not None:
        canvas.line(leader, _LEADER)


def _lines(curves: Sequence[Curve], look: Look) -> list[_Line]:
    return [_Line(curve, look._replace(dashes=_DASHES[index]), len(curves) > 1) for index, curve in enumerate(curves)]


def draw_curves(chart: Curves) -> Figure:
    frame = _frame(chart)
    canvas = Canvas(frame.area.bottom + _FOOT_PT)
    room = Room(frame.area)
    _draw_shade(canvas, frame, chart)
    lines = [*_lines(chart.curves, _CURVE), *_lines(chart.limits, LIMIT)]
    on_lines = [_draw_curve(canvas, room, frame, number, line) for number, line in enumerate(lines)]
    on_marks = [_draw_mark(canvas, room, frame, mark) for mark in chart.marks]

    # A mark's name has few places to go, so it chooses first.
    for mark, anchors in zip(chart.marks, on_marks, strict=True):
        _name_mark(canvas, room, mark, anchors)
    for number, (line, anchors) in enumerate(zip(lines, on_lines, strict=True)):
        if anchors:
            _name_curve(canvas, room, number, line, anchors)
    _draw_axes(canvas, frame, chart)
    return canvas.finished()
