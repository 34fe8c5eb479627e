"""The unit that an engineer would give a column of powers or frequencies."""

from collections.abc import Iterable
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.model import Mode


class Scale(NamedTuple):
    """`factor` is how many of the unit make one mW, or one MHz."""

    unit: str
    factor: float

    def of(self, number: float | None) -> float | None:
        return None if number is None else number * self.factor


def power_scale(powers_mw: Iterable[float | None]) -> Scale:
    """The unit in which the greatest has at most four digits before the point, unless the least would vanish in it."""
    known_mw = [power_mw for power_mw in powers_mw if power_mw]
    scale = Scale("mW", 1.0)
    for larger in (Scale("W", 1e-3), Scale("kW", 1e-6)):
        if known_mw and max(known_mw) * scale.factor >= 10_000 and min(known_mw) * larger.factor >= 0.001:
            scale = larger
    return scale


def frequency_scale(modes: Iterable[Mode]) -> Scale:
    listed = list(modes)
    return Scale(*numerals.frequency_unit(min(m.low_mhz for m in listed), max(m.high_mhz for m in listed)))
