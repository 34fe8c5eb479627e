"""The names that templates copied out of version 0.1.0 use, so that those go on building a true report.

Nothing else reads these, and no built-in template does.
"""

from dataclasses import replace
from typing import Any

from rf_exposure.evaluation.results import Results
from rf_exposure.model import Method, Verdict
from rf_exposure.report.sections.conclusion.statement import Conclusion
from rf_exposure.report.sections.method import exemptions_tried
from rf_exposure.report.view import Document
from rf_exposure.rules.physics.measured_checks import credits_duty_cycle
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue


def _is_scaled_by_tune_up_alone(row: Row) -> bool:
    mode = row.mode
    if mode.measured is None:
        return True
    return mode.measured_power_mw is None and not mode.measured.drift_db and not credits_duty_cycle(mode)


def _methods(results: Results) -> set[str]:
    """The methods that the method.html of version 0.1.0 is to describe.

    That template says that measured values are scaled by the tune-up. Where more than that happens to them, the
    measuring methods are withheld from it; the note under their table says what does happen.
    """
    rows = [row for assessment in results.assessments for row in assessment.rows]
    methods = {row.method for row in rows}
    if all(_is_scaled_by_tune_up_alone(row) for row in rows):
        return methods
    return methods - {Method.MEASURED, Method.MEASURED_SAR}


def _conclusions(doc: Document) -> list[Conclusion]:
    """The statements, with the doubts as the last point of the last: that version had no other place for them."""
    *others, last = doc.conclusion.statements
    doubts = [doc.conclusion.doubts] if doc.conclusion.doubts else []
    return [*others, replace(last, points=[*last.points, *doubts])]


def released_names(doc: Document, results: Results, say: Catalogue) -> dict[str, Any]:
    """The variables that a template of version 0.1.0 expects, filled from today's document.

    `lowest_gains` is the table in that version's conclusion, so it holds the conditions that are cited there.
    """
    front = doc.front
    rule_ids = {rule.id for rule in exemptions_tried(results.assessments)}
    rule_ids.update(assessment.rule.id for assessment in results.assessments)
    return {
        "standalone": front.standalone,
        "paper": front.paper,
        "label": front.label,
        "title": front.title,
        "date": front.date,
        "iso_date": front.iso_date,
        "version": front.version,
        "footer": front.footer,
        "facts": list(front.facts),
        "details": front.details,
        "revisions": front.revisions,
        "supplied": front.supplied,
        "prefix": doc.prefix,
        "sections": doc.sections,
        "verdict": doc.summary.verdict,
        "verdict_words": {verdict: say(f"verdicts.{verdict}") for verdict in Verdict},
        "headline": doc.summary.headline,
        "tightest": doc.summary.tightest,
        "unconfirmed": False,  # the conclusion says so, once
        "summary": doc.summary.table,
        "limits": doc.limits,
        "methods": _methods(results),
        "rules": rule_ids,
        "has_chains": any(mode.chains for mode in results.case.modes),
        "equations": [one.equation for one in doc.method.equations],
        "equation_numbers": {one.equation.title: one.number for one in doc.method.equations},
        "symbols": [(name, meaning, "") for name, meaning in doc.method.symbols],
        "inputs": doc.inputs.grids,
        "input_notes": doc.inputs.remarks,
        "omitted": doc.inputs.omitted,
        "assessments": [replace(one, cover_sheet=None) for one in doc.results],  # they have a section of their own
        "sums": doc.simultaneous.grids,
        "sum_rules": doc.simultaneous.sum_rules,
        "groups_assumed": results.case.simultaneous is None,
        "alone": doc.simultaneous.alone,
        "conclusions": _conclusions(doc),
        "lowest_gains": doc.conclusion.conditions,
        "manual": [(text.markets, text.by_language) for text in doc.conclusion.manual],
        "waived": doc.closing.waived,
        "signatories": doc.closing.signatories,
    }
