"""What a PDF carries so that it can be recomputed: only what the report used, with no comment and no path."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import yaml

from rf_exposure.evaluation.results import Results, to_json
from rf_exposure.model import FORMAT, Inputs
from rf_exposure.report.writers import manifest
from rf_exposure.report.writers.csv_rows import records_csv
from rf_exposure.version import __version__

MANIFEST, CASE, RESULTS = manifest.NAME, "case.yaml", "results.json"


def _whole_case(inputs: Inputs) -> dict[str, Any]:
    whole = dict(inputs.case)
    if inputs.lab:
        whole["lab"] = inputs.lab
    return whole


def input_digest(inputs: Inputs) -> str:
    """Gives the SHA-256 of the inputs as typed, whatever their layout, comments, encoding and order of keys."""
    return hashlib.sha256(json.dumps(_whole_case(inputs), sort_keys=True).encode()).hexdigest()


def _flat(row: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in row.items():
        if isinstance(value, Mapping):
            yield from _flat(value, f"{key}.")
        elif isinstance(value, str):
            yield prefix + key, value
        else:
            yield prefix + key, " ".join(value)


def table_files(inputs: Inputs) -> dict[str, bytes]:
    """Writes the rows that were read from each table as CSV, by file name."""
    files = {}
    for index, (name, rows) in enumerate(inputs.tables, 1):
        cells = []
        for row in rows:
            cells.append(dict(_flat(row)))
        stem = name.rpartition(".")[0] or name
        files[f"table-{index}-{stem}.csv"] = records_csv(cells)
    return files


def attachments(results: Results) -> dict[str, bytes]:
    """Makes the files to embed, by name. Notes on how files were read quote unused text, so they stay out."""
    case = results.case
    reading = set()
    for note in case.reading_notes:
        reading.add((note.code, note.place))
    findings = []
    for finding in results.findings:
        if (finding.code, finding.place) not in reading:
            findings.append(finding)
    published = replace(results, findings=tuple(findings))
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    typed = yaml.dump(
        _whole_case(case.inputs), Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=200
    )
    tables = table_files(case.inputs)
    digests = {}
    for name, content in tables.items():
        digests[name] = hashlib.sha256(content).hexdigest()
    about = {
        "format": FORMAT,
        "tool_version": __version__,
        "input_digest": input_digest(case.inputs),
        "tables": digests,
        "draft": case.report.draft,  # the case as typed does not show --draft
    }
    return {
        MANIFEST: to_json(about).encode(),
        CASE: typed.encode(),
        RESULTS: to_json(published.to_dict()).encode(),
        **tables,
    }
