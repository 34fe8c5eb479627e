"""Exposure calculated in the far field: OET Bulletin 65, equations 3 and 4."""

from collections.abc import Iterator

from rf_exposure.model import Basis, Compare, Method, RadiatingSource, radiating_source
from rf_exposure.rules.checks import Check
from rf_exposure.rules.data.tables import Level, Table
from rf_exposure.rules.equations import Equation, Quantity, Step, bare
from rf_exposure.rules.physics.levels import MAGNETIC_FIELD, compare, level_of, range_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick
from rf_exposure.units import reactive_boundary_cm, within
from rf_exposure.wording.phrases import Phrase, phrase


def bulletin(number: int) -> Phrase:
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
    """The source in the units that go with a density: mW and cm, or W and m."""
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
    form = DENSITY_OF_EIRP if source.mode.radiated else DENSITY
    return form(density_unit, **_values(source, density_unit))


def field_step(source: RadiatingSource) -> Step:
    form = FIELD_OF_EIRP if source.mode.radiated else FIELD
    return form("V/m", **_values(source, "W/m2"))


def is_in_far_field(source: RadiatingSource) -> bool:
    """Whether it is outside the reactive near field, λ/2π, at its lowest frequency."""
    return within(reactive_boundary_cm(source.mode.low_mhz) / source.distance_cm)


def _judged_by_e(source: RadiatingSource, table: Table, yardstick: Yardstick) -> bool:
    """E alone serves for heating in the far field, unless the rule asks for both fields."""
    if source.mode.compare != Compare.E_FIELD or table.basis == Basis.STIMULATION:
        return False
    return is_in_far_field(source) and source.mode.low_mhz > yardstick.limits.both_fields_up_to_mhz


def levels_to_meet(source: RadiatingSource, yardstick: Yardstick) -> Iterator[tuple[str, Level]]:
    """Each quantity with its level: S where a table sets one, and both plane-wave fields where it does not.

    Under `compare: e_field`, E comes first in place of S.
    """
    for table in yardstick.limits.level_tables(yardstick.population):
        left_out_beside: dict[str, tuple[str, ...]] = {"S": (), "E": ("s",), "H": ("s",)}
        if _judged_by_e(source, table, yardstick):
            left_out_beside = {"E": (), "S": ("e",), "H": ("e", "s")}
        for symbol, others in left_out_beside.items():
            level = level_of(table, symbol, range_of(source.mode), unless=others)
            if level is not None:
                yield symbol, level


def checks(source: RadiatingSource, yardstick: Yardstick) -> list[Check]:
    """Nerve stimulation gets no credit for duty cycle."""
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
    """Where the far-field exposure falls to the limit."""
    return float(source.distance_cm * worst.power_ratio**0.5)


def details(source: RadiatingSource) -> dict[str, float]:
    electric = field_step(source)
    magnetic = MAGNETIC_FIELD("A/m", E=electric.quantity)
    return {"e_field_v_m": electric.result, "h_field_a_m": magnetic.result}


def solved_steps(row: Row) -> list[Step]:
    """The solved forms for distance and, if the case asks for it, gain, where the average power density decides."""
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
        form = HIGHEST_GAIN if row.room == 1 else HIGHEST_SHARED_GAIN
        steps.append(form("", **values))
    return steps
