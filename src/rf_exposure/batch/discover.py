"""The case files that a list of files, folders and patterns names."""

import glob
from collections.abc import Sequence
from pathlib import Path, PurePath

from rf_exposure.findings import Place, refusal


def is_case(path: Path, lab: Path | None) -> bool:
    """Tells whether a file in a folder is taken for a case: it is YAML, and neither hidden nor a profile."""
    name = path.name.lower()
    if not name.endswith((".yaml", ".yml")) or name.startswith((".", "~$")) or path.is_dir():
        return False
    stem = PurePath(name).stem
    if stem == "lab" or stem.endswith(".lab"):
        return False
    return lab is None or path.resolve() != lab.resolve()


def _cases_in(folder: Path, lab: Path | None) -> list[Path]:
    cases = []
    for file in sorted(folder.iterdir()):
        if is_case(file, lab):
            cases.append(file)
    if not cases:
        raise refusal("missing", "The folder holds no case.", Place(str(folder)), "rf-exposure new writes one.")
    return cases


def _cases_matching(pattern: Path, lab: Path | None) -> list[Path]:
    """Lists the cases that match a pattern. If none does, it gives the pattern, to be reported as missing."""
    matched = sorted(map(Path, glob.glob(str(pattern))))
    cases = []
    for file in matched:
        if is_case(file, lab):
            cases.append(file)
    return cases or [pattern]


def case_files(paths: Sequence[Path], lab: Path | None) -> list[Path]:
    """Lists the cases that the paths name.

    A folder gives its YAML files, but not its lab profiles or its subfolders. Windows leaves * to the program.
    """
    found = []
    for path in paths:
        if path.is_dir():
            found += _cases_in(path, lab)
        elif "*" in path.name:
            found += _cases_matching(path, lab)
        else:
            found.append(path)
    return found
