"""From a file to a draft. Nothing is invented: what is not found is a gap, and what is not understood is told."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from rf_exposure.assurance.exhibits import citing, prose
from rf_exposure.assurance.exhibits.draft import Draft, DraftMode, Given, rules_of
from rf_exposure.assurance.exhibits.in_prose import mode_in_prose
from rf_exposure.assurance.exhibits.modes import Context, modes_of
from rf_exposure.assurance.exhibits.repairs import repair
from rf_exposure.assurance.exhibits.sums import printed_sums
from rf_exposure.assurance.exhibits.supporting import with_results_joined, without_supporting
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, too_many_modes
from rf_exposure.case.named_tables import require_headings
from rf_exposure.case.tables.finding import all_tables, report_passed_over
from rf_exposure.case.tables.headings import Options
from rf_exposure.case.tables.layout import Table, score
from rf_exposure.case.tables.readers import read_blocks, size_limit
from rf_exposure.case.tables.rows import read_rows
from rf_exposure.case.tables.sheets import Block, Sheet
from rf_exposure.case.tables.vocabulary import spelling
from rf_exposure.findings import Place
from rf_exposure.rules import registry


def _all_words(blocks: Sequence[Block], sentences: Sequence[prose.Sentence]) -> str:
    cells = [cell for block in blocks if isinstance(block, Sheet) for _, line in block.lines for cell in line]
    return "\n".join([*(sentence.text for sentence in sentences), *dict.fromkeys(cells)])


def _table_modes(
    table: Table, number: int, blocks: Sequence[Block], options: Options, context: Context
) -> list[DraftMode]:
    own = Problems()
    repair(table, own)
    modes = modes_of(table, read_rows(table, options, own), number, replace(context, problems=own))
    context.problems.notes += own.notes
    unknown = [error for error in own.errors if error.code in ("unknown-column", "table")]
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
            report_passed_over(table, problems, exhibit=True)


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


def read_exhibit(path: Path, given: Given) -> Draft:
    """Raises InputError only if the file cannot be read at all."""
    place = Place(str(path))
    problems = Problems()
    options = Options({spelling(heading): field for heading, field in given.columns}, exhibit=True)
    content = Files().read(path, place, size_limit(path))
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
    draft.not_understood += problems.errors
    draft.notes = list(dict.fromkeys(problems.notes))
    return draft
