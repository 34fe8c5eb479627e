"""The three routes of 47 CFR 1.1307(b)(3)(i), and the rule of (ii)(A) for several sources of at most 1 mW."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Verdict, powered_source
from rf_exposure.rules.checks import Route, Term
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Level, Table, levels_at_ends
from rf_exposure.rules.equations import Equation, Step, bare, equation
from rf_exposure.rules.exemptions.exempting import own_routes
from rf_exposure.rules.exemptions.procedure import (
    CONDUCTED,
    Candidate,
    Procedure,
    SmallSources,
    Way,
    power_check,
    term_of,
)
from rf_exposure.rules.gate import Bound
from rf_exposure.rules.physics.chain import ERP_OF_EIRP
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import NEAREST_CM
from rf_exposure.units import reactive_boundary_cm, strictly_within, within
from rf_exposure.wording.phrases import phrase

ONE_MILLIWATT = "1-mw"
SAR_BASED = "sar-based"
MPE_BASED = "mpe-based"
ONE_MILLIWATT_TERM = "one-milliwatt-term"

_GREATER = Equation("P_cmp", "max(P_c, ERP)", phrase("fcc.equations.power_compared"))
_ERP_ALONE = Equation("P_cmp", "ERP")
_IN_MILLIWATTS = Equation("P_th", "1000*ERP_th")
_BEYOND_20_CM = Equation("P_th", "ERP_20")


def _one_milliwatt(candidate: Candidate, rule: Rule) -> Route:
    """Tries (i)(A), the 1 mW route, which holds at any distance and for any antenna. It gives no term for a sum."""
    table = rule.tables["fcc-1-mw"]
    power = CONDUCTED("mW", P_c=(candidate.conducted_mw, "mW"))
    check = power_check(rule, candidate.mode.low_mhz, [power], table["power_mw"], [], [table])
    return Route(ONE_MILLIWATT, table.title, check, min_distance_cm=0.0, last_resort=True)


def _exponent(level: Level) -> Step:
    anchor = level.table.values["anchor_mw"].text
    form = equation("x", f"-log({anchor}/(ERP_20*sqrt(f_GHz)))", phrase("fcc.equations.exponent"))
    return form("", ERP_20=bare(level.number), f_GHz=bare(level.frequency_mhz / 1000))


def _sar_threshold(level: Level, distance_cm: float) -> list[Step]:
    """The steps to the SAR-based threshold at one frequency and distance."""
    table = level.table
    steps = list(level.steps("ERP_20", "mW"))
    at_20_cm = (level.number, "mW")
    if distance_cm > table["reference_cm"]:
        return [*steps, _BEYOND_20_CM("mW", ERP_20=at_20_cm)]
    reference = table.values["reference_cm"].text
    form = equation("P_th", f"ERP_20*(d_cm/{reference})**x", phrase("fcc.equations.sar_threshold"), table.cite)
    exponent = _exponent(level)
    return [*steps, exponent, form("mW", ERP_20=at_20_cm, d_cm=bare(distance_cm), x=exponent.quantity)]


def _sar_exempt_from_cm(levels: Sequence[Level], power_mw: float, table: Table) -> float | None:
    """Solves the SAR-based threshold for the distance at the worst frequency.

    Returns None if no distance exempts the power.
    """
    if not all(within(power_mw / level.number) for level in levels):
        return None
    distances_cm = [
        table["reference_cm"] * math.pow(power_mw / level.number, 1 / _exponent(level).result) for level in levels
    ]
    return max(table["nearest_cm"], *distances_cm)


def _sar_based(candidate: Candidate, rule: Rule, erp: Step) -> Route:
    """Tries (i)(B), on the greater of the available power and the ERP, from 0.3 to 6 GHz and up to 40 cm."""
    mode = candidate.mode
    table = rule.tables["fcc-sar-based"]
    # Within a row of the table the threshold is a power of f, so its least value is at an end.
    levels = levels_at_ends(table, "erp", mode.low_mhz, mode.high_mhz)
    thresholds = [(level.frequency_mhz, _sar_threshold(level, candidate.distance_cm)) for level in levels]
    frequency_mhz, steps = min(thresholds, key=lambda pair: pair[1][-1].result)

    tables = [table]
    factor = 1.0
    if candidate.body_part == BodyPart.EXTREMITY:
        extremity = rule.tables["fcc-extremity"]
        tables.append(extremity)
        factor = extremity["factor"]
        steps.append(equation("P_th", f"{extremity.values['factor'].text}*P_th")("mW", P_th=steps[-1].quantity))

    power = [erp, _GREATER("mW", P_c=(candidate.conducted_mw, "mW"), ERP=erp.quantity)]
    check = power_check(rule, frequency_mhz, power, steps[-1].result, steps, tables)
    from_cm = _sar_exempt_from_cm(levels, check.value / factor, table)
    return Route(SAR_BASED, table.title, check, term=term_of(check), min_distance_cm=from_cm)


def _mpe_based(candidate: Candidate, rule: Rule, erp: Step) -> Route:
    """Tries (i)(C), which compares the ERP, from λ/2π outwards."""
    mode = candidate.mode
    table = rule.tables["fcc-mpe-based"]
    boundary_cm = reactive_boundary_cm(mode.low_mhz)
    level = min(levels_at_ends(table, "erp", mode.low_mhz, mode.high_mhz), key=lambda level: level.number)
    form = equation("ERP_th", "K*R**2", phrase("fcc.equations.mpe_threshold"), table.cite)
    watts = form("W", K=(level.number, "W/m2"), R=(candidate.distance_cm / 100, "m"))
    threshold = _IN_MILLIWATTS("mW", ERP_th=bare(watts.result))
    working = [*level.steps("K", "W/m2"), watts, threshold]
    power = [erp, _ERP_ALONE("mW", ERP=erp.quantity)]
    check = power_check(rule, level.frequency_mhz, power, threshold.result, working, [table])
    from_cm = max(candidate.distance_cm * math.sqrt(check.ratio), boundary_cm, NEAREST_CM)
    return Route(MPE_BASED, table.title, check, term=term_of(check), min_distance_cm=from_cm)


def ways(candidate: Candidate, rule: Rule) -> list[Way]:
    """Lists the three ways to an exemption, in the rule's order."""
    erp = ERP_OF_EIRP("mW", EIRP=(candidate.eirp_mw, "mW"))
    small, by_sar, by_mpe = (rule.tables[name] for name in ("fcc-1-mw", "fcc-sar-based", "fcc-mpe-based"))
    too_far = phrase("fcc.routes.up_to", distance=numerals.length(by_sar["farthest_cm"]))
    boundary = numerals.least_distance(reactive_boundary_cm(candidate.mode.low_mhz))
    too_near = phrase("fcc.routes.from_near_field", distance=boundary)
    return [
        Way(ONE_MILLIWATT, small.title, small, lambda: _one_milliwatt(candidate, rule)),
        Way(SAR_BASED, by_sar.title, by_sar, lambda: _sar_based(candidate, rule, erp), {Bound.DISTANCE: too_far}),
        Way(MPE_BASED, by_mpe.title, by_mpe, lambda: _mpe_based(candidate, rule, erp), {Bound.NEAR_FIELD: too_near}),
    ]


def _with_one_milliwatt_term(routes: list[Route], candidate: Candidate, rule: Rule) -> list[Route]:
    """Gives the 1 mW route the term P over 1 mW, if the lab so judges and no other route gives a term.

    The rule itself has no term for a 1 mW source, and (i)(A) bars combining that exemption with the others.
    """
    small, *others = routes
    judgement = candidate.mode.judgement(ONE_MILLIWATT_TERM)
    if judgement and small.check and small.exempts and not any(route.term for route in others):
        small = replace(small, term=replace(term_of(small.check), judgement=judgement))
    return [small, *others]


def _small_term(row: Row, rule: Rule) -> Term | None:
    """A row's power over 1 mW, as a term. Returns None unless the row passes and the 1 mW route exempts it."""
    source = powered_source(row.mode)
    if source is None or row.mode.measured or row.verdict != Verdict.PASS:
        return None
    small, *_ = own_routes(source, rule, row.yardstick.population)
    if small.check is None or not small.exempts:
        return None
    return replace(term_of(small.check), basis=Basis.SMALL_SOURCES, judgement=small.power_judgement)


def small_sources(members: Sequence[Sequence[Row]], rule: Rule) -> SmallSources | None:
    """Tries (ii)(A) on a combination: every source is at most 1 mW, and they are 2 cm apart or together under 1 mW."""
    parts = []
    for rows in members:
        own = []
        for row in rows:
            term = _small_term(row, rule)
            if term is None:
                return None
            own.append((row, term))
        parts.append(max(own, key=lambda part: part[1].ratio))
    if strictly_within(sum(term.ratio for _, term in parts)):
        return SmallSources(tuple(parts), added=True)
    needed_cm = rule.tables["fcc-1-mw"]["spacing_cm"]
    unstated = 0
    for rows in members:
        spacings_cm = [row.mode.antenna_spacing_cm for row in rows]
        if any(spacing_cm is not None and not within(needed_cm / spacing_cm) for spacing_cm in spacings_cm):
            return None
        if None in spacings_cm:
            unstated += 1
    if unstated > 1:  # if all the others keep their distance from one antenna, it keeps its distance from them
        return None
    return SmallSources(tuple(parts), added=False)


PROCEDURE = Procedure(
    ways,
    finish=_with_one_milliwatt_term,
    sum_basis=Basis.EXEMPTION,
    values={
        "fcc-1-mw": ("power_mw", "spacing_cm"),
        "fcc-sar-based": ("nearest_cm", "reference_cm", "farthest_cm", "anchor_mw"),
        "fcc-mpe-based": (),
        "fcc-extremity": ("factor",),
    },
    changes_at_cm=lambda rule: [rule.tables["fcc-sar-based"]["farthest_cm"]],
    small_sources=small_sources,
    cure_for_no_term=(
        f"If it is at most 1 mW, record the judgement {ONE_MILLIWATT_TERM}; otherwise give its measured exposure. "
        "If every source is at most 1 mW, an antenna_spacing of 2 cm or more serves too."
    ),
)
