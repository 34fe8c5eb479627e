"""The range and the ticks of a plot's axis."""

import math
from collections.abc import Iterable, Sequence

from rf_exposure import numerals
from rf_exposure.speed.canvas import Scale

_MOST_EVEN_STEPS = 7


def even_scale(low: float, high: float, label: str) -> Scale:
    least_step = (high - low) / _MOST_EVEN_STEPS
    decade = 10 ** math.floor(math.log10(least_step))
    step = min(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least_step)
    ticks = [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return Scale(low, high, [(tick, numerals.plain(tick)) for tick in ticks], label)


def row_scale(names: Sequence[str]) -> Scale:
    """Row 0 is at the top."""
    return Scale(len(names) - 0.4, -0.6, list(enumerate(names)))


def logs(numbers: Iterable[float]) -> list[float]:
    """Positions on a `log_scale`. A number that has none leaves a gap."""
    return [math.log10(number) if number > 0 else math.nan for number in numbers]


def _ticks_in_a_decade(decades: float, most_ticks: int) -> tuple[int, ...]:
    if 3 * decades <= most_ticks:
        return (1, 2, 5)
    if 2 * decades <= most_ticks:
        return (1, 3)
    return (1,)


def log_scale(numbers: Iterable[float], most_ticks: int, label: str) -> Scale:
    """It holds all the positive `numbers`, with some room at each end."""
    positions = logs(number for number in numbers if number > 0)
    room = max(0.06 * (max(positions) - min(positions)), 0.08)
    low, high = min(positions) - room, max(positions) + room
    ticks = []
    for decade in range(math.floor(low), math.ceil(high) + 1, math.ceil((high - low) / most_ticks)):
        for factor in _ticks_in_a_decade(high - low, most_ticks):
            tick = factor * 10.0**decade
            if low <= math.log10(tick) <= high:
                ticks.append((math.log10(tick), numerals.plain(tick)))
    return Scale(low, high, ticks, label)
