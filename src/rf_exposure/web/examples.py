"""The example values of a starter, which stay marked in the case until somebody changes or keeps each one.

The case, each transmitter and each mode lists its own under `x_example`, by dotted key and with the example's value.
The marks therefore move with their rows, and a value that is changed in any editor is no longer an example.
Groups that keep some transmitters apart are the exception: a change of name changes them too, so their mark stays
until it is removed.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from rf_exposure.case.document.editing import Typed, edited
from rf_exposure.case.document.nodes import as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems

MARKS = "x_example"
_ROWS = ("transmitters", "modes")
_NO_EXAMPLES = (*_ROWS, MARKS, "name", "rules", "simultaneous")  # these are choices, or only label a row
_SOME_APART = "not all together"


class Example(NamedTuple):
    """An untouched example. `owner` is the dotted path of its row, and `row` says that row in words."""

    owner: str
    row: str
    key: str
    value: str


def _values(typed: Typed, key: str) -> Iterator[tuple[str, str]]:
    """Gives each text inside a value, with its dotted key."""
    if isinstance(typed, dict):
        for inner, value in typed.items():
            yield from _values(value, f"{key}.{inner}")
    elif isinstance(typed, list):
        for index, value in enumerate(typed):
            yield from _values(value, f"{key}.{index}")
    elif typed:
        yield key, typed


def _keeps_some_apart(case: dict[str, Any]) -> bool:
    """Whether the case says anything less than that all its transmitters work together."""
    groups = case.get("simultaneous", "all")
    if not isinstance(groups, list):
        return str(groups).casefold() != "all"
    names = [row.get("name") for path, _, row in _rows(case) if path.count(".") == 1]
    return not any(isinstance(group, list) and all(name in group for name in names) for group in groups)


def _own_values(row: dict[str, Any]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, typed in row.items():
        if key not in _NO_EXAMPLES:
            found.update(_values(typed, key))
    if _keeps_some_apart(row):
        found["simultaneous"] = _SOME_APART
    return found


def _rows(row: Typed, path: tuple[str, ...] = (), names: tuple[str, ...] = ()) -> Iterator[tuple[str, str, Typed]]:
    """Gives the case, its transmitters and their modes, each with its path and its name."""
    if not isinstance(row, dict):
        return
    yield ".".join(path), ", ".join(names), row
    for key in _ROWS:
        below = row.get(key, [])
        if not isinstance(below, list):
            below = [below]
        for index, one in enumerate(below):
            if isinstance(one, dict):
                name = str(one.get("name", index + 1))
                yield from _rows(one, (*path, key, str(index)), (*names, name))


def marked(text: str) -> str:
    """Gives a starter's text with every value marked as an example."""
    case = as_typed(parse(text, "", Problems()))
    for _, _, row in _rows(case):
        if values := _own_values(row):
            row[MARKS] = values
    return edited(text, case)[0]


def untouched(case: Typed) -> list[Example]:
    """Lists the values of a case that are still the examples that they are marked as."""
    found = []
    for path, name, row in _rows(case):
        marks = row.get(MARKS)
        if not isinstance(marks, dict):
            continue
        for key, value in _own_values(row).items():
            if marks.get(key) == value:
                found.append(Example(path, name, key, value))
    return found
