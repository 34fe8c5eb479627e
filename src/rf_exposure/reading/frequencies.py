"""Ranges of frequency: comparing them, joining them and writing them."""

from collections.abc import Sequence

Range = tuple[float, float]  # its lower and upper end, in MHz
ALL_DIGITS = 10  # enough to write any frequency unrounded
SIX_GIGAHERTZ_FROM_MHZ = 5925
_LIMITS_VARY_BELOW_MHZ = 1500


def same_band(one_mhz: float, other_mhz: float) -> bool:
    """Whether two frequencies are channels of one band: within 15 %, or 6 % where limits change with frequency."""
    low_mhz, high_mhz = sorted((one_mhz, other_mhz))
    if low_mhz < SIX_GIGAHERTZ_FROM_MHZ <= high_mhz:
        return False
    if low_mhz < _LIMITS_VARY_BELOW_MHZ:
        return high_mhz <= low_mhz * 1.06
    return high_mhz <= low_mhz * 1.15


def span_of(ranges_mhz: Sequence[Range]) -> Range:
    """The narrowest range that holds all of these."""
    return min(low for low, _ in ranges_mhz), max(high for _, high in ranges_mhz)


def range_text(range_mhz: Range, digits: int = 6) -> str:
    """Writes a range as a case would, such as `2402-2480 MHz`."""
    low_mhz, high_mhz = range_mhz
    return f"{low_mhz:.{digits}g}-{high_mhz:.{digits}g} MHz"


def frequency_text(range_mhz: Range) -> str:
    """Writes a range, or one frequency if its ends are the same."""
    low_mhz, high_mhz = range_mhz
    if low_mhz == high_mhz:
        return f"{low_mhz:g} MHz"
    return range_text(range_mhz)
