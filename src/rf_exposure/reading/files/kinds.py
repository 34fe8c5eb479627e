"""Telling the kind of a file, and handing it to its reader."""

import io
import zipfile
from pathlib import PurePath
from typing import Literal

from rf_exposure.case.document.problems import MAX_DOCUMENT_BYTES, MAX_FILE_BYTES, Problems
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.reading.files import delimited, markdown
from rf_exposure.reading.files.ods import read_ods
from rf_exposure.reading.files.pdf.document import read_pdf
from rf_exposure.reading.files.word import read_word
from rf_exposure.reading.files.xls import read_xls
from rf_exposure.reading.files.xlsx import read_xlsx
from rf_exposure.reading.ledger import Ledger, Score

Kind = Literal["pdf", "docx", "doc", "odt", "xlsx", "xls", "ods", "locked", "table", "text"]
_RESAVE_WORKBOOK = "Open it in Excel, and save a copy as .xlsx with no password."
_RESAVE_DOCUMENT = "Open it in Word, and save a copy as .docx with no password."


def _kind_of_archive(content: bytes, suffix: str) -> Kind:
    try:
        names = zipfile.ZipFile(io.BytesIO(content)).namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):  # its reader will say what is wrong
        return "docx" if suffix == ".docx" else "xlsx"
    if any(name.startswith("word/") for name in names):
        return "docx"
    if b"opendocument.text" in content[:200]:
        return "odt"
    if "content.xml" in names:
        return "ods"
    return "xlsx"


def _kind_of_compound_file(content: bytes, suffix: str) -> Kind:
    """Tells an old Word file, an old workbook and a new Office file with a password apart.

    They share one kind of container, and the names of its streams tell which it is.
    """
    if "EncryptedPackage".encode("utf-16-le") in content:
        return "locked"
    has_text = "WordDocument".encode("utf-16-le") in content
    if suffix == ".doc" or (has_text and suffix != ".xls"):
        return "doc"
    return "xls"


def _kind(content: bytes, file: str) -> Kind:
    suffix = PurePath(file).suffix.lower()
    if content.startswith(b"PK\x03\x04"):
        return _kind_of_archive(content, suffix)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return _kind_of_compound_file(content, suffix)
    if content.lstrip().startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in content[:1024]):
        return "pdf"
    if content.startswith(b"{\\rtf"):
        return "doc"
    if suffix in (".csv", ".tsv"):
        return "table"
    return "text"


def size_limit(path: PurePath | str) -> int:
    """The most bytes to read of a file. It goes by the file's name, since the content is not known yet."""
    if PurePath(path).suffix.lower() in (".pdf", ".docx", ".docm", ".doc"):
        return MAX_DOCUMENT_BYTES
    return MAX_FILE_BYTES


def read_ledger(content: bytes, file: str, score: Score, problems: Problems) -> Ledger:
    """All that a file holds. `score` picks the delimiter and the encoding of a text.

    Raises InputError if the file cannot be read, and MachineError if a library for its format cannot be loaded.
    """
    kind = _kind(content, file)
    if kind == "locked":
        raise refusal("table", "This file has a password.", Place(file), "Give a copy that is saved with no password.")
    if kind in ("doc", "odt"):
        problem = "This is an old Word file (.doc or .rtf) or an .odt file, which cannot be read."
        raise refusal("table", problem, Place(file), _RESAVE_DOCUMENT)
    if kind == "table":
        return delimited.read_delimited(content, file, score, problems)
    if kind == "text":
        return markdown.read_markdown(content, file, score, problems)

    what, cure = "workbook", _RESAVE_WORKBOOK
    if kind == "pdf":
        what, cure = "PDF", "Export it again, or give the Word file that it was made from."
    elif kind == "docx":
        what, cure = "Word file", _RESAVE_DOCUMENT
    try:
        if kind == "pdf":
            return read_pdf(content, file, problems)
        return {"docx": read_word, "xlsx": read_xlsx, "xls": read_xls, "ods": read_ods}[kind](content, file)
    except (InputError, MemoryError):
        raise
    except ImportError as error:
        problem = f"A library that reads a {what} cannot be loaded ({error}). Install rf-exposure again."
        raise MachineError(problem) from None
    except Exception as error:  # a damaged file can raise nearly anything inside the libraries
        raise refusal("table", f"The {what} cannot be read ({error}).", Place(file), cure) from None
