"""Judges a source by its measured SAR, field or power density."""

from dataclasses import dataclass, field, replace

from rf_exposure import numerals
from rf_exposure.model import Basis, Measured, Method, Mode, Verdict, radiating_source
from rf_exposure.rules import registry
from rf_exposure.rules.checks import Check, Remark, Term, greater_terms
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.gate import Bound, coil_probe_cm, outside_method, outside_table, situation_of
from rf_exposure.rules.physics.calculated import INDUCTIVE_TOP_MHZ, calculate
from rf_exposure.rules.physics.levels import IMPLANT, domain_obstacles, out_of_range, range_obstacle, terms_of
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle, field_checks, sar_check
from rf_exposure.rules.physics.pulses import pulse_checks
from rf_exposure.rules.rows import LIMIT_EXCEEDED, Row, verdict_on, worst_check
from rf_exposure.rules.spectrum.bands import in_inductive_band
from rf_exposure.rules.spectrum.ranges import Range, range_of
from rf_exposure.rules.yardstick import Yardstick, is_mobile, stated_distance
from rf_exposure.units import reactive_boundary_cm, to_db, within
from rf_exposure.wording.phrases import phrase

# Below this, whatever is small enough to be near a person is a coil.
_ALWAYS_A_COIL_MHZ = 1.0
# A measurement this far under a calculated excess may have missed the beam, or the transmission.
_FAR_UNDER_DB = 10.0


@dataclass
class _Evidence:
    """What the measurements show. Unless `valid`, they do not even show an excess."""

    checks: list[Check] = field(default_factory=list)
    obstacles: list[Remark] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    valid: bool = True
    least_terms: tuple[Term, ...] = ()  # it enters no sum with less than these
    has_a_term: bool = True

    def hinder(self, obstacle: Remark | None) -> None:
        """Adds an obstacle to a pass, if one is given."""
        if obstacle is not None:
            self.obstacles.append(obstacle)


def _is_coil(mode: Mode) -> bool:
    if mode.high_mhz > INDUCTIVE_TOP_MHZ:
        return False
    declared = mode.wireless_power is not None
    return declared or mode.high_mhz < _ALWAYS_A_COIL_MHZ or in_inductive_band(mode.low_mhz, mode.high_mhz)


def _weigh_missing_field(mode: Mode, measured: Measured, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Adds an obstacle or a warning if E or H was not measured.

    Below 30 MHz a pass needs H. Inside λ/2π it needs E too, except from a coil, whose exposure is that of its H. A
    missing E that does not stop a pass gets a warning. Above 30 MHz, outside λ/2π, one field serves.
    """
    in_far_field = not mode.distance_cm or within(reactive_boundary_cm(mode.low_mhz) / mode.distance_cm)
    if mode.low_mhz > INDUCTIVE_TOP_MHZ and (in_far_field or not is_mobile(mode)):
        return
    if None not in (measured.e_field_v_m, measured.h_field_a_m):
        return
    remark = Remark(
        "one-field-only", "warning", phrase("remarks.one_field_only"), "Give e_field and h_field.", "measured"
    )
    lacks_h = measured.h_field_a_m is None and mode.low_mhz < INDUCTIVE_TOP_MHZ
    needs_both = not in_far_field and not _is_coil(mode)
    if lacks_h or needs_both or mode.low_mhz <= yardstick.limits.both_fields_up_to_mhz:
        evidence.obstacles.append(remark)
    else:
        evidence.remarks.append(remark)


def _weigh_distance(mode: Mode, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Decides whether fields that were measured under 20 cm count.

    They can settle a coil, but not a portable radio in the range where SAR decides.
    """
    if mode.low_mhz > yardstick.limits.sar_top_mhz(yardstick.population):
        return
    distance = stated_distance(mode)
    if not _is_coil(mode):
        cure = "Give the measured SAR."
        if yardstick.limits.sar_table is None:
            cure = "Evaluate its SAR outside this report."
        if mode.high_mhz <= INDUCTIVE_TOP_MHZ:
            cure += " If this is a charger's coil, say so under wireless_power."
        said = phrase("remarks.sar_decides", distance=distance)
        evidence.hinder(Remark("under-20-cm", "warning", said, cure, "distance", phrase("next_steps.evaluate_sar")))
        evidence.valid = False
    elif mode.distance_is_bound or mode.distance_cm is None or mode.distance_cm < coil_probe_cm():
        said = phrase("remarks.measured_close", distance=distance)
        cure = f"Confirm that field measurements are accepted in place of SAR here, for {yardstick.limits.authority}."
        evidence.remarks.append(Remark("measured-close", "warning", said, cure, "distance"))


def _weigh_gap_to_calculation(mode: Mode, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Warns if a measurement is far under a calculated excess. The measurement still decides."""
    source = radiating_source(mode)
    worst = worst_check(evidence.checks)
    if source is None or worst is None or not worst.met or not is_mobile(mode) or _is_coil(mode):
        return
    calculation = calculate(source, yardstick)
    if calculation.verdict != Verdict.FAIL or calculation.check is None:
        return
    calculated = calculation.check.power_ratio
    if worst.power_ratio == 0 or to_db(calculated / worst.power_ratio) > _FAR_UNDER_DB:
        said = phrase("remarks.far_under_calculation", percent=numerals.share(calculated), db=f"{_FAR_UNDER_DB:g}")
        cure = "Check that it was measured in the main beam, at full power."
        evidence.remarks.append(Remark("measured-at-odds", "warning", said, cure, "measured"))


def _measured_further_out(mode: Mode) -> Remark | None:
    """The obstacle for a probe that was further away than the stated distance, or None.

    A measured value is never scaled with distance, so it says nothing of a person who is nearer than the probe was.
    """
    if mode.field_strength_v_m is not None or mode.measured_at_cm is None:
        return None
    if mode.distance_cm is None or mode.measured_at_cm <= mode.distance_cm:
        return None
    said = phrase(
        "remarks.measured_further_out", at=numerals.length(mode.measured_at_cm), distance=stated_distance(mode)
    )
    cure = "Give that as the distance, or give the reading as field_strength to have it scaled."
    return Remark("measured-at-odds", "warning", said, cure, "measured_at")


def _tables_for(mode: Mode, range_mhz: Range, yardstick: Yardstick) -> list[Table]:
    """Chooses the tables that a measured field is compared with.

    Above the range of SAR, a market may have a limit of its own for what is used within 20 cm.
    """
    rule = yardstick.limits
    close_in = rule.close_in_table
    is_open_to_it = rule.lists(mode) or range_mhz[0] > rule.close_in_for_listed_only_up_to_mhz
    situation = situation_of(mode, yardstick.population)
    if close_in is not None and is_open_to_it and not outside_table(close_in, situation, range_mhz):
        return [close_in]
    return rule.level_tables(yardstick.population, measured=True)


def _from_fields(mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    """Gathers what the measured fields and power density show."""
    tables = _tables_for(mode, range_of(mode), yardstick)
    evidence = _Evidence(field_checks(tables, range_of(mode), mode, measured, yardstick))
    evidence.hinder(range_obstacle(range_of(mode), tables, yardstick.limits))
    _weigh_missing_field(mode, measured, yardstick, evidence)
    broken = outside_method(Method.MEASURED, situation_of(mode, yardstick.population))
    if Bound.DISTANCE in broken:
        _weigh_distance(mode, yardstick, evidence)
    _weigh_gap_to_calculation(mode, yardstick, evidence)
    if Bound.BODY_PART in broken:
        evidence.hinder(IMPLANT)
        evidence.valid = False
    return evidence


def _weigh_stimulation(mode: Mode, measured: Measured, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Requires E and H beside a SAR where nerve stimulation has limits, since SAR says nothing of that."""
    tables = []
    for table in yardstick.limits.level_tables(yardstick.population, measured=True):
        if table.basis == Basis.STIMULATION and mode.low_mhz < table.high_mhz:
            tables.append(table)
    if not tables:
        return
    if not is_mobile(mode):  # a mobile source's fields are compared with every table
        evidence.checks += field_checks(tables, range_of(mode), mode, measured, yardstick)
    if measured.e_field_v_m is None or measured.h_field_a_m is None:
        said = phrase("remarks.sar_and_stimulation", top=numerals.plain(max(table.high_mhz for table in tables)))
        cure = "Measure E and H, and give them beside the SAR."
        next_step = phrase("next_steps.measure_e_and_h")
        evidence.hinder(Remark("nerve-stimulation", "warning", said, cure, "frequency", next_step))


def _weigh_calculation(mode: Mode, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Holds a mode with a SAR at 20 cm or more to its calculated exposure too.

    There a local SAR does not answer the calculated exposure, either alone or in a sum.
    """
    if Bound.DISTANCE not in outside_method(Method.MEASURED_SAR, situation_of(mode, yardstick.population)):
        return
    source = radiating_source(mode)
    if source is None:
        evidence.has_a_term = False
        return
    calculation = calculate(source, yardstick)
    evidence.least_terms = calculation.terms
    if calculation.verdict == Verdict.FAIL:
        said = phrase("remarks.sar_at_a_distance", distance=stated_distance(mode))
        cure = "Give the distance at which the SAR was measured, or measure the fields."
        evidence.hinder(Remark("measured-at-odds", "warning", said, cure, "distance"))


def _above_the_sar_range(sar: Check, mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    """Gathers the evidence above the range of SAR, where the power density decides.

    A SAR that is over its limit still stands in the way of a pass.
    """
    evidence = _from_fields(mode, measured, yardstick)
    top = numerals.plain(yardstick.limits.sar_top_mhz(yardstick.population))
    if sar.met:
        said = phrase("remarks.sar_not_compared", top=top)
        evidence.remarks.append(Remark("input-unused", "note", said, "", "measured"))
    else:
        value, limit = numerals.compared(sar.value, sar.limit)
        said = phrase("remarks.sar_over_above_its_range", value=value, limit=limit, top=top)
        cure = f"Agree with {yardstick.limits.authority} which of the two decides."
        evidence.hinder(Remark("measured-at-odds", "warning", said, cure, "measured"))
    return evidence


def _from_sar(sar: Check, table: Table, mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    """Gathers what a measured SAR shows, with any fields that were measured beside it.

    SAR covers its own range. A measured power density covers any part of the mode's range above that.
    """
    rule = yardstick.limits
    top_mhz = rule.sar_top_mhz(yardstick.population)
    if measured.in_air and mode.low_mhz > top_mhz:
        return _above_the_sar_range(sar, mode, measured, yardstick)

    evidence = _Evidence([sar])
    reaches_above = mode.high_mhz > top_mhz
    if mode.low_mhz < table.low_mhz or (reaches_above and not measured.in_air):
        covered = numerals.span(table.low_mhz, top_mhz)
        said = phrase("remarks.out_of_range", range=numerals.span(*range_of(mode)), covered=covered)
        cure = "Give e_field and h_field in its place."
        if reaches_above:
            cure = "Give the measured power_density too."
        evidence.hinder(out_of_range(said, cure))

    if measured.in_air and (is_mobile(mode) or reaches_above):
        in_air_mhz = (top_mhz, mode.high_mhz)
        if is_mobile(mode):
            in_air_mhz = range_of(mode)
        tables = _tables_for(mode, in_air_mhz, yardstick)
        evidence.checks += field_checks(tables, in_air_mhz, mode, measured, yardstick)
        evidence.hinder(range_obstacle(in_air_mhz, tables, rule))
    _weigh_stimulation(mode, measured, yardstick, evidence)

    if not measured.in_air:
        _weigh_calculation(mode, yardstick, evidence)
    elif evidence.checks == [sar]:
        said = phrase("remarks.fields_not_compared", top=numerals.plain(top_mhz))
        evidence.remarks.append(Remark("input-unused", "note", said, "", "measured"))
    return evidence


def _evidence(mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    if measured.sar_w_kg is None:
        return _from_fields(mode, measured, yardstick)
    table = yardstick.limits.sar_table
    if table is None:
        evidence = _Evidence()
        if measured.in_air:
            evidence = _from_fields(mode, measured, yardstick)
        said = phrase("remarks.no_sar_limits", authority=yardstick.limits.authority)
        evidence.hinder(out_of_range(said, "Compare the SAR outside this report.", "measured"))
        return evidence
    sar = sar_check(measured.sar_w_kg, table, mode, measured, yardstick)
    return _from_sar(sar, table, mode, measured, yardstick)


def _notes(mode: Mode) -> list[Remark]:
    notes = []
    if mode.duty_cycle < 1 and not credits_duty_cycle(mode):
        cure = f"If it was measured at 100 %, record the judgement {registry.DUTY_ON_MEASURED}."
        notes.append(Remark("duty-not-applied", "note", phrase("remarks.duty_not_applied"), cure, "duty_cycle"))
    if mode.distance_cm is None:
        cure = "Give it as distance, for the conclusion and the user manual."
        notes.append(Remark("no-test-distance", "note", phrase("remarks.no_test_distance"), cure, "measured"))
    return notes


def _measured_row(mode: Mode, measured: Measured, yardstick: Yardstick) -> Row:
    evidence = _evidence(mode, measured, yardstick)
    evidence.hinder(_measured_further_out(mode))
    checks = [*evidence.checks, *pulse_checks(evidence.checks, mode, yardstick)]
    worst = worst_check(checks)
    already_said = {remark.code for remark in evidence.obstacles}
    for obstacle in domain_obstacles(checks, mode, yardstick):
        if evidence.valid and obstacle.code not in already_said:
            evidence.hinder(obstacle)
            evidence.remarks = [remark for remark in evidence.remarks if remark.code != obstacle.code]
    verdict, remarks = verdict_on(worst, evidence.valid, evidence.obstacles)

    method = Method.MEASURED
    if any(check.symbol == "SAR" for check in checks) or not measured.in_air:
        method = Method.MEASURED_SAR
    terms = greater_terms(terms_of(checks, yardstick, evaluated=evidence.valid), evidence.least_terms)
    if not evidence.has_a_term:
        terms = ()
    # Peak SARs need not lie at one place, so their sum cannot show an excess.
    in_air = [check for check in checks if check.symbol != "SAR" and evidence.valid]
    judgements = []
    judgement = mode.judgement(registry.DUTY_ON_MEASURED)
    if judgement and credits_duty_cycle(mode):
        judgements.append(judgement)
    return Row(
        mode,
        yardstick,
        method,
        verdict,
        check=worst,
        checks=tuple(checks),
        terms=terms,
        least_terms=terms,
        evaluated_terms=terms_of(in_air, yardstick, evaluated=True),
        remarks=(*remarks, *evidence.remarks, *_notes(mode)),
        judgements=tuple(judgements),
    )


def judge_measured(mode: Mode, measured: Measured, yardstick: Yardstick) -> Row:
    """Judges a mode by its measured exposure.

    A measurement decides in place of a calculation or an exemption, where it covers every limit in the range. A mode
    with no named band may be a listed station. If the higher limit for those would not fail it, its verdict is
    `evaluation-required` instead of a failure.
    """
    row = _measured_row(mode, measured, yardstick)
    rule = yardstick.limits
    if row.verdict != Verdict.FAIL or mode.band is not None or not rule.close_in_for_listed_only_up_to_mhz:
        return row
    open_to_all = replace(yardstick, limits=replace(rule, close_in_for_listed_only_up_to_mhz=0.0))
    if _measured_row(mode, measured, open_to_all).verdict == Verdict.FAIL:
        return row
    cure = "If it is a cellular or UWB station, name its band, such as band: n257."
    doubt = Remark("station-kind", "warning", phrase("remarks.only_if_listed"), cure, "frequency")
    others = [remark for remark in row.remarks if remark.code != LIMIT_EXCEEDED]
    return replace(row, verdict=Verdict.EVALUATE, remarks=(doubt, *others), evaluated_terms=())
