"""`diff`: shows what changed between two cases or reports."""

from argparse import Namespace
from pathlib import Path

from rf_exposure.api import refuse_overwriting
from rf_exposure.batch import status
from rf_exposure.case.lab import load_lab
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.evaluation.results import to_json
from rf_exposure.output import write_files
from rf_exposure.records.diffing.changes import Diff, Standing, Version
from rf_exposure.records.diffing.compare import compare_sides
from rf_exposure.records.diffing.showing import sentences
from rf_exposure.records.diffing.showing.grids import diff_grids, reservations_grid
from rf_exposure.records.diffing.sides import Side, read_side

_MOST_DIFFERENCES_SHOWN = 5


def _show_what_is_stored(version: Version) -> None:
    """Shows the first differences between a report and its recomputation, and its cautions."""
    if version.stored is None:
        return
    differences = version.stored.differences
    for difference in differences[:_MOST_DIFFERENCES_SHOWN]:
        show(f"{version.file}: {difference}")
    if len(differences) > _MOST_DIFFERENCES_SHOWN:
        show(f"{version.file}: rf-exposure verify names all {len(differences)} differences.")
    for caution in version.stored.cautions:
        show(f"{version.file}: Caution: {caution}")


def _show_warnings(found: Diff) -> None:
    """Shows the later side's warnings that neither its report nor the record prints."""
    for warning in found.warnings:
        if warning.standing == Standing.NEW:
            show(f"{found.new.file}: New warning: {warning.text}")
        else:
            show(f"{found.new.file}: Warning, as before: {warning.text}")


def _show(found: Diff) -> None:
    anything_differs = found.differs or found.outcome_differs
    if anything_differs:
        for grid in diff_grids(found):
            show_grid(grid)
    elif found.reservations:
        show_grid(reservations_grid(found))
    show("\n".join([sentences.headline(found), *sentences.without_a_table(found), *found.notes]))
    _show_what_is_stored(found.old)
    _show_what_is_stored(found.new)
    _show_warnings(found)
    if anything_differs:
        show(f"{sentences.METHOD}\n{sentences.NO_CLASS}")


def _write_record(found: Diff, old: Side, new: Side, options: Namespace) -> None:
    from rf_exposure.records.diffing.showing.record import diff_pdf

    inputs = [
        options.old,
        options.new,
        *map(Path, old.results.case.files_read),
        *map(Path, new.results.case.files_read),
    ]
    lab = new.results.case.lab
    if options.lab:
        lab = load_lab(options.lab)
        inputs.append(options.lab)
    refuse_overwriting([options.pdf], inputs, str(options.pdf))
    write_files({options.pdf: diff_pdf(found, lab)})
    say(f"Wrote {options.pdf}.")


def diff(options: Namespace) -> int:
    """Compares two cases or reports. The status is 1 if any input differs, whatever the verdicts."""
    old, new = read_side(options.old, options.lab), read_side(options.new, options.lab)
    found = compare_sides(old, new)
    if options.json:
        print(to_json(found.to_dict()), end="")
    else:
        _show(found)
    if options.pdf:
        _write_record(found, old, new, options)
    if found.differs:
        return status.NOT_PASSED
    return status.OK
