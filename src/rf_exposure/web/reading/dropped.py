"""A file that is dropped on the page: a case is opened, and anything else is read as `import` and `audit` read it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Annotated, Any

import msgspec

from rf_exposure.audit.audit import audit_grid
from rf_exposure.audit.exhibit import MAY_BE_GIVEN, audit_file
from rf_exposure.case.document.files import decode
from rf_exposure.case.document.nodes import Scalar, as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.fields import CASE
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.reading.exhibits.draft import Draft, Given, questions_entries
from rf_exposure.reading.exhibits.drafting import read_draft
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.exhibits.writing import case_text
from rf_exposure.reading.questions.asking import APART
from rf_exposure.reading.technologies import is_a_mode_s_name, technology_of
from rf_exposure.report.layout.grids import Grid
from rf_exposure.rules import registry
from rf_exposure.web.lab.profile import can_be_changed
from rf_exposure.web.lab.saving import Proposal
from rf_exposure.web.reading.layouts import has_a_saved_layout, layout_of, layouts_in_force, with_layouts
from rf_exposure.web.reading.sheets import shown_file
from rf_exposure.web.reading.uses import Uses
from rf_exposure.web.reading.words import CHOICES, FIELD_WORDS
from rf_exposure.web.rendering import page
from rf_exposure.web.work import SentFiles, Setup, bare_name

Mark = Annotated[str, msgspec.Meta(pattern="^[a-z0-9]{0,12}$")]
_DOUBTS = ("contradiction", "ambiguous", "unknown-name")
_PASTED = "the pasted block.tsv"


class Dropped(msgspec.Struct):
    """A file that was dropped on the page, with the user's word on its columns, by heading, and on what it lacks.

    `mark` tells its rows from those of the case that it goes into. `answers`, by question, are for a layout.
    """

    name: str
    content: bytes
    columns: dict[str, str] = {}
    units: dict[str, str] = {}
    left_out: dict[str, str] = {}
    answers: dict[str, str] = {}
    at_a_transmitter: bool = False
    mark: Mark = ""


class PastedModes(msgspec.Struct):
    """The name and the frequency of each mode that a block without headings has filled."""

    modes: list[tuple[str, str]]
    mark: Mark


def open_case(dropped: Dropped, setup: Setup) -> dict[str, str]:
    """Its text, in whichever encoding the command line would take."""
    name = bare_name(dropped.name)
    content = SentFiles({name: dropped.content}).read(Path(name), Place(name))
    return {"text": decode(content, name, Problems())}


def _audit(draft: Draft, setup: Setup) -> tuple[Grid | None, list[Finding]]:
    """Sets the printed figures beside the right ones, and lists what stood in the way of checking any.

    It gives no verdict, which would stay on the page after the inputs have been edited.
    """
    try:
        found = audit_file(draft, setup.lab)
    except InputError as error:
        return None, list(error.errors)
    results, audited, unchecked = found.results, found.audited, found.unchecked
    doubts = [finding for finding in results.findings if finding.code in _DOUBTS]
    if not audited:
        return None, [*unchecked, *doubts]
    slips_first = sorted(audited, key=lambda one: one.agrees)
    table = audit_grid(results, slips_first, with_verdict=False)
    if unchecked:
        table = replace(table, notes=[*table.notes, "Part of the file could not be checked."])
    return table, [*unchecked, *doubts]


def _given(dropped: Dropped) -> Given:
    place = Place(bare_name(dropped.name))
    if not set(dropped.columns.values()) <= FIELD_WORDS.keys():
        raise refusal("unknown-name", "A column is said to hold something that is not a field.", place)
    fields = {key: text for key, text in dropped.left_out.items() if key in MAY_BE_GIVEN and text}
    problems = Problems()
    values = {key: CASE.fields[key].read(Scalar(text, place), key, problems) for key, text in fields.items()}
    problems.raise_if_any()
    fields.pop("rules", None)
    return Given(values.get("rules", ()), None, fields, tuple(dropped.columns.items()), tuple(dropped.units.items()))


def _left_out(draft: Draft, dropped: Dropped) -> dict[str, str]:
    """Lists the inputs that an exhibit's audit lacks, each with the value that the user has given."""
    if not draft.has_results and not any(note.code == "result-not-read" for note in draft.notes):
        return {}
    lacking = {key for mode in draft.modes for key in mode.gaps}
    return {key: dropped.left_out.get(key, "") for key in MAY_BE_GIVEN if key in lacking or dropped.left_out.get(key)}


def _names_transmitters(draft: Draft) -> bool:
    """Whether the file names its transmitters, in a column or in rows that span a table."""
    return any(mode.row.table.having("transmitter") or mode.row.entry.group for mode in draft.modes)


def _gives_modes(draft: Draft) -> bool:
    """Whether the file has a row of a table, a power or a result. Any document at all gives one mode without those."""
    rows = [mode.row for mode in draft.modes]
    return any(not row.is_from_prose or row.has_a_power or row.fills_in("power") or row.claims for row in rows)


def _no_modes(draft: Draft, dropped: Dropped) -> InputError:
    """Says what a file that gives no modes seems to be."""
    problem = f"{draft.file} seems to be {draft.reading.kind}, and no transmitter's power was found in it."
    cure = ""
    if dropped.columns:
        problem = f"With that change {draft.file} would give no modes."
        cure = "First say which column holds the power."
    elif draft.reading.kind == Kind.EXHIBIT:
        problem = f"{draft.file} mentions RF exposure, but no transmitter's power or result was found in it."
    elif draft.reading.kind == Kind.TABLE:
        problem = f"{draft.file} seems to be no table of powers: no column of powers with rows under it was found."
        cure = "If it is one, head that column as “Power (dBm)” or “EIRP (dBm)”, and try again."
    return refusal("table", f"{problem} Nothing was changed.", Place(draft.file), cure)


def _draft_of(dropped: Dropped, setup: Setup) -> Draft:
    """Reads the file with the user's corrections and the lab's layouts. Raises InputError if it gives no modes."""
    name = bare_name(dropped.name)
    given, files = _given(dropped), SentFiles({name: dropped.content})
    notes = []
    try:
        given = replace(given, layouts=layouts_in_force(setup))
    except InputError:
        problem = "The lab's profile has a fault, so none of its saved layouts was used."
        notes.append(Finding("table", "warning", problem, Place(name)))
    draft = read_draft(Path(name), given, files)
    if not _gives_modes(draft):
        raise _no_modes(draft, dropped)
    if dropped.at_a_transmitter and not _names_transmitters(draft):
        draft = read_draft(Path(name), replace(given, one_radio=True), files)
    draft.mark = dropped.mark or draft.mark
    draft.notes += notes
    return draft


def save_layout(dropped: Dropped, setup: Setup) -> Proposal:
    """Proposes the file's corrections and answers as a layout of the lab's profile."""
    units = {heading: unit for heading, unit in dropped.units.items() if unit}
    return with_layouts([layout_of(_draft_of(dropped, setup).reading, dropped.columns, units, dropped.answers)], setup)


def read(dropped: Dropped, setup: Setup) -> dict[str, Any]:
    """Gives a draft of the file's case, and the page that shows how it was read."""
    draft = _draft_of(dropped, setup)
    name, reading = draft.file, draft.reading
    text = case_text(draft)
    audit, unchecked = None, list[Finding]()
    if draft.has_results:
        audit, unchecked = _audit(draft, setup)
    warnings = [(one.place.cell, one.problem) for one in (*draft.notes, *unchecked) if one.severity != "note"]
    html = page(
        "reading.html",
        draft=draft,
        choices=CHOICES,
        field_words=FIELD_WORDS,
        shown=shown_file(reading.ledger, Uses([reading], draft), draft.questions),
        has_a_saved_layout=has_a_saved_layout(reading),
        can_save=can_be_changed(setup),
        audit=audit,
        left_out=_left_out(draft, dropped),
        markets=registry.markets().values(),
        warnings=list(dict.fromkeys(warnings)),
    )
    return {
        "name": f"{PurePath(name).stem}.yaml",
        "text": text,
        "tree": as_typed(parse(text, name, Problems())),
        "is_an_exhibit": draft.is_a_filed_exhibit,
        "is_a_document": reading.ledger.is_document,
        "kind": str(reading.kind),
        "names_transmitters": _names_transmitters(draft),
        "html": html,
    }


def _name_one_radio_s_modes(modes: Sequence[tuple[str, str]]) -> bool:
    """Whether the names of some rows show them to be modes of one radio. The page's own, such as Mode 2, do not."""
    names = [name for name, _ in modes]
    if any(re.fullmatch(r"(Mode \d+)?", name.strip()) for name in names):
        return False
    technologies = {technology_of([name], None) for name in names if not is_a_mode_s_name(name)}
    return len(technologies) <= 1 and "" not in technologies


def _whether_they_are_radios(pasted: PastedModes, tags: Sequence[str]) -> dict[str, object]:
    """Makes the question whether each pasted row is a radio of its own, as a case holds it."""
    radios = []
    for number, ((name, _), tag) in enumerate(zip(pasted.modes, tags, strict=True), 1):
        if tag:
            radios.append({"rows": tag, "radio": f"{number}, {name}".removesuffix(", ")})
    return {
        "id": f"together-{pasted.mark}",
        "code": "together",
        "file": _PASTED,
        "place": "every row",
        "text": "These rows were pasted as modes of one transmitter. Are they radios that transmit at the same time?",
        "rows": " ".join(filter(None, tags)),
        "answers": [APART, {"name": "together", "changes": radios}],
        "assumed": APART,
        "worst": "together",
    }


def questions_of_pasted(pasted: PastedModes, setup: Setup) -> dict[str, Any]:
    """Asks of one transmitter's modes, pasted without headings, whether they are chains or several radios.

    Their powers may have no unit yet. Each is therefore read as the same, so an answer counts all at the highest.
    """
    if len(pasted.modes) < 2:
        return {"rows": [""] * len(pasted.modes), "questions": []}
    lines = ["Mode\tFrequency (MHz)\tPower (dBm)"]
    for name, frequency in pasted.modes:
        lines.append("\t".join([" ".join(name.split()), " ".join(frequency.split()), "0"]))
    files = SentFiles({_PASTED: "\n".join(lines).encode()})
    draft = read_draft(Path(_PASTED), Given(one_radio=True, keeps_rows=True), files)
    draft.mark = pasted.mark
    tags = [""] * len(pasted.modes)
    for mode in draft.modes:
        tags[mode.row.entry.cells[0].line.number - 2] = f"{draft.mark}:{mode.row.number}"
    questions = [one for one in questions_entries(draft) if one["code"] in ("chains", "together")]
    is_asked = any(one["code"] == "together" or len(draft.modes) == 2 for one in questions)
    if len(draft.modes) > 1 and not is_asked and not _name_one_radio_s_modes(pasted.modes):
        questions.append(_whether_they_are_radios(pasted, tags))
    return {"rows": tags, "questions": questions}
