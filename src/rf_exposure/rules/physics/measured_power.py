"""A measured power beside the declared maximum."""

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
        return 1.0 if within(ratio) else ratio

    @property
    def apart_db(self) -> float:
        return abs(to_db(self.measured_mw / self.maximum_mw))


def power_reading(mode: Mode) -> PowerReading | None:
    """Beside a radiated figure, the measured power is conducted or radiated, whichever it is nearer to."""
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
    return 1.0 if reading is None else reading.excess


def at_measured_power(mode: Mode) -> Mode:
    """The mode with its declared power raised to cover the measured one. Otherwise it is the same mode."""
    excess = measured_excess(mode)
    if excess == 1 or mode.declared_mw is None:
        return mode
    # A measured exposure is scaled from the measured power, so that stays beside it.
    kept_mw = mode.measured_power_mw if mode.measured else None
    return replace(mode, declared_mw=mode.declared_mw * excess, measured_power_mw=kept_mw)
