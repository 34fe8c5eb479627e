"""Telling what an image, font or Word file is, and that it is whole: the renderers would carry on without it."""

import io
import re
import zipfile
from xml.etree import ElementTree

from rf_exposure.case.document.problems import Unreadable


def _check_svg(content: bytes) -> None:
    try:
        root = None if b"<!ENTITY" in content else ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        raise Unreadable("is not a whole PNG, JPEG or SVG image.", "Save it again as PNG.")
    drawn = (element for element in root.iter() if element.tag.rpartition("}")[2] != "a")
    links = (value for element in drawn for key, value in element.attrib.items() if key.endswith("href"))
    if any(not link.startswith(("#", "data:")) for link in links):
        raise Unreadable("refers to another file, which a report may not load.", "Save it as PNG, or embed that file.")


def image_type(content: bytes) -> str:
    if content.startswith(b"\x89PNG\r\n") and b"IEND" in content:
        return "image/png"
    if content.startswith(b"\xff\xd8\xff") and content.rfind(b"\xff\xd9") > content.rfind(b"\xff\xda"):
        return "image/jpeg"
    _check_svg(content)
    return "image/svg+xml"


def font_type(content: bytes) -> str:
    if not (re.match(rb"\x00\x01\x00\x00|OTTO|ttcf|true", content) and b"cmap" in content):
        raise Unreadable("is not a TrueType or OpenType font.", "Name a .ttf, .otf or .ttc file.")
    return "font/ttf"


def word_type(content: bytes) -> str:
    try:
        zipfile.ZipFile(io.BytesIO(content)).getinfo("word/styles.xml")
    except (zipfile.BadZipFile, KeyError):
        raise Unreadable("is not a Word file.", "Save it as .docx.") from None
    return "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
