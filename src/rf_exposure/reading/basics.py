"""Small tools for texts and lists that all of the reading uses."""

import re
from collections.abc import Callable, Iterable
from itertools import chain
from typing import TypeVar

_Thing = TypeVar("_Thing")
_Key = TypeVar("_Key")


def any_case(pattern: str) -> re.Pattern[str]:
    """A regular expression that matches capitals and small letters alike."""
    return re.compile(pattern, re.IGNORECASE)


def unique(things: Iterable[_Thing]) -> list[_Thing]:
    """The things in their order, without repeats."""
    return list(dict.fromkeys(things))


def flattened(groups: Iterable[Iterable[_Thing]]) -> list[_Thing]:
    """The things of all the groups, as one list."""
    return list(chain.from_iterable(groups))


def grouped(things: Iterable[_Thing], key: Callable[[_Thing], _Key]) -> dict[_Key, list[_Thing]]:
    """Sorts things into groups that have the same key, keeping their order."""
    groups: dict[_Key, list[_Thing]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups


def shortened(text: str, longest: int) -> str:
    """Cuts a text to at most `longest` characters, and marks the cut."""
    if len(text) <= longest:
        return text
    return f"{text[: longest - 1]}…"
