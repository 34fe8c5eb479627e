"""The lab profile, and the images and fonts that it names."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from rf_exposure.case.document import nodes
from rf_exposure.case.document.files import Files, beside, decode
from rf_exposure.case.document.problems import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, Problems, Unreadable
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import LAB
from rf_exposure.case.values.media import font_type, image_type, word_type
from rf_exposure.findings import InputError, Place
from rf_exposure.model import Image, Lab, Signatory

_MOST_FONTS = 3  # as many as the stylesheets name


def _named_file(
    name: str, place: Place, type_of: Callable[[bytes], str], files: Files, problems: Problems
) -> Image | None:
    path = beside(place.file, name)
    try:
        content = files.read(path, place, MAX_UNPACKED_BYTES if type_of is font_type else MAX_FILE_BYTES)
        return Image(type_of(content), content)
    except InputError as error:
        problems.adopt(error)
    except Unreadable as error:
        problems.error("unreadable-file", f"{path.name} {error.problem}", place, error.cure)
    return None


def _image(fields: Fields, key: str, files: Files, problems: Problems) -> Image | None:
    return _named_file(fields[key], fields.places[key], image_type, files, problems) if key in fields else None


def signatories(fields: Fields, files: Files, problems: Problems) -> tuple[Signatory, ...]:
    return tuple(
        Signatory(
            one.get("role", ""), one.get("name", ""), one.get("title", ""), _image(one, "signature", files, problems)
        )
        for one in fields.get("signatories", ())
    )


def make_lab(fields: Fields, files: Files, problems: Problems) -> Lab:
    fonts = [_named_file(name, fields.places["fonts"], font_type, files, problems) for name in fields.get("fonts", ())]
    if len(fonts) > _MOST_FONTS:
        problems.error(
            "too-large",
            f"There are more than {_MOST_FONTS} fonts.",
            fields.places["fonts"],
            "Keep those that are needed.",
        )
    reference = None
    if "reference_docx" in fields:
        reference = _named_file(fields["reference_docx"], fields.places["reference_docx"], word_type, files, problems)
    plain = ("name", "address", "accreditation", "accent", "paper", "confirmed_tables", "embed", "judgements")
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


def _with_wording_inside(node: nodes.Node, files: Files, problems: Problems) -> nodes.Node:
    """A file of wording takes the place of its name, so that a report embeds the words that it was made with."""
    named = node.get("wording") if isinstance(node, nodes.Pairs) else None
    if not isinstance(node, nodes.Pairs) or not isinstance(named, nodes.Scalar) or not named.text:
        return node
    entries = read_profile(beside(named.place.file, named.text), located(named, "wording"), files, problems)
    whole = node.without("wording")
    if entries is not None:
        whole.put("wording", entries)
    return whole


def read_lab(node: nodes.Node | None, files: Files, problems: Problems) -> tuple[Lab, dict[str, Any]]:
    """The lab, and as typed that part of its profile which a report shows or rests on."""
    if node is not None:
        node = _with_wording_inside(node, files, problems)
    fields = LAB.read(node, "the lab profile", problems) if node else None
    if node is None or fields is None:
        return Lab(), {}
    return make_lab(fields, files, problems), nodes.as_typed(
        node, without=("logo", "signature", "fonts", "reference_docx")
    )
