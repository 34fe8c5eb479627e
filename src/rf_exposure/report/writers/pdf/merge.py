"""A copy of a lab's main report with the appendix after it."""

import io
import logging
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

from rf_exposure.findings import Place, refusal
from rf_exposure.report.writers.pdf.existing import entry, is_signed, opened

_LOG = logging.getLogger("rf_exposure")


def _leaves(tree: Any) -> list[tuple[Any, Any]]:
    """Lists the keys and values of a name tree."""
    names = entry(tree, "/Names") or []
    found = []
    for key, value in zip(names[::2], names[1::2], strict=False):
        found.append((key.get_object(), value))
    for kid in entry(tree, "/Kids") or []:
        found += _leaves(kid.get_object())
    return found


def _embedded_files(root: DictionaryObject) -> list[tuple[Any, Any]]:
    return _leaves(entry(entry(root, "/Names"), "/EmbeddedFiles"))


def _add_embedded_files(writer: PdfWriter, own: PdfReader) -> None:
    """Copies the appendix's files, each with its type and dates.

    Readers find a file by bisection, so the main report's are sorted in too.
    """
    added = []
    for key, file in _embedded_files(own.root_object):
        added.append((key, file.clone(writer)))
    if not added:
        return
    root = writer.root_object
    listed = ArrayObject()
    for key, file in sorted([*_embedded_files(root), *added], key=lambda leaf: str(leaf[0])):
        listed.extend([key, file])
    names = DictionaryObject(entry(root, "/Names") or {})
    names[NameObject("/EmbeddedFiles")] = DictionaryObject({NameObject("/Names"): listed})
    root[NameObject("/Names")] = names
    associated = ArrayObject(entry(root, "/AF") or [])
    for _, file in added:
        associated.append(file)
    root[NameObject("/AF")] = associated


def merged(main: bytes, main_name: str, appendix: bytes) -> bytes:
    """Appends the appendix to a copy of the main report.

    Bookmarks and embedded files of both are kept. The copy does not claim to be PDF/A, and is not locked.
    """
    own = PdfReader(io.BytesIO(appendix))
    with opened(main, main_name, "Export it again.") as reader:
        if is_signed(reader):
            problem = "This PDF is digitally signed, and adding pages would break the signature."
            cure = "Append to the unsigned report, and then sign the merged PDF."
            raise refusal("contradiction", problem, Place(main_name), cure)
        if set(reader.attachments) & set(own.attachments):
            problem = "This PDF already has an exposure report in it."
            raise refusal("contradiction", problem, Place(main_name), "Append to the original main report.")
        writer = PdfWriter(clone_from=reader)
        if not reader.outline:
            writer.add_outline_item(title="Main report", page_number=0)
        writer.append(own)
        _add_embedded_files(writer, own)
        writer.root_object.pop("/Metadata", None)
        out = io.BytesIO()
        writer.write(out)
    if reader.is_encrypted:
        _LOG.warning("%s: note: This PDF is locked, but the merged copy is not. Lock it before you send it.", main_name)
    return out.getvalue()
