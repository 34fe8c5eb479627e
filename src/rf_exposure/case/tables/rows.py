"""The rows of a table as modes. No row is dropped and no column ignored without a word."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.case.document.nodes import Items, Pairs, Scalar
from rf_exposure.case.document.problems import MAX_MODES, Problems, Unreadable, quoted, too_many_modes
from rf_exposure.case.tables.headings import HARMLESS, IGNORE, NAMES, Column, column_of, spelling, unit_in
from rf_exposure.case.tables.sheets import A_DATE, HEADER_SEARCH_ROWS, NO_STORED_VALUE, Line, Sheet, column_letter
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place, Severity, refusal

_NUMERIC = re.compile(r"[<≤+±−–-]? ?[.,]?\d")
_BLANK = re.compile(r"[-–—/]*|n/?a", re.IGNORECASE)
_NOTE = re.compile(r"(notes?|remarks?|comments?|source)\b|[*†#]|\(?\d\) ", re.IGNORECASE)
_BROKEN = re.compile(r"#(REF!|DIV/0!|VALUE!|N/A|NAME\?|NUM!|NULL!|SPILL!|#+)|Err:\d+", re.IGNORECASE)
_WAYS = {"power", "eirp", "erp", "field_strength"}
_SAME_FIGURE = {"power": "mW", "eirp": "mW", "erp": "mW", "measured_power": "mW", "gain": "dBi", "distance": "cm"}


@dataclass(frozen=True)
class Layout:
    """The case's own word on a table's columns."""

    mapped: Mapping[str, str]
    units: Mapping[str, str]

    def columns(self, cells: Sequence[str], below: Sequence[str] = ()) -> list[Column]:
        units = [*map(unit_in, below), *[""] * len(cells)]
        return [column_of(cell, unit, self.mapped, self.units) for cell, unit in zip(cells, units, strict=False)]

    def fit(self, line: Line) -> int:
        fields = {column.field for column in self.columns(line[1])} - {None, IGNORE}
        return len(fields) if fields - set(NAMES) else 0

    def score(self, lines: list[Line]) -> int:
        return max(map(self.fit, lines[:HEADER_SEARCH_ROWS]), default=0)


class _Reader:
    def __init__(self, sheet: Sheet, layout: Layout, problems: Problems) -> None:
        self.sheet, self.problems = sheet, problems
        if not (best := layout.score(sheet.lines)):
            cure = "Head the columns Mode, Frequency (MHz), Power (dBm) and so on, or name yours under columns."
            raise refusal("table", "No row of column headings was found.", Place(sheet.file, 1), cure)
        start = next(index for index, line in enumerate(sheet.lines) if layout.fit(line) == best)
        self.above, self.header, self.body = sheet.lines[:start], sheet.lines[start], sheet.lines[start + 1 :]
        below = self.body[0][1] if self.body else []
        own = [
            cell
            for cell, heading in zip(below, self.header[1], strict=False)
            if cell != heading and not _BLANK.fullmatch(cell)
        ]
        self.unit_row = below if any(map(unit_in, own)) and not any(_NUMERIC.match(cell) for cell in own) else []
        self.body = self.body[bool(self.unit_row) :]
        self.columns = layout.columns(self.header[1], self.unit_row)
        self.used = {index: column for index, column in enumerate(self.columns) if column.field not in (None, IGNORE)}
        self.decimal_commas = any(
            re.fullmatch(r"[+−-]?\d+,\d+\D*", cell) for line in self.body for cell in self.values(line)
        )
        self.blanks: dict[int, list[Line]] = {}

    def values(self, line: Line) -> list[str]:
        return [
            cell
            for index, cell in enumerate(line[1])
            if cell and index in self.used and self.used[index].field not in NAMES
        ]

    def data_lines(self) -> list[Line]:
        """A row with figures is a mode. So is one without, unless it reads as a note: a mode is never lost so."""
        last = max((line[0] for line in self.body if any(map(_NUMERIC.match, self.values(line)))), default=0)
        kept: list[Line] = []
        for line in self.body:
            if not (cells := [cell for cell in line[1] if not _BLANK.fullmatch(cell)]):
                continue
            apart = bool(kept) and line[0] > max(last, kept[-1][0] + 1)
            marked = _NOTE.match(cells[0]) and not _BROKEN.match(cells[0]) and cells[0] not in (NO_STORED_VALUE, A_DATE)
            wordy = len(cells[0].split()) > 3 or cells[0].endswith(":")
            figures_in = sum(bool(_NUMERIC.match(cell)) for cell in self.values(line))
            alone = len(set(cells)) == 1 or not self.values(line)
            if line[1] in (self.header[1], self.unit_row):
                self.problems.note("row-skipped", "This row repeats the headings.", self.sheet.place(line))
            elif (marked and figures_in < 2 and line[0] >= last) or (
                not figures_in and (marked or ((apart or wordy) and alone))
            ):
                problem = f"This row is taken as a note, not a mode: {quoted(' '.join(dict.fromkeys(cells)))}."
                severity: Severity = "note" if line[0] >= last else "warning"
                self.problems.note("row-skipped", problem, self.sheet.place(line), severity=severity)
            else:
                kept.append(line)
        for line in self.above:
            if sum(bool(_NUMERIC.match(cell)) for cell in self.values(line)) > 1:
                problem = "This row holds figures, but stands above the headings."
                self.problems.error("table", problem, self.sheet.place(line), "Move it under them, or remove it.")
        return kept

    def report_unused(self, lines: list[Line]) -> None:
        for index in range(max(len(line[1]) for line in lines)):
            first = next((line for line in lines if index < len(line[1]) and line[1][index]), None)
            column = self.columns[index] if index < len(self.columns) else Column("", None)
            if first is None or column.field:
                continue
            name, place = (
                quoted(column.heading or f"column {column_letter(index)}"),
                self.sheet.place(self.header, index),
            )
            cure = f"Say what it holds, as in columns: {{{name}: power}}, or write {{{name}: ignore}}."
            if not column.heading and not self.sheet.name and not any(self.header[1][index:]):
                cure = "If a decimal comma split a number, put the number in quotes or separate with semicolons."
                self.problems.error(
                    "table", "This row has more cells than there are headings.", self.sheet.place(first, index), cure
                )
            elif column.weighty:
                self.problems.error(
                    "unknown-column", f"The column {name} looks like an input, but is not known.", place, cure
                )
            elif column.heading and HARMLESS.fullmatch(spelling(column.heading)):
                self.problems.note("column-ignored", f"The column {name} is not used.", place)
            else:
                self.problems.note(
                    "column-ignored", f"The column {name} is not known, and not used.", place, cure, "warning"
                )

    def text_of(self, line: Line, index: int) -> str:
        """A cell's text, with its column's unit if it has none."""
        column, cell = self.used[index], line[1][index] if index < len(line[1]) else ""
        if cell == A_DATE:
            raise Unreadable(
                "The spreadsheet has turned this cell into a date.",
                "Format it as text, and type it again.",
                "broken-cell",
            )
        if cell == NO_STORED_VALUE:
            raise Unreadable(
                "This formula has no stored value.", "Open the workbook in Excel, and save it.", "broken-cell"
            )
        if _BROKEN.fullmatch(cell):
            raise Unreadable(f"The cell holds the error {cell}.", "Mend its formula.", "broken-cell")
        if column.field in NAMES or not _NUMERIC.match(cell):
            return "" if _BLANK.fullmatch(cell) else cell
        if self.decimal_commas and (grouped := re.search(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])", cell)):
            problem = (
                f"In a table with decimal commas, {grouped[0]} may mean {grouped[0].replace('.', '')} or "
                f"{grouped[0].replace('.', ',')}."
            )
            raise Unreadable(problem, "Use one decimal mark throughout, and no mark for thousands.", "ambiguous")
        fraction = column.field == "duty_cycle" and "/" in cell
        return f"{cell} {column.unit}".strip() if cell[-1].isdigit() and not fraction else cell

    def mode(self, line: Line) -> Pairs:
        row = self.sheet.place(line)
        found: dict[str, Scalar] = {}
        for index, column in self.used.items():
            place, field = self.sheet.place(line, index), column.field or ""
            try:
                text = self.text_of(line, index)
                if text and field in found and not found[field].refused and not field.startswith("claimed"):
                    _require_same(field, found[field].text, text)
            except Unreadable as error:
                self.problems.error(error.code, error.problem, replace(place, field=field), error.cure)
                found[field] = Scalar("?", place, refused=True)
                continue
            if text:
                found.setdefault(field, Scalar(text, place))
            elif (
                field not in (*NAMES, *_WAYS, "band", "frequency", "compare")
                and not field.startswith("claimed")
                and "justif" not in field
            ):
                self.blanks.setdefault(index, []).append(line)
        if ends := [found.pop(key) for key in ("frequency_low", "frequency_high") if key in found]:
            if "frequency" in found:
                self.problems.error(
                    "contradiction", "The row gives its frequency twice.", row, "Ignore one under columns."
                )
            found["frequency"] = Scalar(
                " to ".join(end.text for end in ends), ends[0].place, refused=any(end.refused for end in ends)
            )
        return _nested(found, row)

    def report_blanks(self, count: int) -> None:
        for index, lines in self.blanks.items():
            problem = (
                f"{quoted(self.used[index].heading)} is blank in {len(lines)} of {count} rows, which take the "
                "transmitter's value or the default."
            )
            severity: Severity = "note" if len(lines) == count else "warning"
            self.problems.note(
                "blank-cell",
                problem,
                self.sheet.place(lines[0], index),
                "If blank means as above, fill it in.",
                severity,
            )

    def summary(self, lines: list[Line]) -> str:
        read = ", ".join(
            f"{quoted(c.heading)} as {c.field}" + (f" in {c.unit}" if c.unit else "") for c in self.used.values()
        )
        ignored = [quoted(column.heading) for column in self.columns if column.field == IGNORE]
        where = f"sheet {quoted(self.sheet.name)}, " if self.sheet.name else ""
        text = f"Read {numerals.counted(len(lines), 'mode')} from {where}rows {lines[0][0]} to {lines[-1][0]}: {read}."
        text += f" Ignored as asked: {', '.join(ignored)}." if ignored else ""
        return text + (
            f" {numerals.counted(len(self.above), 'row')} above the headings taken as a title." if self.above else ""
        )


def _require_same(field: str, first: str, second: str) -> None:
    """Two columns for one field, such as dBm beside mW, must say the same within their rounding."""
    if first == second:
        return
    if field in _SAME_FIGURE:
        one, other = map(quantities.printed(_SAME_FIGURE[field]), (first, second))
        if abs(one.number - other.number) <= min(
            (one.step + other.step) / 2, 0.05 * max(abs(one.number), 1)
        ) + 0.005 * abs(one.number):
            return
    cure = "Correct one, or ignore its column under columns."
    raise Unreadable(f"Two columns give {field}, and differ: {first} and {second}.", cure, "contradiction")


def _nested(found: dict[str, Scalar], place: Place) -> Pairs:
    mode = Pairs(place)
    for field, value in found.items():
        outer, _, inner = field.partition(".")
        if inner:
            if not isinstance(record := mode.get(outer), Pairs):
                mode.put(outer, record := Pairs(value.place))
            record.put(inner, value)
        elif field == "only":
            mode.put(
                field, Items([replace(value, text=name) for name in re.split(r"[,;/ ]+", value.text)], value.place)
            )
        else:
            mode.put(field, value)
    return mode


def read_modes(sheet: Sheet, layout: Layout, problems: Problems) -> list[Pairs]:
    """A blank transmitter or mode repeats the one above."""
    reader = _Reader(sheet, layout, problems)
    if not (lines := reader.data_lines()):
        raise refusal("table", "There is no row under the headings.", sheet.place(reader.header), "Add the modes.")
    if len(lines) > MAX_MODES:
        raise too_many_modes(Place(sheet.file))
    reader.report_unused(lines)
    modes, seen = [reader.mode(line) for line in lines], set()
    for line, above, mode in zip(lines, [modes[0], *modes], modes, strict=False):
        theirs, own = above.get("transmitter"), mode.get("transmitter")
        same = own is None or (isinstance(own, Scalar) and isinstance(theirs, Scalar) and own.text == theirs.text)
        for key in NAMES:
            if same and key not in mode.pairs and key in above.pairs:
                mode.pairs[key] = above.pairs[key]
        if (content := (*line[1], *(getattr(mode.get(key), "text", "") for key in NAMES))) in seen:
            problems.note(
                "row-repeated", "This row repeats an earlier one.", mode.place, "Check that none is missing.", "warning"
            )
        seen.add(content)
    reader.report_blanks(len(lines))
    problems.note("table-read", reader.summary(lines), sheet.place(reader.header))
    return modes
