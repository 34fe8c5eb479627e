"""Numbers as they are printed, in reports, tables and messages alike."""

import math
from collections.abc import Sequence

from rf_exposure.units import round_down, round_up, within

BLANK = "–"
_LEAST_PERCENT = 0.001
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def fixed(number: float | None, decimals: int) -> str:
    """Formats a number to so many decimals, with a true minus sign and no negative zero. None prints as a dash."""
    if number is None:
        return BLANK
    text = f"{number:.{decimals}f}"
    if float(text) == 0:
        return text.replace("-", "")
    return text.replace("-", "−")


def sig(number: float | None, digits: int = 4) -> str:
    """Formats a number to so many significant figures, keeping trailing zeros: 0.0002899, 1.000, 23195."""
    if number is None:
        return BLANK
    if number == 0:
        return "0"
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    power = int(exponent)
    if -6 < power < 7:
        return fixed(number, max(0, digits - 1 - power))
    return f"{mantissa.replace('-', '−')}×10{str(power).translate(_SUPERSCRIPT)}"


def plain(number: float | None, digits: int = 7) -> str:
    """Formats a number without trailing zeros, as someone would state it: 20, 13.56, 2483.5."""
    text = sig(number, digits)
    mantissa, times, power = text.partition("×")
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return mantissa + times + power


def is_short(number: float) -> bool:
    """Whether six significant digits hold the whole number, as they do for a figure that someone typed."""
    return math.isclose(float(f"{number:.6g}"), number, rel_tol=1e-11, abs_tol=1e-30)


def stated(number: float) -> str:
    """Formats a figure in full if it looks typed, and to four digits if it looks computed."""
    if is_short(number):
        return plain(number)
    return sig(number)


def decibels(number: float | None) -> str:
    """Formats decibels to two decimals, or to three if the third is not zero."""
    text = fixed(number, 3)
    return text.removesuffix("0")


def share(ratio: float | None) -> str:
    """Formats a ratio in per cent, without the % sign.

    A ratio over the limit never prints as 100, and a tiny one gets only the digits that matter.
    """
    if ratio is None:
        return BLANK
    if 0 < 100 * ratio < _LEAST_PERCENT:
        return f"<{_LEAST_PERCENT}"
    if 100 * ratio < 0.1:
        return sig(100 * ratio, 2)
    if within(ratio):
        return sig(100 * ratio)
    return sig(max(100 * ratio, 100.1))


def margin(margin_db: float | None) -> str:
    """Formats a margin in dB to two decimals. A negative margin never prints as zero."""
    if margin_db is None:
        return BLANK
    if within(10 ** (-margin_db / 10)):
        return fixed(margin_db, 2)
    return fixed(min(margin_db, -0.01), 2)


def compared(value: float | None, limit: float | None) -> tuple[str, str]:
    """Formats a value and its limit to four digits, or as many more as it takes to show an excess."""
    digits = 4
    if value is not None and limit is not None and not within(value / limit):
        while sig(value, digits) == sig(limit, digits):
            digits += 1
    return sig(value, digits), sig(limit, digits)


def least_distance(distance_cm: float | None) -> str:
    """Formats a minimum distance in cm, rounded up to the millimetre."""
    if distance_cm is None:
        return BLANK
    return fixed(round_up(distance_cm, 1), 1)


def highest_gain(gain_db: float | None) -> str:
    """Formats a maximum gain, rounded down to 0.01 dB."""
    if gain_db is None:
        return BLANK
    return fixed(round_down(gain_db, 2), 2)


def sig_down(number: float) -> str:
    """Formats a positive number rounded down to four significant figures."""
    return sig(round_down(number, 3 - math.floor(math.log10(number))))


def percent_down(fraction: float) -> str:
    """Formats a fraction in per cent, rounded down, as for a duty cycle that must not be exceeded: 25, 66.66."""
    percent = 100 * fraction
    return plain(round_down(percent, 3 - math.floor(math.log10(percent))))


def sig_up(number: float) -> str:
    """Formats a positive number rounded up to four significant figures."""
    return sig(round_up(number, 3 - math.floor(math.log10(number))))


def span(low: float, high: float) -> str:
    """Formats a range as 902–928, or as one number if its ends are equal."""
    if low == high:
        return plain(low)
    return f"{plain(low)}–{plain(high)}"


def length_unit(distance_cm: float) -> tuple[str, float]:
    """The unit that the trade uses at that scale, and how many of it make a centimetre."""
    if distance_cm < 10:
        return "mm", 10
    if distance_cm < 1000:
        return "cm", 1
    return "m", 0.01


def length(distance_cm: float) -> str:
    """Formats a distance with its unit: mm, cm or m. A distance in metres is rounded up, to four digits at most."""
    name, per_cm = length_unit(distance_cm)
    if name == "m":
        return f"{metres_up(distance_cm)} m"
    return f"{plain(distance_cm * per_cm)} {name}"


def metres_up(distance_cm: float) -> str:
    """Formats a distance in metres, rounded up to the centimetre and to four digits at most."""
    distance_m = distance_cm / 100
    return plain(round_up(distance_m, min(2, 3 - math.floor(math.log10(max(distance_m, 1))))))


def frequency_unit(low_mhz: float, high_mhz: float) -> tuple[str, float]:
    """The unit that the trade uses for frequencies in that range, and how many of it make a megahertz."""
    if high_mhz < 1:
        return "kHz", 1000
    if low_mhz >= 10_000:
        return "GHz", 0.001
    return "MHz", 1


def frequency(mhz: float) -> str:
    """Formats a frequency with its unit: kHz, MHz or GHz."""
    name, per_mhz = frequency_unit(mhz, mhz)
    return f"{stated(mhz * per_mhz)} {name}"


def frequencies(low_mhz: float, high_mhz: float) -> str:
    """Formats a rule's range of frequencies, with each end in its own unit."""
    return f"{frequency(low_mhz)} – {frequency(high_mhz)}"


def unit(name: str) -> str:
    """Formats the name of a unit for print: W/m2 becomes W/m²."""
    return name.replace("m2", "m²")


def listed(words: Sequence[str], joint: str = "and") -> str:
    """Joins words as in a sentence: "a, b and c"."""
    if len(words) > 1:
        return f"{', '.join(words[:-1])} {joint} {words[-1]}"
    return "".join(words)


def counted(count: int, noun: str) -> str:
    """Formats a count with its noun: "1 mode", "2 modes"."""
    if count == 1:
        return f"{count:,} {noun}"
    return f"{count:,} {noun}s"
