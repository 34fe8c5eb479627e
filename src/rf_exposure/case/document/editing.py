"""Edits a case's text to hold other values, keeping its comments and layout wherever nothing changed."""

from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any, NamedTuple

import yaml

from rf_exposure.case.document.nodes import as_typed, key_of
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.findings import InputError

_ONE_LINE = 2**30
Typed = Any  # texts, lists and dicts, as `as_typed` gives them


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """A YAML dumper that keeps a text with line breaks on one line, so that it can stand at any depth."""


_Dumper.add_representer(
    str, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", text, '"' if "\n" in text else "")
)


class _Change(NamedTuple):
    start: int
    end: int
    text: str


def _dumped(value: Typed, in_brackets: bool | None) -> str:
    """Writes a value as YAML.

    If `in_brackets` is None, only a list or mapping that holds no other is set in brackets.
    """
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": _ONE_LINE}
    return str(yaml.dump(value, Dumper=_Dumper, default_flow_style=in_brackets, **options)).rstrip("\n")


def _inline(value: Typed) -> str:
    return _dumped([value], in_brackets=True)[1:-1]


def _is_flat(value: Typed) -> bool:
    """Whether a value has no list or mapping inside it."""
    if isinstance(value, dict):
        value = list(value.values())
    return not isinstance(value, list) or not any(isinstance(part, dict | list) for part in value)


def _block(value: Typed, column: int) -> str:
    """Writes a value as YAML, indented to be inserted where the text already stands at `column`."""
    text = _inline(value) if _is_flat(value) else _dumped(value, in_brackets=None)
    return text.replace("\n", "\n" + " " * column)


def _entry(key: str, value: Typed, column: int) -> str:
    if _is_flat(value):
        return f"{_inline(key)}: {_inline(value)}"
    return f"{_inline(key)}:\n{' ' * (column + 2)}{_block(value, column + 2)}"


class _Editor:
    """Works out the edits to a YAML text that turn its nodes from `old` values into `new` ones."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.line_starts = [0]
        for line in text.split("\n"):
            self.line_starts.append(self.line_starts[-1] + len(line) + 1)

    def start(self, node: Any) -> int:
        """The position in the text at which a node starts."""
        return int(self.line_starts[node.start_mark.line] + node.start_mark.column)

    def end(self, node: Any) -> int:
        """The position at which a node's last value ends. YAML puts a block's end after the comments that follow."""
        if isinstance(node, yaml.MappingNode) and not node.flow_style:
            return self.end(node.value[-1][1])
        if isinstance(node, yaml.SequenceNode) and not node.flow_style:
            return self.end(node.value[-1])
        end = self.line_starts[node.end_mark.line] + node.end_mark.column
        return len(self.text[:end].rstrip())

    def end_of_line(self, node: Any) -> int:
        """The position of the end of a node's last line."""
        end = self.text.find("\n", self.end(node))
        return len(self.text) if end < 0 else end

    def without_lines(self, first: Any, last: Any) -> _Change:
        """The edit that deletes the lines from one node to another."""
        return _Change(self.line_starts[first.start_mark.line], self.end_of_line(last) + 1, "")

    def changes(self, node: Any, old: Typed, new: Typed) -> list[_Change] | None:
        """The edits that turn a node from `old` into `new`, or None if it must be written anew."""
        if old == new:
            return []
        stays_flat = isinstance(node, yaml.CollectionNode) and (_is_flat(new) or not _is_flat(old) or "file" in old)
        if stays_flat and node.flow_style and (own := self.in_brackets(node, old, new)):
            return own
        if isinstance(node, yaml.ScalarNode) or node.flow_style:
            keeps_its_shape = _is_flat(new) or not _is_flat(old)
            if old == "" or not keeps_its_shape:
                return None
            return [_Change(self.start(node), self.end(node), _inline(new))]
        if isinstance(old, dict) and isinstance(new, dict):
            return self.of_mapping(node, old, new)
        if isinstance(old, list) and isinstance(new, list) and new:
            return list(self.of_list(node, old, new))
        return None

    def in_brackets(self, node: Any, old: Typed, new: Typed) -> list[_Change] | None:
        """The edits to a list or mapping in brackets, or None if it must be written anew.

        Values are changed in place and new ones added at the end, so the keys that stay are spelled as they were.
        """
        if isinstance(old, dict) and isinstance(new, dict) and old.keys() <= new.keys():
            keys: list[Any] = [key_of(key_node.value) for key_node, _ in node.value]
            nodes = [value_node for _, value_node in node.value]
            added = [f"{_inline(key)}: {_inline(value)}" for key, value in new.items() if key not in old]
        elif isinstance(old, list) and isinstance(new, list) and len(old) <= len(new):
            keys, nodes = list(range(len(old))), node.value
            added = [_inline(value) for value in new[len(old) :]]
        else:
            return None
        if not nodes or len(keys) != len(old) or "<<" in keys or any(old[key] == "" for key in keys):
            return None
        found = []
        for key, own in zip(keys, nodes, strict=True):
            if old[key] != new[key]:
                is_nested = isinstance(own, yaml.CollectionNode)
                inside = self.in_brackets(own, old[key], new[key]) if is_nested else None
                found += inside or [_Change(self.start(own), self.end(own), _inline(new[key]))]
        after = self.end(nodes[-1])
        return [*found, _Change(after, after, "".join(f", {text}" for text in added))]

    def of_mapping(self, node: Any, old: dict[str, Typed], new: dict[str, Typed]) -> list[_Change] | None:
        """The edits to a mapping that is written as a block, or None if it must be written anew."""
        keys = [key_of(key_node.value) for key_node, _ in node.value]
        first = node.value[0][0]
        shares_its_line = bool(self.text[self.line_starts[first.start_mark.line] : self.start(first)].strip())
        if set(keys) != old.keys() or not new or (shares_its_line and keys[0] not in new):
            return None
        column = first.start_mark.column
        found = []
        for key, (key_node, value_node) in zip(keys, node.value, strict=True):
            if key not in new:
                found.append(self.without_lines(key_node, value_node))
                continue
            own = self.changes(value_node, old[key], new[key])
            if own is None:
                own = [_Change(self.start(key_node), self.end(value_node), _entry(key, new[key], column))]
            found += own
        after = self.end_of_line(node) + 1
        for key in new:
            if key not in old:
                found.append(_Change(after, after, f"{' ' * column}{_entry(key, new[key], column)}\n"))
        return found

    def of_list(self, node: Any, old: list[Typed], new: list[Typed]) -> Iterator[_Change]:
        """The edits to a list that is written as a block."""
        column = node.start_mark.column
        matcher = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False)
        for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
            paired = min(old_to - old_from, new_to - new_from)
            for step in range(paired):
                item, value = node.value[old_from + step], new[new_from + step]
                own = self.changes(item, old[old_from + step], value)
                if own is None:
                    own = [_Change(self.start(item), self.end(item), _block(value, item.start_mark.column))]
                yield from own
            for item in node.value[old_from + paired : old_to]:
                yield self.without_lines(item, item)
            at = self.end_of_line(node.value[old_to - 1]) + 1 if old_to else self.line_starts[node.start_mark.line]
            for value in new[new_from + paired : new_to]:
                yield _Change(at, at, f"{' ' * column}- {_block(value, column + 2)}\n")


def _patched(text: str, old: Typed, new: Typed) -> str:
    root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    changes = _Editor(text).changes(root, old, new)
    if changes is None:
        return ""
    parts = []
    position = 0
    for change in sorted(changes, key=lambda change: (change.start, change.end)):
        parts += [text[position : change.start], change.text]
        position = change.end
    return "".join(parts) + text[position:]


def _typed(text: str) -> Typed:
    problems = Problems()
    typed = as_typed(parse(text, "", problems))
    problems.raise_if_any()
    return typed


def edited(text: str, new: dict[str, Typed]) -> tuple[str, bool]:
    """Edits a case's text so that it holds exactly `new`.

    Returns the text, and whether its layout and comments were kept. With aliases they may not be.
    """
    text = text if text.endswith("\n") else f"{text}\n"
    with suppress(InputError, yaml.YAMLError, IndexError):
        patched = _patched(text, _typed(text), new)
        if _typed(patched) == new:
            return patched, True
    return "".join(f"{_entry(key, value, 0)}\n" for key, value in new.items()), False
