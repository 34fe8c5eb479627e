"""Collecting all that is wrong with an input, and the limits on its size."""

from collections.abc import Iterable
from difflib import get_close_matches

from rf_exposure import figures
from rf_exposure.findings import Finding, InputError, Place, Severity, refusal

MAX_FILE_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 30_000_000
MAX_MODES = 20_000
MAX_DEPTH = 30
MAX_NODES = 300_000
MAX_EXPANDED_NODES = 1_000_000
MAX_KEYS = 1_000
MAX_TABLE_LINES = 200_000
MAX_COLUMNS = 256
MAX_TEXT = 20_000
_MAX_ERRORS = 200


class Unreadable(ValueError):
    """A value that cannot be taken, raised by code that does not know where it stands."""

    def __init__(self, problem: str, cure: str = "", code: str = "bad-value") -> None:
        super().__init__(problem)
        self.problem, self.cure, self.code = problem, cure, code


class Problems:
    def __init__(self) -> None:
        self.errors: dict[Finding, None] = {}
        self.notes: list[Finding] = []

    def error(self, code: str, problem: str, place: Place, cure: str = "") -> None:
        self.errors[Finding(code, "error", problem, place, cure)] = None
        if len(self.errors) == _MAX_ERRORS:
            more = Finding(
                "too-many-errors", "error", f"Reading stopped after {_MAX_ERRORS} errors.", Place(place.file)
            )
            raise InputError([*self.errors, more])

    def adopt(self, error: InputError) -> None:
        self.errors |= dict.fromkeys(error.errors)

    def note(self, code: str, problem: str, place: Place, cure: str = "", severity: Severity = "note") -> None:
        self.notes.append(Finding(code, severity, problem, place, cure))

    def raise_if_any(self) -> None:
        if self.errors:
            files = list(dict.fromkeys(error.place.file for error in self.errors))
            raise InputError(sorted(self.errors, key=lambda e: (files.index(e.place.file), e.place.line or 0)))


def too_many_modes(place: Place) -> InputError:
    return refusal("too-large", f"There are more than {MAX_MODES:,} modes.", place, "Split the case.")


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}…"'


def suggestion(typed: str, choices: Iterable[str]) -> str:
    """The choice that was probably meant, or else the choices."""
    by_folded = {choice.casefold(): choice for choice in choices}
    if close := get_close_matches(typed.casefold()[:60], by_folded, n=1, cutoff=0.6):
        return f"Did you mean {by_folded[close[0]]}?"
    known = list(by_folded.values())
    return f"Write {'one of ' * (len(known) > 2)}{figures.listed([*known[:30], *['…'][: len(known) > 30]], 'or')}."
