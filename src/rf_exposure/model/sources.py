"""A mode in the form that calculations take.

A mode that lacks a figure gives no source, so a missing figure can never be taken as zero.
"""

from dataclasses import dataclass

from rf_exposure.model.mode import Mode


@dataclass(frozen=True, slots=True)
class PoweredSource:
    """A mode with a declared power. Unless `mode.conducted_known`, `conducted_mw` is the power at 0 dBi."""

    mode: Mode
    declared_mw: float
    conducted_mw: float  # time-averaged, with tune-up


@dataclass(frozen=True, slots=True)
class RadiatingSource:
    """A mode whose EIRP is known, at a known distance above zero: all that the far-field formula needs."""

    mode: Mode
    antenna_mw: float  # time-averaged power into the antenna
    eirp_mw: float  # time-averaged
    peak_eirp_mw: float
    distance_cm: float

    @property
    def gain(self) -> float:
        """The numeric gain. For a radiated figure with no gain it is 1, as `antenna_mw` is then the power at 0 dBi."""
        return self.eirp_mw / self.antenna_mw


def powered_source(mode: Mode) -> PoweredSource | None:
    """Makes a PoweredSource of a mode. Returns None if the mode has only measured values, and no declared power."""
    conducted_mw = mode.conducted_mw
    if mode.declared_mw is None or conducted_mw is None:
        return None
    return PoweredSource(mode, mode.declared_mw, conducted_mw)


def radiating_source(mode: Mode) -> RadiatingSource | None:
    """Makes a RadiatingSource of a mode, for the far-field formula.

    Returns None if the EIRP or the distance is not known, or if the distance is zero or only an upper bound.
    """
    antenna_mw = mode.antenna_mw
    peak_eirp_mw = mode.peak_eirp_mw
    if antenna_mw is None or peak_eirp_mw is None:
        return None
    if mode.distance_cm is None or mode.distance_cm == 0 or mode.distance_is_bound:
        return None
    return RadiatingSource(mode, antenna_mw, peak_eirp_mw * mode.duty_cycle, peak_eirp_mw, mode.distance_cm)
