"""Judges a calculated exposure against the reference levels, and checks that the calculation holds for the source."""

from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Judgement, Method, Mode, RadiatingSource, Verdict, radiating_source
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Check, Remark, Term
from rf_exposure.rules.gate import Bound, outside_method, situation_of
from rf_exposure.rules.physics import aperture, far_field
from rf_exposure.rules.physics.levels import IMPLANT, domain_obstacles, range_obstacle, terms_of
from rf_exposure.rules.physics.pulses import pulse_checks
from rf_exposure.rules.rows import Row, verdict_on, worst_check
from rf_exposure.rules.spectrum.ranges import range_of
from rf_exposure.rules.yardstick import Yardstick, is_mobile, stated_distance
from rf_exposure.units import reactive_boundary_cm, to_db, within
from rf_exposure.wording.phrases import phrase

# Below this, E and H do not follow from each other close to a device, and a coil's exposure is that of its H.
INDUCTIVE_TOP_MHZ = 30.0
_EFFICIENCY_TOO_LOW = Remark(
    "aperture-efficiency",
    "warning",
    phrase("remarks.efficiency_too_low"),
    "Correct the efficiency or the gain.",
    "aperture",
)


def _is_justified(source: RadiatingSource) -> bool:
    """Whether the lab has given its reason for using the far-field formula close in."""
    return bool(source.mode.near_field_justification) or source.mode.judgement(registry.NEAR_FIELD) is not None


def is_close_in(source: RadiatingSource) -> bool:
    """Whether a source is under 20 cm or inside λ/2π, where the far-field formula needs the lab's justification."""
    return not is_mobile(source.mode) or not far_field.is_in_far_field(source)


def portable_obstacle(mode: Mode, yardstick: Yardstick) -> Remark:
    """The warning that a calculation cannot settle a mode under 20 cm.

    There SAR decides or, above the range of SAR, a measured power density.
    """
    if mode.low_mhz > yardstick.limits.sar_top_mhz(yardstick.population):
        cure = f"Measure the power density, or record the judgement {registry.NEAR_FIELD}."
        next_step = phrase("next_steps.density_unless_exempt")
    else:
        cure = "A SAR evaluation decides."
        next_step = phrase("next_steps.sar_unless_exempt")
    exemptions = registry.market(yardstick.limits.market).exemptions
    if exemptions is None:
        step = phrase("next_steps.not_assessed_close_in")
        next_step = phrase("next_steps.none_held", authority=yardstick.limits.authority, step=step)
        cure = f"No exemption is held for {yardstick.limits.authority}. {cure}"
    else:
        cure = f"Try the rule {exemptions.id}. {cure}"
    said = phrase("remarks.under_20_cm", distance=stated_distance(mode))
    if mode.distance_is_bound:
        said = phrase("remarks.no_least_distance", distance=stated_distance(mode))
    return Remark("under-20-cm", "warning", said, cure, "distance", next_step)


def _near_field_obstacle(source: RadiatingSource) -> Remark:
    boundary = f"{numerals.least_distance(reactive_boundary_cm(source.mode.low_mhz))} cm"
    said = phrase("remarks.near_field", distance=numerals.length(source.distance_cm), boundary=boundary)
    cure = (
        f"Measure the fields, use {boundary} or more, or give a near_field_justification "
        f"(the judgement {registry.NEAR_FIELD})."
    )
    return Remark("near-field", "warning", said, cure, "distance", phrase("next_steps.measure_or_keep_distance"))


def _bounds_broken(source: RadiatingSource, method: Method, yardstick: Yardstick) -> set[Bound]:
    """The method's bounds that the source lies outside.

    The lab's justification lifts the bound on the near field and, above the range of SAR, the one on distance.
    """
    broken = set(outside_method(method, situation_of(source.mode, yardstick.population)))
    if _is_justified(source):
        broken.discard(Bound.NEAR_FIELD)
        if source.mode.low_mhz > yardstick.limits.sar_top_mhz(yardstick.population):
            broken.discard(Bound.DISTANCE)
    return broken


def _judgements_used(source: RadiatingSource) -> tuple[Judgement, ...]:
    judgement = source.mode.judgement(registry.NEAR_FIELD)
    if judgement is None or source.mode.near_field_justification or not is_close_in(source):
        return ()
    return (judgement,)


def may_be_a_loop(mode: Mode) -> bool:
    """Whether an antenna may be a small loop.

    One that is known by a distant field may. So may any up to 30 MHz, unless it is fed a power at 0 dBi or more.
    """
    if mode.field_strength_v_m is not None:
        return True
    is_of_full_size = not mode.radiated and mode.gain_dbi is not None and mode.gain_dbi >= 0
    return mode.low_mhz <= INDUCTIVE_TOP_MHZ and not is_of_full_size


def loop_remarks(source: RadiatingSource, worst: Check) -> list[Remark]:
    """Warns if a distant field strength, or a small antenna's EIRP, could hide an excess at the source's distance.

    Inside λ/2π a loop's field falls as 1/r³, so a distant field that is scaled as 1/r can understate it.
    """
    mode = source.mode
    if not may_be_a_loop(mode):
        return []
    steep_from_cm = reactive_boundary_cm(mode.low_mhz)
    measured_at_cm = None
    if mode.field_strength_v_m is not None and mode.measured_at_cm is not None:
        measured_at_cm = mode.measured_at_cm
        steep_from_cm = min(steep_from_cm, measured_at_cm)
    understated = (steep_from_cm / source.distance_cm) ** 4  # as a ratio of powers
    if understated <= 1 or within(worst.power_ratio * understated):
        return []
    decibels = numerals.fixed(to_db(understated), 0)
    said = phrase("remarks.small_antenna", db=decibels)
    if measured_at_cm is not None:
        said = phrase("remarks.loop_scaled", at=numerals.length(measured_at_cm), db=decibels)
    return [Remark("near-field-scaled", "warning", said, "Measure E and H at the stated distance.", "field_strength")]


def _row(source: RadiatingSource, method: Method, averages: list[Check], yardstick: Yardstick) -> Row:
    """Builds a calculated row from the checks of its time-averaged exposure."""
    mode = source.mode
    checks = [*averages, *pulse_checks(averages, mode, yardstick)]
    worst = worst_check(checks)

    # Where the formula says nothing of the source, it cannot even show an excess.
    broken = _bounds_broken(source, method, yardstick)
    invalid = None
    if Bound.BODY_PART in broken:
        invalid = IMPLANT
    elif broken - {Bound.NEAR_FIELD}:
        invalid = portable_obstacle(mode, yardstick)
    outside = range_obstacle(range_of(mode), yardstick.limits.level_tables(yardstick.population), yardstick.limits)
    obstacles = [obstacle for obstacle in (outside, invalid) if obstacle]
    # Inside λ/2π, or outside the domain of a table, it can show an excess, but not compliance.
    if invalid is None and worst is not None and worst.met:
        if Bound.NEAR_FIELD in broken:
            obstacles.append(_near_field_obstacle(source))
        obstacles += domain_obstacles(checks, mode, yardstick)

    valid = invalid is None
    verdict, remarks = verdict_on(worst, valid, obstacles)
    if verdict == Verdict.PASS and worst is not None:
        remarks += loop_remarks(source, worst)
    terms = terms_of(checks, yardstick, evaluated=valid)
    evaluated_terms: tuple[Term, ...] = ()
    judgements: tuple[Judgement, ...] = ()
    if valid:
        evaluated_terms = terms
        judgements = _judgements_used(source)
    return Row(
        mode,
        yardstick,
        method,
        verdict,
        check=worst,
        checks=tuple(checks),
        terms=terms,
        least_terms=terms,
        evaluated_terms=evaluated_terms,
        remarks=tuple(remarks),
        judgements=judgements,
        passes_by_calculation=verdict == Verdict.PASS,
    )


def _passes_as_its_gain_implies(beam: aperture.Beam, yardstick: Yardstick) -> bool:
    """Whether a reflector also passes at the efficiency that its stated gain needs.

    The near field grows with the efficiency, so one that is too low for the gain must not earn the pass.
    """
    implied = aperture.as_its_gain_implies(beam)
    return (
        implied is None
        or _row(beam.source, Method.APERTURE, aperture.checks(implied, yardstick), yardstick).passes_by_calculation
    )


def _by_region(beam: aperture.Beam, yardstick: Yardstick) -> Row:
    """Judges a reflector on its axis, and adds its regions to the row."""
    row = _row(beam.source, Method.APERTURE, aperture.checks(beam, yardstick), yardstick)
    worst = row.check
    if worst is None:
        return row
    if row.verdict == Verdict.PASS and not _passes_as_its_gain_implies(beam, yardstick):
        remarks = (*row.remarks, _EFFICIENCY_TOO_LOW)
        row = replace(row, verdict=Verdict.EVALUATE, remarks=remarks, passes_by_calculation=False)
    allowed_w_m2 = beam.allowed_w_m2(worst)
    regions = aperture.regions(beam, allowed_w_m2)
    return replace(
        row,
        regions=regions,
        remarks=(*row.remarks, *aperture.remarks(beam, regions)),
        min_distance_cm=100 * beam.reach_m(allowed_w_m2),
        details=aperture.details(beam, regions),
    )


def calculate(source: RadiatingSource, yardstick: Yardstick) -> Row:
    """Calculates and judges the exposure at the source's distance.

    It passes only where the formula holds and the tables cover its range.
    """
    if source.mode.aperture is not None:
        return _by_region(aperture.beam_of(source, source.mode.aperture), yardstick)
    row = _row(source, Method.FAR_FIELD, far_field.checks(source, yardstick), yardstick)
    least_cm = None
    if row.check is not None:
        least_cm = far_field.least_distance_cm(source, row.check)
    return replace(row, min_distance_cm=least_cm, details=far_field.details(source))


def rests_on_its_justification(row: Row) -> bool:
    """Whether a row uses the far-field formula close in, for the reason in its `near_field_justification`."""
    source = radiating_source(row.mode)
    if source is None or row.mode.measured or not row.mode.near_field_justification:
        return False
    return is_close_in(source) and bool(row.evaluated_terms)
