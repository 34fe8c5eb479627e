"""`audit` and `import`, which read an old exhibit or a table as it is."""

from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rf_exposure import numerals
from rf_exposure.api import evaluate, load_case, refuse_overwriting
from rf_exposure.audit.audit import Audited, audit_grid
from rf_exposure.audit.audit import audit as audit_results
from rf_exposure.audit.exhibit import audit_file
from rf_exposure.batch import status
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.messages import message_of
from rf_exposure.case.document.nodes import Items, Pairs, Scalar
from rf_exposure.case.document.problems import GAP, Problems, quoted
from rf_exposure.case.fields import CASE
from rf_exposure.case.loader import TABLE_SUFFIXES
from rf_exposure.case.tables.table_reading import column_mapping
from rf_exposure.cli.commands.assure import write_record
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.cli.terminal import show_grid
from rf_exposure.evaluation.results import Results, refusal_dict, to_json
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.model import Lab, Verdict
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.output import write_files
from rf_exposure.reading.basics import flattened, unique
from rf_exposure.reading.exhibits.draft import Given
from rf_exposure.reading.exhibits.drafting import read_draft
from rf_exposure.reading.exhibits.writing import case_text, with_its_cell
from rf_exposure.report.layout.grids import Grid

_DOCUMENT_SUFFIXES = (".pdf", ".docx", ".doc", ".rtf", ".odt", ".md", ".markdown", ".txt")
_FIELD_OPTIONS = ("frequency", "power", "gain", "distance")
_RECURRING = ("no-tune-up", "single-channel")
_HOW_IT_WAS_READ = ("table-read", "pages-read", "encoding")
_METHOD = (
    "Each figure was recomputed from the exhibit's own inputs. It agrees if it is within 1 % (0.05 dB for a level), or "
    "follows by rounding to its printed digits, and does not change the verdict. A cause is named only if it "
    "reproduces the figure."
)


def _option(key: str, text: str, problems: Problems) -> Any:
    """Reads an option as the case's key of that name would be read."""
    place = Place(cell=f"--{key}")
    if key == "rules":
        return CASE.fields[key].read(Items([Scalar(name, place) for name in text.split(",")], place), key, problems)
    return CASE.fields[key].read(Scalar(text, place), key, problems)


def _columns(typed: list[str]) -> tuple[tuple[str, str], ...]:
    """Reads each `--column HEADING=field` as a pair."""
    if not typed:
        return ()
    place = Place(cell="--column")
    pairs = Pairs(place)
    for text in typed:
        heading, _, field = text.rpartition("=")
        if not heading.strip() or not field.strip():
            raise refusal("bad-value", f"{quoted(text)} names no field.", place, 'Write --column "Pout=power".')
        pairs.put(heading.strip(), Scalar(field.strip(), place))
    return tuple((heading.text, field) for heading, field in column_mapping(pairs))


def _given(options: Namespace) -> Given:
    """Reads the options that give what a file leaves out."""
    problems = Problems()
    keys = [key for key in ("rules", "population", *_FIELD_OPTIONS) if getattr(options, key)]
    read = {key: _option(key, getattr(options, key), problems) for key in keys}
    problems.raise_if_any()
    fields = {key: getattr(options, key) for key in _FIELD_OPTIONS if key in read}
    return Given(tuple(read.get("rules", ())), read.get("population"), fields, _columns(options.column))


@dataclass(frozen=True)
class _Audit:
    """The audit of one file or case. It is not `whole` if a mode or a column had to be left out."""

    results: Results
    audited: list[Audited]
    whole: bool = True

    def to_dict(self) -> dict[str, Any]:
        """The audit as `--json` prints it. What was read only in part does not pass."""
        document = self.results.to_dict() | {"claims": [one.to_dict() for one in self.audited]}
        if not self.whole and self.results.verdict == Verdict.PASS:
            document["verdict"] = str(Verdict.EVALUATE)
        return document

    def grid(self) -> Grid:
        """The printed figures beside ours, as a table."""
        grid = audit_grid(self.results, self.audited)
        if self.whole:
            return grid
        note = "Part of the file could not be read, and that verdict does not cover it."
        return replace(grid, notes=[*grid.notes, note])

    def grid_with_warnings(self) -> Grid:
        """The same table with the warnings under it, for a record that is read away from the terminal."""
        grid = self.grid()
        warnings = [one for one in _told_once(self.results.findings) if one.severity != "note"]
        return replace(grid, notes=[*grid.notes, *unique(with_its_cell(warning) for warning in warnings)])


def _told_once(findings: Sequence[Finding]) -> list[Finding]:
    """The findings without repeats. A warning that an exhibit would raise for every radio is given once."""
    first: dict[str | Finding, Finding] = {}
    for finding in findings:
        if finding.code in _RECURRING:
            first.setdefault(finding.code, finding)
        else:
            first.setdefault(finding, finding)
    return list(first.values())


def _of_an_exhibit(path: Path, given: Given, lab: Path | None) -> _Audit:
    """Audits a table or a document as it is.

    If no printed result can be checked, it is refused, except that a table which prints none is only warned of, as a
    case is.
    """
    draft = read_draft(path, given)
    found = audit_file(draft, lab)
    if not found.audited and (draft.reading.ledger.is_document or draft.has_results):
        warnings = [finding for finding in found.results.findings if finding.severity == "warning"]
        cure = 'If a table has them, name its column, as in --column "Result=claimed.power_density".'
        nothing = refusal("missing", "No printed result was found that could be checked.", Place(str(path)), cure)
        raise InputError([*nothing.errors, *warnings])
    return _Audit(found.results, found.audited, whole=not found.unchecked)


def _of_a_case(path: Path, lab: Path | None) -> _Audit:
    results = evaluate(load_case(path, lab))
    return _Audit(results, audit_results(results))


def _audit_of(path: Path, given: Given, lab: Path | None) -> _Audit:
    """Audits a file as a table, a document or a case, according to its suffix."""
    suffix = path.suffix.lower()
    if suffix in TABLE_SUFFIXES:
        return _of_an_exhibit(path, replace(given, rules_if_none=DEFAULT_RULES), lab)
    if suffix == ".txt" and given == Given():
        with suppress(InputError):  # a case may be saved under any name
            return _of_a_case(path, lab)
    if suffix in _DOCUMENT_SUFFIXES:
        return _of_an_exhibit(path, given, lab)
    if given != Given():
        problem = "The options for what a file leaves out are for tables and documents."
        raise refusal("contradiction", problem, Place(str(path)), "Write it in the case.")
    return _of_a_case(path, lab)


def _tell_findings(path: Path, found: _Audit) -> None:
    for finding in _told_once(found.results.findings):
        if finding.severity != "note" or finding.code in _HOW_IT_WAS_READ:
            say(message_of(finding))
    if not found.audited:
        say(f"{path}: warning: Nothing is claimed, so nothing was audited. Give the printed figures under claimed.")


def audit(options: Namespace) -> int:
    """Checks the printed figures of each file or case against its inputs, and gives the exit status."""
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
    agreements = [one.agrees for one in flattened(found.audited for found in audits)]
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
    if not sound:
        code = max(code, status.NOT_PASSED)
    return code


def _draft_path(file: Path, output: Path | None) -> Path:
    """Where to write the draft of a file. `output` may be a folder, or a name with no suffix."""
    name = f"{file.stem}.yaml"
    output = output or Path(name)
    if output.suffix:
        return output
    if output.is_dir():
        return output / name
    return output.with_suffix(".yaml")


def draft_case(options: Namespace) -> int:
    """Writes a draft of a case from a table or a document. The status is 0 even if the draft has gaps."""
    output = _draft_path(options.file, options.output)
    if output.exists():
        problem = "This file exists, and is left as it is."
        raise refusal("output", problem, Place(str(output)), "Choose another with -o.")
    draft = read_draft(options.file, _given(options))
    text = case_text(draft)
    write_files({output: text.encode()})
    for finding in draft.notes:
        if finding.code != "column-ignored" or finding.severity != "note":
            say(message_of(finding))
    to_do = "Next:"
    if gaps := text.count(f": {GAP}"):
        to_do = f"Fill in {numerals.counted(gaps, 'gap')}, marked {GAP}, and then run"
    modes = numerals.counted(len(draft.modes), "mode")
    print(f"{options.file} is {draft.reading.kind}. Wrote {output}, with {modes}. {to_do} rf-exposure check {output}")
    if draft.questions:
        questions = numerals.counted(len(draft.questions), "question")
        print(f"It lists {questions} about the file, which rf-exposure review asks.")
    return status.OK
