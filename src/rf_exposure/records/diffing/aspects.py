"""Comparing two objects of the model by value, field by field.

A `Checklist` gives words to the fields that it knows, and a reason for each that it leaves out. Any other field is
compared all the same, under its own name, so that one which is added to the model cannot be missed.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from rf_exposure.findings import Place
from rf_exposure.records.diffing.changes import Change

Owner = TypeVar("Owner")
_DIGITS = 10  # far more than anyone types, and fewer than a change of unit disturbs
_UNSEEN = " (differs in a detail that is not shown here)"


def comparable(value: Any, name: str = "") -> Hashable:
    """Gives a value in a form that is equal for equal values, however and wherever they were typed.

    `name` is that of its field, which tells whether it is in decibels.
    """
    if isinstance(value, float):
        if "_db" in name:  # it can be zero but for rounding, where significant digits do not help
            value = round(value, _DIGITS)
        return float(f"{value:.{_DIGITS}g}")
    if value is None or isinstance(value, Place):
        return None
    if isinstance(value, str | int | bytes):
        return value
    if isinstance(value, tuple | list):
        return tuple(comparable(item, name) for item in value)
    if isinstance(value, set | frozenset):
        return frozenset(comparable(item, name) for item in value)
    if isinstance(value, Mapping):
        return frozenset((key, comparable(item, name)) for key, item in value.items())
    if is_dataclass(value):
        return tuple(comparable(getattr(value, one.name), one.name) for one in fields(value))
    return repr(value)


def field_of(owner: object, path: str) -> Any:
    """Follows a path such as `measured.sar_w_kg`. Inside a record that is absent, every field is None."""
    value = owner
    for name in path.split("."):
        if value is None:
            return None
        value = getattr(value, name)
    return value


class Statement(NamedTuple):
    """What one side says of one thing: the `value` that is compared, and its `text` for a reader."""

    value: Hashable
    text: str


def _change(field: str, label: str, old: Statement | None, new: Statement | None) -> Change:
    """Makes the change between two statements. If their texts are the same, it says that a hidden detail differs."""
    if old is None or new is None:
        return Change(field, label, old and old.text, new and new.text)
    if old.text == new.text:
        return Change(field, label, old.text, new.text + _UNSEEN)
    return Change(field, label, old.text, new.text)


@dataclass(frozen=True)
class Aspect(Generic[Owner]):
    """One thing that a reader knows by one `label`, and the fields that hold it.

    Those fields are what is compared, unless `meaning` gives something in their place, such as a list with no order.
    """

    label: str
    paths: tuple[str, ...]
    text: Callable[[Owner], str]
    meaning: Callable[[Owner], object] | None = None

    def value(self, owner: Owner) -> Hashable:
        """Gives the value that is compared, in the form that `comparable` makes."""
        if self.meaning is not None:
            return comparable(self.meaning(owner))
        return tuple(comparable(field_of(owner, path), path) for path in self.paths)

    def changes(self, old: Owner, new: Owner) -> list[Change]:
        """Gives this aspect's change between two objects, as a list that is empty if there is none."""
        before, after = self.value(old), self.value(new)
        if before == after:
            return []
        return [_change(self.paths[0], self.label, Statement(before, self.text(old)), Statement(after, self.text(new)))]


@dataclass(frozen=True)
class Listing(Generic[Owner]):
    """Things that come and go one by one, such as judgements. `entries` gives each under a key that identifies it."""

    label: str
    paths: tuple[str, ...]
    entries: Callable[[Owner], Mapping[Any, Statement]]

    def changes(self, old: Owner, new: Owner) -> list[Change]:
        """Gives a change for each entry that was altered, removed or added."""
        old_entries, new_entries = self.entries(old), self.entries(new)
        found = []
        for key in {**old_entries, **new_entries}:
            before, after = old_entries.get(key), new_entries.get(key)
            if before is None or after is None or before.value != after.value:
                found.append(_change(self.paths[0], self.label, before, after))
        return found


def single(label: str, path: str, text: Callable[[Any], str] = str, absent: str = "Not stated") -> Aspect[Any]:
    """Makes the aspect of one field. `text` words its value, and `absent` stands for one that is left out."""

    def text_of(owner: object) -> str:
        value = field_of(owner, path)
        if value is None or value in ("", ()):
            return absent
        return text(value)

    return Aspect(label, (path,), text_of)


def as_entries(texts: Iterable[str]) -> dict[str, Statement]:
    """Makes the entries of a listing whose texts say all that there is to compare."""
    return {text: Statement(text, text) for text in texts}


@dataclass(frozen=True)
class Checklist(Generic[Owner]):
    """What is compared of one kind of object. `left_out` gives the reason for each field that is not."""

    aspects: Sequence[Aspect[Owner] | Listing[Owner]]
    left_out: Mapping[str, str]

    @cached_property
    def known(self) -> set[str]:
        """The paths of the fields that have words or a reason."""
        paths = set(self.left_out)
        for aspect in self.aspects:
            paths.update(aspect.paths)
        return paths

    def unknown_fields(self, owner: Any, prefix: str = "") -> dict[str, Any]:
        """Gives the value of each field that the checklist does not know, by its path."""
        found = {}
        for one in fields(owner):
            path, value = prefix + one.name, getattr(owner, one.name)
            if path in self.known:
                continue
            if not any(known.startswith(f"{path}.") for known in self.known):
                found[path] = value
            elif value is not None:
                found.update(self.unknown_fields(value, f"{path}."))
        return found

    def changes(self, old: Owner, new: Owner) -> list[Change]:
        """Gives every change, in the order of the checklist, and then those of the fields that it does not know."""
        found = []
        for aspect in self.aspects:
            found += aspect.changes(old, new)
        old_fields, new_fields = self.unknown_fields(old), self.unknown_fields(new)
        for path in {**old_fields, **new_fields}:
            before, after = old_fields.get(path), new_fields.get(path)
            if comparable(before, path) != comparable(after, path):
                label = path.replace("_", " ").replace(".", ", ").capitalize()
                found.append(Change(path, label, str(before), str(after)))
        return found
