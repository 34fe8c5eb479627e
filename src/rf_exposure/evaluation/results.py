"""What an evaluation finds, and its JSON form."""

import json
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rf_exposure.findings import Finding, InputError
from rf_exposure.model import FORMAT, Case
from rf_exposure.rules.rows import Row, Term, margin_db, worst_verdict
from rf_exposure.rules.tables import Rule
from rf_exposure.version import __version__


@dataclass(frozen=True, slots=True)
class Sum:
    """Each member's worst term on one basis. Sources that are far enough apart are not `added`: the greatest counts."""

    basis: str
    parts: tuple[tuple[Row, Term], ...]
    added: bool = True

    @property
    def ratio(self) -> float:
        ratios = [term.ratio for _, term in self.parts]
        return sum(ratios) if self.added else max(ratios)

    @property
    def margin_db(self) -> float | None:
        return margin_db(self.ratio, self.basis)

    def to_dict(self) -> dict[str, Any]:
        terms = [{"transmitter": row.transmitter, "mode": row.mode.name, "ratio": t.ratio} for row, t in self.parts]
        return {"basis": self.basis, "ratio": self.ratio, "terms": terms}


@dataclass(frozen=True, slots=True)
class Combination:
    transmitters: tuple[str, ...]
    verdict: str
    sums: tuple[Sum, ...]
    min_distance_cm: float | None = None
    without_term: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return " + ".join(self.transmitters)

    @property
    def worst_sum(self) -> Sum | None:
        return max(self.sums, key=lambda total: total.ratio, default=None)

    @property
    def ratio(self) -> float | None:
        return self.worst_sum.ratio if self.worst_sum else None

    @property
    def margin_db(self) -> float | None:
        return min((total.margin_db for total in self.sums if total.margin_db is not None), default=None)

    def to_dict(self) -> dict[str, Any]:
        return {
            "transmitters": list(self.transmitters),
            "ratio": self.ratio,
            "min_distance_cm": self.min_distance_cm,
            "verdict": self.verdict,
            "sums": [total.to_dict() for total in self.sums],
        }


@dataclass(frozen=True, slots=True)
class Remedy:
    """Any one of these lets a row pass by itself. The power is of the kind that the case declares."""

    row: Row
    distance_cm: float | None
    gain_dbi: float | None
    declared_mw: float | None


@dataclass(frozen=True, slots=True)
class Condition:
    text: str
    found: str
    met: bool | None


@dataclass(frozen=True, slots=True)
class Assessment:
    """One rule for one population. At `passing_distance_cm`, every exposure and every sum would pass."""

    rule: Rule
    population: str
    rows: tuple[Row, ...]
    combinations: tuple[Combination, ...]
    unconfirmed_tables: tuple[str, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    passing_distance_cm: float | None = None
    charger_conditions: tuple[Condition, ...] = ()

    @property
    def verdict(self) -> str:
        return worst_verdict([*(row.verdict for row in self.rows), *(c.verdict for c in self.combinations)])

    @property
    def summed(self) -> list[tuple[Row, Term]]:
        """Every term of every sum, with the row that gives it."""
        return [part for combination in self.combinations for total in combination.sums for part in total.parts]

    @property
    def worst_row(self) -> Row:
        return max(self.rows, key=lambda row: row.rank)

    @property
    def worst_rows(self) -> list[Row]:
        """The worst of each transmitter."""
        worst: dict[str, Row] = {}
        for row in self.rows:
            if row.transmitter not in worst or row.rank > worst[row.transmitter].rank:
                worst[row.transmitter] = row
        return list(worst.values())

    @property
    def margin_db(self) -> float | None:
        margins = [*(row.margin_db for row in self.rows), *(c.margin_db for c in self.combinations)]
        return min((margin for margin in margins if margin is not None), default=None)

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.rule.id,
            "edition": self.rule.edition,
            "population": self.population,
            "verdict": self.verdict,
            "unconfirmed_tables": list(self.unconfirmed_tables),
            "rows": [row_dict(row) for row in self.rows],
            "combinations": [combination.to_dict() for combination in self.combinations],
        }


def row_dict(row: Row) -> dict[str, Any]:
    mode, check = row.mode, row.check
    return {
        "transmitter": mode.transmitter,
        "mode": mode.name,
        "method": row.method,
        "frequency_mhz": row.frequency_mhz,
        "distance_cm": mode.distance_cm,
        "power_mw": mode.conducted_mw if mode.conducted_known or not row.evaluated else None,
        "gain_dbi": mode.gain_dbi,
        "eirp_mw": mode.eirp_mw,
        "value": row.value,
        "limit": row.limit,
        "unit": check.unit if check else None,
        "ratio": row.ratio,
        "margin_db": row.margin_db,
        "min_distance_cm": row.min_distance_cm,
        "max_gain_dbi": row.max_gain_dbi,
        "verdict": row.verdict,
        "details": dict(row.details),
    }


@dataclass(frozen=True, slots=True)
class Results:
    case: Case
    assessments: tuple[Assessment, ...]
    findings: tuple[Finding, ...]

    @property
    def verdict(self) -> str:
        return worst_verdict(assessment.verdict for assessment in self.assessments)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "tool_version": __version__,
            "case": PurePath(self.case.file).name,
            "verdict": self.verdict,
            "assessments": [assessment.to_dict() for assessment in self.assessments],
            "findings": [finding.to_dict() for finding in self.findings],
        }


def refusal_dict(file: str, error: InputError) -> dict[str, Any]:
    """The result of a case that could not be read."""
    errors = [finding.to_dict() for finding in error.errors]
    return {"format": FORMAT, "case": PurePath(file).name, "verdict": None, "errors": errors}


def to_json(document: object) -> str:
    return json.dumps(document, indent=1, allow_nan=False) + "\n"
