"""A file that is dropped on the page: a case is opened, and anything else is read as `import` and `audit` read it."""

from pathlib import Path, PurePath
from typing import Any

from rf_exposure.assurance.auditing.audit import audit_grid
from rf_exposure.assurance.exhibits.auditing import audit_draft
from rf_exposure.assurance.exhibits.draft import Draft, Given
from rf_exposure.assurance.exhibits.reading import read_exhibit
from rf_exposure.assurance.exhibits.writing import case_text
from rf_exposure.case.document.files import decode
from rf_exposure.case.document.nodes import as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.tables.headings import FIELDS, IGNORE
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.report.layout.grids import Grid
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Dropped, SentFiles, Setup, bare_name

_CHOICES = (IGNORE, *FIELDS)
_UNCHECKED = ("missing", "unknown-column", "contradiction", "ambiguous", "unknown-name")


def open_case(dropped: Dropped, setup: Setup) -> dict[str, str]:
    """Its text, in whichever encoding the command line would take."""
    name = bare_name(dropped.name)
    content = SentFiles({name: dropped.content}).read(Path(name), Place(name))
    return {"text": decode(content, name, Problems())}


def _audit(draft: Draft, setup: Setup) -> tuple[Grid | None, list[Finding]]:
    """The printed figures beside the right ones, and what stood in the way of checking any."""
    try:
        results, audited = audit_draft(draft, setup.lab)
    except InputError as error:
        return None, list(error.errors)
    slips_first = sorted(audited, key=lambda one: one.agrees)
    unchecked = [finding for finding in results.findings if finding.code in _UNCHECKED]
    return audit_grid(results, slips_first) if audited else None, unchecked


def read(dropped: Dropped, setup: Setup) -> dict[str, Any]:
    name = bare_name(dropped.name)
    if not set(dropped.columns.values()) <= set(_CHOICES):
        raise refusal("unknown-name", "A column is said to hold something that is not a field.", Place(name))
    given = Given(columns=tuple(dropped.columns.items()), units=tuple(dropped.units.items()))
    draft = read_exhibit(Path(name), given, SentFiles({name: dropped.content}))
    is_an_exhibit = any(mode.printed for mode in draft.modes)
    audit, unchecked = _audit(draft, setup) if is_an_exhibit else (None, [])
    warnings = [*draft.not_understood, *(note for note in draft.notes if note.severity != "note"), *unchecked]
    told = {(finding.place.cell, finding.problem): finding for finding in warnings}
    text = case_text(draft)
    return {
        "name": f"{PurePath(name).stem}.yaml",
        "text": text,
        "tree": as_typed(parse(text, name, Problems())),
        "is_an_exhibit": is_an_exhibit,
        "html": page("reading.html", draft=draft, choices=_CHOICES, audit=audit, warnings=list(told.values())),
    }
