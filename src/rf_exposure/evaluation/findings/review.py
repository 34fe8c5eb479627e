"""Findings that change no verdict, but that could get a filing sent back."""

import re
from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.findings.channels import single_channel
from rf_exposure.evaluation.findings.concerns import Concern, concern, under
from rf_exposure.evaluation.findings.equipment import calibrations
from rf_exposure.evaluation.ranking import by_transmitter
from rf_exposure.evaluation.results import Assessment
from rf_exposure.evaluation.sums import Combination
from rf_exposure.findings import Place, Severity
from rf_exposure.model import Case, Method, Mode, Transmitter, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle
from rf_exposure.rules.physics.measured_power import measured_excess, power_reading
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.units import to_db
from rf_exposure.wording.phrases import Phrase, phrase, series

_MODES_NAMED = 5
_A_GAIN = re.compile(r"(?<![\w.])(-?\d+(?:\.\d+)?) ?dBi", re.IGNORECASE)


def _dbm(power_mw: float) -> str:
    return numerals.decibels(to_db(power_mw))


def _measured_above_maximum(transmitter: Transmitter) -> Iterator[Concern]:
    mode = max(transmitter.modes, key=measured_excess)
    reading = power_reading(mode)
    if reading is not None and measured_excess(mode) > 1:
        excess = numerals.decibels(to_db(reading.excess))
        said = phrase("findings.measured_above_maximum", mode=mode.label, dbm=_dbm(reading.measured_mw), db=excess)
        cure = "Raise the power or the tune_up to cover it."
        place = mode.place_of("measured_power")
        yield concern("measured-above-tune-up", "warning", said, place, cure, transmitter.name)


def _measured_beside_radiated(transmitter: Transmitter) -> Iterator[Concern]:
    """Says how a measured power beside a radiated figure was read, once for each way of reading it."""
    told = set()
    for mode in transmitter.modes:
        reading = power_reading(mode)
        if reading is None or not mode.radiated:
            continue
        if not mode.conducted_known:
            kind = "without_gain"
        elif reading.conducted:
            kind = "conducted"
        else:
            kind = "radiated"
        if kind not in told:
            told.add(kind)
            said = phrase(
                f"findings.measured_power_read.{kind}",
                mode=mode.label,
                dbm=_dbm(reading.measured_mw),
                maximum=numerals.fixed(to_db(reading.maximum_mw), 2),
            )
            cure = "If that is not what was measured, declare the power in the same terms as the measurement."
            place = mode.place_of("measured_power")
            yield concern("measured-power-read", "warning", said, place, cure, transmitter.name)


def _takes_unjustified_credit(mode: Mode) -> bool:
    if mode.duty_cycle_justification:
        return False
    if mode.measured:
        return credits_duty_cycle(mode)
    return mode.duty_cycle < 1


def _undeclared(transmitter: Transmitter) -> Iterator[Concern]:
    """Warns of a power with no tune-up, and of credit for a duty cycle with no justification."""
    name = transmitter.name
    bare = [mode for mode in transmitter.modes if mode.declared_mw is not None and mode.tune_up_db is None]
    if bare:
        cure = "Give tune_up, or tune_up: 0 dB if the power is already the maximum."
        yield concern(
            "no-tune-up", "warning", phrase("findings.no_tune_up", transmitter=name), bare[0].place, cure, name
        )
    pulsed = [mode for mode in transmitter.modes if _takes_unjustified_credit(mode)]
    if pulsed:
        percent = numerals.plain(100 * pulsed[0].duty_cycle, 4)
        said = phrase("findings.duty_unjustified", transmitter=name, percent=percent)
        cure = "Say in duty_cycle_justification what in the device enforces it; a pattern of use does not count."
        yield concern("duty-unjustified", "warning", said, pulsed[0].place_of("duty_cycle"), cure, name)


def _gain_in_the_antenna_s_name(transmitter: Transmitter) -> Iterator[Concern]:
    """Warns if an antenna's name holds a higher gain than the one that is judged, since the report prints that name."""
    for mode in transmitter.modes:
        named_dbi = [float(number) for number in _A_GAIN.findall(mode.antenna)]
        if named_dbi and mode.gain_dbi is not None and max(named_dbi) > mode.gain_dbi:
            said = phrase("findings.antenna_gain", mode=mode.label, gain=numerals.decibels(mode.gain_dbi))
            yield concern("text-unused", "warning", said, mode.place_of("antenna"), "Correct one.", transmitter.name)
            return


def _single_channels(assessments: Sequence[Assessment]) -> Iterator[Concern]:
    told = set()
    for assessment in assessments:
        for name, rows in by_transmitter(assessment.rows).items():
            if name in told:
                continue
            found = single_channel(rows, assessment)
            if found is not None:
                told.add(name)
                yield found


def _one_sar_for_two_limits(assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Warns if one measured SAR is compared with different limits in different markets.

    Markets whose limits differ average over different masses, and a 10 g value understates the 1 g value.
    """
    same_reading: dict[tuple[int, str], list[Row]] = {}
    for assessment in assessments:
        for row in assessment.rows:
            if row.method == Method.MEASURED_SAR:
                same_reading.setdefault((row.mode.number, assessment.population), []).append(row)
    told = set()
    for rows in same_reading.values():
        mode = rows[0].mode
        limits: set[float] = set()
        for row in rows:
            limits.update(check.limit for check in row.checks if check.symbol == "SAR")
        if len(limits) > 1 and mode.transmitter not in told:
            told.add(mode.transmitter)
            markets = series(dict.fromkeys(row.yardstick.limits.authority for row in rows))
            said = phrase("findings.one_sar", mode=mode.label, markets=markets)
            cure = "Give each market its own value, in a mode with only."
            yield concern("sar-mass", "warning", said, mode.place_of("measured"), cure, mode.transmitter)


def _thin_margins(case: Case, assessment: Assessment, uncertainty_db: float) -> Iterator[Concern]:
    parts: list[tuple[str, str | None, Row | Combination, Place]] = []
    for name, rows in by_transmitter(assessment.rows).items():
        thinnest = max(rows, key=lambda row: row.rank)
        parts.append((thinnest.mode.label, name, thinnest, thinnest.mode.place))
    parts += [(one.name, None, one, case.place_of("simultaneous")) for one in assessment.combinations]
    for label, transmitter, part, place in parts:
        if part.verdict == Verdict.PASS and part.margin_db is not None and part.margin_db < uncertainty_db:
            problem = phrase(
                "findings.thin_margin",
                margin=numerals.margin(part.margin_db),
                uncertainty=numerals.plain(uncertainty_db),
            )
            said = phrase("findings.about", label=label, under=under(assessment), problem=problem)
            cure = "Add margin, or agree the decision rule with the customer."
            yield concern("thin-margin", "warning", said, place, cure, transmitter)


def _taking_turns(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Says that a pass needs the pauses of a duty cycle to stay free.

    It is a warning for transmitters that never work together, since those often share the time in just that way.
    """
    names = list(dict.fromkeys(name for one in assessments for name in one.conditions.taking_turns))
    if not names:
        return
    severity: Severity = "note"
    if len(names) > 1 and not any(set(names) <= set(group) for group in case.combinations):
        severity = "warning"
    said = phrase("findings.taking_turns", transmitters=series(names))
    cure = "If they do take turns within the averaging time, list them under simultaneous, each as a transmitter."
    yield concern("taking-turns", severity, said, case.place_of("simultaneous"), cure)


def class_at_odds(case: Case, assessments: Sequence[Assessment]) -> Phrase | None:
    """Says that the device's stated class does not fit the distances that were assessed, or returns None if it does."""
    modes = []
    for assessment in assessments:
        modes += [row.mode for row in assessment.rows]
    unmeasured = [mode for mode in modes if not mode.measured]
    close = any(mode.distance_cm is not None and not is_mobile(mode) for mode in unmeasured)
    stated = case.device.device_class
    if stated in ("mobile", "fixed") and close:
        return phrase(f"findings.class_distance.{stated}")
    if stated == "portable" and all(is_mobile(mode) for mode in modes):
        return phrase("findings.class_distance.portable")
    return None


def _left_out(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Warns of modes that are kept to markets which the case does not ask for."""
    assessed = {row.mode.number for assessment in assessments for row in assessment.rows}
    left_out = [mode for mode in case.modes if mode.number not in assessed]
    if not left_out:
        return
    named = series(mode.label for mode in left_out[:_MODES_NAMED])
    said = phrase("findings.left_out", modes=named)
    if len(left_out) > _MODES_NAMED:
        said = phrase("findings.many_left_out", modes=named, count=str(len(left_out) - _MODES_NAMED))
    yield concern("not-assessed", "warning", said, left_out[0].place_of("only"), "Check only and rules.")


def _absent_from_a_market(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Reports transmitters that one market assesses and another does not.

    It is a warning where the second market uses the standards of the first, since that is most likely a mistake.
    """
    assessed_in: dict[str, set[str]] = {}
    for assessment in assessments:
        names = assessed_in.setdefault(assessment.rule.market, set())
        names.update(row.transmitter for row in (*assessment.rows, *assessment.guests))
    for transmitter in case.transmitters:
        if not any(transmitter.name in names for names in assessed_in.values()):
            continue
        for market_id, names in assessed_in.items():
            if transmitter.name in names:
                continue
            market = registry.market(market_id)
            is_likely_a_slip = transmitter.name in assessed_in.get(market.uses_standards_of, ())
            severity: Severity = "note"
            if is_likely_a_slip:
                severity = "warning"
            said = phrase("findings.absent_from_market", transmitter=transmitter.name, authority=market.authority)
            cure = f"If it is used there, add {market_id} under only."
            yield concern("not-assessed", severity, said, transmitter.modes[0].place_of("only"), cure, transmitter.name)


def _whole_case(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    said = class_at_odds(case, assessments)
    if said is not None:
        cure = "A device that is used within 20 cm of the body is portable. Correct the class or the distance."
        if any(mode.solve_distance for mode in case.modes):
            cure += " To solve for a distance under 20 cm, name an exemption rule under rules."
        yield concern("class-distance", "warning", said, case.place_of("class"), cure)
    for market_id in dict.fromkeys(assessment.rule.market for assessment in assessments):
        superseded = registry.market(market_id, case.editions).superseded
        if superseded is not None:
            said = phrase("remarks.as_the_rule_says", text=superseded)
            yield concern("superseded-edition", "warning", said, case.place_of("editions"), "Remove editions.")
    if case.simultaneous is None and len(case.transmitters) > 1:
        said = phrase("findings.assumed_simultaneous")
        cure = "List the combinations if not."
        yield concern("assumed-simultaneous", "note", said, case.place_of("transmitters"), cure)
    yield from _left_out(case, assessments)
    yield from _absent_from_a_market(case, assessments)
    for rule in dict.fromkeys(assessment.rule for assessment in assessments):
        if rule.fallback is not None and set(case.populations) - set(rule.populations):
            said = phrase("findings.general_population_only", rule=rule.id)
            yield concern("not-assessed", "note", said, case.place_of("population"))


def _missing_content(case: Case) -> Iterator[Concern]:
    """Warns if a report that stands alone lacks something that ISO/IEC 17025:2017, 7.8.2.1 asks for."""
    report, lab = case.report, case.lab
    content = {
        "report.number": report.number,
        "report.date": report.date,
        "report.evaluated": report.evaluated,
        "report.customer.name": report.customer.name,
        "report.customer.contact": report.customer.contact or report.customer.address,
        "lab.name": lab.name,
        "lab.address": lab.address,
        "signatories": report.signatories or lab.signatories,
    }
    missing = [name for name, value in content.items() if not value]
    if report.form == "standalone" and missing:
        said = phrase("findings.report_content_missing", keys=series(missing))
        yield concern("report-content-missing", "warning", said, case.place_of("report"), "Add them.")


def _unplaced_content(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Warns of a market with no report number, and of rule parts that a split cannot assign to a market."""
    report = case.report
    market_ids = list(dict.fromkeys(assessment.rule.market for assessment in assessments))
    place = case.place_of("report")
    unnumbered = [market_id for market_id in market_ids if report.numbers and market_id not in report.numbers]
    if unnumbered:
        said = phrase("findings.no_number", markets=series(unnumbered))
        yield concern("report-content-missing", "warning", said, place, "Add it under number.")
    unplaced = [part for part in report.rule_parts if part not in report.markets_of_rule_parts]
    if unplaced and case.is_split and len(market_ids) > 1:
        said = phrase("findings.rule_parts_unplaced", parts=series(unplaced, "semicolon"))
        cure = f"List them by market, as in rule_parts: {{{market_ids[0]}: [...]}}."
        yield concern("report-content-missing", "warning", said, place, cure)


def review(case: Case, assessments: Sequence[Assessment]) -> Iterator[Concern]:
    """Yields every finding of this module, and those on channels and calibrations."""
    for transmitter in case.transmitters:
        yield from _measured_above_maximum(transmitter)
        yield from _measured_beside_radiated(transmitter)
        yield from _undeclared(transmitter)
        yield from _gain_in_the_antenna_s_name(transmitter)
    yield from _single_channels(assessments)
    yield from _one_sar_for_two_limits(assessments)
    yield from _taking_turns(case, assessments)
    if case.lab.uncertainty_db:
        for assessment in assessments:
            yield from _thin_margins(case, assessment, case.lab.uncertainty_db)
    yield from _whole_case(case, assessments)
    yield from _missing_content(case)
    yield from _unplaced_content(case, assessments)
    yield from calibrations(case)
