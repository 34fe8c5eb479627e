"""The lab profile, and the images and fonts that it names."""

import re
from pathlib import Path
from typing import Any

from rf_exposure.case import nodes
from rf_exposure.case.fields import LAB
from rf_exposure.case.files import Files, beside, decode
from rf_exposure.case.problems import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, Problems
from rf_exposure.case.shapes import Fields
from rf_exposure.findings import InputError, Place
from rf_exposure.model import Image, Lab, Signatory

_IMAGES = {
    "image/png": rb"\x89PNG\r\n",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/svg+xml": rb"(?s)(\xef\xbb\xbf)?\s*(<.{0,2000})?<svg\b",
}
_FONTS = {"font": rb"\x00\x01\x00\x00|OTTO|ttcf|true"}
_WORD = {"docx": rb"PK\x03\x04"}


def _named_file(
    name: str, place: Place, kinds: dict[str, bytes], wanted: str, files: Files, problems: Problems
) -> Image | None:
    try:
        content = files.read(beside(place.file, name), place, MAX_UNPACKED_BYTES if kinds is _FONTS else MAX_FILE_BYTES)
    except InputError as error:
        problems.adopt(error)
        return None
    if kind := next((kind for kind, start in kinds.items() if re.match(start, content)), None):
        return Image(kind, content)
    problems.error("unreadable-file", f"{Path(name).name} is not {wanted}.", place, "Save it as one.")
    return None


def _image(fields: Fields, key: str, files: Files, problems: Problems) -> Image | None:
    return (
        _named_file(fields[key], fields.places[key], _IMAGES, "a PNG, JPEG or SVG image", files, problems)
        if key in fields
        else None
    )


def signatories(fields: Fields, files: Files, problems: Problems) -> tuple[Signatory, ...]:
    return tuple(
        Signatory(
            one.get("role", ""), one.get("name", ""), one.get("title", ""), _image(one, "signature", files, problems)
        )
        for one in fields.get("signatories", ())
    )


def make_lab(fields: Fields, files: Files, problems: Problems) -> Lab:
    fonts = [
        _named_file(name, fields.places["fonts"], _FONTS, "a TrueType or OpenType font", files, problems)
        for name in fields.get("fonts", ())
    ]
    reference = None
    if "reference_docx" in fields:
        reference = _named_file(
            fields["reference_docx"], fields.places["reference_docx"], _WORD, "a .docx file", files, problems
        )
    plain = ("name", "address", "accreditation", "accent", "paper", "confirmed_tables", "embed")
    return Lab(
        logo=_image(fields, "logo", files, problems),
        signatories=signatories(fields, files, problems),
        wording=dict(fields.get("wording", {})),
        uncertainty_db=fields.get("uncertainty"),
        fonts=tuple(font.content for font in fonts if font),
        reference_docx=reference.content if reference else None,
        **{key: fields[key] for key in plain if key in fields},
    )


def read_profile(path: Path, named_at: Place, files: Files, problems: Problems) -> nodes.Node | None:
    try:
        return nodes.parse(decode(files.read(path, named_at), str(path), problems), str(path), problems)
    except InputError as error:
        problems.adopt(error)
        return None


def read_lab(node: nodes.Node | None, files: Files, problems: Problems) -> tuple[Lab, dict[str, Any]]:
    """The lab, and as typed that part of its profile which a report shows or rests on."""
    fields = LAB.read(node, "the lab profile", problems) if node else None
    if node is None or fields is None:
        return Lab(), {}
    return make_lab(fields, files, problems), nodes.as_typed(
        node, without=("logo", "signature", "fonts", "reference_docx")
    )
