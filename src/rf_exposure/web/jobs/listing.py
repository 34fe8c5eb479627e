"""The list of jobs. A job's line is remembered until one of the files that it was made from changes."""

import os
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import msgspec

from rf_exposure.batch.discover import is_case
from rf_exposure.case.document.problems import MAX_FILE_BYTES
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import InputError, MachineError, Place
from rf_exposure.version import __version__
from rf_exposure.web.examples import untouched
from rf_exposure.web.issuing.issued import issues_of
from rf_exposure.web.jobs.folder import FolderFiles, inside, write
from rf_exposure.web.jobs.names import VERSIONS, issued_folder
from rf_exposure.web.jobs.texts import text_at, text_of, values_of
from rf_exposure.web.work import Setup, Work, case_of, nodes_of
from rf_exposure.workers.pool import Pool, TooSlow

_INDEX = f"{VERSIONS}/.list.json"
_SECONDS_AT_A_TIME = 1.0
NO_VERDICT, NOT_JUDGED_YET = "error", "waiting"


class Line(msgspec.Struct):
    """What the list shows of a job. `changed` is in seconds since 1970, and `issued` the time of its last issue."""

    job: str
    changed: float = 0.0
    verdict: str = NOT_JUDGED_YET
    device: str = ""
    model: str = ""
    number: str = ""
    date: str = ""
    questions: int = 0
    examples: int = 0
    issued: str = ""
    edited_since: bool = False


class Entry(msgspec.Struct):
    """A line, and the stamp that each of its files had just before it was read."""

    line: Line
    stamps: dict[str, str]


class _Index(msgspec.Struct):
    made_with: str
    entries: dict[str, Entry]


def _stamp(path: str) -> str:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return ""
    return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size} {status.st_ino}"


class _StampedFiles(FolderFiles):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self.stamps: dict[str, str] = {}

    def watch(self, path: Path | str) -> None:
        self.stamps.setdefault(str(self.folder / path), _stamp(str(self.folder / path)))

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        inside(self.folder, path, named_at)
        self.watch(path)
        return super().read(path, named_at, limit)


def _entry(folder: Path, job: str, setup: Setup) -> Entry:
    files, line = _StampedFiles(folder), Line(job, verdict=NO_VERDICT)
    files.watch(job)
    files.watch(issued_folder(job))
    if setup.lab is not None:
        files.watch(setup.lab.absolute())
    with suppress(InputError):
        text = text_of(files.read(Path(job), Place(job)))
        values = values_of(text)
        line.device, line.model = text_at(values, "device", "name"), text_at(values, "device", "model")
        line.number, line.date = text_at(values, "report", "number"), text_at(values, "report", "date")
        line.examples = len(untouched(values))
        for issue in issues_of(folder, job)[-1:]:
            line.issued, line.edited_since = issue.time, not issue.is_of(text)
        work = Work(name=job, text=text, job=job)
        results = evaluate(case_of(work, nodes_of(work), files, setup))
        line.verdict, line.questions = str(results.verdict), len(results.questions)
    return Entry(line, files.stamps)


def _entries(folder: Path, jobs: Sequence[str], setup: Setup) -> list[Entry]:
    """Judges the first of some jobs, and as many more as a moment allows. This runs in a worker."""
    start = time.monotonic()
    found = []
    for job in jobs:
        found.append(_entry(folder, job, setup))
        if time.monotonic() - start > _SECONDS_AT_A_TIME:
            break
    return found


class Listing:
    """Lists a folder's jobs for any number of threads."""

    def __init__(self, folder: Path, setup: Setup, pool: Pool) -> None:
        self.folder, self.setup, self.pool = folder, setup, pool
        self.lock = threading.Lock()
        self.made_with = f"{__version__} {folder} {setup.lab and setup.lab.absolute()}"
        self.entries: dict[str, Entry] = {}
        with suppress(OSError, InputError, msgspec.MsgspecError):
            index = msgspec.json.decode(inside(folder, _INDEX).read_bytes(), type=_Index)
            if index.made_with == self.made_with:
                self.entries = index.entries

    def _times_of_change(self) -> dict[str, float]:
        """Gives the jobs that `build` would find in the folder, the one that was changed last first."""
        times = {}
        for path in self.folder.iterdir():
            if is_case(path, None) and (self.setup.lab is None or is_case(path, self.setup.lab)):
                with suppress(OSError):
                    times[path.name] = path.lstat().st_mtime
        return dict(sorted(times.items(), key=lambda pair: -pair[1]))

    def _is_current(self, job: str) -> bool:
        entry = self.entries.get(job)
        return entry is not None and all(_stamp(path) == stamp for path, stamp in entry.stamps.items())

    def _judged(self, jobs: Sequence[str]) -> list[Entry]:
        """A job that stops its worker has no verdict, and does not hold up the others."""
        for some in (jobs, jobs[:1]):
            with suppress(TooSlow, MachineError):
                entries: list[Entry] = self.pool.run(_entries, self.folder, some, self.setup)
                return entries
        path = str(self.folder / jobs[0])
        return [Entry(Line(jobs[0], verdict=NO_VERDICT), {path: _stamp(path)})]

    def lines(self) -> list[Line]:
        """Gives a line for every job. Those that cannot be judged in a moment are left for the next call."""
        with self.lock:
            times = self._times_of_change()
            self.entries = {job: entry for job, entry in self.entries.items() if job in times}
            outdated = [job for job in times if not self._is_current(job)]
            waiting = set(outdated)
            if outdated:
                for entry in self._judged(outdated):
                    self.entries[entry.line.job] = entry
                    waiting.remove(entry.line.job)
                with suppress(MachineError, InputError):  # a folder that cannot be written is still listed
                    write(self.folder, _INDEX, msgspec.json.encode(_Index(self.made_with, self.entries)))
            found = []
            for job, changed in times.items():
                line = msgspec.structs.replace(self.entries.get(job, Entry(Line(job), {})).line, changed=changed)
                if job in waiting:
                    line.verdict = NOT_JUDGED_YET
                found.append(line)
            return found
