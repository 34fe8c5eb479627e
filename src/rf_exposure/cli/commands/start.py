"""`new`, `schema` and `templates`: things to start from."""

import json
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path

from rf_exposure import folders
from rf_exposure.batch import status
from rf_exposure.case.fields import json_schema
from rf_exposure.findings import Place, refusal
from rf_exposure.output import write_files
from rf_exposure.report.writers.template_files import files_to_copy


def _schema_text(of_lab: bool) -> str:
    return json.dumps(json_schema(of_lab), indent=1) + "\n"


def _write_new(files: Mapping[Path, bytes]) -> None:
    """Writes some files, or none if any of them exists."""
    for path in files:
        if path.exists():
            raise refusal("output", "This file exists, and is left as it is.", Place(str(path)), "Choose another name.")
    write_files(files)


def new(options: Namespace) -> int:
    """Writes a case or a lab's profile to start from.

    Its schema is written beside it, so that editors need no network to find that.
    """
    name, of_lab = options.name, options.template == "lab"
    if not name.name:
        raise refusal("output", "This is a folder.", Place(str(name)), "Give the new case a name.")
    path = name
    if name.suffix.lower() not in (".yaml", ".yml"):
        path = name.with_name(f"{name.name}.yaml")
    schema_path = path.with_name("rf-exposure.schema.json")
    if of_lab:
        schema_path = path.with_name("rf-exposure-lab.schema.json")
    text = (folders.STARTERS / f"{options.template}.yaml").read_text("utf-8")
    _write_new({path: f"# yaml-language-server: $schema={schema_path.name}\n{text}".encode()})
    write_files({schema_path: _schema_text(of_lab).encode()})
    if of_lab:
        print(f"Wrote {path}. Name it in a case under lab, or with --lab.")
    else:
        print(f"Wrote {path}. Edit it, then run: rf-exposure build {path}")
    return status.OK


def schema(options: Namespace) -> int:
    """Prints the JSON Schema of a case, or of a lab's profile."""
    print(_schema_text(options.lab), end="")
    return status.OK


def templates(options: Namespace) -> int:
    """Copies the built-in templates into a folder, for a lab to change."""
    _write_new({options.folder / name: content for name, content in files_to_copy().items()})
    print(
        f"Wrote the templates to {options.folder}. Keep those that you change, and build with --templates "
        f"{options.folder}."
    )
    return status.OK
