"""Findings about a user's input, and the errors that stop a run."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, Literal

from rf_exposure.wording.phrases import Phrase

Severity = Literal["error", "warning", "note"]

# The codes of all findings on a case that was read without error. docs/results.md explains each.
CODES = (
    "limit-exceeded",
    "cap-exceeded",
    "cap-unchecked",
    "no-room",
    "out-of-range",
    "under-20-cm",
    "near-field",
    "not-exempt",
    "gain-missing",
    "implant",
    "nerve-stimulation",
    "table-gap",
    "one-field-only",
    "sum-not-shown",
    "unconfirmed-table",
    "distance-floor",
    "factors-not-combined",
    "duty-not-applied",
    "measured-close",
    "cap-as-total",
    "gain-unbounded",
    "aperture-region",
    "aperture-efficiency",
    "sar-mass",
    "column-repaired",
    "value-chosen",
    "figure-outgrown",
    "cap-replaced",
    "near-field-scaled",
    "charger-inquiry",
    "assumed-simultaneous",
    "not-assessed",
    "measured-above-tune-up",
    "no-tune-up",
    "duty-unjustified",
    "single-channel",
    "thin-margin",
    "class-distance",
    "superseded-edition",
    "report-content-missing",
    "calibration-expired",
    "confirmation-lapsed",
    "unused-waiver",
    "table-read",
    "encoding",
    "column-ignored",
    "row-skipped",
    "text-unused",
    "sum-not-read",
    "result-not-read",
    "row-repeated",
    "sheet-not-read",
    "unsettled",
    "blank-cell",
    "coil-not-measured",
    "cap-in-part",
    "exempt-nearer",
    "gain-further-out",
    "further-out",
    "input-unused",
    "limit-not-implemented",
    "measured-power-read",
    "measured-at-odds",
    "no-test-distance",
    "unused-judgement",
    "open-question",
    "cap-not-held",
    "cap-spread",
    "outside-domain",
    "input-adapted",
    "station-kind",
    "taking-turns",
    "aperture-feed",
)


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in a user's file. In a table, `line` is the row and `cell` names sheet and cell."""

    file: str = ""
    line: int | None = None
    text: str = ""
    field: str = ""
    cell: str = ""

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (where, self.cell, self.field) if part)


@dataclass(frozen=True, slots=True)
class Finding:
    """An error, a warning or a note about an input, with its place and how to cure it.

    `problem` and `cure` are in English. `waived` is the lab's reason, if it has accepted a warning, which is then a
    note. `phrase` is the problem as an entry of the wording catalogue, for a report that prints it. A cure that names
    files has their names alone, since results get published; the terminal shows `cure_with_paths`.
    """

    code: str
    severity: Severity
    problem: str
    place: Place
    cure: str = ""
    waived: str | None = None
    phrase: Phrase | None = field(default=None, compare=False, repr=False)
    cure_with_paths: str = field(default="", compare=False, repr=False)

    @property
    def message(self) -> str:
        """The problem and its cure as one text."""
        return f"{self.problem} {self.cure}".strip()

    def __str__(self) -> str:
        return f"{self.place}: {self.message}".removeprefix(": ")

    def to_dict(self) -> dict[str, Any]:
        """The finding as it appears in the JSON.

        Results get published, so it gives the file's name and not its path.
        """
        return {
            "code": self.code,
            "severity": self.severity,
            "message": self.message,
            "cure": self.cure or None,
            "file": PurePath(self.place.file).name,
            "line": self.place.line,
            "field": self.place.field or None,
            "cell": self.place.cell or None,
            "waived": self.waived,
        }


class InputError(Exception):
    """Bad input or usage: exit status 2. `errors` holds everything that is wrong."""

    def __init__(self, errors: Iterable[Finding]) -> None:
        self.errors = tuple(errors)
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class MachineError(Exception):
    """The machine is at fault, not the input: exit status 3.

    A disk is full, a library is missing, or the rule data is damaged. It says nothing of the device's verdict.
    """


class RuleDataError(MachineError):
    """The rule data that ships with the tool has a mistake. Nothing is judged until it is corrected."""


def refusal(code: str, problem: str, place: Place, cure: str = "") -> InputError:
    """Makes an InputError that holds a single error, for the caller to raise."""
    return InputError([Finding(code, "error", problem, place, cure)])
