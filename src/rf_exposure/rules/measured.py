"""Measured fields, power densities and SAR against the limits."""

from rf_exposure.model import Measured, Mode
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.far_field import PLANE_WAVE_DENSITY
from rf_exposure.rules.levels import (
    FIELD_OF_DENSITY,
    FIELD_UNITS,
    MAGNETIC_FIELD,
    compare,
    in_rule_unit,
    level_of,
    range_remark,
    terms_of,
)
from rf_exposure.rules.rows import (
    EVALUATE,
    FAIL,
    PASS,
    SAR_TOP_MHZ,
    Check,
    Remark,
    Row,
    is_mobile,
    stated_distance,
    unconfirmed_of,
)
from rf_exposure.rules.tables import Rule
from rf_exposure.units import IMPEDANCE_OHM

_DENSITY_OF_H = Equation("S", f"{IMPEDANCE_OHM:g}*H**2")
_SAR_SHARE = Equation("r", "SAR/SAR_lim", "Share of the SAR limit")
# Up to here chargers and readers are judged on measured fields close in, and E and H do not follow from each other.
_INDUCTIVE_TOP_MHZ = 30.0
# KDB 680106 D01 v03r01 measures at 15 cm around a charger.
_CHARGER_PROBE_CM = 15.0


def _scaled(symbol: str, number: float, unit: str, mode: Mode) -> Step:
    factor = "sqrt(T)" if symbol in FIELD_UNITS else "T"
    scaled = equation(symbol, f"{symbol}_m*{factor}", f"Measured {symbol}, with tune-up")
    form = scaled if mode.tune_up_db else equation(symbol, f"{symbol}_m")
    return form(unit, **{f"{symbol}_m": (number, unit)}, T=(mode.tune_up_factor, ""))


def _field_checks(mode: Mode, measured: Measured, rule: Rule, population: str) -> list[Check]:
    """Each quantity against its own level, or as a plane wave where a row of the table has none for it."""

    wanted: list[tuple[str, str, list[Step]]] = []
    if measured.e_field_v_m is not None:
        e = _scaled("E", measured.e_field_v_m, "V/m", mode)
        wanted += [("E", "", [e]), ("S", "e", in_rule_unit([e, PLANE_WAVE_DENSITY("W/m2", E=e.quantity)], rule))]
    if measured.h_field_a_m is not None:
        h = _scaled("H", measured.h_field_a_m, "A/m", mode)
        wanted += [("H", "", [h]), ("S", "h", in_rule_unit([h, _DENSITY_OF_H("W/m2", H=h.quantity)], rule))]
    if measured.density_w_m2 is not None:
        s = _scaled("S", measured.density_w_m2, "W/m2", mode)
        e = FIELD_OF_DENSITY("V/m", S=s.quantity)
        wanted += [
            ("S", "", in_rule_unit([s], rule)),
            ("E", "s", [s, e]),
            ("H", "s", [s, e, MAGNETIC_FIELD("A/m", E=e.quantity)]),
        ]
    return [
        compare(level, steps)
        for table in rule.level_tables(population, measured=True)
        for symbol, unless, steps in wanted
        if (level := level_of(table, symbol, mode, unless))
    ]


def _field_remarks(mode: Mode, measured: Measured, rule: Rule, population: str) -> tuple[list[Remark], list[Remark]]:
    """What keeps measured fields from showing compliance, and what is only worth saying."""
    obstacles: list[Remark] = []
    others: list[Remark] = []
    if outside := range_remark(mode, rule.level_tables(population, measured=True), rule):
        obstacles.append(outside)
    if mode.low_mhz <= _INDUCTIVE_TOP_MHZ and None in (measured.e_field_v_m, measured.h_field_a_m):
        problem = "E and H are not both measured, and at this frequency one does not follow from the other."
        remark = Remark("one-field-only", "warning", problem, "Give e_field and h_field.", "measured")
        (obstacles if mode.low_mhz <= rule.both_fields_up_to_mhz else others).append(remark)
    close_in = mode.distance_is_bound or (mode.distance_cm or 0) < _CHARGER_PROBE_CM
    if not is_mobile(mode) and mode.high_mhz > _INDUCTIVE_TOP_MHZ and mode.low_mhz <= SAR_TOP_MHZ:
        problem = f"At {stated_distance(mode)} the device is portable, and SAR decides, not a measured field."
        obstacles.append(Remark("under-20-cm", "warning", problem, "Give the measured SAR.", "distance"))
    elif close_in and mode.high_mhz <= _INDUCTIVE_TOP_MHZ:
        problem = f"Fields measured at {stated_distance(mode)} point to portable use."
        cure = f"Confirm that {rule.authority} accepts field measurements in place of SAR here."
        others.append(Remark("measured-close", "warning", problem, cure, "distance"))
    return obstacles, others


def _sar_checks(mode: Mode, sar_w_kg: float, rule: Rule, population: str) -> tuple[list[Check], list[Remark]]:
    table = rule.sar_table
    if table is None:
        problem = f"No SAR limits are held for {rule.authority}."
        return [], [Remark("out-of-range", "warning", problem, "Compare the SAR outside this report.", "measured")]
    limit = table[f"{population}.{'extremity' if mode.body_part == 'extremity' else 'head_body'}"]
    sar = _scaled("SAR", sar_w_kg, "W/kg", mode)
    ratio = _SAR_SHARE("", SAR=sar.quantity, SAR_lim=(limit, "W/kg"))
    check = Check(
        "heating",
        "SAR",
        mode.low_mhz,
        sar.result,
        limit,
        "W/kg",
        ratio.result,
        (table,),
        unconfirmed_of(table),
        (sar, ratio),
    )
    return [check], [outside] if (outside := range_remark(mode, [table], rule)) else []


def judge(mode: Mode, measured: Measured, rule: Rule, population: str) -> Row:
    remarks: list[Remark] = []
    if measured.sar_w_kg is not None:
        method = "measured-sar"
        checks, obstacles = _sar_checks(mode, measured.sar_w_kg, rule, population)
    else:
        method, checks = "measured", _field_checks(mode, measured, rule, population)
        obstacles, remarks = _field_remarks(mode, measured, rule, population)
        if mode.body_part == "implant":
            obstacles.append(IMPLANT)
    if mode.duty_cycle < 1:
        problem = "A measured value is taken as it stands, with no credit for duty cycle."
        remarks.append(Remark("duty-not-applied", "note", problem, "", "duty_cycle"))
    worst = max(checks, key=lambda check: check.power_ratio, default=None)
    valid = not any(obstacle.code in ("under-20-cm", "implant") for obstacle in obstacles)
    verdict = FAIL if worst and not worst.met and valid else EVALUATE if obstacles or not worst else PASS
    return Row(mode, method, verdict, worst, tuple(checks), terms_of(checks, rule, valid), (*obstacles, *remarks))


IMPLANT = Remark(
    "implant",
    "warning",
    "An implant can be exempt by the 1 mW routes only, and fields in air say nothing of it.",
    "Evaluate its SAR, by measurement or computation.",
    "body_part",
)
