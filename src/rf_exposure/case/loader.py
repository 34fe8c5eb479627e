"""Loads a case file, with the tables and the profile that it names, into one Case."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rf_exposure.case.claimed_sums import take_sums
from rf_exposure.case.consistency import check_case, read_groups
from rf_exposure.case.document import nodes, parser
from rf_exposure.case.document.files import Files, NoFiles, beside, decode
from rf_exposure.case.document.includes import inline_tables
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, too_many_modes
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import CASE, languages_by_market, make_device
from rf_exposure.case.lab import pictures, read_lab, read_profile, signatories
from rf_exposure.case.tables.named_tables import NamedTables
from rf_exposure.case.transmitters import count_modes, make_transmitters
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Case, Inputs, Population, ReportSettings
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.model.changes import with_answers
from rf_exposure.rules import registry

StrPath = str | os.PathLike[str]
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def _markets_of(rule_parts: Sequence[str | Fields]) -> dict[str, tuple[str, ...]]:
    """Finds the markets of each rule part: those that it is listed under, or else those that its text cites."""
    found: dict[str, tuple[str, ...]] = {}
    for entry in rule_parts:
        if isinstance(entry, str):
            found[entry] = tuple(market.id for market in registry.markets_named(entry))
            continue
        for market_id, parts in entry.items():
            for part in parts:
                found[part] = (*found.get(part, ()), market_id)
    return found


def _report(fields: Fields | None, files: Files, problems: Problems) -> ReportSettings:
    """Builds the ReportSettings. Each key of `report` is the name of one of its fields."""
    if fields is None:
        return ReportSettings()
    settings = dict(fields)
    settings["signatories"] = signatories(fields, files, problems)
    settings["headings"] = dict(fields.get("headings", {}))
    settings["figures"] = pictures(fields, files, problems)
    if "split" in fields:
        settings["split"] = fields["split"] == "market"
    if isinstance(fields.get("number"), Fields):
        settings["numbers"] = dict(fields["number"])
        numbers = [f"{number} ({registry.market(name).authority})" for name, number in fields["number"].items()]
        settings["number"] = ", ".join(numbers)
    markets_of = _markets_of(fields.get("rule_parts", ()))
    settings["manual_languages"] = languages_by_market(fields.get("manual_languages", ()))
    settings["rule_parts"] = tuple(markets_of)
    settings["markets_of_rule_parts"] = {part: markets for part, markets in markets_of.items() if markets}
    return ReportSettings(**settings)


def _populations(fields: Fields) -> tuple[Population, ...]:
    population = fields.get("population", Population.GENERAL)
    if population == "both":
        return tuple(Population)
    return (population,)


def _anchor_keys(node: Node) -> set[str]:
    """The `x-` keys of the case, its transmitters and their modes."""
    found: set[str] = set()
    if isinstance(node, Items):
        for item in node.items:
            found |= _anchor_keys(item)
    elif isinstance(node, Pairs):
        for key, (_, value) in node.pairs.items():
            if key.startswith("x_"):
                found.add(key)
            elif key in ("transmitters", "modes"):
                found |= _anchor_keys(value)
    return found


def _as_typed(root: Pairs, problems: Problems) -> Any:
    """The case as typed, for a report to embed.

    It is empty for a refused case, which has no report, and may be huge with its aliases expanded.
    """
    if problems.errors:
        return {}
    return nodes.as_typed(root, without=("claimed", "signature", "figures", *_anchor_keys(root)))


def _was_refused(fields: Fields, key: str) -> bool:
    return key in fields.places and key not in fields


def lab_node(root: Node, lab: StrPath | None, files: Files, problems: Problems) -> Node | None:
    """Finds the profile's nodes: those of the file `lab`, or else of the profile that the case names or holds."""
    named = root.get("lab") if isinstance(root, Pairs) else None
    if lab is not None:
        return read_profile(Path(lab), Place(os.fspath(lab)), files, problems)
    if isinstance(named, Scalar) and named.text:
        return read_profile(beside(named.place.file, named.text), located(named, "lab"), files, problems)
    return named


def read_case(
    root: Node,
    file: str,
    files: Files,
    problems: Problems,
    lab: StrPath | None = None,
    rows_inlined: bool = False,
    lab_files: Files | None = None,
) -> Case:
    """Builds and validates a Case from its nodes.

    Raises InputError if `problems` holds any error by the end, even one from before the call. With `lab_files`, the
    profile `lab` and what it names are read through that, and are out of the case's reach.
    """
    if not isinstance(root, Pairs):
        cure = "A case has keys such as device and transmitters. rf-exposure new writes one to start from."
        raise refusal("wrong-shape", "This is not a case.", root.place, cure)
    if lab is None or lab_files is None:
        lab_files = files
    profile_node = lab_node(root, lab, lab_files, problems)
    profile, typed_lab = read_lab(profile_node, lab_files, problems)
    tables = NamedTables(root, profile_node, files, problems)
    root = tables.with_questions(inline_tables(root, tables, problems)).without("lab")
    if count_modes(root) > MAX_MODES:
        raise too_many_modes(root.place)

    fields: Fields = CASE.read(root, "the case", problems)
    claimed_sums = take_sums(fields)
    transmitters = make_transmitters(fields, problems, rows_inlined)
    names = [one.name for one in transmitters]
    groups = None
    if names and all(names):
        groups = read_groups(fields.get("simultaneous"), names, problems)
    device = fields.get("device") or Fields(fields.place)
    report = _report(fields.get("report"), files, problems)
    case = Case(
        file=file,
        device=make_device(device),
        transmitters=transmitters,
        rules=fields.get("rules", DEFAULT_RULES),
        populations=_populations(fields),
        simultaneous=groups,
        report=report,
        lab=profile,
        confirmed_tables=fields.get("confirmed_tables", ()),
        waivers=fields.get("waive", ()),
        reading_notes=tuple(problems.notes),
        inputs=Inputs(_as_typed(root, problems), typed_lab, tuple(tables.as_typed)),
        files_read=dict(files.digests),
        places=fields.places | device.places,
        judgements=fields.get("judgements", ()),
        claimed_sums=claimed_sums,
        lab_file=profile_node.place.file if profile_node is not None and profile_node.place.file != file else "",
        questions=fields.get("questions", ()),
    ).with_editions(fields.get("editions", {}))

    if not _was_refused(fields, "rules") and not _was_refused(fields, "population"):
        check_case(case, problems, complete=not problems.errors)
    problems.raise_if_any()
    return with_answers(case, [question.changes_of(question.answer) for question in case.questions])


def parse_case(
    text: str, file: str, files: Files, problems: Problems, lab: StrPath | None = None, rows_inlined: bool = False
) -> Case:
    """Reads a case from its text. The files that it names are looked for beside `file`, which need not exist."""
    try:
        return read_case(parser.parse(text, file, problems), file, files, problems, lab, rows_inlined)
    except InputError as error:
        problems.adopt(error)
        problems.raise_if_any()
        raise


def load_text(text: str, name: str = "case.yaml", rows_inlined: bool = False) -> Case:
    """Reads a case from text that names no file.

    With `rows_inlined` its modes may be the rows of tables, and so share names.
    """
    return parse_case(text, name, NoFiles(), Problems(), rows_inlined=rows_inlined)


def load_with(path: StrPath, lab: StrPath | None, files: Files) -> Case:
    """Reads a case file through `files`, which records what was read, even if the case is refused."""
    file, problems = os.fspath(path), Problems()
    if Path(file).suffix.lower() in TABLE_SUFFIXES:
        cure = f"Name it in a case, as transmitters_from: {Path(file).name}."
        raise refusal("wrong-shape", "This is a table, not a case.", Place(file), cure)
    text = decode(files.read(Path(file), Place(file)), file, problems)
    return parse_case(text, file, files, problems, lab)


def load_case(path: StrPath, lab: StrPath | None = None) -> Case:
    """Reads and validates a case. `lab` is a profile to use in place of the one that the case names.

    Raises InputError, which holds everything that is wrong, each with its place.
    """
    return load_with(path, lab, Files())
