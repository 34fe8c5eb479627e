"""The software validation record: the reference vectors in vectors/, run on this installed copy."""

import json
import math
import platform
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from importlib import metadata
from pathlib import Path
from typing import Any

from rf_exposure import figures
from rf_exposure.assurance.claims import is_close
from rf_exposure.case.loader import load_text
from rf_exposure.case.values import quantities
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.report.layout.grids import Column, Grid, grid, text_grid
from rf_exposure.rules import registry
from rf_exposure.rules.bands import bands
from rf_exposure.rules.data.schema import read_texts
from rf_exposure.rules.data.tables import Table, lowest
from rf_exposure.units import DENSITY_W_M2
from rf_exposure.version import __version__

VECTORS = Path(__file__).with_name("vectors")
_LIBRARIES = ("weasyprint", "jinja2", "matplotlib", "pyyaml", "openpyxl", "pypdf")
_ABOUT_FILINGS = (
    "A printed figure must be met within 1 % or half a unit of its last digit. "
    "The figures were transcribed by a model, and the slips are model-labelled."
)
_PRINTED = quantities.printed("W/m2", "mW", "cm", "dBi", "")


@dataclass(frozen=True, slots=True)
class Vector:
    group: str
    source: str
    subject: str
    expected: str
    obtained: str
    passed: bool


def _exact(group: str, source: str, subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
    """Each number must round to the expected one, which has at least five digits unless it is exact. A dash is none."""

    def matches(text: str, number: float | None) -> bool:
        return number is None if text == "-" else number is not None and math.isclose(number, float(text), rel_tol=5e-5)

    passed = len(expected) == len(obtained) and all(map(matches, expected, obtained))
    return Vector(
        group,
        source,
        subject,
        " / ".join(expected),
        " / ".join("-" if n is None else f"{n:.6g}" for n in obtained),
        passed,
    )


def _table_vectors(table: Table, entry: dict[str, Any]) -> Iterator[Vector]:
    def vector(subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
        return _exact("Rule tables", table.cite, f"{table.id}: {subject}", expected, obtained)

    if "mhz" in entry:
        yield vector("range in MHz", entry["mhz"], [table.low_mhz, table.high_mhz])
    for mhz, expected in entry.get("at", {}).items():
        levels = [lowest(table, column, float(mhz), float(mhz)) for column in entry["columns"]]
        yield vector(
            f"{' / '.join(entry['columns'])} at {mhz} MHz",
            expected,
            [level.number if level else None for level in levels],
        )
    for key, expected in entry.get("values", {}).items():
        yield vector(key, [expected], [table[key] if key in table.values else None])
    for mhz, expected in entry.get("rows", {}).items():
        cells = {**table.grid.rows, 0.0: table.grid.distances_mm} if table.grid else {}
        yield vector(
            "columns in mm" if mhz == "mm" else f"{mhz} MHz",
            expected,
            cells.get(0.0 if mhz == "mm" else float(mhz), ()),
        )


def _band_vectors(expected_bands: dict[str, list[str]]) -> Iterator[Vector]:
    for name, expected in expected_bands.items():
        band = bands().get(name)
        obtained = [band.low_mhz, band.high_mhz, *(cap.power_mw for cap in band.caps)] if band else []
        yield _exact(
            "Bands and caps",
            "; ".join(cap.cite for cap in band.caps) if band else "",
            f"{name}: MHz, and caps in mW",
            expected,
            obtained,
        )


def case_of(entry: dict[str, Any], modes: Sequence[dict[str, Any]]) -> str:
    """A vector's modes as a case, each a transmitter."""
    transmitters = [{"name": f"T{index}", **mode} for index, mode in enumerate(modes)]
    settings = {key: entry[key] for key in ("population", "editions") if key in entry}
    return json.dumps(
        {"device": {"name": "Vector"}, "rules": [entry["rule"]], **settings, "transmitters": transmitters}
    )


def _figure(row: dict[str, Any], key: str) -> float | None:
    return row.get(key, row["details"].get(key))  # type: ignore[no-any-return]


def _described(entry: dict[str, Any], mode: dict[str, Any]) -> str:
    inputs = ", ".join(
        value if isinstance(value, str) and key != "body_part" else f"{key} {value}" for key, value in mode.items()
    )
    return f"{entry['rule']}{', occupational' * (entry.get('population') == 'occupational')}: {inputs}".replace("'", "")


def _worked_vectors(entry: dict[str, Any]) -> Iterator[Vector]:
    (assessment,) = evaluate(load_text(case_of(entry, entry["modes"]))).to_dict()["assessments"]
    subject = _described(entry, entry["modes"][0]) + " (and another source)" * (len(entry["modes"]) > 1)
    for key, expected in entry["expect"].items():
        number = assessment["combinations"][0]["ratio"] if key == "sum" else _figure(assessment["rows"][0], key)
        yield _exact("Procedures", entry["source"], f"{subject}: {key}", [expected], [number])


def _filing_vectors(entry: dict[str, Any]) -> Iterator[Vector]:
    """A printed figure must be met within its rounding. One that is marked as a slip must not be."""
    for one in entry["modes"]:
        (row,) = evaluate(load_text(case_of(entry, [one["inputs"]]))).to_dict()["assessments"][0]["rows"]
        for key, text in (one.get("printed", {}) | one.get("slips", {})).items():
            text, recomputed = text if key in one.get("slips", {}) else (text, None)
            printed, number = _PRINTED(text), _figure(row, key)
            unit = "mW/cm2" if key.endswith("density") else row["unit"] if key in ("value", "limit") else ""
            scale = 100 if key.endswith("_m") else DENSITY_W_M2.get(unit, 1)
            close = number is not None and is_close(printed, number * scale, key == "limit")
            expected = f"{printed.number / scale:.6g}"
            expected += "" if expected == text.partition(" ")[0] else f" (printed as {text})"
            if recomputed:
                step = float(Decimal(1).scaleb(int(Decimal(recomputed).as_tuple().exponent)))
                close = (
                    number is not None and not close and abs(number - float(recomputed)) <= max(step, 0.002 * number)
                )
                expected = f"{recomputed} (printed as {text}, a slip)"
            subject = f"{_described(entry, one['inputs'])}: {key}"
            yield Vector(
                "Public filings", entry["source"], subject, expected, "-" if number is None else f"{number:.6g}", close
            )


def vectors() -> list[Vector]:
    expected, tables = read_texts(VECTORS / "tables.yaml"), registry.all_tables()
    found = [
        vector
        for name, table in tables.items()
        if name in expected["tables"]
        for vector in _table_vectors(table, expected["tables"][name])
    ]
    for name in sorted(tables.keys() ^ expected["tables"].keys()):
        found.append(Vector("Rule tables", "", name, "a table and its vectors", "only one of them", False))
    found += _band_vectors(expected["bands"])
    found += [vector for entry in read_texts(VECTORS / "procedures.yaml") for vector in _worked_vectors(entry)]
    return found + [vector for entry in read_texts(VECTORS / "filings.yaml") for vector in _filing_vectors(entry)]


def versions() -> dict[str, str]:
    own = {
        "rf-exposure": __version__,
        "Python": platform.python_version(),
        "System": f"{platform.system()} {platform.machine()}",
    }
    return own | {name: metadata.version(name) for name in _LIBRARIES}


def record_grids(found: Sequence[Vector]) -> list[Grid]:
    tables = [(table.id, table.cite, table.status) for table in registry.all_tables().values()]
    grids = [
        text_grid("Versions", ("Part", "Version"), versions().items()),
        text_grid("Status of each rule table", ("Table", "Cites", "Status"), tables),
    ]
    columns: list[Column[Vector]] = [
        Column("Vector", "", lambda vector: vector.subject, "t"),
        Column("Expected", "", lambda vector: vector.expected, "t"),
        Column("Obtained", "", lambda vector: vector.obtained, "t"),
        Column("Verdict", "", lambda vector: "pass" if vector.passed else "fail", "verdict"),
    ]
    source: Column[Vector] = Column("Source", "", lambda vector: vector.source, "t")
    for group in dict.fromkeys(vector.group for vector in found):
        own = [vector for vector in found if vector.group == group]
        note = _ABOUT_FILINGS * (group == "Public filings")
        grids.append(
            grid(group, [*columns, source if group in ("Procedures", "Public filings") else None], own, [note])
        )
    return grids


def outcome(found: Sequence[Vector]) -> str:
    failed = sum(not vector.passed for vector in found)
    total = figures.counted(len(found), "reference vector")
    return f"{failed} of {total} differ: this copy is not valid." if failed else f"All {total} agree."
