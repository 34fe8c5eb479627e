"""Everything that the templates print, worked out beforehand: templates do no arithmetic."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rf_exposure import figures
from rf_exposure.evaluation.ranking import worst_first
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.figures import long_date
from rf_exposure.report.sections.conclusion import statement as conclusion
from rf_exposure.report.sections import names
from rf_exposure.report.sections import summary
from rf_exposure.report.sections.results import worked as working
from rf_exposure.report.sections.conclusion.conditions import conditions_grid
from rf_exposure.report.sections.results.cover_sheet import cover_sheet
from rf_exposure.report.writers.embedding import input_digest
from rf_exposure.report.layout.grids import VERDICT_WORDS, Grid, text_grid
from rf_exposure.report.sections.conclusion.headline import headline
from rf_exposure.report.sections.inputs import input_grids, input_notes
from rf_exposure.report.sections.limits import limit_grid, tables_used
from rf_exposure.report.sections.conclusion.manual import manual_sentences
from rf_exposure.report.sections.results.tables import result_grids
from rf_exposure.report.sections.simultaneous import sum_grid
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.equations import Equation
from rf_exposure.rules.rows import Row
from rf_exposure.version import __version__

_HEADINGS = {
    "summary": "Summary",
    "details": "Customer, item and dates",
    "limits": "Applicable standards and limits",
    "method": "Method",
    "inputs": "Inputs",
    "results": "Results",
    "simultaneous": "Simultaneous transmission",
    "conclusion": "Conclusion",
    "notes": "Notes",
    "sign_off": "Sign-off",
}
_SUPPLIED = {
    "power": "power",
    "tune_up": "tune-up tolerance",
    "duty_cycle": "duty cycle",
    "cable_loss": "cable loss",
    "gain": "antenna gain",
    "distance": "separation distance",
}
_WORST_ROWS = 3


@dataclass
class Numbering:
    """Counts tables and figures as a template sets them, so that a lab's own sections fall in line."""

    prefix: str
    counts: dict[str, int] = field(default_factory=dict)

    def of(self, index: int) -> str:
        return f"{self.prefix}.{index}" if self.prefix else str(index)

    def next(self, kind: str) -> str:
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return f"{kind} {self.of(self.counts[kind])}"


def _shown_rows(assessment: Assessment, worst_only: bool) -> Sequence[Row]:
    """With `worst_only`: each transmitter's worst few, and any row that gives a term of a sum."""
    if not worst_only:
        return assessment.rows
    kept = {id(row) for row, _ in assessment.summed}
    counts: dict[str, int] = {}
    for row in worst_first(assessment.rows):
        counts[row.transmitter] = counts.get(row.transmitter, 0) + 1
        kept |= {id(row)} if counts[row.transmitter] <= _WORST_ROWS else set()
    return [row for row in assessment.rows if id(row) in kept]


def _limits(results: Results) -> list[dict[str, Any]]:
    case, shown = results.case, set[Table]()
    confirmed = case.all_confirmed_tables
    by_rule: dict[Rule, dict[str, Any]] = {}
    for assessment in results.assessments:
        rule, modes = assessment.rule, [row.mode for row in assessment.rows]
        entry = by_rule.setdefault(rule, {"title": names.rule_title(assessment), "edition": rule.edition, "grids": []})
        for table in tables_used(assessment, case.report.both_tiers):
            own = table.population in (None, assessment.population)
            if table not in shown and (own or table.population not in case.populations):
                shown.add(table)
                entry["grids"].append(limit_grid(table, rule.mpe, modes if own else (), confirmed))
    return list(by_rule.values())


def _details(results: Results, date: datetime.date | None) -> list[tuple[str, str]]:
    report, lab, device = results.case.report, results.case.lab, results.case.device
    customer = report.customer
    required = {
        "Customer": "\n".join(filter(None, (customer.name, customer.address, customer.contact))),
        "Laboratory": "\n".join(filter(None, (lab.name, lab.address))),
        "Place of the evaluation": report.location or (lab.address and "At the laboratory"),
        "Date of the evaluation": long_date(report.evaluated),
        "Date of issue": long_date(date),
        "Method": "; ".join(dict.fromkeys(assessment.rule.edition for assessment in results.assessments)),
        "Departures from the method": report.deviations or "None stated",
    }
    optional = {
        "Item": device.description,
        "Received": long_date(report.received),
        "Replaces report": report.replaces,
        "Stated uncertainty": f"{figures.plain(lab.uncertainty_db)} dB" if lab.uncertainty_db else "",
    }
    return [
        *((label, text or "Not stated") for label, text in required.items()),
        *((label, text) for label, text in optional.items() if text),
    ]


def _revisions(results: Results, date: datetime.date | None) -> Grid:
    report = results.case.report
    rows = [(one.revision, long_date(one.date), one.change) for one in report.revisions]
    first = (figures.BLANK, long_date(date), f"Replaces report {report.replaces}" if report.replaces else "First issue")
    return text_grid("", ("Revision", "Date", "Change"), rows or [first])


def view_of(results: Results, date: datetime.date | None) -> dict[str, Any]:
    case, assessments = results.case, results.assessments
    report, standalone = case.report, case.report.form == "standalone"
    prefix = report.prefix.rstrip(".") if report.prefix is not None else "" if standalone else report.appendix
    already: set[tuple[Equation, float]] = set()
    examples = [working.worked(assessment, already) for assessment in assessments]
    equations = working.equations_used(assessments, examples)
    rows = [_shown_rows(assessment, report.rows == "worst") for assessment in assessments]
    numbers = {row.mode.number for own in rows for row in own}
    modes = [mode for mode in case.modes if report.rows == "all" or mode.number in numbers]
    all_rows = [row for assessment in assessments for row in assessment.rows]
    supplied = report.customer_supplied if report.customer_supplied is not None else tuple(_SUPPLIED) * standalone
    waived = list(dict.fromkeys((finding.problem, finding.waived) for finding in results.findings if finding.waived))
    absent = {
        "details": not standalone,
        "simultaneous": len(case.transmitters) < 2,
        "notes": not (report.notes or waived),
    }
    keys = [key for key in _HEADINGS if not absent.get(key)]
    numbering = Numbering(prefix)
    provenance = f"rf-exposure {__version__} · input digest {input_digest(case.inputs)[:16]}"
    return {
        "device": case.device,
        "report": report,
        "lab": case.lab,
        "standalone": standalone,
        "paper": report.paper or case.lab.paper,
        "label": "" if standalone else prefix if report.prefix is not None else f"Appendix {report.appendix}",
        "title": report.title or "RF exposure evaluation",
        "date": long_date(date),
        "iso_date": date.isoformat() if date else "",
        "version": __version__,
        "footer": " · ".join(filter(None, (case.lab.wording.get("footer", case.lab.name), provenance))),
        "prefix": prefix,
        "sections": [
            {"key": key, "number": numbering.of(index), "heading": report.headings.get(key, _HEADINGS[key])}
            for index, key in enumerate(keys, 1)
        ],
        "verdict": results.verdict,
        "verdict_words": VERDICT_WORDS,
        "headline": headline(results),
        "unconfirmed": any(assessment.unconfirmed_tables for assessment in assessments),
        "tightest": summary.tightest(results),
        "facts": [
            *summary.device_facts(results),
            *[("Report number", report.number)] * bool(report.number),
            *[("Date", long_date(date))] * bool(date),
        ],
        "summary": summary.summary_grid(results),
        "details": _details(results, date),
        "revisions": _revisions(results, date),
        "supplied": figures.listed([_SUPPLIED[key] for key in supplied]),
        "limits": _limits(results),
        "methods": {row.method for row in all_rows},
        "rules": {row.yardstick.exemptions.id for row in all_rows if row.routes and row.yardstick.exemptions},
        "has_chains": any(mode.chains for mode in case.modes),
        "equations": equations,
        "equation_numbers": {equation.title: numbering.of(index) for index, equation in enumerate(equations, 1)},
        "symbols": working.symbol_key(equations, examples),
        "inputs": input_grids(modes, supplied),
        "input_notes": input_notes(modes, any(row.routes for row in all_rows)),
        "omitted": {"shown": len(modes), "of": sum(1 for _ in case.modes)}
        if any(len(own) < len(a.rows) for own, a in zip(rows, assessments, strict=True))
        else None,
        "assessments": [
            {
                "title": names.title(assessment),
                "grids": result_grids(assessment, own),
                "worked": example,
                "cover_sheet": cover_sheet(results, assessment),
            }
            for assessment, own, example in zip(assessments, rows, examples, strict=True)
        ],
        "sums": [sum_grid(assessment) for assessment in assessments if assessment.combinations],
        "sum_rules": figures.listed(list(dict.fromkeys(a.rule.sum_rule for a in assessments if a.combinations))),
        "groups_assumed": case.simultaneous is None,
        "alone": figures.listed(
            [t.name for t in case.transmitters if not any(t.name in g and len(g) > 1 for g in case.combinations)]
        ),
        "conclusions": [conclusion.conclusion(assessment, case) for assessment in assessments],
        "lowest_gains": conditions_grid(results),
        "manual": manual_sentences(results),
        "waived": waived,
        "signatories": report.signatories or case.lab.signatories,
    }
