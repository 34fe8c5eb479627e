"""A comparison as tables, for the terminal, the PDF and the workbench."""

import re
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.changes import Change, Diff, Reservation, Standing
from rf_exposure.records.diffing.showing.result_grids import results_grid, verdicts_grid
from rf_exposure.report.layout.grids import TEXT, Cell, Column, Grid, Line, grid, group_line, text_grid

_STANDINGS = {
    Standing.NEW: Cell("New", "t bad"),
    Standing.AS_BEFORE: Cell("As\u00a0before", TEXT),
    Standing.GONE: Cell("Before\u00a0only", TEXT),
}
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:[cm]?m|dB[im]?|m?W|[kMG]Hz)\b)")


def _identity_grid(diff: Diff) -> Grid:
    """Names the device and the report on both sides. The report numbers have a line even if they are not stated."""
    old, new = diff.old.identity, diff.new.identity
    at_the_end = ["Report number", "Date of issue"]
    labels = [label for label in {**old, **new} if label not in at_the_end] + at_the_end
    rows = []
    for label in labels:
        if old.get(label) or new.get(label) or label == "Report number":
            rows.append((label, old.get(label) or words.NOT_STATED, new.get(label) or words.NOT_STATED))
    rows.append(("Input digest", diff.old.input_digest[:16], diff.new.input_digest[:16]))
    return text_grid("Device and reports", ["", "Before", "After"], rows)


def _before_and_after(change: Change) -> list[str]:
    """Gives the two cells of a change. No line is broken between a figure and its unit."""
    return [_BEFORE_A_UNIT.sub("\u00a0", text or numerals.BLANK) for text in (change.before, change.after)]


def _change_rows(changes: Sequence[Change]) -> list[list[str]]:
    return [[change.subject or "Whole device", change.label, *_before_and_after(change)] for change in changes]


def reservations_grid(diff: Diff) -> Grid:
    """Lists what the verdicts rest on, in the words of the reports. Whatever is new is marked."""
    columns: list[Column[Reservation]] = [
        Column("Status", "", lambda one: _STANDINGS[one.standing], TEXT),
        Column("For", "", lambda one: "; ".join(one.markets) or "Whole device", TEXT),
        Column("Statement", "", lambda one: one.text, TEXT),
    ]
    notes = []
    if {Standing.NEW, Standing.GONE} <= {one.standing for one in diff.reservations}:
        notes.append("A statement whose words or figures have changed is listed twice: as new, and as it was before.")
    return grid("Remarks and reservations", columns, diff.reservations, notes)


def _conditions_grid(diff: Diff) -> Grid:
    """Lists the changed conditions. Markets in which the same conditions changed share their lines."""
    titles_of: dict[tuple[Change, ...], list[str]] = {}
    for use in diff.conditions:
        titles_of.setdefault(use.changes, []).append(use.title)
    headings = ["For", "Condition", "Before", "After"]
    lines: list[Line] = []
    for changes, titles in titles_of.items():
        lines.append(group_line("; ".join(titles), len(headings)))
        lines += text_grid("", headings, _change_rows(changes)).lines
    return Grid("Conditions of use that changed", text_grid("", headings, []).heads, lines)


def diff_grids(diff: Diff) -> list[Grid]:
    """Lays a comparison out as tables. Show `sentences.headline` and the comparison's `notes` above them."""
    grids = [_identity_grid(diff)]
    if diff.inputs:
        grids.append(text_grid("Inputs that changed", ["For", "Input", "Before", "After"], _change_rows(diff.inputs)))
    if diff.settings:
        rows = [[change.label, *_before_and_after(change)] for change in diff.settings]
        grids.append(text_grid("Identity and report settings that changed", ["Item", "Before", "After"], rows))
    grids.append(verdicts_grid(diff))
    if diff.reservations:
        grids.append(reservations_grid(diff))
    grids += [results_grid(assessment) for assessment in diff.assessments]
    if diff.conditions:
        grids.append(_conditions_grid(diff))
    return grids
