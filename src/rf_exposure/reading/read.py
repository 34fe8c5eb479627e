"""The one path from a file to modes and questions, for a case, `import`, `audit`, a drop and a paste."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from rf_exposure import numerals
from rf_exposure.case.document.problems import MAX_MODES, Problems, quoted, suggestion, too_many_modes
from rf_exposure.findings import Place, refusal
from rf_exposure.reading import gaps
from rf_exposure.reading.basics import grouped
from rf_exposure.reading.exhibits import kinds
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.exhibits.prose import rows_in_prose
from rf_exposure.reading.files.kinds import read_ledger
from rf_exposure.reading.ledger import STRUCK, Ledger, Part, mark_used
from rf_exposure.reading.options import Options
from rf_exposure.reading.questions import blank, credit, left_over, meaning, reservations, together, unread
from rf_exposure.reading.questions.asking import Asked, Asking
from rf_exposure.reading.questions.chains import in_columns, in_rows, in_words
from rf_exposure.reading.searching.passages import Passage, passages_of
from rf_exposure.reading.searching.search import statements_in
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.searching.subjects import Subjects
from rf_exposure.reading.tables import choice
from rf_exposure.reading.tables.finding import find_tables, mark_headings
from rf_exposure.reading.tables.heads.columns import reprints_limits, settle_columns
from rf_exposure.reading.tables.heads.heading_rows import score
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import IGNORE
from rf_exposure.reading.tables.radios import name_transmitters, tell_radios
from rf_exposure.reading.tables.rows import read_rows
from rf_exposure.reading.tables.table import Row, Table
from rf_exposure.reading.vocabulary import spelling


@dataclass(eq=False)
class Reading:
    """What one entry of a case, or a draft, makes of a file.

    `tables` are those that give the `rows`. `withheld` has the columns of each that were given no credit. The errors
    of single cells are not among the `problems`, but with their rows.
    """

    ledger: Ledger
    asking: Asking
    kind: Kind = Kind.TABLE
    tables: list[Table] = field(default_factory=list)
    withheld: dict[Table, list[tuple[int, Column]]] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    questions: list[Asked] = field(default_factory=list)

    @property
    def options(self) -> Options:
        """What the case or the command line says about the file."""
        return self.asking.options

    @property
    def problems(self) -> Problems:
        """The notes and errors about the file as a whole."""
        return self.asking.problems


def _wanted_parts(ledger: Ledger, asking: Asking, named_at: Place) -> list[Part]:
    """The sheets that the case names, with any that an answer adds. If it names none, they are all wanted."""
    if not asking.options.sheets:
        return ledger.parts
    sheets = {part.name.strip().casefold(): part for part in ledger.parts if part.name and not ledger.is_document}
    if not sheets:
        raise refusal("contradiction", "This file has no sheets.", named_at, "Remove sheet.")
    names = [name.casefold() for name in asking.options.sheets]
    for name, typed in zip(names, asking.options.sheets, strict=True):
        if name not in sheets:
            cure = suggestion(typed, [part.name for part in sheets.values()])
            raise refusal("unknown-name", f"The workbook has no sheet {quoted(typed)}.", named_at, cure)
    for name, part in sheets.items():
        if left_over.is_added_by_an_answer(part.name, asking):
            names.append(name)
    return [part for name, part in sheets.items() if name in names]


def _summary(table: Table, count: int) -> str:
    """Says how many modes a table gave, and what each column was read as."""
    read = []
    for column in table.columns:
        if column.is_used:
            unit = f" in {column.unit}" if column.unit else ""
            read.append(f"{quoted(column.heading)} as {column.field}{unit}")
    where = "a list"
    if not table.is_a_list:
        where = f"rows {table.entries[0].cells[0].line.number} to {table.entries[-1].cells[0].line.number}"
    if table.part.name:
        where = f"{quoted(table.part.name)}, {where}"
    text = f"Read {numerals.counted(count, 'mode')} from {where}: {', '.join(read)}."
    if ignored := [quoted(column.heading) for column in table.columns_of(IGNORE)]:
        text += f" Ignored as asked: {', '.join(ignored)}."
    return text


def _without_tables_of_limits(tables: Sequence[Table], problems: Problems) -> list[Table]:
    kept = []
    for table in tables:
        if not reprints_limits(table):
            kept.append(table)
            continue
        problems.note("row-skipped", "This table reprints limits, and is not one of modes.", table.place)
        mark_used(table.headings, "a rule's limits")
        for entry in table.entries:
            mark_used(entry.cells, "a rule's limits")
    return kept


def _read_table(table: Table, reading: Reading) -> None:
    """Reads each row from its own cells, after the answers that decide how the columns are read."""
    asking = reading.asking
    mark_headings(table)
    reading.withheld[table] = credit.withhold_credits(table, asking)
    table.antennas_add = in_columns.antennas_add(table, asking)
    has_peaks = credit.leave_out_peaks(table, asking)
    rows = read_rows(table, reading.options)
    if has_peaks:
        credit.ask_about_peaks(rows, asking)
    meaning.ask_about_meanings(rows, asking)
    blank.ask_about_blanks(rows, asking)
    place = rows[0].place if table.is_a_list else table.place
    reading.problems.note("table-read", _summary(table, len(rows)), place)
    reading.rows += rows


def _read_tables(reading: Reading, named_at: Place) -> None:
    """Finds the tables of modes, and reads them."""
    ledger, options = reading.ledger, reading.options
    parts = _wanted_parts(ledger, reading.asking, named_at)
    found = _without_tables_of_limits(find_tables(replace(ledger, parts=parts), options), reading.problems)
    reading.kind = kinds.kind_of_file(ledger, found)
    repairs = {}  # told only of the tables that are chosen
    for table in found:
        table.in_exhibit = reading.kind == Kind.EXHIBIT
        repairs[table] = settle_columns(table, options)
    reading.tables = choice.tables_of_modes(found, reading.kind, options)
    choice.require_headings(found, parts, options)
    for part in parts:
        if part.fault is not None and (options.sheets or not reading.tables):
            raise part.fault
    if sum(len(table.entries) for table in reading.tables) > MAX_MODES:
        raise too_many_modes(Place(ledger.file))
    for table in reading.tables:
        reading.problems.notes += repairs[table]
        _read_table(table, reading)


def _rows_not_read(ledger: Ledger, tables_read: Sequence[Table]) -> dict[str, list[Row]]:
    """The rows of the tables of powers that no entry reads, by sheet. A power with no unit is taken in dBm."""
    if ledger.is_document or not tables_read:
        return {}
    sheets_read = {table.part for table in tables_read}
    sheets = [part for part in ledger.parts if part not in sheets_read]
    found = []
    for table in find_tables(replace(ledger, parts=sheets), Options()):
        settle_columns(table, Options())
        choice.assume_dbm(table)
        if not table.has_a_source or table.is_a_list or reprints_limits(table):
            continue
        mark_headings(table)
        for row in read_rows(table, Options()):
            if row.has_a_power and not row.faults:
                found.append(row)
                mark_used(row.entry.cells, "not read")
            else:
                mark_used(row.entry.cells, "")  # left over, and so searched
    return grouped(found, lambda row: row.table.part.name)


def _complete(reading: Reading) -> list[Row]:
    """Gives the rows their frequencies, radios and chains. Returns those that were merged into one transmitter."""
    options, asking = reading.options, reading.asking
    if not reading.rows and reading.ledger.is_document:
        reading.rows = rows_in_prose(reading.ledger, reading.statements, reading.kind, reading.problems)
    gaps.fill_frequencies(reading.rows, reading.statements, options, reading.problems)
    tell_radios(reading.rows)
    reading.rows = blank.without_untested(reading.rows, asking)
    reading.rows = in_rows.join_chains(reading.rows, asking)
    if not options.names_radios:
        return []
    return name_transmitters(reading.rows, options)


def _ask_about_sheets(reading: Reading, not_read: dict[str, list[Row]]) -> None:
    """Asks about the sheets that are not read, and about those that an answer added, so that it can be changed."""
    rows, asking = reading.rows, reading.asking
    if reading.options.sheets:
        for name in sorted({table.part.name for table in reading.tables}):
            if left_over.is_added_by_an_answer(name, asking):
                left_over.ask_about_sheet(name, [], rows, asking)
    for name, unread_rows in not_read.items():
        gaps.fill_frequencies(unread_rows, [], Options(), Problems())
        tell_radios(unread_rows)
        left_over.ask_about_sheet(name, unread_rows, rows, asking)


def _ask(reading: Reading, merged: Sequence[Row], subjects: Subjects, not_read: dict[str, list[Row]]) -> None:
    """Asks all the questions that need the whole file."""
    rows, passages, asking = reading.rows, reading.passages, reading.asking
    for table, withheld in reading.withheld.items():
        if table in subjects.of_table:
            in_columns.ask_about_columns(subjects.of_table[table], asking)
            credit.ask_about_table(subjects.of_table[table], withheld, asking)
            together.ask_about_labels(subjects.of_table[table], asking)
    in_words.ask_about_words(rows, passages, subjects, asking)
    credit.ask_about_words(rows, passages, subjects, asking)
    together.ask_about_radios(rows, merged, asking)
    together.ask_about_words(rows, passages, subjects, asking)
    together.ask_about_5_ghz(rows, passages, asking)
    together.ask_about_counts(rows, passages, subjects, asking)
    left_over.ask_about_statements(rows, reading.statements, subjects, asking)
    _ask_about_sheets(reading, not_read)
    unread.ask_about_the_rest(reading.ledger, passages, reading.statements, rows, asking)
    if reading.kind == Kind.TABLE:  # a report's prose is mostly the rules', which are full of reservations
        reservations.ask_about_reservations(rows, passages, reading.statements, asking)


def _finish(reading: Reading) -> None:
    """Warns of struck-through text, numbers the rows, and gives the questions their answers."""
    struck = [item for item in reading.ledger.items() if item.kind == STRUCK]
    if struck:
        problem = f"Struck-through text gives no mode or figure, here and in {len(struck) - 1} more places."
        reading.problems.note("row-skipped", problem, struck[0].place, severity="warning")
    for number, row in enumerate(reading.rows, 1):
        row.number = number
    reading.questions = reading.asking.finished()


def read_file(content: bytes, file: str, entries: Sequence[tuple[Options, Place]]) -> list[Reading]:
    """Reads a file for each entry that names it, at some place. What one of them uses, no other asks about.

    Raises InputError if the file cannot be read, or not as an entry says.
    """
    problems = Problems()
    first_options, _ = entries[0]
    ledger = read_ledger(content, file, partial(score, options=first_options), problems)
    texts = {spelling(item.text) for item in ledger.items()} if first_options.layouts else set()
    readings = [Reading(ledger, Asking(options.with_layouts_for(texts), Problems())) for options, _ in entries]
    readings[0].problems.notes += problems.notes

    tables = []
    for reading, (_, named_at) in zip(readings, entries, strict=True):
        _read_tables(reading, named_at)
        tables += reading.tables
    not_read = _rows_not_read(ledger, tables)

    passages = passages_of(ledger, tables)
    statements = list(statements_in(passages, ledger.is_document))
    rows, merged = [], []
    for reading in readings:
        reading.passages, reading.statements = passages, statements
        merged += _complete(reading)
        rows += reading.rows

    subjects = Subjects(rows)
    for reading in readings:
        gaps.fill_gaps(reading.rows, statements, subjects, reading.options, reading.problems)
        _ask(reading, merged, subjects, not_read)
        _finish(reading)
    return readings
