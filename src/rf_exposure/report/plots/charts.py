"""What each plot shows, as plain numbers and finished labels. drawing/ draws them."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

Points = Sequence[tuple[float, float]]


class Tone(Enum):
    """What a bar stands for. `ASIDE` is a figure that something other than exposure sets."""

    PASSES = auto()
    ASIDE = auto()
    UNSETTLED = auto()
    FAILS = auto()


class Bar(NamedTuple):
    """One bar. `heading` names its group, and `words` stand at its end. With no `length` it has only words."""

    heading: str
    label: str
    length: float | None
    words: str
    tone: Tone
    note: str = ""


class Panel(NamedTuple):
    """Bars on one scale. `limit` names the line at 0 of margins. A solved quantity has notes, under `notes_head`."""

    x_label: str
    bars: Sequence[Bar]
    limit: str | None = None
    notes_head: str = ""


@dataclass(frozen=True)
class Bars:
    """A plot of bars, in one panel or in several below each other."""

    caption: str
    panels: Sequence[Panel]


class Stack(NamedTuple):
    """One sum, as a bar in segments. `shares` has each transmitter's, in per cent. `words` give the total."""

    heading: str
    shares: Sequence[tuple[str, float]]
    words: str
    passes: bool

    @property
    def total(self) -> float:
        """The sum of the shares, in per cent."""
        return sum(share for _, share in self.shares)


@dataclass(frozen=True)
class Stacks:
    """A plot of sums. `limit` names the line at 100 %, and `totals_head` the column of totals."""

    caption: str
    x_label: str
    stacks: Sequence[Stack]
    limit: str
    totals_head: str


class Curve(NamedTuple):
    """A named line through points. A gap in it is a NaN."""

    label: str
    points: Points


class Mark(NamedTuple):
    """A span of x at one y. A `hollow` one is a point of note on a curve, and not a result."""

    label: str
    low: float
    high: float
    y: float
    exceeds: bool = False
    hollow: bool = False


@dataclass(frozen=True)
class Curves:
    """A plot of curves and marks on logarithmic axes. All above the lowest of the `limits` is shaded."""

    caption: str
    x_label: str
    y_label: str
    limits: Sequence[Curve]
    marks: Sequence[Mark]
    curves: Sequence[Curve] = ()


Chart = Bars | Stacks | Curves
