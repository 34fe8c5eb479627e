"""The case files that a list of files, folders and patterns names."""

import glob
from collections.abc import Sequence
from pathlib import Path, PurePath

from rf_exposure.findings import Place, refusal


def _is_case(path: Path, lab: Path | None) -> bool:
    name = path.name.lower()
    if not name.endswith((".yaml", ".yml")) or name.startswith((".", "~$")) or path.is_dir():
        return False
    stem = PurePath(name).stem
    if stem == "lab" or stem.endswith(".lab"):
        return False
    return lab is None or path.resolve() != lab.resolve()


def _cases_in(folder: Path, lab: Path | None) -> list[Path]:
    cases = [file for file in sorted(folder.iterdir()) if _is_case(file, lab)]
    if not cases:
        raise refusal("missing", "The folder holds no case.", Place(str(folder)), "rf-exposure new writes one.")
    return cases


def _cases_matching(pattern: Path, lab: Path | None) -> list[Path]:
    """A pattern that matches no case stands for itself, so that it is reported as a missing file."""
    matched = sorted(map(Path, glob.glob(str(pattern))))
    return [file for file in matched if _is_case(file, lab)] or [pattern]


def case_files(paths: Sequence[Path], lab: Path | None) -> list[Path]:
    """A folder gives its YAML files, but not its lab profiles or its subfolders. Windows leaves * to the program."""
    found = []
    for path in paths:
        if path.is_dir():
            found += _cases_in(path, lab)
        elif "*" in path.name:
            found += _cases_matching(path, lab)
        else:
            found.append(path)
    return found
