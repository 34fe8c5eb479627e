"""Connects a case to `reading`: it passes on each named table's options, and turns what is read into case nodes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath
from typing import TYPE_CHECKING

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import Node, Pairs, Scalar, as_typed, items_of, key_of
from rf_exposure.case.document.problems import MAX_MODES, Problems, quoted, suggestion, too_many_modes
from rf_exposure.case.document.shapes import Fields, located
from rf_exposure.case.fields import LAB
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.reading.basics import flattened, grouped
from rf_exposure.reading.files.kinds import size_limit
from rf_exposure.reading.options import Layout, Options
from rf_exposure.reading.read import Reading, read_file
from rf_exposure.reading.tables.heads.headings import FIELDS
from rf_exposure.reading.tables.heads.roles import IGNORE
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.typed import mode_fields, pairs_of, question_entries
from rf_exposure.reading.vocabulary import spelling

if TYPE_CHECKING:
    from rf_exposure.case.tables.named_tables import NamedTable

_TARGETS = {spelling(field): field for field in (*FIELDS, IGNORE)} | {"mode": "name"}
_LONGEST_HEADING_OF_ROWS = 60


@dataclass(eq=False)
class TableRead:
    """A named table's modes and questions. `stored_ids` maps a question's id in the case to that beside the file."""

    named: NamedTable
    reading: Reading
    modes: list[Pairs] = field(default_factory=list)
    questions: list[Node] = field(default_factory=list)
    stored_ids: dict[str, str] = field(default_factory=dict)

    @property
    def file_name(self) -> str:
        """The name of the table's file, without its folder."""
        return PurePath(self.reading.ledger.file).name


def _texts(node: Node | None, name: str) -> list[tuple[Scalar, Scalar]]:
    """The headings and words of a mapping such as `columns`. Raises InputError for any other shape."""
    if node is None:
        return []
    if isinstance(node, Pairs):
        texts = [(key, value) for key, value in node.pairs.values() if isinstance(value, Scalar)]
        if texts and len(texts) == len(node.pairs):
            return texts
    raise refusal("wrong-shape", f"{name} maps a heading to one word.", located(node, name), 'Write {"Pout": power}.')


def column_mapping(node: Node | None) -> list[tuple[Scalar, str]]:
    """Reads `columns` into pairs of a heading and its field, whichever way round the case writes them."""
    found = []
    for key, value in _texts(node, "columns"):
        if spelling(value.text) in _TARGETS:
            found.append((key, _TARGETS[spelling(value.text)]))
        elif spelling(key.text) in _TARGETS:
            found.append((value, _TARGETS[spelling(key.text)]))
        else:
            problem = f"{quoted(value.text)} is not a field that a column can hold."
            raise refusal("unknown-name", problem, located(value, "columns"), suggestion(value.text, _TARGETS.values()))
    return found


def _layout(given: Fields) -> Layout:
    return Layout(
        headings=frozenset(map(spelling, given.get("headings", ()))),
        columns={spelling(heading.text): field for heading, field in column_mapping(given.get("columns"))},
        units={spelling(name.text): unit.text for name, unit in _texts(given.get("units"), "units")},
        answers={stored["id"]: stored["answer"] for stored in given.get("answers", ()) if stored.sound},
    )


def _mappings(root: Pairs, key: str) -> list[Pairs]:
    return [node for node in items_of(root.get(key)) if isinstance(node, Pairs)]


def _inherited(root: Pairs, owner: Pairs) -> dict[str, str]:
    """The fields that a table's rows could inherit, with their typed text.

    The text is empty for a field that is no single value, or that only some listed transmitters give.
    """
    found: dict[str, str] = {}
    if owner is root:
        for transmitter in _mappings(root, "transmitters"):
            found |= dict.fromkeys(transmitter.pairs, "")
    for level in (root, owner):
        for key, (_, value) in level.pairs.items():
            if isinstance(value, Scalar) and found.get(key) != "":
                found[key] = value.text
            else:
                found[key] = ""
    return found


def _all_texts(typed: object) -> set[str]:
    if isinstance(typed, dict):
        typed = list(typed.values())
    if isinstance(typed, list):
        return set().union(*map(_all_texts, typed))
    return {str(typed).casefold()}


def _options(named: NamedTable, root: Pairs, layouts: Sequence[Layout]) -> Options:
    given, own = named.given, _layout(named.given)
    waivers = [node for node in _mappings(root, "waive") if not node.get("transmitter")]
    naming = [root.get(key) for key in ("simultaneous", "waive", "judgements", "claimed")]
    naming += [node.get("name") for node in _mappings(root, "transmitters")]
    return Options(
        columns=own.columns,
        units=own.units,
        inherited=_inherited(root, named.owner),
        named_headings=[(one.text, located(one, "columns")) for one, _ in column_mapping(given.get("columns"))],
        answers=own.answers,
        layouts=layouts,
        waived={key_of(str(as_typed(node).get("code"))).replace("_", "-") for node in waivers},
        sheets=given.get("sheet", ()),
        area=given.get("range"),
        skipped=set(flattened(given.get("skip_rows", ()))),
        decimal_mark={"comma": ",", "point": "."}.get(given.get("decimal_mark", ""), ""),
        names_radios=named.key == "transmitters_from",
        names_in_use=_all_texts([as_typed(node) for node in naming if node is not None and node.size < MAX_MODES]),
    )


def _heading_over(row: Row, reading: Reading) -> str:
    """The heading that tells a row from those under others: the text that spans it, its table's title, or its sheet."""
    if row.entry.group or len(reading.tables) < 2:
        return row.entry.group
    has_several_sheets = len({table.part for table in reading.tables}) > 1 and not reading.ledger.is_document
    if has_several_sheets and not row.table.title:
        return row.table.part.name
    return row.table.title


def _mode(row: Row, reading: Reading, problems: Problems) -> dict[str, object]:
    """Turns a row into a mode's fields. A title or a band that stands over some rows becomes part of their names."""
    fields = mode_fields(row)
    name, heading = row.fields.get("name"), _heading_over(row, reading)
    if name is not None and heading not in name.text and len(heading) <= _LONGEST_HEADING_OF_ROWS:
        fields["name"] = replace(name, text=f"{heading}, {name.text}")
        if row.text("transmitter") == name.text and not row.table.having("transmitter"):
            fields["transmitter"] = fields["name"]
    for claim in row.claims:
        fields.setdefault(claim.role, claim.scalar)
    for key, fault in row.faults.items():
        if not key.startswith("claimed"):
            problems.error(fault.code, fault.problem, fault.place, fault.cure)
            fields[key] = Scalar("?", fault.place, refused=True)
    return fields


def _add_modes(read: TableRead, mark: str, problems: Problems) -> None:
    """Turns the rows into nodes of the case. Raises InputError if the file gives none."""
    reading = read.reading
    problems.notes += reading.problems.notes
    problems.errors |= reading.problems.errors
    if not reading.tables and not any(row.has_a_power for row in reading.rows):
        problem = "No row of column headings with modes under it was found."
        cure = "Name its columns under columns, as in {Pout: power}, with their units under units."
        raise refusal("table", problem, Place(reading.ledger.file, 1), cure)
    for row in reading.rows:
        fields = _mode(row, reading, problems)
        if reading.questions:
            fields["row"] = f"{mark}:{row.number}"
        read.modes.append(pairs_of(fields, row.place))


def _add_questions(read: TableRead, mark: str, ids_taken: set[str], problems: Problems) -> None:
    """Turns the questions into nodes, each with an id of its own, and notes stored answers that fit none."""
    for question in read.reading.questions:
        own_id = question.id
        while own_id in ids_taken:
            own_id += "b"
        ids_taken.add(own_id)
        read.stored_ids[own_id] = question.id
        read.questions.append(pairs_of(question_entries(question, mark) | {"id": own_id}, question.place))
    offered = {question.id: question.answers for question in read.reading.questions}
    for stored in read.named.given.get("answers", ()):
        if stored.sound and stored["answer"] not in offered.get(stored["id"], ()):
            problem = f"The answer {stored['answer']} to {stored['id']} fits no question that the file now raises."
            problems.note("input-unused", problem, stored.place, "Remove it.")


def saved_layouts(lab: Node | None, problems: Problems) -> list[Layout]:
    """Reads the layouts of a lab's profile. Raises InputError for a column or a unit that cannot be taken."""
    if not isinstance(lab, Pairs) or (saved := lab.get("layouts")) is None:
        return []
    return [_layout(given) for given in LAB.fields["layouts"].read(saved, "layouts", problems) or ()]


def read_tables(
    named: Sequence[NamedTable], root: Pairs, lab: Node | None, files: Files, problems: Problems
) -> list[TableRead]:
    """Reads each file once, for all the entries that name it. The errors of one that is refused are recorded."""
    by_file = grouped(named, lambda one: beside(one.named_at.file, one.given["file"]))
    found: list[TableRead] = []
    ids_taken: set[str] = set()
    for path, entries in by_file.items():
        try:
            layouts = saved_layouts(lab, problems)
            options = [(_options(one, root, layouts), one.named_at) for one in entries]
            content = files.read(path, entries[0].named_at, size_limit(path))
            for one, reading in zip(entries, read_file(content, str(path), options), strict=True):
                if sum(len(read.modes) for read in found) + len(reading.rows) > MAX_MODES:
                    raise too_many_modes(one.named_at)
                read, mark = TableRead(one, reading), f"t{named.index(one) + 1}"
                _add_modes(read, mark, problems)
                _add_questions(read, mark, ids_taken, problems)
                found.append(read)
        except InputError as error:
            problems.adopt(error)
    return found
