"""`meaning`: a heading or a cell with two readings, or an unknown column of figures. At worst the worse holds."""

import re
from collections.abc import Sequence
from itertools import permutations

from rf_exposure.case.document.problems import quoted
from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.ledger import mark_used
from rf_exposure.reading.questions.asking import Answers, Asked, Asking, Change, headings_of, quotation
from rf_exposure.reading.scanner import Quantity, plain, quantities_in
from rf_exposure.reading.tables.cells import is_bare_number, is_blank, is_numeric, with_unit
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import CONDUCTED, EXPOSURES, HARMLESS, MAXIMUM, RADIATED, TARGET
from rf_exposure.reading.tables.powers import AGREES_DB
from rf_exposure.reading.tables.table import Doubt, Row
from rf_exposure.rules.registry import markets_named
from rf_exposure.units import DIPOLE_GAIN_DB, to_db

UNKNOWN = "unknown column"  # how the ledger and an audit know one
_NO_INPUT, _AS_READ = "not-an-input", "as-read"
_MOST_CHAINS, _HIGHEST_GAIN_DBI, _HIGHEST_POWER_DBM = 8, 30, 60
_NEAR_THE_POWER_DB = 4.0
_WORDS_OR_A_SIZE = re.compile(r"[^\W\d]{4}|\d ?[x×] ?\d")
_A_VERDICT = any_case(r"^(pass|fail|compl|ok|合格)")
_A_GAIN_WITH_NO_REFERENCE = any_case(r"[-+−\d.,]+( ?dB)?")
_FIELD_AND_UNIT = {"power": ("power", "dBm"), "gain": ("gain", "dBi"), "length": ("distance", "cm")}  # by kind
Values = dict[Row, float]  # of one column


def _quantities(rows: Sequence[Row], index: int, unit: str) -> dict[Row, Quantity]:
    """The figure in each row of a column. A bare one is read as if in decibels."""
    found = {}
    for row in rows:
        text = row.entry.text(index)
        is_a_figure = is_numeric(text) and not _WORDS_OR_A_SIZE.search(text)
        if is_a_figure and (read := quantities_in(plain(with_unit(text, unit or "dB")))):
            found[row] = read[0]
    return found


def _each(values: Values, key: str, unit: str, **more: str) -> list[Change]:
    """One change for each value of a column."""
    by_value = grouped(values, lambda row: values[row])
    return [{"rows": rows, key: f"{value:.6g} {unit}".strip(), **more} for value, rows in by_value.items()]


def _is_in_the_power(values: Values) -> bool:
    """Whether each figure is the difference between two powers of its row, as an offset to a reading is."""
    for row, value in values.items():
        levels_dbm = [one.dbm for one in row.powers if one.role in CONDUCTED]
        if value and not any(abs(one - other - abs(value)) < AGREES_DB for one, other in permutations(levels_dbm, 2)):
            return False
    return True


def _readings(kind: str, values: Values) -> Answers:
    """What a column of some kind of figure may be, from the mildest reading to the worst."""
    positive = {row: value for row, value in values.items() if 0 < value <= 100}
    if kind in _FIELD_AND_UNIT:
        key, unit = _FIELD_AND_UNIT[kind]
        return {key: _each(values, key, unit)}
    if kind == "%":
        in_decibels = {row: to_db(1 + percent / 100) for row, percent in positive.items()}
        return {"tolerance": _each(in_decibels, "more_power", "dB")}
    adds_to_power = {"adds-to-power": _each(positive, "more_power", "dB")}
    if kind == "dB":
        return {"adds-to-gain": _each(positive, "more_gain", "dB")} | adds_to_power
    if all(value.is_integer() and 0 <= value <= _MOST_CHAINS for value in values.values()):
        several = {row: count for row, count in values.items() if count > 1}
        return {
            "uncorrelated-chains": _each(several, "chains", "", per_chain="true"),
            "correlated-chains": _each(several, "chains", "", per_chain="true", correlated="true"),
        }
    if any(abs(value) > _HIGHEST_POWER_DBM for value in values.values()):
        return {}
    follows_the_power = all(abs(value - (row.top_dbm or 0)) <= _NEAR_THE_POWER_DB for row, value in values.items())
    if follows_the_power or max(values.values()) > _HIGHEST_GAIN_DBI:
        return {"power": _each(values, "power", "dBm")}
    return {"gain": _each(values, "gain", "dBi")} | adds_to_power


def _counts_up(values: Values) -> bool:
    """Whether the figures only number the rows."""
    numbers = list(values.values())
    return len(numbers) > 2 and numbers == [numbers[0] + step for step in range(len(numbers))]


def _ask_about_unknown(rows: Sequence[Row], index: int, column: Column, asking: Asking) -> None:
    """Asks what an unknown column of figures holds, unless they are plainly no input. Exposures are refused."""
    table, problems = rows[0].table, asking.problems
    place = table.header[index].place
    name = column.heading or f"column {place.cell}"
    found = _quantities(rows, index, column.unit)
    if not found:
        if table.filled(index):
            problems.note("column-ignored", f"The column {quoted(name)} is not known. Its words are searched.", place)
        return
    cells = [row.entry.cells[index] for row in found]
    mark_used(cells, UNKNOWN)
    if not column.heading and not table.part.name and index >= len(table.header[0].line.items):
        cure = "If a decimal comma split a number, list the row under skip_rows, and type that mode in the case."
        problems.error("table", "This row has more cells than there are headings.", cells[0].place, cure)

    values = {row: quantity.value for row, quantity in found.items()}
    is_bare = not column.unit and all(is_bare_number(row.entry.text(index)) for row in found)
    kind = "" if is_bare else next(iter(found.values())).kind
    numbers_the_rows = is_bare and index == 0 and _counts_up(values)
    if kind == "frequency" or numbers_the_rows or (kind in ("dB", "") and _is_in_the_power(values)):
        problems.note("column-ignored", f"The column {quoted(name)} is not used.", place)
    elif kind in EXPOSURES:
        cure = f"Say what it holds, as in columns: {{{quoted(name)}: measured.{EXPOSURES[kind]}}}."
        problems.error("unknown-column", f"The column {quoted(name)} may hold an exposure.", place, cure)
    else:
        readings = _readings(kind, values)
        text = f"The column {quotation(name)} holds figures, and is not known. What are they?"
        words, answers = f"{UNKNOWN} {column.heading} {headings_of(table)}", {_NO_INPUT: [], **readings}
        question = Asked("meaning", words, place, text, list(values), answers, is_bounded=bool(readings), layout=True)
        if kind in ("", "%"):
            question.waiver = "column-ignored"
        asking.ask(question)


def _ask_about_cap(rows: Sequence[Row], index: int, column: Column, asking: Asking) -> None:
    """Asks whether a limit a little above the power is the maker's, unless the table shows it to be a rule's."""
    table = rows[0].table
    has_a_verdict = any(_A_VERDICT.search(cell.text) for cell in rows[0].entry.cells)
    if has_a_verdict or table.having(MAXIMUM, TARGET) or markets_named(column.heading) or column.says(*RADIATED):
        return
    near = {}
    for row, limit in _quantities(rows, index, column.unit).items():
        if row.top_dbm and 0 < limit.value - row.top_dbm <= _NEAR_THE_POWER_DB:
            near[row] = limit.value
    text = f"Is {quotation(column.heading)} a rule's limit, or the highest power that the device may have?"
    answers = {"limit-of-a-rule": [], "highest-power": _each(near, "power", "dBm")}
    place = table.header[index].place
    asking.ask(Asked("meaning", f"cap {headings_of(table)}", place, text, list(near), answers, layout=True))


def _ask_about_gain(rows: Sequence[Row], index: int, column: Column, asking: Asking) -> None:
    """Asks for the unit of a gain that was read in dBi, but has no reference or is headed as a factor too."""
    table = rows[0].table
    bare = [row for row in rows if row.has("gain") and _A_GAIN_WITH_NO_REFERENCE.fullmatch(row.entry.text(index))]
    bare = [row for row in bare if row.fields["gain"].place == row.entry.cells[index].place]
    answers: Answers = {"dBi": []}
    if column.kind != "dB":
        as_factors = {row: to_db(row.gain_dbi) for row in bare if row.gain_dbi and row.gain_dbi > 0}
        answers["numeric"] = _each(as_factors, "gain", "dBi")
    if column.takes_gain_in_dbi:
        answers["dBd"] = [{"more_gain": f"{DIPOLE_GAIN_DB} dB"}]
    text = f"The heading {quotation(column.heading)} does not settle the unit of the gain. Which is it?"
    words, place = f"gain {column.heading} {headings_of(table)}", table.header[index].place
    asking.ask(Asked("meaning", words, place, text, bare, answers, layout=True))


def _ask_about_heading(rows: Sequence[Row], index: int, column: Column, asking: Asking) -> None:
    """Asks about an input whose heading has unknown words. Of several channels or rates, the first stands for all."""
    table = rows[0].table
    if column.alternative and any(one.alternative for one in table.columns[:index]):
        return
    field, place = str(column.field).replace("_", " "), table.header[index].place
    text = f"The heading {quotation(column.heading)} has words that are not known. Is it the {field} in full?"
    filled = [row for row in rows if not is_blank(row.entry.text(index))]
    asking.ask(Asked("meaning", column.heading, place, text, filled, {_AS_READ: []}, is_bounded=False, layout=True))


def _ask_about_doubts(rows: Sequence[Row], asking: Asking) -> None:
    """Asks once for each column and reason about the figures that disagree within a row."""
    table = rows[0].table
    doubts: dict[tuple[str, str], list[tuple[Row, Doubt]]] = {}
    for row in rows:
        for doubt in row.doubts:
            doubts.setdefault((doubt.column.heading, doubt.why), []).append((row, doubt))
    for (heading, why), found in doubts.items():
        first, doubt = found[0]
        place = first.entry.cells[table.columns.index(doubt.column)].place
        answers = {_AS_READ: [], "the-worse-figure": [{"rows": [row], **one.change} for row, one in found]}
        words, text = f"{heading} {why} {headings_of(table)}", f"{quotation(heading)} {why}. Which figure holds?"
        asking.ask(Asked("meaning", words, place, text, [row for row, _ in found], answers))


def ask_about_meanings(rows: Sequence[Row], asking: Asking) -> None:
    """Asks about the columns of one table that the case has not named, and about its figures that disagree."""
    for index, column in enumerate(rows[0].table.columns):
        if column.asked:
            continue
        has_two_units = column.field == "gain" and column.says("numeric") and "dB" in column.unit
        if column.field is None:
            _ask_about_unknown(rows, index, column, asking)
        elif column.field == HARMLESS and column.kind == "power" and column.says("limit"):
            _ask_about_cap(rows, index, column, asking)
        elif column.takes_gain_in_dbi or has_two_units:
            _ask_about_gain(rows, index, column, asking)
        elif not column.is_known and (column.is_a_source or column.field in ("gain", "tune_up")):
            _ask_about_heading(rows, index, column, asking)
    _ask_about_doubts(rows, asking)
