"""The files that the released version made, and a way to reach the objects inside a case or its results."""

import json
from collections.abc import Mapping
from pathlib import Path

STORED = Path(__file__).with_name("format-1")
CASES, REPORTS, TEMPLATES = STORED / "cases", STORED / "reports", STORED / "templates"
NAMES = sorted(path.stem for path in (STORED / "results").glob("*.json"))
PASSING, FAILING = CASES / "gateway.yaml", CASES / "too-strong.yaml"


def stored_results(name):
    return json.loads((STORED / "results" / f"{name}.json").read_text("utf-8"))


def reached(objects, path):
    """Every object at a path such as `assessments.*.rows.*.mode`, in which * is each item of a collection."""
    for step in path.split("."):
        if step == "*":
            objects = [item for one in objects for item in (one.values() if isinstance(one, Mapping) else one)]
        else:
            objects = [getattr(one, step) for one in objects]
        objects = [one for one in objects if one is not None]
    return objects
