"""Verifying many reports: those that are named, and every PDF in a folder or below it."""

import glob
import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any

from rf_exposure.findings import Finding, InputError, MachineError, Place, refusal
from rf_exposure.records.verifying.signatures import SignExtraMissing
from rf_exposure.records.verifying.verify import NOTHING_EMBEDDED, Verification, verify
from rf_exposure.speed import collector

# macOS and Office leave files of these names beside a PDF. They end in .pdf, but are none.
_NOT_DOCUMENTS = ("._", "~$")


class State(StrEnum):
    """What came of verifying one file of a sweep."""

    VERIFIED = "verified"
    DIFFERS = "differs"
    NOT_CHECKED = "not-checked"  # found in a folder, with nothing embedded
    ERROR = "error"


@dataclass(frozen=True)
class Swept:
    """One file of a sweep, with what came of it. It has a `verification` only if it could be checked."""

    path: Path
    state: State
    verification: Verification | None = None
    errors: tuple[Finding, ...] = ()
    own_fault: bool = False  # the error is the tool's or the machine's, and not the file's

    def to_dict(self) -> dict[str, Any]:
        """The file's entry in the JSON. Every file has the same keys, so that a script need not ask which it has."""
        found = self.verification
        details: dict[str, Any] = dict.fromkeys(("made_with", "input_digest", "verdict", "stored_verdict"))
        details |= {"differences": [], "cautions": [], "signatures": [], "signature_problems": []}
        details |= {"draft": False, "pages": None, "page_notes": []}
        if found:
            details = asdict(found)
        return {
            "report": self.path.name,
            "path": str(self.path),
            "status": self.state.value,
            "verified": self.state is State.VERIFIED,
            **details,
            "verdict_changed": found is not None and found.verdict_changed,
            "errors": [error.to_dict() for error in self.errors],
        }


def expanded(paths: Sequence[Path]) -> list[Path]:
    """Expands each `*` in a file's name, which Windows leaves to the program. A pattern with no match is kept."""
    found = []
    for path in paths:
        matched = []
        if "*" in path.name and not path.exists():
            matched = sorted(map(Path, glob.glob(str(path))))
        found += matched or [path]
    return found


def sweep(paths: Sequence[Path]) -> Iterator[Swept]:
    """Verifies each named file and each PDF in the named folders.

    A file is verified once, however many paths lead to it. One that fails does not stop the others.
    """
    named = {os.path.realpath(path) for path in paths}
    seen = set()
    for path in paths:
        files, unlisted = _pdfs_in(path) if os.path.isdir(path) else ([path], [])
        for error in unlisted:
            folder = Path(error.filename)
            refused = refusal("unreadable-file", f"The folder cannot be read: {error.strerror}.", Place(str(folder)))
            yield Swept(folder, State.ERROR, errors=refused.errors)
        for file in files:
            real_path = os.path.realpath(file)
            if real_path not in seen:
                seen.add(real_path)
                yield _swept(file, was_named=real_path in named)
                collector.tidy_up()  # the command line runs with the collector off, and a PDF's objects form cycles


def _pdfs_in(top: Path) -> tuple[list[Path], list[OSError]]:
    """The PDFs at any depth, and an error for each folder that could not be listed. Links are followed, once."""
    files: list[Path] = []
    unlisted: list[OSError] = []
    visited = set()
    for folder, subfolders, names in os.walk(top, onerror=unlisted.append, followlinks=True):
        if os.path.realpath(folder) in visited:
            subfolders.clear()
            continue
        visited.add(os.path.realpath(folder))
        subfolders.sort()
        for name in sorted(names):
            if name.lower().endswith(".pdf") and not name.startswith(_NOT_DOCUMENTS):
                files.append(Path(folder, name))
    return files, unlisted


def _swept(path: Path, was_named: bool) -> Swept:
    """Verifies one file of a sweep, and turns what goes wrong with it into its state.

    An archive holds other PDFs too, so one with nothing embedded is passed over unless it was named. But one that
    cannot be read may be a report, so that is an error.
    """
    try:
        found = verify(path)
    except InputError as error:
        if error.errors[0].code == NOTHING_EMBEDDED and not was_named:
            return Swept(path, State.NOT_CHECKED)
        return Swept(path, State.ERROR, errors=error.errors)
    except SignExtraMissing as missing:  # the unsigned reports can still be checked
        refused = refusal("unreadable-file", missing.problem, Place(str(path)), missing.cure)
        return Swept(path, State.ERROR, errors=refused.errors, own_fault=True)
    except (MachineError, ImportError):
        raise  # every other report would meet it too
    except Exception as fault:
        problem = f"rf-exposure itself failed on this report ({fault!r})."
        refused = refusal("unreadable-file", problem, Place(str(path)), "Please report this, with the file.")
        return Swept(path, State.ERROR, errors=refused.errors, own_fault=True)
    if found.differences:
        return Swept(path, State.DIFFERS, found)
    return Swept(path, State.VERIFIED, found)
