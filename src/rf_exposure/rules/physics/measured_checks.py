"""Scales measured values to the device's highest power, and compares them with their limits."""

from collections.abc import Sequence

from rf_exposure.model import Basis, BodyPart, Measured, Mode
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.schema import Need
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation, Quantity, Step, bare, equation
from rf_exposure.rules.physics.levels import (
    FIELD_OF_DENSITY,
    FIELD_UNITS,
    MAGNETIC_FIELD,
    PLANE_WAVE_DENSITY,
    compare,
    in_rule_unit,
    level_of,
)
from rf_exposure.rules.physics.measured_power import power_reading
from rf_exposure.rules.spectrum.ranges import Range
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import IMPEDANCE_OHM
from rf_exposure.wording.phrases import phrase

_DENSITY_OF_H = Equation("S", f"{IMPEDANCE_OHM:g}*H**2")
_SAR_SHARE = Equation("r", "SAR/SAR_lim", phrase("equations.sar_share"))
_TO_MAXIMUM = Equation("T_m", "max(P_max/P_m, 1)", phrase("equations.to_maximum"))
_DRIFT = Equation("T_d", "10**(-Δ_dB/10)", phrase("equations.drift"))


def credits_duty_cycle(mode: Mode) -> bool:
    """Whether the duty cycle is applied to a measured value.

    A probe may already have averaged the value, so the lab must record that it measured at 100 %.
    """
    return mode.duty_cycle < 1 and mode.judgement(registry.DUTY_ON_MEASURED) is not None


def _scaling(mode: Mode, measured: Measured, basis: Basis | None) -> tuple[list[Step], dict[str, Quantity]]:
    """The power ratios that a measured value is multiplied by, and the steps that give them."""
    steps = []
    factors = {}
    reading = power_reading(mode)
    if reading is not None:
        steps.append(_TO_MAXIMUM("", P_max=(reading.maximum_mw, "mW"), P_m=(reading.measured_mw, "mW")))
        factors["T_m"] = steps[-1].quantity
    elif mode.tune_up_factor > 1:
        factors["T"] = bare(mode.tune_up_factor)
    if measured.drift_db is not None and measured.drift_db < 0:
        steps.append(_DRIFT("", Δ_dB=bare(measured.drift_db)))
        factors["T_d"] = steps[-1].quantity
    if credits_duty_cycle(mode) and basis != Basis.STIMULATION:
        factors["δ"] = bare(mode.duty_cycle)
    return steps, factors


def _scaled(symbol: str, value: Quantity, mode: Mode, measured: Measured, basis: Basis | None) -> list[Step]:
    steps, factors = _scaling(mode, measured, basis)
    product = "*".join(factors)
    heading = phrase("equations.measured", quantity=symbol)
    if not factors:
        form = equation(symbol, f"{symbol}_m")
    elif symbol in FIELD_UNITS:
        form = equation(symbol, f"{symbol}_m*sqrt({product})", heading)
    else:
        form = equation(symbol, f"{symbol}_m*{product}", heading)
    _, unit = value
    return [*steps, form(unit, **{f"{symbol}_m": value}, **factors)]


def _checks_in(table: Table, range_mhz: Range, mode: Mode, measured: Measured, yardstick: Yardstick) -> list[Check]:
    """Compares each measured quantity with its own level in a table, or as a plane wave where a row has none for it."""
    rule = yardstick.limits
    # A field is also compared as a density in rows that have no level for it, or in all rows if the table needs that.
    beside_e: tuple[str, ...] = ("e",)
    beside_h: tuple[str, ...] = ("h",)
    if Need.POWER_DENSITY in table.domain.needs:
        beside_e = beside_h = ()
    found = []

    def check(symbol: str, steps: list[Step], unless: tuple[str, ...] = ()) -> None:
        """Adds a check if the table has a level for the quantity, in rows with no column of `unless`."""
        level = level_of(table, symbol, range_mhz, unless)
        if level is not None:
            found.append(compare(level, steps))

    if measured.e_field_v_m is not None:
        steps = _scaled("E", (measured.e_field_v_m, "V/m"), mode, measured, table.basis)
        density = PLANE_WAVE_DENSITY("W/m2", E=steps[-1].quantity)
        check("E", steps)
        check("S", in_rule_unit([*steps, density], rule), unless=beside_e)
    if measured.h_field_a_m is not None:
        steps = _scaled("H", (measured.h_field_a_m, "A/m"), mode, measured, table.basis)
        density = _DENSITY_OF_H("W/m2", H=steps[-1].quantity)
        check("H", steps)
        check("S", in_rule_unit([*steps, density], rule), unless=beside_h)
    if measured.density_w_m2 is not None:
        steps = _scaled("S", (measured.density_w_m2, "W/m2"), mode, measured, table.basis)
        electric = FIELD_OF_DENSITY("V/m", S=steps[-1].quantity)
        magnetic = MAGNETIC_FIELD("A/m", E=electric.quantity)
        check("S", in_rule_unit(steps, rule))
        check("E", [*steps, electric], unless=("s",))
        check("H", [*steps, electric, magnetic], unless=("s",))
    return found


def field_checks(
    tables: Sequence[Table], range_mhz: Range, mode: Mode, measured: Measured, yardstick: Yardstick
) -> list[Check]:
    """Compares the measured fields and power density with these tables, in this part of the mode's range."""
    checks = []
    for table in tables:
        checks += _checks_in(table, range_mhz, mode, measured, yardstick)
    return checks


def sar_check(sar_w_kg: float, table: Table, mode: Mode, measured: Measured, yardstick: Yardstick) -> Check:
    """Compares a measured SAR, once scaled, with its limit. An implant is held to the limit for the head and body."""
    part = BodyPart.HEAD_BODY
    if mode.body_part == BodyPart.EXTREMITY:
        part = BodyPart.EXTREMITY
    key = f"{yardstick.population}.{part}"
    steps = _scaled("SAR", (sar_w_kg, "W/kg"), mode, measured, Basis.HEATING)
    share = _SAR_SHARE("", SAR=steps[-1].quantity, SAR_lim=(table[key], "W/kg"))
    return Check(
        basis=Basis.HEATING,
        symbol="SAR",
        frequency_mhz=mode.low_mhz,
        value=steps[-1].result,
        limit=table[key],
        unit="W/kg",
        ratio=share.result,
        tables=(table,),
        unconfirmed=table.doubt(key),
        steps=(*steps, share),
    )
