"""`verify`, which recomputes reports, and `validate`, which checks the tool itself."""

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from rf_exposure.batch import status
from rf_exposure.batch.messages import message_of
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.evaluation.results import to_json
from rf_exposure.model import Lab
from rf_exposure.output import write_files
from rf_exposure.report.layout.grids import Grid
from rf_exposure.rules import registry

_VALIDATE_METHOD = (
    "The vectors that ship with the package were run on the installed copy. They show that it calculates "
    "what its tables and "
    "sources say. They do not show that an unconfirmed table agrees with the official text."
)


def write_record(
    path: Path, title: str, outcome: str, passed: bool, method: str, grids: Sequence[Grid], lab: Lab
) -> None:
    """Writes a record, such as an audit, as a PDF, and says so."""
    from rf_exposure.report.records import record_pdf

    write_files({path: record_pdf(title, outcome, passed, method, grids, lab)})
    say(f"Wrote {path}.")


def verify(options: Namespace) -> int:
    """Recomputes reports from their embedded inputs, and gives the exit status.

    One report that is named alone gets a full answer. Anything else is a sweep, however few reports it finds.
    """
    from rf_exposure.records.verifying.sweep import expanded

    paths = expanded(options.paths)
    if paths == options.paths and len(paths) == 1 and not paths[0].is_dir():
        return _verify_one(paths[0], options.json)
    return _verify_many(paths, options.json)


def _verify_one(report: Path, as_json: bool) -> int:
    from rf_exposure.records.verifying.pages import PageState
    from rf_exposure.records.verifying.sweep_text import remarks
    from rf_exposure.records.verifying.verify import verify

    found = verify(report)
    code = status.OK
    if found.differences:
        code = status.NOT_PASSED
    if as_json:
        document = {"report": report.name, "verified": not found.differences, **asdict(found)}
        del document["stored_verdict"]
        print(to_json(document), end="")
        return code
    if found.signature_problems or found.pages is PageState.CHANGED:
        show("\n  ".join([f"{report} does not verify:", *found.differences]))
    elif found.differences:
        show("\n  ".join([f"{report} does not match its recomputation:", *found.differences]))
    else:
        show(f"{report}: the embedded results follow from the embedded inputs. The verdict is {found.verdict}.")
        show(f"Made with rf-exposure {found.made_with}; input digest {found.input_digest[:16]}.")
    for line in remarks(found):
        show(line)
    return code


def _verify_many(paths: Sequence[Path], as_json: bool) -> int:
    from rf_exposure.records.verifying import sweep_text
    from rf_exposure.records.verifying.sweep import State, sweep

    swept = []
    for one in sweep(paths):
        swept.append(one)
        for error in one.errors:
            say(message_of(error))
        if not as_json:
            show(sweep_text.entry(one))
    if as_json:
        print(to_json([one.to_dict() for one in swept]), end="")
        say(sweep_text.tally(swept))
    else:
        show(f"\n{sweep_text.tally(swept)}")

    states = {one.state for one in swept}
    checked_any = State.VERIFIED in states or State.DIFFERS in states
    if not checked_any:
        say("error: No report could be checked. Name PDFs that were built with embedded inputs, or their folder.")
    if any(one.own_fault for one in swept):
        return status.MACHINE
    if State.ERROR in states or not checked_any:
        return status.BAD_INPUT
    if State.DIFFERS in states:
        return status.NOT_PASSED
    return status.OK


def validate(options: Namespace) -> int:
    """Runs the test vectors on the installed copy and prints the record. The status is 1 if any fails."""
    from rf_exposure.case.lab import load_lab
    from rf_exposure.records import validate as validation
    from rf_exposure.records.confirming.tables import record_grid, record_list
    from rf_exposure.records.vectors import run_vectors

    vectors = run_vectors()
    passed = all(vector.passed for vector in vectors)
    outcome = validation.outcome(vectors)
    grids = validation.record_grids(vectors)
    lab = Lab()
    if options.lab:
        lab = load_lab(options.lab)
        grids.insert(2, record_grid(lab))
    if options.json:
        record = {
            "valid": passed,
            "versions": validation.versions(),
            "tables": {name: table.status for name, table in registry.all_tables().items()},
            "confirmations": record_list(lab),
            "vectors": [asdict(vector) for vector in vectors],
        }
        print(to_json(record), end="")
    else:
        show(f"Software validation record\n{_VALIDATE_METHOD}\n")
        for grid in grids:
            show_grid(grid)
        show(outcome)
    if options.pdf:
        write_record(options.pdf, "Software validation record", outcome, passed, _VALIDATE_METHOD, grids, lab)
    if not passed:
        return status.NOT_PASSED
    return status.OK
