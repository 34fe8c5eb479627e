"""What became of one case: small enough to keep for thousands, and plain enough to store as JSON."""

from dataclasses import dataclass, field
from pathlib import PurePath

from rf_exposure import numerals
from rf_exposure.batch import status
from rf_exposure.batch.messages import message_of
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError
from rf_exposure.model import Verdict, worst_verdict


@dataclass
class Outcome:
    """What became of one case.

    `inputs` and `outputs` give each file's SHA-256, by path and by name.

    If the case is split, `parts` has the verdict of each market's document.
    """

    file: str
    status: int
    verdict: str | None = None
    device: str = ""
    margin_db: float | None = None
    warnings: int = 0
    messages: list[str] = field(default_factory=list)
    inputs: dict[str, str] = field(default_factory=dict)
    outputs: dict[str, str] = field(default_factory=dict)
    skipped: bool = False
    parts: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """The name of the case's file."""
        return PurePath(self.file).name

    @property
    def stem(self) -> str:
        """That name without its extension, which the reports share."""
        return PurePath(self.file).stem

    @property
    def verdict_text(self) -> str:
        """The verdict, or why there is none."""
        if self.verdict:
            return self.verdict
        if self.status == status.BAD_INPUT:
            return "bad input"
        return "not built"

    @property
    def margin_text(self) -> str:
        """The least margin, as it is printed."""
        return numerals.margin(self.margin_db)

    def exit_status(self, strict: bool) -> int:
        """Gives the exit status for this case. If `strict`, a warning counts against a case that passes."""
        if strict and self.warnings:
            return max(self.status, status.NOT_PASSED)
        return self.status


def _verdicts_by_market(results: Results) -> dict[str, str]:
    verdicts: dict[str, list[Verdict]] = {}
    for assessment in results.assessments:
        verdicts.setdefault(assessment.rule.market, []).append(assessment.verdict)
    worst = {}
    for market_id, own in verdicts.items():
        worst[market_id] = str(worst_verdict(own))
    return worst


def evaluated(results: Results) -> Outcome:
    """Makes the outcome of a case that has a verdict."""
    outcome = Outcome(results.case.file, status.NOT_PASSED, results.verdict, results.case.device.name)
    if results.verdict == Verdict.PASS:
        outcome.status = status.OK
    margins_db = []
    for assessment in results.assessments:
        if assessment.margin_db is not None:
            margins_db.append(assessment.margin_db)
    outcome.margin_db = min(margins_db, default=None)
    for finding in results.findings:
        outcome.messages.append(message_of(finding))
        if finding.severity == "warning":
            outcome.warnings += 1
    if results.case.is_split:
        outcome.parts = _verdicts_by_market(results)
    return outcome


def refused(file: str, error: InputError) -> Outcome:
    """Makes the outcome of a case with bad input."""
    messages = []
    for finding in error.errors:
        messages.append(message_of(finding, with_line=True))
    return Outcome(file, status.BAD_INPUT, messages=messages)


def broken(file: str, reason: object) -> Outcome:
    """Makes the outcome of a case that the machine or the program failed to build."""
    return Outcome(file, status.MACHINE, messages=[f"{file}: error: {reason}"])
