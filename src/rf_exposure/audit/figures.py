"""Works out the right figures for a claim: every one that a sound exhibit may have printed."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.audit.claims import Figure, agrees
from rf_exposure.model import Claim, Compare, Mode, RadiatingSource, powered_source, radiating_source
from rf_exposure.rules.checks import Check, Route
from rf_exposure.rules.exemptions.exempting import own_routes
from rf_exposure.rules.exemptions.procedure import procedure_of
from rf_exposure.rules.judge import judge
from rf_exposure.rules.physics import far_field
from rf_exposure.rules.physics.chain import ERP_OF_EIRP
from rf_exposure.rules.physics.levels import level_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.ranges import range_of
from rf_exposure.rules.yardstick import MOBILE_CM, Yardstick, by_rule, is_mobile
from rf_exposure.units import DENSITY_W_M2, round_half_up, within

FIELDS = {"V/m": ("E", "e_field_v_m"), "A/m": ("H", "h_field_a_m")}  # symbol, and key among the details
_JUST_MOBILE_CM = MOBILE_CM + 1e-6
_JUST_PORTABLE_CM = MOBILE_CM - 1e-6
_FAR_CM = 1e8  # so far that every route which depends on distance exempts
Pair = tuple[float, float | None]  # a value, and its limit if it has one


def _rounds_its_value(row: Row) -> bool:
    """Whether the row's procedure rounds before it compares. It then gives the unrounded value and the threshold."""
    return "unrounded_value" in row.details


def _routes_at(mode: Mode, distance_cm: float | None, scope: Yardstick) -> list[Route]:
    """The routes to an exemption that the mode would have at this distance."""
    source = powered_source(replace(mode, distance_cm=distance_cm, distance_is_bound=False))
    if source is None or scope.exemptions is None or mode.measured:
        return []
    if mode.eirp_mw is None and procedure_of(scope.exemptions).needs_gain:
        return []
    return own_routes(source, scope.exemptions, scope.population)


def _untried_exemptions(mode: Mode, scope: Yardstick) -> list[Check]:
    """The checks by which an exhibit may show a mobile source to be exempt, although the results calculate it.

    Exhibits take exactly 20 cm as beyond 20 cm, and so does this.
    """
    if mode.distance_cm is None or not is_mobile(mode):
        return []
    routes = _routes_at(mode, max(mode.distance_cm, _JUST_MOBILE_CM), scope)
    return [route.check for route in sorted(routes, key=lambda route: route.last_resort) if route.check]


def _checks(row: Row, unit: str, source: RadiatingSource | None, scope: Yardstick) -> list[Check]:
    """A row's own checks, and those that an exhibit may print in their place or beside them."""
    checks = [check for check in (row.check, *row.all_checks) if check]
    if unit == "mW":
        return [*checks, *_untried_exemptions(row.mode, scope)]
    if source is None or unit not in ("W/m2", *FIELDS):
        return checks
    if row.evaluated and row.mode.compare == Compare.POWER_DENSITY:
        return checks
    by_density = replace(source.mode, compare=Compare.POWER_DENSITY)
    return [*checks, *judge(by_density, by_rule(scope.limits, scope.population)).checks]


def _checked_pairs(checks: Sequence[Check], unit: str) -> list[Pair]:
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
    """The far-field value, with its limit if it is a field, for a quantity that none of the row's checks compares."""
    if unit == "W/m2":
        return [(far_field.density_step(source, unit).result, None)]
    if unit not in FIELDS:
        return []
    symbol, key = FIELDS[unit]
    levels = [level_of(table, symbol, range_of(row.mode)) for table in scope.limits.level_tables(scope.population)]
    limit = min((level.number for level in levels if level and level.column != "b"), default=None)
    return [(far_field.details(source)[key], limit)]


def _quotients(row: Row) -> list[float]:
    """A quotient before its last rounding: with nothing rounded, and with the distance, the power or both rounded."""
    unrounded = row.details["unrounded_value"]
    power_mw = row.mode.conducted_mw
    if not power_mw or row.limit is None:
        return [unrounded]
    at_rounded_distance = row.limit * power_mw / row.details["threshold_mw"]
    for_rounded_power = round_half_up(power_mw, 0) / power_mw
    return [unrounded, at_rounded_distance, unrounded * for_rounded_power, at_rounded_distance * for_rounded_power]


def _other_powers(row: Row, checks: Sequence[Check], pairs: Sequence[Pair]) -> list[Pair]:
    """The conducted power and the EIRP, each against the thresholds that it may be compared with.

    The greater of them is always sound, and so is the lesser where the rule takes no account of the gain. Where a rule
    compares the ERP, nothing stands in for that.
    """
    exemptions = row.yardstick.exemptions
    if exemptions is None:
        return []
    for check in checks:
        if any(step.equation == ERP_OF_EIRP for step in check.steps):
            return []
    either_is_sound = not procedure_of(exemptions).needs_gain and not _rounds_its_value(row)
    powers_mw = [power_mw for power_mw in (row.mode.conducted_mw, row.mode.eirp_mw) if power_mw is not None]
    others: list[Pair] = []
    for value, limit in pairs:
        for power_mw in powers_mw:
            if either_is_sound or power_mw > value:
                others.append((power_mw, limit))
    return others


def pairs_in(row: Row, unit: str, scope: Yardstick) -> list[Pair]:
    """Each value and limit of a row that is in this unit, the deciding pair first."""
    mode = row.mode
    source = None
    if not mode.measured:
        source = radiating_source(replace(mode, distance_is_bound=False))
    checks = _checks(row, unit, source, scope)
    pairs = _checked_pairs(checks, unit)
    if _rounds_its_value(row):
        if unit == "":
            pairs.insert(0, (row.details["unrounded_value"], row.limit))
        elif unit == "mW" and mode.conducted_mw is not None:
            pairs.insert(0, (mode.conducted_mw, row.details["threshold_mw"]))
    if unit == "mW":
        pairs += _other_powers(row, checks, pairs)
    if not pairs and source and not mode.aperture:
        return _far_field_pairs(row, unit, source, scope)
    return pairs


def _exempt_distances_cm(row: Row, scope: Yardstick) -> list[float]:
    """The distance from which each route exempts the source, whatever distance the case states."""
    if scope.exemptions is None:
        return []
    changes_cm = procedure_of(scope.exemptions).changes_at_cm(scope.exemptions)
    routes = list(row.routes)
    for distance_cm in (*changes_cm, _JUST_PORTABLE_CM, _FAR_CM):
        routes += _routes_at(row.mode, distance_cm, scope)
    return [route.min_distance_cm for route in routes if route.exempts and route.min_distance_cm]


def _calculated_distances_cm(row: Row, scope: Yardstick) -> list[float]:
    """The distance at which the exposure falls to the limit. If that is under 20 cm, exhibits also give 20 cm."""
    calculated = row
    if not row.evaluated:
        mobile = replace(row.mode, distance_cm=MOBILE_CM, distance_is_bound=False)
        calculated = judge(mobile, by_rule(scope.limits, scope.population))
    if calculated.min_distance_cm is None:
        return []
    return [calculated.min_distance_cm, max(calculated.min_distance_cm, MOBILE_CM)]


def _right_distances(row: Row, scope: Yardstick) -> list[Figure]:
    """The least distances that an exhibit may print. A solved one may be printed rounded up, or exact."""
    mode = row.mode
    stated_cm = None
    if not mode.solve_distance:
        stated_cm = mode.distance_cm
    found = []
    if row.min_distance_cm is not None:
        found.append(Figure(row.min_distance_cm, stated_cm))
    if mode.solve_distance and mode.distance_cm is not None:
        found.append(Figure(mode.distance_cm))
    others_cm = (*_exempt_distances_cm(row, scope), *_calculated_distances_cm(row, scope))
    return [*found, *(Figure(distance_cm, stated_cm) for distance_cm in others_cm)]


def _right_gains(row: Row) -> list[Figure]:
    if row.max_gain_dbi is None:
        return []
    if row.mode.solve_gain:
        return [Figure(row.max_gain_dbi)]
    return [Figure(row.max_gain_dbi, row.mode.gain_dbi)]


def _right_eirps(row: Row) -> list[Figure]:
    return [Figure(power_mw) for power_mw in (row.mode.peak_eirp_mw, row.mode.eirp_mw) if power_mw is not None]


def printed_pairs(row: Row, unit: str, only_sound: bool = True) -> list[tuple[float, float]]:
    """A row's values and limits as the exhibit printed them, and so may have carried them into a ratio or a sum.

    With `only_sound`, figures that are wrong are left out. If no printed limit is left, the right one is taken.
    """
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
    if unit in FIELDS:
        return [*(share**2 for share in plain), *plain]
    return plain


def printed_ratios(row: Row, only_sound: bool = True) -> list[float]:
    """The ratios that follow from the row's printed values and limits."""
    units = dict.fromkeys(claim.printed.unit for claim in row.mode.claims)
    return [share for unit in units for share in _shares(printed_pairs(row, unit, only_sound), unit)]


def compared_in(row: Row) -> list[str]:
    """The units in which an exhibit may have taken a row's ratio.

    If the row was evaluated and the exhibit prints its density or field, the ratio is not that of an exemption.
    """
    prints_exposure = any(claim.printed.unit in ("W/m2", *FIELDS) for claim in row.mode.claims)
    if row.evaluated and prints_exposure:
        return ["W/m2", *FIELDS]
    return ["W/m2", "", "mW", "W/kg", *FIELDS]


def _right_ratios(row: Row, scope: Yardstick) -> list[Figure]:
    ratios = []
    if row.ratio is not None:
        ratios.append(row.ratio)
    ratios += [term.ratio for term in (*row.terms, *row.least_terms)]
    for unit in compared_in(row):
        ratios += _shares(pairs_in(row, unit, scope), unit)
    # A ratio of rounded figures is sound only while it stays on the right side of 1.
    for ratio in printed_ratios(row):
        if ratios and within(ratio) == within(ratios[0]):
            ratios.append(ratio)
    return [Figure(ratio, 1.0) for ratio in ratios]


def right_figures(claim: Claim, row: Row, scope: Yardstick) -> list[Figure]:
    """The figures that a claim may agree with. One that agrees with none is shown beside the first."""
    if claim.field == "min_distance":
        return _right_distances(row, scope)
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
        return [*map(Figure, _quotients(row)), *found[1:]]
    return found
