"""The files that a case names, carried with it: into a job, from one job to another, and into a download."""

import posixpath
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from rf_exposure.case.document.editing import edited
from rf_exposure.web.jobs.texts import mappings_in, text_of, values_of

PROFILE_KEY, SIGNATURE, SIGNING_KEY = "lab", "signature", "signing_key"


class Naming(NamedTuple):
    """A place in a case or a profile where a file is named."""

    owner: Any
    key: str | int

    @property
    def path(self) -> str:
        return posixpath.normpath(str(self.owner[self.key]).replace("\\", "/"))


def _named(owner: dict[str, Any], *keys: str) -> Iterator[Naming]:
    for key in keys:
        if isinstance(owner.get(key), str) and owner[key]:
            yield Naming(owner, key)


def namings_in_profile(profile: dict[str, Any]) -> Iterator[Naming]:
    """Finds every name of a file in a lab profile."""
    yield from _named(profile, "logo", "reference_docx", "wording", "fonts")
    if isinstance(profile.get("fonts"), list):
        yield from (
            Naming(profile["fonts"], index) for index, one in enumerate(profile["fonts"]) if isinstance(one, str)
        )
    for signatory in mappings_in(profile.get("signatories")):
        yield from _named(signatory, SIGNATURE, SIGNING_KEY)


def namings_in_case(case: dict[str, Any]) -> Iterator[Naming]:
    """Finds every name of a file in a case."""
    tables = [(case, "transmitters_from")]
    tables += [(transmitter, "modes_from") for transmitter in mappings_in(case.get("transmitters"))]
    for owner, key in tables:
        yield from _named(owner, key)
        for options in mappings_in(owner.get(key)):
            yield from _named(options, "file")
    for report in mappings_in(case.get("report")):
        for signatory in mappings_in(report.get("signatories")):
            yield from _named(signatory, SIGNATURE)
        for figure in mappings_in(report.get("figures")):
            yield from _named(figure, "file")
    yield from _named(case, PROFILE_KEY)
    for profile in mappings_in(case.get(PROFILE_KEY)):
        yield from namings_in_profile(profile)


def unused_path(wanted: str, content: bytes, content_at: Callable[[str], bytes | None]) -> str:
    """Gives a path at which no file of other content stands.

    A file keeps its name, which reports print, as 2/power.xlsx. A profile keeps its folder, at which its paths start.
    """
    path, number = PurePosixPath(wanted), 1
    found = wanted
    while content_at(found) not in (None, content):
        number += 1
        if path.suffix.lower() in (".yaml", ".yml"):
            found = str(path.with_stem(f"{path.stem}-{number}"))
        else:
            found = str(path.parent / str(number) / path.name)
    return found


@dataclass(frozen=True)
class Move:
    """How files go from one place to another. Every path starts at the case's folder.

    `fetch` reads a file, or gives None. `home` says where it is to go, or gives None if it stays where it is. `put`
    stores it, and gives the path that it got. The case no longer names a file that is `withheld`.
    """

    fetch: Callable[[str], bytes | None]
    home: Callable[[str], str | None]
    put: Callable[[str, bytes], str]
    withheld: Callable[[str | int, str], bool] = lambda key, path: False


def _carry(naming: Naming, move: Move, from_folder: str, to_folder: str) -> None:
    """Moves one file, and names its new place. A missing one is named there too, so that no other is taken for it."""
    path = posixpath.normpath(posixpath.join(from_folder, naming.path))
    if move.withheld(naming.key, path):
        del naming.owner[naming.key]
        return
    home = move.home(path)
    if home is None:
        return
    content = move.fetch(path)
    if content is not None:
        if naming.key == PROFILE_KEY:
            content = _with_its_files(content, move, posixpath.dirname(path), posixpath.dirname(home))
        home = move.put(home, content)
    new_name = posixpath.relpath(f"/{home}", f"/{to_folder}")
    if new_name != naming.path:
        naming.owner[naming.key] = new_name


def _with_its_files(content: bytes, move: Move, from_folder: str, to_folder: str) -> bytes:
    """Moves the files that a profile names, and gives the profile as it must then read."""
    text = text_of(content)
    profile = values_of(text)
    if profile is None:
        return content
    for naming in list(namings_in_profile(profile)):
        _carry(naming, move, from_folder, to_folder)
    if profile == values_of(text):
        return content
    return edited(text, profile)[0].encode()


def carried(text: str, move: Move) -> str:
    """Moves the files that a case names, and gives the case as it must then read."""
    case = values_of(text)
    if case is None:
        return text
    for naming in list(namings_in_case(case)):
        _carry(naming, move, "", "")
    if case == values_of(text):
        return text
    return edited(text, case)[0]
