"""The rows of a table as modes. No row is dropped and no column ignored without a word."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rf_exposure.case.document.nodes import Items, Pairs, Scalar
from rf_exposure.case.document.problems import Problems, Unreadable, quoted
from rf_exposure.case.tables import accounts, cells, powers
from rf_exposure.case.tables.across import gathered
from rf_exposure.case.tables.headings import NAMES, Column, Options
from rf_exposure.case.tables.layout import SOURCES, Entry, Table
from rf_exposure.case.tables.powers import Figure
from rf_exposure.case.tables.roles import HARMLESS, MAXIMUM
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place, Severity
from rf_exposure.rules.bands import find_band
from rf_exposure.rules.channels import channel_range_mhz

_SAME_FIGURE = {"gain": "dBi", "distance": "cm"}
_TEXTS = (*NAMES, "band", "channel", "antenna", "source")
_WAYS = tuple(source for source in SOURCES if source != MAXIMUM)  # a row may give its power in any one of these
_MAY_BE_BLANK = (*_TEXTS, *_WAYS, "compare", "duty_cycle_justification", "near_field_justification")
_BESIDE_A_CHANNEL = re.compile(r"(?i)\(?\b(?:ch(?:annel)?\.? ?\d+|low|mid(?:dle)?|high)\b\)?[ :/]*")
_CURE = "Correct one, or ignore its column under columns."


@dataclass
class Row:
    """One mode, by field. `claims` has each printed result with its column.

    In an exhibit, `choices` has for a field the other texts that it could be, for the printed results to decide.
    """

    place: Place
    group: str
    fields: dict[str, Scalar] = field(default_factory=dict)
    claims: list[Figure] = field(default_factory=list)
    choices: dict[str, list[Scalar]] = field(default_factory=dict)
    powers: list[Figure] = field(default_factory=list)

    def text(self, key: str) -> str:
        return self.fields[key].text if key in self.fields else ""

    def as_node(self) -> Pairs:
        fields = dict(self.fields)
        for claim in self.claims:
            fields.setdefault(claim.role, claim.scalar)
        mode = Pairs(self.place)
        for key, value in fields.items():
            outer, _, inner = key.partition(".")
            if inner:
                record = mode.get(outer)
                if not isinstance(record, Pairs):
                    record = Pairs(value.place)
                    mode.put(outer, record)
                record.put(inner, value)
            elif key == "only":
                names = re.split(r"[,;/ ]+", value.text)
                mode.put(key, Items([replace(value, text=name) for name in names], value.place))
            else:
                mode.put(key, value)
        return mode


class _Reader:
    def __init__(self, table: Table, options: Options, problems: Problems) -> None:
        self.table = table
        self.options = options
        self.problems = problems
        fields = {column.field for column in table.columns}
        has_frequency = bool(
            fields & {"frequency", "frequency_low"} or options.inherited.keys() & {"frequency", "band"}
        )
        for index, column in enumerate(table.columns):
            if column.field == "channel" and has_frequency and not column.asked:
                table.columns[index] = replace(column, field=HARMLESS)
        self.used = {index: column for index, column in enumerate(table.columns) if column.is_used}
        self.in_doubt = self._in_doubt()
        self.decimal_commas = any(
            re.fullmatch(r"[+−-]?\d+,\d+\D*", entry.cell(index))
            for entry in table.entries
            for index, column in self.used.items()
            if column.field not in _TEXTS
        )
        self.blanks: dict[int, list[Entry]] = {}

    def _in_doubt(self) -> set[int]:
        found = set()
        for index, column in self.used.items():
            readings = accounts.two_meanings(self.table, index, self.options)
            if readings is not None:
                found.add(index)
                name = quoted(column.heading)
                cure = f"Say which, as in columns: {{{name}: {column.field}}}, or write {{{name}: ignore}}."
                problem = f"The column {name} may mean {readings}."
                if self.options.exhibit:
                    self.problems.note("column-ignored", problem, self.table.header.place(index), cure, "warning")
                else:
                    self.problems.error("ambiguous", problem, self.table.header.place(index), cure)
        return found

    def _texts(self, cell: str, column: Column) -> list[str]:
        """A cell's figure with its unit; or two, if it is given in two forms."""
        cells.require_sound(cell)
        if cells.is_blank(cell):
            return []
        if column.field in _TEXTS:
            return [cell]
        if column.field == "frequency":
            cell = cells.spanning(_BESIDE_A_CHANNEL.sub("", cell).strip() or cell)
        if not cells.is_numeric(cell):
            return [] if self.options.exhibit and str(column.field).startswith("claimed") else [cell]
        cell = cells.without_footnote(cell)
        if self.decimal_commas:
            cells.require_one_decimal_mark(cell)
        if column.field == "duty_cycle" and "/" in cell:
            return [cell]
        if column.field in ("gain", *SOURCES):
            return cells.forms(cell, column.unit, of_gain=column.field == "gain")
        return [cells.with_unit(cell, column.unit)]

    def _refuse(self, row: Row, key: str, place: Place, error: Unreadable) -> None:
        self.problems.error(error.code, error.problem, replace(place, field=key), error.cure)
        row.fields["power" if key in powers.ROLES and key != "tune_up" else key] = Scalar("?", place, refused=True)

    def _figures(self, entry: Entry, row: Row) -> list[Figure]:
        figures = []
        for index, column in self.used.items():
            role = str(column.field)
            place = entry.place(index)
            try:
                texts = self._texts(entry.cell(index), column)
                if role in SOURCES and role not in (MAXIMUM, "field_strength") and "~" not in entry.cell(index):
                    for text in texts:
                        quantities.power(text)
            except Unreadable as error:
                self._refuse(row, role, place, error)
                continue
            if index in self.in_doubt:
                row.choices[role] = [Scalar(text, place) for text in texts]
                continue
            figures += [Figure(role, text, place, column, index) for text in texts]
            is_one_of_several = column.antenna or column.channel
            if not texts and role not in _MAY_BE_BLANK and not role.startswith("claimed") and not is_one_of_several:
                self.blanks.setdefault(index, []).append(entry)
        return figures

    def _take(self, row: Row, figure: Figure) -> None:
        """Two columns for one field must say the same. Names are joined."""
        key = figure.role
        earlier = row.fields.get(key)
        if earlier is None:
            row.fields[key] = figure.scalar
        elif key in NAMES and figure.text not in earlier.text:
            row.fields[key] = replace(earlier, text=f"{earlier.text} {figure.text}")
        elif key not in NAMES and not earlier.refused and earlier.text != figure.text:
            agree = key in _SAME_FIGURE and cells.same_figure(earlier.text, figure.text, _SAME_FIGURE[key])
            if key == "frequency":
                agree = self._take_narrower(row, earlier, figure)
            problem = f"Two columns give {key}, and differ: {earlier.text} and {figure.text}."
            if not agree and not self.options.exhibit:
                raise Unreadable(problem, _CURE, "contradiction")
            if not agree:
                self.problems.note("contradiction", problem, figure.place, "The first is used.", "warning")

    def _take_narrower(self, row: Row, earlier: Scalar, figure: Figure) -> bool:
        """A band's range may stand beside the frequency that was assessed. An exhibit's results are for the latter."""
        first, second = quantities.frequency_range(earlier.text), quantities.frequency_range(figure.text)
        second_inside = first[0] <= second[0] and second[1] <= first[1]
        first_inside = second[0] <= first[0] and first[1] <= second[1]
        if second_inside if self.options.exhibit else first_inside:
            row.fields["frequency"] = figure.scalar
        return second_inside or first_inside

    def _loss_db(self, row: Row) -> float:
        """One that cannot be read is reported where the mode is."""
        with suppress(Unreadable):
            return quantities.LOSS(row.text("cable_loss") or self.options.inherited.get("cable_loss", ""))
        return 0.0

    def _take_powers(self, row: Row, figures: list[Figure]) -> None:
        row.powers = figures
        if not figures or any(row.fields[key].refused for key in ("power", "gain") if key in row.fields):
            return
        try:
            gain = row.text("gain") or self.options.inherited.get("gain")
            found = powers.resolve(figures, gain, self._loss_db(row), self.options)
        except Unreadable as error:
            self._refuse(row, "power", figures[-1].place, error)
            return
        row.fields.update(found.fields)
        if found.others:
            row.choices["power"] = found.others
        for doubt in found.doubts:
            self.problems.note("contradiction", doubt, figures[0].place, "Check which is right.", "warning")

    def _settle_frequency(self, row: Row) -> None:
        ends = [row.fields.pop(key) for key in ("frequency_low", "frequency_high") if key in row.fields]
        if ends:
            if "frequency" in row.fields:
                problem = "The row gives its frequency twice."
                self.problems.error("contradiction", problem, row.place, "Ignore one under columns.")
            refused = any(end.refused for end in ends)
            row.fields["frequency"] = Scalar(" to ".join(end.text for end in ends), ends[0].place, refused=refused)
        if "frequency" not in row.fields and not self.options.inherited.keys() & {"frequency", "band"}:
            self._frequency_from_headings(row)
        band = row.fields.get("band")
        if band is not None and "frequency" not in row.fields and find_band(band.text) is None:
            with suppress(Unreadable):
                quantities.frequency_range(band.text)
                row.fields["frequency"] = row.fields.pop("band")
                return
        in_a_band = band is not None and find_band(band.text) is not None and "channel" in row.fields
        if in_a_band and channel_range_mhz(row.text("channel"), row.text("band"), row.text("name")) is None:
            del row.fields["channel"]  # the whole band is then assessed
        has_frequency = "frequency" in row.fields or "channel" in row.fields
        if band is not None and has_frequency and (self.options.exhibit or find_band(band.text) is None):
            del row.fields["band"]
            row.fields["name"] = replace(band, text=f"{band.text} {row.text('name')}".strip())
        if band is None and self._lies_in_the_band_above(row):
            row.fields["band"] = Scalar(row.group, row.place)

    def _lies_in_the_band_above(self, row: Row) -> bool:
        """A band that spans the table gives the rows under it their range if they have none, and its power caps."""
        band = find_band(row.group) if row.group else None
        if band is None or "channel" in row.fields:
            return False
        if "frequency" not in row.fields:
            return True
        with suppress(Unreadable):
            low_mhz, high_mhz = quantities.frequency_range(row.text("frequency"))
            return not self.options.exhibit and band.low_mhz <= low_mhz and high_mhz <= band.high_mhz
        return False

    def _frequency_from_headings(self, row: Row) -> None:
        """Channels across the table give the range that they span."""
        headings = [column.channel for column in self.used.values() if re.search(r"\d", column.channel)]
        frequencies = [
            found for text in headings for found in re.findall(r"(?i)(\d[\d.]*) ?MHz|^(\d{4}(?:\.\d+)?)$", text)
        ]
        if frequencies:
            numbers = sorted(float(with_unit or bare) for with_unit, bare in frequencies)
            row.fields["frequency"] = Scalar(f"{numbers[0]:g}-{numbers[-1]:g} MHz", row.place)
        elif headings and "band" not in row.fields and "channel" not in row.fields:
            row.fields["channel"] = Scalar(
                "/".join(dict.fromkeys(re.sub(r"\D", "", text) for text in headings)), row.place
            )

    def row(self, entry: Entry) -> Row:
        row = Row(entry.place(), entry.group)
        figures = self._figures(entry, row)
        try:
            figures = gathered(figures, self.options.exhibit)
        except Unreadable as error:
            self._refuse(row, "power", row.place, error)
        if self.options.exhibit:
            figures.sort(key=lambda figure: figure.role == "gain" and not figure.in_decibels)
        for figure in figures:
            if figure.role.startswith("claimed"):
                row.claims.append(figure)
            elif figure.role not in powers.ROLES:
                try:
                    self._take(row, figure)
                except Unreadable as error:
                    self._refuse(row, figure.role, figure.place, error)
        self._take_powers(row, [figure for figure in figures if figure.role in powers.ROLES])
        for figure in figures:
            if figure.role == "field_strength" and figure.column.at_distance:
                row.fields.setdefault("measured_at", Scalar(figure.column.at_distance, figure.place))
        if self.options.exhibit and row.fields.keys() & {"power", "eirp", "erp"}:
            for key in ("field_strength", "measured_at"):  # the power was worked out from them
                row.fields.pop(key, None)
        return row

    def _repeat_names(self, entry: Entry, row: Row, above: Row) -> None:
        """A blank transmitter or mode repeats the one above. A stroke may mean that too, or may mean none."""
        for index, column in self.used.items():
            if column.field == "transmitter" and entry.cell(index) and cells.is_blank(entry.cell(index)):
                if "transmitter" in above.fields and not self.options.exhibit:
                    problem = f"{quoted(entry.cell(index))} may mean the transmitter above, or another."
                    self.problems.error("ambiguous", problem, entry.place(index), "Write the transmitter's name.")
                return
        if row.text("transmitter") in ("", above.text("transmitter")) and row.group == above.group:
            for key in NAMES:
                if key not in row.fields and key in above.fields:
                    row.fields[key] = above.fields[key]

    def _report_blanks(self, rows: dict[int, Row]) -> None:
        count = len(self.table.entries)
        for index, blank in self.blanks.items():
            if self.used[index].field == "frequency":
                blank = [entry for entry in blank if not rows[id(entry)].fields.keys() & {"band", "channel"}]
            if not blank:
                continue
            heading = quoted(self.used[index].heading)
            problem = f"{heading} is blank in {len(blank)} of {count} rows, "
            problem += "which take the transmitter's value or the default."
            severity: Severity = "note" if len(blank) == count else "warning"
            self.problems.note(
                "blank-cell", problem, blank[0].place(index), "If blank means as above, fill it in.", severity
            )

    def rows(self) -> list[Row]:
        rows: dict[int, Row] = {}
        seen = set()
        above = None
        for entry in self.table.entries:
            row = rows[id(entry)] = self.row(entry)
            if above is not None:
                self._repeat_names(entry, row, above)
            above = replace(row, fields=dict(row.fields))
            content = (*entry.line[1], entry.group, *(row.text(key) for key in NAMES))
            if content in seen:
                cure = "Check that none is missing."
                self.problems.note("row-repeated", "This row repeats an earlier one.", row.place, cure, "warning")
            seen.add(content)
            self._settle_frequency(row)
        self._report_blanks(rows)
        return list(rows.values())


def read_rows(table: Table, options: Options, problems: Problems) -> list[Row]:
    """A field that cannot be read is recorded as an error, and is `refused` in its row."""
    reader = _Reader(table, options, problems)
    accounts.report_unused(table, problems)
    rows = reader.rows()
    problems.note("table-read", accounts.summary(table), table.header.place())
    return rows
