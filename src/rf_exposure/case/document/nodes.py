"""YAML as a tree of texts with their places. Nothing is typed here, so `010`, `1.10` and `NO` stay as written."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import yaml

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


@dataclass(slots=True)
class Scalar:
    text: str
    place: Place
    size: int = 1  # how many nodes it stands for, with aliases expanded
    refused: bool = False  # it stands in for a cell or table whose error is already recorded


@dataclass(slots=True)
class Items:
    items: list["Node"]
    place: Place
    size: int = 1
    refused: bool = False


@dataclass(slots=True)
class Pairs:
    """A mapping, by `key_of` each key."""

    place: Place
    pairs: dict[str, tuple[Scalar, "Node"]] = field(default_factory=dict)
    size: int = 1

    def get(self, key: str) -> "Node | None":
        return self.pairs[key][1] if key in self.pairs else None

    def put(self, key: str, node: "Node") -> None:
        self.pairs[key] = Scalar(key, node.place), node

    def without(self, *keys: str) -> "Pairs":
        return Pairs(self.place, {key: pair for key, pair in self.pairs.items() if key not in keys})


Node = Scalar | Items | Pairs


@lru_cache(maxsize=1024)
def key_of(text: str) -> str:
    """`Tune-up`, `tune up` and `TUNE_UP` are one key."""
    return re.sub(r"[\s_‐‑–-]+", "_", unicodedata.normalize("NFKC", text).strip().casefold())


def items_of(node: Node | None) -> list[Node]:
    """One item may stand without brackets."""
    return node.items if isinstance(node, Items) else [] if node is None else [node]


def as_typed(node: Node, without: tuple[str, ...] = ()) -> Any:
    """Plain lists, dicts and texts."""
    if isinstance(node, Pairs):
        return {key: as_typed(value, without) for key, (_, value) in node.pairs.items() if key not in without}
    return node.text if isinstance(node, Scalar) else [as_typed(item, without) for item in node.items]


def _tidy(line: str) -> str:
    """Word puts no-break spaces in the indentation and after a colon, where YAML needs plain ones."""
    return re.sub(rf"^[\s-]+|(?<=[:,])[{_SPACES}]", lambda found: re.sub(f"[{_SPACES}]", " ", found[0]), line)


def _too_deep(place: Place) -> InputError:
    return refusal("too-large", f"The nesting is deeper than {MAX_DEPTH} levels.", place, "Flatten it.")


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.file, self.problems, self.lines = file, problems, text.split("\n")
        if any(space in text for space in _SPACES):
            text = "\n".join(map(_tidy, self.lines))
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.ahead: list[Any] = []
        self.anchors: dict[str, Node] = {}
        self.places: dict[int, Place] = {}
        self.count = self.written = 0

    def place(self, index: int) -> Place:
        index = min(index, len(self.lines) - 1)
        if index not in self.places:
            self.places[index] = Place(self.file, index + 1, self.lines[index][:400].strip()[:200])
        return self.places[index]

    def next(self) -> Any:
        return self.ahead.pop() if self.ahead else next(self.events)

    def node(self, event: Any, depth: int) -> Node:
        place, before = self.place(event.start_mark.line), self.count
        if depth > MAX_DEPTH:
            raise _too_deep(place)
        node: Node
        self.count += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                cure = f"Define &{event.anchor} above it, or put the text in quotes."
                raise refusal("yaml", f"*{event.anchor} refers to no anchor.", place, cure)
            node = self.anchors[event.anchor or ""]
            self.count += node.size
        else:
            if (event.tag and not event.tag.startswith("tag:yaml.org,2002:")) or "python" in (event.tag or ""):
                raise refusal("yaml", "YAML reads a text that starts with ! as a tag.", place, "Put it in quotes.")
            if isinstance(event, yaml.ScalarEvent):
                node = Scalar("" if not event.style and event.value in ("~", "null") else event.value, place)
            elif isinstance(event, yaml.SequenceStartEvent):
                node = self.items(place, depth)
            else:
                node = self.pairs(place, depth, event.flow_style)
            node.size = self.count - before
            if event.anchor:
                self.anchors[event.anchor] = node
        self.written += 1
        if self.written > MAX_NODES or self.count > MAX_EXPANDED_NODES:
            problem = (
                f"The file holds more than {MAX_NODES:,} keys and values, or {MAX_EXPANDED_NODES:,} with its "
                "aliases expanded."
            )
            raise refusal("too-large", problem, place, "Split the case, or put its modes in a table.")
        return node

    def items(self, place: Place, depth: int) -> Items:
        items = []
        while not isinstance(event := self.next(), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
            if len(items) > MAX_MODES:
                raise too_many_modes(place)
        return Items(items, place)

    def rejoined(self, event: Any) -> Any:
        """In braces, YAML splits `{gain: 2,5 dBi}` at the decimal comma."""
        while isinstance(event, yaml.ScalarEvent) and not event.style and event.value[-1:].isdigit():
            after = self.next()
            touching = after.start_mark.index == getattr(event.end_mark, "index", 0) + 1
            if not (touching and isinstance(after, yaml.ScalarEvent) and not after.style and after.value[:1].isdigit()):
                self.ahead.append(after)
                break
            value = self.next()
            if not isinstance(value, yaml.ScalarEvent) or value.value:
                self.ahead += [value, after]
                break
            event.value, event.end_mark = f"{event.value},{after.value}", after.end_mark
        return event

    def pairs(self, place: Place, depth: int, flow: bool) -> Pairs:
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
            value = self.node(self.rejoined(self.next()) if flow else self.next(), depth + 1)
            if not isinstance(key, Scalar):
                raise refusal("yaml", "A key must be plain text.", key.place, "Put a text that holds braces in quotes.")
            if key.text == "<<":
                for source in items_of(value):
                    if not isinstance(source, Pairs):
                        raise refusal("yaml", "<< merges mappings only.", key.place, "Write <<: *anchor.")
                    merged.pairs = source.pairs | merged.pairs
            elif (name := key_of(key.text)) in own.pairs:
                problem = f"The key {quoted(key.text)} is already given on line {own.pairs[name][0].place.line}."
                self.problems.error("duplicate", problem, key.place, "Keep one of them.")
            else:
                own.pairs[name] = key, value
        own.pairs = merged.pairs | own.pairs if merged.pairs else own.pairs
        return own

    def document(self) -> Node:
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
        mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
        place, problem = (
            self.place(mark.line if mark else 0),
            f"This is not valid YAML: {getattr(error, 'problem', error)}",
        )
        if opened and mark and opened.line != mark.line:
            problem += f", {getattr(error, 'context', '')} that starts on line {opened.line + 1}"
        if "depth" in problem or "nesting" in problem:  # the parser looks ahead, and has a limit of its own
            return _too_deep(place)
        cure = "Check the indentation and the brackets, and put a text that holds : # [ ] { } or , in quotes."
        if "\t" in self.lines[(place.line or 1) - 1]:
            cure = "Indent with spaces, not tabs."
        return refusal("yaml", problem + ".", place, cure)


def parse(text: str, file: str, problems: Problems) -> Node:
    builder = _Builder(text, file, problems)
    try:
        return builder.document()
    except yaml.YAMLError as error:
        raise builder.syntax_error(error) from None
