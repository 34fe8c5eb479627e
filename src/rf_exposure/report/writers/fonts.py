"""The report's typefaces. They come with the packages, so that no report depends on the machine's fonts."""

import unicodedata
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values.media import font_type
from rf_exposure.findings import InputError, MachineError, Place, refusal

_MOST_NAMED = 5
_BUILT_IN_FAMILIES = ("Report Text", "Report Math", "Report Symbols")
_REINSTALL = "Reinstall rf-exposure and the packages that it needs."


def _package_folder(name: str) -> Path:
    """Finds a package without importing it, which for matplotlib takes a third of a second."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(spec.origin).parent


def font_files() -> dict[str, Path]:
    """Gives the path of each built-in font, by the name that the stylesheet asks for."""
    text = _package_folder("font_source_sans_pro") / "files"
    maths = _package_folder("matplotlib") / "mpl-data/fonts/ttf"
    return {
        "text": text / "SourceSansPro-Regular.ttf",
        "text-bold": text / "SourceSansPro-Semibold.ttf",
        "math": maths / "STIXGeneral.ttf",
        "math-italic": maths / "STIXGeneralItalic.ttf",
        "symbols": maths / "DejaVuSans.ttf",
    }


def built_in_font(name: str) -> bytes:
    """Reads one of `font_files`, and checks it. Pango would load one that is cut short, and leave its letters blank."""
    path = font_files()[name]
    try:
        content = path.read_bytes()
        font_type(content)
    except (OSError, Unreadable):
        raise MachineError(f"The built-in font {path} is missing or damaged. {_REINSTALL}") from None
    return content


def built_in_fonts() -> dict[str, bytes]:
    """Reads all of `font_files`, by name."""
    fonts = {}
    for name in font_files():
        fonts[name] = built_in_font(name)
    return fonts


def unloadable_font(family: str) -> InputError | MachineError:
    """Makes the error for a font that did not load. `family` is its name in the stylesheet."""
    if family in _BUILT_IN_FAMILIES:
        cure = f"If print.css is your own, restore its @font-face rules. Otherwise: {_REINSTALL}"
        return MachineError(f"The built-in font {family} cannot be loaded. {cure}")
    index = family.removeprefix("Lab Font ")
    if index.isdecimal():
        problem = f"Font {int(index) + 1} of the lab profile's fonts cannot be loaded."
        return refusal("render", problem, Place(), "Name a whole .ttf, .otf or .ttc file.")
    cure = 'A stylesheet loads no file. Name it under fonts in the lab profile, and use the family "Lab Font 0".'
    return refusal("render", f"The font {family} of an @font-face rule cannot be loaded.", Place(), cure)


def missing_characters(characters: Iterable[str]) -> InputError:
    """Makes the error for characters that no font has."""
    named = []
    for character in sorted(characters):
        named.append(f"{character} (U+{ord(character):04X}, {unicodedata.name(character, 'unnamed')})")
    listed = ", ".join(named[:_MOST_NAMED])
    problem = f"No font has {listed}."
    if len(named) > _MOST_NAMED:
        problem = f"No font has {listed}, nor {len(named) - _MOST_NAMED} more."
    cure = "Install a font that does, such as Noto Sans CJK, or name its file under fonts in the lab profile."
    return refusal("missing-glyph", problem, Place(), cure)
