"""`audit` and `import`: old exhibits and tables, as they are."""

import json
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rf_exposure import numerals
from rf_exposure.api import evaluate, load_case, refuse_overwriting
from rf_exposure.assurance.auditing.audit import Audited, audit_grid
from rf_exposure.assurance.auditing.audit import audit as audit_results
from rf_exposure.assurance.exhibits.auditing import audit_draft, leaves_something_unchecked
from rf_exposure.assurance.exhibits.draft import Given
from rf_exposure.assurance.exhibits.reading import read_exhibit
from rf_exposure.assurance.exhibits.writing import case_text
from rf_exposure.batch import status
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.messages import message_of
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Items, Pairs, Scalar
from rf_exposure.case.document.problems import GAP, Problems, quoted
from rf_exposure.case.fields import CASE
from rf_exposure.case.loader import TABLE_SUFFIXES, parse_case
from rf_exposure.case.tables.named import column_mapping
from rf_exposure.cli.assure import write_record
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.cli.terminal import show_grid
from rf_exposure.evaluation.results import Results, refusal_dict, to_json
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.model import Lab, Population, Verdict
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.output import write_files
from rf_exposure.report.layout.grids import Grid

_DOCUMENT_SUFFIXES = (".pdf", ".docx", ".doc", ".rtf", ".odt", ".md", ".markdown", ".txt")
_FIELD_OPTIONS = ("frequency", "gain", "distance")
_RECURRING = ("no-tune-up", "single-channel")
_HOW_IT_WAS_READ = ("table-read", "pages-read", "encoding")
_METHOD = (
    "Each figure was recomputed from the exhibit's own inputs. It agrees if it is within 1 % (0.05 dB for a level), or "
    "follows by rounding to its printed digits, and does not change the verdict. A cause is named only if that slip "
    "reproduces the figure."
)


def _option(key: str, text: str, problems: Problems) -> Any:
    """Read as the case's key of that name would be."""
    place = Place(cell=f"--{key}")
    if key == "rules":
        return CASE.fields[key].read(Items([Scalar(name, place) for name in text.split(",")], place), key, problems)
    return CASE.fields[key].read(Scalar(text, place), key, problems)


def _columns(typed: list[str]) -> tuple[tuple[str, str], ...]:
    place = Place(cell="--column")
    pairs = Pairs(place)
    for text in typed:
        heading, _, field = text.rpartition("=")
        if not heading.strip() or not field.strip():
            raise refusal("bad-value", f"{quoted(text)} names no field.", place, 'Write --column "Pout=power".')
        pairs.put(heading.strip(), Scalar(field.strip(), place))
    return tuple((heading.text, field) for heading, field in column_mapping(pairs if typed else None))


def _given(options: Namespace) -> Given:
    problems = Problems()
    keys = [key for key in ("rules", "population", *_FIELD_OPTIONS) if getattr(options, key)]
    read = {key: _option(key, getattr(options, key), problems) for key in keys}
    problems.raise_if_any()
    fields = {key: getattr(options, key) for key in _FIELD_OPTIONS if key in read}
    return Given(tuple(read.get("rules", ())), read.get("population"), fields, _columns(options.column))


@dataclass(frozen=True)
class _Audit:
    """It is not `whole` if a mode or a column of the file had to be left out."""

    results: Results
    audited: list[Audited]
    whole: bool = True

    def to_dict(self) -> dict[str, Any]:
        document = self.results.to_dict() | {"claims": [one.to_dict() for one in self.audited]}
        if not self.whole and self.results.verdict == Verdict.PASS:
            document["verdict"] = str(Verdict.EVALUATE)
        return document

    def grid(self) -> Grid:
        grid = audit_grid(self.results, self.audited)
        if self.whole:
            return grid
        return replace(
            grid, notes=[*grid.notes, "Part of the file could not be read, and that verdict does not cover it."]
        )

    def grid_with_warnings(self) -> Grid:
        """For a record that is read away from the terminal: what was not checked, and how the file was read."""
        grid = self.grid()
        warnings = [one for one in _told_once(self.results.findings) if one.severity != "note"]
        said = [f"{one.place.cell}: {one.problem}" if one.place.cell else one.problem for one in warnings]
        return replace(grid, notes=[*grid.notes, *dict.fromkeys(said)])


def _told_once(findings: Sequence[Finding]) -> list[Finding]:
    """An exhibit seldom declares a tolerance for each radio, so a warning that recurs is given once."""
    first: dict[str | Finding, Finding] = {}
    for finding in findings:
        first.setdefault(finding.code if finding.code in _RECURRING else finding, finding)
    return list(first.values())


def _of_a_plain_table(path: Path, given: Given, lab: Path | None) -> _Audit:
    """Read as a case would read it, with transmitters that work alone."""
    source: dict[str, object] = {"file": path.name}
    if given.columns:
        source["columns"] = dict(given.columns)
    case = {"device": {"name": path.stem}, "transmitters_from": source, "simultaneous": "none", **given.fields}
    case["rules"] = given.rules or DEFAULT_RULES
    case["population"] = given.population or Population.GENERAL
    results = evaluate(parse_case(json.dumps(case, ensure_ascii=False), str(path), Files(), Problems(), lab))
    return _Audit(results, audit_results(results))


def _of_an_exhibit(path: Path, given: Given, lab: Path | None) -> _Audit:
    results, audited = audit_draft(read_exhibit(path, given), lab)
    if not audited:
        warnings = [finding for finding in results.findings if finding.severity == "warning"]
        cure = 'Say which column holds them, as in --column "Result=claimed.power_density".'
        nothing = refusal("missing", "No printed result was found that could be checked.", Place(str(path)), cure)
        raise InputError([*nothing.errors, *warnings])
    whole = not any(leaves_something_unchecked(finding) for finding in results.findings)
    return _Audit(results, audited, whole)


def _of_a_table(path: Path, given: Given, lab: Path | None) -> _Audit:
    """One that a case could not read, or in which it would find no result, is tried as an exhibit."""
    as_exhibit = replace(given, rules=given.rules or DEFAULT_RULES)
    try:
        plain = _of_a_plain_table(path, given, lab)
    except InputError:
        with suppress(InputError):
            return _of_an_exhibit(path, as_exhibit, lab)
        raise
    if not plain.audited:
        with suppress(InputError):
            return _of_an_exhibit(path, as_exhibit, lab)
    return plain


def _audit_of(path: Path, given: Given, lab: Path | None) -> _Audit:
    if path.suffix.lower() in TABLE_SUFFIXES:
        return _of_a_table(path, given, lab)
    if path.suffix.lower() in _DOCUMENT_SUFFIXES:
        with suppress(InputError):
            if path.suffix.lower() == ".txt" and given == Given():
                results = evaluate(load_case(path, lab))  # a case may be saved under any name
                return _Audit(results, audit_results(results))
        return _of_an_exhibit(path, given, lab)
    if given != Given():
        problem = "The options for what a file leaves out are for tables and documents."
        raise refusal("contradiction", problem, Place(str(path)), "Write it in the case.")
    results = evaluate(load_case(path, lab))
    return _Audit(results, audit_results(results))


def _tell_findings(path: Path, found: _Audit) -> None:
    for finding in _told_once(found.results.findings):
        if finding.severity != "note" or finding.code in _HOW_IT_WAS_READ:
            say(message_of(finding))
    if not found.audited:
        say(f"{path}: warning: Nothing is claimed, so nothing was audited. Give the printed figures under claimed.")


def audit(options: Namespace) -> int:
    documents = []
    audits = []
    code = status.OK
    for path in case_files(options.paths, options.lab):
        try:
            found = _audit_of(path, _given(options), options.lab)
            if options.pdf:
                refuse_overwriting([options.pdf], [path, *map(Path, found.results.case.files_read)], str(path))
        except InputError as error:
            say_errors(error)
            documents.append(refusal_dict(str(path), error))
            code = status.BAD_INPUT
            continue
        _tell_findings(path, found)
        documents.append(found.to_dict())
        audits.append(found)

    grids = [found.grid() for found in audits if found.audited]
    agreements = [one.agrees for found in audits for one in found.audited]
    sound = all(agreements) and all(found.whole for found in audits)
    if options.json:
        print(to_json(documents), end="")
    else:
        for grid in grids:
            show_grid(grid)
    if options.pdf and grids:
        outcome = f"Figures that do not follow from the inputs: {agreements.count(False)} of {len(agreements)}."
        noted = [found.grid_with_warnings() for found in audits if found.audited]
        lab: Lab = audits[-1].results.case.lab
        write_record(options.pdf, "Audit of RF exposure figures", outcome, sound, _METHOD, noted, lab)
    return max(code, status.OK if sound else status.NOT_PASSED)


def draft_case(options: Namespace) -> int:
    """A draft with gaps is still what was asked for, so the status is 0."""
    output = options.output or Path(f"{options.file.stem}.yaml")
    if not output.suffix:
        output = output / f"{options.file.stem}.yaml" if output.is_dir() else output.with_suffix(".yaml")
    if output.exists():
        raise refusal(
            "output", "This file exists, and is left as it is.", Place(str(output)), "Choose another with -o."
        )
    draft = read_exhibit(options.file, _given(options))
    text = case_text(draft)
    write_files({output: text.encode()})
    for finding in dict.fromkeys((*draft.notes, *draft.unsettled)):
        if finding.code != "column-ignored" or finding.severity != "note":
            say(message_of(replace(finding, severity="note" if finding.severity == "note" else "warning")))
    gaps = text.count(f": {GAP}")
    to_do = f"Fill in {numerals.counted(gaps, 'gap')}, marked {GAP}, and then run" if gaps else "Next:"
    if draft.unsettled:
        to_do = f"Allow for what it lists as unsettled. {to_do}"
    print(f"Wrote {output}, with {numerals.counted(len(draft.modes), 'mode')}. {to_do} rf-exposure check {output}")
    return status.OK
