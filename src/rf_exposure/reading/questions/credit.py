"""`credit`: a loss, duty cycle or greater distance that something in the file speaks against. At worst none is due."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.options import Options
from rf_exposure.reading.questions.asking import Answers, Asked, Asking, Change, headings_of, quotation
from rf_exposure.reading.scanner import quantities_in
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.subjects import Subjects
from rf_exposure.reading.tables.cells import is_numeric, with_unit
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import CONDUCTED, HARMLESS, IGNORE, RADIATED, TOLERANCES
from rf_exposure.reading.tables.powers import AGREES_DB
from rf_exposure.reading.tables.table import HEADING, Row, Table
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.units import to_db

_CREDIT, _NO_CREDIT, _AVERAGE = "credit", "no-credit", "average"
_CHAMBER_FROM_CM = 100.0
_WITHOUT: dict[str, Change] = {"cable_loss": {"cable_loss": "0 dB"}, "duty_cycle": {"duty_cycle": "100 %"}}
_NAMES = {"cable_loss": "the cable loss", "duty_cycle": "the duty cycle", "distance": "that distance"}
_OF_A_CREDIT = {
    "cable_loss": any_case(
        r"\bloss|\blose\b|cable|\blead\b|feed|coax|pigtail|direct(?:ly)?\b|straight"
        r"|损耗|线损|电缆|損失|ケーブル|dämpfung|kabel"
    ),
    "duty_cycle": any_case(
        r"duty|(?:time|frame).averag|continu(?:ous|al)|constantly|always on|\bCW\b|占空比|连续|デューティ|連続|dauer"
    ),
}
# Words about a credit bear it out only if they give its figure or say what enforces it, and have no reservation.
_BEARS_IT_OUT = any_case(r"\d ?(?:%|dB|/ ?\d)|enforc|limit|fixed|maximum|protocol|integral|permanent")
_A_RESERVATION = any_case(
    r"incl|already|after|\bnet\b|compens|correct|offset|bench|test|measur|averaged|typical|usual|normal|assum|estimat"
    r"|\b(?:may|can|also|not|no|without|except|unless|but|during|if|when|option\w*)\b|continu|含|补偿|込"
)
_UNCORRECTED = any_case(r"(?:\bnot|\bun|without|before)[\w ]{0,20}(?:correct|compens|factor)")
_SHORTEST_SENTENCE = 12  # characters. Anything shorter is a label.
_PLAINLY_A_SHARE = re.compile(r"[%/]|^1$")
_A_DESIGNED_DUTY = re.compile(
    r"\d+ ?/ ?\d+|(?:\d+(?:\.0+)?|12\.5|37\.5|62\.5|87\.5|0?\.\d) ?%|0?\.(?:\d\d?|125|375)0*|1"
)


def _is_far(table: Table, index: int) -> bool:
    for text in table.filled(index):
        found = quantities_in(with_unit(text, table.columns[index].unit))
        if any(one.kind == "length" and one.value >= _CHAMBER_FROM_CM for one in found):
            return True
    return False


def _may_be_the_bench_s(table: Table, index: int, options: Options) -> bool:
    """Whether a column's heading is as likely to name the test's loss, duty cycle or distance as the device's."""
    column = table.columns[index]
    if column.field in _WITHOUT:
        return not column.is_known or column.says("path", "test", "correction", "measured")
    if column.field != "distance" or not _is_far(table, index):
        return False
    if column.says("test") or not column.is_known:
        return True
    is_radiated = table.having("field_strength") or (table.having(*RADIATED) and options.inherits("distance"))
    return bool(is_radiated) and not table.having("measured_at") and column.meanings == {"distance"}


def _may_be_a_correction(table: Table, index: int) -> bool:
    """Whether a `Duty factor` has figures that may be decibels."""
    column = table.columns[index]
    if column.field != "duty_cycle" or not column.says("factor") or column.unit:
        return False
    return not all(_PLAINLY_A_SHARE.search(text) for text in table.filled(index))


def withhold_credits(table: Table, asking: Asking) -> list[tuple[int, Column]]:
    """Takes out the columns that may be the bench's, unless the lab has answered for them. Gives each as it was."""
    withheld = []
    for index, column in enumerate(table.columns):
        if column.asked:
            continue
        if _may_be_a_correction(table, index):
            table.columns[index] = replace(column, field=None, unit="dB")
        elif not _may_be_the_bench_s(table, index, asking.options):
            continue
        elif column.field == "distance" and table.having("field_strength"):
            table.columns[index] = replace(column, field="measured_at")
            continue
        else:
            table.columns[index] = replace(column, field=HARMLESS)
        if asking.answer_to("credit", f"withheld {column.heading}") == _CREDIT:
            table.columns[index] = replace(column, asked=True)
        withheld.append((index, column))
    return withheld


def _ask_about_withheld(rows: Sequence[Row], index: int, column: Column, asking: Asking) -> None:
    table = rows[0].table
    place = table.header[index].place
    text = f"The column {quotation(column.heading)} may be the test's, and is given no credit."
    if not table.columns[index].asked:
        asking.problems.note("column-ignored", text, place, severity="warning" if asking.options.draft else "note")
    words, text = f"withheld {column.heading}", f"{text} Is it the device's own?"
    answers: Answers = {_NO_CREDIT: [], _CREDIT: []}
    asking.ask(Asked("credit", words, place, text, rows, answers, layout=True, worst_is_assumed=True))
    for row in rows:
        if is_numeric(row.entry.text(index)):
            cell = Scalar(with_unit(row.entry.text(index), column.unit), row.entry.cells[index].place)
            row.choices.setdefault(str(column.field), []).append(cell)


def _losses_to_add(rows: Sequence[Row]) -> list[Change]:
    """Adds each loss of a table to the rows whose only power is a reading, which may not hold the bench's loss."""
    readings = [row for row in rows if row.power_role == "measured_power"]
    changes = []
    for index, column in enumerate(rows[0].table.columns):
        if column.says("loss") and column.kind in ("dB", "") and not column.asked:
            for row in readings:
                losses = quantities_in(with_unit(row.entry.text(index) or "0", "dB"))
                if losses and losses[0].value:
                    changes.append({"rows": [row], "more_power": f"{abs(losses[0].value):g} dB"})
    return changes


def _against_loss(rows: Sequence[Row]) -> str:
    """Why the loss may deserve no credit, or nothing."""
    table, figure = rows[0].table, rows[0].power_figure
    for column in table.columns_of(*CONDUCTED, "gain"):
        is_net = column.says("including") and not column.says(*TOLERANCES, "duty", "chains")
        if is_net or column.says("loss"):
            return f"{quotation(column.heading)} may hold it already"
    if not table.having("cable_loss"):
        return ""
    for row in rows:
        loss_db, levels_dbm = row.value("cable_loss"), [one.dbm for one in row.powers if one.role in CONDUCTED]
        if loss_db and any(abs(one - other - loss_db) < AGREES_DB for one, other in product(levels_dbm, repeat=2)):
            return "two powers of a row differ by it"
    if figure is None:
        return ""
    if figure.role == "measured_power":
        return "the power is a reading, so the loss may be the bench's"
    if figure.role == "power" and any(row.entry.cells[figure.index].is_formula for row in rows):
        return "the power is a formula"
    if any(column.says("limit") for column in table.columns_of(HARMLESS)):
        return "the table records a test, so the loss may be the bench's"
    return ""


def _against_duty(rows: Sequence[Row], options: Options) -> str:
    """Why the duty cycle may deserve no credit, or nothing."""
    table, first = rows[0].table, rows[0]
    for column in table.columns:
        is_averaged = column.says("average") and not column.says("burst") and not first.power_is_headed("burst", "peak")
        if column.is_a_source and (is_averaged or column.says("duty")):
            return f"{quotation(column.heading)} may hold it already"
    if options.inherits("duty_cycle_justification") or table.having("duty_cycle_justification"):
        return ""
    duty_cycles = {row.text("duty_cycle") for row in rows}
    records_a_test = first.power_role == "measured_power" or (first.power_role and table.having(HARMLESS))
    are_designed = all(_A_DESIGNED_DUTY.fullmatch(text) for text in duty_cycles if text)
    if (records_a_test or len(duty_cycles) > 1) and not are_designed:
        return "its figures look like those measured on a test signal"
    return ""


def _against_distance(rows: Sequence[Row]) -> str:
    """Why the distance may deserve no credit, or nothing."""
    table = rows[0].table
    for index in table.having("distance"):
        column = table.columns[index]
        if column.asked:
            continue
        follows_a_result = any(other.is_a_result for other in table.columns[:index])
        if follows_a_result or any(row.entry.cells[index].is_formula for row in rows):
            return f"{quotation(column.heading)} may be a calculated result"
        if not column.is_known or column.says("test"):
            return f"{quotation(column.heading)} may be something other than the separation"
    return ""


def _ask_about_credit(field: str, reason: str, rows: Sequence[Row], to_add: list[Change], asking: Asking) -> None:
    """Asks about the rows that take credit for a field, if there is a reason against it or a loss `to_add`."""
    table, options = rows[0].table, asking.options
    no_credit = _WITHOUT.get(field) or {"distance": _distance_without_credit(options)}
    answers: Answers = {_CREDIT: [], _NO_CREDIT: [no_credit]}
    if to_add:
        answers["adds-to-power"] = [no_credit, *to_add]
        reason = reason or "the power is a reading, which may not hold the bench's loss yet"
    elif not options.inherits(field) and not options.draft:
        rows = [row for row in rows if row.has(field)]
    if reason:
        text = f"Is credit due for {_NAMES[field]}? Against it, {reason}."
        place = table.header[min(table.having(field), default=0)].place
        asking.ask(Asked("credit", f"{field} {headings_of(table)}", place, text, rows, answers, layout=True))


def _distance_without_credit(options: Options) -> str:
    """The distance that the case or the command line gives, or else that of a mobile device."""
    stated = options.inherited.get("distance") or options.given.get("distance", "")
    if stated[:1].isdigit():
        return stated
    return f"{MOBILE_CM:g} cm"


def ask_about_table(rows: Sequence[Row], withheld: Sequence[tuple[int, Column]], asking: Asking) -> None:
    """Asks about the credits that the rows of one table take, from their own columns or from the case."""
    for index, column in withheld:
        _ask_about_withheld(rows, index, column, asking)
    _ask_about_credit("cable_loss", _against_loss(rows), rows, _losses_to_add(rows), asking)
    _ask_about_credit("duty_cycle", _against_duty(rows, asking.options), rows, [], asking)
    _ask_about_credit("distance", _against_distance(rows), rows, [], asking)


def _speaks_against(passage: Passage, field: str) -> bool:
    """Whether a passage is about a loss or a duty cycle, and does not simply bear it out."""
    text = passage.text
    if passage.item.use == HEADING or len(text) < _SHORTEST_SENTENCE or not _OF_A_CREDIT[field].search(text):
        return False
    return _A_RESERVATION.search(text) is not None or _BEARS_IT_OUT.search(text) is None


def _duty_corrections(rows: Sequence[Row]) -> list[Change]:
    """Raises each reading that was averaged over its duty cycle to the power in a burst."""
    changes = []
    for row in rows:
        with suppress(Unreadable):
            more_db = -to_db(quantities.fraction(row.text("duty_cycle")))
            changes.append({"rows": [row], "more_power": f"{abs(more_db):.3f} dB"})
    return changes


def ask_about_words(rows: Sequence[Row], passages: Sequence[Passage], subjects: Subjects, asking: Asking) -> None:
    """Asks about each passage that speaks against a loss or a duty cycle for which the rows take credit."""
    for field in _OF_A_CREDIT:
        credited = {row for row in rows if row.has(field) or asking.options.inherits(field)}
        for passage in passages:
            if credited and _speaks_against(passage, field):
                own = [row for row in subjects.about(passage, passage.text) if row in credited]
                text = f"The file says {quotation(passage.text)}. Is credit due for {_NAMES[field]}?"
                answers = {_CREDIT: [], _NO_CREDIT: [_WITHOUT[field]]}
                if field == "duty_cycle" and _UNCORRECTED.search(passage.text):
                    answers["adds-to-power"] = [_WITHOUT[field], *_duty_corrections(own)]
                asking.ask(Asked("credit", f"{field} {passage.text}", passage.item.place, text, own, answers))


def _peaks_beside_averages(table: Table) -> list[int]:
    """The columns of peak powers for which the table has the average too."""
    sources = [column for column in table.columns if column.is_a_source and not column.asked]
    if not any(column.says("average") for column in sources):
        return []
    return [index for index, column in enumerate(table.columns) if column in sources and column.says("peak")]


def _words_about_peaks(table: Table) -> str:
    return " ".join(["peak", *(column.heading for column in table.columns)])


def leave_out_peaks(table: Table, asking: Asking) -> bool:
    """Takes out the peak powers if the lab has answered that the averages hold. Says whether the table has both."""
    peaks = _peaks_beside_averages(table)
    if asking.answer_to("credit", _words_about_peaks(table)) == _AVERAGE:
        for index in peaks:
            table.columns[index] = replace(table.columns[index], field=IGNORE)
    return bool(peaks)


def ask_about_peaks(rows: Sequence[Row], asking: Asking) -> None:
    """Asks whether a table's averages may be judged in place of its peaks."""
    table = rows[0].table
    text = "The table has peak and average powers, and the peak is judged. Is the average the highest that can last?"
    if asking.answer_to("credit", _words_about_peaks(table)) != _AVERAGE:
        asking.problems.note("table-read", "Of the peak and the average power, the peak is judged.", table.place)
    words = _words_about_peaks(table)
    answers: Answers = {"peak": [], _AVERAGE: []}
    asking.ask(Asked("credit", words, table.place, text, rows, answers, layout=True, worst_is_assumed=True))
