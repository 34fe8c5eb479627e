"""A calculated exposure against the reference levels, and whether the calculation holds for the source."""

from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import BodyPart, Judgement, Method, RadiatingSource, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Check, Remark
from rf_exposure.rules.physics import aperture, far_field
from rf_exposure.rules.physics.levels import IMPLANT, range_obstacle, range_of, terms_of
from rf_exposure.rules.physics.pulses import pulse_checks
from rf_exposure.rules.rows import Row, verdict_on, worst_check
from rf_exposure.rules.yardstick import Yardstick, is_mobile
from rf_exposure.units import reactive_boundary_cm, to_db, within
from rf_exposure.wording.phrases import phrase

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
    """Whether the formula would need such a reason."""
    return not is_mobile(source.mode) or not far_field.is_in_far_field(source)


def _portable_obstacle(source: RadiatingSource, yardstick: Yardstick) -> Remark | None:
    """Under 20 cm SAR decides. Above the SAR range, the formula may serve if the lab gives its reason."""
    above_sar = source.mode.low_mhz > yardstick.limits.sar_top_mhz(yardstick.population)
    if is_mobile(source.mode) or (above_sar and _is_justified(source)):
        return None
    if above_sar:
        cure = f"Measure the power density, or record the judgement {registry.NEAR_FIELD}."
        next_step = phrase("next_steps.density_unless_exempt")
    else:
        cure = "A SAR evaluation decides."
        next_step = phrase("next_steps.sar_unless_exempt")
    exemption = registry.market(yardstick.limits.market).portable_rule
    if exemption is None:
        to_evaluate = phrase("next_steps.evaluate_density" if above_sar else "next_steps.evaluate_sar")
        next_step = phrase("next_steps.none_held", authority=yardstick.limits.authority, step=to_evaluate)
        cure = f"No exemption is held for {yardstick.limits.authority}. {cure}"
    else:
        cure = f"Try the rule {exemption.id}. {cure}"
    said = phrase("remarks.under_20_cm", distance=numerals.length(source.distance_cm))
    return Remark("under-20-cm", "warning", said, cure, "distance", next_step)


def _near_field_obstacle(source: RadiatingSource) -> Remark | None:
    if far_field.is_in_far_field(source) or _is_justified(source):
        return None
    boundary = f"{numerals.least_distance(reactive_boundary_cm(source.mode.low_mhz))} cm"
    said = phrase("remarks.near_field", distance=numerals.length(source.distance_cm), boundary=boundary)
    cure = (
        f"Measure the fields, use {boundary} or more, or give a near_field_justification "
        f"(the judgement {registry.NEAR_FIELD})."
    )
    return Remark("near-field", "warning", said, cure, "distance", phrase("next_steps.measure_or_keep_distance"))


def _judgements_used(source: RadiatingSource) -> tuple[Judgement, ...]:
    judgement = source.mode.judgement(registry.NEAR_FIELD)
    if judgement is None or source.mode.near_field_justification or not is_close_in(source):
        return ()
    return (judgement,)


def _loop_remarks(source: RadiatingSource, worst: Check) -> list[Remark]:
    """Inside λ/2π a loop's field falls as 1/r³, so a distant reading that is scaled as 1/r can understate it."""
    mode = source.mode
    if mode.field_strength_v_m is None or mode.measured_at_cm is None:
        return []
    steep_from_cm = min(mode.measured_at_cm, reactive_boundary_cm(mode.low_mhz))
    understated = (steep_from_cm / source.distance_cm) ** 4  # as a ratio of powers
    if within(worst.power_ratio * understated):
        return []
    said = phrase(
        "remarks.loop_scaled", at=numerals.length(mode.measured_at_cm), db=numerals.fixed(to_db(understated), 0)
    )
    return [Remark("near-field-scaled", "warning", said, "Measure E and H at the stated distance.", "field_strength")]


def _row(source: RadiatingSource, method: Method, averages: list[Check], yardstick: Yardstick) -> Row:
    mode = source.mode
    checks = [*averages, *pulse_checks(averages, mode, yardstick)]
    worst = worst_check(checks)

    # Where the formula says nothing of the source, it cannot even show an excess.
    invalid = IMPLANT if mode.body_part == BodyPart.IMPLANT else _portable_obstacle(source, yardstick)
    outside = range_obstacle(range_of(mode), yardstick.limits.level_tables(yardstick.population), yardstick.limits)
    obstacles = [obstacle for obstacle in (outside, invalid) if obstacle]
    # Inside λ/2π it can show an excess, but not compliance.
    near_field = _near_field_obstacle(source)
    if near_field and invalid is None and worst is not None and worst.met:
        obstacles.append(near_field)

    valid = invalid is None
    verdict, remarks = verdict_on(worst, valid, obstacles)
    if verdict == Verdict.PASS and worst is not None:
        remarks += _loop_remarks(source, worst)
    terms = terms_of(checks, yardstick, evaluated=valid)
    return Row(
        mode,
        yardstick,
        method,
        verdict,
        check=worst,
        checks=tuple(checks),
        terms=terms,
        least_terms=terms,
        evaluated_terms=terms if valid else (),
        remarks=tuple(remarks),
        judgements=_judgements_used(source) if valid else (),
        passes_by_calculation=verdict == Verdict.PASS,
    )


def _passes_as_its_gain_implies(beam: aperture.Beam, yardstick: Yardstick) -> bool:
    """The near field grows with the efficiency, so one that is too low for the stated gain must not earn the pass."""
    implied = aperture.as_its_gain_implies(beam)
    return (
        implied is None
        or _row(beam.source, Method.APERTURE, aperture.checks(implied, yardstick), yardstick).passes_by_calculation
    )


def _by_region(beam: aperture.Beam, yardstick: Yardstick) -> Row:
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
    """The exposure at the source's distance. It passes only where the formula holds and the tables cover its range."""
    if source.mode.aperture is not None:
        return _by_region(aperture.beam_of(source, source.mode.aperture), yardstick)
    row = _row(source, Method.FAR_FIELD, far_field.checks(source, yardstick), yardstick)
    least_cm = None if row.check is None else far_field.least_distance_cm(source, row.check)
    return replace(row, min_distance_cm=least_cm, details=far_field.details(source))
