"""Shapes of input. Each reads a node with located errors, and states itself as JSON Schema."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from rf_exposure.case.document.files import control_character
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar, items_of, key_of
from rf_exposure.case.document.problems import GAP, MAX_TEXT, Problems, Unreadable, closest, quoted, suggestion
from rf_exposure.findings import Place


class Shape(Protocol):
    """What may stand under one key."""

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Reads a node into its value, or records an error and returns None. `name` is its key, for messages."""

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of the shape."""


def located(node: Node, name: str) -> Place:
    """The node's place, with the name of the field that it gives."""
    place = node.place
    return Place(place.file, place.line, place.text, name, place.cell)


class Fields(dict[str, Any]):
    """A record's values. `places` holds every key that was given, even one whose value was refused."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}
        self.sound = True  # no key was refused, unknown or missing


@dataclass(frozen=True)
class Value:
    """The shape of a single text, which `parse` reads, or refuses by raising Unreadable.

    `json` is its schema, or a function that gives it if that needs the rule data.
    """

    parse: Callable[[str], Any]
    description: str
    json: Mapping[str, Any] | Callable[[], Mapping[str, Any]] = field(default_factory=lambda: {"type": "string"})

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Parses a single value, or records an error and returns None."""
        if not isinstance(node, Scalar):
            cure = "Give one value. Put a text that holds a colon, braces or brackets in quotes."
            problems.error("wrong-shape", f"{name} takes a single value.", located(node, name), cure)
            return None
        if node.refused:
            return None
        typed = node.text.strip()
        if not typed:
            cure = "Give one, or remove the key."
            if re.search(r": +#\S", node.place.text):
                cure = "Put it in quotes: # starts a comment."
            problems.error("missing", f"{name} has no value.", located(node, name), cure)
            return None
        try:
            return self.parse(typed)
        except Unreadable as error:
            problem = error.problem
            if typed == GAP:
                problem = f"This is marked {GAP}: the draft could not settle its {name}."
            problems.error(error.code, problem, located(node, name), error.cure)
            return None

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of the value, with its description."""
        schema: dict[str, Any] = {"description": self.description}
        if callable(self.json):
            schema.update(self.json())
        else:
            schema.update(self.json)
        return schema


def _text(typed: str) -> str:
    if found := control_character(typed):
        raise Unreadable(f"The text holds the control character U+{ord(found[0]):04X}.", "Remove it.")
    if len(typed) > MAX_TEXT:
        raise Unreadable(f"The text is longer than {MAX_TEXT:,} characters.", "Shorten it.", "too-large")
    return unicodedata.normalize("NFC", typed)


def prose(description: str) -> Value:
    """The shape of a text that keeps its line breaks."""
    return Value(_text, description, {"type": ["string", "number", "boolean"]})


def text(description: str) -> Value:
    """The shape of a text on one line."""
    return replace(prose(description), parse=lambda typed: " ".join(_text(typed).split()))


def keyword(description: str, choices: Sequence[str], also: Mapping[str, str] | None = None) -> Value:
    """The shape of a word out of some choices. `also` gives other names for them."""
    return looked_up(description, lambda: choices, lambda: also or {})


def looked_up(
    description: str, choices: Callable[[], Sequence[str]], also: Callable[[], Mapping[str, str]] = dict
) -> Value:
    """The shape of a keyword whose choices come from the rule data, which is read only when it is needed."""

    def parse(typed: str) -> str:
        """Finds the choice that a typed word stands for, or raises Unreadable."""
        known = {key_of(name): name for name in choices()}
        for name, meant in also().items():
            known[key_of(name)] = meant
        if key_of(typed) not in known:
            raise Unreadable(f"{quoted(typed)} is not known here.", suggestion(typed, choices()), "unknown-name")
        return known[key_of(typed)]

    def schema() -> dict[str, Any]:
        """The JSON Schema that lists the choices."""
        return {"enum": [_as_an_editor_sees(name) for name in choices()]}

    return Value(parse, description, schema)


def _as_an_editor_sees(word: str) -> str | int:
    if word.isdigit():
        return int(word)
    return word


def flag(description: str) -> Value:
    """The shape of true or false, which may also be written as yes, no, on or off."""
    word = keyword(description, ("true", "false"), {"yes": "true", "no": "false", "on": "true", "off": "false"})
    return Value(lambda typed: word.parse(typed) == "true", description, {"type": "boolean"})


@dataclass(frozen=True)
class ListOf:
    """The shape of a list. A single item may stand without brackets."""

    item: Shape
    description: str = ""
    may_be_empty: bool = False

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Reads the items into a tuple, or returns None if any of them is refused."""
        nodes = items_of(node)
        already_refused = isinstance(node, Items) and node.refused
        if not nodes and not self.may_be_empty and not already_refused:
            problems.error("missing", f"{name} is empty.", located(node, name), "List at least one, or remove the key.")
            return None
        values = tuple(self.item.read(item, name, problems) for item in nodes)
        if any(value is None for value in values):
            return None
        return values

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of a list, or of one item by itself."""
        item = self.item.schema()
        listed = {"type": "array", "items": item, "minItems": 1}
        if self.may_be_empty:
            listed["minItems"] = 0
        return {"description": self.description or item.get("description", ""), "anyOf": [listed, item]}


@dataclass(frozen=True)
class Joined(Value):
    """The shape of one text, or of a list of texts that is read as one, with `joint` between them.

    With `long_form`, an item may also be a mapping, which that shape turns into a text.
    """

    joint: str = "; "
    long_form: Shape | None = None

    def _text_of(self, item: Node, name: str, problems: Problems) -> str | None:
        if isinstance(item, Pairs) and self.long_form is not None:
            text: str | None = self.long_form.read(item, name, problems)
            return text
        as_typed: str | None = Value(str, self.description).read(item, name, problems)
        return as_typed

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Joins the items, if there are several, and parses them as one text."""
        if isinstance(node, Scalar) or not items_of(node):
            return super().read(node, name, problems)
        texts = [self._text_of(item, name, problems) for item in items_of(node)]
        if None in texts:
            return None
        return super().read(Scalar(self.joint.join(map(str, texts)), node.place), name, problems)


@dataclass(frozen=True)
class Record:
    """The shape of a mapping with known keys, each of which has a shape of its own.

    `make` turns the fields into a value of the model, if none has an error. Without it they are returned as they are.

    `hints` leads from a key that people write to the right one. With `takes_anchors`, keys that start with `x-` are
    passed over, as a place for YAML's anchors.
    """

    description: str
    fields: Mapping[str, Shape]
    required: tuple[str, ...] = ()
    make: Callable[[Fields], Any] | None = None
    hints: Mapping[str, str] = field(default_factory=dict)
    takes_anchors: bool = False

    def _unknown(self, key: Scalar, value: Node, name: str, problems: Problems) -> None:
        typed = key_of(key.text)
        has_no_value = isinstance(value, Scalar) and not value.text
        if typed in self.hints:
            cure = f"Did you mean {self.hints[typed]}?"
        elif has_no_value and closest(typed, self.fields) is None:
            cure = "Put a space after each colon, and a text that holds a comma in quotes."
        else:
            cure = suggestion(typed, self.fields)
        problems.error("unknown-key", f"{quoted(key.text)} is not a key of {name}.", located(key, key.text[:60]), cure)

    def _read_fields(self, node: Pairs, name: str, problems: Problems) -> Fields:
        fields = Fields(node.place)
        for key, (key_node, value_node) in node.pairs.items():
            if key not in self.fields:
                key = key.replace("_", "-")  # a few keys are spelled with a hyphen
            if key in self.fields:
                fields.places[key] = located(key_node, key)
                value = self.fields[key].read(value_node, key, problems)
                if value is None:
                    fields.sound = False
                else:
                    fields[key] = value
            elif not (self.takes_anchors and key.startswith("x-")):
                self._unknown(key_node, value_node, name, problems)
                fields.sound = False
        for key in self.required:
            if key not in fields.places:
                problems.error("missing", f"{key} is missing from {name}.", located(node, key), f"Add {key}.")
                fields.sound = False
        return fields

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Reads a mapping into Fields, or into what `make` builds from them. Errors go into `problems`."""
        if not isinstance(node, Pairs):
            example = next(iter(self.required or self.fields))
            cure = f"Write keys under it, such as {example}: …"
            problems.error("wrong-shape", f"{name} takes keys and values.", located(node, name), cure)
            return None
        fields = self._read_fields(node, name, problems)
        if self.make is None:
            return fields
        if not fields.sound:
            return None
        try:
            return self.make(fields)
        except Unreadable as error:
            problems.error(error.code, error.problem, located(node, name), error.cure)
            return None

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of an object with these keys and no others."""
        schema: dict[str, Any] = {
            "description": self.description,
            "type": "object",
            "properties": {key: shape.schema() for key, shape in self.fields.items()},
        }
        if self.required:
            schema["required"] = list(self.required)
        if self.takes_anchors:
            schema["patternProperties"] = {"^x-": {}}
        schema["additionalProperties"] = False
        return schema


@dataclass(frozen=True)
class Either:
    """The shape of something that has a short form, as one value, and a long form."""

    short: Value
    long: Shape

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Reads a single value by the short form, and anything else by the long one."""
        if isinstance(node, Scalar):
            return self.short.read(node, name, problems)
        return self.long.read(node, name, problems)

    def schema(self) -> dict[str, Any]:
        """The JSON Schema that allows both forms."""
        return {"description": self.short.description, "anyOf": [self.short.schema(), self.long.schema()]}


@dataclass(frozen=True)
class Deferred:
    """A shape that follows from the rule data, and so is made only when it is needed."""

    make: Callable[[], Shape]

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Makes the shape, and reads the node with it."""
        return self.make().read(node, name, problems)

    def schema(self) -> dict[str, Any]:
        """Makes the shape, and gives its JSON Schema."""
        return self.make().schema()


@dataclass(frozen=True)
class Unread:
    """The shape of a node that is left for other code to interpret."""

    json: Mapping[str, Any]

    def read(self, node: Node, name: str, problems: Problems) -> Any:
        """Returns the node as it is."""
        return node

    def schema(self) -> dict[str, Any]:
        """The JSON Schema that was given for it."""
        return dict(self.json)
