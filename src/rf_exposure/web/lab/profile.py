"""The profile in force: where it is, what it holds, and what is wrong with it."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rf_exposure.case.document.editing import Typed
from rf_exposure.case.document.files import decode
from rf_exposure.case.document.nodes import Pairs, as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import MAX_FILE_BYTES, Problems
from rf_exposure.case.lab import read_lab
from rf_exposure.case.tables.table_reading import saved_layouts
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.model import Lab
from rf_exposure.web.jobs.folder import FIRST_PROFILE, PROFILE, FolderFiles, inside
from rf_exposure.web.work import Setup

_STAMP_LENGTH = 16


@dataclass(frozen=True)
class Location:
    """The `path` by which jobs name the profile, and the folder of jobs that holds it."""

    folder: Path
    path: Path

    def content(self) -> bytes:
        """Reads the file as it is now. One that does not exist yet is empty."""
        if not os.path.lexists(inside(self.folder, self.path)):
            return b""
        return FolderFiles(self.folder).read(self.path, Place(str(self.path)))


def location_of(setup: Setup) -> Location:
    """Finds the profile that the page may change. Raises InputError, which says why there is none."""
    if setup.folder is None:
        problem = "This workbench was started without a folder, so it has nowhere to keep the lab's settings."
        cure = "Ask whoever runs it to start it with one: rf-exposure serve FOLDER."
        raise refusal("missing", problem, Place(), cure)
    path = setup.folder / PROFILE
    if setup.lab is not None:
        path = setup.lab.parent.resolve() / setup.lab.name
    try:
        inside(setup.folder, path)
    except InputError:
        problem = "The lab's profile lies outside the folder of jobs, and the workbench changes nothing outside that."
        cure = (
            f"Ask whoever runs it to copy the profile into that folder as {PROFILE}, with the files that it names, "
            "and to start the workbench without --lab."
        )
        raise refusal("unreadable-file", problem, Place(), cure) from None
    return Location(setup.folder, path)


def can_be_changed(setup: Setup) -> bool:
    """Whether the server has a profile that the page may change."""
    try:
        location_of(setup)
    except InputError:
        return False
    return True


class _ProfileFiles(FolderFiles):
    """Reads the files that a profile names. The `added` ones, by their real paths, are not on the disk yet."""

    def __init__(self, folder: Path, added: Mapping[Path, bytes]) -> None:
        super().__init__(folder)
        self.added = added

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        try:
            real = inside(self.folder, path)
        except InputError:
            problem = f"{path.name} is outside the folder of jobs, where this page does not look."
            raise refusal("unreadable-file", problem, named_at, "Choose the file again here.") from None
        if real in self.added:
            return self.added[real]
        if not os.path.lexists(real):
            raise refusal("unreadable-file", f"{path.name} is missing.", named_at, "Choose it again, or remove it.")
        return super().read(path, named_at, limit)


@dataclass(frozen=True)
class Profile:
    """A profile's file as text and as nodes."""

    location: Location
    content: bytes
    text: str
    root: Pairs

    def values(self) -> dict[str, Any]:
        """Gives its values as typed, in a copy that may be changed."""
        return dict(as_typed(self.root))

    def checked(self, added: Mapping[Path, bytes] | None = None) -> tuple[Lab, list[Finding]]:
        """Gives the lab as far as it can be read, and the faults for which a job would refuse it."""
        lab, problems = Lab(), Problems()
        try:
            lab, _ = read_lab(self.root, _ProfileFiles(self.location.folder, added or {}), problems)
            saved_layouts(self.root, problems)
        except InputError as error:
            problems.adopt(error)
        return lab, list(problems.errors)


def parsed(location: Location, content: bytes) -> Profile:
    """Reads a profile's content. Raises InputError unless it is keys and values, all of which can be kept."""
    name, problems = str(location.path), Problems()
    text = decode(content, name, problems)
    if all(line.lstrip()[:1] in ("", "#") for line in text.splitlines()):
        text = f"{text}\n{FIRST_PROFILE}".lstrip("\n")
    root = parse(text, name, problems)
    problems.raise_if_any()
    if not isinstance(root, Pairs):
        raise refusal("wrong-shape", "This is not a lab's profile.", root.place)
    return Profile(location, content, text, root)


def current(setup: Setup) -> Profile:
    """Reads the profile in force as it is now. Raises InputError."""
    location = location_of(setup)
    return parsed(location, location.content())


def stamp(typed: Typed) -> str:
    """Gives a digest of a value, by which a page says what it saw without having to know the value."""
    return hashlib.sha256(json.dumps(typed, sort_keys=True).encode()).hexdigest()[:_STAMP_LENGTH]
