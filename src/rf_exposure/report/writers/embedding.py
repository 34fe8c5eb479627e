"""What a PDF carries so that it can be recomputed: only what the report used, with no comment and no path."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import yaml

from rf_exposure.evaluation.results import Results, to_json
from rf_exposure.model import FORMAT, Inputs
from rf_exposure.report.writers.csv_rows import csv_bytes
from rf_exposure.version import __version__

MANIFEST, CASE, RESULTS = "rf-exposure.json", "case.yaml", "results.json"


def _whole_case(inputs: Inputs) -> dict[str, Any]:
    whole = dict(inputs.case)
    if inputs.lab:
        whole["lab"] = inputs.lab
    return whole


def input_digest(inputs: Inputs) -> str:
    """SHA-256 of the inputs as typed, whatever their layout, comments, encoding and order of keys."""
    return hashlib.sha256(json.dumps(_whole_case(inputs), sort_keys=True).encode()).hexdigest()


def _flat(row: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in row.items():
        if isinstance(value, Mapping):
            yield from _flat(value, f"{key}.")
        else:
            yield prefix + key, value if isinstance(value, str) else " ".join(value)


def table_files(inputs: Inputs) -> dict[str, bytes]:
    files = {}
    for index, (name, rows) in enumerate(inputs.tables, 1):
        cells = [dict(_flat(row)) for row in rows]
        headings: Sequence[str] = list(dict.fromkeys(key for row in cells for key in row))
        lines = [[row.get(key) for key in headings] for row in cells]
        stem = name.rpartition(".")[0] or name
        files[f"table-{index}-{stem}.csv"] = csv_bytes([headings, *lines])
    return files


def attachments(results: Results) -> dict[str, bytes]:
    """Notes on how files were read quote what the report did not use, so they stay out."""
    case = results.case
    reading = {(note.code, note.place) for note in case.reading_notes}
    published = replace(results, findings=tuple(f for f in results.findings if (f.code, f.place) not in reading))
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    typed = yaml.dump(
        _whole_case(case.inputs), Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=200
    )
    tables = table_files(case.inputs)
    manifest = {
        "format": FORMAT,
        "tool_version": __version__,
        "input_digest": input_digest(case.inputs),
        "tables": {name: hashlib.sha256(content).hexdigest() for name, content in tables.items()},
    }
    return {
        MANIFEST: to_json(manifest).encode(),
        CASE: typed.encode(),
        RESULTS: to_json(published.to_dict()).encode(),
        **tables,
    }
