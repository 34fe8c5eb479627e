"""Running the reference vectors, which each market keeps in the `vectors` folder of its own."""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from rf_exposure.assurance.auditing.claims import is_close
from rf_exposure.case.loader import load_text
from rf_exposure.case.values import quantities
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.rules import registry
from rf_exposure.rules.bands import bands
from rf_exposure.rules.data.market import Market
from rf_exposure.rules.data.schema import read_texts
from rf_exposure.rules.data.tables import Table, lowest
from rf_exposure.units import DENSITY_W_M2

TABLES = "Rule tables"
BANDS = "Bands and caps"
PROCEDURES = "Procedures"
FILINGS = "Public filings"

_NONE = "-"
_PRINTED = quantities.printed("W/m2", "mW", "cm", "dBi", "")
Entry = dict[str, Any]  # a mapping of a vectors file, with its numbers as text


@dataclass(frozen=True, slots=True)
class Vector:
    """One line of the validation record."""

    group: str
    source: str
    subject: str
    expected: str
    obtained: str
    passed: bool


def read_vectors(market: Market, kind: str) -> Any:
    """`kind` is tables, bands, procedures or filings. A market that has no such file has none of them."""
    path = market.folder / "vectors" / f"{kind}.yaml"
    if not path.is_file():
        return {}
    return read_texts(path) or {}


def _text_of(number: float | None) -> str:
    return _NONE if number is None else f"{number:.6g}"


def _matches(expected: str, number: float | None) -> bool:
    if expected == _NONE:
        return number is None
    return number is not None and math.isclose(number, float(expected), rel_tol=5e-5)


def _exact(group: str, source: str, subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
    """Each number must round to the expected one, which has at least five digits unless it is exact."""
    passed = len(expected) == len(obtained) and all(map(_matches, expected, obtained))
    return Vector(group, source, subject, " / ".join(expected), " / ".join(map(_text_of, obtained)), passed)


def table_vectors(table: Table, entry: Entry) -> Iterator[Vector]:
    def vector(subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
        return _exact(TABLES, table.cite, f"{table.id}: {subject}", expected, obtained)

    if "mhz" in entry:
        yield vector("range in MHz", entry["mhz"], [table.low_mhz, table.high_mhz])
    for mhz, expected in entry.get("at", {}).items():
        levels = [lowest(table, column, float(mhz), float(mhz)) for column in entry["columns"]]
        numbers = [level.number if level else None for level in levels]
        yield vector(f"{' / '.join(entry['columns'])} at {mhz} MHz", expected, numbers)
    for key, expected in entry.get("values", {}).items():
        yield vector(key, [expected], [table[key] if key in table.values else None])
    for mhz, expected in entry.get("rows", {}).items():
        if mhz == "mm":
            yield vector("columns in mm", expected, table.grid.distances_mm if table.grid else ())
        else:
            yield vector(f"{mhz} MHz", expected, table.grid.rows.get(float(mhz), ()) if table.grid else ())


def _of_tables() -> Iterator[Vector]:
    """A table with no vectors fails, and so do vectors with no table."""
    tables = registry.all_tables()
    entries: dict[str, Entry] = {}
    for market in registry.markets().values():
        entries |= {name: entry for name, entry in read_vectors(market, "tables").items() if entry}
    for name, table in tables.items():
        if name in entries:
            yield from table_vectors(table, entries[name])
    for name in sorted(tables.keys() ^ entries.keys()):
        yield Vector(TABLES, "", name, "a table and its vectors", "only one of them", False)


def _of_bands(market: Market) -> Iterator[Vector]:
    for name, expected in read_vectors(market, "bands").items():
        subject = f"{name}: MHz, and caps in mW"
        band = bands().get(name)
        if band is None:
            yield _exact(BANDS, "", subject, expected, [])
            continue
        caps = [cap for cap in band.caps if market.id in cap.rules]
        obtained = [band.low_mhz, band.high_mhz, *(cap.power_mw for cap in caps)]
        yield _exact(BANDS, "; ".join(cap.cite for cap in caps), subject, expected, obtained)


def case_of(entry: Entry, modes: Sequence[Entry]) -> str:
    """A vector's modes as a case, each a transmitter."""
    transmitters = [{"name": f"T{index}", **mode} for index, mode in enumerate(modes)]
    settings = {key: entry[key] for key in ("population", "editions") if key in entry}
    return json.dumps(
        {"device": {"name": "Vector"}, "rules": [entry["rule"]], **settings, "transmitters": transmitters}
    )


def _assessed(entry: Entry, modes: Sequence[Entry]) -> dict[str, Any]:
    assessments: list[dict[str, Any]] = evaluate(load_text(case_of(entry, modes))).to_dict()["assessments"]
    (assessment,) = assessments
    return assessment


def _figure(row: dict[str, Any], key: str) -> float | None:
    number: float | None = row.get(key, row["details"].get(key))
    return number


def _described(entry: Entry, mode: Entry) -> str:
    inputs = []
    for key, value in mode.items():
        speaks_for_itself = isinstance(value, str) and key != "body_part"
        inputs.append(value if speaks_for_itself else f"{key} {value}")
    rule = entry["rule"]
    if entry.get("population") == "occupational":
        rule += ", occupational"
    return f"{rule}: {', '.join(inputs)}".replace("'", "")


def _of_procedures(market: Market) -> Iterator[Vector]:
    for entry in read_vectors(market, "procedures"):
        assessment = _assessed(entry, entry["modes"])
        subject = _described(entry, entry["modes"][0])
        if len(entry["modes"]) > 1:
            subject += " (and another source)"
        for key, expected in entry["expect"].items():
            number = assessment["combinations"][0]["ratio"] if key == "sum" else _figure(assessment["rows"][0], key)
            yield _exact(PROCEDURES, entry["source"], f"{subject}: {key}", [expected], [number])


def _printed_per_result(row: dict[str, Any], key: str) -> float:
    """Printed figures are read in cm and W/m², and the results may have other units."""
    if key.endswith("_m"):
        return 100
    if key.endswith("density"):
        return DENSITY_W_M2["mW/cm2"]
    if key in ("value", "limit"):
        return DENSITY_W_M2.get(row["unit"], 1)
    return 1


def _meets_printed(row: dict[str, Any], key: str, text: str) -> bool:
    number = _figure(row, key)
    return number is not None and is_close(_PRINTED(text), number * _printed_per_result(row, key), key == "limit")


def _sound_figure(source: str, subject: str, row: dict[str, Any], key: str, text: str) -> Vector:
    """It must be met within its rounding."""
    expected = _text_of(_PRINTED(text).number / _printed_per_result(row, key))
    if expected != text.partition(" ")[0]:
        expected += f" (printed as {text})"
    obtained = _text_of(_figure(row, key))
    return Vector(FILINGS, source, f"{subject}: {key}", expected, obtained, _meets_printed(row, key, text))


def _slipped_figure(source: str, subject: str, row: dict[str, Any], key: str, text: str, recomputed: str) -> Vector:
    """The recomputed figure must be met, and the printed one must not."""
    number = _figure(row, key)
    last_digit = float(Decimal(1).scaleb(int(Decimal(recomputed).as_tuple().exponent)))
    meets_recomputed = number is not None and abs(number - float(recomputed)) <= max(last_digit, 0.002 * number)
    passed = meets_recomputed and not _meets_printed(row, key, text)
    expected = f"{recomputed} (printed as {text}, a slip)"
    return Vector(FILINGS, source, f"{subject}: {key}", expected, _text_of(number), passed)


def _of_filings(market: Market) -> Iterator[Vector]:
    for entry in read_vectors(market, "filings"):
        for mode in entry["modes"]:
            (row,) = _assessed(entry, [mode["inputs"]])["rows"]
            subject = _described(entry, mode["inputs"])
            for key, text in mode.get("printed", {}).items():
                yield _sound_figure(entry["source"], subject, row, key, text)
            for key, (text, recomputed) in mode.get("slips", {}).items():
                yield _slipped_figure(entry["source"], subject, row, key, text, recomputed)


def run_vectors() -> list[Vector]:
    """Those of every market, group by group."""
    found = list(_of_tables())
    for group_of in (_of_bands, _of_procedures, _of_filings):
        for market in registry.markets().values():
            found += group_of(market)
    return found
