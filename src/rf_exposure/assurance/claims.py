"""The right figure for a claim, and whether the claim agrees with it."""

from dataclasses import dataclass, replace

from rf_exposure.model import Claim, Printed, radiating_source
from rf_exposure.rules.checks import Check
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.levels import level_of, range_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick, by_rule
from rf_exposure.units import DENSITY_W_M2, to_db, within

_RELATIVE, _GAIN_DB, _MOST_FOR_A_LIMIT = 0.01, 0.05, 0.05
AMPLITUDES = ("V/m", "A/m", "cm")


@dataclass(frozen=True, slots=True)
class Figure:
    """In the claim's unit. `against` is what it is set against to reach a verdict, if anything."""

    number: float
    against: float | None = None


def _pairs(row: Row, unit: str, scope: Yardstick) -> list[tuple[float, float | None]]:
    """Each value and limit of a row that is in this unit, the deciding pair first."""
    mode, mpe = row.mode, scope.limits
    checks: list[Check] = [check for check in (row.check, *row.all_checks) if check]
    source = None if mode.measured else radiating_source(replace(mode, distance_is_bound=False))
    if source and not row.evaluated and unit in ("W/m2", "V/m", "A/m"):
        checks += judge(mode, by_rule(mpe, scope.population)).checks
    pairs: list[tuple[float, float | None]] = [
        (check.value * DENSITY_W_M2.get(check.unit, 1), check.limit * DENSITY_W_M2.get(check.unit, 1))
        for check in checks
        if ("W/m2" if check.unit in DENSITY_W_M2 else check.unit) == unit
    ]
    if row.method == "v06-a" and unit in ("", "mW"):
        pairs.insert(
            0,
            (row.details["unrounded_value"], row.limit)
            if not unit
            else (mode.conducted_mw or 0, row.details["threshold_mw"]),
        )
    if not pairs and source and not mode.aperture and unit == "W/m2":
        pairs.append((far_field.density_step(source, unit).result, None))
    if not pairs and source and not mode.aperture and unit in ("V/m", "A/m"):
        symbol, value = (
            ("E", far_field.details(source)["e_field_v_m"])
            if unit == "V/m"
            else ("H", far_field.details(source)["h_field_a_m"])
        )
        levels = (level_of(table, symbol, range_of(mode)) for table in mpe.level_tables(scope.population))
        pairs.append((value, min((level.number for level in levels if level and level.column != "b"), default=None)))
    return pairs


def right_figures(claim: Claim, row: Row, scope: Yardstick) -> list[Figure]:
    """A claim may agree with any of these, and is otherwise set beside the first."""
    mode = row.mode
    if claim.field == "min_distance":
        solved = [Figure(mode.distance_cm or 0)] * mode.solve_distance
        stated_cm = None if mode.solve_distance else mode.distance_cm
        return solved if row.min_distance_cm is None else [Figure(row.min_distance_cm, stated_cm), *solved]
    if claim.field == "max_gain":
        return (
            [] if row.max_gain_dbi is None else [Figure(row.max_gain_dbi, None if mode.solve_gain else mode.gain_dbi)]
        )
    pairs = _pairs(row, claim.printed.unit, scope)
    if claim.field == "limit":
        return [Figure(limit, value) for value, limit in pairs if limit is not None]
    figures = [Figure(*pair) for pair in pairs]
    # Under v06 the rounded quotient decides, so the unrounded one, printed rightly, changes no verdict.
    return (
        [replace(figures[0], against=None), *figures[1:]]
        if row.method == "v06-a" and not claim.printed.unit
        else figures
    )


def rounding(printed: Printed, number: float, of_limit: bool) -> float:
    """How far from a number its printed form may be. A limit of "1" does not stand for 0.6."""
    return min(printed.step / 2, _MOST_FOR_A_LIMIT * number) if of_limit else printed.step / 2


def is_close(printed: Printed, number: float, of_limit: bool = False) -> bool:
    """Within 1 % (0.05 dB for a gain), or half a unit of the last printed digit."""
    allowed = max(rounding(printed, number, of_limit), _GAIN_DB if printed.unit == "dBi" else _RELATIVE * number)
    return abs(printed.number - number) <= allowed * (1 + 1e-9)


def changes_verdict(claim: Claim, figure: Figure) -> bool:
    if figure.against is None:
        return False
    against = figure.against

    def passes(number: float) -> bool:
        if claim.field == "max_gain":
            return against <= number + 1e-9
        return number > 0 and within(against / number) if claim.field == "limit" else within(number / against)

    return passes(claim.printed.number) != passes(figure.number)


def error_db(printed: Printed, number: float) -> float | None:
    """The claim over the right figure, as a power ratio."""
    if printed.unit == "dBi":
        return printed.number - number
    if printed.number <= 0 or number <= 0:
        return None
    return to_db(printed.number / number) * (2 if printed.unit in AMPLITUDES else 1)
