"""Builds a Table from its data, with the checks that a schema cannot make."""

import math
import re
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from typing import TypeVar, get_args

from rf_exposure.findings import RuleDataError
from rf_exposure.model import Population
from rf_exposure.rules.data.domain import Domain, domain_of
from rf_exposure.rules.data.schema import Column, GridData, SpanData, TableData, basis_of, slip
from rf_exposure.rules.data.tables import Span, Table, Thresholds, Value
from rf_exposure.wording.catalogue import PLACEHOLDER
from rf_exposure.wording.phrases import DataText

_NUMBER = r"(?:[1-9]\d*(?:\.\d+)?|0\.\d*[1-9]\d*)"
_POWER_OF_F = re.compile(rf"({_NUMBER}[*/])?(fG|f)(?:\^({_NUMBER}))?(/{_NUMBER})?")
_LEVEL_COLUMNS = {"e", "h", "b", "s"}
Entry = TypeVar("Entry")


@dataclass
class Reading:
    """The state of loading one market's folder in one edition. It gathers the texts that a report may print."""

    path: Path
    edition: str | None
    texts: dict[str, str] = field(default_factory=dict)

    def slip(self, problem: str) -> RuleDataError:
        """Makes the error for a mistake in the file that is being read."""
        return slip(self.path, problem)

    def of_edition(self, entry: Entry | dict[str, Entry], key: str) -> Entry:
        """Picks the value for this edition, if the entry is given by edition. Otherwise returns the entry itself."""
        if not isinstance(entry, dict):
            return entry
        if self.edition is None or self.edition not in entry:
            raise self.slip(f"`{key}` is given by edition, and has none for edition {self.edition}")
        return entry[self.edition]

    def text(self, key: str, entry: str | dict[str, str]) -> DataText:
        """Picks a text for this edition, and records it under the key by which a lab can reword it."""
        text = self.of_edition(entry, key)
        if isinstance(entry, dict):
            key = f"{key}_{self.edition}"
        self.texts[key] = text
        return DataText(key, text)


def _expression(typed: str, where: str, reading: Reading) -> str:
    """Turns a table's formula into Python's notation.

    Only a constant or a multiple of a power of f is accepted, because the search for the worst frequency relies on
    that.
    """
    if re.fullmatch(_NUMBER, typed):
        return typed
    found = _POWER_OF_F.fullmatch(typed)
    if not found:
        raise reading.slip(f"{where} is `{typed}`, which is not a positive number times a power of f or fG")
    before, variable, exponent, after = found.groups("")
    name = "f"
    if variable == "fG":
        name = "f_GHz"
    raised = name
    if exponent:
        raised = f"{name}**{exponent}"
    return before + raised + after


def _span(data: SpanData, table: TableData, reading: Reading) -> Span:
    low_mhz, high_mhz = data.mhz
    where = f"the row of {table.id} from {low_mhz:g} MHz"
    formulas = {}
    for column in get_args(Column):
        typed = getattr(data, column)
        if typed is not None:
            formulas[column] = _expression(typed, f"`{column}` in {where}", reading)
    expected = _LEVEL_COLUMNS if table.basis else set(table.columns)
    if low_mhz > high_mhz:
        raise reading.slip(f"`mhz` runs downwards in {where}")
    if not expected & formulas.keys() or formulas.keys() - expected - {"minutes"}:
        raise reading.slip(f"the levels in {where} do not fit the table's `basis` or `columns`")
    unconfirmed = reading.of_edition(data.unconfirmed, "unconfirmed")
    return Span(low_mhz, high_mhz, formulas, tuple(unconfirmed), data.plane_wave)


def _rises(axis: list[float]) -> bool:
    return all(one < other for one, other in pairwise(axis))


def _thresholds(data: GridData, table: TableData, reading: Reading) -> Thresholds:
    rows = {float(mhz): tuple(cells) for mhz, cells in data.rows.items()}
    rising = _rises(list(rows)) and _rises(data.mm)
    if not rising or any(len(cells) != len(data.mm) for cells in rows.values()):
        raise reading.slip(f"`rows` and `mm` of {table.id} must rise, with a cell in each row for each distance")
    seen = data.confirmed_cells
    confirmed = []
    if seen:
        for mhz in seen.mhz:
            confirmed += [(mhz, mm) for mm in seen.mm]
    return Thresholds(tuple(data.mm), rows, data.interpolate_distance, frozenset(confirmed))


def _range_mhz(data: TableData, spans: tuple[Span, ...], reading: Reading) -> tuple[float, float]:
    if not spans:
        if data.basis:
            raise reading.slip(f"{data.id} has a `basis` and no `bands`")
        if data.mhz is None:
            raise reading.slip(f"{data.id} has no `mhz`, which is a range or any")
        if data.mhz == "any":
            return 0.0, math.inf
        return data.mhz
    if data.mhz:
        raise reading.slip(f"{data.id} has both `bands` and `mhz`")
    for below, above in pairwise(spans):
        if below.high_mhz != above.low_mhz:
            raise reading.slip(f"`mhz` in {data.id} leaves a gap or an overlap at {below.high_mhz:g} MHz")
    return spans[0].low_mhz, spans[-1].high_mhz


def _population(data: TableData, reading: Reading) -> Population | None:
    if data.population is None:
        raise reading.slip(f"{data.id} has no `population`, which is general, occupational or any")
    if data.population == "any":
        return None
    return Population(data.population)


def _domain(data: TableData, reading: Reading) -> Domain:
    if data.domain is None:
        raise reading.slip(f"{data.id} has no `domain`")
    try:
        return domain_of(data.domain, {name: float(value.digits) for name, value in data.values.items()})
    except ValueError as error:
        raise reading.slip(f"in the `domain` of {data.id}, {error}") from None


def _sentence(data: TableData, reading: Reading) -> str:
    if data.says is None:
        return ""
    unknown = set(PLACEHOLDER.findall(data.says)) - {name.replace(".", "_") for name in data.values}
    if unknown:
        raise reading.slip(f"`says` of {data.id} names `{min(unknown)}`, and its `values` are {', '.join(data.values)}")
    return reading.text(f"tables.{data.id}.says", data.says)


def load_table(data: TableData, reading: Reading) -> Table:
    """Builds a Table from its data. Raises RuleDataError for a mistake in it."""
    key = f"tables.{data.id}"
    spans = tuple(_span(span, data, reading) for span in data.bands)
    if spans and data.first_row_note:
        spans = (replace(spans[0], note=reading.text(f"{key}.first_row_note", data.first_row_note)), *spans[1:])
    low_mhz, high_mhz = _range_mhz(data, spans, reading)
    if not set(data.unconfirmed_values) <= data.values.keys():
        raise reading.slip(f"`unconfirmed_values` of {data.id} names something that is none of its `values`")
    values = {}
    for name, one in data.values.items():
        confirmed = one.status == "confirmed" and name not in data.unconfirmed_values
        values[name] = Value(reading.text(f"{key}.values.{name}", one.label), one.digits, one.unit, confirmed)
    columns: dict[str, tuple[str, str]] = {
        name: (reading.text(f"{key}.columns.{name}", heading), unit) for name, (heading, unit) in data.columns.items()
    }
    return Table(
        id=data.id,
        title=reading.text(f"{key}.title", data.title),
        cite=reading.text(f"{key}.cite", data.cite),
        confirmed=reading.of_edition(data.confirmed, "confirmed"),
        source=data.source,
        low_mhz=low_mhz,
        high_mhz=high_mhz,
        edition=reading.edition,
        premise=reading.text(f"{key}.premise", data.premise) if data.premise else "",
        says=_sentence(data, reading),
        notes=tuple(reading.text(f"{key}.note_{index}", note) for index, note in enumerate(data.notes, 1)),
        population=_population(data, reading),
        domain=_domain(data, reading),
        basis=basis_of(data),
        columns=columns,
        spans=spans,
        values=values,
        grid=_thresholds(data.grid, data, reading) if data.grid else None,
        occupational_up_to_mhz=data.occupational_up_to_mhz,
        measured_only=data.measured_only,
        lower_edge_included=data.lower_edge_included,
        sum_adds_fields=data.sum_adds_fields,
    )
