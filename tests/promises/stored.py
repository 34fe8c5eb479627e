"""The files that the released version made, and a way to reach the objects inside a case or its results."""

import json
from collections.abc import Mapping
from pathlib import Path

import pytest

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


def assert_kept(stored, fresh, where="results"):
    """Every stored key is there with its value. A later version may add a key, or fill in a null."""
    if isinstance(stored, dict):
        for key, value in stored.items():
            assert key in fresh, f"{where}.{key} is gone"
            assert_kept(value, fresh[key], f"{where}.{key}")
    elif isinstance(stored, list):
        assert len(fresh) == len(stored), where
        for index, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            assert_kept(old, new, f"{where}[{index}]")
    elif isinstance(stored, float):
        assert fresh == pytest.approx(stored, rel=1e-9), where
    elif stored is not None:
        assert fresh == stored, where
