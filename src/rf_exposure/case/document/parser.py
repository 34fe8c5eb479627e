"""Parses YAML text into nodes, within the limits on its size."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar, items_of, key_of
from rf_exposure.case.document.problems import (
    MAX_DEPTH,
    MAX_EXPANDED_NODES,
    MAX_KEYS,
    MAX_MODES,
    MAX_NODES,
    Problems,
    quoted,
    too_many_modes,
)
from rf_exposure.findings import InputError, Place, refusal

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SPACES = "\u00a0\u2007\u202f\u2009"


def _tidy(line: str) -> str:
    """Replaces the no-break spaces that Word puts in indentation and after a colon, where YAML needs plain ones."""
    return re.sub(rf"^[\s-]+|(?<=[:,])[{_SPACES}]", lambda found: re.sub(f"[{_SPACES}]", " ", found[0]), line)


def _too_deep(place: Place) -> InputError:
    return refusal("too-large", f"The nesting is deeper than {MAX_DEPTH} levels.", place, "Flatten it.")


def _refuse_tag(tag: str | None, place: Place) -> None:
    """Refuses a tag, other than YAML's own, such as `!!str`. Those do no harm, as every value stays text."""
    if tag and (not tag.startswith("tag:yaml.org,2002:") or "python" in tag):
        raise refusal("yaml", "YAML reads a text that starts with ! as a tag.", place, "Put it in quotes.")


def _is_unquoted(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _merged(value: Node, place: Place, earlier: Pairs) -> Pairs:
    """Adds what a `<<` brings in to what `earlier` ones did. Of two mappings with the same key, the earlier wins."""
    pairs = earlier.pairs
    for source in items_of(value):
        if not isinstance(source, Pairs):
            raise refusal("yaml", "<< merges mappings only.", place, "Write <<: *anchor.")
        pairs = source.pairs | pairs
    return Pairs(earlier.place, pairs)


class _Builder:
    """Builds nodes from the parser's events, so that a file that is too large is refused before it is all built."""

    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.file = file
        self.problems = problems
        self.lines = text.split("\n")
        if any(space in text for space in _SPACES):
            text = "\n".join(map(_tidy, self.lines))
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.ahead: list[Any] = []  # events that were looked at and put back
        self.anchors: dict[str, Node] = {}
        self.places: dict[int, Place] = {}
        self.written = 0
        self.expanded = 0  # nodes so far, with each alias counted as all that it stands for

    def place(self, index: int) -> Place:
        """The place of a line, counted from 0."""
        index = min(index, len(self.lines) - 1)
        if index not in self.places:
            self.places[index] = Place(self.file, index + 1, self.lines[index][:400].strip()[:200])
        return self.places[index]

    def next(self) -> Any:
        """Takes the next event, starting with any that were put back."""
        if self.ahead:
            return self.ahead.pop()
        return next(self.events)

    def aliased(self, anchor: Any, place: Place) -> Node:
        """The node that an alias refers to."""
        if anchor not in self.anchors:
            cure = f"Define &{anchor} above it, or put the text in quotes."
            raise refusal("yaml", f"*{anchor} refers to no anchor.", place, cure)
        return self.anchors[anchor]

    def spelled_out(self, event: Any, place: Place, depth: int) -> Node:
        """Builds a node that is written out, and is no alias."""
        _refuse_tag(event.tag, place)
        if isinstance(event, yaml.SequenceStartEvent):
            return self.items(place, depth)
        if isinstance(event, yaml.MappingStartEvent):
            return self.pairs(place, depth, bool(event.flow_style))
        if event.value in ("~", "null") and _is_unquoted(event):
            return Scalar("", place)
        return Scalar(event.value, place)

    def node(self, event: Any, depth: int) -> Node:
        """Builds the node that starts with an event, and checks the limits on depth and size."""
        place = self.place(event.start_mark.line)
        if depth > MAX_DEPTH:
            raise _too_deep(place)
        before = self.expanded
        self.expanded += 1
        if isinstance(event, yaml.AliasEvent):
            node = self.aliased(event.anchor, place)
            self.expanded += node.size
        else:
            node = self.spelled_out(event, place, depth)
            node.size = self.expanded - before
            if event.anchor:
                self.anchors[event.anchor] = node
        self.written += 1
        if self.written > MAX_NODES or self.expanded > MAX_EXPANDED_NODES:
            problem = (
                f"The file holds more than {MAX_NODES:,} keys and values, or {MAX_EXPANDED_NODES:,} with its "
                "aliases expanded."
            )
            raise refusal("too-large", problem, place, "Split the case, or put its modes in a table.")
        return node

    def items(self, place: Place, depth: int) -> Items:
        """Builds a list, up to its end."""
        items = []
        while not isinstance(event := self.next(), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
            if len(items) > MAX_MODES:
                raise too_many_modes(place)
        return Items(items, place)

    def rejoined(self, event: Any) -> Any:
        """Puts a number back together that YAML split at its decimal comma, as it does in `{gain: 2,5 dBi}`."""
        while _is_unquoted(event) and event.value[-1:].isdigit():
            after = self.next()
            touching = after.start_mark.index == event.end_mark.index + 1
            if not (touching and _is_unquoted(after) and after.value[:1].isdigit()):
                self.ahead.append(after)
                break
            value = self.next()
            if not isinstance(value, yaml.ScalarEvent) or value.value:
                self.ahead += [value, after]
                break
            event.value, event.end_mark = f"{event.value},{after.value}", after.end_mark
        return event

    def pairs(self, place: Place, depth: int, in_braces: bool) -> Pairs:
        """Builds a mapping, up to its end. A repeated key is recorded as an error."""
        own, merged = Pairs(place), Pairs(place)
        while not isinstance(event := self.next(), yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            if len(own.pairs) > MAX_KEYS:
                raise refusal(
                    "too-large",
                    f"There are more than {MAX_KEYS:,} keys at one level.",
                    key.place,
                    "Check the indentation.",
                )
            value_event = self.next()
            if in_braces:
                value_event = self.rejoined(value_event)
            value = self.node(value_event, depth + 1)
            if not isinstance(key, Scalar):
                raise refusal("yaml", "A key must be plain text.", key.place, "Put a text that holds braces in quotes.")
            name = key_of(key.text)
            if key.text == "<<":
                merged = _merged(value, key.place, merged)
            elif name in own.pairs:
                problem = f"The key {quoted(key.text)} is already given on line {own.key_node(name).place.line}."
                self.problems.error("duplicate", problem, key.place, "Keep one of them.")
            else:
                own.pairs[name] = key, value
        if merged.pairs:
            own.pairs = merged.pairs | own.pairs
        return own

    def document(self) -> Node:
        """Builds the file's only document. Raises InputError if there is none, or more than one."""
        roots = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                roots.append(self.node(self.next(), 0))
        roots = [root for root in roots if not isinstance(root, Scalar) or root.text]
        if len(roots) > 1:
            raise refusal("yaml", "The file holds a second document.", roots[1].place, "Keep one case in each file.")
        if not roots:
            raise refusal(
                "yaml", "The file is empty.", Place(self.file, 1), "rf-exposure new writes a case to start from."
            )
        return roots[0]

    def syntax_error(self, error: yaml.YAMLError) -> InputError:
        """Turns the parser's error into an InputError, with its place and a cure."""
        index = 0
        problem = f"This is not valid YAML: {error}"
        if isinstance(error, yaml.MarkedYAMLError):
            problem = f"This is not valid YAML: {error.problem}"
            if error.problem_mark:
                index = error.problem_mark.line
                if error.context_mark and error.context_mark.line != index:
                    problem += f", {error.context} that starts on line {error.context_mark.line + 1}"
        index = min(index, len(self.lines) - 1)
        place = self.place(index)
        if "depth" in problem or "nesting" in problem:  # the parser looks ahead, and has a limit of its own
            return _too_deep(place)
        cure = "Check the indentation and the brackets, and put a text that holds : # [ ] { } or , in quotes."
        if "\t" in self.lines[index]:
            cure = "Indent with spaces, not tabs."
        return refusal("yaml", problem + ".", place, cure)


def parse(text: str, file: str, problems: Problems) -> Node:
    """Parses YAML text into nodes.

    A repeated key is recorded in `problems`, and an error that leaves no tree raises InputError.
    """
    builder = _Builder(text, file, problems)
    try:
        return builder.document()
    except yaml.YAMLError as error:
        raise builder.syntax_error(error) from None
