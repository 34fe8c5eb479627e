"""Exposure calculated in the far field: OET Bulletin 65, equations 3 and 4."""

from collections.abc import Iterator

from rf_exposure.model import Basis, Compare, Method, RadiatingSource, radiating_source
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.schema import Need
from rf_exposure.rules.data.tables import Level, Table
from rf_exposure.rules.equations import Equation, Quantity, Step, bare
from rf_exposure.rules.physics.levels import MAGNETIC_FIELD, compare, level_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.ranges import range_of
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import reactive_boundary_cm, within
from rf_exposure.wording.phrases import Phrase, phrase


def bulletin(number: int) -> Phrase:
    """Cites an equation of OET Bulletin 65 by its number."""
    return phrase("equations.bulletin", number=str(number))


DENSITY = Equation("S", "k*P*G/(4*π*R**2)", phrase("equations.density"), bulletin(3))
DENSITY_OF_EIRP = Equation("S", "k*EIRP/(4*π*R**2)", phrase("equations.density_of_eirp"), bulletin(4))
FIELD = Equation("E", "sqrt(30*k*P*G)/R", phrase("equations.field"))
FIELD_OF_EIRP = Equation("E", "sqrt(30*k*EIRP)/R", phrase("equations.field_of_eirp"))
PEAK_FIELD = Equation("E", "sqrt(30*k*EIRP_pk)/R", phrase("equations.peak_field"))
LEAST_DISTANCE = Equation("R_min", "sqrt(k*EIRP/(4*π*S_lim))", phrase("equations.least_distance"))
HIGHEST_GAIN = Equation("G_max", "4*π*R**2*S_lim/(k*P)", phrase("equations.highest_gain"))
HIGHEST_SHARED_GAIN = Equation("G_max", "4*π*R**2*S_lim*r_left/(k*P)", phrase("equations.highest_shared_gain"))


def _values(source: RadiatingSource, density_unit: str) -> dict[str, Quantity]:
    """The source's figures for the equations, in the units that go with the density: mW and cm, or W and m."""
    if density_unit == "mW/cm2":
        power_unit, per_mw = "mW", 1.0
        distance = (source.distance_cm, "cm")
    else:
        power_unit, per_mw = "W", 1e-3
        distance = (source.distance_cm * 1e-2, "m")
    return {
        "k": bare(source.mode.reflection),
        "P": (source.antenna_mw * per_mw, power_unit),
        "G": bare(source.gain),
        "EIRP": (source.eirp_mw * per_mw, power_unit),
        "EIRP_pk": (source.peak_eirp_mw * per_mw, power_unit),
        "R": distance,
    }


def density_step(source: RadiatingSource, density_unit: str) -> Step:
    """Calculates the time-averaged power density at the source's distance."""
    values = _values(source, density_unit)
    if source.mode.radiated:
        return DENSITY_OF_EIRP(density_unit, **values)
    return DENSITY(density_unit, **values)


def field_step(source: RadiatingSource) -> Step:
    """Calculates the electric field of the time-averaged power at the source's distance."""
    values = _values(source, "W/m2")
    if source.mode.radiated:
        return FIELD_OF_EIRP("V/m", **values)
    return FIELD("V/m", **values)


def is_in_far_field(source: RadiatingSource) -> bool:
    """Whether a source's distance is outside the reactive near field, λ/2π, at its lowest frequency."""
    return within(reactive_boundary_cm(source.mode.low_mhz) / source.distance_cm)


def _judged_by_e(source: RadiatingSource, table: Table, yardstick: Yardstick) -> bool:
    """Whether a table is compared by E, as `compare: e_field` asks.

    E alone serves for heating in the far field, unless the rule asks for both fields.
    """
    if source.mode.compare != Compare.E_FIELD or table.basis == Basis.STIMULATION:
        return False
    return is_in_far_field(source) and source.mode.low_mhz > yardstick.limits.both_fields_up_to_mhz


def levels_to_meet(source: RadiatingSource, yardstick: Yardstick) -> Iterator[tuple[str, Level]]:
    """Yields each quantity to compare, with its level: S where a table sets one, and otherwise both plane-wave fields.

    Under `compare: e_field`, E comes first in place of S, unless the table needs S as well.
    """
    for table in yardstick.limits.level_tables(yardstick.population):
        left_out_beside: dict[str, tuple[str, ...]] = {"S": (), "E": ("s",), "H": ("s",)}
        if _judged_by_e(source, table, yardstick):
            left_out_beside = {"E": (), "S": ("e",), "H": ("e", "s")}
            if Need.POWER_DENSITY in table.domain.needs:
                left_out_beside["S"] = ()
        for symbol, others in left_out_beside.items():
            level = level_of(table, symbol, range_of(source.mode), unless=others)
            if level is not None:
                yield symbol, level


def checks(source: RadiatingSource, yardstick: Yardstick) -> list[Check]:
    """Compares the far-field exposure with each reference level. Nerve stimulation gets no credit for duty cycle."""
    found = []
    for symbol, level in levels_to_meet(source, yardstick):
        if symbol == "S":
            steps = [density_step(source, yardstick.limits.density_unit)]
        elif level.table.basis == Basis.STIMULATION:
            steps = [PEAK_FIELD("V/m", **_values(source, "W/m2"))]
        else:
            steps = [field_step(source)]
        if symbol == "H":
            steps.append(MAGNETIC_FIELD("A/m", E=steps[-1].quantity))
        found.append(compare(level, steps))
    return found


def least_distance_cm(source: RadiatingSource, worst: Check) -> float:
    """The distance at which the far-field exposure falls to the limit."""
    return float(source.distance_cm * worst.power_ratio**0.5)


def details(source: RadiatingSource) -> dict[str, float]:
    """The electric and magnetic field at the source's distance, for the JSON."""
    electric = field_step(source)
    magnetic = MAGNETIC_FIELD("A/m", E=electric.quantity)
    return {"e_field_v_m": electric.result, "h_field_a_m": magnetic.result}


def solved_steps(row: Row) -> list[Step]:
    """The steps that solve for the least distance and, if the case asks for it, the highest gain.

    There are none unless the average power density in the far field decides the row.
    """
    source = radiating_source(row.mode)
    check = row.check
    if row.method != Method.FAR_FIELD or source is None or check is None:
        return []
    if check.symbol != "S" or check.basis == Basis.PULSE:
        return []
    values = {**_values(source, check.unit), "S_lim": (check.limit, check.unit), "r_left": bare(row.room)}
    _, length_unit = values["R"]
    steps = [LEAST_DISTANCE(length_unit, **values)]
    if row.mode.solve_gain:
        if row.room == 1:
            steps.append(HIGHEST_GAIN("", **values))
        else:
            steps.append(HIGHEST_SHARED_GAIN("", **values))
    return steps
