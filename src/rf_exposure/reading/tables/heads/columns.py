"""Mending what a heading leaves out or gets wrong, where the rest of its table shows what is meant."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rf_exposure.case.document.problems import Unreadable, quoted
from rf_exposure.case.values import quantities
from rf_exposure.findings import Finding
from rf_exposure.reading.basics import any_case, flattened
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import has_a_digit, kind_of_figure, value_of
from rf_exposure.reading.tables.cells import UNSIGNED_NUMBER, is_bare_number, is_broken, is_numeric, with_unit
from rf_exposure.reading.tables.heads.headings import ANTENNA, split_heading
from rf_exposure.reading.tables.heads.roles import (
    CONDITION,
    CONDUCTED,
    HARMLESS,
    MAXIMUM,
    NAMES,
    POWER_COLUMNS,
    RADIATED,
    REMARK,
    TARGET,
    WHICH_ANTENNA,
)
from rf_exposure.reading.tables.table import Table
from rf_exposure.reading.technologies import CELLULAR, technologies_in

_RESULTS = ("claimed.power_density", "claimed.value")
_FREQUENCIES = ("frequency", "frequency_low", "frequency_high")
_BARE_FROM_MHZ, _BARE_TO_MHZ = 300, 7125  # no common radio has such a frequency in kilohertz or gigahertz
_FAR_ABOVE_DB = 6.0
_LOWEST_CAP_DBM = 20
_HIGHEST_NOTE_NUMBER = 9
_ROWS_SEARCHED_FOR_FORMULAS = 30
_COMPARISON = re.compile(r"(\d*\.?\d+) ?[<≤≦＜]=? ?(\d*\.?\d+)")
_FORMULA_OF_F = any_case(r"/ ?[fƒ]|[fƒ] ?/|\d ?[fƒ] ?\^?[\d.]")
_UNIT_OF_GAIN = any_case(r"dB[id]$")
_A_SETTING = any_case(r"hi(?:gh)?|low?|mid(?:dle)?|medium|max|min|default")
_A_SLOT = any_case(r"^slot\b")
_WITH_TIME_SLOTS = {CELLULAR, "DECT"}
_OF_A_THRESHOLD = any_case(r"threshold|exempt|exclu|Pth")


def reprints_limits(table: Table) -> bool:
    """Whether a table is a rule's own, with averaging times or formulas of the frequency, and no powers."""
    if any(column.kind == "power" for column in table.columns_of(*POWER_COLUMNS)):
        return False
    if any(column.says("averaging_time") for column in table.columns):
        return True
    cells = flattened(entry.cells for entry in table.entries[:_ROWS_SEARCHED_FOR_FORMULAS])
    return any(_FORMULA_OF_F.search(cell.text) for cell in cells)


class _Settler:
    """Changes the fields and units of one table's columns. Each step may rest on those before it."""

    def __init__(self, table: Table, options: Options) -> None:
        self.table, self.options = table, options
        self.columns = table.columns
        self.warnings: list[Finding] = []

    def figures(self, index: int) -> list[str]:
        """The cells of a column that start as a figure does."""
        return [text for text in self.table.filled(index) if is_numeric(text)]

    def numbers(self, index: int) -> list[float]:
        """The cells of a column that are plain positive numbers."""
        return [float(text) for text in self.figures(index) if text.replace(".", "", 1).isdecimal()]

    def having(self, *fields: str | None) -> list[int]:
        """The columns of those fields that have figures, and that the case has not named."""
        return [index for index in self.table.having(*fields) if self.figures(index) and not self.columns[index].asked]

    def change(self, index: int, why: str = "", **changes: Any) -> None:
        """Gives a column another `field` or `unit`, with a warning if there is a `why`."""
        self.columns[index] = replace(self.columns[index], **changes)
        if why:
            problem, place = f"The column {quoted(self.columns[index].heading)} {why}.", self.table.header[index].place
            self.warnings.append(Finding("column-repaired", "warning", problem, place, "Check that."))

    def _gains_by_their_cells(self) -> None:
        """Reads a column as gains if its cells have that unit."""
        for index in self.having(None, "tune_up", "claimed.value"):
            kinds = {kind_of_figure(text) for text in self.figures(index)}
            if not self.columns[index].unit and kinds == {"gain"} and self.columns[index].is_known:
                self.change(index, field="gain")
        for index in self.having(WHICH_ANTENNA):
            if all(_UNIT_OF_GAIN.search(text) for text in self.figures(index)):
                self.change(index, field="gain")

    def _powers_across(self) -> None:
        """Columns such as `Low`, `Ant 1` or one with no heading, beside a power, are powers too."""
        for index in self.having(None):
            column, left = self.columns[index], self.columns[index - 1]
            is_across = column.is_known and not column.unit and column.is_one_of_several
            has_no_heading = not column.heading and index > 0 and bool(self.table.part.name)
            if has_no_heading and self.table.has_only_bare_numbers(index) and left.field in (*POWER_COLUMNS, "gain"):
                self.columns[index] = left
            elif is_across or (column.meanings == {"total"} and left.antenna):
                self.change(index, field="power")
            elif column.is_known and column.meanings and column.meanings <= {"target", "measured", "peak", "average"}:
                self.change(index, field=TARGET if column.says("target") else "measured_power")

    def _lacks_its_unit(self, index: int) -> bool:
        has_a_bare_figure = any(text[-1].isdigit() for text in self.figures(index))
        return has_a_bare_figure and self.columns[index].kind not in ("power", "frequency", "%")

    def _units_left_out(self) -> None:
        """Takes a frequency in MHz if it can be nothing else, and a power in the dBm of its neighbours or title."""
        _, title_unit = split_heading(self.table.title)
        units = [title_unit, *(column.unit for column in self.table.columns_of(*POWER_COLUMNS))]
        in_dbm = any(unit.casefold() == "dbm" for unit in units)
        for index in filter(self._lacks_its_unit, self.having(*POWER_COLUMNS, "tune_up", *_FREQUENCIES)):
            column, figures = self.columns[index], self.figures(index)
            are_spreads = column.says("tolerance") and all(text[0] in "+-" and "+" in text for text in figures)
            has_targets = not are_spreads and all("±" in text[1:] or "~" in text for text in figures)
            if column.field in _FREQUENCIES:
                numbers = UNSIGNED_NUMBER.findall(" ".join(figures))
                if all(_BARE_FROM_MHZ <= float(number) <= _BARE_TO_MHZ for number in numbers):
                    self.change(index, "has no unit, and is read in MHz", unit="MHz")
            elif column.field == "tune_up" and not has_targets:
                if not column.unit and all(text[0] in "±+" for text in figures):
                    self.change(index, unit="dB")
                elif not column.unit and in_dbm:  # its figures tell a tolerance from a maximum
                    self.change(index, field=MAXIMUM, unit="dBm")
            elif in_dbm and not column.unit:
                self.change(index, unit="dBm")
            elif column.kind == "dB" or (has_targets and self.table.in_exhibit):
                self.change(index, "is read in dBm", unit="dBm")

    def _unknown_words(self) -> None:
        """Stops using a column whose heading has unknown words, if one with a known heading gives the same."""
        for index in self.having(*POWER_COLUMNS, "distance", "frequency", "tune_up"):
            column = self.columns[index]
            rivals = POWER_COLUMNS if column.field in CONDUCTED else (column.field,)
            has_a_known_rival = any(rival.is_known for rival in self.table.columns_of(*rivals))
            names_a_power = column.field in POWER_COLUMNS and column.says("power", "tune_up", "output")
            if not column.is_known and not names_a_power and has_a_known_rival:
                self.change(index, field=HARMLESS if column.field == "frequency" else None)

    def _maximum_beside_a_target(self) -> None:
        """Reads a column such as `Max. power` as the declared maximum, beside a rated power with no tolerance."""
        if not self.having(TARGET) or self.table.having("tune_up", MAXIMUM):
            return
        for index in self.having("power"):
            if self.columns[index].meanings - {"power", "output"} == {"maximum"}:
                self.change(index, field=MAXIMUM)

    def _names_and_antennas(self) -> None:
        """Reads an unknown first column of words as names, and an unknown one of texts like `Ant 1` as antennas."""
        first, has_numbers = self.columns[0], any(is_bare_number(text) for text in self.table.filled(0))
        if first.field is None and not first.unit and not has_numbers and not self.table.having(*NAMES, "band"):
            self.change(0, field="name")
        for index in self.table.having(None):
            texts = self.table.filled(index)
            if texts and all(ANTENNA.match(text) or text.casefold() in ("total", "sum") for text in texts):
                self.change(index, field=WHICH_ANTENNA)

    def _settings_in_words(self) -> None:
        """Reads a column such as `Power level`, with `High` and `Low`, as a condition if another gives the power."""
        for index in self.table.having("power"):
            column, texts = self.columns[index], self.table.filled(index)
            are_settings = bool(texts) and all(map(_A_SETTING.fullmatch, texts))
            if are_settings and not column.unit and not column.asked and self.having(*POWER_COLUMNS):
                self.change(index, field=CONDITION)

    def _slots_of_a_rack(self) -> None:
        """Takes a column of slots for unknown unless the rows are cellular, since only then is it one of time slots."""
        slots = [index for index in self.table.having(CONDITION) if _A_SLOT.search(self.columns[index].heading)]
        if not slots:
            return
        names = [self.table.title, self.table.part.name, *(entry.group for entry in self.table.entries)]
        names += flattened(self.table.filled(index) for index in self.table.having(*NAMES, "band"))
        if not any(technologies_in(name) & _WITH_TIME_SLOTS for name in set(names)):
            for index in slots:
                self.change(index, field=None)

    def _frequencies_by_their_cells(self) -> None:
        """Where no column has the frequency, takes the first of names, channels or bands that holds only such."""
        if self.table.having("frequency", "frequency_low"):
            return
        for index in self.having("name", "channel", "band"):
            with suppress(Unreadable):
                for text in self.table.filled(index):
                    quantities.frequency_range(text)
                self.change(index, field="frequency")
                return

    def _channels_and_remarks(self) -> None:
        """Stops using a channel that has no number or stands beside a frequency, and marks remarks that are figures.

        Such a column of remarks counts as unknown.
        """
        has_a_frequency = self.table.having("frequency", "frequency_low") or self.options.inherits("frequency", "band")
        for index in self.table.having("channel"):
            has_numbers = any(has_a_digit(text) for text in self.table.filled(index))
            if (has_a_frequency or not has_numbers) and not self.columns[index].asked:
                self.change(index, field=CONDITION)
        for index in self.having(REMARK):
            if self.table.has_only_bare_numbers(index) and max(self.numbers(index), default=0) > _HIGHEST_NOTE_NUMBER:
                self.change(index, field=None)

    def _levels_dbm(self, index: int) -> list[float]:
        with suppress(Unreadable):
            return [value_of("power", with_unit(text, self.columns[index].unit)) for text in self.figures(index)]
        return []

    def _threshold_called_a_power(self) -> None:
        """Reads the last of an exhibit's powers as the threshold, if it is in mW or W and far above the others."""
        powers = self.having(*POWER_COLUMNS)
        if not self.table.in_exhibit or self.having("claimed.limit") or len(powers) < 3:
            return
        *others, last = powers
        if self.columns[last].field != "power" or self.columns[last].in_decibels:
            return
        last_dbm = self._levels_dbm(last)
        others_dbm = flattened(self._levels_dbm(index) for index in others)
        if last_dbm and others_dbm and min(last_dbm) > max(others_dbm) + _FAR_ABOVE_DB:
            self.change(last, "is far above the other powers, and is read as the threshold", field="claimed.limit")

    def _results_beside_their_limits(self) -> None:
        """Makes two columns of one with cells such as `0.49 < 3.0`."""
        for index in self.having("claimed.limit", *_RESULTS):
            matches = [_COMPARISON.fullmatch(entry.text(index)) for entry in self.table.entries]
            pairs = [match.groups() for match in matches if match]
            if len(pairs) < len(matches):
                continue
            if self.columns[index].field == "claimed.limit":
                self.change(index, field="claimed.value")
            self.columns.append(replace(self.columns[index], field="claimed.limit"))
            self.table.header.append(self.table.header[index])
            for entry, (result, limit) in zip(self.table.entries, pairs, strict=True):
                entry.texts |= {index: result, len(entry.cells): limit}
                entry.cells.append(entry.cells[index])

    def _exposures(self) -> None:
        """Tells a calculated exposure from a measured one. Outside an exhibit, a field may be either."""
        has_a_power = bool(self.table.having(*POWER_COLUMNS))
        has_a_limit = bool(self.table.having("claimed.limit"))
        for index in self.having(*_RESULTS, "measured.power_density"):
            column = self.columns[index]
            is_calculated = self.table.in_exhibit or has_a_limit or column.says("result")
            if column.field == "measured.power_density" and self.table.in_exhibit and has_a_power:
                self.change(index, field="claimed.power_density")
            elif column.kind == "field" and not has_a_power and column.meanings == {"field"} and not has_a_limit:
                self.change(index, field="field_strength")
            elif column.kind == "sar" or (column.kind in ("field", "magnetic") and not is_calculated):
                self.change(index, field=HARMLESS if column.says("result") else None)
        if has_a_limit and has_a_power and self.table.in_exhibit:
            for index in self.having("power"):
                if "result" in self.columns[index].meanings and len(self.having(*POWER_COLUMNS)) > 1:
                    self.change(index, field="claimed.value")

    def _is_a_cap(self, index: int) -> bool:
        """Whether a limit is a service rule's on the power, and no threshold of exposure."""
        column = self.columns[index]
        if column.kind != "power" or _OF_A_THRESHOLD.search(column.heading):
            return False
        if any(self.columns[other].kind == "density" for other in self.having("claimed.limit")):
            return column.says(*RADIATED)
        is_high = min(self.numbers(index), default=0) >= _LOWEST_CAP_DBM
        is_of_a_test = is_high and not self.table.having("gain", "distance")
        return column.in_decibels and (is_of_a_test or not self.table.in_exhibit)

    def _results_that_are_none(self) -> None:
        """Stops reading verdicts in words, and limits on the power, as results.

        Of two limits with no unit and no result beside them, the first is read as the result.
        """
        for index, column in enumerate(self.columns):
            if column.is_a_result and not self.figures(index) and not any(map(is_broken, self.table.filled(index))):
                self.change(index, field=HARMLESS)
        for index in self.having("claimed.limit"):
            if self._is_a_cap(index):
                self.change(index, field=HARMLESS)
        bare = [index for index in self.having("claimed.limit") if not self.columns[index].unit]
        if len(bare) > 1 and not self.having(*_RESULTS):
            self.change(bare[0], field="claimed.value")

    def _result_and_its_limit(self) -> None:
        """Gives a lone result and its limit each other's unit, if one has none.

        If the result is the same in every row and above all the limits, the two columns are read as swapped.
        """
        results, limits = self.having(*_RESULTS), self.having("claimed.limit")
        if len(results) != 1 or len(limits) != 1:
            return
        result, limit = results[0], limits[0]
        unit = self.columns[result].unit or self.columns[limit].unit
        for index in (result, limit):
            self.change(index, unit=self.columns[index].unit or unit)
        values, bounds = self.numbers(result), self.numbers(limit)
        if len(set(values)) == 1 and len(set(bounds)) > 1 and max(bounds) < values[0]:
            column = self.columns[result]
            self.change(result, field="claimed.limit")
            self.change(limit, f"and {quoted(column.heading)} are swapped, and are read so", field=column.field)

    def settle(self) -> None:
        """Takes all the steps, in their order."""
        self._gains_by_their_cells()
        self._powers_across()
        self._unknown_words()
        self._units_left_out()
        self._maximum_beside_a_target()
        self._names_and_antennas()
        self._settings_in_words()
        self._slots_of_a_rack()
        self._frequencies_by_their_cells()
        self._channels_and_remarks()
        self._threshold_called_a_power()
        self._results_beside_their_limits()
        self._exposures()
        self._results_that_are_none()
        self._result_and_its_limit()


def settle_columns(table: Table, options: Options) -> list[Finding]:
    """Gives each column the field and unit that the table as a whole shows it to have. Returns the warnings."""
    settler = _Settler(table, options)
    settler.settle()
    return settler.warnings
