"""Trying a source's routes to an exemption, and the row that comes of them."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Method, Mode, Population, PoweredSource, Verdict
from rf_exposure.rules.checks import Remark, Route, Term
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.physics.levels import IMPLANT
from rf_exposure.rules.procedure import Candidate, procedure_of
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, Yardstick, is_mobile
from rf_exposure.wording.phrases import Phrase, phrase, series

_FARTHEST_PORTABLE_CM = MOBILE_CM - 0.1


def _routes_at(source: PoweredSource, distance_cm: float, rule: Rule, population: Population) -> list[Route]:
    if population not in rule.populations:
        return [Route(Method.NONE, rule.title, why_not=phrase("routes.not_for_this_population"))]
    body_part = source.mode.body_part
    if is_mobile(source.mode):
        population = Population.GENERAL
        if body_part == BodyPart.EXTREMITY:
            body_part = BodyPart.HEAD_BODY
    return procedure_of(rule).routes(Candidate(source, distance_cm, body_part, population), rule)


def own_routes(source: PoweredSource, rule: Rule, population: Population) -> list[Route]:
    """Every route, at the source's distance. With none stated, that is the nearest."""
    distance_cm = NEAREST_CM if source.mode.distance_cm is None else source.mode.distance_cm
    return _routes_at(source, distance_cm, rule, population)


def _ratio(route: Route) -> float:
    return route.check.ratio if route.check else math.inf


def _term_ratio(route: Route) -> float:
    return route.term.ratio if route.term else math.inf


def nearer_route(source: PoweredSource, rule: Rule, population: Population) -> Route | None:
    """An exemption that a mobile source would have as a portable one, and so keeps further out.

    Of several, it is the one that leaves most to other transmitters.
    """
    changes_cm = [distance_cm for distance_cm in procedure_of(rule).changes_at_cm(rule) if distance_cm < MOBILE_CM]
    found = []
    for distance_cm in (_FARTHEST_PORTABLE_CM, *changes_cm):
        distance = numerals.length(distance_cm)
        remark = Remark("exempt-nearer", "note", phrase("remarks.exempt_nearer", distance=distance), "", "distance")
        for route in _routes_at(source, distance_cm, rule, population):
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


def _greater_terms(first: Sequence[Term], second: Sequence[Term]) -> tuple[Term, ...]:
    greatest: dict[str, Term] = {}
    for term in (*first, *second):
        if term.basis not in greatest or term.ratio > greatest[term.basis].ratio:
            greatest[term.basis] = term
    return tuple(greatest.values())


def _with_calculated_terms(row: Row, calculation: Row) -> Row:
    """A mobile source never enters a sum with less than its calculated term, and may fall back on that term.

    A portable one has a valid calculation only by the lab's judgement, and may enter with either.
    """
    if is_mobile(row.mode):
        row = replace(row, evaluated_terms=calculation.evaluated_terms)
        if row.terms:
            terms = _greater_terms(row.terms, calculation.evaluated_terms)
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
    usable = [route for route in routes if route.obstacle is None or verdict != Verdict.PASS]
    terms = _best_terms(usable, yardstick)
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
        min_distance_cm=shown.min_distance_cm if verdict == Verdict.PASS else None,
        details=shown.details,
        judgements=(shown.judgement,) if shown.judgement else (),
    )


def exempt_row(mode: Mode, routes: Sequence[Route], calculation: Row | None, yardstick: Yardstick) -> Row:
    """For routes of which at least one exempts. The row shows the one with the lowest ratio."""
    shown = min((route for route in routes if route.exempts), key=_ratio)
    row = _route_row(mode, shown, routes, Verdict.PASS, yardstick)
    return row if calculation is None else _with_calculated_terms(row, calculation)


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
    return Remark("not-exempt", "warning", said, cure, "power", phrase(f"next_steps.{next_step}"))


def unexempt_row(mode: Mode, routes: Sequence[Route], calculation: Row | None, yardstick: Yardstick) -> Row:
    """For routes of which none exempts, and no calculation that settles it. An unmet threshold is no excess."""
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
    return row if calculation is None else _with_calculated_terms(row, calculation)
