"""From a file to a draft. Nothing is invented: what is not found is a gap, and what is not understood is told."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from rf_exposure.assurance.exhibits import citing, prose
from rf_exposure.assurance.exhibits.draft import ColumnRead, Draft, DraftMode, Given, TableRead, rules_of
from rf_exposure.assurance.exhibits.in_prose import mode_in_prose
from rf_exposure.assurance.exhibits.modes import Context, modes_of
from rf_exposure.assurance.exhibits.repairs import repair
from rf_exposure.assurance.exhibits.sums import printed_sums
from rf_exposure.assurance.exhibits.supporting import with_results_joined, without_supporting
from rf_exposure.assurance.exhibits.unsettled import unsettled
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, too_many_modes
from rf_exposure.case.tables.asides import refuse_chains_in_rows, report_inputs_in_texts, states_one_figure
from rf_exposure.case.tables.finding import all_tables, report_passed_over
from rf_exposure.case.tables.headings import Options, column_of
from rf_exposure.case.tables.layout import Entry, Table, score
from rf_exposure.case.tables.named import require_headings
from rf_exposure.case.tables.readers import is_paged, read_blocks, size_limit
from rf_exposure.case.tables.rows import read_rows
from rf_exposure.case.tables.sheets import Block, Prose, Sheet
from rf_exposure.case.tables.vocabulary import spelling
from rf_exposure.findings import Finding, Place
from rf_exposure.rules import registry

_CELLS_SHOWN = 3


def _all_words(blocks: Sequence[Block], sentences: Sequence[prose.Sentence]) -> str:
    cells = [cell for block in blocks if isinstance(block, Sheet) for _, line in block.lines for cell in line]
    return "\n".join([*(sentence.text for sentence in sentences), *dict.fromkeys(cells)])


def _table_modes(
    table: Table, number: int, blocks: Sequence[Block], options: Options, context: Context
) -> list[DraftMode]:
    own = Problems()
    repair(table, own)
    rows = read_rows(table, options, own)
    modes = modes_of(table, rows, number, replace(context, problems=own))
    unknown = [error for error in own.errors if error.code in ("unknown-column", "table")]
    asides = Problems()
    report_inputs_in_texts(table, rows, options, asides)
    if any(mode.printed for mode in modes):  # the results bear out the reading, so the audit goes on
        own.notes += [replace(error, severity="warning") for error in asides.errors]
    else:
        refuse_chains_in_rows([(table, rows)], asides)
        unknown += asides.errors
    if not (context.draft.is_a_document and any(mode.printed for mode in modes)):
        own.notes += asides.notes
    context.problems.notes += own.notes
    context.draft.not_understood += unknown
    context.problems.notes += [replace(error, severity="warning") for error in own.errors if error not in unknown]
    for mode in modes:
        mode.doubted = bool(unknown)

    units = [column.unit for column in table.columns if column.field == "claimed.power_density"]
    limit = prose.limit_under(table.header.sheet, blocks, units[0]) if units and len(modes) == 1 else None
    if limit is not None and modes[0].printed:
        modes[0].printed[0].figures.setdefault("limit", limit)
    return modes


def _report_others(tables: Sequence[Table], draft: Draft, problems: Problems) -> None:
    """Those that give neither modes nor sums."""
    totals = [printed.total.place for printed in draft.sums]
    for table in tables:
        places = [entry.place(index) for entry in table.entries for index in range(len(entry.line[1]))]
        if not any(total in places for total in totals):
            report_passed_over(table, problems, exhibit=draft.is_a_document or draft.has_results)


def _table_read(table: Table) -> TableRead:
    columns = []
    for index, column in enumerate(table.columns):
        cells = [entry.cell(index) for entry in table.entries if entry.cell(index)]
        if cells:
            place = table.header.place(index)
            columns.append(ColumnRead(column.heading, column.field, column.unit, cells[:_CELLS_SHOWN], place))
    return TableRead(table.header.sheet.name, columns)


def _as_read(tables: Sequence[Table], blocks: Sequence[Block], options: Options) -> list[TableRead]:
    """If no headings are known, those of each sheet are taken to be its first row of several texts."""
    if tables:
        return [_table_read(table) for table in tables]
    found = []
    for sheet in (block for block in blocks if isinstance(block, Sheet)):
        lines = [line for line in sheet.lines if len(set(filter(None, line[1]))) > 1]
        if len(lines) > 1:
            columns = [column_of([cell] if cell else [], options) for cell in lines[0][1]]
            entries = [Entry(sheet, line) for line in lines[1:]]
            found.append(_table_read(Table(Entry(sheet, lines[0]), columns, entries=entries)))
    return found


def _tell_names_apart(modes: Sequence[DraftMode]) -> None:
    """A case takes a name once in each transmitter."""
    counts = Counter((mode.transmitter.casefold(), mode.name.casefold()) for mode in modes)
    seen: Counter[tuple[str, str]] = Counter()
    for mode in modes:
        frequency = mode.fields.get("frequency")
        if counts[mode.transmitter.casefold(), mode.name.casefold()] > 1 and frequency and frequency.text != mode.name:
            # A mode is shown after its transmitter, whose name it need not repeat.
            mode.name = frequency.text if mode.name == mode.transmitter else f"{mode.name}, {frequency.text}"
        key = mode.transmitter.casefold(), mode.name.casefold()
        seen[key] += 1
        if seen[key] > 1:
            mode.name = f"{mode.name} ({seen[key]})"


def _names_transmitters(table: Table) -> bool:
    return any(column.field == "transmitter" for column in table.columns) or any(one.group for one in table.entries)


def _without_texts_taken(notes: Sequence[Finding], modes: Sequence[DraftMode]) -> list[Finding]:
    """A title or a note whose one figure every mode has taken needs no warning."""
    taken_by_all = set.intersection(*({scalar.place for scalar in mode.fields.values()} for mode in modes))

    def was_taken(note: Finding) -> bool:
        return note.code == "text-unused" and note.place in taken_by_all and states_one_figure(note.problem)

    return [note for note in notes if not was_taken(note)]


def read_exhibit(path: Path, given: Given, files: Files | None = None) -> Draft:
    """Raises InputError only if the file cannot be read at all."""
    place = Place(str(path))
    problems = Problems()
    mapped = {spelling(heading): field for heading, field in given.columns}
    options = Options(mapped, {spelling(heading): unit for heading, unit in given.units}, exhibit=True)
    content = (files or Files()).read(path, place, size_limit(path))
    blocks = read_blocks(content, str(path), partial(score, options=options), problems, named_at=place, whole=True)
    found = all_tables(blocks, options, problems)
    others = [table for table in found if table.is_of_limits or not table.has_a_source]
    tables = with_results_joined([table for table in found if table not in others], others)
    require_headings(blocks, tables, [(Scalar(heading, place), field) for heading, field in given.columns])
    if sum(len(table.entries) for table in tables) > MAX_MODES:
        raise too_many_modes(place)

    sentences = list(prose.sentences(blocks))
    stated = {
        "distance": prose.distances(sentences),
        "gain": prose.gains(sentences),
        "frequency": prose.frequencies(sentences),
    }
    draft = Draft(str(path), [], population=given.population)
    draft.is_a_document = any(isinstance(block, Prose) for block in blocks) or is_paged(content, str(path))
    draft.names_transmitters = any(map(_names_transmitters, tables))
    draft.editions = citing.editions_cited(sentences, list(registry.markets()))
    context = Context(draft, given, stated, _all_words(blocks, sentences), problems)
    by_table = [_table_modes(table, number, blocks, options, context) for number, table in enumerate(tables, 1)]
    draft.modes = without_supporting(by_table, problems) or [mode_in_prose(sentences, context)]

    highest_gains = prose.highest_gains(sentences)
    if len(highest_gains) == len(draft.modes) == 1 and draft.modes[0].printed:
        draft.modes[0].printed[0].figures["max_gain"] = highest_gains[0]
    draft.sums = printed_sums(sentences, [one for one in blocks if isinstance(one, Sheet)], draft.modes, problems)
    _report_others(others, draft, problems)
    _tell_names_apart(draft.modes)
    draft.editions = citing.editions_cited(sentences, rules_of(draft.modes))
    passed_over = [table for table in others if not table.is_of_limits]
    shown = tables if tables and draft.is_a_document else [*tables, *passed_over]
    draft.tables = _as_read(shown, blocks, options)
    draft.not_understood += problems.errors
    draft.notes = _without_texts_taken(list(dict.fromkeys(problems.notes)), draft.modes)
    draft.unsettled = unsettled(draft, blocks, sentences, passed_over, options)
    return draft
