"""`audit`, `verify` and `validate`."""

import json
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from rf_exposure.api import evaluate, load_case, refuse_overwriting
from rf_exposure.batch import status
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.messages import message_of
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import TABLE_SUFFIXES, parse_case
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.evaluation.results import refusal_dict, to_json
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Case, Lab
from rf_exposure.output import write_files
from rf_exposure.report.layout.grids import Grid
from rf_exposure.rules import registry

_AUDIT_METHOD = (
    "Each figure was recomputed from the exhibit's own inputs. It agrees if it is within 1 % (0.05 dB "
    "for a gain) or half a unit "
    "of its last printed digit, and does not change the verdict. A cause is named only if that slip "
    "reproduces the figure."
)
_VALIDATE_METHOD = (
    "The vectors that ship with the package were run on the installed copy. They show that it calculates "
    "what its tables and "
    "sources say. They do not show that an unconfirmed table agrees with the official text."
)


def _write_pdf(
    path: Path, title: str, outcome: str, passed: bool, method: str, grids: Sequence[Grid], lab: Lab
) -> None:
    from rf_exposure.report.records import record_pdf

    write_files({path: record_pdf(title, outcome, passed, method, grids, lab)})
    say(f"Wrote {path}.")


def _case_to_audit(path: Path, options: Namespace) -> Case:
    """An old results table is made into a case whose transmitters work alone."""
    flags = {"rules": options.rules, "distance": options.distance, "population": options.population}
    given = {key: value for key, value in flags.items() if value}
    if path.suffix.lower() not in TABLE_SUFFIXES:
        if given:
            problem = f"--{next(iter(given))} is for tables."
            raise refusal("contradiction", problem, Place(str(path)), "Write it in the case.")
        return load_case(path, options.lab)
    if options.rules:
        given["rules"] = options.rules.split(",")
    case = {"device": {"name": path.stem}, "transmitters_from": path.name, "simultaneous": "none", **given}
    return parse_case(json.dumps(case, ensure_ascii=False), str(path), Files(), Problems(), options.lab)


def audit(options: Namespace) -> int:
    from rf_exposure.assurance.audit import audit, audit_grid

    documents = []
    grids = []
    agreements = []
    code = status.OK
    lab = Lab()
    for path in case_files(options.paths, options.lab):
        try:
            results = evaluate(_case_to_audit(path, options))
            if options.pdf:
                refuse_overwriting([options.pdf], map(Path, results.case.files_read), str(path))
            audited = audit(results)
        except InputError as error:
            say_errors(error)
            documents.append(refusal_dict(str(path), error))
            code = status.BAD_INPUT
            continue
        for note in results.case.reading_notes:
            say(message_of(note))
        if audited:
            grids.append(audit_grid(results, audited))
        else:
            say(f"{path}: warning: Nothing is claimed, so nothing was audited. Give the printed figures under claimed.")
        documents.append(results.to_dict() | {"claims": [one.to_dict() for one in audited]})
        agreements += [one.agrees for one in audited]
        lab = results.case.lab
    if options.json:
        print(to_json(documents), end="")
    else:
        for grid in grids:
            show_grid(grid)
    if options.pdf and grids:
        outcome = f"Figures that do not follow from the inputs: {agreements.count(False)} of {len(agreements)}."
        _write_pdf(options.pdf, "Audit of RF exposure figures", outcome, all(agreements), _AUDIT_METHOD, grids, lab)
    return max(code, status.OK if all(agreements) else status.NOT_PASSED)


def verify(options: Namespace) -> int:
    """One report named alone gets an answer of its own. Anything else is a sweep, however few reports it finds."""
    from rf_exposure.assurance.sweep import expanded

    paths = expanded(options.paths)
    if paths == options.paths and len(paths) == 1 and not paths[0].is_dir():
        return _verify_one(paths[0], options.json)
    return _verify_many(paths, options.json)


def _verify_one(report: Path, as_json: bool) -> int:
    from rf_exposure.assurance.verify import verify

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
    from rf_exposure.assurance import sweep_text
    from rf_exposure.assurance.sweep import State, sweep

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
    from rf_exposure.assurance.vectors import run_vectors

    vectors = run_vectors()
    passed = all(vector.passed for vector in vectors)
    outcome = validation.outcome(vectors)
    grids = validation.record_grids(vectors)
    if options.json:
        record = {
            "valid": passed,
            "versions": validation.versions(),
            "tables": {name: table.status for name, table in registry.all_tables().items()},
            "vectors": [asdict(vector) for vector in vectors],
        }
        print(to_json(record), end="")
    else:
        show(f"Software validation record\n{_VALIDATE_METHOD}\n")
        for grid in grids:
            show_grid(grid)
        show(outcome)
    if options.pdf:
        _write_pdf(options.pdf, "Software validation record", outcome, passed, _VALIDATE_METHOD, grids, Lab())
    return status.OK if passed else status.NOT_PASSED
