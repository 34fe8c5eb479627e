"""Plain spellings of our symbols, for a terminal or a log whose code page lacks them."""

import codecs
import re
from typing import TextIO

_SPELLINGS = {
    "µ": "u",
    "μ": "u",
    "Ω": "ohm",
    "°": " deg",
    "π": "pi",
    "λ": "lambda",
    "δ": "delta",
    "Δ": "Delta",
    "η": "eta",
    "Σ": "Sum",
    "∑": "Sum",
    "ƒ": "f",
    "ᵢ": "_i",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "±": "+/-",
    "×": "x",
    "·": "*",
    "÷": "/",
    "§": "sec.",
    "†": "*",
    "‡": "**",
    "…": "...",
    "─": "-",
    **dict.fromkeys("−‐‑–—", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”", '"'),
    **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
    **dict.fromkeys("\u00ad\u200b\u2060", ""),
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789+-")
_EXPONENT_OR_CHARACTER = re.compile(f"[{_RAISED}]+|[^\\x00-\\x7f]")
_ENDS_IN_METRES = re.compile(r"(?<![A-Za-z])[cmk]?m$")


def _is_shown(text: str, encoding: str, in_columns: bool) -> bool:
    """Whether a code page has these characters and, if they are `in_columns`, prints them at the usual width."""
    try:
        size = len(text.encode(encoding))
    except UnicodeEncodeError:
        return False
    # Chinese, Japanese and Korean code pages have some symbols, but twice as wide as a table allows for.
    return size == len(text) or not in_columns


def _spelling(found: re.Match[str]) -> str | None:
    """The plain spelling of a symbol or an exponent. None for a character that is not one of our symbols."""
    symbol, text = found[0], found.string
    if symbol[0] in _RAISED:
        before = text[max(0, found.start() - 3) : found.start()]
        if symbol == "²" and _ENDS_IN_METRES.search(before):
            return "2"
        return "^" + symbol.translate(_LOWERED)  # or 10² would read as 102
    if symbol == "√" and not text.startswith("(", found.end()):
        return "sqrt "
    return _SPELLINGS.get(symbol)


def legible(text: str, stream: TextIO, in_columns: bool = False) -> str:
    """Respells the symbols that `stream` cannot print.

    Any other character that it lacks becomes an escape, so that nothing is lost.
    """
    encoding = getattr(stream, "encoding", None) or "utf-8"
    if text.isascii() or codecs.lookup(encoding).name.startswith("utf"):
        return text

    def replacement(found: re.Match[str]) -> str:
        spelling = _spelling(found)
        if spelling is None or _is_shown(found[0], encoding, in_columns):
            return found[0]
        return spelling

    spelled = _EXPONENT_OR_CHARACTER.sub(replacement, text)
    return spelled.encode(encoding, "backslashreplace").decode(encoding)
