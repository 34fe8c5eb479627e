"""From a file to a draft. Nothing is invented: what is not found is a gap, and what is not understood is told."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from rf_exposure.assurance.exhibits import citing, prose
from rf_exposure.assurance.exhibits.draft import Draft, DraftMode, Given, rules_of
from rf_exposure.assurance.exhibits.modes import Context, choices_for, modes_of, settled
from rf_exposure.assurance.exhibits.repairs import repair
from rf_exposure.assurance.exhibits.sums import printed_sums
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, too_many_modes
from rf_exposure.case.named_tables import require_headings
from rf_exposure.case.tables.finding import tables_of_modes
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


def _from_prose_alone(sentences: Sequence[prose.Sentence], context: Context) -> DraftMode:
    """One mode, with each figure that the prose gives just one of."""
    powers = prose.powers(sentences)
    rules = citing.rules_without_results(context.text, context.given)
    place = Place(context.draft.file)
    mode = DraftMode("Radio", "Radio", place, {"power": powers[0] if powers else Scalar("", place)}, rules=rules)
    choices = choices_for(mode, None, (), context)
    mode = settled(mode, choices, {key: choice.fallback for key, choice in choices.items()}, context)
    if len(powers) != 1:
        del mode.fields["power"]
        found = ", ".join(f"{one.text} ({one.place.cell})" for one in powers)
        mode.gaps["power"] = f"The power is not settled: the document has {found}." if found else "No power was found."
    problem = "No table or list of modes was found, so only the prose was read, and no printed result."
    cure = "If there is a table, say what its columns hold with --column."
    context.problems.note("table", problem, place, cure, "warning")
    return mode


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
    tables = tables_of_modes(blocks, options, problems)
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
    for number, table in enumerate(tables, 1):
        draft.modes += _table_modes(table, number, blocks, options, context)
    if not tables:
        draft.modes.append(_from_prose_alone(sentences, context))

    highest_gains = prose.highest_gains(sentences)
    if len(highest_gains) == len(draft.modes) == 1 and draft.modes[0].printed:
        draft.modes[0].printed[0].figures["max_gain"] = highest_gains[0]
    draft.sums = printed_sums(sentences, draft.modes, problems)
    _tell_names_apart(draft.modes)
    draft.editions = citing.editions_cited(sentences, rules_of(draft.modes))
    draft.not_understood += problems.errors
    draft.notes = list(dict.fromkeys(problems.notes))
    return draft
