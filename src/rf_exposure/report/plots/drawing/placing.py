"""Finds room for the labels of a plot's points and curves."""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rf_exposure.report.plots.drawing.canvas import Point
from rf_exposure.report.plots.drawing.looks import LINE_PT

_SAMPLE_PT = 2.0
_NEAR_PT = 3.5
_FURTHER_PT = (10, 17, 26, 38, 54, 75, 100)
# What each fault of a place costs, in points of distance.
_ACROSS_A_LABEL, _ACROSS_INK, _LEADER_ACROSS_A_DOT, _BESIDE_ANOTHER_DOT = 10_000, 200, 6, 14
_ANCHOR_ON_ANOTHER_CURVE, _BESIDE_ANOTHER_CURVE, _BEYOND_A_CURVE = 150, 14, 25
# To the right, to the left, above, below, and then the corners.
_DIRECTIONS = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


class Box(NamedTuple):
    """A rectangle, in points from the top left corner of the plot."""

    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box") -> bool:
        """Tells whether two labels would touch. Side by side they need 3 pt between them."""
        side_by_side = self.right + 3 <= other.left or other.right + 3 <= self.left
        return not side_by_side and self.top < other.bottom and other.top < self.bottom

    def grown(self, by_pt: float) -> "Box":
        """Gives a box that is larger on every side."""
        return Box(self.left - by_pt, self.top - by_pt, self.right + by_pt, self.bottom + by_pt)

    def holds(self, other: "Box") -> bool:
        """Tells whether the other box lies wholly inside this one."""
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


class Place(NamedTuple):
    """Where a label goes. One that is not next to what it names has a `leader` to it."""

    box: Box
    leader: tuple[Point, Point] | None


def along(points: Sequence[Point]) -> list[Point]:
    """Gives points at short steps along a line."""
    samples = [points[0]]
    for (x0, y0), (x1, y1) in pairwise(points):
        steps = max(1, math.ceil(math.hypot(x1 - x0, y1 - y0) / _SAMPLE_PT))
        for step in range(1, steps + 1):
            samples.append((x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps))
    return samples


def _around(anchor: Point, width_pt: float, distance_pt: float) -> Iterator[Place]:
    x, y = anchor
    for across, down in _DIRECTIONS:
        reach = distance_pt / math.hypot(across, down)
        near_x, near_y = x + across * reach, y + down * reach
        middle_x, middle_y = near_x + across * width_pt / 2, near_y + down * LINE_PT / 2
        box = Box(middle_x - width_pt / 2, middle_y - LINE_PT / 2, middle_x + width_pt / 2, middle_y + LINE_PT / 2)
        leader = None
        if distance_pt > _NEAR_PT:
            leader = (anchor, (near_x, near_y))
        yield Place(box, leader)


def _spot(at: Point) -> Box:
    x, y = at
    return Box(x, y, x, y)


def _count_in(box: Box, points: Sequence[Point]) -> int:
    """Counts the points that lie in a box. They are in order from left to right."""
    first, last = bisect(points, (box.left, 0)), bisect(points, (box.right, 0))
    return sum(box.top < y < box.bottom for _, y in points[first:last])


def _crossed_by(box: Box, curves: Sequence[Sequence[Point]]) -> bool:
    return any(_count_in(box, points) for points in curves)


class Room:
    """The inside of a plot, with all that has been put in it."""

    def __init__(self, area: Box) -> None:
        self._area = area
        self.labels: list[Box] = []
        self._ink: list[Point] = []  # from left to right
        self._dots: list[Point] = []
        self._curves: dict[int, list[Point]] = {}

    def add_curve(self, number: int, points: Sequence[Point]) -> None:
        """Notes a stretch of the curve of that number."""
        self._curves[number] = sorted([*self._curves.get(number, []), *along(points)])
        self.add_line(points)

    def add_line(self, points: Sequence[Point]) -> None:
        """Notes a line that labels should not cross."""
        self._ink = sorted([*self._ink, *along(points)])

    def add_dot(self, at: Point) -> None:
        """Notes the dot of a mark."""
        x, y = at
        self._dots.append(at)
        self.add_line([(x - 2, y), (x, y - 2), (x + 2, y), (x, y + 2)])

    def _cost_of_doubt(self, place: Place, anchor: Point, curve: int | None) -> float:
        """Gives the cost of a place from which the label could be taken to name something else."""
        other_curves = []
        for number, points in self._curves.items():
            if number != curve:
                other_curves.append(points)
        cost = 0
        if curve is not None:
            cost += _ANCHOR_ON_ANOTHER_CURVE * _crossed_by(_spot(anchor).grown(2), other_curves)
        if place.leader is not None:
            return cost
        beside = place.box.grown(3)
        for dot in self._dots:
            if math.dist(dot, anchor) > 0.5 and beside.holds(_spot(dot)):
                cost += _BESIDE_ANOTHER_DOT
        if curve is not None:
            return cost + _BESIDE_ANOTHER_CURVE * _crossed_by(beside, other_curves)
        x, y = anchor
        middle = (place.box.top + place.box.bottom) / 2
        between = Box(x - _SAMPLE_PT, min(y + 1, middle), x + _SAMPLE_PT, max(y - 1, middle))
        return cost + _BEYOND_A_CURVE * _crossed_by(between, other_curves)

    def _cost_of_crossings(self, place: Place) -> float:
        cost = _ACROSS_A_LABEL * sum(map(place.box.overlaps, self.labels))
        crossed = _count_in(place.box.grown(0.8), self._ink)
        if crossed:
            cost += _ACROSS_INK + crossed
        if place.leader is None or cost:
            return cost
        for point in along(place.leader)[2:]:
            cost += _ACROSS_INK * any(label.holds(_spot(point)) for label in self.labels)
            cost += _LEADER_ACROSS_A_DOT * any(math.dist(dot, point) < 3 for dot in self._dots)
        return cost

    def place(self, width_pt: float, anchors: Sequence[Point], curve: int | None = None) -> Place:
        """Takes the nearest free place by any of the anchors, which lie on a mark or on the `curve` of that number."""
        x, y = anchors[0]
        left = max(self._area.left, min(x, self._area.right - width_pt))
        best, least_cost = Place(Box(left, y - LINE_PT, left + width_pt, y), None), math.inf
        for distance_pt in (_NEAR_PT, *_FURTHER_PT):
            if least_cost <= distance_pt:
                break
            for anchor in anchors:
                for place in _around(anchor, width_pt, distance_pt):
                    if least_cost > distance_pt and self._area.holds(place.box):
                        cost = distance_pt + self._cost_of_crossings(place)
                        if cost < least_cost:
                            cost += self._cost_of_doubt(place, anchor, curve)
                        if cost < least_cost:
                            best, least_cost = place, cost
        self.labels.append(best.box)
        if best.leader is not None:
            self.add_line(best.leader)
        return best
