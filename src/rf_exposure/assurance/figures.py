"""The right figures for a claim: each that a sound exhibit may have printed."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.assurance.claims import Figure, agrees
from rf_exposure.model import Claim, RadiatingSource, radiating_source
from rf_exposure.rules.checks import Check
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.levels import level_of, range_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import Yardstick, by_rule
from rf_exposure.units import DENSITY_W_M2, within

_FIELDS = {"V/m": ("E", "e_field_v_m"), "A/m": ("H", "h_field_a_m")}  # symbol, and key among the details
_COMPARED_IN = ("W/m2", "", "mW", "W/kg", *_FIELDS)
Pair = tuple[float, float | None]  # a value, and its limit if it has one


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


def pairs_in(row: Row, unit: str, scope: Yardstick) -> list[Pair]:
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


def _right_eirps(row: Row) -> list[Figure]:
    return [Figure(power_mw) for power_mw in (row.mode.peak_eirp_mw, row.mode.eirp_mw) if power_mw is not None]


def printed_pairs(row: Row, unit: str, only_sound: bool = True) -> list[tuple[float, float]]:
    """A row's value and limit as the exhibit printed them, and so may have carried them into a ratio or a sum."""
    right_limits = [limit for _, limit in pairs_in(row, unit, row.yardstick)[:1] if limit is not None]
    values, limits = [], []
    for claim in row.mode.claims:
        if claim.field not in ("power_density", "value", "limit") or claim.printed.unit != unit:
            continue
        if only_sound and not any(agrees(claim, right) for right in right_figures(claim, row, row.yardstick)):
            continue
        if claim.field != "limit":
            values.append(claim.printed.number)
        elif claim.printed.number > 0:
            limits.append(claim.printed.number)
    return [(value, limit) for value in values for limit in limits or right_limits]


def _shares(pairs: Sequence[Pair], unit: str) -> list[float]:
    """Each value over its limit. A field's share is taken both squared and plain."""
    plain = [value / limit for value, limit in pairs if limit]
    if unit in _FIELDS:
        return [*(share**2 for share in plain), *plain]
    return plain


def printed_ratios(row: Row, only_sound: bool = True) -> list[float]:
    """The ratios that follow from the row's printed values and limits."""
    units = dict.fromkeys(claim.printed.unit for claim in row.mode.claims)
    return [share for unit in units for share in _shares(printed_pairs(row, unit, only_sound), unit)]


def _right_ratios(row: Row, scope: Yardstick) -> list[Figure]:
    ratios = [] if row.ratio is None else [row.ratio]
    ratios += [term.ratio for term in (*row.terms, *row.least_terms)]
    for unit in _COMPARED_IN:
        ratios += _shares(pairs_in(row, unit, scope), unit)
    # A ratio of rounded figures is sound only while it stays on the right side of 1.
    ratios += [ratio for ratio in printed_ratios(row) if ratios and within(ratio) == within(ratios[0])]
    return [Figure(ratio, 1.0) for ratio in ratios]


def right_figures(claim: Claim, row: Row, scope: Yardstick) -> list[Figure]:
    """A claim may agree with any of these, and is otherwise set beside the first."""
    if claim.field == "min_distance":
        return _right_distances(row)
    if claim.field == "max_gain":
        return _right_gains(row)
    if claim.field == "eirp":
        return _right_eirps(row)
    if claim.field == "ratio":
        return _right_ratios(row, scope)
    pairs = pairs_in(row, claim.printed.unit, scope)
    if claim.field == "limit":
        return [Figure(limit, value) for value, limit in pairs if limit is not None]
    found = [Figure(value, limit) for value, limit in pairs]
    if _rounds_its_value(row) and claim.printed.unit == "":
        # The rounded value decides, so the unrounded one, printed rightly, changes no verdict.
        found[0] = replace(found[0], against=None)
    return found
