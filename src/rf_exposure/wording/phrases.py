"""Something to be said, before it is put into any language."""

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
    """Several things in a row. `joint` names the entries under `lists` that go between them."""

    items: tuple["Words", ...]
    joint: str


class DataText(str):
    """A text of the rule data, such as a table's title. It is the English text, and knows its key in the catalogue."""

    key: str

    def __new__(cls, key: str, text: str) -> Self:
        made = super().__new__(cls, text)
        made.key = key
        return made

    def __getnewargs__(self) -> tuple[str, str]:  # type: ignore[override]
        return self.key, str(self)


# A plain text stands for itself: a name that a user typed, or a number.
Words = str | Phrase | Series


def phrase(key: str, /, **values: Words) -> Phrase:
    """The entry `key`, with a value for each of its placeholders."""
    return Phrase(key, tuple(values.items()))


def series(items: Iterable[Words], joint: str = "and") -> Series:
    """A list that is joined by `and`, `or`, `either`, `comma`, `semicolon` or, for whole sentences, `space`."""
    return Series(tuple(items), joint)
