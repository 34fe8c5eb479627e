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
    """A tick is a position and its label."""

    start: float
    end: float
    ticks: Sequence[tuple[float, str]]

    def fraction(self, position: float) -> float:
        return (position - self.start) / (self.end - self.start)


def even_ticks(low: float, high: float) -> list[tuple[float, str]]:
    least_step = (high - low) / _MOST_EVEN_STEPS
    decade = 10 ** math.floor(math.log10(least_step))
    step = min(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least_step)
    ticks = [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return [(tick, numerals.plain(tick)) for tick in ticks]


def _log_ticks(low: float, high: float, factors: Sequence[float], decade_step: int) -> list[tuple[float, str]]:
    decades = [decade for decade in range(math.floor(low), math.ceil(high) + 1) if decade % decade_step == 0]
    ticks = [factor * 10.0**decade for decade in decades for factor in factors]
    return [(math.log10(tick), numerals.plain(tick)) for tick in ticks if low <= math.log10(tick) <= high]


def log_scale(numbers: Iterable[float], most_ticks: int, room: float = 0.0) -> Scale:
    """It holds all the positive `numbers`, each at its logarithm, with `room` at each end as a share of their span."""
    positions = [math.log10(number) for number in numbers if number > 0]
    spare = room * max(max(positions) - min(positions), 0.5)
    low, high = min(positions) - spare, max(positions) + spare
    if high - low < _FEWEST_DECADES and most_ticks > _MOST_EVEN_STEPS:
        return Scale(low, high, [(math.log10(tick), text) for tick, text in even_ticks(10**low, 10**high)])
    for factors in _TICKS_IN_A_DECADE:
        ticks = _log_ticks(low, high, factors, 1)
        if len(ticks) <= most_ticks:
            return Scale(low, high, ticks)
    return Scale(low, high, _log_ticks(low, high, (1,), math.ceil((high - low) / most_ticks + 0.01)))


def spread(low: float, high: float, count: int, breaks: Sequence[float] = ()) -> list[float]:
    """Evenly on a logarithmic axis, with a point on either side of each break."""
    points = {low * (high / low) ** (index / (count - 1)) for index in range(count)}
    for edge in breaks:
        if low < edge < high:
            points.update((edge * 0.9999, edge * 1.0001))
    return sorted(points)


def same_curve(one: Points, other: Points) -> bool:
    """Whether two curves that were sampled alike would be drawn as one."""
    for (_, y), (_, other_y) in zip(one, other, strict=True):
        both_gaps = math.isnan(y) and math.isnan(other_y)
        if not both_gaps and not math.isclose(y, other_y, rel_tol=1e-3):
            return False
    return True
