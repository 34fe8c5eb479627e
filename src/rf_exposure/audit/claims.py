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
    """A right figure, in the claim's unit. `against` is what it is compared with to reach a verdict, if anything."""

    number: float
    against: float | None = None


def error_db(printed: Printed, number: float) -> float | None:
    """How far a printed figure is above the right one, in decibels of power. None if they have no such ratio."""
    if printed.unit == "dBi":
        return printed.number - number
    if printed.number <= 0 or number <= 0:
        return None
    ratio_db = to_db(printed.number / number)
    if printed.unit in AMPLITUDES:
        return 2 * ratio_db
    return ratio_db


def rounding(printed: Printed, number: float, of_limit: bool) -> float:
    """How far from a number its printed form may be.

    A limit of "1" does not stand for 0.6. Tables of thresholds are in whole mW, though, so 3 mW stands for 2.7 mW.
    """
    is_tabulated = printed.unit == "mW" and printed.step <= _WHOLE_MW
    if of_limit and not is_tabulated:
        return min(printed.step / 2, _MOST_CUT_OFF * number)
    return printed.step / 2


def is_close(printed: Printed, number: float, of_limit: bool = False) -> bool:
    """Whether a printed figure is within 1 % of `number` (0.05 dB for a gain), or within its rounding."""
    tolerance = RELATIVE * number
    if printed.unit == "dBi":
        tolerance = _DECIBELS
    allowed = max(rounding(printed, number, of_limit), tolerance)
    return abs(printed.number - number) <= allowed * (1 + _NOISE)


def _is_close_in_db(claim: Claim, number: float) -> bool:
    """Whether a figure that was printed in decibels is within 0.05 dB of `number`, or half of its last digit."""
    printed = claim.printed
    off_db = error_db(printed, number)
    one_digit_less_db = error_db(printed, printed.number + printed.step)
    if off_db is None or one_digit_less_db is None:
        return False
    return abs(off_db) <= max(_DECIBELS, -one_digit_less_db / 2) + _NOISE


def _is_rounded_to_be_safe(claim: Claim, number: float) -> bool:
    """Whether the claim is a distance rounded up, or a gain rounded down, to its last digit."""
    excess = claim.printed.number - number
    one_digit = claim.printed.step * (1 - _NOISE)
    if claim.field == "min_distance":
        return 0 <= excess < one_digit
    return claim.field == "max_gain" and 0 <= -excess < one_digit


def _is_cut_off(claim: Claim, figure: Figure) -> bool:
    """Whether the claim is the right figure cut off at its last digit, as 0.053 for 0.0538.

    An exposure may also have been rounded up to that digit. A figure of one digit can lose half of itself by being cut
    off, which passes only where the loss is negligible beside the limit.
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
    """Whether a claim is sound: close to the right figure and on the same side of the limit, or rounded to be safe."""
    if _is_rounded_to_be_safe(claim, figure.number):
        return True
    # A device that was solved to meet its limit exactly is over the same limit rounded down.
    if claim.field == "limit" and 0 <= figure.number - claim.printed.number <= claim.printed.step / 2:
        return stands_for(claim, figure)
    return stands_for(claim, figure) and not changes_verdict(claim, figure)
