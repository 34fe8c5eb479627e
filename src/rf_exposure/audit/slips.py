"""Finds the likely cause of a wrong figure, by redoing the calculation with each known slip."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from rf_exposure import numerals
from rf_exposure.audit.claims import AMPLITUDES, rounding
from rf_exposure.audit.figures import printed_ratios, right_figures
from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.evaluation.solving.gain import with_highest_gain
from rf_exposure.model import Basis, Claim, Mode, Printed
from rf_exposure.rules import registry
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics.measured_power import power_reading
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick, by_rule, is_mobile
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

UNEXPLAINED = "unexplained"
CAUSES = {
    "erp-not-conducted": "ERP compared where the conducted power is greater",
    "erp-for-eirp": "ERP and EIRP taken for each other",
    "dbd-for-dbi": "dBd and dBi taken for each other",
    "db-as-linear": "a figure in dB used as a linear one",
    "lost-sign": "a lost sign",
    "measured-power": "the measured power used for the declared maximum",
    "tune-up-omitted": "tune-up left out",
    "tune-up-twice": "tune-up applied twice",
    "duty-cycle-omitted": "duty cycle left out",
    "duty-cycle-twice": "duty cycle applied twice",
    "loss-omitted": "cable loss left out",
    "loss-twice": "cable loss applied twice",
    "gain-omitted": "antenna gain left out",
    "density-unit": "W/m² and mW/cm² taken for each other",
    "distance-not-squared": "distance not squared",
    "distance-unit": "distance in the wrong unit",
    "mid-band-limit": "the limit from mid-band, not from the worst frequency",
    "other-frequency": "another row's frequency",
    "wrong-tier": "the limit of the other population",
    "wrong-country": "the limit of another country",
    "power-of-ten": "a power of ten",
    "digits-swapped": "two digits swapped",
    "carried-over": "a wrong figure carried over",
    "term-omitted": "a transmitter left out of the sum",
    "values-not-ratios": "values added, and not their ratios",
    UNEXPLAINED: "unexplained: no known slip gives this figure",
}
# Exhibits round as they go, and take π as 3.14.
_SLACK = 0.002
_STEPS_ACROSS_A_BAND = 400
_CM_PER_INCH = 2.54
Slipped = Iterator[tuple[str, Mode]]  # cause, and the mode as the slip would have it
Redone = Iterator[tuple[str, str, float | None]]  # cause, detail, and the figure that the slip gives


def _with_tune_up_times(times: int, mode: Mode) -> Mode:
    if mode.tune_up_db is None:
        return mode
    return replace(mode, tune_up_db=times * mode.tune_up_db)


def _dipole_slips(mode: Mode, declared_mw: float, gain_dbi: float) -> Slipped:
    """The mode with dBd and dBi, or ERP and EIRP, taken for each other.

    All are off by 2.15 dB, so the way in which the gain was typed decides which comes first, as the likeliest.
    """
    less_gain = "dbd-for-dbi", replace(mode, gain_dbi=gain_dbi - DIPOLE_GAIN_DB)
    more_gain = "dbd-for-dbi", replace(mode, gain_dbi=gain_dbi + DIPOLE_GAIN_DB)
    less_power = "erp-for-eirp", replace(mode, declared_mw=declared_mw * from_db(-DIPOLE_GAIN_DB))
    more_power = "erp-for-eirp", replace(mode, declared_mw=declared_mw * from_db(DIPOLE_GAIN_DB))
    if mode.gain_in_dbd:
        yield from (less_gain, more_gain, less_power, more_power)
    else:
        yield from (less_power, less_gain, more_gain, more_power)


def _decibel_slips(mode: Mode, declared_mw: float, gain_dbi: float) -> Slipped:
    """The mode with a figure in decibels used as a linear one, or with its sign lost."""
    dbm = to_db(declared_mw)
    typed_gain = gain_dbi
    if mode.gain_in_dbd:
        typed_gain = gain_dbi - DIPOLE_GAIN_DB
    powers_mw = [declared_mw]
    if dbm > 0:
        powers_mw.append(dbm)
    gains_dbi = [gain_dbi]
    if typed_gain > 0:
        gains_dbi.append(to_db(typed_gain))
    for power_mw in powers_mw:
        for dbi in gains_dbi:
            yield "db-as-linear", replace(mode, declared_mw=power_mw, gain_dbi=dbi)
    yield "lost-sign", replace(mode, gain_dbi=gain_dbi - 2 * typed_gain)
    yield "lost-sign", replace(mode, declared_mw=from_db(-dbm))
    yield "lost-sign", replace(mode, cable_loss_db=-mode.cable_loss_db)


def _slipped_modes(mode: Mode) -> Slipped:
    """The mode as each slip in its chain of power and gain would have it."""
    if not mode.declared_mw:
        yield "tune-up-omitted", _with_tune_up_times(0, mode)
        yield "tune-up-twice", _with_tune_up_times(2, mode)
        return
    # An exhibit that states no gain has in effect worked with 0 dBi.
    gain_dbi = 0.0
    if mode.gain_dbi is not None:
        gain_dbi = mode.gain_dbi
    reading = power_reading(mode)
    if reading is not None and mode.measured is None:
        yield "measured-power", replace(mode, declared_mw=mode.declared_mw * reading.measured_mw / reading.maximum_mw)
    yield from _dipole_slips(mode, mode.declared_mw, gain_dbi)
    yield "tune-up-omitted", _with_tune_up_times(0, mode)
    yield "duty-cycle-omitted", replace(mode, duty_cycle=1.0)
    yield "loss-omitted", replace(mode, cable_loss_db=0.0)
    yield "tune-up-twice", _with_tune_up_times(2, mode)
    yield "duty-cycle-twice", replace(mode, duty_cycle=mode.duty_cycle**2)
    yield "loss-twice", replace(mode, cable_loss_db=2 * mode.cable_loss_db)
    yield from _decibel_slips(mode, mode.declared_mw, gain_dbi)
    yield "gain-omitted", replace(mode, gain_dbi=0.0)


def _redo(claim: Claim, row: Row, mode: Mode, scope: Yardstick) -> float | None:
    """Recomputes the claimed figure for this mode and yardstick. None if they give no such figure."""
    redone = judge(replace(mode, solve_gain=False, solve_distance=False), scope)
    found = right_figures(claim, with_highest_gain(redone, dict.fromkeys(Basis, row.room)), scope)
    if not found:
        return None
    return found[0].number


def _with_exposure_times(factor: float, claim: Claim, right: float) -> float | None:
    """The figure if the exposure had been worked out `factor` times too high."""
    if claim.field == "max_gain":
        return right - to_db(factor)
    if claim.field == "limit":
        return None
    if claim.printed.unit in AMPLITUDES:
        return right * math.sqrt(factor)
    return right * factor


def _unit_slips(claim: Claim, mode: Mode, right: float) -> Redone:
    is_density = claim.printed.unit == "W/m2" or (claim.field == "ratio" and is_mobile(mode))
    for factor in (10, 0.1):
        if is_density:
            yield "density-unit", "", right * factor
        elif claim.field in ("min_distance", "max_gain"):
            yield "density-unit", "", _with_exposure_times(factor, claim, right)
    if claim.field == "min_distance":
        yield "distance-not-squared", "", right**2
        yield "distance-not-squared", "", right**2 / 100
        for factor in (10, 100, _CM_PER_INCH):
            yield "distance-unit", "", right * factor
            yield "distance-unit", "", right / factor
    elif mode.distance_cm and (is_density or claim.field == "max_gain"):
        yield "distance-not-squared", "", _with_exposure_times(mode.distance_cm, claim, right)
        yield "distance-not-squared", "", _with_exposure_times(mode.distance_cm / 100, claim, right)


def _erp_for_conducted(mode: Mode) -> Redone:
    if mode.eirp_mw is None or mode.conducted_mw is None:
        return
    erp_mw = mode.eirp_mw / from_db(DIPOLE_GAIN_DB)
    if 0 < erp_mw < mode.conducted_mw:
        yield "erp-not-conducted", "", erp_mw


def _wrong_limits(claim: Claim, row: Row, scope: Yardstick, neighbours: Sequence[Mode]) -> Redone:
    """The figure with a wrong limit: that of another frequency, of the other population, or of another country."""
    mode = row.mode
    middle_mhz = (mode.low_mhz + mode.high_mhz) / 2
    at_middle = replace(mode, low_mhz=middle_mhz, high_mhz=middle_mhz)
    yield "mid-band-limit", f"{numerals.plain(middle_mhz)} MHz", _redo(claim, row, at_middle, scope)
    for low_mhz, high_mhz in dict.fromkeys((other.low_mhz, other.high_mhz) for other in neighbours):
        at_theirs = replace(mode, low_mhz=low_mhz, high_mhz=high_mhz)
        yield "other-frequency", f"{numerals.span(low_mhz, high_mhz)} MHz", _redo(claim, row, at_theirs, scope)

    rule = scope.limits
    if not row.evaluated and scope.exemptions is not None:
        rule = scope.exemptions
    for population in rule.populations:
        if population != scope.population:
            yield "wrong-tier", population, _redo(claim, row, mode, replace(scope, population=population))
    for other in map(registry.rule, registry.rule_ids()):
        if other.kind == rule.kind and other.market != rule.market and scope.population in other.mpe.populations:
            yield "wrong-country", other.authority, _redo(claim, row, mode, by_rule(other, scope.population))


def _with_a_swap(digits: str) -> set[str]:
    """Every text that one swap makes of these digits.

    Either two that stand side by side change places, or two change places throughout, as in 424 for 242.
    """
    found = set()
    places = [index for index, character in enumerate(digits) if character.isdigit()]
    for left, right in pairwise(places):
        swapped = list(digits)
        swapped[left], swapped[right] = digits[right], digits[left]
        found.add("".join(swapped))
    for one, other in combinations(set(digits) & set("123456789"), 2):
        found.add(digits.translate(str.maketrans(one + other, other + one)))
    return found - {digits}


def swapped_digits(printed: Printed, right: float) -> Redone:
    """Yields the cause `digits-swapped` if swapping two digits of the printed figure gives the right one."""
    digits = re.search(r"[\d.,]+", printed.text)
    if digits is None:
        return
    read = quantities.printed(printed.unit or "%")
    for swapped in sorted(_with_a_swap(digits[0])):
        try:
            meant = read(printed.text.replace(digits[0], swapped, 1))
        except Unreadable:  # with a comma, the swap may give a number that has two readings
            continue
        if abs(meant.number - right) <= meant.step / 2 + _SLACK * abs(right):
            yield "digits-swapped", "", printed.number


def _known_slips(claim: Claim, row: Row, scope: Yardstick, right: float, neighbours: Sequence[Mode]) -> Redone:
    """The figure that each known slip gives, the likeliest slip first."""
    mode = row.mode
    if claim.field == "ratio":
        yield from (("carried-over", "", ratio) for ratio in printed_ratios(row, only_sound=False))
    compares_power = claim.field == "value" and claim.printed.unit == "mW"
    if compares_power:
        yield from _erp_for_conducted(mode)
    if claim.field != "limit":
        for cause, slipped in _slipped_modes(mode):
            yield cause, "", _redo(claim, row, slipped, scope)
    yield from _unit_slips(claim, mode, right)
    if mode.distance_cm and not compares_power:
        for factor in (10.0, 0.1, 100.0, 0.01, _CM_PER_INCH, 1 / _CM_PER_INCH):
            yield "distance-unit", "", _redo(claim, row, replace(mode, distance_cm=mode.distance_cm * factor), scope)
    yield from _wrong_limits(claim, row, scope, neighbours)
    yield from swapped_digits(claim.printed, right)
    if claim.field != "max_gain":
        for power in range(-6, 7):
            yield "power-of-ten", f"×{numerals.plain(10.0**power)}", right * 10.0**power


def _within_the_band(claim: Claim, row: Row, scope: Yardstick) -> Redone:
    """The figure at the frequency in the mode's range that comes nearest to the claim.

    Almost any near miss fits some channel, so this is tried last.
    """
    mode = row.mode
    span_mhz = mode.high_mhz - mode.low_mhz
    if span_mhz == 0:
        return
    steps = _STEPS_ACROSS_A_BAND
    if 10 <= span_mhz <= _STEPS_ACROSS_A_BAND:
        steps = int(span_mhz)  # about one for each MHz
    by_mhz = {}
    for index in range(steps + 1):
        mhz = mode.low_mhz + span_mhz * index / steps
        number = _redo(claim, row, replace(mode, low_mhz=mhz, high_mhz=mhz), scope)
        if number is not None:
            by_mhz[mhz] = number
    if by_mhz:
        nearest_mhz = min(by_mhz, key=lambda mhz: abs(by_mhz[mhz] - claim.printed.number))
        yield "mid-band-limit", f"about {numerals.plain(nearest_mhz, 4)} MHz", by_mhz[nearest_mhz]


def reproducing(tries: Redone, claim: Claim, right: float) -> dict[str, str]:
    """Keeps the slips that change the right figure into the printed one, each with its details."""
    printed = claim.printed
    slack = _SLACK * printed.number
    if printed.unit == "dBi":
        slack = to_db(1 + _SLACK)
    details: dict[str, list[str]] = {}
    for cause, detail, number in tries:
        if number is None or abs(number - right) <= slack:
            continue
        if abs(number - printed.number) <= rounding(printed, number, claim.field == "limit") + slack:
            known = details.setdefault(cause, [])
            if detail and detail not in known:
                known.append(detail)
    return {cause: " or ".join(known) for cause, known in details.items()}


def causes(claim: Claim, row: Row, scope: Yardstick, right: float, neighbours: Sequence[Mode] = ()) -> dict[str, str]:
    """Every slip that reproduces the claim, the likeliest first, each with a detail.

    `neighbours` are the modes whose frequencies the exhibit may have taken for this one's.
    """
    if claim.printed.number == 0 and claim.printed.unit != "dBi":
        return {}
    found = reproducing(_known_slips(claim, row, scope, right, neighbours), claim, right)
    return found or reproducing(_within_the_band(claim, row, scope), claim, right)
