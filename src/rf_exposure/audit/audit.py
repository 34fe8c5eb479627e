"""Compares each figure that an exhibit printed, called a claim, with the one that follows from its inputs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from rf_exposure import numerals
from rf_exposure.audit.claims import LIMITS, Figure, agrees, changes_verdict, error_db, stands_for
from rf_exposure.audit.figures import right_figures
from rf_exposure.audit.slips import CAUSES, UNEXPLAINED, causes
from rf_exposure.audit.sums import Reading, best_reading, members_of, readings_of, sum_causes
from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.evaluation.findings.concerns import title_of
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.findings import Finding
from rf_exposure.model import Case, Claim, ClaimedSum, Mode
from rf_exposure.report.layout.grids import Cell, Column, Grid, grid
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_floored
from rf_exposure.units import DENSITY_W_M2

_NEAR_ROWS = 30  # how far up or down a table a frequency may have been taken from


@dataclass(frozen=True, slots=True)
class Audited:
    """One printed figure, compared with the right one.

    `claimed` and `computed` are in `unit`, which is that of the results. For a sum and for its limit, `summed` names
    the members, and `row` is that of the first.
    """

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
    summed: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        """Names the mode, or the members of the sum."""
        return " + ".join(self.summed) or self.row.mode.label

    @property
    def unsafe(self) -> bool:
        """Whether the figure is wrong in the direction that makes the device look better than it is."""
        if self.agrees:
            return False
        if self.claim.field in (*LIMITS, "max_gain"):
            return self.claimed > self.computed
        return self.claimed < self.computed

    @property
    def cause(self) -> str | None:
        """The likeliest cause of a wrong figure. None if the figure agrees."""
        if self.agrees:
            return None
        return next(iter(self.causes), UNEXPLAINED)

    def to_dict(self) -> dict[str, Any]:
        """The comparison as `audit --json` prints it."""
        transmitter = self.label
        mode_name = None
        if not self.summed:
            transmitter = self.row.transmitter
            mode_name = self.row.mode.name
        return {
            "rule": self.assessment.rule.id,
            "population": self.assessment.population,
            "transmitter": transmitter,
            "mode": mode_name,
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


def _audited(claim: Claim, assessment: Assessment, row: Row, mode: Mode, neighbours: Sequence[Mode]) -> Audited | None:
    """Compares one claim with a row's right figures. None if the row has no such figure.

    The claim agrees if it is close to a right figure, and on the same side of the limit.
    """
    scope, printed = row.yardstick, claim.printed
    rights = right_figures(claim, row, scope)
    if mode.distance_cm and is_floored(mode):
        # The row is at the nearest distance that an exemption knows, but a density may be printed for the stated one.
        as_stated = replace(row, mode=replace(row.mode, distance_cm=mode.distance_cm))
        rights = [*right_figures(claim, as_stated, scope), *rights]
    if not rights:
        return None
    close = [figure for figure in rights if stands_for(claim, figure)]
    agreeing = [figure for figure in close if agrees(claim, figure)]
    right = (agreeing or close or rights)[0]
    deciding = right
    if not close:
        deciding = _deciding(rights)
    unit = printed.unit
    if unit == "W/m2":
        unit = scope.limits.density_unit
    scale = DENSITY_W_M2.get(unit, 1)
    slips: dict[str, str] = {}
    if not agreeing:
        slips = causes(claim, row, scope, right.number, neighbours)
    return Audited(
        assessment=assessment,
        row=row,
        claim=claim,
        claimed=printed.number / scale,
        computed=right.number / scale,
        unit=unit,
        agrees=bool(agreeing),
        error_db=error_db(printed, right.number),
        changes_verdict=not agreeing and changes_verdict(claim, deciding),
        causes=slips,
    )


def _fits(claim: Claim, assessment: Assessment) -> bool:
    """Whether a claim could be for this assessment: the rule and population that it names, if any, are these."""
    fits_rule = claim.rule in (None, assessment.rule.id, assessment.rule.market)
    return fits_rule and claim.population in (None, assessment.population)


def _not_one(claim: Claim, fitting: int, results: Results) -> Finding:
    """The warning for a claim that fits no assessment, or several."""
    known = numerals.listed([f"[{title_of(assessment)}]" for assessment in results.assessments])
    problem = f"This claim fits {fitting or 'none'} of the assessments, which are {known}."
    return Finding("ambiguous", "warning", problem, claim.place, "Give it a rule and, if needed, a population.")


def _no_figure(claim: Claim, label: str, assessment: Assessment) -> Finding:
    """The warning for a claim that has no computed figure to be compared with."""
    problem = f"Under {title_of(assessment)}, {label} has no {claim.field} to set beside {claim.printed.text}."
    return Finding("contradiction", "warning", problem, claim.place, "Check its unit, and the rule.")


def _of_modes(results: Results) -> Iterator[Audited | Finding]:
    """Audits the claims of every mode. One that cannot be checked gives a warning instead."""
    rows_of_mode: dict[int, list[tuple[Assessment, Row]]] = defaultdict(list)
    for assessment in results.assessments:
        for row in assessment.rows:
            rows_of_mode[row.mode.number].append((assessment, row))

    modes = list(results.case.modes)
    for index, mode in enumerate(modes):
        neighbours = modes[max(0, index - _NEAR_ROWS) : index + _NEAR_ROWS + 1]
        for claim in mode.claims:
            meant = [(assessment, row) for assessment, row in rows_of_mode[mode.number] if _fits(claim, assessment)]
            if claim.field == "eirp" and not mode.solve_gain:
                meant = meant[:1]  # it is the same under every rule
            if len(meant) != 1:
                yield _not_one(claim, len(meant), results)
                continue
            assessment, row = meant[0]
            yield _audited(claim, assessment, row, mode, neighbours) or _no_figure(claim, mode.label, assessment)


def _audited_sum(claimed: ClaimedSum, reading: Reading, assessment: Assessment) -> Iterator[Audited]:
    """Compares a claimed sum, and then any limit that was printed with it, with those of one reading."""
    total = claimed.total
    compared = [(total, Figure(reading.total, reading.limit), reading.agrees(total))]
    if claimed.limit is not None:
        compared.append((claimed.limit, Figure(reading.limit, reading.total), reading.has_limit(claimed.limit)))
    for claim, right, is_sound in compared:
        scale = reading.scale_of(claim.printed)
        in_unit = replace(claim, printed=reading.in_its_unit(claim.printed))
        slips: dict[str, str] = {}
        if claim is total and not is_sound:
            slips = sum_causes(total, reading)
        yield Audited(
            assessment=assessment,
            row=reading.members[0].rows[0],
            claim=claim,
            claimed=claim.printed.number / scale,
            computed=right.number,
            unit=reading.unit,
            agrees=is_sound,
            error_db=error_db(in_unit.printed, right.number),
            changes_verdict=not is_sound and changes_verdict(in_unit, right),
            causes=slips,
            summed=tuple(member.name for member in reading.members),
        )


def _groups_meant(claimed: ClaimedSum, case: Case) -> Sequence[tuple[str, ...]]:
    """The groups of transmitters that a claimed sum could be of.

    If it names none, it may be of any combination of the case or, if the case has none, of all its transmitters.
    """
    if claimed.transmitters:
        return [claimed.transmitters]
    return case.combinations or [tuple(transmitter.name for transmitter in case.transmitters)]


def _of_sum(claimed: ClaimedSum, results: Results) -> Iterator[Audited | Finding]:
    """Audits one claimed sum, as it is best read. If it cannot be checked, gives a warning instead."""
    total = claimed.total
    meant = [assessment for assessment in results.assessments if _fits(total, assessment)]
    groups = _groups_meant(claimed, results.case)
    if len(meant) > 1:
        meant = [one for one in meant if any(_has_own_row(one, group) for group in groups)]
    if len(meant) != 1:
        yield _not_one(total, len(meant), results)
        return
    (assessment,) = meant

    readings = []
    for group in groups:
        members = members_of(group, assessment)
        absent = [quoted(member.name) for member in members if not member.rows]
        if absent and claimed.transmitters:
            problem = f"Under {title_of(assessment)}, there is no transmitter {numerals.listed(absent, 'or')} to sum."
            yield Finding("unknown-name", "warning", problem, total.place, "Name each as the case does.")
            return
        readings += readings_of([member for member in members if member.rows], total.printed)
    if readings:
        yield from _audited_sum(claimed, best_reading(claimed, readings), assessment)
    else:
        yield _no_figure(total, " + ".join(groups[0]), assessment)


def _has_own_row(assessment: Assessment, group: tuple[str, ...]) -> bool:
    """Whether any of the group is judged in this assessment, and is not just a guest in its sums."""
    own = {row.mode.number for row in assessment.rows}
    of_the_group: set[int] = set()
    for member in members_of(group, assessment):
        of_the_group.update(row.mode.number for row in member.rows)
    return not own.isdisjoint(of_the_group)


def audit(results: Results, skipped: list[Finding] | None = None) -> list[Audited]:
    """Audits each claim of the modes, and then each claimed sum.

    A claim cannot be checked unless it fits exactly one assessment, and that has a figure to compare it with. Such a
    claim is appended to `skipped` as a warning or, with no such list, raises InputError.
    """
    outcomes = list(_of_modes(results))
    for claimed in results.case.claimed_sums:
        outcomes += _of_sum(claimed, results)
    unchecked = dict.fromkeys(one for one in outcomes if isinstance(one, Finding))
    if skipped is None:
        problems = Problems()
        for finding in unchecked:
            problems.error(finding.code, finding.problem, finding.place, finding.cure)
        problems.raise_if_any()
    else:
        skipped.extend(unchecked)
    return [one for one in outcomes if isinstance(one, Audited)]


def _outcome(one: Audited) -> str | Cell:
    if one.agrees:
        return "Agrees"
    side = "safe"
    if one.unsafe:
        side = "unsafe"
    if one.changes_verdict:
        return Cell(f"Wrong, on the {side} side; changes the verdict", "t bad")
    return Cell(f"Wrong, on the {side} side", "t bad")


def _explanation(one: Audited) -> str:
    if one.agrees:
        return ""
    if not one.causes:
        return CAUSES[UNEXPLAINED]
    said = []
    for cause, detail in one.causes.items():
        if detail:
            said.append(f"{CAUSES[cause]} ({detail})")
        else:
            said.append(CAUSES[cause])
    return "; or ".join(said)


def audit_grid(results: Results, audited: list[Audited], with_verdict: bool = True) -> Grid:
    """The table of an audit: each printed figure beside the computed one, with the outcome and the likely cause."""
    columns: list[Column[Audited]] = [
        Column("Mode", "", lambda one: one.label, "t"),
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
    notes = [f"Claims that do not follow from the inputs: {wrong} of {len(audited)}."]
    if with_verdict:
        notes.append(f"The verdict on the inputs is {results.verdict}.")
    file, device = PurePath(results.case.file), results.case.device.name
    subject = file.name
    if device != file.stem:
        subject += f": {device}"
    return grid(f"{subject}, under {rules}", columns, audited, notes)
