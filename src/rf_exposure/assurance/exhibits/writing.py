"""A draft as a commented case file."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import PurePath

from rf_exposure.assurance.exhibits import draft as drafts
from rf_exposure.assurance.exhibits.draft import Draft
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import GAP
from rf_exposure.findings import Finding, Place

_NEEDS_NO_QUOTES = re.compile(r"[-+±]?\w[\w .±/%()+–-]*")
_COMMENT_AT = 44
_NAMED = Place(cell="the name of the file")


@dataclass(frozen=True)
class _Gap:
    why: str


def _quoted(text: str) -> str:
    """So that a document's text stays text."""
    plain = _NEEDS_NO_QUOTES.fullmatch(text) and text == text.strip() and text != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)


def _on_one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _comment(text: str) -> str:
    return f"# {_on_one_line(text)}"


def _commented(line: str, comment: str) -> str:
    return f"{line.ljust(_COMMENT_AT)}  {_comment(comment)}" if comment else line


def _lines(entries: Mapping[str, object], indent: str) -> Iterator[str]:
    for key, value in drafts.nested(entries).items():
        start = f"{indent}{key}:"
        if isinstance(value, Scalar):
            yield _commented(f"{start} {_quoted(value.text)}", value.place.cell)
        elif isinstance(value, _Gap):
            yield _commented(f"{start} {GAP}", value.why)
        elif isinstance(value, dict):
            yield start
            yield from _lines(value, indent + "  ")
        elif isinstance(value, list) and all(isinstance(item, dict) for item in value):
            yield start
            for item in value:
                first, *rest = _lines(item, indent + "    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif isinstance(value, list):
            yield f"{start} {json.dumps(value, ensure_ascii=False)}"
        else:
            yield f"{start} {_quoted(str(value))}"


def _told(finding: Finding) -> str:
    return f"{finding.place.cell}: {finding.problem}" if finding.place.cell else finding.problem


def _preamble(draft: Draft) -> Iterator[str]:
    yield _comment(
        f"Drafted from {PurePath(draft.file).name}. Check each value against the place that its comment names."
    )
    yield _comment(f"What was not found is marked {GAP}, and check refuses it.")
    points = draft.unsettled
    warnings = [note for note in draft.notes if note.severity != "note" and note not in points]
    if warnings:
        yield "#\n# To look at:"
        yield from (_comment(f"- {_told(warning)}") for warning in warnings)
    if points:
        yield "\n# Allow for each of these in the modes below, and then remove it."
        yield "unsettled:"
        yield from (f"  - {_quoted(_on_one_line(text))}" for text in dict.fromkeys(map(_told, points)))


def _shared_gaps(draft: Draft) -> dict[str, _Gap]:
    """A distance that every mode lacks, for the same reason, is filled in once. Gains and frequencies may differ."""
    reasons = {mode.gaps.get("distance") for mode in draft.modes}
    reason = reasons.pop() if len(reasons) == 1 else None
    return {} if reason is None else {"distance": _Gap(reason)}


def case_text(draft: Draft) -> str:
    rules = drafts.rules_of(draft.modes)
    population = drafts.population_of(draft)
    entries: dict[str, object] = {"device": {"name": Scalar(draft.device_name, _NAMED)}}
    entries["rules"] = rules or _Gap("No rule is cited. Give markets or rule ids.")
    entries["population"] = population
    if draft.editions:
        entries["editions"] = dict(draft.editions)
    shared_gaps = _shared_gaps(draft)
    entries.update(shared_gaps)
    transmitters = []
    for name, own in drafts.by_transmitter(draft.modes).items():
        modes = []
        for mode in own:
            gaps = {key: _Gap(why) for key, why in mode.gaps.items() if key != "rules" and key not in shared_gaps}
            modes.append({"name": mode.name, **gaps, **drafts.mode_entries(mode, rules, population)})
        transmitters.append({"name": name, "modes": modes})
    entries["transmitters"] = transmitters

    lines = [*_preamble(draft), "", *_lines(entries, ""), ""]
    if len(transmitters) > 1:
        lines.append("# All transmitters count as working at the same time, until simultaneous says otherwise.")
    if draft.sums:
        groups = [list(group) for group in dict.fromkeys(printed.transmitters for printed in draft.sums)]
        lines.append(_comment(f"The exhibit summed only these: simultaneous: {json.dumps(groups, ensure_ascii=False)}"))
        lines += _lines({"claimed": {"sum": list(map(drafts.sum_entries, draft.sums))}}, "")
    return "\n".join(lines).rstrip() + "\n"
