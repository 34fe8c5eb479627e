"""The rules that ship in data/, one file each."""

import math
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rf_exposure.rules.tables import Grid, Rule, Span, Table, Value

DATA = Path(__file__).with_name("data")
POPULATIONS = ("general", "occupational")
CURRENT_RSS102_ISSUE = 6
RSS102_ISSUES = (5, 6)
_SPAN_KEYS = ("mhz", "unconfirmed", "plane_wave")


@cache
def read_data(path: Path) -> Any:
    """Every scalar stays text, so that a table prints its digits as the regulation does."""
    return yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def rule_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in DATA.glob("*.yaml")))


def aliases() -> tuple[str, ...]:
    """The markets that can be named in place of their two rules."""
    return tuple(name.removesuffix("-exemption") for name in rule_ids() if name.endswith("-exemption"))


def markets() -> tuple[str, ...]:
    return tuple(dict.fromkeys(name.partition("-")[0] for name in rule_ids()))


def all_tables() -> dict[str, Table]:
    return {
        key: table for issue in RSS102_ISSUES for name in rule_ids() for key, table in rule(name, issue).tables.items()
    }


def rule(rule_id: str, rss102_issue: int = CURRENT_RSS102_ISSUE) -> Rule:
    return _rule(rule_id, rss102_issue)


@cache
def _rule(rule_id: str, issue: int) -> Rule:
    data = read_data(DATA / f"{rule_id}.yaml")
    tables = [_table(entry, issue) for entry in data["tables"] if int(entry.get("issue", issue)) == issue]
    return Rule(
        id=data["rule"],
        market=data["market"],
        authority=data["authority"],
        kind=data["kind"],
        procedure=data["procedure"],
        title=data["title"],
        edition=_of_issue(data["edition"], issue),
        sum_rule=data["sum_rule"],
        tables={table.id: table for table in tables},
        populations=tuple(data.get("populations", POPULATIONS)),
        density_unit=data.get("density_unit", "W/m2"),
        sum_basis=data.get("sum_basis", "heating"),
        both_fields_up_to_mhz=float(data.get("both_fields_up_to_mhz", 0)),
        fallback=_rule(data["falls_back_on"], issue) if "falls_back_on" in data else None,
    )


def _of_issue(entry: str | dict[str, str], issue: int) -> str:
    return entry[str(issue)] if isinstance(entry, dict) else entry


def _span(entry: dict[str, Any]) -> Span:
    low, high = map(float, entry["mhz"])
    formulas = {k: v.replace("^", "**").replace("fG", "f_GHz") for k, v in entry.items() if k not in _SPAN_KEYS}
    return Span(low, high, formulas, tuple(entry.get("unconfirmed", ())), entry.get("plane_wave") == "true")


def _grid(entry: dict[str, Any]) -> Grid:
    rows = {float(mhz): tuple(map(float, cells)) for mhz, cells in entry["rows"].items()}
    return Grid(tuple(map(float, entry["mm"])), rows, entry["interpolate_distance"] == "true")


def _table(entry: dict[str, Any], issue: int) -> Table:
    spans = tuple(map(_span, entry.get("bands", ())))
    low, high = (spans[0].low_mhz, spans[-1].high_mhz) if spans else map(float, entry.get("mhz", (0, math.inf)))
    return Table(
        id=entry["id"],
        title=entry["title"],
        cite=_of_issue(entry["cite"], issue),
        confirmed=_of_issue(entry["confirmed"], issue) == "true",
        source=entry["source"],
        low_mhz=low,
        high_mhz=high,
        notes=tuple(entry.get("notes", ())),
        population=entry.get("population"),
        basis=entry.get("basis"),
        columns=entry.get("columns", {}),
        spans=spans,
        values={key: Value(*cells) for key, cells in entry.get("values", {}).items()},
        grid=_grid(entry["grid"]) if "grid" in entry else None,
        measured_only=entry.get("measured_only") == "true",
        lower_edge_included=entry.get("lower_edge_included") == "true",
        sum_adds_fields=entry.get("sum_adds_fields") == "true",
    )
