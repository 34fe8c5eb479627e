"""An existing exhibit's figures against the right ones."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from rf_exposure import numerals
from rf_exposure.assurance.claims import Figure, changes_verdict, error_db, is_close, right_figures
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
        if self.agrees:
            return False
        if self.claim.field in ("limit", "max_gain"):
            return self.claimed > self.computed
        return self.claimed < self.computed

    @property
    def cause(self) -> str | None:
        """The likeliest."""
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


def _deciding(rights: Sequence[Figure]) -> Figure:
    """The first figure on which a verdict rests, or else the first."""
    for figure in rights:
        if figure.against is not None:
            return figure
    return rights[0]


def _audited(claim: Claim, assessment: Assessment, row: Row) -> Audited | None:
    """A claim agrees if it is close to a right figure, and on the same side of the limit."""
    scope, printed = row.yardstick, claim.printed
    rights = right_figures(claim, row, scope)
    if not rights:
        return None
    close = [figure for figure in rights if is_close(printed, figure.number, claim.field == "limit")]
    agreeing = [figure for figure in close if not changes_verdict(claim, figure)]
    right = (agreeing or close or rights)[0]
    deciding = right if close else _deciding(rights)
    unit = scope.limits.density_unit if printed.unit == "W/m2" else printed.unit
    scale = DENSITY_W_M2.get(unit, 1)
    return Audited(
        assessment=assessment,
        row=row,
        claim=claim,
        claimed=printed.number / scale,
        computed=right.number / scale,
        unit=unit,
        agrees=bool(agreeing),
        error_db=error_db(printed, right.number),
        changes_verdict=changes_verdict(claim, deciding),
        causes={} if agreeing else causes(claim, row, scope, right.number),
    )


def _fits(claim: Claim, assessment: Assessment) -> bool:
    fits_rule = claim.rule in (None, assessment.rule.id, assessment.rule.market)
    return fits_rule and claim.population in (None, assessment.population)


def audit(results: Results) -> list[Audited]:
    """Raises InputError for a claim that fits no one assessment, or that has no figure to be set beside."""
    rows_of_mode: dict[int, list[tuple[Assessment, Row]]] = defaultdict(list)
    for assessment in results.assessments:
        for row in assessment.rows:
            rows_of_mode[row.mode.number].append((assessment, row))

    problems = Problems()
    audited = []
    for mode in results.case.modes:
        for claim in mode.claims:
            meant = [(assessment, row) for assessment, row in rows_of_mode[mode.number] if _fits(claim, assessment)]
            if len(meant) != 1:
                known = numerals.listed([f"[{title_of(assessment)}]" for assessment in results.assessments])
                problem = f"This claim fits {len(meant) or 'none'} of the assessments, which are {known}."
                problems.error("ambiguous", problem, claim.place, "Give it a rule and, if needed, a population.")
                continue
            assessment, row = meant[0]
            one = _audited(claim, assessment, row)
            if one:
                audited.append(one)
            else:
                problem = (
                    f"Under {title_of(assessment)}, {mode.label} has no {claim.field} to set beside "
                    f"{claim.printed.text}."
                )
                problems.error("contradiction", problem, claim.place, "Check its unit, and the rule.")
    problems.raise_if_any()
    return audited


def _outcome(one: Audited) -> str:
    if one.agrees:
        return "Agrees"
    side = "unsafe" if one.unsafe else "safe"
    if one.changes_verdict:
        return f"Wrong, on the {side} side; changes the verdict"
    return f"Wrong, on the {side} side"


def _explanation(one: Audited) -> str:
    if one.agrees:
        return ""
    if not one.causes:
        return CAUSES[UNEXPLAINED]
    said = [f"{CAUSES[cause]} ({detail})" if detail else CAUSES[cause] for cause, detail in one.causes.items()]
    return "; or ".join(said)


def audit_grid(results: Results, audited: list[Audited]) -> Grid:
    columns: list[Column[Audited]] = [
        Column("Mode", "", lambda one: one.row.mode.label, "t"),
        Column("Figure", "", lambda one: one.claim.field.replace("_", " "), "t"),
        Column("Claimed", "", lambda one: numerals.stated(one.claimed)),
        Column("Computed", "", lambda one: numerals.sig(one.computed)),
        Column("Unit", "", lambda one: numerals.unit(one.unit), "t"),
        Column("Off by", "dB", lambda one: numerals.fixed(one.error_db, 2)),
        Column("Outcome", "", _outcome, "t"),
        Column("Likely cause", "", _explanation, "t"),
    ]
    if len(results.assessments) > 1:
        columns.insert(1, Column("Rule", "", lambda one: title_of(one.assessment), "t"))
    wrong = sum(not one.agrees for one in audited)
    rules = numerals.listed([title_of(assessment) for assessment in results.assessments])
    note = (
        f"{wrong} of {numerals.counted(len(audited), 'claim')} do not follow from the inputs. The verdict on "
        f"the inputs is {results.verdict}."
    )
    return grid(
        f"{PurePath(results.case.file).name}: {results.case.device.name}, under {rules}", columns, audited, [note]
    )
