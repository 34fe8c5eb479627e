"""References to entries of the catalogue, which are turned into text later, in any language."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self


@dataclass(frozen=True, slots=True)
class Phrase:
    """An entry of the catalogue, with what goes into its placeholders."""

    key: str
    values: tuple[tuple[str, "Words"], ...] = ()


@dataclass(frozen=True, slots=True)
class Series:
    """A list of things to be joined in a sentence. `joint` names the entries under `lists` that go between them."""

    items: tuple["Words", ...]
    joint: str


class DataText(str):
    """An English text of the rule data, such as a table's title, with the key under which a lab can reword it."""

    key: str

    def __new__(cls, key: str, text: str) -> Self:
        made = super().__new__(cls, text)
        made.key = key
        return made

    def __getnewargs__(self) -> tuple[str, str]:  # type: ignore[override]
        return self.key, str(self)


# Anything that the catalogue can turn into text. A plain string is printed as it is, such as a typed name or a number.
Words = str | Phrase | Series


def phrase(key: str, /, **values: Words) -> Phrase:
    """Makes a reference to the entry `key`, with a value for each of its placeholders."""
    return Phrase(key, tuple(values.items()))


def series(items: Iterable[Words], joint: str = "and") -> Series:
    """Makes a list to be joined by `and`, `or`, `either`, `comma`, `semicolon` or, for whole sentences, `space`."""
    return Series(tuple(items), joint)
