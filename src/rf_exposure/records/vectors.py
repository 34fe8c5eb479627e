"""Running the reference vectors: those in each market's `vectors` folder, and those of the bands and channels."""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import Any

from rf_exposure.audit.claims import is_close
from rf_exposure.case.loader import load_text
from rf_exposure.case.values import quantities
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.rules import registry, spectrum
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.schema import read_texts
from rf_exposure.rules.data.tables import Table, lowest
from rf_exposure.rules.spectrum.bands import bands
from rf_exposure.rules.spectrum.channels import channel_range_mhz
from rf_exposure.units import DENSITY_W_M2
from rf_exposure.wording.phrases import DataText

TABLES = "Rule tables"
BANDS = "Bands and caps"
PROCEDURES = "Procedures"
FILINGS = "Public filings"

_NONE = "-"
_SPECTRUM_VECTORS = Path(spectrum.__file__).with_name("vectors.yaml")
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
    """`kind` is tables, rules, bands, cap_ranges, procedures or filings. A market with no such file has none."""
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


def _of_bounds(table: Table, entry: Entry) -> Iterator[Vector]:
    """Where a table holds, and which of its cells are confirmed."""

    def vector(subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
        return _exact(TABLES, table.cite, f"{table.id}: {subject}", expected, obtained)

    domain = table.domain
    if "mhz" in entry:
        yield vector("range in MHz", entry["mhz"], [table.low_mhz, table.high_mhz])
    if "cm" in entry:
        farthest_cm = None if math.isinf(domain.farthest_cm) else domain.farthest_cm
        yield vector("range in cm", entry["cm"], [domain.nearest_cm, farthest_cm])
    if "near_field_up_to_mhz" in entry:
        yield vector("inside λ/2π up to MHz", [entry["near_field_up_to_mhz"]], [domain.near_field_top_mhz])
    if "occupational_up_to_mhz" in entry:
        yield vector("for workers up to MHz", [entry["occupational_up_to_mhz"]], [table.occupational_up_to_mhz])
    if "confirmed_cells" in entry:
        cells = table.grid.confirmed_cells if table.grid else frozenset()
        yield vector("confirmed rows in MHz", entry["confirmed_cells"]["mhz"], sorted({mhz for mhz, _ in cells}))
        yield vector("confirmed columns in mm", entry["confirmed_cells"]["mm"], sorted({mm for _, mm in cells}))


def table_vectors(table: Table, entry: Entry) -> Iterator[Vector]:
    """The vectors of one table, from its entry in `tables.yaml`."""

    def vector(subject: str, expected: Sequence[str], obtained: Sequence[float | None]) -> Vector:
        return _exact(TABLES, table.cite, f"{table.id}: {subject}", expected, obtained)

    yield from _of_bounds(table, entry)
    for mhz, expected in entry.get("at", {}).items():
        levels = [lowest(table, column, float(mhz), float(mhz)) for column in entry["columns"]]
        numbers = [level.number if level else None for level in levels]
        yield vector(f"{' / '.join(entry['columns'])} at {mhz} MHz", expected, numbers)
    # A last row that is one frequency wide can hide behind the row below it, which has that frequency too.
    for column, expected in entry.get("last_row", {}).items():
        has_it = table.spans and column in table.spans[-1].formulas
        number = table.spans[-1].at(column, table.high_mhz) if has_it else None
        yield vector(f"{column} in the last row", [expected], [number])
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


def _unimplemented_figures(rule: Rule, limit_id: str) -> list[float]:
    """The range of a limit that is not implemented, and then the duty cycle under which it is told, if any."""
    for limit in rule.unimplemented:
        if isinstance(limit.says, DataText) and limit.says.key.endswith(f".{limit_id}"):
            figures = [limit.low_mhz, limit.high_mhz]
            return figures if limit.duty_cycle_below is None else [*figures, limit.duty_cycle_below]
    return []


def rule_vectors(market: Market) -> Iterator[Vector]:
    """The vectors of those figures of a market's rules that stand in no table."""
    for rule_id, entry in read_vectors(market, "rules").items():
        rule = market.rules.get(rule_id)
        if rule is None:
            yield Vector(TABLES, "", rule_id, "a rule and its vectors", "only its vectors", False)
            continue
        for key, expected in entry.items():
            if key != "not_implemented":
                yield _exact(TABLES, rule.edition, f"{rule_id}: {key}", [expected], [getattr(rule, key, None)])
        for limit_id, expected in entry.get("not_implemented", {}).items():
            subject = f"{rule_id}: reach of {limit_id}, which is not implemented"
            yield _exact(TABLES, rule.edition, subject, expected, _unimplemented_figures(rule, limit_id))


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


def _cap_figures(market: Market, band_name: str) -> dict[str, list[float | None]]:
    """Where in a band a market's caps hold, by the keys of its `cap_ranges.yaml`."""
    figures: dict[str, list[float | None]] = {"per_mhz": [], "part": [], "capped_mhz": [], "closed_mhz": []}
    band = bands().get(band_name)
    if band is None:
        return figures
    for cap in band.caps:
        if market.id in cap.rules:
            figures["per_mhz"].append(cap.per_mhz)
    for cap in band.part_caps:
        if market.id in cap.rules and cap.mhz is not None:
            figures["part"] += [*cap.mhz, cap.power_mw, cap.per_mhz]
    for allocation in band.allocations:
        if allocation.market == market.id:
            figures["capped_mhz"] += chain.from_iterable(allocation.capped_mhz)
            figures["closed_mhz"] += chain.from_iterable(allocation.closed_mhz)
    return figures


def _of_caps(market: Market) -> Iterator[Vector]:
    for name, entry in read_vectors(market, "cap_ranges").items():
        obtained = _cap_figures(market, name)
        for key, expected in entry.items():
            yield _exact(BANDS, "", f"{name}, in {market.id}: {key}", expected, obtained.get(key, []))


def band_vectors() -> Iterator[Vector]:
    """The vectors of the named bands, and of every market's caps on them."""
    for market in registry.markets().values():
        yield from _of_bands(market)
        yield from _of_caps(market)
    for name, expected in read_texts(_SPECTRUM_VECTORS)["bands"].items():
        band = bands().get(name)
        obtained = [] if band is None else [band.low_mhz, band.high_mhz]
        yield _exact(BANDS, "", f"{name}: MHz", expected, obtained)


def channel_vectors() -> Iterator[Vector]:
    """The vectors of the channel numbers."""
    for technology, centres in read_texts(_SPECTRUM_VECTORS)["channels"].items():
        for number, expected in centres.items():
            range_mhz = channel_range_mhz(number, technology)
            obtained: Sequence[float | None] = [None] if range_mhz is None else sorted(set(range_mhz))
            yield _exact(BANDS, "", f"{technology}, channel {number}: MHz", expected or [_NONE], obtained)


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


def _warnings(entry: Entry) -> str:
    """The codes of the warnings that a vector's modes raise."""
    findings = evaluate(load_text(case_of(entry, entry["modes"]))).findings
    return ", ".join(finding.code for finding in findings if finding.severity == "warning") or _NONE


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


def procedure_vectors(market: Market) -> Iterator[Vector]:
    """The vectors that take a market's procedures from inputs to a figure, a verdict or its warnings."""
    for entry in read_vectors(market, "procedures"):
        assessment = _assessed(entry, entry["modes"])
        subject = _described(entry, entry["modes"][0])
        if len(entry["modes"]) > 1:
            subject += " (and another source)"
        for key, expected in entry["expect"].items():
            if key in ("verdict", "warnings"):
                words = assessment["verdict"] if key == "verdict" else _warnings(entry)
                yield Vector(PROCEDURES, entry["source"], f"{subject}: {key}", expected, words, words == expected)
                continue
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
    for market in registry.markets().values():
        found += rule_vectors(market)
    found += band_vectors()
    found += channel_vectors()
    for group_of in (procedure_vectors, _of_filings):
        for market in registry.markets().values():
            found += group_of(market)
    return found
