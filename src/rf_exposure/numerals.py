"""Numbers as they are printed, in reports, tables and messages alike."""

import math
from collections.abc import Sequence

from rf_exposure.units import round_down, round_up, within

BLANK = "–"
_LEAST_PERCENT = 0.001
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def fixed(number: float | None, decimals: int) -> str:
    if number is None:
        return BLANK
    text = f"{number:.{decimals}f}"
    return text.replace("-", "−" if float(text) else "")


def sig(number: float | None, digits: int = 4) -> str:
    """Significant figures, trailing zeros kept: 0.0002899, 1.000, 23195."""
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
    """A stated figure, as short as it can be: 20, 13.56, 2483.5."""
    text = sig(number, digits)
    mantissa, times, power = text.partition("×")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + times + power


def is_short(number: float) -> bool:
    """Whether six digits hold all of it, as they do of a figure that someone typed."""
    return math.isclose(float(f"{number:.6g}"), number, rel_tol=1e-11, abs_tol=1e-30)


def stated(number: float) -> str:
    """A typed figure in full, and a computed one to four digits."""
    return plain(number) if is_short(number) else sig(number)


def decibels(number: float | None) -> str:
    """Two decimals, or three where two would lose something."""
    text = fixed(number, 3)
    return text.removesuffix("0")


def share(ratio: float | None) -> str:
    """A ratio in per cent. One over the limit never prints as 100, and a tiny one has only the digits that matter."""
    if ratio is None:
        return BLANK
    if 0 < 100 * ratio < _LEAST_PERCENT:
        return f"<{_LEAST_PERCENT}"
    if 100 * ratio < 0.1:
        return sig(100 * ratio, 2)
    return sig(100 * ratio if within(ratio) else max(100 * ratio, 100.1))


def margin(margin_db: float | None) -> str:
    """A negative margin never prints as zero."""
    if margin_db is None:
        return BLANK
    return fixed(margin_db if within(10 ** (-margin_db / 10)) else min(margin_db, -0.01), 2)


def compared(value: float | None, limit: float | None) -> tuple[str, str]:
    """A value and its limit, with as many digits as it takes to show an excess."""
    digits = 4
    if value is not None and limit is not None and not within(value / limit):
        while sig(value, digits) == sig(limit, digits):
            digits += 1
    return sig(value, digits), sig(limit, digits)


def least_distance(distance_cm: float | None) -> str:
    return fixed(None if distance_cm is None else round_up(distance_cm, 1), 1)


def highest_gain(gain_db: float | None) -> str:
    return fixed(None if gain_db is None else round_down(gain_db, 2), 2)


def sig_down(number: float) -> str:
    return sig(round_down(number, 3 - math.floor(math.log10(number))))


def percent_down(fraction: float) -> str:
    """For a duty cycle that must not be exceeded: 25, 66.66."""
    percent = 100 * fraction
    return plain(round_down(percent, 3 - math.floor(math.log10(percent))))


def sig_up(number: float) -> str:
    return sig(round_up(number, 3 - math.floor(math.log10(number))))


def span(low: float, high: float) -> str:
    return plain(low) if low == high else f"{plain(low)}–{plain(high)}"


def length_unit(distance_cm: float) -> tuple[str, float]:
    """The unit that the trade uses at that scale, and how many of it make a centimetre."""
    if distance_cm < 10:
        return "mm", 10
    if distance_cm < 1000:
        return "cm", 1
    return "m", 0.01


def length(distance_cm: float) -> str:
    """One in metres is rounded up to four digits."""
    name, per_cm = length_unit(distance_cm)
    if name == "m":
        return f"{metres_up(distance_cm)} m"
    return f"{plain(distance_cm * per_cm)} {name}"


def metres_up(distance_cm: float) -> str:
    """To the centimetre, and to four digits at most."""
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
    name, per_mhz = frequency_unit(mhz, mhz)
    return f"{stated(mhz * per_mhz)} {name}"


def frequencies(low_mhz: float, high_mhz: float) -> str:
    """A rule's range, each end in its own unit."""
    return f"{frequency(low_mhz)} – {frequency(high_mhz)}"


def unit(name: str) -> str:
    return name.replace("m2", "m²")


def listed(words: Sequence[str], joint: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joint} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
