"""Physical constants, decibel conversions, and comparisons with a limit."""

import math

DIPOLE_GAIN_DB = 2.15
GROUND_REFLECTION = 2.56  # on power density, by OET Bulletin 65
IMPEDANCE_OHM = 377.0
LIGHT_SPEED_M_MHZ = 299.792458
MICROTESLA_PER_A_M = 0.4 * math.pi

# How many W/m² one unit of power density is.
DENSITY_W_M2 = {"W/m2": 1.0, "mW/cm2": 10.0}

# Going to decibels and back moves a float by a few parts in 10¹⁵, which must not decide a tie.
_FLOAT_NOISE = 1e-12


def to_db(ratio: float) -> float:
    """Converts a ratio of powers to decibels."""
    return 10 * math.log10(ratio)


def from_db(decibels: float) -> float:
    """Converts decibels to a ratio of powers."""
    return math.pow(10, decibels / 10)


def wavelength_m(frequency_mhz: float) -> float:
    """The wavelength in free space."""
    return LIGHT_SPEED_M_MHZ / frequency_mhz


def reactive_boundary_cm(frequency_mhz: float) -> float:
    """The distance at which the reactive near field ends: λ/2π."""
    return 100 * wavelength_m(frequency_mhz) / (2 * math.pi)


def within(ratio: float) -> bool:
    """Whether a ratio to a limit is at most 1, allowing for floating-point noise."""
    return ratio <= 1 + _FLOAT_NOISE


def strictly_within(ratio: float) -> bool:
    """Whether a ratio to a limit is less than 1, by more than floating-point noise."""
    return ratio < 1 - _FLOAT_NOISE


def round_up(number: float, decimals: int) -> float:
    """Rounds up to so many decimals. Floating-point noise does not push a number to the next step."""
    scale = 10.0**decimals
    return math.ceil(number * scale - abs(number * scale) * _FLOAT_NOISE) / scale


def round_down(number: float, decimals: int) -> float:
    """Rounds down to so many decimals. Floating-point noise does not push a number to the next step."""
    return 0.0 - round_up(-number, decimals)


def round_half_up(number: float, decimals: int) -> float:
    """Rounds to so many decimals, with a half going up. Python's own `round` takes it to the even digit."""
    scale = 10.0**decimals
    return math.floor(number * scale * (1 + _FLOAT_NOISE) + 0.5) / scale
