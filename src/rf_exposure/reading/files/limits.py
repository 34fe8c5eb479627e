"""What the readers share: text with its formatting, and the guards on the size of a table and of an archive."""

import hashlib
import io
import zipfile
from collections.abc import Iterable
from typing import NamedTuple

from rf_exposure.case.document.files import visible
from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS, MAX_MODES, MAX_UNPACKED_BYTES, too_many_modes
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.reading.ledger import HEADER_SEARCH_ROWS, Texts

MAX_ROWS = MAX_MODES + HEADER_SEARCH_ROWS
_XML_PARTS = (".xml", ".rels")
_EMU_PER_CM = 360_000  # the unit of lengths in Office files
_LOGO_WIDTH_CM, _LOGO_HEIGHT_CM = 7.0, 3.0  # at most


class Run(NamedTuple):
    """A piece of text in one format."""

    text: str
    is_raised: bool = False
    is_struck: bool = False


def tidy(text: str) -> str:
    """A text on one line, with single spaces and no invisible characters."""
    return " ".join(visible(text).split())


def superscript(before: str, raised: str) -> str:
    """Writes raised text to follow `before`. After a digit it takes a caret: 10 to the 4 is not 104."""
    if before[-1:].isdigit() and (raised[:1].isdigit() or raised.startswith(("-", "−", "–"))):
        return f"^{raised}"
    return raised


def shown_and_struck(runs: Iterable[Run]) -> tuple[str, str]:
    """The text that stands, and the text that is struck through."""
    shown, struck = "", ""
    was_raised = False
    for run in runs:
        if run.is_struck:
            struck += run.text
        elif run.text:
            starts_raised = run.is_raised and not was_raised
            shown += superscript(shown, run.text) if starts_raised else run.text
            struck += " "
            was_raised = run.is_raised
    return shown, tidy(struck)


def is_logo(width_cm: float, height_cm: float) -> bool:
    """Whether a picture is too small to hold a table. One whose size is not known is no logo."""
    return 0 < width_cm <= _LOGO_WIDTH_CM and 0 < height_cm <= _LOGO_HEIGHT_CM


def is_logo_in_emu(width: str, height: str) -> bool:
    """Whether a picture is a logo, by its size as an Office file states it."""
    return is_logo(int(width) / _EMU_PER_CM, int(height) / _EMU_PER_CM)


def picture_text(content: bytes) -> str:
    """What stands for a picture in the ledger. It changes if the picture does."""
    return f"picture {hashlib.sha256(content).hexdigest()[:8]}"


def kept(lines: Iterable[Texts], file: str) -> list[Texts]:
    """The rows that are not empty. Reading stops as soon as they or their cells are too many."""
    filled = []
    cell_count = 0
    for number, cells in lines:
        if any(cells):
            filled.append((number, cells))
            cell_count += len(cells)
        if len(filled) > MAX_ROWS:
            raise too_many_modes(Place(file))
        if cell_count > MAX_CELLS:
            raise too_wide(file)
    return filled


def too_wide(file: str) -> InputError:
    """The error for a table with too many columns or cells."""
    problem = f"The table has more than {MAX_COLUMNS} columns or {MAX_CELLS:,} cells."
    return refusal("too-large", problem, Place(file), "Save the columns that matter as a table of their own.")


def unpacked(content: bytes, file: str, what: str, only_xml: bool = False) -> dict[str, bytes]:
    """The parts of an Office file, by name. With `only_xml`, a picture holds just its checksum, and is not counted."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    wanted = [member for member in archive.infolist() if not only_xml or member.filename.endswith(_XML_PARTS)]
    if sum(member.file_size for member in wanted) > MAX_UNPACKED_BYTES:
        problem = f"The {what} unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB."
        raise refusal("too-large", problem, Place(file), f"Copy the part that matters into a {what} of its own.")
    parts = {member.filename: str(member.CRC).encode() for member in archive.infolist()}
    for member in wanted:
        with archive.open(member) as source:
            part = source.read(member.file_size)
        if member.filename.endswith(_XML_PARTS) and b"<!DOCTYPE" in part.replace(b"\0", b""):
            raise ValueError("it declares XML entities")
        parts[member.filename] = part
    return parts


def packed(parts: dict[str, bytes]) -> io.BytesIO:
    """An archive of the parts, for a library to open."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content


def transitional(parts: dict[str, bytes]) -> dict[str, bytes]:
    """A strict Office file's parts under the usual namespaces, which are all that the libraries know."""
    strict, usual = b"http://purl.oclc.org/ooxml/", b"http://schemas.openxmlformats.org/"
    renamed = {}
    for name, part in parts.items():
        for family in (b"spreadsheetml", b"wordprocessingml", b"officeDocument", b"drawingml"):
            part = part.replace(strict + family + b"/", usual + family + b"/2006/")
        renamed[name] = part
    return renamed
