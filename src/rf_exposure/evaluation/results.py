"""What an evaluation finds, and its JSON form."""

import json
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rf_exposure.evaluation.conditions import Conditions
from rf_exposure.evaluation.ranking import by_transmitter, worst_of
from rf_exposure.evaluation.solving.gaps import Gap
from rf_exposure.evaluation.solving.remedies import Remedy
from rf_exposure.evaluation.sums import Combination
from rf_exposure.findings import Finding, InputError
from rf_exposure.model import FORMAT, Case, Judgement, Population, Question, Verdict, worst_verdict
from rf_exposure.rules.additions import Checklist, ChecklistItem
from rf_exposure.rules.checks import Term
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.registry import NEAR_FIELD
from rf_exposure.rules.rows import Row
from rf_exposure.version import __version__


@dataclass(frozen=True, slots=True)
class Settlement:
    """What would make an assessment pass: all of the `judgements`, or any one of the `inputs`.

    A judgement is its code and a transmitter. An input is its name, and a value as it would be typed.
    """

    judgements: tuple[tuple[str, str], ...]
    inputs: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Assessment:
    """The result of judging a case under one rule, for one population.

    `conditions` say what must hold for its verdict. If that is not a pass, every exposure and sum would pass under
    `would_pass`. `guests` are rows that another assessment of the market shows, and that enter the sums here.
    `kept_out` names the transmitters and modes that are kept to other markets.
    """

    rule: Rule
    population: Population
    rows: tuple[Row, ...]
    combinations: tuple[Combination, ...]
    conditions: Conditions
    unconfirmed_tables: tuple[str, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    would_pass: Conditions | None = None
    gap: Gap | None = None
    checklist: Checklist | None = None
    guests: tuple[Row, ...] = ()
    kept_out: tuple[str, ...] = ()
    settlement: Settlement | None = None

    @property
    def verdict(self) -> Verdict:
        """The worst verdict among the rows and combinations."""
        parts: list[Row | Combination] = [*self.rows, *self.combinations]
        return worst_verdict(part.verdict for part in parts)

    @property
    def summed(self) -> list[tuple[Row, Term]]:
        """Every term of every sum, with the row that gives it."""
        parts: list[tuple[Row, Term]] = []
        for combination in self.combinations:
            for total in combination.sums:
                parts += total.parts
        return parts

    @property
    def worst_row(self) -> Row:
        """The worst of all rows."""
        return worst_of(self.rows)

    @property
    def worst_rows(self) -> list[Row]:
        """The worst row of each transmitter."""
        return [worst_of(own) for own in by_transmitter(self.rows).values()]

    @property
    def margin_db(self) -> float | None:
        """The least margin among the rows and combinations, or None if none has one."""
        parts: list[Row | Combination] = [*self.rows, *self.combinations]
        return min((part.margin_db for part in parts if part.margin_db is not None), default=None)

    @property
    def passing_distance_cm(self) -> float | None:
        """One distance, for every antenna, at which every exposure and every sum would pass."""
        if self.would_pass is None:
            return None
        return self.would_pass.distance_cm

    @property
    def charger_conditions(self) -> tuple[ChecklistItem, ...]:
        """The items of the market's checklist. There are none if it has no checklist for this device."""
        if self.checklist is None:
            return ()
        return self.checklist.items

    @property
    def judgements(self) -> list[tuple[Judgement, str]]:
        """The lab's judgements that the assessment rests on, each paired with every transmitter that it is used for."""
        in_sums = {name for combination in self.combinations for name in combination.transmitters}
        used = []
        for row in self.rows:
            # An exempt row has a calculation behind it, which counts only in a sum or for a loop.
            uses_calculation = row.evaluated or row.transmitter in in_sums or row.has_remark("near-field-scaled")
            for judgement in row.judgements:
                if uses_calculation or judgement.code != NEAR_FIELD:
                    used.append((judgement, row.transmitter))
        used += [(term.judgement, row.transmitter) for row, term in self.summed if term.judgement]
        return list(dict.fromkeys(used))

    def to_dict(self) -> dict[str, Any]:
        """The assessment as it appears in the JSON."""
        return {
            "rule": self.rule.id,
            "edition": str(self.rule.edition),
            "population": str(self.population),
            "verdict": str(self.verdict),
            "unconfirmed_tables": list(self.unconfirmed_tables),
            "rows": [row_dict(row) for row in self.rows],
            "combinations": [combination.to_dict() for combination in self.combinations],
            "conditions": self.conditions.to_list(),
            "judgements": [
                {"code": judgement.code, "transmitter": transmitter, "reason": judgement.reason}
                for judgement, transmitter in self.judgements
            ],
        }


def row_dict(row: Row) -> dict[str, Any]:
    """A row as it appears in the JSON."""
    mode = row.mode
    power_mw = None
    if mode.conducted_known or not row.evaluated:
        power_mw = mode.conducted_mw
    return {
        "transmitter": mode.transmitter,
        "mode": mode.name,
        "method": str(row.method),
        "frequency_mhz": row.frequency_mhz,
        "distance_cm": mode.distance_cm,
        "power_mw": power_mw,
        "gain_dbi": mode.gain_dbi,
        "eirp_mw": mode.eirp_mw,
        "value": row.value,
        "limit": row.limit,
        "unit": row.check.unit if row.check else None,
        "ratio": row.ratio,
        "margin_db": row.margin_db,
        "min_distance_cm": row.min_distance_cm,
        "max_gain_dbi": row.max_gain_dbi,
        "verdict": str(row.verdict),
        "details": dict(row.details),
    }


@dataclass(frozen=True, slots=True)
class Results:
    """What `evaluate` gives: an assessment for each rule and population, and the findings, worst first.

    `verdict` is the worst of the assessments' verdicts, and equals "pass", "evaluation-required" or "fail". A warning
    among the findings changes no verdict. `to_dict` gives the JSON of docs/results.md, in plain values.
    """

    case: Case
    assessments: tuple[Assessment, ...]
    findings: tuple[Finding, ...]
    questions: tuple[Question, ...] = ()  # the open questions about a lab's file that could change a figure

    @property
    def verdict(self) -> Verdict:
        """The worst verdict among the assessments."""
        return worst_verdict(assessment.verdict for assessment in self.assessments)

    def to_dict(self) -> dict[str, Any]:
        """The results as plain values, in the form of the JSON."""
        return {
            "format": FORMAT,
            "tool_version": __version__,
            "case": PurePath(self.case.file).name,
            "verdict": str(self.verdict),
            "assessments": [assessment.to_dict() for assessment in self.assessments],
            "findings": [finding.to_dict() for finding in self.findings],
            "questions": [question.to_dict() for question in self.questions],
        }


def refusal_dict(file: str, error: InputError) -> dict[str, Any]:
    """The JSON result of a case that could not be read."""
    errors = [finding.to_dict() for finding in error.errors]
    return {"format": FORMAT, "case": PurePath(file).name, "verdict": None, "errors": errors}


def to_json(document: object) -> str:
    """Writes plain values as indented JSON. NaN and infinity raise ValueError."""
    return json.dumps(document, indent=1, allow_nan=False) + "\n"
