"""Exposure calculated in the far field: OET Bulletin 65, equations 3 and 4."""

from rf_exposure.model import Mode
from rf_exposure.rules.equations import Equation, Quantity, Step
from rf_exposure.rules.levels import MAGNETIC_FIELD, compare, level_of
from rf_exposure.rules.rows import STIMULATION, Check, Row
from rf_exposure.rules.tables import Rule
from rf_exposure.units import IMPEDANCE_OHM, from_db

DENSITY = Equation("S", "k*P*G/(4*π*R**2)", "Far-field power density", "OET Bulletin 65, equation 3")
DENSITY_OF_EIRP = Equation("S", "k*EIRP/(4*π*R**2)", "Power density from EIRP", "OET Bulletin 65, equation 4")
FIELD = Equation("E", "sqrt(30*k*P*G)/R", "Electric field, with P in W and R in m")
FIELD_OF_EIRP = Equation("E", "sqrt(30*k*EIRP)/R", "Electric field, with EIRP in W and R in m")
PEAK_FIELD = Equation("E", "sqrt(30*k*EIRP_pk)/R", "Field for nerve stimulation, with R in m")
PLANE_WAVE_DENSITY = Equation("S", f"E**2/{IMPEDANCE_OHM:g}", "Plane-wave power density, in W/m²")
LEAST_DISTANCE = Equation("R_min", "sqrt(k*EIRP/(4*π*S_lim))", "Distance at which the limit is met")
HIGHEST_GAIN = Equation("G_max", "4*π*R**2*S_lim/(k*P)", "Highest gain")
HIGHEST_SHARED_GAIN = Equation("G_max", "4*π*R**2*S_lim*r_left/(k*P)", "Highest gain beside other transmitters")


def _source(mode: Mode, density_unit: str) -> dict[str, Quantity]:
    """The source in the units that go with a density: mW and cm, or W and m."""
    per_mw, power, per_cm, length = (1.0, "mW", 1.0, "cm") if density_unit == "mW/cm2" else (1e-3, "W", 1e-2, "m")
    return {
        "k": (mode.reflection, ""),
        "P": ((mode.antenna_mw or 0) * per_mw, power),
        "G": (from_db(mode.gain_dbi or 0), ""),
        "EIRP": ((mode.eirp_mw or 0) * per_mw, power),
        "EIRP_pk": ((mode.peak_eirp_mw or 0) * per_mw, power),
        "R": ((mode.distance_cm or 0) * per_cm, length),
    }


def density_step(mode: Mode, density_unit: str) -> Step:
    return (DENSITY_OF_EIRP if mode.radiated else DENSITY)(density_unit, **_source(mode, density_unit))


def field_step(mode: Mode, peak: bool = False) -> Step:
    form = PEAK_FIELD if peak else FIELD_OF_EIRP if mode.radiated else FIELD
    return form("V/m", **_source(mode, "W/m2"))


def checks(mode: Mode, rule: Rule, population: str) -> list[Check]:
    """Power density where a table sets one, and the plane-wave fields where it does not."""
    found = []
    for table in rule.level_tables(population):
        if level := level_of(table, "S", mode):
            found.append(compare(level, [density_step(mode, rule.density_unit)]))
        for symbol in "EH":
            if level := level_of(table, symbol, mode, unless="s"):
                electric = field_step(mode, peak=table.basis == STIMULATION)
                magnetic = [MAGNETIC_FIELD("A/m", E=electric.quantity)] if symbol == "H" else []
                found.append(compare(level, [electric, *magnetic]))
    return found


def details(mode: Mode) -> dict[str, float]:
    electric = field_step(mode)
    return {"e_field_v_m": electric.result, "h_field_a_m": MAGNETIC_FIELD("A/m", E=electric.quantity).result}


def solved_steps(row: Row) -> list[Step]:
    """The solved forms for distance and gain, where a power density decides and the case asks for them."""
    check, mode = row.check, row.mode
    if row.method != "far-field" or check is None or check.symbol != "S":
        return []
    values = _source(mode, check.unit) | {"S_lim": (check.limit, check.unit), "r_left": (row.room, "")}
    steps = [LEAST_DISTANCE(values["R"][1], **values)]
    if mode.solve_gain:
        steps.append((HIGHEST_GAIN if row.room == 1 else HIGHEST_SHARED_GAIN)("", **values))
    return steps
