"""Two people's changes to one case, put together where they cannot be about the same value."""

import re
from typing import Any

from rf_exposure.case.document.editing import edited
from rf_exposure.web.jobs.texts import values_of

_ABSENT = object()


class _Conflict(Exception):
    """Both have changed one value, or one has changed a list in which the other has moved rows."""


def _row_names(rows: Any) -> list[Any] | None:
    """Gives what tells the rows of a list apart, or None if nothing does."""
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        return None
    names = [row.get("name", row.get("band")) for row in rows]
    if len(set(map(repr, names))) < len(names):
        return None
    return names


def _merged(base: Any, mine: Any, theirs: Any) -> Any:
    if mine == base:
        return theirs
    if theirs in (base, mine):
        return mine
    if all(isinstance(one, dict) for one in (base, mine, theirs)):
        together = {}
        for key in theirs | mine:
            value = _merged(base.get(key, _ABSENT), mine.get(key, _ABSENT), theirs.get(key, _ABSENT))
            if value is not _ABSENT:
                together[key] = value
        return together
    names = _row_names(base)
    if names is not None and names == _row_names(mine) == _row_names(theirs):
        return [_merged(*rows) for rows in zip(base, mine, theirs, strict=True)]
    raise _Conflict


def _comments(text: str) -> list[str]:
    return re.findall(r"(?:^|\s)(#.*)", text)


def merged(base: str, mine: str, theirs: str) -> str | None:
    """Gives a case that has both sets of changes to `base`, or None if a person must choose."""
    values = [values_of(text) for text in (base, mine, theirs)]
    if None in values:
        return None
    try:
        together = _merged(*values)
    except _Conflict:
        return None
    if _comments(mine) == _comments(base):
        text, layout_kept = edited(theirs, together)
    elif _comments(theirs) == _comments(base):
        text, layout_kept = edited(mine, together)
    else:
        return None
    if not layout_kept:
        return None
    return text
