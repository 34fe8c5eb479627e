"""Telling what an image, font or Word file is, and that it is whole: the renderers would carry on without it."""

import io
import re
import zipfile
from xml.etree import ElementTree

from rf_exposure.case.document.problems import Unreadable


def _xml_root(content: bytes) -> ElementTree.Element | None:
    if b"<!ENTITY" in content:  # entities can expand without end
        return None
    try:
        return ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None


def _tag(element: ElementTree.Element) -> str:
    """Without its namespace."""
    return element.tag.rpartition("}")[2]


def _check_svg(content: bytes) -> None:
    root = _xml_root(content)
    if root is None or _tag(root) != "svg":
        raise Unreadable("is not a whole PNG, JPEG or SVG image.", "Save it again as PNG.")
    for element in root.iter():
        if _tag(element) == "a":  # a hyperlink loads nothing
            continue
        for key, value in element.attrib.items():
            if key.endswith("href") and not value.startswith(("#", "data:")):
                cure = "Save it as PNG, or embed that file."
                raise Unreadable("refers to another file, which a report may not load.", cure)


def image_type(content: bytes) -> str:
    """The media type, told from the content and not the name. A refusal's text follows the file's name."""
    if content.startswith(b"\x89PNG\r\n") and b"IEND" in content:
        return "image/png"
    if content.startswith(b"\xff\xd8\xff") and content.rfind(b"\xff\xd9") > content.rfind(b"\xff\xda"):
        return "image/jpeg"
    _check_svg(content)
    return "image/svg+xml"


def font_type(content: bytes) -> str:
    """The media type of a font that has a map of its characters."""
    if not (re.match(rb"\x00\x01\x00\x00|OTTO|ttcf|true", content) and b"cmap" in content):
        raise Unreadable("is not a TrueType or OpenType font.", "Name a .ttf, .otf or .ttc file.")
    return "font/ttf"


def word_type(content: bytes) -> str:
    """The media type of a Word file that has styles to take."""
    try:
        zipfile.ZipFile(io.BytesIO(content)).getinfo("word/styles.xml")
    except (zipfile.BadZipFile, KeyError):
        raise Unreadable("is not a Word file.", "Save it as .docx.") from None
    return "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
