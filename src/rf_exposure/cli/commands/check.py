"""`check`: evaluates cases and prints their results. It loads neither WeasyPrint nor matplotlib."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.api import evaluate, load_case
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.outcome import Outcome, evaluated, refused
from rf_exposure.batch.summaries import finish
from rf_exposure.cli.messages import say
from rf_exposure.evaluation.ranking import worst_first
from rf_exposure.evaluation.results import Assessment, Results, refusal_dict, to_json
from rf_exposure.findings import InputError
from rf_exposure.report.layout.grids import Cell, Column, Grid, Line, grid, verdict_cell, verdict_column
from rf_exposure.report.sections import names
from rf_exposure.rules.rows import Row
from rf_exposure.speed import collector
from rf_exposure.wording.catalogue import built_in, in_english

_MOST_ROWS = 100


def _columns(assessment: Assessment, rows: Sequence[Row]) -> list[Column[Row]]:
    columns: list[Column[Row]] = [
        Column("Mode", "", lambda row: row.mode.label, "t"),
        Column("MHz", "", lambda row: numerals.stated(row.frequency_mhz)),
    ]
    if assessment.rule.fallback or any(row.routes for row in rows):
        columns.append(Column("Route", "", lambda row: in_english(names.method(row)), "t"))
    columns.append(Column("cm", "", lambda row: numerals.plain(row.mode.distance_cm)))
    if any(row.mode.solve_gain for row in rows):
        columns.append(Column("Max dBi", "", lambda row: numerals.highest_gain(row.max_gain_dbi)))
    return [
        *columns,
        Column("Value", "", lambda row: names.value_and_limit(row)[0]),
        Column("Limit", "", lambda row: names.value_and_limit(row)[1]),
        Column("Unit", "", names.unit_of, "t"),
        Column("%", "", lambda row: numerals.share(row.ratio)),
        Column("Margin dB", "", lambda row: numerals.margin(row.margin_db)),
        verdict_column(lambda row: row.verdict, built_in()),
    ]


def _grid(assessment: Assessment) -> Grid:
    """An assessment as a table for the terminal: its modes, or the worst of very many, and then its sums."""
    rows = list(assessment.rows)
    notes = []
    if len(rows) > _MOST_ROWS:
        notes.append(f"These are the worst {_MOST_ROWS} of {len(rows):,} rows; --json has all.")
        rows = worst_first(rows)[:_MOST_ROWS]
    of_modes = grid("", _columns(assessment, rows), rows)
    lines = list(of_modes.lines)
    for combination in assessment.combinations:
        last_cells = [
            Cell("sum"),
            Cell(numerals.share(combination.ratio)),
            Cell(numerals.margin(combination.margin_db)),
            verdict_cell(combination.verdict, built_in()),
        ]
        blanks = [Cell("")] * (len(of_modes.heads) - 1 - len(last_cells))
        lines.append(Line([Cell(combination.name), *blanks, *last_cells]))
    return Grid(f"{assessment.rule.id}: {in_english(names.title(assessment))}", of_modes.heads, lines, notes)


def _show(results: Results) -> None:
    from rf_exposure.cli.terminal import show, show_grid

    show(f"{results.case.file}: {results.case.device.name}: {results.verdict}\n")
    for assessment in results.assessments:
        show_grid(_grid(assessment))
    sys.stdout.flush()


def check(options: Namespace) -> int:
    """Evaluates each case, prints its results as tables or as JSON, and gives the exit status."""
    outcomes: list[Outcome] = []
    documents = []
    for path in case_files(options.paths, options.lab):
        if outcomes:
            collector.tidy_up()
        try:
            results = evaluate(load_case(path, options.lab))
        except InputError as error:
            outcomes.append(refused(str(path), error))
            documents.append(refusal_dict(str(path), error))
        else:
            outcomes.append(evaluated(results))
            if options.json:
                documents.append(results.to_dict())
                continue  # the JSON holds its findings
            _show(results)
        for message in outcomes[-1].messages:
            say(message)
    if options.json:
        print(to_json(documents), end="")
    return finish(outcomes, options.strict, options.junit, options.summary)
