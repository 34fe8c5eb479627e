"""The plain values that hold what a comparison of two cases or reports finds."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from rf_exposure.model import FORMAT
from rf_exposure.version import __version__


@dataclass(frozen=True)
class Change:
    """One thing that differs. `field` names it for a program, and `label` for a reader.

    `before` is None for something that was added, and `after` for something that was removed. `subject` says in words
    what it concerns, and is empty for the whole case. The same change to several `modes` of a transmitter is one.
    """

    field: str
    label: str
    before: str | None
    after: str | None
    subject: str = ""
    transmitter: str | None = None
    modes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Outcome:
    """The result of a row or a sum on one side. A sum has no value or limit, and has its combination's verdict."""

    verdict: str
    ratio: float | None
    margin_db: float | None
    method: str = ""
    held_against: tuple[str, ...] = ()  # `limit` or the method of an exemption; in a sum, for each transmitter
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    remark: str = ""  # what the figures alone do not show
    is_threshold: bool = False  # whether a row's `limit` is the threshold of an exemption
    unrounded_value: float | None = None  # only where the rule rounds `value` before it compares


@dataclass(frozen=True)
class ResultChange:
    """A row or a sum on both sides. `change_db` is the margin that was lost: positive is nearer to the limit.

    It is None unless both sides have a margin to the same kind of limit or threshold. Where the rule rounds, it is
    taken between the unrounded values.
    """

    name: str
    before: Outcome | None
    after: Outcome | None
    change_db: float | None

    @property
    def differs(self) -> bool:
        """Whether it has come or gone, or has another verdict or margin."""
        if self.before is None or self.after is None:
            return True
        if (self.before.verdict, self.before.held_against) != (self.after.verdict, self.after.held_against):
            return True
        if self.before.unrounded_value is not None and self.before.value != self.after.value:
            return True
        return round(self.change_db or 0.0, 6) != 0


@dataclass(frozen=True)
class Summary:
    """An assessment on one side, in short. `limits` cites the limits that its rows are compared with.

    `margin_db` is its smallest margin, `tightest` the row or sum that has it, and `margin_to` what it is a margin to.
    """

    title: str
    limits: tuple[str, ...]
    margin_db: float | None = None
    tightest: str = ""
    margin_to: str = ""


@dataclass(frozen=True)
class AssessmentChange:
    """The results under one rule for one population, before and after. A side without it has None in its fields."""

    title: str
    population: str
    rule_before: str | None
    rule_after: str | None
    verdict_before: str | None
    verdict_after: str | None
    rows: tuple[ResultChange, ...]
    sums: tuple[ResultChange, ...]
    before: Summary | None
    after: Summary | None

    @property
    def outcomes(self) -> list[Outcome]:
        """The outcomes of every row and sum, on both sides."""
        found = []
        for result in (*self.rows, *self.sums):
            found += [outcome for outcome in (result.before, result.after) if outcome is not None]
        return found

    @property
    def is_rounded(self) -> bool:
        """Whether the rule rounds any of its values."""
        return any(outcome.unrounded_value is not None for outcome in self.outcomes)


class Standing(StrEnum):
    """Which sides have a reservation."""

    NEW = "new"
    AS_BEFORE = "as-before"
    GONE = "gone"


@dataclass(frozen=True)
class Reservation:
    """Something that qualifies a verdict. It has no `markets` if it concerns the whole case."""

    text: str
    standing: Standing
    markets: tuple[str, ...] = ()


@dataclass(frozen=True)
class ConditionChanges:
    """The conditions of use that changed in one market, for one population."""

    title: str
    market: str
    population: str
    changes: tuple[Change, ...]


@dataclass(frozen=True)
class Stored:
    """How what a report holds compares with today's recomputation. `differences` are those that `verify` names."""

    made_with: str
    verdict: str | None
    results_differ: bool
    inputs_differ: bool
    differences: tuple[str, ...]
    cautions: tuple[str, ...]
    conditions_in_doubt: bool = False  # its version could print an unsafe sentence for such a case
    draft: bool = False
    pages: str | None = None  # as `verify` has it
    signatures: str = "none"  # or `intact`, `broken` or `not-checked`


@dataclass(frozen=True)
class Version:
    """Describes one side of a comparison.

    `identity` has the texts that identify the device and the report, by label. Only a report has anything `stored`.
    """

    file: str
    identity: dict[str, str]
    input_digest: str
    verdict: str
    stored: Stored | None = None


@dataclass(frozen=True)
class Diff:
    """Everything that differs. `inputs` bear on the evaluation, and `settings` are identity and report settings.

    `notes` are sentences that qualify the comparison, and must be shown with it. `reservations` are those that the
    reports state, and `warnings` the later side's others, which are for the lab alone.
    """

    old: Version
    new: Version
    inputs: tuple[Change, ...]
    settings: tuple[Change, ...]
    assessments: tuple[AssessmentChange, ...]
    conditions: tuple[ConditionChanges, ...]
    notes: tuple[str, ...]
    reservations: tuple[Reservation, ...] = ()
    warnings: tuple[Reservation, ...] = ()

    @property
    def differs(self) -> bool:
        """Whether any input differs, of either kind."""
        return bool(self.inputs or self.settings)

    @property
    def outcome_differs(self) -> bool:
        """Whether any result or condition differs."""
        for assessment in self.assessments:
            if any(result.differs for result in (*assessment.rows, *assessment.sums)):
                return True
        return bool(self.conditions)

    def to_dict(self) -> dict[str, Any]:
        """Gives the JSON of docs/signing-and-changes.md."""
        return {"format": FORMAT, "tool_version": __version__, "differs": self.differs, **asdict(self)}
