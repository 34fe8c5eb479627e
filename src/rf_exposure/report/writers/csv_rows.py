"""The result rows as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from rf_exposure.evaluation.results import Results, row_dict


def _inert(cell: object) -> object:
    """A spreadsheet would run a text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """With the byte-order mark that Excel needs to see UTF-8."""
    out = io.StringIO()
    csv.writer(out).writerows(map(_inert, row) for row in rows)
    return out.getvalue().encode("utf-8-sig")


def results_csv(results: Results) -> bytes:
    rows = [
        {"rule": assessment.rule.id, "population": assessment.population, **row_dict(row), **row.details}
        for assessment in results.assessments
        for row in assessment.rows
    ]
    headings = list(dict.fromkeys(key for row in rows for key in row if key != "details"))
    return csv_bytes([headings, *([row.get(key) for key in headings] for row in rows)])
