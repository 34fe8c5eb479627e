"""The case files that the command line names."""

import glob
from collections.abc import Sequence
from pathlib import Path

from rf_exposure.findings import Place, refusal


def _is_case(path: Path, lab: Path | None) -> bool:
    name = path.name.lower()
    profile = name.rpartition(".")[0].rpartition(".")[2] == "lab" or (
        lab is not None and path.resolve() == lab.resolve()
    )
    return name.endswith((".yaml", ".yml")) and not name.startswith((".", "~$")) and not profile and not path.is_dir()


def case_files(paths: Sequence[Path], lab: Path | None) -> list[Path]:
    """A folder gives its YAML files, but not its lab profiles or its subfolders. Windows leaves * to the program."""
    found = []
    for path in paths:
        if path.is_dir():
            if not (own := [file for file in sorted(path.iterdir()) if _is_case(file, lab)]):
                raise refusal("missing", "The folder holds no case.", Place(str(path)), "rf-exposure new writes one.")
            found += own
        else:
            matched = sorted(map(Path, glob.glob(str(path)))) if "*" in path.name else []
            found += [file for file in matched if _is_case(file, lab)] or [path]
    return found
