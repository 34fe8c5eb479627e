"""Turns running text into markup, escaped so that its words are never read as HTML or CSS."""

import re
from collections.abc import Sequence

from markupsafe import Markup

_WITH_UNIT = re.compile(r"(−?\d[\d.,–]{0,20} (?:%|(?:[cm]?m|dB[dim]?|m?W(?:/(?:c?m²|kg))?|[AV]/m|[kMG]Hz|CFR)\b))")


def css_content(pieces: Sequence[tuple[str, str]]) -> Markup:
    """Words and page counters as the value of CSS's `content`. Each character is escaped, so the words stay text."""
    parts = []
    for text, counter in pieces:
        escaped = "".join(f"\\{ord(letter):06x}" for letter in text)
        parts.append(f'"{escaped}"')
        if counter:
            parts.append(f"counter({counter})")
    return Markup(" ".join(parts))


def lines(text: str) -> Markup:
    """A text as HTML that breaks where its lines were typed to, and never between a number and its unit."""
    parts: list[str] = []
    for part in _WITH_UNIT.split(str(text)):
        if _WITH_UNIT.fullmatch(part):
            parts.append(Markup('<span class="whole">{}</span>').format(part))
        else:
            parts.append(part)
    return Markup("").join(parts).replace("\n", Markup("<br>"))
