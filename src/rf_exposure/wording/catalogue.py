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
# A lab's standing texts, which take no placeholders. The first and the last have no built-in wording.
STANDING_TEXTS = ("introduction", "decision_rule", "customer_data", "scope", "reproduction", "footer")


@dataclass(frozen=True)
class Catalogue:
    """The entries of one language, by dotted key."""

    entries: Mapping[str, str]

    def __call__(self, key: str, /, **values: Words) -> str:
        """The entry `key`, with a value for each of its placeholders."""
        return self.text(phrase(key, **values))

    def text(self, words: Words) -> str:
        """What is put into a placeholder is never searched for placeholders itself, so users' text stays text."""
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
        """Each stretch of an entry's text with the placeholder that follows it, which is empty after the last."""
        parts = [*PLACEHOLDER.split(self.entries[key]), ""]
        return list(zip(parts[::2], parts[1::2], strict=True))

    def _joined(self, words: Series) -> str:
        texts = [self.text(item) for item in words.items]
        if len(texts) < 2:
            return "".join(texts)
        between = self.entries[f"lists.{words.joint}.between"]
        before_last = self.entries[f"lists.{words.joint}.before_last"]
        return between.join(texts[:-1]) + before_last + texts[-1]


def _flattened(tree: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def read_entries(path: Path, prefix: str = "") -> dict[str, str]:
    """The entries of a built-in file, whose nested keys become dotted ones."""
    tree = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return dict(_flattened(tree, prefix))


@cache
def built_in(language: str = ENGLISH) -> Catalogue:
    """The general entries, and each market's under its id. What a language lacks is said in English.

    The texts of the rule data are not among them, since each is its own English wording.
    """
    entries = {} if language == ENGLISH else dict(built_in().entries)
    for path in sorted(folders.TEMPLATES.glob(f"wording/{language}/*.yaml")):
        entries.update(read_entries(path))
    for path in sorted(folders.MARKETS.glob(f"*/wording/{language}.yaml")):
        market_id = path.parents[1].name
        entries.update(read_entries(path, f"{market_id}."))
    return Catalogue(entries)


@dataclass(frozen=True)
class Wording:
    """A lab's `own` entries over the built-in ones. Those for another language than the report's start with its tag."""

    own: Mapping[str, str]

    def catalogue(self, language: str = ENGLISH) -> Catalogue:
        """What a lab rewords for the report never reaches the manual's sentences in another language."""
        prefix = "" if language == ENGLISH else f"{language}."
        own = {key.removeprefix(prefix): text for key, text in self.own.items() if key.startswith(prefix)}
        return Catalogue({**built_in(language).entries, **own}) if own else built_in(language)


def in_english(words: Words | None) -> str:
    """For the terminal and the JSON, which no lab rewords."""
    return "" if words is None else built_in().text(words)
