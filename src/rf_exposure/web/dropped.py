"""A file that is dropped on the page: a case is opened, and anything else is read as `import` and `audit` read it."""

from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any

from rf_exposure.assurance.auditing.audit import audit_grid
from rf_exposure.assurance.exhibits.auditing import MAY_BE_GIVEN, audit_draft, leaves_something_unchecked
from rf_exposure.assurance.exhibits.draft import Draft, Given
from rf_exposure.assurance.exhibits.reading import read_exhibit
from rf_exposure.assurance.exhibits.writing import case_text
from rf_exposure.case.document.files import decode
from rf_exposure.case.document.nodes import Scalar, as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.fields import CASE
from rf_exposure.case.tables.headings import FIELDS, IGNORE
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.report.layout.grids import Grid
from rf_exposure.rules import registry
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Dropped, SentFiles, Setup, bare_name

_CHOICES = (*FIELDS, IGNORE)
_DOUBTS = ("contradiction", "ambiguous", "unknown-name")


def open_case(dropped: Dropped, setup: Setup) -> dict[str, str]:
    """Its text, in whichever encoding the command line would take."""
    name = bare_name(dropped.name)
    content = SentFiles({name: dropped.content}).read(Path(name), Place(name))
    return {"text": decode(content, name, Problems())}


def _audit(draft: Draft, setup: Setup) -> tuple[Grid | None, list[Finding]]:
    """The printed figures beside the right ones, and what stood in the way of checking any.

    It gives no verdict, which would stay on the page after the inputs have been edited.
    """
    try:
        results, audited = audit_draft(draft, setup.lab)
    except InputError as error:
        return None, list(error.errors)
    unchecked = [finding for finding in results.findings if leaves_something_unchecked(finding)]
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
    if not set(dropped.columns.values()) <= set(_CHOICES):
        raise refusal("unknown-name", "A column is said to hold something that is not a field.", place)
    fields = {key: text for key, text in dropped.left_out.items() if key in MAY_BE_GIVEN and text}
    problems = Problems()
    values = {key: CASE.fields[key].read(Scalar(text, place), key, problems) for key, text in fields.items()}
    problems.raise_if_any()
    fields.pop("rules", None)
    return Given(values.get("rules", ()), None, fields, tuple(dropped.columns.items()), tuple(dropped.units.items()))


def _left_out(draft: Draft, dropped: Dropped) -> dict[str, str]:
    """What an exhibit's audit has to be told, with what the user has said of it."""
    if not draft.has_results and not any(note.code == "result-not-read" for note in draft.notes):
        return {}
    lacking = {key for mode in draft.modes for key in mode.gaps}
    return {key: dropped.left_out.get(key, "") for key in MAY_BE_GIVEN if key in lacking or dropped.left_out.get(key)}


def read(dropped: Dropped, setup: Setup) -> dict[str, Any]:
    """A draft of its case, and the page that shows how it was read."""
    name = bare_name(dropped.name)
    draft = read_exhibit(Path(name), _given(dropped), SentFiles({name: dropped.content}))
    audit, unchecked = _audit(draft, setup) if draft.has_results else (None, [])
    to_settle = {point.problem for point in draft.unsettled}
    others = [note for note in draft.notes if note.severity != "note" and note.problem not in to_settle]
    warnings = [*draft.unsettled, *others, *unchecked]
    told = {(finding.place.cell, finding.problem): finding for finding in warnings}
    text = case_text(draft)
    html = page(
        "reading.html",
        draft=draft,
        choices=_CHOICES,
        in_doubt={point.place for point in draft.unsettled if point.code == "ambiguous"},
        audit=audit,
        left_out=_left_out(draft, dropped),
        markets=registry.markets().values(),
        warnings=list(told.values()),
    )
    return {
        "name": f"{PurePath(name).stem}.yaml",
        "text": text,
        "tree": as_typed(parse(text, name, Problems())),
        "is_an_exhibit": draft.is_a_filed_exhibit,
        "names_transmitters": draft.names_transmitters,
        "html": html,
    }
