"""The earlier versions of a job's case. Each is a plain copy, named by its time, its kind and its step."""

import datetime
import re
from dataclasses import dataclass
from pathlib import Path

from rf_exposure.findings import Place, refusal
from rf_exposure.web.jobs.folder import inside, write
from rf_exposure.web.jobs.names import VERSIONS

SAVED = "saved"  # written to the job from the page
FOUND = "found"  # found in the job's file, where another program had written it
ASIDE = "aside"  # sent by a page, and not written to the job as it was, because the job had changed meanwhile
_TIME = "%Y%m%dT%H%M%S%fZ"
_NAME = re.compile(rf"(\d{{8}}T\d{{12}}Z)\.({SAVED}|{FOUND}|{ASIDE})\.(\w*)\.yaml")


@dataclass(frozen=True)
class Version:
    """`step` is the same for all that one person typed in one visit to a field."""

    path: Path
    time: datetime.datetime
    kind: str
    step: str


def versions_of(folder: Path, job: str) -> list[Version]:
    """Lists a job's versions, the oldest first."""
    found = []
    for path in sorted(inside(folder, f"{VERSIONS}/{job}").glob("*.yaml")):
        parts = _NAME.fullmatch(path.name)
        if parts and not path.is_symlink():
            time = datetime.datetime.strptime(parts[1], _TIME).replace(tzinfo=datetime.UTC)
            found.append(Version(path, time, parts[2], parts[3]))
    return found


def keep(folder: Path, job: str, content: bytes, kind: str, step: str = "") -> None:
    """Adds a version, in place of the newest if that is an earlier state of the same step."""
    earlier = versions_of(folder, job)
    time = datetime.datetime.now(datetime.UTC)
    if earlier:  # the clock may have been put back
        time = max(time, earlier[-1].time + datetime.timedelta(microseconds=1))
    write(folder, f"{VERSIONS}/{job}/{time:{_TIME}}.{kind}.{step}.yaml", content)
    if earlier and step and (earlier[-1].kind, earlier[-1].step) == (kind, step):
        earlier[-1].path.unlink()


def keep_if_new(folder: Path, job: str, content: bytes) -> None:
    """Adds what stands in the job's file as a version, unless it is the one that the file was last known to hold."""
    of_the_file = [version for version in versions_of(folder, job) if version.kind != ASIDE]
    if not of_the_file or of_the_file[-1].path.read_bytes() != content:
        keep(folder, job, content, FOUND)


def content_of(folder: Path, job: str, name: str) -> bytes:
    """Reads one version. Raises InputError if the job has none of that name."""
    for version in versions_of(folder, job):
        if version.path.name == name:
            return version.path.read_bytes()
    raise refusal("unknown-name", "The job has no such version.", Place(), "Open the list of versions again.")
