"""`verify` and `validate`."""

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
    from rf_exposure.report.records import record_pdf

    write_files({path: record_pdf(title, outcome, passed, method, grids, lab)})
    say(f"Wrote {path}.")


def verify(options: Namespace) -> int:
    """One report named alone gets an answer of its own. Anything else is a sweep, however few reports it finds."""
    from rf_exposure.assurance.verifying.sweep import expanded

    paths = expanded(options.paths)
    if paths == options.paths and len(paths) == 1 and not paths[0].is_dir():
        return _verify_one(paths[0], options.json)
    return _verify_many(paths, options.json)


def _verify_one(report: Path, as_json: bool) -> int:
    from rf_exposure.assurance.verifying.verify import verify

    found = verify(report)
    code = status.NOT_PASSED if found.differences else status.OK
    if as_json:
        document = {"report": report.name, "verified": not found.differences, **asdict(found)}
        del document["stored_verdict"]
        print(to_json(document), end="")
        return code
    if found.differences:
        show("\n  ".join([f"{report} does not match its recomputation:", *found.differences]))
    else:
        show(f"{report}: the embedded results follow from the embedded inputs. The verdict is {found.verdict}.")
        show(f"Made with rf-exposure {found.made_with}; input digest {found.input_digest[:16]}.")
    for caution in found.cautions:
        show(f"Caution: {caution}")
    return code


def _verify_many(paths: Sequence[Path], as_json: bool) -> int:
    from rf_exposure.assurance.verifying import sweep_text
    from rf_exposure.assurance.verifying.sweep import State, sweep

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
    return status.NOT_PASSED if State.DIFFERS in states else status.OK


def validate(options: Namespace) -> int:
    from rf_exposure.assurance import validate as validation
    from rf_exposure.assurance.confirming.tables import record_grid, record_list
    from rf_exposure.assurance.vectors import run_vectors
    from rf_exposure.case.lab import load_lab

    vectors = run_vectors()
    passed = all(vector.passed for vector in vectors)
    outcome = validation.outcome(vectors)
    grids = validation.record_grids(vectors)
    lab = load_lab(options.lab) if options.lab else Lab()
    if options.lab:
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
    return status.OK if passed else status.NOT_PASSED
