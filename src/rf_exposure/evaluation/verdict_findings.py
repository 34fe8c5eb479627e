"""Findings that explain a verdict: why a row or a sum does not pass, and the way forward."""

from collections.abc import Iterator

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Combination, Remedy
from rf_exposure.findings import Finding
from rf_exposure.model import Case
from rf_exposure.rules import registry
from rf_exposure.rules.rows import FAIL, PASS, Remark, Row
from rf_exposure.units import round_down, to_db, within

_POWER_NAMES = {"erp": "an ERP", "eirp": "an EIRP", "field_strength": "an EIRP", "chains": "a total power"}


def title_of(assessment: Assessment) -> str:
    return assessment.rule.id + ("" if assessment.population == "general" else f", {assessment.population}")


def remedy_text(remedy: Remedy) -> str:
    ways = []
    if remedy.distance_cm is not None:
        ways.append(f"at {figures.length(remedy.distance_cm)}")
    if remedy.gain_dbi is not None:
        ways.append(f"with a gain of {figures.highest_gain(remedy.gain_dbi)} dBi")
    if remedy.declared_mw is not None:
        name = _POWER_NAMES.get(remedy.row.mode.given_as or "", "a power")
        before = " before tune-up" if remedy.row.mode.tune_up_db else ""
        level = f"{figures.fixed(round_down(to_db(remedy.declared_mw), 2), 2)} dBm"
        ways.append(f"with {name} of {level} ({figures.sig_down(remedy.declared_mw)} mW){before}")
    return f"By itself it would pass {figures.listed(ways, 'or')}."


def remarks_of(row: Row) -> Iterator[Remark]:
    if row.verdict == FAIL and row.check and not row.check.met and row.evaluated:
        value, limit = figures.compared(row.check.value, row.check.limit)
        unit = figures.unit(row.check.unit)
        yield Remark("limit-exceeded", "error", f"{value} {unit} is over the limit of {limit} {unit}.", "", "power")
    yield from row.remarks


def grouped_remarks(assessment: Assessment) -> Iterator[tuple[Row, Remark, str]]:
    """One remark for each code and transmitter: that of the worst mode, with a label that counts the others."""
    groups: dict[tuple[str, str], list[tuple[Row, Remark]]] = {}
    for row in assessment.rows:
        for remark in remarks_of(row):
            groups.setdefault((row.transmitter, remark.code), []).append((row, remark))
    for group in groups.values():
        row, remark = max(group, key=lambda pair: pair[0].rank)
        others = len({other.mode.number for other, _ in group}) - 1
        yield row, remark, row.mode.label + (f" (and {figures.counted(others, 'other mode')})" if others else "")


def combination_remark(combination: Combination, assessment: Assessment) -> Remark | None:
    """Nothing, where a member's own finding already says why the sum does not pass."""
    ratio, distance_cm = combination.ratio or 0, assessment.passing_distance_cm
    cure = f"Every exposure would pass at {figures.length(distance_cm)}." if distance_cm else "Lower a power or a gain."
    if combination.verdict == FAIL:
        return Remark("limit-exceeded", "error", f"The sum is {figures.share(ratio)} % of the limit.", cure)
    settled = {row.verdict for row in assessment.rows if row.transmitter in combination.transmitters} == {PASS}
    if combination.verdict == PASS or not settled:
        return None
    if combination.without_term:
        problem = f"{figures.listed(combination.without_term)} has no term for the sum, and cannot be left out of it."
        cure = "Give its measured SAR. If every source is at most 1 mW, an antenna_spacing of 2 cm or more serves too."
        return Remark("sum-not-shown", "warning", problem, cure)
    if within(ratio):
        return Remark("sum-not-shown", "warning", "It passes at the declared powers, but not at the measured ones.")
    problem = f"Not exempt together: the sum is {figures.share(ratio)} %."
    return Remark("not-exempt", "warning", problem, f"Evaluate the largest term, and give it as measured. {cure}")


def verdict_findings(case: Case, assessment: Assessment) -> Iterator[tuple[Finding, str | None]]:
    """Each with the transmitter that it concerns."""
    title = title_of(assessment)
    remedies = {remedy.row.mode.number: remedy_text(remedy) for remedy in assessment.remedies}
    for row, remark, label in grouped_remarks(assessment):
        way = remedies.get(row.mode.number, "") if remark.code in ("limit-exceeded", "not-exempt") else ""
        cure = f"{remark.cure} {way}".strip() or ("Lower the exposure." if remark.severity == "error" else "")
        place = row.mode.place_of(remark.field)
        yield (
            Finding(remark.code, remark.severity, f"{label} [{title}]: {remark.problem}", place, cure),
            row.transmitter,
        )
    for combination in assessment.combinations:
        if said := combination_remark(combination, assessment):
            problem = f"{combination.name} [{title}]: {said.problem}"
            yield Finding(said.code, said.severity, problem, case.place_of("simultaneous"), said.cure), None
    for name in assessment.unconfirmed_tables:
        table = registry.all_tables()[name]
        problem = (
            f"The verdict under {title} rests on figures of the table {name} ({table.title}) that are unconfirmed."
        )
        cure = (
            f"Check it against the official text (rf-exposure rules {assessment.rule.id}), and list it in "
            "confirmed_tables."
        )
        yield Finding("unconfirmed-table", "warning", problem, case.place_of("rules"), cure), None
    if open_points := [condition for condition in assessment.charger_conditions if not condition.met]:
        unmet = any(condition.met is False for condition in open_points)
        points = "; ".join(f"{condition.text}: {condition.found}" for condition in open_points)
        problem = f"A wireless charger needs an FCC inquiry unless it meets the conditions of KDB 680106. {points}."
        cure = "Make the inquiry." if unmet else "If this is a charger, state them under wireless_power."
        yield (
            Finding("charger-inquiry", "warning" if unmet else "note", problem, case.place_of("transmitters"), cure),
            None,
        )
