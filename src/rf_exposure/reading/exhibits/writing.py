"""A draft as a commented case file."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import PurePath

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import GAP
from rf_exposure.findings import Finding
from rf_exposure.reading.basics import unique
from rf_exposure.reading.exhibits import draft as drafts
from rf_exposure.reading.exhibits.draft import Draft
from rf_exposure.reading.questions.asking import quotation
from rf_exposure.reading.questions.together import denies_transmitting_together
from rf_exposure.reading.typed import nested

_NEEDS_NO_QUOTES = re.compile(r"[-+±]?\w[\w .±/%()+–-]*")
_COMMENT_AT = 44


@dataclass(frozen=True)
class _Gap:
    why: str


def _quoted(text: str) -> str:
    """Puts a text in quotes wherever YAML could take it for something else."""
    if _NEEDS_NO_QUOTES.fullmatch(text) and text == text.strip() and text != "null":
        return text
    return json.dumps(text, ensure_ascii=False)


def _comment(text: str) -> str:
    """A text as a comment on one line."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return f"# {' '.join(printable.split())}"


def _commented(line: str, comment: str) -> str:
    if not comment:
        return line
    return f"{line.ljust(_COMMENT_AT)}  {_comment(comment)}"


def _lines(entries: Mapping[str, object], indent: str) -> Iterator[str]:
    """Writes entries as YAML, with the place of each value or the reason for each gap as a comment."""
    for key, value in nested(entries).items():
        start = f"{indent}{key}:"
        if isinstance(value, Scalar):
            yield _commented(f"{start} {_quoted(value.text)}", value.place.cell)
        elif isinstance(value, _Gap):
            yield _commented(f"{start} {GAP}", value.why)
        elif isinstance(value, dict):
            yield start
            yield from _lines(value, indent + "  ")
        elif isinstance(value, list) and key == "answers":
            yield start
            yield from (f"{indent}  - {json.dumps(answer, ensure_ascii=False)}" for answer in value)
        elif isinstance(value, list) and all(isinstance(item, dict) for item in value):
            yield start
            for item in value:
                first, *rest = _lines(item, indent + "    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif isinstance(value, list):
            yield f"{start} {json.dumps(value, ensure_ascii=False)}"
        else:
            yield f"{start} {_quoted(str(value))}"


def with_its_cell(finding: Finding) -> str:
    """A finding's problem, after its cell if it has one."""
    if not finding.place.cell:
        return finding.problem
    return f"{finding.place.cell}: {finding.problem}"


def _preamble(draft: Draft) -> Iterator[str]:
    yield _comment(f"Drafted from {PurePath(draft.file).name}, which is {draft.reading.kind}.")
    yield _comment("Check each value against the place that its comment names.")
    yield _comment(f"What was not found is marked {GAP}, and check refuses it.")
    warnings = [note for note in draft.notes if note.severity != "note"]
    if warnings:
        yield "#\n# To look at:"
        yield from (_comment(f"- {with_its_cell(warning)}") for warning in warnings)


def _shared_gaps(draft: Draft) -> dict[str, _Gap]:
    """The gap to write once for all modes: a distance that every mode lacks for the same reason.

    A gain or a frequency is never shared, since those may differ by mode.
    """
    reasons = unique(mode.gaps.get("distance", "") for mode in draft.modes)
    if len(reasons) != 1 or not reasons[0]:
        return {}
    return {"distance": _Gap(reasons[0])}


def _entries(draft: Draft) -> dict[str, object]:
    """The case without its sums and questions."""
    rules = drafts.rules_of(draft.modes)
    population = drafts.population_of(draft.modes, draft.population)
    entries: dict[str, object] = {"device": draft.device}
    entries["rules"] = rules or _Gap("No rule is cited. Give markets or rule ids.")
    entries["population"] = population
    if draft.editions:
        entries["editions"] = dict(draft.editions)
    shared_gaps, has_questions = _shared_gaps(draft), bool(draft.listed_questions)
    transmitters = []
    for name, own in drafts.by_transmitter(draft.modes).items():
        modes = []
        for mode in own:
            gaps = {key: _Gap(why) for key, why in mode.gaps.items() if key != "rules" and key not in shared_gaps}
            modes.append({"name": mode.name, **gaps, **drafts.mode_entries(mode, rules, population)})
            if has_questions:
                modes[-1]["row"] = f"{draft.mark}:{mode.row.number}"
        transmitters.append({"name": name, "modes": modes})
    return {**entries, **shared_gaps, "transmitters": transmitters}


def case_text(draft: Draft) -> str:
    """Writes a draft as a case file, with a comment that says where each value stands in the source."""
    lines = [*_preamble(draft), "", *_lines(_entries(draft), ""), ""]
    if len(drafts.by_transmitter(draft.modes)) > 1:
        lines.append("# All transmitters count as working at the same time, until simultaneous says otherwise.")
        for passage in draft.reading.passages:
            if denies_transmitting_together(passage):
                lines.append(_comment(f"{passage.item.place.cell} says {quotation(passage.text)}"))
    if draft.sums:
        groups = json.dumps(unique(printed.transmitters for printed in draft.sums), ensure_ascii=False)
        lines.append(_comment(f"The exhibit summed only these: simultaneous: {groups}"))
        lines += _lines({"claimed": {"sum": [drafts.sum_entries(printed) for printed in draft.sums]}}, "")
    if questions := drafts.questions_entries(draft):
        advice = "A pass must hold under the worst answer to each of these. rf-exposure review records your answers."
        lines += ["", _comment(advice), *_lines({"questions": questions}, "")]
    return "\n".join(lines).rstrip() + "\n"
