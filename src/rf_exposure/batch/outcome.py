"""What became of one case: small enough to keep for thousands, and plain enough to store as JSON."""

from dataclasses import dataclass, field
from pathlib import PurePath

from rf_exposure import figures
from rf_exposure.batch import status
from rf_exposure.cli.messages import message_of
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError
from rf_exposure.model import Verdict


@dataclass
class Outcome:
    """`inputs` and `outputs` give each file's SHA-256, by path and by name."""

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

    @property
    def name(self) -> str:
        return PurePath(self.file).name

    @property
    def stem(self) -> str:
        return PurePath(self.file).stem

    @property
    def verdict_text(self) -> str:
        return self.verdict or ("bad input" if self.status == status.BAD_INPUT else "not built")

    @property
    def margin_text(self) -> str:
        return figures.margin(self.margin_db)

    def exit_status(self, strict: bool) -> int:
        return max(self.status, status.NOT_PASSED if strict and self.warnings else status.OK)


def evaluated(results: Results) -> Outcome:
    margins = [assessment.margin_db for assessment in results.assessments if assessment.margin_db is not None]
    return Outcome(
        results.case.file,
        status.OK if results.verdict == Verdict.PASS else status.NOT_PASSED,
        results.verdict,
        results.case.device.name,
        min(margins, default=None),
        sum(finding.severity == "warning" for finding in results.findings),
        [message_of(finding) for finding in results.findings],
    )


def refused(file: str, error: InputError) -> Outcome:
    return Outcome(file, status.BAD_INPUT, messages=[message_of(finding, with_line=True) for finding in error.errors])


def broken(file: str, reason: object) -> Outcome:
    return Outcome(file, status.MACHINE, messages=[f"{file}: error: {reason}"])
