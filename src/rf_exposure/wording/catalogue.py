"""The catalogue of whole sentences, which turns phrases into text."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rf_exposure import folders
from rf_exposure.wording.phrases import DataText, Phrase, Series, Words, phrase

PLACEHOLDER = re.compile(r"\{\{\s*(\w+)\s*\}\}")
ENGLISH = "en"
LANGUAGE_TAG = re.compile(r"[a-z]{2,3}([-_][a-z0-9]{2,8})*")
# The prefixes of the keys of the user manual's sentences. Only these entries can be given in another language.
IN_THE_MANUAL = ("language", "manual.", "antennas.", "subjects.", "lists.")
# A lab's standing texts, which take no placeholders. The first and the last have no built-in wording.
STANDING_TEXTS = ("introduction", "decision_rule", "customer_data", "scope", "reproduction", "footer")


@dataclass(frozen=True)
class Catalogue:
    """The entries of one language, by dotted key."""

    entries: Mapping[str, str]

    def __call__(self, key: str, /, **values: Words) -> str:
        """The text of the entry `key`, with its placeholders filled from `values`."""
        return self.text(phrase(key, **values))

    def text(self, words: Words) -> str:
        """Turns a phrase, a series or a text of the rule data into finished text.

        What goes into a placeholder is never searched for placeholders itself, so a user's text stays as it was typed.
        """
        if isinstance(words, Phrase):
            if not words.values:
                return self.entries[words.key]
            values = dict(words.values)
            return PLACEHOLDER.sub(lambda found: self.text(values[found[1]]), self.entries[words.key])
        if isinstance(words, Series):
            return self._joined(words)
        if isinstance(words, DataText):
            return self.entries.get(words.key, str(words))
        return words

    def pieces(self, key: str) -> list[tuple[str, str]]:
        """Splits an entry into pairs of a stretch of text and the placeholder after it.

        The last pair's placeholder is empty.
        """
        parts = [*PLACEHOLDER.split(self.entries[key]), ""]
        return list(zip(parts[::2], parts[1::2], strict=True))

    def _joined(self, words: Series) -> str:
        texts = [self.text(item) for item in words.items]
        if len(texts) < 2:
            return "".join(texts)
        between = self.entries[f"lists.{words.joint}.between"]
        before_last = self.entries[f"lists.{words.joint}.before_last"]
        return between.join(texts[:-1]) + before_last + texts[-1]


def _flattened(tree: Any, prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in tree.value:
        if isinstance(value, yaml.MappingNode):
            yield from _flattened(value, f"{prefix}{key.value}.")
        else:
            yield prefix + key.value, value.value


def read_entries(path: Path, prefix: str = "") -> dict[str, str]:
    """Reads a built-in wording file, turning its nested keys into dotted ones."""
    tree = yaml.compose(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return dict(_flattened(tree, prefix))


@cache
def built_in(language: str = ENGLISH) -> Catalogue:
    """Loads the catalogue that ships with the tool for a language.

    It has the general entries, and each market's entries under the market's id. An entry that the language lacks is
    given in English.

    The texts of the rule data are not among them, since each is its own English wording.
    """
    entries: dict[str, str] = {}
    if language != ENGLISH:
        entries = {**built_in().entries, "language": language}
    for path in sorted(folders.TEMPLATES.glob(f"wording/{language}/*.yaml")):
        entries.update(read_entries(path))
    for path in sorted(folders.MARKETS.glob(f"*/wording/{language}.yaml")):
        market_id = path.parents[1].name
        entries.update(read_entries(path, f"{market_id}."))
    return Catalogue(entries)


def built_in_languages() -> list[str]:
    """The tags of the languages that ship with the tool."""
    return sorted(path.name for path in (folders.TEMPLATES / "wording").iterdir() if path.is_dir())


def language_of(key: str) -> str | None:
    """The language that an entry for the manual is marked with, as in `de.manual.gain`."""
    tag, _, rest = key.partition(".")
    if LANGUAGE_TAG.fullmatch(tag) and rest.startswith(IN_THE_MANUAL):
        return tag
    return None


@dataclass(frozen=True)
class Wording:
    """A lab's `own` entries, which override the built-in ones.

    The key of an entry in a language other than the report's starts with that language's tag.
    """

    own: Mapping[str, str]

    @property
    def own_languages(self) -> list[str]:
        """The other languages for which the lab has entries."""
        tags = [language_of(key) for key in self.own]
        return list(dict.fromkeys(tag for tag in tags if tag is not None))

    def catalogue(self, language: str = ENGLISH) -> Catalogue:
        """The built-in catalogue of a language, with the lab's entries for that language laid over it.

        What a lab rewords for the report never reaches the manual's sentences in another language.
        """
        prefix = ""
        if language != ENGLISH:
            prefix = f"{language}."
        own = {key.removeprefix(prefix): text for key, text in self.own.items() if key.startswith(prefix)}
        if own:
            return Catalogue({**built_in(language).entries, **own})
        return built_in(language)


def in_english(words: Words | None) -> str:
    """Turns words into the built-in English, for the terminal and the JSON, which no lab rewords."""
    if words is None:
        return ""
    return built_in().text(words)
