"""The unit that an engineer would give a column of powers or frequencies."""

from collections.abc import Iterable
from typing import NamedTuple

from rf_exposure import numerals
from rf_exposure.model import Mode


class Scale(NamedTuple):
    """A column's unit. `factor` is how many of it make one mW, or one MHz."""

    unit: str
    factor: float

    def of(self, number: float | None) -> float | None:
        """Converts a number of mW or MHz to this unit."""
        return None if number is None else number * self.factor


def power_scale(powers_mw: Iterable[float | None]) -> Scale:
    """Chooses mW, W or kW for a column of powers.

    The greatest gets at most four digits before the point, unless the least would vanish in that unit.
    """
    known_mw = [power_mw for power_mw in powers_mw if power_mw]
    scale = Scale("mW", 1.0)
    for larger in (Scale("W", 1e-3), Scale("kW", 1e-6)):
        if known_mw and max(known_mw) * scale.factor >= 10_000 and min(known_mw) * larger.factor >= 0.001:
            scale = larger
    return scale


def frequency_scale(modes: Iterable[Mode]) -> Scale:
    """Chooses the unit for a column of these modes' frequencies."""
    listed = list(modes)
    return Scale(*numerals.frequency_unit(min(m.low_mhz for m in listed), max(m.high_mhz for m in listed)))
