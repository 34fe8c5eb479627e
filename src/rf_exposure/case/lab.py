"""Reads the lab profile, and the images and fonts that it names."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from rf_exposure.case.document import nodes, parser
from rf_exposure.case.document.files import Files, beside, decode
from rf_exposure.case.document.problems import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, Problems, Unreadable
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import LAB, languages_by_market
from rf_exposure.case.values.media import font_type, image_type, word_type
from rf_exposure.findings import InputError, Place
from rf_exposure.model import Confirmation, Image, Lab, Picture, Signatory

_MOST_FONTS = 3  # as many as the stylesheets name


def _named_file(
    name: str,
    place: Place,
    type_of: Callable[[bytes], str],
    files: Files,
    problems: Problems,
    limit: int = MAX_FILE_BYTES,
) -> Image | None:
    path = beside(place.file, name)
    try:
        content = files.read(path, place, limit)
        return Image(type_of(content), content)
    except InputError as error:
        problems.adopt(error)
    except Unreadable as error:
        problems.error("unreadable-file", f"{path.name} {error.problem}", place, error.cure)
    return None


def _image(fields: Fields, key: str, files: Files, problems: Problems) -> Image | None:
    if key not in fields:
        return None
    return _named_file(fields[key], fields.places[key], image_type, files, problems)


def signatories(fields: Fields, files: Files, problems: Problems) -> tuple[Signatory, ...]:
    """Reads the signatories of a lab profile or of a case's `report`, with their signatures' images."""
    found = []
    for one in fields.get("signatories", ()):
        signature = _image(one, "signature", files, problems)
        found.append(Signatory(one.get("role", ""), one.get("name", ""), one.get("title", ""), signature))
    return tuple(found)


def pictures(fields: Fields, files: Files, problems: Problems) -> tuple[Picture, ...]:
    """Reads the images under `figures` in a case's `report`."""
    found = []
    for one in fields.get("figures", ()):
        if "file" in one:
            image = _named_file(one["file"], one.places["file"], image_type, files, problems, MAX_UNPACKED_BYTES)
            if image is not None:
                found.append(Picture(image, one.get("caption", "")))
    return tuple(found)


def _fonts(fields: Fields, files: Files, problems: Problems) -> tuple[bytes, ...]:
    if "fonts" not in fields:
        return ()
    place = fields.places["fonts"]
    fonts = [_named_file(name, place, font_type, files, problems, MAX_UNPACKED_BYTES) for name in fields["fonts"]]
    if len(fonts) > _MOST_FONTS:
        problems.error("too-large", f"There are more than {_MOST_FONTS} fonts.", place, "Keep those that are needed.")
    return tuple(font.content for font in fonts if font)


def _reference_docx(fields: Fields, files: Files, problems: Problems) -> bytes | None:
    if "reference_docx" not in fields:
        return None
    file = _named_file(fields["reference_docx"], fields.places["reference_docx"], word_type, files, problems)
    if file is None:
        return None
    return file.content


def make_lab(fields: Fields, files: Files, problems: Problems) -> Lab:
    """Builds the Lab from a profile's fields. What the profile leaves out keeps its default."""
    fonts = _fonts(fields, files, problems)
    reference_docx = _reference_docx(fields, files, problems)
    confirmed = fields.get("confirmed_tables", ())
    default = Lab()
    return Lab(
        name=fields.get("name", default.name),
        address=fields.get("address", default.address),
        accreditation=fields.get("accreditation", default.accreditation),
        accent=fields.get("accent", default.accent),
        paper=fields.get("paper", default.paper),
        confirmed_tables=tuple(one for one in confirmed if isinstance(one, str)),
        confirmations=tuple(one for one in confirmed if isinstance(one, Confirmation)),
        embed=fields.get("embed", default.embed),
        split=fields.get("split") == "market",
        judgements=fields.get("judgements", default.judgements),
        logo=_image(fields, "logo", files, problems),
        signatories=signatories(fields, files, problems),
        wording=dict(fields.get("wording", {})),
        uncertainty_db=fields.get("uncertainty"),
        fonts=fonts,
        manual_languages=languages_by_market(fields.get("manual_languages", ())),
        reference_docx=reference_docx,
    )


def read_profile(path: Path, named_at: Place, files: Files, problems: Problems) -> nodes.Node | None:
    """Parses a profile's file into nodes, or records the error and returns None."""
    try:
        text = decode(files.read(path, named_at), str(path), problems)
        return parser.parse(text, str(path), problems)
    except InputError as error:
        problems.adopt(error)
        return None


def _with_wording_inside(node: nodes.Node, files: Files, problems: Problems) -> nodes.Node:
    """Replaces the name of a wording file with its content, so that a report embeds the words that it was made with."""
    named = node.get("wording") if isinstance(node, nodes.Pairs) else None
    if not isinstance(node, nodes.Pairs) or not isinstance(named, nodes.Scalar) or not named.text:
        return node
    entries = read_profile(beside(named.place.file, named.text), located(named, "wording"), files, problems)
    whole = node.without("wording")
    if entries is not None:
        whole.put("wording", entries)
    return whole


def read_lab(node: nodes.Node | None, files: Files, problems: Problems) -> tuple[Lab, dict[str, Any]]:
    """Reads a profile's nodes.

    Returns the Lab and, as typed, the part of the profile that a report shows or rests on.
    """
    if node is None:
        return Lab(), {}
    node = _with_wording_inside(node, files, problems)
    fields = LAB.read(node, "the lab profile", problems)
    if fields is None:
        return Lab(), {}
    typed = nodes.as_typed(node, without=("logo", "signature", "fonts", "signing_key", "reference_docx", "layouts"))
    return make_lab(fields, files, problems), typed


def load_lab(path: Path) -> Lab:
    """Reads a lab profile by itself, with no case. Raises InputError if anything in it is wrong."""
    files, problems = Files(), Problems()
    lab, _ = read_lab(read_profile(path, Place(str(path)), files, problems), files, problems)
    problems.raise_if_any()
    return lab
