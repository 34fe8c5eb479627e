"""The digest of what one page draws. It is the same for a PDF that is being written and for one that is read."""

import hashlib
import re
from collections.abc import Iterable
from typing import Any, Protocol

_DRAWN_BY_NAME = re.compile(rb"/([^\s/]+)\s+Do\b")


class Drawings(Protocol):
    """Access to a PDF's drawings, which are its pages and the forms that they draw."""

    def instructions(self, drawing: Any) -> bytes:
        """Gives the drawing's content stream, not compressed."""

    def form(self, drawing: Any, name: str) -> Any:
        """Gives the form that the drawing knows by this name, or None if that is a picture."""


def _digest(instructions: bytes) -> str:
    """Digests instructions without their spacing, which a PDF tool may change when it saves."""
    return hashlib.sha256(b" ".join(instructions.split())).hexdigest()


def page_digest(page: Any, visible_box: Iterable[float], drawings: Drawings) -> str:
    """Digests a page's size, text and line work. It leaves out the insides of fonts and pictures, and annotations."""
    parts = {f"box {[round(float(edge)) for edge in visible_box]}"}
    waiting, followed = [("", page)], set()
    while waiting:
        own_name, drawing = waiting.pop()
        instructions = drawings.instructions(drawing)
        parts.add(f"/{own_name} {_digest(instructions)}")
        for drawn in _DRAWN_BY_NAME.findall(instructions):
            name = drawn.decode("latin-1")
            form = drawings.form(drawing, name)
            if form is not None and (name, id(form)) not in followed:
                followed.add((name, id(form)))
                waiting.append((name, form))
    return hashlib.sha256("\n".join(sorted(parts)).encode()).hexdigest()
