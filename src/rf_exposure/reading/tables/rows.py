"""The rows of a table as modes, from their own cells."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Unreadable, quoted
from rf_exposure.case.values import quantities
from rf_exposure.findings import Finding
from rf_exposure.reading.basics import any_case, grouped, unique
from rf_exposure.reading.frequencies import frequency_text, range_text, span_of
from rf_exposure.reading.ledger import mark_used
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import has_a_digit, value_of
from rf_exposure.reading.tables import cells, densities, powers
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import (
    CONDITION,
    HARMLESS,
    IGNORE,
    NAMES,
    POWER_COLUMNS,
    POWER_FIELDS,
    RADIATED,
    SOURCES,
    WHICH_ANTENNA,
)
from rf_exposure.reading.tables.table import WORDS, Doubt, Entry, Figure, Row, Table
from rf_exposure.reading.technologies import band_in
from rf_exposure.rules.physics.chain import eirp_from_field_mw
from rf_exposure.rules.spectrum.bands import find_band
from rf_exposure.rules.spectrum.channels import channel_range_mhz
from rf_exposure.units import to_db

_TEXTS = (*NAMES, "band", "channel", "antenna", "source")
_FORMULAS_DIFFER_DB = 0.1  # labs subtract 95.2 or 95.3 dB from a field at 3 m
_USUAL_TEST_DISTANCE = "3 m"
_CHANNEL_THEN_FREQUENCY = any_case(r"ch\w*\.? ?(?:no\.?)? ?[/&(-] ?f")
_IN_MEGAHERTZ = any_case(r"(?<![\w.])(\d{3,4}(?:\.\d+)?)(?= ?MHz)")
_FOUR_DIGITS = re.compile(r"(?<![\w.])(?<!ch )(\d{4}(?:\.\d+)?)(?![\w.])")
_A_CHANNEL = any_case(r"\bch\w*?[ ._#-]*(\d+)")
_SEVERAL_FIGURES = re.compile(r"\d+(?:\.\d+)?(?: ?/ ?\d+(?:\.\d+)?){1,7}")
_HIGHER_IS_WORSE = {"distance": False, "cable_loss": False, "gain": True}


def _decimal_mark(table: Table) -> str:
    """The decimal mark that a table's figures show, a comma if they show both, and nothing if none."""
    marks: set[str] = set()
    for index, column in enumerate(table.columns):
        if column.is_used and column.field not in _TEXTS:
            for text in set(table.filled(index)):
                marks |= cells.marks_shown(text)
    if "," in marks:
        return ","
    return "".join(marks)


class _Reader:
    """Reads each row of one table from its own cells."""

    def __init__(self, table: Table, options: Options) -> None:
        self.table, self.options = table, options
        self.used = {index: column for index, column in enumerate(table.columns) if column.is_used}
        self.mark = options.decimal_mark or _decimal_mark(table)

    def _texts(self, cell: str, column: Column) -> list[str]:
        """A cell's figure with its unit, or two if it is given in two forms. Raises Unreadable."""
        if cells.is_blank(cell) or (column.field not in NAMES and cells.says_not_tested(cell)):
            return []
        if column.is_a_result and (cells.is_broken(cell) or not cells.is_numeric(cell)):
            return []
        cells.require_sound(cell)
        if column.field in _TEXTS:
            return [cell]
        if column.field == "frequency":
            cell = cells.frequencies(cell, _CHANNEL_THEN_FREQUENCY.search(column.heading) is not None)
        if not cells.is_numeric(cell):
            return [cell]
        cell = cells.with_decimal_point(cells.without_marks(cell), self.mark, bool(self.options.decimal_mark))
        if column.field == "duty_cycle" and "/" in cell:
            return [cell]
        if column.takes_gain_in_dbi:
            return [re.sub(r"(?i)dB$", "dBi", text) for text in cells.forms(cell, "dBi", of_gain=True)]
        if column.field in ("gain", *SOURCES):
            return cells.forms(cell, column.unit, of_gain=column.field == "gain")
        return [cells.with_unit(cell, column.unit)]

    def _bandwidth(self, entry: Entry) -> str:
        """The widest bandwidth that a row gives, or else the case's. Raises Unreadable."""
        own = []
        for index in self.table.having("bandwidth"):
            own += self._texts(entry.text(index), self.table.columns[index])
        return max(own, key=quantities.FREQUENCY, default=self.options.inherited.get("bandwidth", ""))

    def _totals(self, cell: str, column: Column, entry: Entry) -> list[str]:
        """A cell's figures, with a power per MHz as its total. Raises Unreadable."""
        texts = self._texts(cell, column)
        if not texts or column.field not in POWER_COLUMNS or not densities.is_per_bandwidth(cell, column.heading):
            return texts
        figure = cells.with_decimal_point(cells.without_marks(cell), self.mark, bool(self.options.decimal_mark))
        return [densities.total_power(figure, column.heading, self._bandwidth(entry))]

    def _refuse(self, row: Row, figure: Figure, error: Unreadable) -> None:
        """Records why a cell cannot be read, as a fault of its row."""
        cure = error.cure
        if error.code == "no-unit" and figure.column.heading:
            cure = f"Give the column's unit, as in units: {{{quoted(figure.column.heading)}: …}}."
        elif error.code not in ("broken-cell", "ambiguous"):
            cure = f"{cure} {cells.SKIP_THE_ROW}".strip()
        key = "power" if figure.role in POWER_COLUMNS else figure.role
        row.faults.setdefault(key, Finding(error.code, "error", error.problem, replace(figure.place, field=key), cure))

    def _only_repeats_inputs(self, column: Column) -> bool:
        """Whether a column is worked out from others, as a power in mW or an EIRP beside its inputs is."""
        if column.field in RADIATED:
            return bool(self.table.having("gain")) and len(self.table.having(*SOURCES)) > 1
        if column.kind not in ("power", "gain") or column.in_decibels:
            return False
        in_decibels = [one for one in self.used.values() if one.in_decibels and one.kind == column.kind]
        return any(column.field in (one.field, "power") for one in in_decibels)

    def _figures(self, row: Row) -> list[Figure]:
        """The figures in a row's cells, each of which it marks as used."""
        figures = []
        for index, column in self.used.items():
            item, text = row.entry.cells[index], row.entry.text(index)
            if not text or (cells.is_broken(text) and self._only_repeats_inputs(column)):
                continue
            figure = Figure(str(column.field), text, item.place, column, index)
            item.use = WORDS if column.field in _TEXTS else figure.role
            if column.field in POWER_COLUMNS and column.kind == "power" and _SEVERAL_FIGURES.fullmatch(text):
                text = _highest_in_the_cell(row, column, text)
            try:
                for own in self._totals(text, column, row.entry):
                    read = replace(figure, text=own)
                    if read.role in powers.ROLES:
                        read = powers.by_its_text(read)
                    figures.append(read)
            except Unreadable as error:
                self._refuse(row, figure, error)
            if column.is_a_result and not cells.is_numeric(text):
                item.use = ""
        return figures

    def _take_second(self, row: Row, figure: Figure) -> None:
        """Takes a further figure for a field. Names are joined, and otherwise the worse decides. Raises Unreadable."""
        key, earlier = figure.role, row.fields[figure.role]
        if key in _TEXTS:
            if figure.text not in earlier.text:
                row.fields[key] = replace(earlier, text=f"{earlier.text} {figure.text}")
        elif key == "frequency":
            _take_second_frequency(row, figure)
        elif key == "cable_loss" and any(column.asked for column in self.table.columns_of(key)):
            total_db = quantities.LOSS(earlier.text) + quantities.LOSS(figure.text)  # the lab has vouched for them
            row.fields[key] = replace(earlier, text=f"{total_db:.10g} dB")
        elif key in _HIGHER_IS_WORSE:
            _take_the_worse(row, figure)
        elif key == "duty_cycle":
            row.fields[key] = max(earlier, figure.scalar, key=lambda one: quantities.fraction(one.text))
        elif key == "bandwidth":  # a power limit per MHz allows less in the narrower one
            row.fields[key] = min(earlier, figure.scalar, key=lambda one: quantities.FREQUENCY(one.text))
        else:
            problem = f"Two columns give {key}, and differ: {earlier.text} and {figure.text}."
            raise Unreadable(problem, "Say under columns what each of them holds.", "contradiction")

    def _take_powers(self, row: Row, gains: Sequence[Figure]) -> None:
        gain_dbi, loss_db = None, 0.0
        with suppress(Unreadable):
            gain_dbi = quantities.gain(row.text("gain") or self.options.inherited.get("gain", "")).gain_dbi or 0.0
        with suppress(Unreadable):
            loss_db = quantities.LOSS(row.text("cable_loss") or self.options.inherited.get("cable_loss", ""))
        powers.resolve_powers(row, gain_dbi, loss_db)
        _give_chains_their_gains(row, gains)
        if row.has(*POWER_FIELDS) and row.has("field_strength"):
            _check_against_field(row)

    def row(self, entry: Entry) -> Row:
        """Reads an entry's cells into fields, powers and printed results."""
        row = Row(self.table, entry)
        figures = self._figures(row)
        if self.table.in_exhibit:  # where a numeric gain is rounded from the one in decibels
            figures.sort(key=lambda figure: figure.role == "gain" and not figure.in_decibels)
        for figure in figures:
            if figure.role.startswith("claimed"):
                row.claims.append(figure)
            elif figure.role in powers.ROLES:
                row.powers.append(figure)
            elif figure.role not in row.fields:
                row.fields[figure.role] = figure.scalar
            elif figure.text != row.text(figure.role) or figure.role == "cable_loss":
                try:
                    self._take_second(row, figure)
                except Unreadable as error:
                    self._refuse(row, figure, error)
            if figure.role == "field_strength" and figure.column.at_distance:
                row.fields.setdefault("measured_at", Scalar(figure.column.at_distance, figure.place))
        if "power" not in row.faults:
            self._take_powers(row, [figure for figure in figures if figure.role == "gain"])
        return row


def _highest_in_the_cell(row: Row, column: Column, cell: str) -> str:
    """The highest power of a cell such as `25/24`. They may be channels or chains, so it records that doubt."""
    figures = cell.replace(" ", "").split("/")
    as_chains = {"chains": str(len(figures)), "per_chain": "true", "correlated": "true"}
    row.doubts.append(Doubt(column, "has several powers in a cell, which may be chains that add up", as_chains))
    return max(figures, key=float)


def _take_the_worse(row: Row, figure: Figure) -> None:
    """Keeps the worse of two figures for a field. A gain in another form only repeats the first, or is a doubt."""
    key, earlier = figure.role, row.fields[figure.role]
    is_higher = value_of(key, figure.text) > value_of(key, earlier.text)
    is_worse = is_higher == _HIGHER_IS_WORSE[key]
    if key == "gain" and ("db" in earlier.text.casefold()) != figure.in_decibels:
        if is_worse and not cells.same_figure(earlier.text, figure.text, "dBi"):
            row.doubts.append(Doubt(figure.column, "gives more than the other gain", {"gain": figure.text}))
    elif is_worse:
        row.choices.setdefault(key, []).append(earlier)
        row.fields[key] = figure.scalar
    else:
        row.choices.setdefault(key, []).append(figure.scalar)


def _take_second_frequency(row: Row, figure: Figure) -> None:
    """Takes the range that holds both. An exhibit's results are for the narrower, if one lies within the other."""
    first, second = quantities.frequency_range(row.text("frequency")), quantities.frequency_range(figure.text)
    whole = span_of([first, second])
    second_is_narrower = whole == first
    if whole not in (first, second):
        row.fields["frequency"] = Scalar(range_text(whole), figure.place)
    elif second_is_narrower == row.table.in_exhibit:
        row.fields["frequency"] = figure.scalar


def _give_chains_their_gains(row: Row, gains: Sequence[Figure]) -> None:
    """Pairs the chains with the antennas' gains, in the order of their columns, if there is one for each."""
    of_antennas = grouped((gain for gain in gains if gain.column.antenna), lambda gain: gain.column.antenna.casefold())
    if any(gain.column.says("directional", "total") for gain in gains):
        row.chains = []  # the gain is that of their total
    elif len(row.chains) == len(of_antennas):
        firsts = sorted((own[0] for own in of_antennas.values()), key=lambda gain: gain.index)
        for chain, gain in zip(row.chains, firsts, strict=True):
            chain["gain"] = gain.scalar


def _check_against_field(row: Row) -> None:
    """Drops a field strength that stands beside a power, which is taken to have been worked out from it.

    It records a doubt, in case the field gives more than that power.
    """
    field = row.fields.pop("field_strength")
    measured_at = row.fields.pop("measured_at", Scalar(_USUAL_TEST_DISTANCE, row.place))
    with suppress(Unreadable):
        eirp_mw = eirp_from_field_mw(quantities.E_FIELD(field.text), quantities.LENGTH(measured_at.text))
        change = {"eirp": f"{to_db(eirp_mw) - _FORMULAS_DIFFER_DB:.2f} dBm"}
        row.doubts.append(Doubt(row.table.columns_of("field_strength")[0], "gives more than the row's power", change))


def _repeat_names(row: Row, above: Row) -> None:
    """Gives a row the transmitter or mode of the row above, where its own is blank.

    A stroke in place of the transmitter makes the row a transmitter of its own.
    """
    for index in row.table.having("transmitter"):
        if row.entry.text(index) and cells.is_blank(row.entry.text(index)) and above.has("transmitter"):
            row.fields["transmitter"] = Scalar(row.text("name") or row.place.cell, row.place)
    if row.text("transmitter") in ("", above.text("transmitter")) and row.entry.group == above.entry.group:
        for key in NAMES:
            if above.has(key):
                row.fields.setdefault(key, above.fields[key])


def _frequency_across(row: Row) -> None:
    """Gives a row the range that is spanned by the channels or frequencies over its powers."""
    headings = " / ".join(column.alternative for column in row.table.columns if column.is_a_source)
    frequencies = _IN_MEGAHERTZ.findall(headings)
    if not row.table.having("band"):  # beside which they may be channels
        frequencies += _FOUR_DIGITS.findall(headings.casefold())
    channels = _A_CHANNEL.findall(headings)
    if row.entry.frequency:
        row.fields["frequency"] = Scalar(cells.frequencies(row.entry.frequency), row.place)
    elif frequencies:
        numbers = [float(text) for text in frequencies]
        row.fields["frequency"] = Scalar(range_text((min(numbers), max(numbers))), row.place)
    elif channels and not row.has("band", "channel"):
        row.fields["channel"] = Scalar("/".join(unique(channels)), row.place)


def _settle_channel(row: Row, options: Options) -> None:
    """Turns a channel into its frequency where a case could not, and drops one that is unknown in a known band."""
    channel = row.text("channel")
    range_mhz = channel_range_mhz(channel, row.text("band"), *row.names)
    if range_mhz is None:
        if find_band(row.text("band")) or band_in(" ".join(row.names)) or not has_a_digit(channel):
            del row.fields["channel"]  # the whole band is then assessed
    elif options.draft or not channel_range_mhz(channel, row.label):
        row.fields["frequency"] = replace(row.fields.pop("channel"), text=frequency_text(range_mhz))


def _lies_in(row: Row, band_name: str) -> bool:
    """Whether a text names a band, and the row has no frequency outside it."""
    band = find_band(band_name)
    if band is None or not row.has("frequency"):
        return band is not None
    if row.range_mhz is None:
        return False
    low_mhz, high_mhz = row.range_mhz
    return band.low_mhz <= low_mhz and high_mhz <= band.high_mhz


def _settle_band(row: Row) -> None:
    """Makes a band part of the name if it is unknown, or in an exhibit the wrong one. A title may be the band."""
    if row.has("band"):
        is_misplaced = row.table.in_exhibit and not _lies_in(row, row.text("band"))
        if is_misplaced or find_band(row.text("band")) is None:
            band = row.fields.pop("band")
            row.fields["name"] = replace(band, text=f"{band.text} {row.text('name')}".strip())
    if not row.has("band", "channel") and _lies_in(row, row.entry.group):
        row.fields["band"] = Scalar(row.entry.group, row.place)


def _settle_frequency(row: Row, options: Options) -> None:
    ends = [row.fields.pop(key) for key in ("frequency_low", "frequency_high", "frequency") if row.has(key)]
    if ends:
        row.fields["frequency"] = Scalar(" to ".join(end.text for end in ends[:2]), ends[0].place)
    elif not options.inherits("frequency", "band"):
        _frequency_across(row)
    if row.has("channel"):
        _settle_channel(row, options)
    _settle_band(row)


def _mark_unused_columns(table: Table) -> None:
    """Takes ignored columns, and the numbers of harmless ones, out of the search. Words in the latter stay in it."""
    for index in table.having(IGNORE, HARMLESS, CONDITION, WHICH_ANTENNA):
        if table.columns[index].field == IGNORE:
            top = table.header[index]
            headings = [
                one for one in table.headings if one.column == top.column and one.line.number >= top.line.number
            ]
            mark_used(headings + [entry.cells[index] for entry in table.entries], "ignored")
            continue
        for entry in table.entries:
            if cells.is_bare_number(entry.text(index)) or cells.is_broken(entry.text(index)):
                entry.cells[index].use = "no input"


def read_rows(table: Table, options: Options) -> list[Row]:
    """Reads each entry of a table as a mode, and marks the cells that it uses."""
    _mark_unused_columns(table)
    reader = _Reader(table, options)
    rows = [reader.row(entry) for entry in table.entries]
    for above, row in pairwise(rows):
        _repeat_names(row, above)
    for row in rows:
        _settle_frequency(row, options)
    return rows
