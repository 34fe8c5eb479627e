"""A whole case: its assessments, and its findings with the waivers applied."""

from dataclasses import replace

from rf_exposure.evaluation.assess import assess
from rf_exposure.evaluation.findings.concerns import Concern, after_waivers
from rf_exposure.evaluation.findings.review import review
from rf_exposure.evaluation.findings.unused import unused_inputs
from rf_exposure.evaluation.findings.verdicts import verdict_findings
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Case
from rf_exposure.rules.confirmations import confirmed_ids
from rf_exposure.rules.selection import scopes

_WORST_FIRST = ("error", "warning", "note")


def _prepared(case: Case) -> Case:
    """Each mode with its number and the judgements that hold for it: the case's own before the lab's.

    The numbers are set here too, because a program may have built the case itself.
    """
    number = 0
    transmitters = []
    for transmitter in case.transmitters:
        recorded = (*case.judgements, *case.lab.judgements)
        judgements = tuple(one for one in recorded if one.transmitter in (None, transmitter.name))
        modes = []
        for mode in transmitter.modes:
            number += 1
            unchanged = (mode.number, mode.judgements) == (number, judgements)
            modes.append(mode if unchanged else replace(mode, number=number, judgements=judgements))
        transmitters.append(replace(transmitter, modes=tuple(modes)))
    prepared = replace(case, transmitters=tuple(transmitters))
    return case if prepared.transmitters == case.transmitters else prepared


def evaluate(case: Case) -> Results:
    """Judges a case under each of its rules, for each of its populations. It reads no file but the rule data.

    A device that fails is no error: see `Results.verdict`. Raises MachineError if the rule data has a slip.
    """
    case = _prepared(case)
    confirmed = confirmed_ids(case)
    assessments = tuple(assess(scope, confirmed) for scope in scopes(case))

    concerns = [concern for assessment in assessments for concern in verdict_findings(case, assessment)]
    concerns += review(case, assessments)
    concerns += unused_inputs(case, assessments)
    concerns += [Concern(note) for note in case.reading_notes]
    findings = after_waivers(concerns, case.waivers)
    findings.sort(key=lambda finding: _WORST_FIRST.index(finding.severity))
    return Results(case, assessments, tuple(findings))
