"""Where templates and their wording come from. They are read once, up front, so that rendering reads no file."""

import re
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import yaml

from rf_exposure import folders
from rf_exposure.case.document import parser
from rf_exposure.case.document.files import Files, decode
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.wording import every_entry, read_entries
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.wording.catalogue import ENGLISH, LANGUAGE_TAG, built_in

BUILT_IN = folders.TEMPLATES
_WORDING = "wording"


@dataclass(frozen=True)
class Templates:
    """The texts of a report's templates.

    `sources` are by file name. `wording` has the entries that the lab's `folder` changes.
    """

    sources: tuple[tuple[str, str], ...]
    folder: str | None = None
    wording: tuple[tuple[str, str], ...] = ()


def _sources(folder: Path) -> dict[str, str]:
    found = {}
    for path in sorted(folder.iterdir()):
        if path.suffix in (".html", ".css") and not path.name.startswith("."):
            try:
                found[path.name] = path.read_text("utf-8-sig")
            except (OSError, UnicodeDecodeError):
                raise refusal(
                    "template", "The template cannot be read.", Place(str(path)), "Save it as UTF-8 text."
                ) from None
    return found


def wording_files(folder: Path) -> list[Path]:
    """Lists the YAML files under a folder's `wording`."""
    paths = sorted((folder / _WORDING).rglob("*"))
    found = []
    for path in paths:
        if path.suffix in (".yaml", ".yml") and not path.name.startswith("."):
            found.append(path)
    return found


def _language_of(path: Path, folder: Path) -> str:
    """Tells a wording file's language, from its folder under `wording`.

    A file that stands there by itself is English, unless it is named for a language.
    """
    *subfolders, name = path.relative_to(folder / _WORDING).parts
    if not subfolders:
        stem = Path(name).stem.casefold()
        if re.fullmatch(r"[a-z]{2}(-\w+)?", stem):
            return stem
        return ENGLISH
    tag = subfolders[0].casefold()
    if not LANGUAGE_TAG.fullmatch(tag):
        cure = "Name the folder by its language's tag, such as es or pt-br."
        raise refusal("template", f"{subfolders[0]} is not the tag of a language.", Place(str(path)), cure)
    return tag.replace("_", "-")


def _is_built_in(key: str, text: str) -> bool:
    if key in every_entry():
        return every_entry()[key] == text
    language, _, own_key = key.partition(".")
    return built_in(language).entries.get(own_key) == text


def _changed_wording(folder: Path) -> dict[str, str]:
    """Reads the entries that a folder rewords.

    One that was copied out and left alone changes nothing, and so cannot undo one that was reworded.
    """
    problems = Problems()
    changed: dict[str, str] = {}
    for path in wording_files(folder):
        file = str(path)
        try:
            node = parser.parse(decode(Files().read(path, Place(file)), file, problems), file, problems)
            entries = read_entries(node, problems, _language_of(path, folder))
        except InputError as error:
            problems.adopt(error)
            continue
        for key, text in entries.items():
            if not _is_built_in(key, text) and changed.setdefault(key, text) != text:
                problems.error("duplicate", f"Another file rewords {key} too.", Place(file), "Keep one of them.")
    problems.raise_if_any()
    return changed


def load_templates(folder: str | PathLike[str] | None = None) -> Templates:
    """Reads the built-in templates, with any file of the same name in `folder` in its place, and its wording."""
    sources = _sources(BUILT_IN)
    if folder is None:
        return Templates(tuple(sources.items()))
    own = {}
    if Path(folder).is_dir():
        own = _sources(Path(folder))
    if not own.keys() & sources.keys() and not wording_files(Path(folder)):
        cure = "rf-exposure templates DIR copies out the built-in ones; keep their names."
        raise refusal("template", "This is not a folder that holds any template.", Place(str(folder)), cure)
    return Templates(tuple((sources | own).items()), str(Path(folder)), tuple(_changed_wording(Path(folder)).items()))


def files_to_copy() -> dict[str, bytes]:
    """Gives the files that a lab starts its templates from, by path. The markets' words are gathered in one."""
    files = {}
    for name, source in _sources(BUILT_IN).items():
        files[name] = source.encode()
    for path in wording_files(BUILT_IN):
        files[path.relative_to(BUILT_IN).as_posix()] = path.read_bytes()
    general = set()
    for path in wording_files(BUILT_IN):
        for key in yaml.safe_load(path.read_bytes()):
            general.add(key.partition(".")[0])
    others = {}
    for key, text in every_entry().items():
        if text and key.partition(".")[0] not in general:
            others[key] = str(text)
    listed = yaml.safe_dump(others, allow_unicode=True, width=120)
    files[f"{_WORDING}/{ENGLISH}/markets.yaml"] = (
        f"# Each market's words, and the texts of its rules.\n{listed}".encode()
    )
    return files
