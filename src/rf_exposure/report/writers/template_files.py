"""Where templates come from. They are read once, up front, so that rendering reads no file."""

from dataclasses import dataclass
from pathlib import Path

from rf_exposure import folders
from rf_exposure.findings import Place, refusal

BUILT_IN = folders.TEMPLATES


@dataclass(frozen=True)
class Templates:
    sources: tuple[tuple[str, str], ...]
    folder: str | None = None


def _sources(folder: Path) -> dict[str, str]:
    found = {}
    for path in sorted(folder.iterdir()):
        if path.suffix in (".html", ".css") and not path.name.startswith("."):
            try:
                found[path.name] = path.read_text("utf-8-sig")
            except (OSError, UnicodeDecodeError):
                raise refusal(
                    "template", "The template cannot be read.", Place(str(path)), "Save it as UTF-8 text."
                ) from None
    return found


def load_templates(folder: str | Path | None = None) -> Templates:
    """The built-in templates, with any file of the same name in `folder` in its place."""
    sources = _sources(BUILT_IN)
    if folder is None:
        return Templates(tuple(sources.items()))
    own = _sources(Path(folder)) if Path(folder).is_dir() else {}
    if not own.keys() & sources.keys():
        cure = "rf-exposure templates DIR copies out the built-in ones; keep their names."
        raise refusal("template", "This is not a folder that holds any template.", Place(str(folder)), cure)
    return Templates(tuple((sources | own).items()), str(folder))
