"""Collecting all that is wrong with an input, and the limits on its size."""

from collections.abc import Iterable
from difflib import get_close_matches

from rf_exposure import numerals
from rf_exposure.findings import Finding, InputError, Place, Severity, refusal

MAX_FILE_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 30_000_000
MAX_DOCUMENT_BYTES = 100_000_000  # a PDF or Word file, which is mostly photographs and plots
MAX_PAGES = 2_000
MAX_PAGES_READ = 60
MAX_PAGE_OBJECTS = 50_000
MAX_CELLS = 1_000_000
MAX_MODES = 20_000
MAX_DEPTH = 30
MAX_NODES = 300_000
MAX_EXPANDED_NODES = 1_000_000
MAX_KEYS = 1_000
MAX_TABLE_LINES = 200_000
MAX_COLUMNS = 256
MAX_TEXT = 20_000
_MAX_ERRORS = 200
_MAX_QUOTED = 60
_MAX_CHOICES = 30

GAP = "FILL IN"  # what a drafted case has in place of a value that was not found


class Unreadable(ValueError):
    """The error for a value that cannot be read, raised by code that does not know its place in the file."""

    def __init__(self, problem: str, cure: str = "", code: str = "bad-value") -> None:
        super().__init__(problem)
        self.problem, self.cure, self.code = problem, cure, code


class Problems:
    """The errors and notes found so far. Reading goes on after an error, so that the user sees them all at once."""

    def __init__(self) -> None:
        self.errors: dict[Finding, None] = {}  # a set that keeps its order
        self.notes: list[Finding] = []

    def error(self, code: str, problem: str, place: Place, cure: str = "") -> None:
        """Records an error once, however many modes inherit it. Raises InputError when there are too many."""
        self.errors[Finding(code, "error", problem, place, cure)] = None
        if len(self.errors) == _MAX_ERRORS:
            more = Finding(
                "too-many-errors", "error", f"Reading stopped after {_MAX_ERRORS} errors.", Place(place.file)
            )
            raise InputError([*self.errors, more])

    def adopt(self, error: InputError) -> None:
        """Takes over the errors that stopped the reading of one file, so that the rest can be read."""
        self.errors |= dict.fromkeys(error.errors)

    def note(self, code: str, problem: str, place: Place, cure: str = "", severity: Severity = "note") -> None:
        """Records a note or a warning, which does not stop the case and becomes one of its findings."""
        self.notes.append(Finding(code, severity, problem, place, cure))

    def raise_if_any(self) -> None:
        """Raises InputError if there are errors, giving them file by file, in the order of their lines."""
        if not self.errors:
            return
        files = list(dict.fromkeys(error.place.file for error in self.errors))

        def position(error: Finding) -> tuple[int, int]:
            """A key that sorts errors by file and then by line."""
            if error.place.line is None:  # it is about the file as a whole
                return files.index(error.place.file), 0
            return files.index(error.place.file), error.place.line

        raise InputError(sorted(self.errors, key=position))


def too_many_modes(place: Place) -> InputError:
    """Makes the error for a case that has more modes than the limit."""
    return refusal("too-large", f"There are more than {MAX_MODES:,} modes.", place, "Split the case.")


def quoted(text: str) -> str:
    """Puts a user's text in quotes for a message, cut short if it is long."""
    if len(text) > _MAX_QUOTED:
        return f'"{text[: _MAX_QUOTED - 3]}…"'
    return f'"{text}"'


def closest(typed: str, choices: Iterable[str]) -> str | None:
    """The choice that was probably meant, whatever its capitals, or None if none is like it."""
    by_folded = {choice.casefold(): choice for choice in choices}
    close = get_close_matches(typed.casefold()[:_MAX_QUOTED], by_folded, n=1, cutoff=0.6)
    if not close:
        return None
    return by_folded[close[0]]


def suggestion(typed: str, choices: Iterable[str]) -> str:
    """A sentence that gives the choice that was probably meant, or else the choices."""
    known = list({choice.casefold(): choice for choice in choices}.values())
    meant = closest(typed, known)
    if meant is not None:
        return f"Did you mean {meant}?"
    if len(known) > _MAX_CHOICES:
        known = [*known[:_MAX_CHOICES], "…"]
    if len(known) > 2:
        return f"Write one of {numerals.listed(known, 'or')}."
    return f"Write {numerals.listed(known, 'or')}."
