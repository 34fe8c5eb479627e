"""The lines that are ruled on a page, however they were drawn. Shading is not among them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rf_exposure.reading.files.pdf.text import Mark, lightness

NEAR = 3.0  # points: lines that are closer than this meet, or are one
_THICKEST = 3.2


@dataclass(frozen=True)
class Rule:
    """A straight line on a page, which is horizontal if it is `level`, and otherwise vertical.

    `at` is its position across its direction, and it runs from `start` to `end` along that.
    """

    level: bool
    at: float
    start: float
    end: float

    def covers(self, position: float) -> bool:
        """Whether a position along the rule lies between its ends."""
        return self.start <= position <= self.end

    def meets(self, other: "Rule") -> bool:
        """Whether it crosses, or nearly touches, a rule at right angles to it."""
        return self.start - NEAR <= other.at <= self.end + NEAR and other.start - NEAR <= self.at <= other.end + NEAR


def _along(left: float, top: float, right: float, bottom: float) -> Rule:
    if right - left >= bottom - top:
        return Rule(True, (top + bottom) / 2, left, right)
    return Rule(False, (left + right) / 2, top, bottom)


def _box(mark: Mark) -> tuple[float, float, float, float]:
    return mark["x0"], mark["top"], mark["x1"], mark["bottom"]


def _is_thin(mark: Mark) -> bool:
    return bool(min(mark["width"], mark["height"]) <= _THICKEST)


def _sides(mark: Mark) -> Iterator[Rule]:
    left, top, right, bottom = _box(mark)
    yield from (Rule(True, top, left, right), Rule(True, bottom, left, right))
    yield from (Rule(False, left, top, bottom), Rule(False, right, top, bottom))


def _straight_parts(mark: Mark) -> Iterator[Rule]:
    points = list(mark["pts"])
    if mark.get("path") and mark["path"][-1][0] == "h":
        points.append(points[0])
    for (x0, y0), (x1, y1) in pairwise(points):
        if min(abs(x1 - x0), abs(y1 - y0)) < 1:
            yield _along(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _is_shading(sliver: Mark, shades: list[Mark]) -> bool:
    """Whether a thin strip is part of a cell's shading, and so is no rule.

    Word fills the gaps in a cell's shading with thin strips. A strip at the shading's edge is a border.
    """
    colour = sliver["non_stroking_color"]
    if lightness(colour) < 0.2:
        return False
    boxes = [_box(shade) for shade in shades if shade["non_stroking_color"] == colour]
    left, top, right, bottom = _box(sliver)
    x, y = (left + right) / 2, (top + bottom) / 2
    beside = [(x, top - 1), (x, bottom + 1)] if right - left >= bottom - top else [(left - 1, y), (right + 1, y)]
    shaded = [any(x0 <= x <= x1 and y0 <= y <= y1 for x0, y0, x1, y1 in boxes) for x, y in beside]
    is_white = lightness(colour) > 0.98
    return any(shaded) if is_white else all(shaded)


def _borders(one: Mark, other: Mark) -> Iterator[Rule]:
    """The borders that show between two filled rectangles, one just inside the other. Browsers draw them so."""
    gaps = [abs(a - b) for a, b in zip(_box(one), _box(other), strict=True)]
    if one.get("evenodd") and other.get("evenodd") and max(gaps) <= _THICKEST:
        left, top, right, bottom = gaps
        for side, gap in zip(_sides(other), (top, bottom, left, right), strict=True):
            if gap > 0.05:
                yield side


def _drawn(marks: list[Mark]) -> Iterator[Rule]:
    shades = [mark for mark in marks if mark["fill"] and not _is_thin(mark)]
    for one, other in pairwise(shades):
        yield from _borders(one, other)
    for mark in marks:
        is_stroked = mark["stroke"] and lightness(mark["stroking_color"]) < 0.98
        if _is_thin(mark):
            is_white_line = mark["stroke"] and not mark["fill"] and bool(shades)  # as between shaded cells
            if is_stroked or is_white_line or (mark["fill"] and not _is_shading(mark, shades)):
                yield _along(*_box(mark))
        elif is_stroked and mark["object_type"] == "rect":
            yield from _sides(mark)
        elif is_stroked:
            yield from _straight_parts(mark)


def snapped(positions: list[float]) -> dict[float, float]:
    """Maps each position to the lowest of the cluster that it is in, so that nearly equal ones become equal."""
    found = {}
    first = None
    for position in sorted(positions):
        if first is None or position - first > NEAR:
            first = position
        found[position] = first
    return found


def _joined(pieces: list[Rule]) -> Iterator[Rule]:
    places = snapped([piece.at for piece in pieces])
    in_line = defaultdict(list)
    for piece in pieces:
        in_line[places[piece.at]].append(piece)
    for at, row in in_line.items():
        row.sort(key=lambda piece: piece.start)
        level, start, end = row[0].level, row[0].start, row[0].end
        for piece in row[1:]:
            if piece.start > end + NEAR:
                yield Rule(level, at, start, end)
                start = piece.start
            end = max(end, piece.end)
        yield Rule(level, at, start, end)


def rules_of(marks: list[Mark]) -> list[Rule]:
    """Joins the pieces, dashes and double lines that a page draws into whole rules."""
    pieces = list(_drawn(marks))
    level = _joined([piece for piece in pieces if piece.level])
    upright = _joined([piece for piece in pieces if not piece.level])
    return [rule for rule in (*level, *upright) if rule.end - rule.start > 2 * NEAR]


def networks(rules: list[Rule]) -> list[list[Rule]]:
    """Sorts rules into the sets that meet each other. Each may be a table's grid."""
    left = set(rules)
    found = []
    for first in rules:
        if first not in left:
            continue
        left.remove(first)
        network = [first]
        for rule in network:  # it grows as it is walked
            met = [other for other in left if other.level != rule.level and rule.meets(other)]
            left.difference_update(met)
            network += met
        if len(network) > 1:
            found.append(network)
    return found
