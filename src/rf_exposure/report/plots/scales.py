"""The range and the ticks of a plot's axis, and the points at which a curve is sampled."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.report.plots.charts import Points

_MOST_EVEN_STEPS = 7
_FEWEST_DECADES = 0.6  # a shorter logarithmic axis has too few round numbers, and takes even steps
_TICKS_IN_A_DECADE = ((1, 1.5, 2, 3, 4, 5, 6, 8), (1, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))


class Scale(NamedTuple):
    """The range of an axis and its ticks. A tick is a position and its label."""

    start: float
    end: float
    ticks: Sequence[tuple[float, str]]

    def fraction(self, position: float) -> float:
        """Tells how far along the axis a position lies, from 0 to 1."""
        return (position - self.start) / (self.end - self.start)


def even_ticks(low: float, high: float) -> list[tuple[float, str]]:
    """Gives ticks at equal steps of 1, 2 or 5 times a power of ten."""
    least_step = (high - low) / _MOST_EVEN_STEPS
    decade = 10 ** math.floor(math.log10(least_step))
    large_enough = []
    for factor in (1, 2, 5, 10):
        if factor * decade >= least_step:
            large_enough.append(factor * decade)
    step = min(large_enough)
    ticks = []
    for index in range(math.ceil(low / step), math.floor(high / step) + 1):
        ticks.append((index * step, numerals.plain(index * step)))
    return ticks


def _log_ticks(low: float, high: float, factors: Sequence[float], decade_step: int) -> list[tuple[float, str]]:
    ticks = []
    for decade in range(math.floor(low), math.ceil(high) + 1):
        for factor in factors:
            tick = factor * 10.0**decade
            if decade % decade_step == 0 and low <= math.log10(tick) <= high:
                ticks.append((math.log10(tick), numerals.plain(tick)))
    return ticks


def log_scale(numbers: Iterable[float], most_ticks: int, room: float = 0.0) -> Scale:
    """Makes a scale that holds all the positive `numbers`, each at its logarithm.

    `room` is left at each end, as a share of their span.
    """
    positions = []
    for number in numbers:
        if number > 0:
            positions.append(math.log10(number))
    spare = room * max(max(positions) - min(positions), 0.5)
    low, high = min(positions) - spare, max(positions) + spare
    if high - low < _FEWEST_DECADES and most_ticks > _MOST_EVEN_STEPS:
        even = []
        for tick, text in even_ticks(10**low, 10**high):
            even.append((math.log10(tick), text))
        return Scale(low, high, even)
    for factors in _TICKS_IN_A_DECADE:
        ticks = _log_ticks(low, high, factors, 1)
        if len(ticks) <= most_ticks:
            return Scale(low, high, ticks)
    return Scale(low, high, _log_ticks(low, high, (1,), math.ceil((high - low) / most_ticks + 0.01)))


def spread(low: float, high: float, count: int, breaks: Sequence[float] = ()) -> list[float]:
    """Gives points spread evenly on a logarithmic axis, and one on either side of each break."""
    points = set()
    for index in range(count):
        points.add(low * (high / low) ** (index / (count - 1)))
    for edge in breaks:
        if low < edge < high:
            points.update((edge * 0.9999, edge * 1.0001))
    return sorted(points)


def same_curve(one: Points, other: Points) -> bool:
    """Tells whether two curves that were sampled alike would be drawn as one."""
    for (_, y), (_, other_y) in zip(one, other, strict=True):
        both_gaps = math.isnan(y) and math.isnan(other_y)
        if not both_gaps and not math.isclose(y, other_y, rel_tol=1e-3):
            return False
    return True
