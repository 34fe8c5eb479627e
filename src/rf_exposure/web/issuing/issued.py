"""The reports that were issued for a job. Each issue has a numbered folder, which is never written to again."""

import datetime
import hashlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import msgspec

from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.web.jobs.folder import WRITING, inside, write
from rf_exposure.web.jobs.names import issued_folder

_RECORD = "issue.json"


def digest_of(content: bytes) -> str:
    """Gives the SHA-256 of a file."""
    return hashlib.sha256(content).hexdigest()


class Issue(msgspec.Struct):
    """The record of one issue. `files` has the digest of each PDF, and `signed_by` those who signed with a key."""

    number: str
    verdict: str
    signed_by: list[str]
    has_its_inputs: bool
    files: dict[str, str]
    case_digest: str = ""
    serial: int = 0
    time: str = ""

    def is_of(self, text: str) -> bool:
        """Whether this is the case that was issued."""
        return self.case_digest == digest_of(text.encode())


def _serials(folder: Path, job: str) -> list[int]:
    names = [path.name for path in inside(folder, issued_folder(job)).glob("*")]
    return sorted(int(name) for name in names if name.isascii() and name.isdigit())


def issues_of(folder: Path, job: str) -> list[Issue]:
    """Lists a job's issues, the oldest first. One that was broken off has no record, and is none."""
    found = []
    for serial in _serials(folder, job):
        with suppress(OSError, InputError, msgspec.MsgspecError):
            record = inside(folder, f"{issued_folder(job)}/{serial}/{_RECORD}").read_bytes()
            found.append(msgspec.json.decode(record, type=Issue))
    return found


def keep_issue(folder: Path, job: str, text: str, issue: Issue, pdfs: Mapping[str, bytes]) -> Issue:
    """Stores the PDFs with the case that they were made from. The record comes last, so an issue is whole or none."""
    with WRITING:
        serial = max(_serials(folder, job), default=0) + 1
        time = datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")
        issue = msgspec.structs.replace(issue, case_digest=digest_of(text.encode()), serial=serial, time=time)
        record = msgspec.json.format(msgspec.json.encode(issue))
        for name, content in {**pdfs, job: text.encode(), _RECORD: record}.items():
            write(folder, f"{issued_folder(job)}/{serial}/{name}", content)
        inside(folder, issued_folder(job)).touch()  # the list of jobs watches this folder
    return issue


def issued_file(folder: Path, job: str, serial: int, name: str) -> bytes:
    """Reads an issued PDF, or the case that it was made from. Raises InputError if it is not as it was issued."""
    for issue in issues_of(folder, job):
        digests = {**issue.files, job: issue.case_digest}
        if issue.serial == serial and name in digests:
            with suppress(OSError):
                content = inside(folder, f"{issued_folder(job)}/{serial}/{name}").read_bytes()
                if digest_of(content) == digests[name]:
                    return content
            problem = f"{name} has been changed or removed since it was issued."
            raise refusal("unreadable-file", problem, Place(), "Restore it from a backup, or issue the job again.")
    raise refusal("unknown-name", "No such file was issued.", Place())
