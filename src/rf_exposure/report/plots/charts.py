"""What each plot shows, as plain numbers and finished labels. drawing.py draws them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

Points = Sequence[tuple[float, float]]


class Bar(NamedTuple):
    """`words` stand at its end."""

    label: str
    margin_db: float
    words: str
    passes: bool


@dataclass(frozen=True)
class Bars:
    caption: str
    x_label: str
    bars: Sequence[Bar]


class Stack(NamedTuple):
    """`shares` has each transmitter's, in per cent. `words` stand at its end."""

    label: str
    shares: Sequence[tuple[str, float]]
    words: str
    passes: bool

    @property
    def total(self) -> float:
        return sum(share for _, share in self.shares)


@dataclass(frozen=True)
class Stacks:
    caption: str
    x_label: str
    stacks: Sequence[Stack]


class Mark(NamedTuple):
    """A span of x at one y."""

    low: float
    high: float
    y: float


@dataclass(frozen=True)
class Curves:
    """On logarithmic axes. A gap in a curve is a NaN. Each curve, and each set of marks, has a label."""

    caption: str
    x_label: str
    y_label: str
    curves: Sequence[tuple[str, Points]]
    marks: Sequence[tuple[str, Sequence[Mark]]]
    level: float | None = None


Chart = Bars | Stacks | Curves
