"""Reads a lab's own wording, from its profile or a folder of templates, and checks it against the catalogue."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from rf_exposure import numerals
from rf_exposure.case.document.nodes import Node, Pairs, Scalar, key_of
from rf_exposure.case.document.problems import Problems, quoted, suggestion
from rf_exposure.case.document.shapes import located, prose
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import read_texts
from rf_exposure.rules.spectrum import bands
from rf_exposure.wording import catalogue
from rf_exposure.wording.catalogue import (
    ENGLISH,
    IN_THE_MANUAL,
    PLACEHOLDER,
    STANDING_TEXTS,
    built_in,
    built_in_languages,
    language_of,
)

_TEXT = prose("Text.")
_ANY_MARKUP = re.compile(r"\{\{.*?(\}\}|$)|\{%.*?(%\}|$)|\{\s*[a-z_]+\s*\}", re.DOTALL)
_JOINTS = "lists."


@cache
def every_entry() -> dict[str, str]:
    """The English of all that a lab can reword: the catalogue's entries, and the texts of the rule data."""
    return {**dict.fromkeys(STANDING_TEXTS, ""), **built_in().entries, **registry.data_texts(), **bands.cap_texts()}


@cache
def _by_spelling() -> dict[str, str]:
    return {key_of(key): key for key in every_entry()}


registry.clearers.extend([every_entry.cache_clear, _by_spelling.cache_clear])


def fingerprint(text: str) -> str:
    """A short digest of a text, which ignores differences in spacing."""
    return hashlib.sha256(" ".join(text.split()).encode()).hexdigest()[:8]


@cache
def _earlier_texts() -> dict[str, list[str]]:
    listed = read_texts(Path(catalogue.__file__).with_name("earlier.yaml"))
    return {key_of(key): fingerprints for key, fingerprints in listed.items()}


def _is_superseded(spelling: str, value: Node) -> bool:
    """Whether to pass over an entry from an earlier version: it is gone now, or still has that version's old text."""
    if spelling not in _earlier_texts():
        return False
    if spelling not in _by_spelling():
        return True
    return isinstance(value, Scalar) and fingerprint(value.text) in _earlier_texts()[spelling]


def _leaves(node: Pairs, prefix: str) -> Iterator[tuple[str, Scalar, Node]]:
    """Yields each entry under its dotted key, so that nested keys and dotted keys come to the same."""
    for key, (key_node, value) in node.pairs.items():
        if isinstance(value, Pairs):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield prefix + key, key_node, value


def _check_placeholders(key: str, text: str, value: Node, problems: Problems) -> None:
    offered = list(dict.fromkeys(PLACEHOLDER.findall(every_entry()[key])))
    for found in _ANY_MARKUP.finditer(text):
        named = PLACEHOLDER.fullmatch(found[0])
        if named is None or named[1] not in offered:
            cure = "This entry takes none."
            if offered:
                cure = f"This entry takes {numerals.listed(['{{ ' + name + ' }}' for name in offered])}."
            problems.error(
                "unknown-name", f"{quoted(found[0])} is not a placeholder of {key}.", located(value, key), cure
            )


def _text_of(key: str, value: Node, problems: Problems) -> str | None:
    """Reads an entry's text, and checks its placeholders. A joint of a list keeps its spaces, and may be empty."""
    is_joint = key.startswith(_JOINTS) and isinstance(value, Scalar)
    if isinstance(value, Scalar) and is_joint and not value.text.strip(" "):
        return value.text
    text: str | None = _TEXT.read(value, key, problems)
    if text is None:
        return None
    if key not in STANDING_TEXTS:
        _check_placeholders(key, text, value, problems)
    return value.text if isinstance(value, Scalar) and is_joint else text


def read_entries(node: Node, problems: Problems, language: str = ENGLISH) -> dict[str, str]:
    """Reads and checks a lab's entries, and returns them by dotted key.

    An entry for the manual in another language has that language's tag before its key.
    """
    if not isinstance(node, Pairs):
        cure = "Write entries under it, such as conclusion.no_sar: …, or name a file of them."
        problems.error("wrong-shape", "wording takes keys and values.", located(node, "wording"), cure)
        return {}
    entries = {}
    for typed, key_node, value in _leaves(node, ""):
        tag, _, rest = typed.partition(".")
        if tag not in built_in_languages() and language_of(typed) is None:
            tag, rest = language, typed
        tag = tag.replace("_", "-")
        if _is_superseded(rest, value):
            continue
        key = _by_spelling().get(rest)
        if key is None:
            cure = suggestion(rest, every_entry())
            if not cure.startswith("Did"):
                cure = "rf-exposure templates DIR copies out every entry, under wording."
            problems.error(
                "unknown-key", f"{quoted(typed)} is not an entry of the wording.", located(key_node, typed[:60]), cure
            )
            continue
        if tag != ENGLISH and not key.startswith(IN_THE_MANUAL):
            problem = f"{key} is not part of the manual's sentences, which alone are printed in {tag}."
            problems.error(
                "unknown-key", problem, located(key_node, key), f"To reword the report, give it without {tag}."
            )
            continue
        text = _text_of(key, value, problems)
        own_key = key if tag == ENGLISH else f"{tag}.{key}"
        if own_key in entries:
            problems.error("duplicate", f"The entry {key} is given twice.", located(key_node, key), "Keep one of them.")
        elif text is not None:
            entries[own_key] = text
    return entries


@dataclass(frozen=True)
class WordingShape:
    """The shape of a profile's `wording`. The name of a file has been replaced by its content before this reads it."""

    description: str

    def read(self, node: Node, name: str, problems: Problems) -> Mapping[str, str]:
        """Reads the entries by dotted key."""
        return read_entries(node, problems)

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of the entries or a file's name. It lists only the standing texts."""
        standing = {key: _TEXT.schema() for key in STANDING_TEXTS}
        return {"description": self.description, "type": ["object", "string"], "properties": standing}
