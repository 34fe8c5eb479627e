"""Compares a measured power with the declared maximum."""

from dataclasses import dataclass, replace

from rf_exposure.model import Mode
from rf_exposure.units import to_db, within


@dataclass(frozen=True, slots=True)
class PowerReading:
    """A measured power, and the declared maximum of the same kind, with tune-up."""

    measured_mw: float
    maximum_mw: float
    conducted: bool

    @property
    def excess(self) -> float:
        """The factor by which the measured power is above the maximum, or 1."""
        ratio = self.measured_mw / self.maximum_mw
        if within(ratio):
            return 1.0
        return ratio

    @property
    def apart_db(self) -> float:
        """How far the measured power is from the maximum, in either direction."""
        return abs(to_db(self.measured_mw / self.maximum_mw))


def power_reading(mode: Mode) -> PowerReading | None:
    """Pairs a mode's measured power with its declared maximum. Returns None if it lacks either.

    Beside a radiated figure with a gain, the measured power is taken as conducted or as radiated, whichever it is
    nearer to. With no gain it is taken as radiated.
    """
    conducted_mw = mode.peak_conducted_mw
    if mode.measured_power_mw is None or mode.declared_mw is None or conducted_mw is None:
        return None
    as_conducted = PowerReading(mode.measured_power_mw, conducted_mw, conducted=True)
    if not mode.radiated:
        return as_conducted
    as_radiated = PowerReading(mode.measured_power_mw, mode.declared_mw * mode.tune_up_factor, conducted=False)
    if mode.conducted_known and as_conducted.apart_db < as_radiated.apart_db:
        return as_conducted
    return as_radiated


def measured_excess(mode: Mode) -> float:
    """The factor by which the measured power is above the declared maximum, or 1."""
    reading = power_reading(mode)
    if reading is None or mode.measured_at_another_setting:
        return 1.0
    return reading.excess


def at_measured_power(mode: Mode) -> Mode:
    """Raises a mode's declared power to cover its measured power. Returns the same object if it already does."""
    excess = measured_excess(mode)
    if excess == 1 or mode.declared_mw is None:
        return mode
    # A measured exposure is scaled from the measured power, so that stays beside it.
    kept_mw = None
    if mode.measured:
        kept_mw = mode.measured_power_mw
    return replace(mode, declared_mw=mode.declared_mw * excess, measured_power_mw=kept_mw)
