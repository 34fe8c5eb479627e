"""The right figure for a claim, and whether the claim agrees with it."""

from dataclasses import dataclass, replace

from rf_exposure.model import Claim, Printed, RadiatingSource, radiating_source
from rf_exposure.rules.checks import Check
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.levels import level_of, range_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick, by_rule
from rf_exposure.units import DENSITY_W_M2, to_db, within

_RELATIVE = 0.01
_GAIN_DB = 0.05
_MOST_FOR_A_LIMIT = 0.05
_FIELDS = {"V/m": ("E", "e_field_v_m"), "A/m": ("H", "h_field_a_m")}  # symbol, and key among the details
AMPLITUDES = ("V/m", "A/m", "cm")  # they go with the square root of the power
Pair = tuple[float, float | None]  # a value, and its limit if it has one


@dataclass(frozen=True, slots=True)
class Figure:
    """In the claim's unit. `against` is what it is set against to reach a verdict, if anything."""

    number: float
    against: float | None = None


def _rounds_its_value(row: Row) -> bool:
    """Whether the row's procedure rounds before it compares. It then gives the unrounded value and the threshold."""
    return "unrounded_value" in row.details


def _checked_pairs(row: Row, unit: str, source: RadiatingSource | None, scope: Yardstick) -> list[Pair]:
    """An exhibit may print a field or a density for a source that is exempt, so those are calculated too."""
    checks: list[Check] = [check for check in (row.check, *row.all_checks) if check]
    if source and not row.evaluated and unit in ("W/m2", *_FIELDS):
        checks += judge(row.mode, by_rule(scope.limits, scope.population)).checks
    pairs: list[Pair] = []
    for check in checks:
        if check.unit in DENSITY_W_M2:
            if unit == "W/m2":
                scale = DENSITY_W_M2[check.unit]
                pairs.append((check.value * scale, check.limit * scale))
        elif check.unit == unit:
            pairs.append((check.value, check.limit))
    return pairs


def _far_field_pairs(row: Row, unit: str, source: RadiatingSource, scope: Yardstick) -> list[Pair]:
    """For a quantity that no check of the row compares."""
    if unit == "W/m2":
        return [(far_field.density_step(source, unit).result, None)]
    if unit not in _FIELDS:
        return []
    symbol, key = _FIELDS[unit]
    levels = [level_of(table, symbol, range_of(row.mode)) for table in scope.limits.level_tables(scope.population)]
    limit = min((level.number for level in levels if level and level.column != "b"), default=None)
    return [(far_field.details(source)[key], limit)]


def _pairs(row: Row, unit: str, scope: Yardstick) -> list[Pair]:
    """Each value and limit of a row that is in this unit, the deciding pair first."""
    mode = row.mode
    source = None if mode.measured else radiating_source(replace(mode, distance_is_bound=False))
    pairs = _checked_pairs(row, unit, source, scope)
    if _rounds_its_value(row):
        if unit == "":
            pairs.insert(0, (row.details["unrounded_value"], row.limit))
        elif unit == "mW" and mode.conducted_mw is not None:
            pairs.insert(0, (mode.conducted_mw, row.details["threshold_mw"]))
    if not pairs and source and not mode.aperture:
        return _far_field_pairs(row, unit, source, scope)
    return pairs


def _right_distances(row: Row) -> list[Figure]:
    """A solved distance is rounded up, and may be claimed either way."""
    mode = row.mode
    found = []
    if row.min_distance_cm is not None:
        stated_cm = None if mode.solve_distance else mode.distance_cm
        found.append(Figure(row.min_distance_cm, stated_cm))
    if mode.solve_distance and mode.distance_cm is not None:
        found.append(Figure(mode.distance_cm))
    return found


def _right_gains(row: Row) -> list[Figure]:
    if row.max_gain_dbi is None:
        return []
    stated_dbi = None if row.mode.solve_gain else row.mode.gain_dbi
    return [Figure(row.max_gain_dbi, stated_dbi)]


def right_figures(claim: Claim, row: Row, scope: Yardstick) -> list[Figure]:
    """A claim may agree with any of these, and is otherwise set beside the first."""
    if claim.field == "min_distance":
        return _right_distances(row)
    if claim.field == "max_gain":
        return _right_gains(row)
    pairs = _pairs(row, claim.printed.unit, scope)
    if claim.field == "limit":
        return [Figure(limit, value) for value, limit in pairs if limit is not None]
    found = [Figure(value, limit) for value, limit in pairs]
    if _rounds_its_value(row) and claim.printed.unit == "":
        # The rounded value decides, so the unrounded one, printed rightly, changes no verdict.
        found[0] = replace(found[0], against=None)
    return found


def rounding(printed: Printed, number: float, of_limit: bool) -> float:
    """How far from a number its printed form may be. A limit of "1" does not stand for 0.6."""
    return min(printed.step / 2, _MOST_FOR_A_LIMIT * number) if of_limit else printed.step / 2


def is_close(printed: Printed, number: float, of_limit: bool = False) -> bool:
    """Within 1 % (0.05 dB for a gain), or half a unit of the last printed digit."""
    tolerance = _GAIN_DB if printed.unit == "dBi" else _RELATIVE * number
    allowed = max(rounding(printed, number, of_limit), tolerance)
    return abs(printed.number - number) <= allowed * (1 + 1e-9)


def changes_verdict(claim: Claim, figure: Figure) -> bool:
    """Whether one of the printed figure and the right one passes, and the other does not."""
    if figure.against is None:
        return False
    against = figure.against

    def passes(number: float) -> bool:
        if claim.field == "max_gain":
            return against <= number + 1e-9
        if claim.field == "limit":
            return number > 0 and within(against / number)
        return within(number / against)

    return passes(claim.printed.number) != passes(figure.number)


def error_db(printed: Printed, number: float) -> float | None:
    """The claim over the right figure, as a power ratio."""
    if printed.unit == "dBi":
        return printed.number - number
    if printed.number <= 0 or number <= 0:
        return None
    ratio_db = to_db(printed.number / number)
    return 2 * ratio_db if printed.unit in AMPLITUDES else ratio_db
