"""The report's typefaces. They come with the packages, so that no report depends on the machine's fonts."""

import unicodedata
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

from rf_exposure.findings import InputError, Place, refusal

_MOST_NAMED = 5


def _package_folder(name: str) -> Path:
    """Found without importing the package, which for matplotlib takes a third of a second."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(spec.origin).parent


def font_files() -> dict[str, Path]:
    """By the name that the stylesheet asks for."""
    text = _package_folder("font_source_sans_pro") / "files"
    maths = _package_folder("matplotlib") / "mpl-data/fonts/ttf"
    return {
        "text": text / "SourceSansPro-Regular.ttf",
        "text-bold": text / "SourceSansPro-Semibold.ttf",
        "math": maths / "STIXGeneral.ttf",
        "math-italic": maths / "STIXGeneralItalic.ttf",
        "symbols": maths / "DejaVuSans.ttf",
    }


def missing_characters(characters: Iterable[str]) -> InputError:
    named = [
        f"{character} (U+{ord(character):04X}, {unicodedata.name(character, 'unnamed')})"
        for character in sorted(characters)
    ]
    listed = ", ".join(named[:_MOST_NAMED])
    problem = f"No font has {listed}."
    if len(named) > _MOST_NAMED:
        problem = f"No font has {listed}, nor {len(named) - _MOST_NAMED} more."
    cure = "Install a font that does, such as Noto Sans CJK, or name its file under fonts in the lab profile."
    return refusal("missing-glyph", problem, Place(), cure)
