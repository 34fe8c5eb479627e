"""Findings with the transmitter that each concerns, and how the lab's waivers apply to them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from rf_exposure.evaluation.results import Assessment
from rf_exposure.findings import Finding, Place, Severity
from rf_exposure.model import Population, Waiver
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words, phrase


@dataclass(frozen=True, slots=True)
class Concern:
    """A finding before waivers are applied, with the transmitter that it concerns, if it concerns just one."""

    finding: Finding
    transmitter: str | None = None


def concern(
    code: str, severity: Severity, said: Phrase, place: Place, cure: str = "", transmitter: str | None = None
) -> Concern:
    """Makes a Concern from a phrase, which is kept for the report and put into English for the terminal."""
    return Concern(Finding(code, severity, in_english(said), place, cure, phrase=said), transmitter)


def under(assessment: Assessment) -> Words:
    """Names an assessment in a finding: by the rule's id, and by the population unless that is the general one."""
    if assessment.population == Population.GENERAL:
        return assessment.rule.id
    return phrase("findings.under_occupational", rule=assessment.rule.id)


def title_of(assessment: Assessment) -> str:
    """An assessment's name as findings give it, in English."""
    return in_english(under(assessment))


def _waiver_for(one: Concern, waivers: Sequence[Waiver]) -> Waiver | None:
    for waiver in waivers:
        if waiver.code == one.finding.code and waiver.transmitter in (None, one.transmitter):
            return waiver
    return None


def after_waivers(concerns: Iterable[Concern], waivers: Sequence[Waiver]) -> list[Finding]:
    """Applies the lab's waivers, and adds a note for each that is not used.

    A waiver turns a warning into a note. It never changes a verdict, and cannot touch an error or a question.
    """
    findings = []
    used = set()
    for one in dict.fromkeys(concerns):
        waiver = _waiver_for(one, waivers)
        if waiver is None or one.finding.severity == "error" or one.finding.code == "open-question":
            findings.append(one.finding)
        else:
            used.add(waiver)
            findings.append(replace(one.finding, severity="note", waived=waiver.reason))
    for waiver in dict.fromkeys(waivers):
        if waiver not in used:
            problem = f"No warning {waiver.code} arises."
            if waiver.code == "open-question":
                problem = "A question cannot be waived: rf-exposure review records its answer."
            findings.append(Finding("unused-waiver", "note", problem, waiver.place, "Remove the waiver."))
    return findings
