"""Finding the mark of a draft on a report's pages."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject

from rf_exposure.model import Lab

# The built-in mark is set in 120 pt, at 35°. The largest title is in 27 pt.
_LARGE_FROM_PT = 36.0
_SLANTED_FROM_DEGREES = 5.0


@dataclass(frozen=True)
class _Lettering:
    """A run of text as it stands on a page."""

    text: str
    is_large: bool
    is_slanted: bool


def _letterings(page: PageObject) -> list[_Lettering]:
    found = []

    def note(text: str, page_matrix: Sequence[float], text_matrix: Sequence[float], font: Any, size: float) -> None:
        # The direction and the length on the page of one unit along the line of text.
        across = text_matrix[0] * page_matrix[0] + text_matrix[1] * page_matrix[2]
        upwards = text_matrix[0] * page_matrix[1] + text_matrix[1] * page_matrix[3]
        size_pt = size * math.hypot(across, upwards)
        degrees = math.degrees(math.atan2(upwards, across)) % 90
        is_slanted = _SLANTED_FROM_DEGREES < degrees < 90 - _SLANTED_FROM_DEGREES
        if text.strip():
            found.append(_Lettering(text.strip(), size_pt >= _LARGE_FROM_PT, is_slanted))

    page.extract_text(visitor_text=note)
    return found


def _reads_as(lettering: _Lettering, words: Collection[str]) -> bool:
    """Whether the text is one of the words, whatever its capitals and spacing."""
    letters = "".join(lettering.text.casefold().split())
    return any(letters == "".join(word.casefold().split()) for word in words)


def draft_words(lab: Lab) -> set[str]:
    """Gives the words with which this lab's drafts may be marked."""
    return {"DRAFT", lab.wording.get("title.draft", "DRAFT")}


def draft_mark(searched: Sequence[PageObject], words: Collection[str], any_watermark: bool) -> str | None:
    """Gives the text that marks the pages as a draft, or None.

    That is one of `words`, in large letters on any page or in any size on every page. With `any_watermark`, large
    slanted letters on the last page count whatever they say, since a lab's templates may have reworded the mark.
    """
    pages = [_letterings(page) for page in searched]
    marks_of_pages = []
    for letterings in pages:
        marks = [lettering for lettering in letterings if _reads_as(lettering, words)]
        for mark in marks:
            if mark.is_large:
                return mark.text
        marks_of_pages.append(marks)
    if not pages:
        return None
    if all(marks_of_pages):
        return marks_of_pages[0][0].text
    if any_watermark:
        for lettering in pages[-1]:
            if lettering.is_large and lettering.is_slanted:
                return lettering.text
    return None
