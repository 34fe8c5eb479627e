"""Whether a printed figure stands for a right one, given the ways in which exhibits round."""

from dataclasses import dataclass

from rf_exposure.model import Claim, Printed
from rf_exposure.units import to_db, within

RELATIVE = 0.01
_DECIBELS = 0.05
_MOST_CUT_OFF = 0.1  # of the right figure
_WHOLE_MW = 1.0
_NOISE = 1e-9
AMPLITUDES = ("V/m", "A/m", "cm")  # they go with the square root of the power
LIMITS = ("limit", "sum_limit")


@dataclass(frozen=True, slots=True)
class Figure:
    """In the claim's unit. `against` is what it is set against to reach a verdict, if anything."""

    number: float
    against: float | None = None


def error_db(printed: Printed, number: float) -> float | None:
    """The claim over the right figure, as a power ratio."""
    if printed.unit == "dBi":
        return printed.number - number
    if printed.number <= 0 or number <= 0:
        return None
    ratio_db = to_db(printed.number / number)
    return 2 * ratio_db if printed.unit in AMPLITUDES else ratio_db


def rounding(printed: Printed, number: float, of_limit: bool) -> float:
    """How far from a number its printed form may be.

    A limit of "1" does not stand for 0.6. Tables of thresholds are in whole mW, though, so 3 mW stands for 2.7 mW.
    """
    is_tabulated = printed.unit == "mW" and printed.step <= _WHOLE_MW
    if of_limit and not is_tabulated:
        return min(printed.step / 2, _MOST_CUT_OFF * number)
    return printed.step / 2


def is_close(printed: Printed, number: float, of_limit: bool = False) -> bool:
    """Within 1 % (0.05 dB for a gain), or half a unit of the last printed digit."""
    tolerance = _DECIBELS if printed.unit == "dBi" else RELATIVE * number
    allowed = max(rounding(printed, number, of_limit), tolerance)
    return abs(printed.number - number) <= allowed * (1 + _NOISE)


def _is_close_in_db(claim: Claim, number: float) -> bool:
    printed = claim.printed
    off_db = error_db(printed, number)
    one_digit_less_db = error_db(printed, printed.number + printed.step)
    if off_db is None or one_digit_less_db is None:
        return False
    return abs(off_db) <= max(_DECIBELS, -one_digit_less_db / 2) + _NOISE


def _is_rounded_to_be_safe(claim: Claim, number: float) -> bool:
    """A distance rounded up, or a gain rounded down, to its last digit."""
    excess = claim.printed.number - number
    one_digit = claim.printed.step * (1 - _NOISE)
    if claim.field == "min_distance":
        return 0 <= excess < one_digit
    return claim.field == "max_gain" and 0 <= -excess < one_digit


def _is_cut_off(claim: Claim, figure: Figure) -> bool:
    """Truncated at its last digit or, for an exposure, raised to it.

    A figure of one digit can lose half of itself so. That passes only where it is nothing beside the limit.
    """
    printed = claim.printed
    lost = figure.number - printed.number
    if claim.field in ("min_distance", "max_gain") or abs(lost) >= printed.step * (1 - _NOISE):
        return False
    is_small = abs(lost) <= _MOST_CUT_OFF * figure.number
    if claim.field in LIMITS:
        return lost > 0 and is_small
    return is_small or (figure.against is not None and abs(lost) <= RELATIVE * figure.against)


def stands_for(claim: Claim, figure: Figure) -> bool:
    """Whether the printed figure is the right one, rounded in any of the ways that exhibits have."""
    printed, number = claim.printed, figure.number
    if printed.in_decibels:
        return _is_close_in_db(claim, number)
    if is_close(printed, number, claim.field in LIMITS):
        return True
    return _is_rounded_to_be_safe(claim, number) or _is_cut_off(claim, figure)


def changes_verdict(claim: Claim, figure: Figure) -> bool:
    """Whether one of the printed figure and the right one passes, and the other does not."""
    if figure.against is None:
        return False
    against = figure.against

    def passes(number: float) -> bool:
        if claim.field == "max_gain":
            return against <= number + _NOISE
        if claim.field in LIMITS:
            return number > 0 and within(against / number)
        return within(number / against)

    return passes(claim.printed.number) != passes(figure.number)


def agrees(claim: Claim, figure: Figure) -> bool:
    """Close to the right figure and on the same side of the limit, or else rounded to the safe side."""
    if _is_rounded_to_be_safe(claim, figure.number):
        return True
    # A device that was solved to meet its limit exactly is over the same limit rounded down.
    if claim.field == "limit" and 0 <= figure.number - claim.printed.number <= claim.printed.step / 2:
        return stands_for(claim, figure)
    return stands_for(claim, figure) and not changes_verdict(claim, figure)
