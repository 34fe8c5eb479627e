"""A file as a tree of texts with their places. No value is converted, so `010`, `1.10` and `NO` stay as written."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from rf_exposure.findings import Place


@dataclass(slots=True)
class Scalar:
    """One value as it was typed, in YAML or in a cell."""

    text: str
    place: Place
    size: int = 1  # how many nodes it stands for, with aliases expanded
    refused: bool = False  # it stands in for a cell or table whose error is already recorded


@dataclass(slots=True)
class Items:
    """A list. `size` and `refused` are as in a Scalar."""

    items: list["Node"]
    place: Place
    size: int = 1
    refused: bool = False


@dataclass(slots=True)
class Pairs:
    """A mapping, whose keys are normalised by `key_of`. Each pair holds the key as it was typed, and its value."""

    place: Place
    pairs: dict[str, tuple[Scalar, "Node"]] = field(default_factory=dict)
    size: int = 1

    def get(self, key: str) -> "Node | None":
        """The value under a key, or None if the key is not there."""
        if key not in self.pairs:
            return None
        return self.pairs[key][1]

    def key_node(self, key: str) -> Scalar:
        """A key as it was typed, with its place."""
        return self.pairs[key][0]

    def put(self, key: str, node: "Node") -> None:
        """Sets the value under a key. The key takes the value's place in the file."""
        self.pairs[key] = Scalar(key, node.place), node

    def without(self, *keys: str) -> "Pairs":
        """A copy of the mapping without these keys."""
        return Pairs(self.place, {key: pair for key, pair in self.pairs.items() if key not in keys})


Node = Scalar | Items | Pairs


@lru_cache(maxsize=1024)
def key_of(text: str) -> str:
    """Normalises the spelling of a key, so that `Tune-up`, `tune up` and `TUNE_UP` are the same."""
    return re.sub(r"[\s_‐‑–-]+", "_", unicodedata.normalize("NFKC", text).strip().casefold())


def items_of(node: Node | None) -> list[Node]:
    """The items of a list. Any other node counts as a list of one, since one item may stand without brackets."""
    if node is None:
        return []
    if isinstance(node, Items):
        return node.items
    return [node]


def as_list(typed: Any) -> list[Any]:
    """A typed value as a list. One item may stand without brackets."""
    if typed in (None, ""):
        return []
    if isinstance(typed, list):
        return typed
    return [typed]


def as_typed(node: Node, without: tuple[str, ...] = ()) -> Any:
    """Converts a node to plain lists, dicts and texts. The keys in `without` are left out at every depth."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [as_typed(item, without) for item in node.items]
    return {key: as_typed(value, without) for key, (_, value) in node.pairs.items() if key not in without}
