"""Telling the kind of a file, and handing it to its reader."""

import io
import warnings
import zipfile
from pathlib import PurePath
from typing import Literal

from rf_exposure.case.document.problems import MAX_DOCUMENT_BYTES, MAX_FILE_BYTES, Problems
from rf_exposure.case.tables.readers import delimited, markdown, word, workbooks
from rf_exposure.case.tables.readers.ods import OdsWorkbook
from rf_exposure.case.tables.readers.pdf.document import read_pdf
from rf_exposure.case.tables.readers.xls import XlsWorkbook
from rf_exposure.case.tables.readers.xlsx import XlsxWorkbook
from rf_exposure.case.tables.sheets import Block, Score
from rf_exposure.findings import InputError, Place, refusal

Kind = Literal["pdf", "docx", "doc", "odt", "xlsx", "xls", "ods", "locked", "markdown", "text"]
_RESAVE_WORKBOOK = "Open it in Excel, and save it as .xlsx with no password."
_RESAVE_DOCUMENT = "Open it in Word, and save it as .docx with no password."


def _kind_of_archive(content: bytes, suffix: str) -> Kind:
    try:
        names = zipfile.ZipFile(io.BytesIO(content)).namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):  # its reader will say what is wrong
        return "docx" if suffix == ".docx" else "xlsx"
    if any(name.startswith("word/") for name in names):
        return "docx"
    if b"opendocument.text" in content[:200]:
        return "odt"
    return "ods" if "content.xml" in names else "xlsx"


def _kind_of_compound_file(content: bytes, suffix: str) -> Kind:
    """Old Office files, and new ones with a password, share one container. The names of its streams tell which."""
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
    if suffix in (".md", ".markdown"):
        return "markdown"
    if suffix not in (".csv", ".tsv") and markdown.has_pipe_table(content):
        return "markdown"
    return "text"


def is_paged(content: bytes, file: str) -> bool:
    """Whether the file is a document, with tables among prose: PDF, Word or Markdown."""
    return _kind(content, file) in ("pdf", "docx", "markdown")


def size_limit(path: PurePath | str) -> int:
    """The most bytes to read. It goes by the name, since the content is not known yet."""
    if PurePath(path).suffix.lower() in (".pdf", ".docx", ".docm", ".doc"):
        return MAX_DOCUMENT_BYTES
    return MAX_FILE_BYTES


def _open_workbook(kind: Kind, content: bytes, file: str) -> workbooks.Workbook:
    if kind == "xls":
        return XlsWorkbook(content, file)
    if kind == "ods":
        return OdsWorkbook(content, file)
    return XlsxWorkbook(content, file)


def read_blocks(
    content: bytes,
    file: str,
    score: Score,
    problems: Problems,
    *,
    sheet: str | None = None,
    named_at: Place,
    whole: bool = False,
) -> list[Block]:
    """The tables and the prose of a file, in reading order. Raises InputError if it cannot be read.

    `score` picks the delimiter, the encoding and the sheet. With `whole`, a workbook gives every sheet that holds
    a table, and text that is not named .csv or .tsv is read as a document.
    """
    kind = _kind(content, file)
    if kind == "locked":
        raise refusal("table", "This file has a password.", Place(file), "Open it, and save it with no password.")
    if kind in ("doc", "odt"):
        problem = "This is an old Word file (.doc or .rtf) or an .odt file, which cannot be read."
        raise refusal("table", problem, Place(file), _RESAVE_DOCUMENT)
    if sheet is not None and kind not in ("xlsx", "xls", "ods"):
        what = "A text table" if kind == "text" else "A document"
        raise refusal("contradiction", f"{what} has no sheets.", named_at, "Remove sheet.")
    if kind == "text" and (not whole or PurePath(file).suffix.lower() in (".csv", ".tsv")):
        return [delimited.read_delimited(content, file, score, problems)]
    if kind in ("text", "markdown"):
        return markdown.read_markdown(content, file, score, problems)

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which play no part
            if kind == "pdf":
                return read_pdf(content, file, problems)
            if kind == "docx":
                return word.read_word(content, file)
            book = _open_workbook(kind, content, file)
            if sheet is None:
                names = workbooks.choose(book, file, named_at, score, whole, problems)
            else:
                names = [workbooks.sheet_named(book, sheet, named_at)]
            return [workbooks.read_sheet(book, name, file) for name in names]
    except InputError:
        raise
    except Exception as error:  # a damaged file can raise nearly anything inside the libraries
        what, cure = "workbook", _RESAVE_WORKBOOK
        if kind == "pdf":
            what, cure = "PDF", "Export it again, or give the Word file that it was made from."
        elif kind == "docx":
            what, cure = "Word file", _RESAVE_DOCUMENT
        raise refusal("table", f"The {what} cannot be read ({error}).", Place(file), cure) from None
