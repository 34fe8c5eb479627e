"""Physical constants, decibel conversions, and comparisons with a limit."""

import math

DIPOLE_GAIN_DB = 2.15
IMPEDANCE_OHM = 377.0
LIGHT_SPEED_M_MHZ = 299.792458
MICROTESLA_PER_A_M = 0.4 * math.pi

# How many W/m² one unit of power density is.
DENSITY_W_M2 = {"W/m2": 1.0, "mW/cm2": 10.0}

# Going to decibels and back moves a float by a few parts in 10¹⁵, which must not decide a tie.
_FLOAT_NOISE = 1e-12


def to_db(ratio: float) -> float:
    return 10 * math.log10(ratio)


def from_db(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def wavelength_m(frequency_mhz: float) -> float:
    return LIGHT_SPEED_M_MHZ / frequency_mhz


def reactive_boundary_cm(frequency_mhz: float) -> float:
    """λ/2π, the extent of the reactive near field."""
    return 100 * wavelength_m(frequency_mhz) / (2 * math.pi)


def within(ratio: float) -> bool:
    """At most the limit."""
    return ratio <= 1 + _FLOAT_NOISE


def strictly_within(ratio: float) -> bool:
    """Less than the limit."""
    return ratio < 1 - _FLOAT_NOISE


def round_up(number: float, decimals: int) -> float:
    scale = 10.0**decimals
    return math.ceil(number * scale - abs(number * scale) * _FLOAT_NOISE) / scale


def round_down(number: float, decimals: int) -> float:
    return 0.0 - round_up(-number, decimals)


def round_half_up(number: float, decimals: int) -> float:
    scale = 10.0**decimals
    return math.floor(number * scale * (1 + _FLOAT_NOISE) + 0.5) / scale
