"""`check`: evaluate and print. It loads neither WeasyPrint nor matplotlib."""

import gc
import sys
from argparse import Namespace

from rf_exposure import figures
from rf_exposure.api import evaluate, load_case
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.outcome import evaluated, refused
from rf_exposure.batch.summaries import finish
from rf_exposure.cli.messages import say
from rf_exposure.evaluation.ranking import worst_first
from rf_exposure.evaluation.results import Assessment, Results, refusal_dict, to_json
from rf_exposure.findings import InputError
from rf_exposure.report import names
from rf_exposure.report.grids import Cell, Column, Grid, Line, grid, verdict_cell
from rf_exposure.rules.rows import Row

_MOST_ROWS = 100


def _grid(assessment: Assessment) -> Grid:
    rows = list(assessment.rows)
    if cut := len(rows) > _MOST_ROWS:
        rows = worst_first(rows)[:_MOST_ROWS]
    columns: list[Column[Row] | None] = [
        Column("Mode", "", lambda row: row.mode.label, "t"),
        Column("MHz", "", lambda row: figures.stated(row.frequency_mhz)),
        Column("Route", "", lambda row: names.method(row), "t")
        if assessment.rule.fallback or any(row.routes for row in rows)
        else None,
        Column("cm", "", lambda row: figures.plain(row.mode.distance_cm)),
        Column("Max dBi", "", lambda row: figures.highest_gain(row.max_gain_dbi))
        if any(r.mode.solve_gain for r in rows)
        else None,
        Column("Value", "", lambda row: names.value_and_limit(row)[0]),
        Column("Limit", "", lambda row: names.value_and_limit(row)[1]),
        Column("Unit", "", names.unit_of, "t"),
        Column("%", "", lambda row: figures.share(row.ratio)),
        Column("Margin dB", "", lambda row: figures.margin(row.margin_db)),
        Column("Verdict", "", lambda row: row.verdict, "verdict"),
    ]
    own = grid("", columns, rows)
    sums = [
        Line(
            [
                Cell(c.name),
                *[Cell("")] * (len(own.heads) - 5),
                Cell("sum"),
                Cell(figures.share(c.ratio)),
                Cell(figures.margin(c.margin_db)),
                verdict_cell(c.verdict),
            ]
        )
        for c in assessment.combinations
    ]
    notes = [f"These are the worst {_MOST_ROWS} of {len(assessment.rows):,} rows; --json has all."] * cut
    return Grid(f"{assessment.rule.id}: {names.title(assessment)}", own.heads, [*own.lines, *sums], notes)


def _show(results: Results) -> None:
    from rf_exposure.cli.terminal import show, show_grid

    show(f"{results.case.file}: {results.case.device.name}: {results.verdict}\n")
    for assessment in results.assessments:
        show_grid(_grid(assessment))
    sys.stdout.flush()


def check(options: Namespace) -> int:
    outcomes, documents = [], []
    for path in case_files(options.paths, options.lab):
        gc.collect(1)
        try:
            results = evaluate(load_case(path, options.lab))
        except InputError as error:
            outcomes.append(refused(str(path), error))
            documents.append(refusal_dict(str(path), error))
        else:
            outcomes.append(evaluated(results))
            documents.append(results.to_dict()) if options.json else _show(results)
        if not (options.json and outcomes[-1].verdict):
            for message in outcomes[-1].messages:
                say(message)
    if options.json:
        print(to_json(documents), end="")
    return finish(outcomes, options)
