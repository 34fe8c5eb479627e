"""What a measured SAR, field or power density can show of a source."""

from dataclasses import dataclass, field

from rf_exposure import numerals
from rf_exposure.model import Basis, BodyPart, Measured, Method, Mode, Verdict, radiating_source
from rf_exposure.rules import registry
from rf_exposure.rules.bands import in_inductive_band
from rf_exposure.rules.checks import Check, Remark
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.physics.calculated import calculate
from rf_exposure.rules.physics.levels import IMPLANT, Range, out_of_range, range_obstacle, range_of, terms_of
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle, field_checks, sar_check
from rf_exposure.rules.physics.pulses import pulse_checks
from rf_exposure.rules.rows import Row, verdict_on, worst_check
from rf_exposure.rules.yardstick import Yardstick, is_mobile, stated_distance
from rf_exposure.units import reactive_boundary_cm, to_db, within
from rf_exposure.wording.phrases import phrase

# Below this, E and H do not follow from each other close to a device, and a coil's exposure is that of its H.
_INDUCTIVE_TOP_MHZ = 30.0
# Below this, whatever is small enough to be near a person is a coil.
_ALWAYS_A_COIL_MHZ = 1.0
# KDB 680106 D01 v03r01 measures at 15 cm around a charger.
_CHARGER_PROBE_CM = 15.0
# A measurement this far under a calculated excess may have missed the beam, or the transmission.
_FAR_UNDER_DB = 10.0


@dataclass
class _Evidence:
    """What the measurements show. Unless `valid`, they do not even show an excess."""

    checks: list[Check] = field(default_factory=list)
    obstacles: list[Remark] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    valid: bool = True

    def hinder(self, obstacle: Remark | None) -> None:
        if obstacle is not None:
            self.obstacles.append(obstacle)


def _is_coil(mode: Mode) -> bool:
    if mode.high_mhz > _INDUCTIVE_TOP_MHZ:
        return False
    declared = mode.wireless_power is not None
    return declared or mode.high_mhz < _ALWAYS_A_COIL_MHZ or in_inductive_band(mode.low_mhz, mode.high_mhz)


def _weigh_missing_field(mode: Mode, measured: Measured, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Below 30 MHz a pass needs H. A missing E is only warned of, unless the rule asks for both.

    Above 30 MHz one field serves, with a warning inside λ/2π.
    """
    in_far_field = not mode.distance_cm or within(reactive_boundary_cm(mode.low_mhz) / mode.distance_cm)
    if mode.low_mhz > _INDUCTIVE_TOP_MHZ and (in_far_field or not is_mobile(mode)):
        return
    if None not in (measured.e_field_v_m, measured.h_field_a_m):
        return
    remark = Remark(
        "one-field-only", "warning", phrase("remarks.one_field_only"), "Give e_field and h_field.", "measured"
    )
    lacks_h = measured.h_field_a_m is None and mode.low_mhz < _INDUCTIVE_TOP_MHZ
    if lacks_h or mode.low_mhz <= yardstick.limits.both_fields_up_to_mhz:
        evidence.obstacles.append(remark)
    else:
        evidence.remarks.append(remark)


def _weigh_distance(mode: Mode, yardstick: Yardstick, evidence: _Evidence) -> None:
    """Fields measured under 20 cm can settle a coil, but not a portable radio in the range where SAR decides."""
    if is_mobile(mode) or mode.low_mhz > yardstick.limits.sar_top_mhz(yardstick.population):
        return
    distance = stated_distance(mode)
    if not _is_coil(mode):
        cure = "Give the measured SAR." if yardstick.limits.sar_table else "Evaluate its SAR outside this report."
        if mode.high_mhz <= _INDUCTIVE_TOP_MHZ:
            cure += " If this is a charger's coil, say so under wireless_power."
        said = phrase("remarks.sar_decides", distance=distance)
        evidence.hinder(Remark("under-20-cm", "warning", said, cure, "distance", phrase("next_steps.evaluate_sar")))
        evidence.valid = False
    elif mode.distance_is_bound or mode.distance_cm is None or mode.distance_cm < _CHARGER_PROBE_CM:
        said = phrase("remarks.measured_close", distance=distance)
        cure = f"Confirm that field measurements are accepted in place of SAR here, for {yardstick.limits.authority}."
        evidence.remarks.append(Remark("measured-close", "warning", said, cure, "distance"))


def _weigh_gap_to_calculation(mode: Mode, yardstick: Yardstick, evidence: _Evidence) -> None:
    """The measurement decides, but one that is far under a calculated excess is worth a second look."""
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
    """A measured value is never scaled, so it says nothing of a person who is nearer than the probe was."""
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
    """Above the range of SAR, a market may have a limit of its own for what is used within 20 cm."""
    close_in = yardstick.limits.close_in_table
    if close_in is not None and not is_mobile(mode) and close_in.covers(*range_mhz):
        return [close_in]
    return yardstick.limits.level_tables(yardstick.population, measured=True)


def _from_fields(mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    tables = _tables_for(mode, range_of(mode), yardstick)
    evidence = _Evidence(field_checks(tables, range_of(mode), mode, measured, yardstick))
    evidence.hinder(range_obstacle(range_of(mode), tables, yardstick.limits))
    _weigh_missing_field(mode, measured, yardstick, evidence)
    _weigh_distance(mode, yardstick, evidence)
    _weigh_gap_to_calculation(mode, yardstick, evidence)
    if mode.body_part == BodyPart.IMPLANT:
        evidence.hinder(IMPLANT)
        evidence.valid = False
    return evidence


def _weigh_stimulation(mode: Mode, measured: Measured, yardstick: Yardstick, evidence: _Evidence) -> None:
    """SAR says nothing of nerve stimulation, so where that has limits the fields are needed too."""
    tables = [
        table
        for table in yardstick.limits.level_tables(yardstick.population, measured=True)
        if table.basis == Basis.STIMULATION and mode.low_mhz < table.high_mhz
    ]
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
    """At 20 cm or more, a local SAR does not answer a calculated exposure that is over the limit."""
    source = radiating_source(mode)
    if source is not None and is_mobile(mode) and calculate(source, yardstick).verdict == Verdict.FAIL:
        said = phrase("remarks.sar_at_a_distance", distance=stated_distance(mode))
        cure = "Give the distance at which the SAR was measured, or measure the fields."
        evidence.hinder(Remark("measured-at-odds", "warning", said, cure, "distance"))


def _above_the_sar_range(sar: Check, mode: Mode, measured: Measured, yardstick: Yardstick) -> _Evidence:
    """The power density decides. A SAR that is over its limit all the same is not passed over."""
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
    """SAR covers its own range. A measured power density covers any part of the mode's range above that."""
    rule = yardstick.limits
    top_mhz = rule.sar_top_mhz(yardstick.population)
    if measured.in_air and mode.low_mhz > top_mhz:
        return _above_the_sar_range(sar, mode, measured, yardstick)

    evidence = _Evidence([sar])
    reaches_above = mode.high_mhz > top_mhz
    if mode.low_mhz < table.low_mhz or (reaches_above and not measured.in_air):
        covered = numerals.span(table.low_mhz, top_mhz)
        said = phrase("remarks.out_of_range", range=numerals.span(*range_of(mode)), covered=covered)
        cure = "Give the measured power_density too." if reaches_above else "Give e_field and h_field in its place."
        evidence.hinder(out_of_range(said, cure))

    if measured.in_air and (is_mobile(mode) or reaches_above):
        in_air_mhz = range_of(mode) if is_mobile(mode) else (top_mhz, mode.high_mhz)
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
        evidence = _from_fields(mode, measured, yardstick) if measured.in_air else _Evidence()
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


def judge_measured(mode: Mode, measured: Measured, yardstick: Yardstick) -> Row:
    """A measurement decides in place of a calculation or an exemption, where it covers every limit in the range."""
    evidence = _evidence(mode, measured, yardstick)
    evidence.hinder(_measured_further_out(mode))
    checks = [*evidence.checks, *pulse_checks(evidence.checks, mode, yardstick)]
    worst = worst_check(checks)
    verdict, remarks = verdict_on(worst, evidence.valid, evidence.obstacles)

    by_sar = any(check.symbol == "SAR" for check in checks) or not measured.in_air
    terms = terms_of(checks, yardstick, evaluated=evidence.valid)
    judgement = mode.judgement(registry.DUTY_ON_MEASURED)
    return Row(
        mode,
        yardstick,
        Method.MEASURED_SAR if by_sar else Method.MEASURED,
        verdict,
        check=worst,
        checks=tuple(checks),
        terms=terms,
        least_terms=terms,
        evaluated_terms=terms if evidence.valid else (),
        remarks=(*remarks, *evidence.remarks, *_notes(mode)),
        judgements=(judgement,) if judgement and credits_duty_cycle(mode) else (),
    )
