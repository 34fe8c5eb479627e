"""Findings that leave the verdict alone, but get a filing sent back."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from rf_exposure import figures
from rf_exposure.evaluation.assess import measured_excess
from rf_exposure.evaluation.results import Assessment, Combination
from rf_exposure.evaluation.sums import by_transmitter
from rf_exposure.evaluation.verdict_findings import title_of
from rf_exposure.findings import Finding, Place
from rf_exposure.model import Band, Case, Mode, Transmitter
from rf_exposure.rules import registry
from rf_exposure.rules.bands import bands
from rf_exposure.rules.procedures import judge
from rf_exposure.rules.rows import PASS, Row, is_mobile
from rf_exposure.units import to_db

Said = Iterator[tuple[Finding, str | None]]
# A band edge that is worse by less than this changes no printed margin.
_NOTICEABLE_DB = 0.02


def _first(transmitter: Transmitter, test: Callable[[Mode], object]) -> Mode | None:
    return next(filter(test, transmitter.modes), None)


def _declarations(transmitter: Transmitter) -> Iterator[Finding]:
    name = transmitter.name
    if measured_excess(mode := max(transmitter.modes, key=measured_excess)) > 1:
        problem = (
            f"{mode.label}: the measured power, {figures.decibels(to_db(mode.measured_power_mw or 1))} dBm, is "
            f"{figures.decibels(to_db(measured_excess(mode)))} dB above the declared maximum with tune-up."
        )
        cure = "Raise the power or the tune_up to cover it."
        yield Finding("measured-above-tune-up", "warning", problem, mode.place_of("measured_power"), cure)
    if bare := _first(transmitter, lambda mode: mode.declared_mw and mode.tune_up_db is None):
        cure = "Give tune_up, or tune_up: 0 dB if the power is already the maximum."
        yield Finding("no-tune-up", "warning", f"{name}: no tune-up tolerance is declared.", bare.place, cure)
    if pulsed := _first(transmitter, lambda m: m.duty_cycle < 1 and not m.duty_cycle_justification and not m.measured):
        problem = (
            f"{name}: a duty cycle of {figures.plain(100 * pulsed.duty_cycle, 4)} % is credited with no reason given."
        )
        cure = "Say in duty_cycle_justification what in the device enforces it; a pattern of use does not count."
        yield Finding("duty-unjustified", "warning", problem, pulsed.place_of("duty_cycle"), cure)


def _single_channel(rows: Sequence[Row], assessment: Assessment) -> Finding | None:
    """A transmitter that gives one frequency, and no other, in a known band."""
    ranges = {(row.mode.low_mhz, row.mode.high_mhz): row for row in rows}

    def alone_in(band: Band) -> bool:
        return sum(low <= band.high_mhz and band.low_mhz <= high for low, high in ranges) == 1

    for (low_mhz, high_mhz), row in ranges.items():
        if low_mhz != high_mhz or row.check is None or row.mode.measured:
            continue
        known = (
            [row.mode.band] if row.mode.band else [b for b in bands().values() if b.low_mhz <= low_mhz <= b.high_mhz]
        )
        band = min(known, key=lambda band: band.high_mhz - band.low_mhz, default=None)
        if band is None or not all(map(alone_in, known)):
            continue
        whole = judge(
            replace(row.mode, low_mhz=band.low_mhz, high_mhz=band.high_mhz), assessment.rule, assessment.population
        )
        if whole.check and (loss_db := (row.margin_db or 0) - (whole.margin_db or 0)) > _NOTICEABLE_DB:
            problem = (
                f"{row.mode.label}: only {figures.plain(low_mhz)} MHz is given. If it uses all of "
                f"{figures.span(band.low_mhz, band.high_mhz)} MHz, then {figures.plain(whole.check.frequency_mhz)} MHz "
                f"is {figures.fixed(loss_db, 2)} dB worse under {title_of(assessment)}."
            )
            return Finding(
                "single-channel", "warning", problem, row.mode.place_of("frequency"), "Give the whole range."
            )
    return None


def _thin_margins(case: Case, assessment: Assessment, uncertainty_db: float) -> Said:
    parts: list[tuple[str, str | None, Row | Combination, Place]]
    parts = [(row.mode.label, row.transmitter, row, row.mode.place) for row in assessment.worst_rows]
    parts += [(c.name, None, c, case.place_of("simultaneous")) for c in assessment.combinations]
    for label, transmitter, part, place in parts:
        if part.verdict == PASS and part.margin_db is not None and part.margin_db < uncertainty_db:
            problem = (
                f"{label} [{title_of(assessment)}]: the margin of {figures.margin(part.margin_db)} dB is less than "
                f"the lab's uncertainty of {figures.plain(uncertainty_db)} dB."
            )
            cure = "Add margin, or agree the decision rule with the customer."
            yield Finding("thin-margin", "warning", problem, place, cure), transmitter


def _whole_case(case: Case, assessments: Sequence[Assessment]) -> Iterator[Finding]:
    modes = [row.mode for assessment in assessments for row in assessment.rows]
    close = any(not is_mobile(mode) for mode in modes if not mode.measured)
    stated = case.device.device_class
    if (stated in ("mobile", "fixed") and close) or (
        stated == "portable" and not close and not any(m.measured for m in modes)
    ):
        problem = f"The device is called {stated}, but is evaluated at {'under 20 cm' if close else '20 cm or more'}."
        cure = "A device that is used within 20 cm of the body is portable. Correct the class or the distance."
        yield Finding("class-distance", "warning", problem, case.place_of("class"), cure)
    if case.rss102_issue != registry.CURRENT_RSS102_ISSUE and any(a.rule.market == "ised" for a in assessments):
        problem = (
            f"RSS-102 Issue {case.rss102_issue} is superseded: ISED has accepted only Issue 6 since 15 December 2024."
        )
        yield Finding("superseded-edition", "warning", problem, case.place_of("editions"), "Remove editions.")
    if case.simultaneous is None and len(case.transmitters) > 1:
        problem = "The case has no simultaneous key, so all transmitters are taken to work at the same time."
        yield Finding(
            "assumed-simultaneous", "note", problem, case.place_of("transmitters"), "List the combinations if not."
        )
    assessed = {mode.number for mode in modes}
    if left_out := [mode for mode in case.modes if mode.number not in assessed]:
        problem = f"No rule of this case assesses {figures.listed([mode.label for mode in left_out[:5]])}"
        problem += f", nor {len(left_out) - 5} more." if len(left_out) > 5 else "."
        yield Finding(
            "not-assessed", "warning", problem, left_out[0].place_of("only"), "Check only, rules and population."
        )
    for rule in {a.rule for a in assessments if set(case.populations) - set(a.rule.populations)}:
        problem = f"{rule.id} covers the general population only, so it makes no occupational assessment."
        yield Finding("not-assessed", "note", problem, case.place_of("population"))


def _missing_content(case: Case) -> Iterator[Finding]:
    """What ISO/IEC 17025:2017, 7.8.2.1 asks of a report that stands alone."""
    report, lab = case.report, case.lab
    content = {
        "report.number": report.number,
        "report.date": report.date,
        "report.evaluated": report.evaluated,
        "report.customer.name": report.customer.name,
        "report.customer.contact": report.customer.contact or report.customer.address,
        "the lab's name": lab.name,
        "the lab's address": lab.address,
        "signatories": report.signatories or lab.signatories,
    }
    if report.form == "standalone" and (missing := [name for name, value in content.items() if not value]):
        problem = f"A stand-alone report needs these for ISO/IEC 17025: {figures.listed(missing)}."
        yield Finding("report-content-missing", "warning", problem, case.place_of("report"), "Add them.")


def review(case: Case, assessments: Sequence[Assessment]) -> Said:
    """Each finding with the transmitter that it concerns."""
    for transmitter in case.transmitters:
        yield from ((finding, transmitter.name) for finding in _declarations(transmitter))
    told = set()
    for assessment in assessments:
        for name, rows in by_transmitter(assessment.rows).items():
            if name not in told and (finding := _single_channel(rows, assessment)):
                told.add(name)
                yield finding, name
        if case.lab.uncertainty_db:
            yield from _thin_margins(case, assessment, case.lab.uncertainty_db)
    yield from ((finding, None) for finding in (*_whole_case(case, assessments), *_missing_content(case)))
