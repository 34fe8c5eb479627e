"""`blank`: a blank where other rows have a value. At worst it is the column's worst."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place, Severity
from rf_exposure.reading.basics import flattened, grouped
from rf_exposure.reading.frequencies import ALL_DIGITS, range_text, same_band, span_of
from rf_exposure.reading.options import Options
from rf_exposure.reading.questions.asking import NOT_APPLY, Answers, Asked, Asking, Change, quotation
from rf_exposure.reading.questions.left_over import setup_of, source_of
from rf_exposure.reading.tables.cells import says_not_tested
from rf_exposure.reading.tables.heads.roles import MAXIMUM, TARGET
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.technologies import band_in, technology_of

_AS_ABOVE, _AS_IN_THE_CASE, _COLUMN_S_WORST = "as-above", "as-in-the-case", "worst-in-column"
_READERS: dict[str, Callable[[str], float]] = {
    "gain": quantities.GAIN,
    "tune_up": quantities.tune_up,
    "duty_cycle": quantities.fraction,
    "cable_loss": quantities.LOSS,
    "distance": quantities.stated_distance_cm,
}
_LOWEST_IS_WORST = ("cable_loss", "distance")
_HAVE_NO_DEFAULT = ("gain", "distance")
_MOST_NAMES_COMPARED = 50
_GREATEST_TOLERANCE_DB = 30


def _words(heading: str, rows: Sequence[Row]) -> str:
    return " ".join([heading, *sorted({row.label for row in rows})])


def _question(words: str, place: Place, text: str, blank: Sequence[Row], answers: Answers) -> Asked:
    return Asked("blank", words, place, f"{text} What does a blank stand for?", blank, answers, waiver="blank-cell")


def _fields_for(key: str) -> tuple[str, ...]:
    """The fields that can give a value. A band or a channel stands for a frequency."""
    if key == "frequency":
        return "frequency", "band", "channel"
    return (key,)


def _worst(key: str, filled: Sequence[Row]) -> Change | None:
    """The worst value in a column, if any can be read. For frequencies it is the range that holds them all."""
    if key == "frequency":
        ranges_mhz = [row.range_mhz for row in filled if row.range_mhz]
        return {key: range_text(span_of(ranges_mhz), ALL_DIGITS)} if ranges_mhz else None
    texts = {}
    for text in sorted({row.text(key) for row in filled}):
        with suppress(Unreadable):
            texts[_READERS[key](text)] = text
    if not texts:
        return None
    if key in _LOWEST_IS_WORST:
        return {key: texts[min(texts)]}
    return {key: texts[max(texts)]}


def _may_be_one_radio(row: Row, other: Row) -> bool:
    """Whether neither their technologies nor their transmitters' names tell two rows apart."""
    technologies = {technology_of(one.names, None) for one in (row, other)} - {""}
    return len(technologies) < 2 and row.text("transmitter") == other.text("transmitter")


def _matters(key: str, row: Row, filled: Sequence[Row], options: Options) -> bool:
    """Whether a row's blank leaves something open, which the other rows may settle."""
    if key == "gain":
        return row.has("power")
    if key == "tune_up":
        return "±" not in row.text("power")
    if key != "frequency":
        return True
    name = row.text("name")
    if band_in(name) and all(name != other.text("name") for other in filled[:_MOST_NAMES_COMPARED]):
        return False  # its name gives its band
    return options.inherits("frequency", "band") or any(_may_be_one_radio(row, other) for other in filled)


def _readings(key: str, filled: Sequence[Row], options: Options) -> list[str]:
    """What a blank may stand for, the assumed first. The case's frequency is assumed only in another row's band."""
    if key in _HAVE_NO_DEFAULT and not options.inherits(key):
        return [_AS_ABOVE]
    if key == "frequency":
        if not options.inherits("frequency", "band"):
            return [_AS_ABOVE]
        with suppress(Unreadable):
            low_mhz, _ = quantities.frequency_range(options.inherited.get("frequency", ""))
            if not any(row.range_mhz and same_band(row.low_mhz, low_mhz) for row in filled):
                return [_AS_ABOVE, _AS_IN_THE_CASE]
    return [_AS_IN_THE_CASE, _AS_ABOVE]


def _fill_from_above(key: str, rows: Sequence[Row], blank: set[Row], above: Row) -> None:
    """Gives each blank the value above it, starting with that of `above`. A frequency stays within one radio."""
    for row in rows:
        if row in blank and (key != "frequency" or _may_be_one_radio(row, above)):
            row.fields.update({field: above.fields[field] for field in _fields_for(key) if above.has(field)})
            row.borrowed.add(key)
        elif row.has(*_fields_for(key)):
            above = row


def _ask_about_column(key: str, index: int, rows: Sequence[Row], asking: Asking) -> None:
    options, heading = asking.options, rows[0].table.columns[index].heading
    is_filled = {row: row.has(*_fields_for(key)) or key in row.faults for row in rows}
    filled = [row for row in rows if is_filled[row]]
    blank = [row for row in rows if not is_filled[row] and _matters(key, row, filled, options)]
    if not blank or not filled or key in options.given:
        return
    readings, worst = _readings(key, filled, options), _worst(key, filled)
    words = _words(heading, blank)  # before a borrowed band changes what the rows are called
    answer = asking.answer_to("blank", words)
    if answer not in readings:
        answer = readings[0]
    if answer == _AS_ABOVE:
        _fill_from_above(key, rows, set(blank), filled[0])

    place = blank[0].entry.cells[index].place
    text = f"{quotation(heading)} is blank in {len(blank)} of {len(rows)} rows."
    taken = "the value above" if key in blank[0].borrowed else "the case's value or the default"
    severity: Severity = "warning" if key == "frequency" and len(readings) > 1 else "note"
    asking.problems.note("blank-cell", f"{text} They take {taken}.", place, severity=severity)
    if options.draft:  # which is not read again
        readings = readings[:1]
    if worst:
        answers: Answers = {name: [] for name in readings}
        asking.ask(_question(words, place, text, blank, answers | {_COLUMN_S_WORST: [worst]}))


def _margin_db(row: Row) -> float:
    """How far a row's declared power lies above its measured one."""
    top_dbm = row.top_dbm or 0
    return top_dbm - (row.value("measured_power") or top_dbm)


def _ask_about_undeclared(rows: Sequence[Row], asking: Asking) -> None:
    """Asks about rows with no target or maximum, where others have one."""
    declared = [row for row in rows if row.power_role in (MAXIMUM, TARGET)]
    blank = [row for row in rows if row.power_role not in (MAXIMUM, TARGET, "") and row.top_dbm]
    if not declared or not blank or not (figure := declared[0].power_figure):
        return
    highest_dbm = max(row.top_dbm or 0 for row in declared)
    tolerance_db = min(max(*map(_margin_db, declared), 0), _GREATEST_TOLERANCE_DB)
    worst = [{"power": f"{highest_dbm:.3f} dBm"}, {"tune_up": f"{tolerance_db:.2f} dB"}]
    heading, place = figure.column.heading, blank[0].entry.cells[figure.index].place
    text = f"{quotation(heading)} is blank in {len(blank)} of {len(rows)} rows. They take their other power."
    asking.ask(_question(_words(heading, blank), place, text, blank, {"other-power": [], _COLUMN_S_WORST: worst}))


def ask_about_blanks(rows: Sequence[Row], asking: Asking) -> None:
    """Fills the blanks of one table as assumed or as answered, and asks about them."""
    table = rows[0].table
    if columns := table.having("frequency", "frequency_low", "band"):
        _ask_about_column("frequency", columns[0], rows, asking)
    for key in _READERS:
        if columns := table.having(key):
            _ask_about_column(key, columns[0], rows, asking)
    _ask_about_undeclared(rows, asking)


def _radio_of(row: Row) -> tuple[str, str]:
    return row.text("transmitter"), row.technology


def _ask_about_untested(row: Row, text: str, tested: dict[tuple[str, str], list[Row]], asking: Asking) -> None:
    """Asks whether the device has the mode of a row that gives no power.

    At worst the row is a further mode of its radio, or a further radio, with the highest power of the others.
    """
    if _radio_of(row) in tested:
        added, beside = "new_mode", tested[_radio_of(row)]
    else:
        added, beside = "new_radio", flattened(tested.values())
    answers = {NOT_APPLY: [], _COLUMN_S_WORST: [{added: row.label or row.radio, **source_of(row)}]}
    asking.ask(Asked("blank", row.place.text, row.place, f"{text} Does the device have that mode?", beside, answers))


def without_untested(rows: Sequence[Row], asking: Asking) -> list[Row]:
    """Leaves out the rows that have no power, where others have one. It asks about each that no other stands for."""
    with_power = [row for row in rows if row.has_a_power]
    if not with_power or asking.options.inherits_a_power or "power" in asking.options.given:
        return list(rows)
    tested = grouped(with_power, _radio_of)
    covered = {setup_of(row) for row in with_power} | {(row.radio, row.band, "", "") for row in with_power}
    kept = []
    for row in rows:
        is_untested = _radio_of(row) in tested or any(says_not_tested(cell.text) for cell in row.entry.cells)
        if row.has_a_power or "power" in row.faults or row.table.in_exhibit or not is_untested:
            kept.append(row)
            continue
        text = f"The row {quotation(row.label or row.place.text)} has no power, and is left out."
        asking.problems.note("row-skipped", text, row.place)
        if setup_of(row) not in covered and row.range_mhz is not None:
            _ask_about_untested(row, text, tested, asking)
    return kept
