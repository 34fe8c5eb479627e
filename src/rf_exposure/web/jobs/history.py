"""A job's versions as the page lists them, each with a few words on what it changed. This runs in a worker."""

from pathlib import Path
from typing import Any

from rf_exposure.web.jobs.texts import text_of, values_of
from rf_exposure.web.jobs.versions import ASIDE, Version, versions_of

_AT_A_TIME = 25
_MOST_CHANGES = 3
_UNSAID = ("transmitters", "modes")


def _flat(
    value: Any, path: tuple[str, ...] = (), words: tuple[str, ...] = ()
) -> dict[tuple[str, ...], tuple[str, str]]:
    """Gives every text of a case by its path, with that path in words. A row goes by its name."""
    found = {}
    if isinstance(value, dict):
        for key, inner in value.items():
            if key in _UNSAID:
                found.update(_flat(inner, (*path, key), words))
            elif not key.startswith("x_"):
                found.update(_flat(inner, (*path, key), (*words, key.replace("_", " "))))
    elif isinstance(value, list):
        for index, inner in enumerate(value):
            name = str(index + 1)
            if isinstance(inner, dict):
                name = str(inner.get("name", name))
            found.update(_flat(inner, (*path, str(index)), (*words, name)))
    else:
        found[path] = (", ".join(words), value)
    return found


def changes_in_words(old: dict[str, Any] | None, new: dict[str, Any] | None) -> str:
    """Names the first few values that differ between two versions."""
    if new is None:
        return "Half-written text"
    if old is None:
        return ""
    before, after = _flat(old), _flat(new)
    changes = []
    for path, (label, _) in (before | after).items():
        _, was = before.get(path, ("", "blank"))
        _, now = after.get(path, ("", "blank"))
        if was != now:
            changes.append(f"{label}: {was} → {now}")
    if len(changes) > _MOST_CHANGES:
        changes[_MOST_CHANGES:] = [f"and {len(changes) - _MOST_CHANGES} more"]
    return "; ".join(changes) or "No value changed"


def _values(version: Version) -> dict[str, Any] | None:
    return values_of(text_of(version.path.read_bytes()))


def history(folder: Path, job: str, skipped: int) -> dict[str, Any]:
    """Describes the newest versions after the `skipped` ones, each against what the job held before it."""
    newest_first = versions_of(folder, job)[::-1]
    lines = []
    for index, version in enumerate(newest_first[skipped : skipped + _AT_A_TIME], skipped):
        before = next((one for one in newest_first[index + 1 :] if one.kind != ASIDE), None)
        change = "The first version"
        if before is not None:
            change = changes_in_words(_values(before), _values(version))
        lines.append({"name": version.path.name, "time": version.time, "kind": version.kind, "change": change})
    return {"versions": lines, "more": len(newest_first) > skipped + _AT_A_TIME}
