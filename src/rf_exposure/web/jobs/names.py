"""The names of a job's files and of downloads."""

import re
from pathlib import Path, PurePath

from rf_exposure.batch.discover import is_case
from rf_exposure.findings import Place, refusal

VERSIONS = ".versions"
_LONGEST = 60
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # by Windows


def safe_name(text: str, otherwise: str) -> str:
    """Turns a user's text into a file name that every system takes, and that is not hidden."""
    name = re.sub(r"[^\w .,()&+-]+", "-", text)[:_LONGEST].strip(" .-") or otherwise
    if _RESERVED.fullmatch(name):
        return f"_{name}"
    return name


def checked_job(folder: Path, job: str) -> str:
    """Gives a job's name back if it can be that of a case in the folder itself. Raises InputError otherwise."""
    is_a_bare_name = PurePath(job).name == job and not re.search(r"[\\\x00]", job) and len(job.encode()) < 250
    if not is_a_bare_name or not is_case(folder / job, None):
        raise refusal("unknown-name", "That is not the name of a job.", Place())
    return job


def files_folder(job: str) -> str:
    """Names the folder that holds the files which came with a job."""
    return f"{PurePath(job).stem}.files"


def is_own_file(job: str, path: str) -> bool:
    """Whether a path that a case names leads to one of the files that came with that job."""
    return path.startswith(f"{files_folder(job)}/")


def issued_folder(job: str) -> str:
    """Names the folder that holds a job's issued reports."""
    return f"{PurePath(job).stem}.issued"


def unused_job(folder: Path, wanted: str) -> str:
    """Names a new job. It inherits nothing from one that was deleted, and is never taken for a profile."""
    stem = safe_name(PurePath(wanted).stem.replace(".", "-"), "job")
    paths = [*folder.iterdir(), *(folder / VERSIONS).glob("*")]
    taken = {"lab", *(path.stem.casefold() for path in paths)}
    name, number = stem, 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem}-{number}"
    return f"{name}.yaml"
