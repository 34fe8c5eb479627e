"""A heading as the meanings of its words."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import read_checked

_LONGEST_HEADING = 120
_SHORTEST_FOUND_INSIDE = 4  # shorter Latin words turn up by chance inside others


def spelling(heading: str) -> str:
    """Without spaces, so a word that a narrow column has broken is whole again."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


@cache
def _meanings() -> dict[str, str]:
    """A market's name, as in `FCC limit`, changes nothing."""
    listed = read_checked(Path(__file__).with_name("vocabulary.yaml"), dict[str, list[str]])
    meanings = {spelling(market.authority): "filler" for market in registry.markets().values()}
    meanings.update({spelling(word): meaning for meaning, words in listed.items() for word in words})
    return meanings


@lru_cache(maxsize=8192)
def _split(spelt: str) -> tuple[str, ...] | None:
    """Into known words, the longest first. None if they cannot make up all of it."""
    if not spelt:
        return ()
    for end in range(len(spelt), 0, -1):
        if spelt[:end] in _meanings():
            rest = _split(spelt[end:])
            if rest is not None:
                return spelt[:end], *rest
    return None


def meanings_of(heading: str) -> frozenset[str] | None:
    """None if any part of the heading is not known."""
    spelt = spelling(heading)
    words = _split(spelt) if len(spelt) <= _LONGEST_HEADING else None
    return None if words is None else frozenset(_meanings()[word] for word in words) - {"filler"}


@cache
def _distinct_words() -> re.Pattern[str]:
    words = [word for word in _meanings() if len(word) >= _SHORTEST_FOUND_INSIDE or not word.isascii()]
    return re.compile("|".join(sorted(words, key=len, reverse=True)))


def meanings_in(heading: str) -> frozenset[str]:
    """Those of the words that are known, whatever else it holds."""
    words = _distinct_words().findall(spelling(heading))
    words += [word for word in re.findall(r"[a-z]{3}", heading.casefold()) if re.search(rf"(?i)\b{word}\b", heading)]
    return frozenset(_meanings()[word] for word in words if word in _meanings()) - {"filler"}
