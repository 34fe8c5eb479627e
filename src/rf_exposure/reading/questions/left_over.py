"""`left-over`: a gain, power, distance or figure in dB that is worse than what is judged, or a radio not read."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from rf_exposure.reading.basics import grouped
from rf_exposure.reading.frequencies import ALL_DIGITS, range_text
from rf_exposure.reading.ledger import Part
from rf_exposure.reading.options import Options
from rf_exposure.reading.questions.asking import APPLIES, NOT_APPLY, Answers, Asked, Asking, Change, quotation
from rf_exposure.reading.questions.chains.answers import correlated
from rf_exposure.reading.scanner import value_if_readable
from rf_exposure.reading.searching.fields import SAME_GAIN_DB
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.searching.subjects import Named, Subjects
from rf_exposure.reading.tables.heads.roles import MAXIMUM, POWER_FIELDS
from rf_exposure.reading.tables.powers import AGREES_DB
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.technologies import USUAL_BANDS
from rf_exposure.reading.vocabulary import spelling
from rf_exposure.rules.spectrum.bands import find_band
from rf_exposure.units import DIPOLE_GAIN_DB

_READ = "read"
_BOUNDS = (*POWER_FIELDS, "gain", "distance")
_INPUTS = (*_BOUNDS, "tune_up", "duty_cycle", "more_power")
_SETTINGS = ("transmitter", "gain", "distance", "duty_cycle", "cable_loss", "only")
_WHAT = {
    "eirp": "an EIRP of ",
    "erp": "an ERP of ",
    "tune_up": "a tolerance of ",
    "duty_cycle": "a duty cycle of ",
    "more_power": "",
}
_MOST_IN_A_SHORT_SENTENCE = 4  # quantities
_FEWEST_WORDS_OF_A_NOTE = 3
_NEGLIGIBLE_DBM, _NEGLIGIBLE_DBI = -30.0, -90.0
_GAIN_OF_TWO_CHAINS = "3.02 dB"  # rounded up


def _level_of(statement: Statement) -> tuple[str, float]:
    """A stated power as `power` or `eirp`, in dBm."""
    if statement.field == "erp":
        return "eirp", statement.value + DIPOLE_GAIN_DB
    return statement.field, statement.value


class _Judged:
    """What the rows of one entry are judged with, as far as the file and the case's own text tell."""

    def __init__(self, rows: Sequence[Row], options: Options) -> None:
        self.rows, self.own, self.options = rows, set(rows), options
        self.level_dbm = {(row, field): self._level_dbm(row, field) for row in rows for field in ("power", "eirp")}
        self.highest_dbm: dict[tuple[Row, str], float | None] = {}
        # Rows of one kind differ only in their power, so the highest of them stands for all.
        kinds = grouped(rows, lambda row: (row.radio, row.band, len(row.chains), *map(row.text, _SETTINGS)))
        for alike, field in product(kinds.values(), ("power", "eirp")):
            levels_dbm = [self.level_dbm[row, field] for row in alike]
            highest_dbm = max((level for level in levels_dbm if level is not None), default=None)
            self.highest_dbm |= {(row, field): highest_dbm for row in alike}

    def _value(self, row: Row, key: str) -> float | None:
        """The row's own value, or else the case's."""
        return value_if_readable(key, row.text(key) or self.options.inherited.get(key, ""))

    def _level_dbm(self, row: Row, field: str) -> float | None:
        """The row's `power` or `eirp`, with its tolerance."""
        top_dbm, gain_dbi = row.top_dbm, self._value(row, "gain")
        if top_dbm is not None and not row.has("tune_up") and "±" not in row.text("power"):
            top_dbm += self._value(row, "tune_up") or 0.0
        if field == "power":
            return top_dbm
        if top_dbm is None or gain_dbi is None:
            return row.eirp_dbm
        return top_dbm + gain_dbi - (self._value(row, "cable_loss") or 0.0)

    def is_worse(self, statement: Statement, row: Row, *, alone: bool = False) -> bool:
        """Whether a statement may be worse than one of these rows, or unless `alone`, than all of its kind."""
        if row not in self.own:
            return False
        if statement.field in POWER_FIELDS:
            field, stated_dbm = _level_of(statement)
            judged = self.level_dbm[row, field] if alone else self.highest_dbm[row, field]
            return judged is None or stated_dbm > judged + AGREES_DB
        if statement.field == "gain":
            judged = self._value(row, "gain")
            has_gains_by_chain = any("gain" in chain for chain in row.chains)
            return judged is None or has_gains_by_chain or statement.value > judged + SAME_GAIN_DB
        if statement.field == "distance":
            judged = self._value(row, "distance")
            return judged is None or statement.value < judged
        if statement.field == "tune_up":
            return statement.value >= 0 and row.power_role != MAXIMUM and not statement.is_included
        if statement.field == "duty_cycle":
            return row.has("duty_cycle") or self.options.inherits("duty_cycle")
        return statement.field == "more_power" and statement.value > 0

    def allows_for(self, statement: Statement, row: Row) -> bool:
        """Whether one of these rows is as bad as a stated power, gain or distance, with no allowance for rounding."""
        if row not in self.own or self.is_worse(statement, row, alone=True):
            return False
        if row.fields.get(statement.field) == statement.scalar:
            return False  # the row took its value from there, so an edit of it corrects the statement
        if statement.field in POWER_FIELDS:
            field, stated_dbm = _level_of(statement)
            return round(stated_dbm, 2) <= round(self.level_dbm[row, field] or 0.0, 2)
        return statement.field == "distance" or round(statement.value, 2) <= round(self._value(row, "gain") or 0.0, 2)


def _power_change(statement: Statement) -> Change:
    field, level_dbm = _level_of(statement)
    return {field: f"{level_dbm:.3f} dBm"}


def _answers(statement: Statement) -> Answers:
    if statement.field == "more_power":
        decibels = f"{statement.value:g} dB"
        return {NOT_APPLY: [], "adds-to-gain": [{"more_gain": decibels}], "adds-to-power": [{"more_power": decibels}]}
    if statement.field in POWER_FIELDS:
        return {NOT_APPLY: [], APPLIES: [_power_change(statement)]}
    return {NOT_APPLY: [], APPLIES: [{statement.field: statement.text.lstrip("±+")}]}


def radio_of_technology(technology: str) -> Change:
    """Adds a radio in the usual band of its technology, as strong as the strongest row."""
    change = {"new_radio": technology or "A further radio"}
    if band := find_band(USUAL_BANDS.get(technology, "")):
        change["frequency"] = range_text((band.low_mhz, band.high_mhz), ALL_DIGITS)
    return change


def _further_radio(statement: Statement, named: Named, others: Sequence[Statement]) -> Change:
    """The radio that a power is stated for, with any gain that stands in the same row or sentence."""
    change = radio_of_technology(min(named.technologies, default="")) | _power_change(statement)
    if named.ranges_mhz:
        change["frequency"] = range_text(min(named.ranges_mhz), ALL_DIGITS)
    if gains := [other for other in others if other.field == "gain" and other.value > _NEGLIGIBLE_DBI]:
        change["gain"] = max(gains, key=lambda other: other.value).text
    return change


def _radio_in_no_row(statement: Statement, beside: Sequence[Statement], subjects: Subjects) -> Named | None:
    """What a power's clause names, or else its short sentence or its row, if that is the radio of no row."""
    if statement.field not in POWER_FIELDS or statement.value <= _NEGLIGIBLE_DBM:
        return None
    named = subjects.named(statement.passage, statement.clause)
    if not named and subjects.row_of(statement.item) is None and len(beside) <= _MOST_IN_A_SHORT_SENTENCE:
        named = subjects.named(statement.passage, statement.passage.text)
    if named and not subjects.fitting(named):
        return named
    return None


def _waiver_of(statement: Statement) -> str:
    """The warning that a text of this kind raised in a table, and whose waiver is therefore an answer."""
    item = statement.item
    if item.kind or item.part.is_prose or not statement.is_labelled or statement.field in POWER_FIELDS:
        return ""
    if statement.field == "gain" and not item.use:
        return ""
    return "text-unused"


def _question(statement: Statement, ending: str, rows: Sequence[Row], subjects: Subjects) -> Asked:
    """The question about a statement. In a row that was read it is known by its words, elsewhere by its row's too."""
    passage, item = statement.passage, statement.item
    words = f"{statement.field} {statement.text} {passage.text}"
    if subjects.row_of(item) is None:
        words += f" {passage.context}"
    what = _WHAT.get(statement.field, f"a {statement.field} of ")
    says = "may imply" if statement.is_implied else "states"
    text = f"The {item.kind or 'text'} {quotation(passage.text, statement.start)} {says} {what}{statement.text}{ending}"
    return Asked("left-over", words, item.place, text, rows, _answers(statement), waiver=_waiver_of(statement))


def _is_in_a_note(statement: Statement, subjects: Subjects) -> bool:
    """Whether a statement stands in a sentence of a sheet, outside the rows that were read."""
    item = statement.item
    is_a_sentence = len(item.text.split()) >= _FEWEST_WORDS_OF_A_NOTE
    return is_a_sentence and not item.part.is_prose and subjects.row_of(item) is None


def _ask_about_statement(
    statement: Statement, beside: Sequence[Statement], judged: _Judged, subjects: Subjects, asking: Asking
) -> None:
    if radio := _radio_in_no_row(statement, beside, subjects):
        ending = " for a radio that is in no row. Does the device have that radio?"
        answers = {NOT_APPLY: [], "adds-a-radio": [_further_radio(statement, radio, beside)]}
        asking.ask(replace(_question(statement, ending, judged.rows, subjects), answers=answers))
        return
    ending = ", which is worse than that of some modes. Does it apply to them?"
    if statement.field == "more_power":
        ending = ". Is that to be added?"
    about = subjects.about(statement.passage, statement.clause)
    milder = [row for row in about if judged.is_worse(statement, row)]
    may_be_edited = asking.options.draft and statement.field in _BOUNDS
    if milder and may_be_edited:
        # A row that is already as bad is not changed by the answer, until somebody edits the draft.
        milder += [row for row in about if row in judged.own and not judged.is_worse(statement, row, alone=True)]
    elif may_be_edited and _is_in_a_note(statement, subjects):
        as_bad = [row for row in about if judged.allows_for(statement, row)]
        asking.ask(replace(_question(statement, ". Does it apply to the modes?", as_bad, subjects), is_kept=True))
        return
    asking.ask(_question(statement, ending, milder, subjects))


def _line_of(statement: Statement) -> tuple[Part, int]:
    return statement.item.part, statement.item.line.number


def ask_about_statements(
    rows: Sequence[Row], statements: Sequence[Statement], subjects: Subjects, asking: Asking
) -> None:
    """Asks about each statement that may be worse than a row which it is about, or that is about a further radio."""
    judged = _Judged(rows, asking.options)
    by_line = grouped(statements, _line_of)
    seen: set[object] = set()
    for statement in statements:
        if statement.of_a_rule or statement.field not in _INPUTS:
            continue
        own_row, named = subjects.row_of(statement.item), subjects.named(statement.passage, statement.clause)
        if own_row and not named and not judged.is_worse(statement, own_row, alone=True):
            continue  # it stands in a row, and is no worse than that row
        key = statement.field, statement.value, named, statement.passage.text, own_row and own_row.table
        if key not in seen:
            seen.add(key)
            _ask_about_statement(statement, by_line[_line_of(statement)], judged, subjects, asking)


def setup_of(row: Row) -> tuple[str, int, str, str]:
    """A row's radio, band, gain and distance. Of the rows that share them, the strongest stands for all."""
    return row.radio, row.band, row.text("gain"), row.text("distance")


def source_of(row: Row) -> Change:
    """A row's own values, as those of a source to be added."""
    change: Change = {key: row.text(key) for key in ("gain", "distance") if row.value(key) is not None}
    if row.range_mhz is not None:
        change["frequency"] = range_text(row.range_mhz, ALL_DIGITS)
    if row.top_dbm is not None:
        change["power"] = f"{row.top_dbm:.3f} dBm"
        if row.has("tune_up"):
            change["tune_up"] = "0 dB"  # the power holds it
    elif row.eirp_dbm is not None:
        change["eirp"] = f"{row.eirp_dbm:.3f} dBm"
    return change


def is_added_by_an_answer(sheet: str, asking: Asking) -> bool:
    """Whether the lab has answered that a sheet which the case does not name is to be read."""
    return asking.answer_to("left-over", f"sheet {sheet}") == _READ


def _sheet_at_its_worst(name: str, unread: Sequence[Row], rows: Sequence[Row]) -> list[Change]:
    """Adds a sheet's strongest rows as radios. One with a read row's name and frequency is also its second chain."""
    twins = {(spelling(row.label), row.range_mhz): row for row in rows}
    changes: list[Change] = []
    for row in unread:
        if twin := twins.get((spelling(row.label), row.range_mhz)):
            changes.append({"rows": [twin], **correlated(2)})
    for alike in grouped(unread, setup_of).values():
        row = max(alike, key=lambda one: one.top_dbm or one.eirp_dbm or 0)
        source = source_of(row)
        if changes and "power" in source:
            source["more_gain"] = _GAIN_OF_TWO_CHAINS
        changes.append({"new_radio": f"{name} {row.radio}".strip(), "new_mode": row.label or row.radio, **source})
    return changes


def ask_about_sheet(name: str, unread: Sequence[Row], rows: Sequence[Row], asking: Asking) -> None:
    """Asks about the modes of a sheet that the case does not name. At worst they are further radios, or chains."""
    answers = {NOT_APPLY: [], _READ: [], "adds-radios": _sheet_at_its_worst(name, unread, rows)}
    if asking.options.draft:
        del answers[_READ]
    text = f"The table of powers on {quotation(name)} is not read. Do its modes belong to this device?"
    place = unread[0].table.place if unread else rows[0].place
    asking.ask(Asked("left-over", f"sheet {name}", place, text, rows, answers, waiver="sheet-not-read"))
