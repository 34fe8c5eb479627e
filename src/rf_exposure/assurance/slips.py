"""The likely cause of a wrong figure, found by redoing the sum with each known slip."""

from collections.abc import Iterator
from dataclasses import replace

from rf_exposure import figures
from rf_exposure.assurance.claims import AMPLITUDES, right_figures, rounding
from rf_exposure.evaluation.solving.gain import with_highest_gain
from rf_exposure.model import Basis, Claim, Mode
from rf_exposure.rules import registry
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick, by_rule
from rf_exposure.units import DIPOLE_GAIN_DB, from_db, to_db

UNEXPLAINED = "unexplained"
CAUSES = {
    "erp-not-conducted": "ERP compared where the conducted power is greater",
    "erp-for-eirp": "ERP and EIRP taken for each other",
    "dbd-for-dbi": "dBd and dBi taken for each other",
    "db-as-linear": "a figure in dB used as a linear one",
    "lost-sign": "a lost sign",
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
    "wrong-tier": "the limit of the other population",
    "wrong-country": "the limit of another country",
    "power-of-ten": "a power of ten",
    UNEXPLAINED: "unexplained: no known slip gives this figure",
}
# Exhibits round as they go, and take π as 3.14.
_SLACK = 0.002
_STEPS_ACROSS_A_BAND = 400
Redone = Iterator[tuple[str, str, float | None]]  # cause, detail, and the figure that the slip gives


def _slipped_modes(mode: Mode) -> Iterator[tuple[str, Mode]]:
    if not (declared_mw := mode.declared_mw):
        yield from (
            ("tune-up-omitted", replace(mode, tune_up_db=0)),
            ("tune-up-twice", replace(mode, tune_up_db=2 * (mode.tune_up_db or 0))),
        )
        return
    dbm, gain_dbi = to_db(declared_mw), mode.gain_dbi or 0
    typed_gain = gain_dbi - DIPOLE_GAIN_DB * mode.gain_in_dbd
    by_gain = [("dbd-for-dbi", replace(mode, gain_dbi=gain_dbi + sign * DIPOLE_GAIN_DB)) for sign in (-1, 1)]
    by_power = [
        ("erp-for-eirp", replace(mode, declared_mw=declared_mw * from_db(sign * DIPOLE_GAIN_DB))) for sign in (-1, 1)
    ]
    yield from (*by_gain, *by_power) if mode.gain_in_dbd else (by_power[0], *by_gain, by_power[1])
    for factor, name in ((0, "omitted"), (2, "twice")):
        yield f"tune-up-{name}", replace(mode, tune_up_db=factor * (mode.tune_up_db or 0))
        yield f"duty-cycle-{name}", replace(mode, duty_cycle=mode.duty_cycle**factor)
        yield f"loss-{name}", replace(mode, cable_loss_db=factor * mode.cable_loss_db)
    linear_gains = [to_db(typed_gain)] if typed_gain > 0 else []
    for power_mw in (declared_mw, *[dbm] * (dbm > 0)):
        yield from (
            ("db-as-linear", replace(mode, declared_mw=power_mw, gain_dbi=dbi)) for dbi in (gain_dbi, *linear_gains)
        )
    yield "lost-sign", replace(mode, gain_dbi=gain_dbi - 2 * typed_gain)
    yield "lost-sign", replace(mode, declared_mw=from_db(-dbm))
    yield "lost-sign", replace(mode, cable_loss_db=-mode.cable_loss_db)
    yield "gain-omitted", replace(mode, gain_dbi=0.0)


def _redo(claim: Claim, row: Row, mode: Mode, scope: Yardstick) -> float | None:
    redone = judge(replace(mode, solve_gain=False, solve_distance=False), scope)
    found = right_figures(claim, with_highest_gain(redone, dict.fromkeys(Basis, row.room)), scope)
    return found[0].number if found else None


def _with_exposure_times(factor: float, claim: Claim, right: float) -> float | None:
    """The figure if the exposure had been worked out `factor` times too high."""
    if claim.field == "max_gain":
        return right - to_db(factor)
    return None if claim.field == "limit" else right * float(factor ** (0.5 if claim.printed.unit in AMPLITUDES else 1))


def _unit_slips(claim: Claim, mode: Mode, right: float) -> Redone:
    density, distance_cm = claim.printed.unit == "W/m2", mode.distance_cm or 1
    for factor in (10, 0.1):
        if density or claim.field in ("min_distance", "max_gain"):
            yield "density-unit", "", right * factor if density else _with_exposure_times(factor, claim, right)
    if claim.field == "min_distance":
        yield from (("distance-not-squared", "", right**2 / per_cm) for per_cm in (1, 100))
        yield from (("distance-unit", "", right * factor**sign) for factor in (10, 100, 2.54) for sign in (1, -1))
    elif density or claim.field == "max_gain":
        yield from (
            ("distance-not-squared", "", _with_exposure_times(f, claim, right))
            for f in (distance_cm, distance_cm / 100)
        )


def _redone(claim: Claim, row: Row, scope: Yardstick, right: float) -> Redone:
    mode = row.mode
    erp_mw = (mode.eirp_mw or 0) / from_db(DIPOLE_GAIN_DB)
    compares_power = (claim.field, claim.printed.unit) == ("value", "mW")
    if compares_power and 0 < erp_mw < (mode.conducted_mw or 0):
        yield "erp-not-conducted", "", erp_mw
    if claim.field != "limit":
        yield from ((cause, "", _redo(claim, row, slipped, scope)) for cause, slipped in _slipped_modes(mode))
    yield from _unit_slips(claim, mode, right)
    for factor in (10.0, 0.1, 100.0, 0.01, 2.54, 1 / 2.54) if mode.distance_cm and not compares_power else ():
        yield "distance-unit", "", _redo(claim, row, replace(mode, distance_cm=(mode.distance_cm or 0) * factor), scope)
    middle_mhz = (mode.low_mhz + mode.high_mhz) / 2
    yield (
        "mid-band-limit",
        f"{figures.plain(middle_mhz)} MHz",
        _redo(claim, row, replace(mode, low_mhz=middle_mhz, high_mhz=middle_mhz), scope),
    )
    rule = scope.limits if row.evaluated or scope.exemptions is None else scope.exemptions
    for population in set(rule.populations) - {scope.population}:
        yield "wrong-tier", population, _redo(claim, row, mode, replace(scope, population=population))
    for other in map(registry.rule, registry.rule_ids()):
        if other.kind == rule.kind and other.market != rule.market:
            yield "wrong-country", other.authority, _redo(claim, row, mode, by_rule(other, scope.population))
    if claim.field != "max_gain":
        yield from (("power-of-ten", f"×{figures.plain(10.0**power)}", right * 10.0**power) for power in range(-6, 7))


def _within_the_band(claim: Claim, row: Row, scope: Yardstick) -> Redone:
    """A channel inside the range. Almost any near miss fits one, so this is tried last."""
    mode, span_mhz = row.mode, row.mode.high_mhz - row.mode.low_mhz
    count = int(span_mhz) if 10 <= span_mhz <= _STEPS_ACROSS_A_BAND else _STEPS_ACROSS_A_BAND
    frequencies = [mode.low_mhz + span_mhz * index / count for index in range(count + 1)] if span_mhz else []
    found = [(mhz, _redo(claim, row, replace(mode, low_mhz=mhz, high_mhz=mhz), scope)) for mhz in frequencies]
    for mhz, number in sorted(found, key=lambda pair: abs((pair[1] or 0) - claim.printed.number))[:1]:
        yield "mid-band-limit", f"about {figures.plain(mhz, 4)} MHz", number


def causes(claim: Claim, row: Row, scope: Yardstick, right: float) -> dict[str, str]:
    """Every slip that reproduces the claim, the likeliest first, each with a detail."""
    printed = claim.printed

    def reproducing(tries: Redone) -> dict[str, str]:
        found: dict[str, str] = {}
        for cause, detail, number in tries:
            slack = to_db(1 + _SLACK) if printed.unit == "dBi" else _SLACK * printed.number
            if (
                number is not None
                and abs(number - right) > slack
                and abs(number - printed.number) <= rounding(printed, number, claim.field == "limit") + slack
            ):
                found[cause] = " or ".join(dict.fromkeys(filter(None, (found.get(cause), detail))))
        return found

    if printed.number == 0 and printed.unit != "dBi":
        return {}
    return reproducing(_redone(claim, row, scope, right)) or reproducing(_within_the_band(claim, row, scope))
