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
    """`inputs` and `outputs` give each file's SHA-256, by path and by name.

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
        return PurePath(self.file).name

    @property
    def stem(self) -> str:
        return PurePath(self.file).stem

    @property
    def verdict_text(self) -> str:
        if self.verdict:
            return self.verdict
        return "bad input" if self.status == status.BAD_INPUT else "not built"

    @property
    def margin_text(self) -> str:
        return numerals.margin(self.margin_db)

    def exit_status(self, strict: bool) -> int:
        """If `strict`, a warning counts against a case that passes."""
        if strict and self.warnings:
            return max(self.status, status.NOT_PASSED)
        return self.status


def _verdicts_by_market(results: Results) -> dict[str, str]:
    verdicts: dict[str, list[Verdict]] = {}
    for assessment in results.assessments:
        verdicts.setdefault(assessment.rule.market, []).append(assessment.verdict)
    return {market_id: str(worst_verdict(own)) for market_id, own in verdicts.items()}


def evaluated(results: Results) -> Outcome:
    margins = [assessment.margin_db for assessment in results.assessments if assessment.margin_db is not None]
    return Outcome(
        file=results.case.file,
        status=status.OK if results.verdict == Verdict.PASS else status.NOT_PASSED,
        verdict=results.verdict,
        device=results.case.device.name,
        margin_db=min(margins, default=None),
        warnings=sum(finding.severity == "warning" for finding in results.findings),
        messages=[message_of(finding) for finding in results.findings],
        parts=_verdicts_by_market(results) if results.case.is_split else {},
    )


def refused(file: str, error: InputError) -> Outcome:
    return Outcome(file, status.BAD_INPUT, messages=[message_of(finding, with_line=True) for finding in error.errors])


def broken(file: str, reason: object) -> Outcome:
    return Outcome(file, status.MACHINE, messages=[f"{file}: error: {reason}"])
