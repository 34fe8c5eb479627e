"""Telling what an image, font or Word file is, and that it is whole: the renderers would carry on without it."""

import io
import warnings
import zipfile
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
    """Without its namespace."""
    return element.tag.rpartition("}")[2]


def _not_an_image() -> Unreadable:
    return Unreadable("is not a whole PNG, JPEG or SVG image.", "Save it again as PNG.")


def _check_raster(content: bytes, kind: str) -> None:
    """The pixels are not decoded, which for a photograph would take longer than the evaluation."""
    from PIL import Image

    stream = io.BytesIO(content)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about a camera's EXIF data
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            image = Image.open(stream, formats=[kind])
            pixels_start = stream.tell()
            image.verify()
    except (Image.DecompressionBombWarning, Image.DecompressionBombError):
        raise Unreadable("has too many pixels.", "Scale it down: 2000 pixels across fill a page.") from None
    except (OSError, SyntaxError, ValueError, IndexError):
        raise _not_an_image() from None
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
    """The media type, told from the content and not the name. A refusal's text follows the file's name."""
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
    """The media type of a font that has all its tables."""
    if not _is_whole_font(content):
        raise Unreadable("is not a TrueType or OpenType font, or is damaged.", "Name a whole .ttf, .otf or .ttc file.")
    return "font/ttf"


def word_type(content: bytes) -> str:
    """The media type of a Word file that has styles to take."""
    try:
        zipfile.ZipFile(io.BytesIO(content)).getinfo("word/styles.xml")
    except (zipfile.BadZipFile, KeyError):
        raise Unreadable("is not a Word file.", "Save it as .docx.") from None
    return "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
