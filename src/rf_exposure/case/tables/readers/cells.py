"""What the readers share: a cell's text, and the guards on the size of a table and of an archive."""

import io
import zipfile
from collections.abc import Iterable
from itertools import islice

from rf_exposure.case.document.files import visible
from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS, MAX_MODES, MAX_UNPACKED_BYTES, too_many_modes
from rf_exposure.case.tables.sheets import HEADER_SEARCH_ROWS, Line
from rf_exposure.findings import InputError, Place, refusal

MAX_ROWS = MAX_MODES + HEADER_SEARCH_ROWS
XML_PARTS = (".xml", ".rels")


def tidy(text: str) -> str:
    return " ".join(visible(text).split())


def superscript(before: str, raised: str) -> str:
    """Raised text as it follows `before`. After a digit it takes a caret: 10 to the 4 is not 104."""
    if before[-1:].isdigit() and (raised[:1].isdigit() or raised.startswith(("-", "−", "–"))):
        return f"^{raised}"
    return raised


def kept(lines: Iterable[Line], file: str) -> list[Line]:
    """The rows that are not empty. Reading stops as soon as they are too many."""
    filled = list(islice((line for line in lines if any(line[1])), MAX_ROWS + 1))
    if len(filled) > MAX_ROWS:
        raise too_many_modes(Place(file))
    return filled


def too_wide(file: str) -> InputError:
    problem = f"The table has more than {MAX_COLUMNS} columns or {MAX_CELLS:,} cells."
    return refusal("too-large", problem, Place(file), "Copy the columns that matter into a table of their own.")


def unpacked(content: bytes, file: str, what: str, only_xml: bool = False) -> dict[str, bytes]:
    """The parts of an Office file, by name. With `only_xml`, pictures and the like are left empty and not counted."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    wanted = [member for member in archive.infolist() if not only_xml or member.filename.endswith(XML_PARTS)]
    if sum(member.file_size for member in wanted) > MAX_UNPACKED_BYTES:
        problem = f"The {what} unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB."
        raise refusal("too-large", problem, Place(file), f"Copy the part that matters into a {what} of its own.")
    parts = dict.fromkeys(archive.namelist(), b"")
    for member in wanted:
        with archive.open(member) as source:
            part = source.read(member.file_size)
        if member.filename.endswith(XML_PARTS) and b"<!DOCTYPE" in part.replace(b"\0", b""):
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
