"""A whole case: its assessments, and its findings with the waivers applied."""

from collections.abc import Iterable
from dataclasses import replace

from rf_exposure.evaluation.assess import assess
from rf_exposure.evaluation.results import Results
from rf_exposure.evaluation.review import review
from rf_exposure.evaluation.verdict_findings import verdict_findings
from rf_exposure.findings import Finding
from rf_exposure.model import Case
from rf_exposure.rules.selection import scopes


def _after_waivers(case: Case, said: Iterable[tuple[Finding, str | None]]) -> list[Finding]:
    """A waiver turns a warning into a note. It never changes a verdict."""
    findings, unused = [], dict.fromkeys(case.waivers)
    for finding, transmitter in dict.fromkeys(said):
        waiver = next(
            (w for w in case.waivers if w.code == finding.code and w.transmitter in (None, transmitter)), None
        )
        if waiver and finding.severity != "error":
            unused.pop(waiver, None)
            finding = replace(finding, severity="note", waived=waiver.reason)
        findings.append(finding)
    for waiver in unused:
        findings.append(
            Finding("unused-waiver", "note", f"No warning {waiver.code} arises.", waiver.place, "Remove the waiver.")
        )
    return findings


def evaluate(case: Case) -> Results:
    """Judges a case under each of its rules, for each of its populations."""
    confirmed = case.all_confirmed_tables
    assessments = tuple(assess(scope, case.combinations, confirmed) for scope in scopes(case))
    said = [pair for assessment in assessments for pair in verdict_findings(case, assessment)]
    said += [*review(case, assessments), *((note, None) for note in case.reading_notes)]
    findings = sorted(_after_waivers(case, said), key=lambda f: ("error", "warning", "note").index(f.severity))
    return Results(case, assessments, tuple(findings))
