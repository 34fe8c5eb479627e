"""Whether a PDF's pages are those that its report was built with."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from pypdf import PageObject, PdfReader

from rf_exposure import numerals
from rf_exposure.report.writers.pdf.existing import entry
from rf_exposure.report.writers.pdf.page_digest import page_digest

_UNREADABLE = ""  # stands for the digest of a damaged page
_INVISIBLE_ANNOTATIONS = ("/Link", "/Popup")


class PageState(StrEnum):
    """What is known of a report's own pages."""

    AS_BUILT = "as-built"
    CHANGED = "changed"  # some are as built, so the rest were not merely saved again
    REWRITTEN = "rewritten"  # none is as built
    NOT_RECORDED = "not-recorded"


@dataclass(frozen=True)
class PageCheck:
    """What was found of the pages. `problems` count against the report, and `cautions` and `notes` do not."""

    state: PageState
    problems: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


class _Read:
    """Gives `page_digest` the drawing instructions and the forms of a page that pypdf has read."""

    def instructions(self, drawing: Any) -> bytes:
        if not isinstance(drawing, PageObject):
            return bytes(drawing.get_data())
        contents = entry(drawing, "/Contents")
        if not isinstance(contents, list):
            contents = [contents]
        return b"\n".join(part.get_object().get_data() for part in contents if part is not None)

    def form(self, drawing: Any, name: str) -> Any:
        drawn = drawing["/Resources"]["/XObject"][f"/{name}"]
        if drawn["/Subtype"] == "/Form":
            return drawn
        return None


def _digest(page: PageObject) -> str:
    try:
        return page_digest(page, page.cropbox, _Read())
    except MemoryError:
        raise
    except Exception:  # pypdf raises many kinds on a damaged page, which is then not as it was built
        return _UNREADABLE


def _pages(numbers: Sequence[int]) -> str:
    """Words page numbers, as `page 2`, `pages 1 and 4` or `pages 1 to 9`."""
    if len(numbers) == 1:
        return f"page {numbers[0]}"
    if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"pages {numbers[0]} to {numbers[-1]}"
    return f"pages {numerals.listed([str(number) for number in numbers])}"


def _is_marked_up(page: PageObject) -> bool:
    """Whether anything but a link or a digital signature lies over the page."""
    for reference in entry(page, "/Annots") or []:
        annotation = reference.get_object()
        is_signature = "/Sig" in (entry(annotation, "/FT"), entry(entry(annotation, "/Parent"), "/FT"))
        if entry(annotation, "/Subtype") not in (None, *_INVISIBLE_ANNOTATIONS) and not is_signature:
            return True
    return False


def _start_of(recorded: list[str], found: list[str]) -> int | None:
    """Gives the index at which the report's pages stand, whole and in order, or None."""
    for start in range(len(found) - len(recorded) + 1):
        if found[start : start + len(recorded)] == recorded:
            return start
    return None


def _as_built(reader: PdfReader, own: range) -> PageCheck:
    """Says which pages were checked. `own` has the numbers of the report's pages in the file."""
    notes = ["The text and drawings of the report's pages are as they were built."]
    others = [number for number in range(1, len(reader.pages) + 1) if number not in own]
    if others:
        notes.append(f"The exposure report is {_pages(own)} of this file. Not checked: {_pages(others)}.")
    cautions = []
    marked_up = [number for number in own if _is_marked_up(reader.pages[number - 1])]
    if marked_up:
        cautions.append(f"A comment, stamp or form field lies over {_pages(marked_up)}. What it shows is not checked.")
    return PageCheck(PageState.AS_BUILT, cautions=tuple(cautions), notes=tuple(notes))


def _changed(recorded: list[str], found: list[str]) -> PageCheck:
    lacking = [number for number, digest in enumerate(recorded, 1) if digest not in found]
    problem = "The report's pages are out of order, or other pages stand among them."
    if lacking:
        built_with = numerals.counted(len(recorded), "page")
        problem = f"The report was built with {built_with}. Changed, replaced or missing: {_pages(lacking)}."
    return PageCheck(PageState.CHANGED, problems=(problem,))


def check_pages(reader: PdfReader, recorded: list[str]) -> PageCheck:
    """Compares the pages with the digests in the manifest. Other pages may stand before or after the report's."""
    if not recorded:
        note = "The pages were not checked, as this report records no digest of them. They may have been changed."
        return PageCheck(PageState.NOT_RECORDED, notes=(note,))
    found = [_digest(page) for page in reader.pages]
    start = _start_of(recorded, found)
    if start is not None:
        return _as_built(reader, range(start + 1, start + 1 + len(recorded)))
    if set(recorded) & set(found):
        return _changed(recorded, found)
    caution = (
        "No page is stored as it was built, so what the pages show could not be checked. A PDF program may have "
        "rewritten them when it saved the file, or they may have been changed."
    )
    return PageCheck(PageState.REWRITTEN, cautions=(caution,))
