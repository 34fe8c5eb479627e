"""Writing the lab's answers into a case's own rows, so that the grid shows all that is judged.

A stored answer is about the rows as they were read, and no longer fits once those are edited, copied or replaced.
Written in, it is an input like any other.
"""

import copy
from collections.abc import Callable, Iterator
from typing import Any

from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError
from rf_exposure.model import Case, GivenAs, Mode, Question
from rf_exposure.reading.frequencies import ALL_DIGITS, range_text
from rf_exposure.units import round_up, to_db

Values = dict[str, Any]
_POWER_KEYS = {GivenAs.POWER: "power", GivenAs.EIRP: "eirp", GivenAs.ERP: "erp"}
_WAYS_OF_GIVING_POWER = ("power", "eirp", "erp", "field_strength", "measured_at", "chains")
_SAME_MARGIN_DB = 0.01


def _decibels(value: float, unit: str) -> str:
    return f"{round_up(round(value, 6), 3):g} {unit}"


def _write_power(row: Values, mode: Mode) -> None:
    """Writes a mode's power or chains, with the gain and the tune-up that go with them."""
    for key in _WAYS_OF_GIVING_POWER:
        row.pop(key, None)
    if mode.chains:
        row.pop("gain", None)
        row["chains"] = []
        for chain in mode.chains:
            power, gain = _decibels(to_db(chain.power_mw), "dBm"), _decibels(chain.gain_dbi, "dBi")
            row["chains"].append({"power": power, "gain": gain})
        row["correlated"] = str(mode.correlated).lower()
    elif mode.declared_mw is not None and mode.given_as in _POWER_KEYS:
        row[_POWER_KEYS[mode.given_as]] = _decibels(to_db(mode.declared_mw), "dBm")
    if mode.tune_up_db is not None:
        row["tune_up"] = _decibels(mode.tune_up_db, "dB")


def _write_changes(row: Values, before: Mode | None, mode: Mode) -> None:
    """Writes each value that the answers have changed. A mode that they have added has no `before`."""

    def differs(*names: str) -> bool:
        return before is None or any(getattr(before, name) != getattr(mode, name) for name in names)

    if differs("low_mhz", "high_mhz"):
        row.pop("band", None)
        row.pop("channel", None)
        row["frequency"] = range_text((mode.low_mhz, mode.high_mhz), ALL_DIGITS)
    if differs("declared_mw", "chains", "correlated", "given_as", "tune_up_db"):
        _write_power(row, mode)
    if differs("gain_dbi") and mode.gain_dbi is not None and not mode.chains:
        row["gain"] = _decibels(mode.gain_dbi, "dBi")
    if differs("distance_cm") and mode.distance_cm is not None:
        row["distance"] = f"{mode.distance_cm:g} cm"
    if before is not None and differs("duty_cycle"):
        row["duty_cycle"] = f"{100 * mode.duty_cycle:g} %"
    if before is not None and differs("cable_loss_db"):
        row["cable_loss"] = f"{mode.cable_loss_db:g} dB"


def _rows(values: Values) -> Iterator[Values]:
    """Gives the modes in the order in which they are numbered. A transmitter with none gets an empty one."""
    for transmitter in values["transmitters"]:
        yield from transmitter.get("modes", [{}])


def _chains_of_others(case: Case, as_typed: dict[int, Mode]) -> set[int]:
    """Numbers the rows that an answer has made chains of another mode, which now holds them all."""
    found = set()
    for question in case.questions:
        for change in question.changes_of(question.answer):
            group = [mode for mode in case.modes if change.add_up and mode.row in change.rows]
            if len(group) > 1 and len(group) == len({mode.row for mode in group}):
                whole = max(group, key=lambda mode: (mode.peak_eirp_mw or 0, mode != as_typed.get(mode.entry)))
                found |= {mode.entry for mode in group if mode is not whole}
    return found


def _with_the_modes_of(values: Values, unanswered: Case, answered: Case) -> Values:
    """Gives a case's values with the transmitters, modes and combinations that the answers lead to."""
    values = copy.deepcopy(values)
    rows = dict(enumerate(_rows(values), start=1))
    as_typed = {mode.entry: mode for mode in unanswered.modes}
    left_out = _chains_of_others(answered, as_typed)
    typed = {transmitter["name"]: transmitter for transmitter in values["transmitters"]}
    values["transmitters"] = []
    for transmitter in answered.transmitters:
        own = copy.deepcopy(typed.get(transmitter.typed_name, {})) | {"name": transmitter.name}
        modes = []
        for mode in transmitter.modes:
            row = rows.get(mode.entry, {"name": mode.name})
            _write_changes(row, as_typed.get(mode.entry), mode)
            if mode.entry not in left_out:
                modes.append(row)
        if modes != [{}]:
            own["modes"] = modes
        values["transmitters"].append(own)
    if answered.simultaneous is not None and answered.simultaneous != unanswered.simultaneous:
        values["simultaneous"] = [list(group) for group in answered.simultaneous]
    return values


def _as_a_record(listed: Values, question: Question) -> Values:
    """Gives a question whose answer is written in. It keeps its words and its answer, and changes nothing more."""
    kept = {key: value for key, value in listed.items() if key != "worst"}
    return kept | {"answers": [question.answer], "assumed": question.answer}


def _keys_written(before: Values, after: Values) -> list[str]:
    """The fields in which the answers have changed any row that was read."""
    old_rows = {row["row"]: row for row in _rows(before) if "row" in row}
    keys: set[str] = set()
    for row in _rows(after):
        old = old_rows.get(row.get("row"), row)
        keys.update(key for key in {*old, *row} if old.get(key) != row.get(key))
    return sorted(keys)


def _agree(one: Results, other: Results) -> bool:
    """Whether two evaluations have the same verdicts, and the same margins to within rounding."""
    if len(one.assessments) != len(other.assessments):
        return False
    for first, second in zip(one.assessments, other.assessments, strict=True):
        if first.verdict != second.verdict or abs((first.margin_db or 0) - (second.margin_db or 0)) > _SAME_MARGIN_DB:
            return False
    return True


def written_in(values: Values, evaluated: Callable[[Values], Results]) -> Values:
    """Gives a case's values with their answers written into the rows, once no question is open.

    They stay as they are if the case names a table, which is read anew each time, or if the rows cannot say the same.
    """
    listed = values.get("questions")
    answered = evaluated(values)
    case = answered.case
    with_changes = {one.id: one for one in case.questions if one.changes_of(one.answer)}
    if not isinstance(listed, list) or not with_changes or answered.questions or case.inputs.tables:
        return values
    if not isinstance(values["transmitters"], list) or any(mode.outgrown for mode in case.modes):
        return values
    records = []
    for one in listed:
        records.append(_as_a_record(one, with_changes[one["id"]]) if one["id"] in with_changes else one)
    without_changes = values | {"questions": records}
    try:
        new_values = _with_the_modes_of(without_changes, evaluated(without_changes).case, case)
        written = _keys_written(values, new_values)
        for record in new_values["questions"]:
            if written and record["id"] in with_changes:
                record["written"] = written
        if _agree(evaluated(new_values), answered):
            return new_values
    except InputError:
        return values
    return values
