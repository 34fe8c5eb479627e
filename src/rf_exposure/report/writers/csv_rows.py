"""The result rows as CSV."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence

from rf_exposure.evaluation.results import Results, row_dict


def _inert(cell: object) -> object:
    """Puts an apostrophe before a text that starts like a formula, which a spreadsheet would run."""
    if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{cell}"
    return cell


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """Writes rows as CSV, with the byte-order mark that Excel needs to see UTF-8."""
    out = io.StringIO()
    writer = csv.writer(out)
    for row in rows:
        writer.writerow(map(_inert, row))
    return out.getvalue().encode("utf-8-sig")


def records_csv(records: Sequence[Mapping[str, object]]) -> bytes:
    """Writes one line for each record, under every key that any of them has, in the order of their first use."""
    headings: dict[str, object] = {}
    for record in records:
        headings.update(record)
    lines: list[list[object]] = [list(headings)]
    for record in records:
        lines.append(list(map(record.get, headings)))
    return csv_bytes(lines)


def results_csv(results: Results) -> bytes:
    """Writes one line for each result row, under every heading that any row has."""
    records = []
    for assessment in results.assessments:
        for row in assessment.rows:
            record = {"rule": assessment.rule.id, "population": assessment.population, **row_dict(row), **row.details}
            record.pop("details", None)
            records.append(record)
    return records_csv(records)
