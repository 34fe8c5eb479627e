"""An existing exhibit's figures against the right ones."""

from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rf_exposure import figures
from rf_exposure.assurance.claims import changes_verdict, error_db, is_close, right_figures
from rf_exposure.assurance.slips import CAUSES, UNEXPLAINED, causes
from rf_exposure.case.document.problems import Problems
from rf_exposure.evaluation.findings.concerns import title_of
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Claim
from rf_exposure.report.layout.grids import Column, Grid, grid
from rf_exposure.rules.rows import Row
from rf_exposure.units import DENSITY_W_M2


@dataclass(frozen=True, slots=True)
class Audited:
    """`claimed` and `computed` are in `unit`, which is that of the results."""

    assessment: Assessment
    row: Row
    claim: Claim
    claimed: float
    computed: float
    unit: str
    agrees: bool
    error_db: float | None
    changes_verdict: bool
    causes: dict[str, str]

    @property
    def unsafe(self) -> bool:
        """It makes the device look better than it is."""
        flattering = (
            self.claimed > self.computed if self.claim.field in ("limit", "max_gain") else self.claimed < self.computed
        )
        return flattering and not self.agrees

    @property
    def cause(self) -> str | None:
        return None if self.agrees else next(iter(self.causes), UNEXPLAINED)

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.assessment.rule.id,
            "population": self.assessment.population,
            "transmitter": self.row.transmitter,
            "mode": self.row.mode.name,
            "field": self.claim.field,
            "claimed": self.claimed,
            "computed": self.computed,
            "agrees": self.agrees,
            "cause": self.cause,
            "other_causes": list(self.causes)[1:],
            "unit": self.unit,
            "printed": self.claim.printed.text,
            "error_db": self.error_db,
            "unsafe": self.unsafe,
            "changes_verdict": self.changes_verdict,
        }


def _audited(claim: Claim, assessment: Assessment, row: Row) -> Audited | None:
    scope, printed = row.yardstick, claim.printed
    if not (rights := right_figures(claim, row, scope)):
        return None
    close = [figure for figure in rights if is_close(printed, figure.number, claim.field == "limit")]
    agreeing = [figure for figure in close if not changes_verdict(claim, figure)]
    right = (agreeing or close or rights)[0]
    deciding = (
        right if close or right.against is not None else next((f for f in rights if f.against is not None), right)
    )
    unit = scope.limits.density_unit if printed.unit == "W/m2" else printed.unit
    scale = DENSITY_W_M2.get(unit, 1)
    found = {} if agreeing else causes(claim, row, scope, right.number)
    off_db, changes = error_db(printed, right.number), changes_verdict(claim, deciding)
    return Audited(
        assessment,
        row,
        claim,
        printed.number / scale,
        right.number / scale,
        unit,
        bool(agreeing),
        off_db,
        changes,
        found,
    )


def audit(results: Results) -> list[Audited]:
    """Raises InputError for a claim that fits no one assessment, or that has no figure to be set beside."""
    rows = [(assessment, {row.mode.number: row for row in assessment.rows}) for assessment in results.assessments]
    problems, audited = Problems(), []
    for mode in results.case.modes:
        for claim in mode.claims:
            meant = [
                (assessment, own[mode.number])
                for assessment, own in rows
                if mode.number in own
                and claim.rule in (None, assessment.rule.id, assessment.rule.market)
                and claim.population in (None, assessment.population)
            ]
            if len(meant) != 1:
                known = figures.listed([f"[{title_of(assessment)}]" for assessment in results.assessments])
                problem = f"This claim fits {len(meant) or 'none'} of the assessments, which are {known}."
                problems.error("ambiguous", problem, claim.place, "Give it a rule and, if needed, a population.")
            elif one := _audited(claim, *meant[0]):
                audited.append(one)
            else:
                problem = (
                    f"Under {title_of(meant[0][0])}, {mode.label} has no {claim.field} to set beside "
                    f"{claim.printed.text}."
                )
                problems.error("contradiction", problem, claim.place, "Check its unit, and the rule.")
    problems.raise_if_any()
    return audited


def _outcome(one: Audited) -> str:
    if one.agrees:
        return "Agrees"
    return f"Wrong, on the {'unsafe' if one.unsafe else 'safe'} side" + (
        "; changes the verdict" if one.changes_verdict else ""
    )


def _explanation(one: Audited) -> str:
    said = [f"{CAUSES[cause]} ({detail})" if detail else CAUSES[cause] for cause, detail in one.causes.items()]
    return "" if one.agrees else "; or ".join(said) or CAUSES[UNEXPLAINED]


def audit_grid(results: Results, audited: list[Audited]) -> Grid:
    columns: list[Column[Audited] | None] = [
        Column("Mode", "", lambda one: one.row.mode.label, "t"),
        Column("Rule", "", lambda one: title_of(one.assessment), "t") if len(results.assessments) > 1 else None,
        Column("Figure", "", lambda one: one.claim.field.replace("_", " "), "t"),
        Column("Claimed", "", lambda one: figures.stated(one.claimed)),
        Column("Computed", "", lambda one: figures.sig(one.computed)),
        Column("Unit", "", lambda one: figures.unit(one.unit), "t"),
        Column("Off by", "dB", lambda one: figures.fixed(one.error_db, 2)),
        Column("Outcome", "", _outcome, "t"),
        Column("Likely cause", "", _explanation, "t"),
    ]
    wrong = sum(not one.agrees for one in audited)
    rules = figures.listed([title_of(assessment) for assessment in results.assessments])
    note = (
        f"{wrong} of {figures.counted(len(audited), 'claim')} do not follow from the inputs. The verdict on "
        f"the inputs is {results.verdict}."
    )
    return grid(
        f"{PurePath(results.case.file).name}: {results.case.device.name}, under {rules}", columns, audited, [note]
    )
