"""How a change reaches the profile's file. A worker proposes and tries it, and the server then writes it."""

import datetime
import os
import stat
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rf_exposure.case.document.editing import edited
from rf_exposure.case.document.files import encoded_like
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.model import Lab
from rf_exposure.web.jobs.folder import KEY_SUFFIXES, WRITING, inside, write
from rf_exposure.web.lab.example import faults_in_print
from rf_exposure.web.lab.profile import Location, Profile, parsed
from rf_exposure.web.work import Setup
from rf_exposure.workers.pool import Pool

VERSIONS = Path(".versions", "lab")
CHANGED_MEANWHILE = "changed-meanwhile"
_TRIES = 4
_FOR_ALL, _FOR_THE_OWNER = 0o666, 0o600
_WRITTEN_ANEW = "The profile had to be written anew, without its comments. Its former content is kept in the folder."


@dataclass(frozen=True)
class Proposal:
    """The profile's content `before` and `after` a change, the files that it adds, and what to tell the user."""

    location: Location
    before: bytes
    after: bytes
    said: str
    files: Mapping[Path, bytes] = field(default_factory=dict)


def changed_meanwhile(problem: str, key: str = "") -> Finding:
    """Says that the change was made to something which is no longer there. `key` is that of a letterhead's field."""
    return Finding(CHANGED_MEANWHILE, "error", problem, Place(field=key))


def proposal_of(profile: Profile, values: dict[str, Any], said: str) -> Proposal:
    """Proposes that the profile hold these values, in its own layout and encoding."""
    text, is_layout_kept = edited(profile.text, values or {"paper": Lab().paper})  # an empty file is no profile
    if not is_layout_kept:
        said = f"{said} {_WRITTEN_ANEW}"
    return Proposal(profile.location, profile.content, encoded_like(text, profile.content), said)


def _refuse_new_faults(after: Sequence[Finding], before: Callable[[], Sequence[Finding]]) -> None:
    """Refuses the faults that a change brings. Earlier ones do not count, so that they can be mended one by one."""
    if not after:
        return
    earlier = {fault.problem for fault in before()}
    if new := [fault for fault in after if fault.problem not in earlier]:
        raise InputError(new)


def tried(proposal: Proposal, setup: Setup, printed_as: str = "", texts: Sequence[str] = ()) -> Proposal:
    """Gives a proposal back if jobs can read it and, with a format, print it and the texts. Raises InputError."""
    before = parsed(proposal.location, proposal.before)
    lab, faults = parsed(proposal.location, proposal.after).checked(proposal.files)
    _refuse_new_faults(faults, lambda: before.checked()[1])
    if printed_as:
        faults = faults_in_print(lab, setup, printed_as, [text for text in texts if text])
        _refuse_new_faults(faults, lambda: faults_in_print(before.checked()[0], setup, printed_as, ()))
    return proposal


def is_free_for(path: Path, content: bytes) -> bool:
    """Whether a file can be written there without the loss of another."""
    if not os.path.lexists(path):
        return True
    if path.is_symlink() or not path.is_file() or path.stat().st_size != len(content):
        return False
    return path.read_bytes() == content


def _still_applies(proposal: Proposal) -> bool:
    has_room = all(is_free_for(path, content) for path, content in proposal.files.items())
    return has_room and proposal.location.content() == proposal.before


def _write(proposal: Proposal) -> None:
    folder, path = proposal.location.folder, proposal.location.path
    for added, content in proposal.files.items():
        write(folder, added, content, _FOR_THE_OWNER if added.suffix in KEY_SUFFIXES else _FOR_ALL)
    if proposal.after == proposal.before:
        return
    mode = _FOR_ALL
    if proposal.before:
        mode = stat.S_IMODE(inside(folder, path).stat().st_mode)
        now = datetime.datetime.now(datetime.UTC)
        write(folder, VERSIONS / f"{now:%Y-%m-%dT%H%M%S.%f}Z.yaml", proposal.before, mode)
    write(folder, path, proposal.after, mode)


def _keep(pool: Pool, propose: Callable[..., Proposal], sent: object, setup: Setup) -> str:
    """Has a change proposed and writes it. If the file has changed meanwhile, it is proposed again on that."""
    for _ in range(_TRIES):
        proposal: Proposal = pool.run(propose, sent, setup)
        with WRITING:
            if _still_applies(proposal):
                _write(proposal)
                return proposal.said
    raise refusal("output", "Others are changing the lab's settings just now.", Place(), "Try again.")


def save(pool: Pool, propose: Callable[..., Proposal], sent: object, setup: Setup) -> dict[str, Any]:
    """Makes a change, unless it would undo somebody else's. The answer then names the fields that they `changed`."""
    try:
        return {"saved": True, "said": _keep(pool, propose, sent, setup)}
    except InputError as error:
        if error.errors[0].code != CHANGED_MEANWHILE:
            raise
        said = " ".join(["Nothing was saved.", *(one.message for one in error.errors)])
        return {"saved": False, "said": said, "changed": [one.place.field for one in error.errors]}
