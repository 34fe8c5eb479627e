"""A heading as the meanings of its words."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import read_checked

_LONGEST_HEADING = 120
_SHORTEST_FOUND_INSIDE = 4  # shorter Latin words turn up by chance inside others
_LONGEST_SEARCHED = 400
_THREE_LETTERS = re.compile(r"[a-z]{3}")


def spelling(heading: str) -> str:
    """A heading as it is compared: without spaces, so that a word that a narrow column has broken is whole again."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


@cache
def _meanings() -> dict[str, str]:
    """The meaning of each known word, by its spelling. A market's name, as in `FCC limit`, means nothing."""
    listed = read_checked(Path(__file__).with_name("vocabulary.yaml"), dict[str, list[str]])
    meanings = {spelling(market.authority): "filler" for market in registry.markets().values()}
    for meaning, words in listed.items():
        meanings.update({spelling(word): meaning for word in words})
    return meanings


@lru_cache(maxsize=8192)
def _split(spelt: str) -> tuple[str, ...] | None:
    """Splits a heading into known words, the longest first. None if they cannot make up all of it."""
    if not spelt:
        return ()
    for end in range(len(spelt), 0, -1):
        if spelt[:end] in _meanings():
            rest = _split(spelt[end:])
            if rest is not None:
                return spelt[:end], *rest
    return None


def meanings_of(heading: str) -> frozenset[str] | None:
    """The meanings of a heading's words, or None if any part of it is not known."""
    spelt = spelling(heading)
    if len(spelt) > _LONGEST_HEADING:
        return None
    words = _split(spelt)
    if words is None:
        return None
    return frozenset(_meanings()[word] for word in words) - {"filler"}


@cache
def _distinct_words() -> re.Pattern[str]:
    words = [word for word in _meanings() if len(word) >= _SHORTEST_FOUND_INSIDE or not word.isascii()]
    return re.compile("|".join(sorted(words, key=len, reverse=True)))


@lru_cache(maxsize=8192)
def meanings_in(heading: str) -> frozenset[str]:
    """The meanings of the words that are known, whatever else the heading holds."""
    words = _distinct_words().findall(spelling(heading[:_LONGEST_SEARCHED]))
    for word in _THREE_LETTERS.findall(heading.casefold()):
        if re.search(rf"(?i)\b{word}\b", heading):  # a short word counts only where it stands alone
            words.append(word)
    return frozenset(_meanings()[word] for word in words if word in _meanings()) - {"filler"}
