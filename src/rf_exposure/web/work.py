"""What a browser sends, read as a case. It can name only the files that came with it, or those of the jobs' folder."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import Any

import msgspec

from rf_exposure.case.document import parser
from rf_exposure.case.document.files import Files, plain_text, too_large
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar
from rf_exposure.case.document.problems import MAX_FILE_BYTES, Problems
from rf_exposure.case.loader import read_case
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Finding, Place, refusal
from rf_exposure.model import Case
from rf_exposure.web.jobs.folder import FolderFiles

KeyPath = list[str | int]  # from the top of the case, such as ["transmitters", 0, "gain"]
_LISTS_OF_MAPPINGS = ("transmitters", "modes")


@dataclass(frozen=True)
class Setup:
    """What the server was started with. `folder` holds the jobs, and is an absolute path without links."""

    lab: Path | None = None
    templates: Path | None = None
    folder: Path | None = None


@dataclass(frozen=True)
class Download:
    """A file for the browser to save."""

    name: str
    content: bytes


class Work(msgspec.Struct):
    """`tree` has the case's values after an edit in the form, and is None if `text` is what was edited.

    The case of a `job` names files in the server's folder, and any other case those under `files`.
    """

    name: str = "case.yaml"
    text: str = ""
    tree: dict[str, Any] | None = None
    files: dict[str, bytes] = {}
    format: str = "pdf"
    job: str = ""


def bare_name(name: str) -> str:
    """Gives a file's name without its folders, from Windows or not."""
    return PurePosixPath(name.replace("\\", "/")).name or "case.yaml"


class SentFiles(Files):
    """A browser tells a file's name and not its folder, so a path is matched by its name. The disk is never read."""

    def __init__(self, sent: Mapping[str, bytes]) -> None:
        super().__init__()
        self.sent = {bare_name(name).casefold(): content for name, content in sent.items()}
        self.asked_as: dict[str, Path] = {}

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        key = path.name.casefold()
        if self.asked_as.setdefault(key, path) != path:
            problem = f"Two files in different folders are called {path.name}."
            raise refusal("ambiguous", problem, named_at, "Rename one of them.")
        if key not in self.sent:
            problem = f"{path.name} was not sent with the case."
            raise refusal("unreadable-file", problem, named_at, "Drop it on this page, or choose it with Open.")
        if len(self.sent[key]) > limit:
            raise too_large(path.name, limit, named_at)
        self.digests[str(path)] = hashlib.sha256(self.sent[key]).hexdigest()
        return self.sent[key]


def _with_paths(node: Node, path: KeyPath) -> Node:
    """Puts each node's path where its place would hold the text of its line, so that an error finds its cell."""
    place = replace(node.place, text=json.dumps(path))
    if isinstance(node, Scalar):
        return Scalar(node.text, place)
    if isinstance(node, Items):
        return Items([_with_paths(item, [*path, index]) for index, item in enumerate(node.items)], place)
    pairs = Pairs(place)
    for key, (key_node, value) in node.pairs.items():
        if key in _LISTS_OF_MAPPINGS and isinstance(value, Pairs):
            value = Items([value], value.place)
        key_place = replace(key_node.place, text=json.dumps([*path, key]))
        pairs.pairs[key] = Scalar(key_node.text, key_place), _with_paths(value, [*path, key])
    return pairs


def path_of(finding: Finding, work: Work) -> KeyPath | None:
    """Gives the path of the value that a finding is about, or None if it is about another file or the whole text."""
    place = finding.place
    if place.file != bare_name(work.name) or finding.code == "yaml":
        return None
    try:
        path = json.loads(place.text)
    except ValueError:
        return None
    if not isinstance(path, list):
        return None
    keys = [step for step in path if isinstance(step, str)]
    return [*path, place.field] if place.field and place.field not in keys[-1:] else path


def nodes_of(work: Work) -> Node:
    """Raises InputError if the text is not YAML in which every value can be kept."""
    name, problems = bare_name(work.name), Problems()
    if len(work.text.encode()) > MAX_FILE_BYTES:
        raise too_large(name, MAX_FILE_BYTES, Place(name))
    root = parser.parse(plain_text(work.text, name), name, problems)
    problems.raise_if_any()
    return _with_paths(root, [])


def files_of(work: Work, setup: Setup) -> SentFiles | FolderFiles:
    """Gives the files that a case may name."""
    if work.job and setup.folder is not None:
        return FolderFiles(setup.folder)
    return SentFiles(work.files)


def case_of(work: Work, root: Node, files: Files, setup: Setup) -> Case:
    """Reads the case. Beside `files`, only the profile that the server was started with is read from its disk."""
    return read_case(root, bare_name(work.name), files, Problems(), setup.lab, lab_files=Files())


def results_of(work: Work, setup: Setup) -> Results:
    """Reads and evaluates the case. Raises InputError."""
    return evaluate(case_of(work, nodes_of(work), files_of(work, setup), setup))
