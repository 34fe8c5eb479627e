"""A plot as a list of shapes and texts, each at its place. `svg.py` and `png.py` turn it into an image."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

WIDTH_PT = 493.0
TEXT_PT = 7.5
INK = "#1a1a1a"
_MIDDLE_TO_BASELINE = 0.33  # of the size of the type

Point = tuple[float, float]
Align = Literal["left", "center", "right"]


class Look(NamedTuple):
    """How a shape is painted. A higher layer covers a lower one.

    `dashes` are lengths of ink and of gap, in widths of the line.
    """

    layer: int
    fill: str = "none"
    line: str = "none"
    width_pt: float = 0
    dashes: tuple[float, ...] = ()
    round_ends: bool = False

    def dashes_pt(self) -> list[float]:
        """Gives the lengths of ink and of gap in points."""
        return [length * self.width_pt for length in self.dashes]


class Shape(NamedTuple):
    """A line through points. A closed one returns to its first point."""

    points: Sequence[Point]
    closed: bool


class Text(NamedTuple):
    """One line of text, whose left end, middle or right end is at `x`."""

    x: float
    baseline: float
    words: str
    align: Align
    colour: str
    bold: bool


class Canvas:
    """Collects what a plot shows. Positions are in points, from the top left corner, and texts cover shapes."""

    def __init__(self, height_pt: float) -> None:
        self.height_pt = height_pt
        self.texts: list[Text] = []
        self._shapes: dict[Look, list[Shape]] = {}

    def text(self, at: Point, text: str, align: Align = "left", colour: str = INK, bold: bool = False) -> None:
        """Adds a text. `at` is level with the middle of its capitals."""
        x, y = at
        if text:
            self.texts.append(Text(x, y + _MIDDLE_TO_BASELINE * TEXT_PT, text, align, colour, bold))

    def line(self, points: Sequence[Point], look: Look) -> None:
        """Adds an open line through the points."""
        self._shapes.setdefault(look, []).append(Shape(points, closed=False))

    def shape(self, corners: Sequence[Point], look: Look) -> None:
        """Adds a polygon."""
        self._shapes.setdefault(look, []).append(Shape(corners, closed=True))

    def box(self, left: float, top: float, right: float, bottom: float, look: Look) -> None:
        """Adds a rectangle."""
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], look)

    def dot(self, at: Point, look: Look) -> None:
        """Adds a dot as wide as the look's line. It is a very short stroke with round ends."""
        x, y = at
        self.line([(x, y), (x + 0.02, y)], look._replace(round_ends=True))

    def layers(self) -> list[tuple[Look, list[Shape]]]:
        """Gives each look with all of its shapes, in the order in which they are painted."""
        return sorted(self._shapes.items(), key=lambda pair: pair[0].layer)
