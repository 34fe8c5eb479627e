"""Tells what an image, font or Word file is, and checks that it is whole, as the renderers would skip a damaged one."""

import io
import struct
from xml.etree import ElementTree

from rf_exposure.case.document.problems import Unreadable

_FONT_TABLES = {"cmap", "head", "hhea", "hmtx", "maxp"}


def _xml_root(content: bytes) -> ElementTree.Element | None:
    if b"<!ENTITY" in content:  # entities can expand without end
        return None
    try:
        return ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None


def _tag(element: ElementTree.Element) -> str:
    """An element's tag, without its namespace."""
    return element.tag.rpartition("}")[2]


def _not_an_image() -> Unreadable:
    return Unreadable("is not a whole PNG, JPEG or SVG image.", "Save it again as PNG.")


def _check_raster(content: bytes, kind: str) -> None:
    """Checks that a PNG or JPEG is whole.

    Its pixels are not decoded, which for a photograph would take longer than the evaluation.
    """
    from PIL import Image, JpegImagePlugin, PngImagePlugin

    stream = io.BytesIO(content)
    try:
        # Image.open would only warn of too many pixels.
        image = {"PNG": PngImagePlugin.PngImageFile, "JPEG": JpegImagePlugin.JpegImageFile}[kind](stream)
        pixels_start = stream.tell()
        image.verify()
    except (OSError, SyntaxError, ValueError, IndexError, TypeError, struct.error):
        raise _not_an_image() from None
    if Image.MAX_IMAGE_PIXELS and image.width * image.height > Image.MAX_IMAGE_PIXELS:
        raise Unreadable("has too many pixels.", "Scale it down: 2000 pixels across fill a page.")
    # A JPEG has no checksums. A thumbnail before its pixels has an end mark too, and a phone may add a film after them.
    if kind == "JPEG" and content.find(b"\xff\xd9", pixels_start) < 0:
        raise _not_an_image()


def _check_svg(content: bytes) -> None:
    root = _xml_root(content)
    if root is None or _tag(root) != "svg":
        raise _not_an_image()
    for element in root.iter():
        if _tag(element) == "a":  # a hyperlink loads nothing
            continue
        for key, value in element.attrib.items():
            if key.endswith("href") and not value.startswith(("#", "data:")):
                cure = "Save it as PNG, or embed that file."
                raise Unreadable("refers to another file, which a report may not load.", cure)


def image_type(content: bytes) -> str:
    """Checks an image, and tells its media type from its content.

    Raises Unreadable with the rest of a sentence that starts with the file's name.
    """
    if content.startswith(b"\x89PNG\r\n"):
        _check_raster(content, "PNG")
        return "image/png"
    if content.startswith(b"\xff\xd8\xff"):
        _check_raster(content, "JPEG")
        return "image/jpeg"
    _check_svg(content)
    return "image/svg+xml"


def _is_whole_font(content: bytes) -> bool:
    from fontTools.ttLib import TTFont

    try:
        font = TTFont(io.BytesIO(content), fontNumber=0, lazy=True)
        tables = {tag: font.getTableData(tag) for tag in font.keys() if tag != "GlyphOrder"}  # noqa: SIM118
    except Exception:  # fontTools raises many kinds on a damaged file
        return False
    return font.flavor is None and tables.keys() >= _FONT_TABLES


def font_type(content: bytes) -> str:
    """Checks that a font has all its tables, and returns its media type. Raises Unreadable if it has not."""
    if not _is_whole_font(content):
        raise Unreadable("is not a TrueType or OpenType font, or is damaged.", "Name a whole .ttf, .otf or .ttc file.")
    return "font/ttf"


def word_type(content: bytes) -> str:
    """Checks that a Word file has styles to take, and returns its media type. Raises Unreadable if it has not."""
    import zipfile

    try:
        zipfile.ZipFile(io.BytesIO(content)).getinfo("word/styles.xml")
    except (zipfile.BadZipFile, KeyError):
        raise Unreadable("is not a Word file.", "Save it as .docx.") from None
    return "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
