"""What an exhibit's headings get wrong or leave out, where its figures show what is meant. Each repair is told."""

import re
from contextlib import suppress
from dataclasses import replace

from rf_exposure.case.document.problems import Problems, Unreadable, quoted
from rf_exposure.case.tables.cells import is_bare_number, is_numeric, with_unit
from rf_exposure.case.tables.layout import Entry, Table
from rf_exposure.case.tables.roles import HARMLESS, MAXIMUM, TARGET
from rf_exposure.case.values import quantities
from rf_exposure.units import to_db

_CONDUCTED = ("power", TARGET, MAXIMUM, "measured_power")
_RESULTS = ("claimed.power_density", "claimed.value")
_LOWEST_IN_MHZ = 100
_FAR_ABOVE_DB = 6.0
_COMPARISON = re.compile(r"(\d*\.?\d+) ?[<≤≦＜]=? ?(\d*\.?\d+)")


def _with_cell_split(entry: Entry, index: int, width: int, kept: str, moved: str) -> Entry:
    """The part that is moved becomes a last cell, after `width` others, and keeps its place."""
    cells = [kept if at == index else entry.cell(at) for at in range(width)]
    places = (*(entry.place(at) for at in range(width)), entry.place(index))
    return replace(entry, line=(entry.line[0], [*cells, moved]), places=places)


class _Repairer:
    def __init__(self, table: Table, problems: Problems) -> None:
        self.table = table
        self.columns = table.columns
        self.problems = problems

    def cells(self, index: int) -> list[str]:
        return [entry.cell(index) for entry in self.table.entries if is_numeric(entry.cell(index))]

    def numbers(self, index: int) -> list[float]:
        return [float(cell) for cell in self.cells(index) if cell.replace(".", "", 1).isdecimal()]

    def having(self, *fields: str) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.field in fields and self.cells(index)]

    def change(self, index: int, why: str = "", field: str | None = None, unit: str | None = None) -> None:
        column = self.columns[index]
        self.columns[index] = replace(column, field=field or column.field, unit=column.unit if unit is None else unit)
        if why:
            problem = f"The column {quoted(column.heading)} {why}."
            self.problems.note("column-repaired", problem, self.table.header.place(index), "Check that.", "warning")

    def _units_of_inputs(self) -> None:
        for index, column in enumerate(self.columns):
            cells = self.cells(index)
            bare = bool(cells) and all(cell[-1].isdigit() for cell in cells)
            numbers = self.numbers(index)
            if not bare:
                continue
            if column.field in ("frequency", "channel", "band") and not column.unit:
                starts = [cell.replace("~", "-").partition("-")[0].strip() for cell in cells]
                in_mhz = all(is_bare_number(start) and len(start.partition(".")[0]) >= 3 for start in starts)
                if in_mhz and column.field == "frequency" and min(numbers, default=_LOWEST_IN_MHZ) >= _LOWEST_IN_MHZ:
                    self.change(index, "has no unit, and is read in MHz", unit="MHz")
            elif column.field == "gain" and column.unit.casefold() == "db":
                self.change(index, "is in dB, and is read in dBi", unit="dBi")
            elif column.field in (*_CONDUCTED, "tune_up") and column.kind != "power":
                has_target = all("±" in cell[1:] or "~" in cell for cell in cells)
                if has_target or (column.field != "tune_up" and column.kind == "dB"):
                    self.change(index, "is read in dBm", unit="dBm")
                elif column.field == "tune_up" and not column.unit and all(cell[0] in "±+" for cell in cells):
                    self.change(index, unit="dB")

    def _names_with_no_heading(self) -> None:
        first = self.columns[0]
        texts = [entry.cell(0) for entry in self.table.entries if entry.cell(0)]
        if first.field is None and not first.weighty and texts and not any(map(is_bare_number, texts)):
            self.change(0, field="name")

    def _frequency_under_another_heading(self) -> None:
        if self.having("frequency", "frequency_low"):
            return
        for index in self.having("name", "channel"):
            with suppress(Unreadable):
                for entry in self.table.entries:
                    quantities.frequency_range(entry.cell(index))
                self.change(index, field="frequency")
                return

    def _levels_dbm(self, index: int) -> list[float]:
        with suppress(Unreadable):
            unit = self.columns[index].unit
            return [to_db(quantities.power(with_unit(cell, unit)).power_mw) for cell in self.cells(index)]
        return []

    def _threshold_called_a_power(self) -> None:
        """The last of several powers, in mW or W, and far above all the others."""
        powers = self.having(*_CONDUCTED, "eirp", "erp")
        if self.having("claimed.limit") or len(powers) < 3 or self.columns[powers[-1]].field != "power":
            return
        last = self._levels_dbm(powers[-1])
        others = [level for index in powers[:-1] for level in self._levels_dbm(index)]
        is_linear = "db" not in self.columns[powers[-1]].unit.casefold()
        if last and others and is_linear and min(last) > max(others) + _FAR_ABOVE_DB:
            self.change(powers[-1], "is far above the other powers, and is read as the threshold", "claimed.limit")

    def _results_beside_their_limits(self) -> None:
        """A column of cells such as `0.49 < 3.0` becomes two."""
        for index in self.having("claimed.limit", *_RESULTS):
            pairs = [_COMPARISON.fullmatch(entry.cell(index)) for entry in self.table.entries]
            if not all(pairs):
                continue
            if self.columns[index].field == "claimed.limit":
                self.change(index, field="claimed.value")
            self.columns.append(replace(self.columns[index], field="claimed.limit"))
            self.table.header = _with_cell_split(self.table.header, index, len(self.columns) - 1, "", "")
            self.table.entries = [
                _with_cell_split(entry, index, len(self.columns) - 1, pair[1], pair[2])
                for entry, pair in zip(self.table.entries, pairs, strict=True)
                if pair
            ]

    def _caps_beside_limits(self) -> None:
        """Beside a limit on the exposure, one on the EIRP is a service rule's."""
        limits = self.having("claimed.limit")
        if any(self.columns[index].kind == "density" for index in limits):
            for index in limits:
                if self.columns[index].kind == "power" and self.columns[index].meanings & {"eirp", "erp"}:
                    self.change(index, field=HARMLESS)

    def _results(self) -> None:
        for index, column in enumerate(self.columns):
            if str(column.field).startswith("claimed") and not self.cells(index):
                self.change(index, field=HARMLESS)
        limits = self.having("claimed.limit")
        bare = [index for index in limits if not self.columns[index].unit]
        if len(bare) > 1 and not self.having(*_RESULTS):
            self.change(bare[0], field="claimed.value")
        results, limits = self.having(*_RESULTS), self.having("claimed.limit")
        if len(results) != 1 or len(limits) != 1:
            return
        (result,), (limit,) = results, limits
        unit = self.columns[result].unit or self.columns[limit].unit
        for index in (result, limit):
            if not self.columns[index].unit:
                self.change(index, unit=unit)
        values, bounds = self.numbers(result), self.numbers(limit)
        if len(set(values)) == 1 and len(set(bounds)) > 1 and max(bounds) < values[0]:
            field = self.columns[result].field
            self.change(result, field="claimed.limit")
            self.change(limit, f"and {quoted(self.columns[result].heading)} are swapped, and are read so", field)

    def repair(self) -> None:
        self._units_of_inputs()
        self._names_with_no_heading()
        self._frequency_under_another_heading()
        self._threshold_called_a_power()
        self._results_beside_their_limits()
        self._caps_beside_limits()
        self._results()


def repair(table: Table, problems: Problems) -> None:
    """Changes the table's columns."""
    _Repairer(table, problems).repair()
