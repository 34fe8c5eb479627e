"""A case file, with the tables and the profile that it names, as one Case."""

import os
from pathlib import Path
from typing import Any

from rf_exposure.case.consistency import check_case, read_groups
from rf_exposure.case.document import nodes
from rf_exposure.case.document.files import Files, NoFiles, beside, decode
from rf_exposure.case.document.includes import inline_tables
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, quoted, too_many_modes
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import CASE
from rf_exposure.case.lab import read_lab, read_profile, signatories
from rf_exposure.case.modes import Inherited, make_mode
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Case, Device, Inputs, Mode, Population, ReportSettings, Transmitter

StrPath = str | os.PathLike[str]
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")


def _count_modes(root: Pairs) -> int:
    listed = root.get("transmitters")
    modes = (
        one.get("modes") if isinstance(one, Pairs) else None
        for one in (listed.items if isinstance(listed, Items) else ())
    )
    return sum(len(own.items) if isinstance(own, Items) else 1 for own in modes)


def _is_new(fields: Fields, kind: str, seen: dict[str, Place], problems: Problems) -> None:
    if "name" not in fields:
        return
    if (key := fields["name"].casefold()) in seen:
        problem = f"The {kind} {quoted(fields['name'])} is already named on line {seen[key].line}."
        problems.error("duplicate", problem, fields.places["name"], "Give each its own name.")
    seen.setdefault(key, fields.places["name"])


def _transmitters(fields: Fields, problems: Problems, rows_inlined: bool) -> tuple[Transmitter, ...]:
    if "transmitters" not in fields.places and not problems.errors:
        problems.error(
            "missing", "The case has no transmitters.", fields.place, "Add transmitters, or transmitters_from."
        )
    on_case, found, number = Inherited().below(fields, problems), [], 0
    seen: dict[str, Place] = {}
    for one in fields.get("transmitters", ()):
        _is_new(one, "transmitter", seen, problems)
        name, on_transmitter = one.get("name", ""), on_case.below(one, problems)
        modes: list[Mode | None] = []
        seen_modes: dict[str, Place] = {}
        for own in one.get("modes", ()):
            if not (own.place.cell or rows_inlined):  # rows may share a name, as the channels of one mode do
                _is_new(own, "mode", seen_modes, problems)
            number += 1
            modes.append(
                make_mode((name, own.get("name", "")), on_transmitter.below(own, problems), own.place, number, problems)
            )
        if "modes" not in one.places:
            number += 1
            modes.append(make_mode((name, name), on_transmitter, one.place, number, problems))
        found.append(Transmitter(name, tuple(filter(None, modes))))
    return tuple(found)


def _report(fields: Fields | None, files: Files, problems: Problems) -> ReportSettings:
    if fields is None:
        return ReportSettings()
    own: dict[str, Any] = {
        "signatories": signatories(fields, files, problems),
        "headings": dict(fields.get("headings", {})),
    }
    return ReportSettings(**(dict(fields) | own))


def _lab_node(root: Pairs, lab: StrPath | None, files: Files, problems: Problems) -> Node | None:
    named = root.get("lab")
    if lab is not None:
        return read_profile(Path(lab), Place(os.fspath(lab)), files, problems)
    if isinstance(named, Scalar) and named.text:
        return read_profile(beside(named.place.file, named.text), located(named, "lab"), files, problems)
    return named


def read_case(
    root: Node, file: str, files: Files, problems: Problems, lab: StrPath | None = None, rows_inlined: bool = False
) -> Case:
    if not isinstance(root, Pairs):
        cure = "A case has keys such as device and transmitters. rf-exposure new writes one to start from."
        raise refusal("wrong-shape", "This is not a case.", root.place, cure)
    root, tables = inline_tables(root, files, problems)
    if _count_modes(root) > MAX_MODES:
        raise too_many_modes(root.place)
    profile, typed_lab = read_lab(_lab_node(root, lab, files, problems), files, problems)
    root = root.without("lab")
    fields: Fields = CASE.read(root, "the case", problems)
    transmitters = _transmitters(fields, problems, rows_inlined)
    names = [one.name for one in transmitters]
    device = fields.get("device") or Fields(fields.place)
    population = fields.get("population", Population.GENERAL)
    groups = read_groups(fields.get("simultaneous"), names, problems) if names and all(names) else None
    report = _report(fields.get("report"), files, problems)
    anchors = tuple(key for key in _keys_in(root) if key.startswith("x_")) if not problems.errors else ()
    typed = {} if problems.errors else nodes.as_typed(root.without(*anchors), ("claimed", "signature", *anchors))
    case = Case(
        file,
        Device(**({"name": ""} | {"device_class" if key == "class" else key: value for key, value in device.items()})),
        transmitters,
        fields.get("rules", ("fcc",)),
        tuple(Population) if population == "both" else (population,),
        simultaneous=groups,
        report=report,
        lab=profile,
        confirmed_tables=fields.get("confirmed_tables", ()),
        waivers=fields.get("waive", ()),
        reading_notes=tuple(problems.notes),
        inputs=Inputs(typed, typed_lab, tables),
        files_read=dict(files.digests),
        places=fields.places | device.places,
        judgements=fields.get("judgements", ()),
    ).with_editions(fields.get("editions", {}))
    if all(key in fields for key in ("rules", "population") if key in fields.places):
        check_case(case, problems, complete=not problems.errors)
    problems.raise_if_any()
    return case


def _keys_in(node: Node) -> set[str]:
    if isinstance(node, Pairs):
        below = (_keys_in(value) for key, (_, value) in node.pairs.items() if key in ("transmitters", "modes"))
        return set(node.pairs).union(*below)
    return set().union(*map(_keys_in, node.items)) if isinstance(node, Items) else set()


def parse_case(
    text: str, file: str, files: Files, problems: Problems, lab: StrPath | None = None, rows_inlined: bool = False
) -> Case:
    try:
        return read_case(nodes.parse(text, file, problems), file, files, problems, lab, rows_inlined)
    except InputError as error:
        problems.adopt(error)
        problems.raise_if_any()
        raise


def load_text(text: str, name: str = "case.yaml", rows_inlined: bool = False) -> Case:
    """A case that names no file. With `rows_inlined` its modes may be the rows of tables, and so share names."""
    return parse_case(text, name, NoFiles(), Problems(), rows_inlined=rows_inlined)


def load_with(path: StrPath, lab: StrPath | None, files: Files) -> Case:
    """`files` records what was read, even if the case is refused."""
    file, problems = os.fspath(path), Problems()
    if Path(file).suffix.lower() in TABLE_SUFFIXES:
        cure = f"Name it in a case, as transmitters_from: {Path(file).name}."
        raise refusal("wrong-shape", "This is a table, not a case.", Place(file), cure)
    return parse_case(decode(files.read(Path(file), Place(file)), file, problems), file, files, problems, lab)


def load_case(path: StrPath, lab: StrPath | None = None) -> Case:
    """Reads and validates a case. `lab` is a profile to use in place of the one that the case names.

    Raises InputError, which holds everything that is wrong, each with its place.
    """
    return load_with(path, lab, Files())
