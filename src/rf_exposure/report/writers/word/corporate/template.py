"""Opens a lab's Word template, the profile's `reference_docx`, and says so when it cannot be used."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.oxml import parse_xml

from rf_exposure.findings import Place, refusal
from rf_exposure.report.writers.word.elements import headers_and_footers, relationships_used

_LARGEST_UNPACKED_MB = 100
_CONTENT_TYPES = "[Content_Types].xml"
# Those of .dotx, .docm and .dotm files, which hold a document like any other.
_OTHER_MAIN_TYPES = (
    b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml",
    b"application/vnd.ms-word.document.macroEnabled.main+xml",
    b"application/vnd.ms-word.template.macroEnabledTemplate.main+xml",
)
_STRICT_NAMESPACE = "{http://purl.oclc.org/ooxml/"


@contextmanager
def blamed_for_errors() -> Iterator[None]:
    """Reports an error as a fault of the template. Any value in it may be damaged, so no list of errors would do."""
    try:
        yield
    except Exception as error:
        reason = " ".join(str(error).split()).strip('".')[:200]
        problem = f"The profile's reference_docx is damaged or cannot be used: {reason}."
        raise refusal("render", problem, Place(), "Open it in Word, and save it again as a .docx file.") from None


def _check_xml(name: str, content: bytes) -> None:
    try:
        root = parse_xml(content)
    except SyntaxError:
        raise ValueError(f"its part {name} is not well-formed XML") from None
    if name == "word/document.xml" and root.tag.startswith(_STRICT_NAMESPACE):
        raise ValueError("it was saved as Strict Open XML")


def _as_plain_document(reference: bytes) -> io.BytesIO:
    """Copies the file as a .docx, and checks each of its parts on the way."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(reference)) as source, zipfile.ZipFile(out, "w") as copy:
        if sum(member.file_size for member in source.infolist()) > _LARGEST_UNPACKED_MB * 1_000_000:
            raise ValueError(f"it unpacks to more than {_LARGEST_UNPACKED_MB} MB")
        for name in source.namelist():
            content = source.read(name)
            if name.startswith("word/") and name.endswith((".xml", ".rels")):
                _check_xml(name, content)
            if name == _CONTENT_TYPES:
                for other_type in _OTHER_MAIN_TYPES:
                    content = content.replace(other_type, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
            copy.writestr(name, content)
    return out


def load(reference: bytes) -> Any:
    """Opens the template as a document, which will become the report."""
    document = docx.Document(_as_plain_document(reference))
    for part in (document.part, *headers_and_footers(document)):
        if not relationships_used(part.element) <= set(part.rels):
            raise ValueError(f"its part {part.partname.membername} names a picture, link or header that it lacks")
    document.element.body.get_or_add_sectPr()
    return document
