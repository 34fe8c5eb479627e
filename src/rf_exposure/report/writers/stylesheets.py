"""Which CSS files make up the stylesheet of each target."""

from collections.abc import Mapping

from rf_exposure import folders


def _names(target: str) -> list[str]:
    """Lists the files in order: what all targets share, the target's own, and then the lab's."""
    if target == "pdf":
        return ["report.css", "print.css", "lab.css"]
    return ["report.css", "screen.css", "lab.css"]


def joined(sources: Mapping[str, str], target: str) -> str:
    """Joins a target's stylesheet from the texts of the templates, which are by file name."""
    return "\n".join(sources[name] for name in _names(target))


def built_in(target: str) -> str:
    """Reads a target's built-in stylesheet, without the other templates."""
    sources = {}
    for name in _names(target):
        sources[name] = (folders.TEMPLATES / name).read_text("utf-8-sig")
    return joined(sources, target)
