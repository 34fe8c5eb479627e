"""The exemptions of RSS-102: by e.i.r.p. beyond 20 cm, and by the SAR table or 1 mW nearer than that."""

from bisect import bisect_right
from dataclasses import replace

from rf_exposure import figures
from rf_exposure.model import Mode
from rf_exposure.rules.equations import Equation, Step, equation
from rf_exposure.rules.routes import RADIATED, gain_obstacle, outside, power_check, term_of
from rf_exposure.rules.rows import MOBILE_CM, STIMULATION, Remark, Route
from rf_exposure.rules.tables import Grid, Rule, lowest
from rf_exposure.units import within

_GREATER = Equation("P_cmp", "max(P_c, EIRP)", "Power compared under RSS-102 at 20 cm or less")
_BY_FREQUENCY = Equation(
    "P_th", "P_lo + (P_hi - P_lo)*(f - f_lo)/(f_hi - f_lo)", "Interpolation in the SAR exemption table"
)
_IN_MILLIWATTS = Equation("P_th", "1000*EIRP_th")


def _at_distance(grid: Grid, row_mhz: float, distance_mm: float) -> tuple[float, list[Step]]:
    cells, columns = grid.rows[row_mhz], grid.distances_mm
    index = max(bisect_right(columns, round(distance_mm, 9)) - 1, 0)
    if not grid.interpolate_distance or index == len(columns) - 1 or distance_mm <= columns[index]:
        return cells[index], []
    form = equation(f"P_{row_mhz:g}", "P_lo + (P_hi - P_lo)*(d - d_lo)/(d_hi - d_lo)")
    known = {"P_lo": cells[index], "P_hi": cells[index + 1], "d_lo": columns[index], "d_hi": columns[index + 1]}
    step = form("mW", d=(distance_mm, ""), **{name: (number, "") for name, number in known.items()})
    return step.result, [step]


def grid_threshold(grid: Grid, frequency_mhz: float, distance_mm: float) -> tuple[float, list[Step]]:
    """The first row holds for all frequencies below it."""
    rows = list(grid.rows)
    index = max(bisect_right(rows, frequency_mhz) - 1, 0)
    below_mw, steps = _at_distance(grid, rows[index], distance_mm)
    if index == len(rows) - 1 or frequency_mhz <= rows[index]:
        return below_mw, steps
    above_mw, more = _at_distance(grid, rows[index + 1], distance_mm)
    known = {"P_lo": below_mw, "P_hi": above_mw, "f": frequency_mhz, "f_lo": rows[index], "f_hi": rows[index + 1]}
    step = _BY_FREQUENCY("mW", **{name: (number, "") for name, number in known.items()})
    return step.result, [*steps, *more, step]


def _power(mode: Mode) -> list[Step]:
    return [_GREATER("mW", P_c=(mode.conducted_mw or 0, "mW"), EIRP=(mode.eirp_mw or 0, "mW"))]


def _by_eirp(mode: Mode, rule: Rule) -> Route:
    table, title = rule.tables["ised-eirp"], "e.i.r.p. exemption"
    reason = "It holds beyond 20 cm only." if within((mode.distance_cm or 0) / MOBILE_CM) else outside(mode, table)
    level = lowest(table, "eirp", mode.low_mhz, mode.high_mhz)
    if reason or level is None:
        return Route("eirp-exemption", title, reason=reason)
    threshold = _IN_MILLIWATTS("mW", EIRP_th=(level.number, ""))
    power = [RADIATED("mW", EIRP=(mode.eirp_mw or 0, "mW"))]
    check = power_check(
        rule, level.frequency_mhz, power, threshold.result, [*level.steps("EIRP_th", "W"), threshold], table
    )
    return Route("eirp-exemption", title, check, term=term_of(check))


def _by_sar_table(mode: Mode, rule: Rule, population: str) -> Route:
    table, grid = next((table, table.grid) for table in rule.tables.values() if table.grid)
    title, distance_cm = "SAR exemption", mode.distance_cm or 0
    reason = outside(mode, table) if within(distance_cm / MOBILE_CM) else "It holds at 20 cm or less only."
    if reason:
        return Route("sar-exemption", title, reason=reason)
    frequencies = [mode.low_mhz, *(mhz for mhz in grid.rows if mode.low_mhz < mhz < mode.high_mhz), mode.high_mhz]
    candidates = [(*grid_threshold(grid, mhz, 10 * distance_cm), mhz) for mhz in frequencies]
    threshold_mw, steps, frequency_mhz = min(candidates, key=lambda candidate: candidate[0])

    tables, factors = [table], rule.tables["ised-sar-factors"]
    remarks: tuple[Remark, ...] = ()
    if earned := [key for key in (mode.body_part, population) if key in factors.values]:
        factor = factors.values[max(earned, key=factors.__getitem__)].text
        steps.append(equation("P_th", f"{factor}*P_th")("mW", P_th=(threshold_mw, "mW")))
        threshold_mw = steps[-1].result
        tables.append(factors)
        if len(earned) > 1:
            problem = (
                f"No text is known that combines the limb and controlled-use factors, so only {factor} is applied."
            )
            remarks = (Remark("factors-not-combined", "note", problem, "", "body_part"),)
    obstacle = gain_obstacle(mode)
    if mode.high_mhz > (top_mhz := max(grid.rows)):
        obstacle = Remark(
            "table-gap",
            "warning",
            f"The SAR exemption table ends at {figures.plain(top_mhz)} MHz and is not extrapolated. "
            "The figures shown are those of its last row.",
            "Evaluate SAR, or agree the use of that row with ISED.",
            "frequency",
        )
    check = power_check(rule, frequency_mhz, _power(mode), threshold_mw, steps, *tables)
    estimate = rule.tables["ised-estimated-sar"]
    return Route("sar-exemption", title, check, "", term_of(check, estimate["share"], estimate), obstacle, remarks)


def _by_power_density(mode: Mode, rule: Rule) -> Route:
    table, title = rule.tables["ised-ipd"], "Power density exemption"
    if reason := outside(mode, table):
        return Route("ipd-exemption", title, reason=reason)
    check = power_check(rule, mode.low_mhz, _power(mode), table["power_mw"], (), table)
    return Route("ipd-exemption", title, check, term=term_of(check, table["share"]), obstacle=gain_obstacle(mode))


def _for_implants(mode: Mode, rule: Rule) -> Route:
    table = rule.tables["ised-sar-factors"]
    check = power_check(rule, mode.low_mhz, _power(mode), table["implant_mw"], (), table)
    return Route("1-mw", "Exemption for implants", check, term=term_of(check), obstacle=gain_obstacle(mode))


def routes(mode: Mode, rule: Rule, population: str) -> list[Route]:
    if mode.body_part == "implant":
        found = [_for_implants(mode, rule)]
    else:
        found = [_by_eirp(mode, rule), _by_sar_table(mode, rule, population), _by_power_density(mode, rule)]
    top_mhz = max(table.high_mhz for table in rule.mpe.level_tables(population) if table.basis == STIMULATION)
    if mode.low_mhz >= top_mhz:
        return found
    obstacle = Remark(
        "nerve-stimulation",
        "warning",
        (
            f"Below {figures.plain(top_mhz)} MHz the nerve-stimulation limits apply too, and a low power does "
            "not exempt from them."
        ),
        "Measure E and H, and give them as measured.",
        "frequency",
    )
    return [replace(route, obstacle=obstacle) for route in found]
