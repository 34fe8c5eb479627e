"""Tries a source's routes to an exemption, and builds its row from the results."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Method, Mode, Population, PoweredSource, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Remark, Route, Term, greater_terms
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.exemptions.procedure import Candidate, Way, procedure_of
from rf_exposure.rules.gate import Bound, Breaches, Situation, outside_table, situation_of
from rf_exposure.rules.physics.levels import IMPLANT
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.ranges import range_of
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, Yardstick, is_mobile
from rf_exposure.wording.phrases import Phrase, phrase, series

_FARTHEST_PORTABLE_CM = MOBILE_CM - 0.1
_GAIN_MISSING = Remark(
    "gain-missing",
    "warning",
    phrase("remarks.conducted_power_unknown"),
    f"Give the antenna's gain, or record the judgement {registry.RADIATED_AS_POWER}.",
    "gain",
    phrase("next_steps.establish_gain"),
)


def _breaches(way: Way, candidate: Candidate, nearest_cm: float) -> Breaches:
    """The bounds of a way's domain that a candidate lies outside."""
    mode = candidate.mode
    situation = Situation(mode, nearest_cm, candidate.population)
    if way.table_above is None:
        return outside_table(way.table, situation, range_of(mode))
    below = outside_table(way.table, situation, (mode.low_mhz, way.table.high_mhz))
    return below | outside_table(way.table_above, situation, (way.table.high_mhz, mode.high_mhz))


def _tried(way: Way, candidate: Candidate, nearest_cm: float) -> Route:
    """Tries one way, comparing only if the source is inside the way's domain.

    If the way needs a conducted power that is not known, the route has figures at 0 dBi, and exempts only by the lab's
    judgement.
    """
    breaches = _breaches(way, candidate, nearest_cm)
    lacks_conducted_power = breaches.pop(Bound.CONDUCTED_POWER, None) is not None
    for bound, why_not in breaches.items():
        return Route(way.method, way.heading, why_not=way.says.get(bound, why_not))
    route = way.compare()
    if not lacks_conducted_power:
        return route
    judgement = candidate.mode.judgement(registry.RADIATED_AS_POWER)
    if judgement is None:
        return replace(route, obstacle=route.obstacle or _GAIN_MISSING)
    return replace(route, power_judgement=judgement)


def earns_limb_factor(mode: Mode, rule: Rule, population: Population) -> bool:
    """Whether an extremity has higher thresholds. They come from the limits on SAR, and end where those do."""
    in_sar_range = mode.high_mhz <= rule.mpe.sar_top_mhz(population)
    return mode.body_part == BodyPart.EXTREMITY and in_sar_range and not is_mobile(mode)


def _routes_at(
    source: PoweredSource, distance_cm: float, nearest_cm: float, rule: Rule, population: Population
) -> list[Route]:
    """Tries every route with its threshold at `distance_cm`, for a person who may come as near as `nearest_cm`."""
    if population not in rule.populations:
        return [Route(Method.NONE, rule.title, why_not=phrase("routes.not_for_this_population"))]
    body_part = source.mode.body_part
    if body_part == BodyPart.EXTREMITY and not earns_limb_factor(source.mode, rule, population):
        body_part = BodyPart.HEAD_BODY
    if is_mobile(source.mode):
        population = Population.GENERAL
    candidate = Candidate(source, distance_cm, body_part, population)
    procedure = procedure_of(rule)
    routes = [_tried(way, candidate, nearest_cm) for way in procedure.ways(candidate, rule)]
    return procedure.finish(routes, candidate, rule)


def own_routes(source: PoweredSource, rule: Rule, population: Population) -> list[Route]:
    """Tries every route at the source's own distance, or at 5 mm if none is stated."""
    distance_cm = NEAREST_CM
    if source.mode.distance_cm is not None:
        distance_cm = source.mode.distance_cm
    return _routes_at(source, distance_cm, situation_of(source.mode, population).nearest_cm, rule, population)


def _ratio(route: Route) -> float:
    if route.check is None:
        return math.inf
    return route.check.ratio


def _term_ratio(route: Route) -> float:
    if route.term is None:
        return math.inf
    return route.term.ratio


def nearer_route(source: PoweredSource, rule: Rule, population: Population) -> Route | None:
    """Finds an exemption that a mobile source would have under 20 cm, and so keeps further out.

    Of several, it is the one that leaves most to other transmitters.
    """
    changes_cm = [distance_cm for distance_cm in procedure_of(rule).changes_at_cm(rule) if distance_cm < MOBILE_CM]
    found = []
    for distance_cm in (_FARTHEST_PORTABLE_CM, *changes_cm):
        distance = numerals.length(distance_cm)
        remark = Remark("exempt-nearer", "note", phrase("remarks.exempt_nearer", distance=distance), "", "distance")
        for route in _routes_at(source, distance_cm, distance_cm, rule, population):
            if route.exempts:
                heading = phrase("routes.tried_at", route=route.heading, distance=distance)
                found.append(replace(route, heading=heading, remarks=(*route.remarks, remark)))
    return min(found, key=lambda route: (_term_ratio(route), _ratio(route)), default=None)


def _best_terms(routes: Sequence[Route], yardstick: Yardstick) -> tuple[Term, ...]:
    """The lowest term that any of the routes gives, once for each sum that it enters."""
    best = min(routes, key=_term_ratio, default=None)
    if best is None or best.term is None:
        return ()
    return tuple(replace(best.term, basis=basis) for basis in yardstick.sums_for(best.term.basis))


def _with_calculated_terms(row: Row, calculation: Row) -> Row:
    """Gives an exemption's row the terms of the calculation, where they count in a sum.

    A mobile source never enters a sum with less than its calculated term, and may fall back on that term. A portable
    one has a valid calculation only by the lab's judgement, and may enter with either.
    """
    if is_mobile(row.mode):
        row = replace(row, evaluated_terms=calculation.evaluated_terms)
        if row.terms:
            terms = greater_terms(row.terms, calculation.evaluated_terms)
            row = replace(row, terms=terms, least_terms=terms)
    if calculation.verdict != Verdict.PASS:
        return row
    row = replace(row, passes_by_calculation=True, judgements=(*row.judgements, *calculation.judgements))
    if not row.terms:
        return replace(row, terms=calculation.terms, least_terms=calculation.terms)
    if max(term.ratio for term in calculation.terms) <= max(term.ratio for term in row.terms):
        return replace(row, least_terms=calculation.terms)
    return row


def _route_row(mode: Mode, shown: Route, routes: Sequence[Route], verdict: Verdict, yardstick: Yardstick) -> Row:
    """Builds a row that shows one route, and takes its term from whichever usable route gives the lowest."""
    usable = list(routes)
    min_distance_cm = None
    if verdict == Verdict.PASS:
        usable = [route for route in routes if route.obstacle is None]
        min_distance_cm = shown.min_distance_cm
    terms = _best_terms(usable, yardstick)
    rests_on = [shown.judgement, shown.power_judgement]
    for_the_term = min(usable, key=_term_ratio, default=shown)
    if for_the_term.term:
        rests_on.append(for_the_term.power_judgement)
    return Row(
        mode,
        yardstick,
        shown.method,
        verdict,
        check=shown.check,
        checks=(shown.check,) if shown.check else (),
        terms=terms,
        least_terms=terms,
        remarks=shown.remarks,
        routes=tuple(routes),
        min_distance_cm=min_distance_cm,
        details=shown.details,
        judgements=tuple(dict.fromkeys(judgement for judgement in rests_on if judgement)),
    )


def exempt_row(mode: Mode, routes: Sequence[Route], calculation: Row | None, yardstick: Yardstick) -> Row:
    """Builds the passing row of a source that at least one route exempts. It shows the one with the lowest ratio."""
    shown = min((route for route in routes if route.exempts), key=_ratio)
    row = _route_row(mode, shown, routes, Verdict.PASS, yardstick)
    if calculation is None:
        return row
    return _with_calculated_terms(row, calculation)


def _why_not_exempt(shown: Route | None, routes: Sequence[Route]) -> Phrase:
    if shown is None or shown.check is None:
        reasons = [phrase("routes.reason", route=one.heading, why=one.why_not) for one in routes if one.why_not]
        return phrase("remarks.no_exemption", reasons=series(reasons, "space"))
    value, limit = numerals.compared(shown.check.value, shown.check.limit)
    if shown.check.unit:
        value = f"{value} {shown.check.unit}"
        limit = f"{limit} {shown.check.unit}"
    return phrase("remarks.not_exempt", value=value, threshold=limit, route=shown.heading)


def _not_exempt(mode: Mode, shown: Route | None, routes: Sequence[Route], yardstick: Yardstick) -> Remark:
    """The warning that a mode is not exempt, with the evaluation that it needs instead."""
    if mode.body_part == BodyPart.IMPLANT:
        return IMPLANT
    top_mhz = yardstick.limits.sar_top_mhz(yardstick.population)
    if mode.distance_cm is None:
        next_step, cure = "evaluate_exposure", "Give its distance and gain, or its measured exposure."
    elif is_mobile(mode):
        next_step, cure = "evaluate_fields", "An evaluation of field strength is required; give it as measured."
    elif mode.low_mhz > top_mhz:
        next_step, cure = "evaluate_density", "An evaluation of power density is required; give it as measured."
    elif mode.high_mhz > top_mhz:
        next_step, cure = "evaluate_both", "An evaluation of SAR and power density is required; give both as measured."
    else:
        next_step, cure = "evaluate_sar", "An evaluation of SAR is required; give it as measured."
    said = _why_not_exempt(shown, routes)
    own_words = None
    if yardstick.exemptions:
        own_words = procedure_of(yardstick.exemptions).if_not_exempt
    return Remark("not-exempt", "warning", said, cure, "power", own_words or phrase(f"next_steps.{next_step}"))


def unexempt_row(mode: Mode, routes: Sequence[Route], calculation: Row | None, yardstick: Yardstick) -> Row:
    """Builds the row of a source that no route exempts and no calculation settles.

    Its verdict is `evaluation-required`: a threshold that is not met does not show that a limit is exceeded.
    """
    with_figures = [route for route in routes if route.check]
    shown = min(with_figures, key=lambda route: (route.last_resort, _ratio(route)), default=None)
    if shown is None:
        row = Row(mode, yardstick, Method.NONE, Verdict.EVALUATE, routes=tuple(routes))
    else:
        row = _route_row(mode, shown, routes, Verdict.EVALUATE, yardstick)

    remarks = []
    if shown is not None and shown.obstacle is not None:
        remarks.append(shown.obstacle)
    if row.check is None or not row.check.met:
        remarks.append(_not_exempt(mode, shown, routes, yardstick))
    row = replace(row, remarks=(*remarks, *row.remarks))
    if calculation is None:
        return row
    return _with_calculated_terms(row, calculation)
