"""The keys of a case that hold questions about a lab's file, and the lab's answers to them."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from rf_exposure.case.document.problems import MAX_MODES, Unreadable, quoted, suggestion
from rf_exposure.case.document.shapes import Either, Fields, ListOf, Record, Value, flag, keyword, text
from rf_exposure.case.mode_fields import quantity
from rf_exposure.case.values import quantities
from rf_exposure.model.questions import QUESTION_CODES, Answer, Change, Question

_MOST_CHAINS = 64


def rows_text(mark: str, numbers: Iterable[int]) -> str:
    """Writes row numbers as a case lists them, such as `t1:1-40 t1:45`."""
    runs = []
    for _, group in groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in group]
        if len(run) > 1:
            runs.append(f"{mark}:{run[0]}-{run[-1]}")
        else:
            runs.append(f"{mark}:{run[0]}")
    return " ".join(runs)


def _rows(typed: str) -> frozenset[str]:
    found: set[str] = set()
    for run in typed.split():
        parts = re.fullmatch(r"(\w+):(\d{1,6})(?:-(\d{1,6}))?", run, re.ASCII)
        if parts is None or len(found) > MAX_MODES or int(parts[3] or 0) > MAX_MODES:
            raise Unreadable(f"{quoted(run)} names no rows.", "Write them as the modes do under row, such as t1:1-40.")
        first, last = int(parts[2]), int(parts[3] or parts[2])
        found.update(f"{parts[1]}:{number}" for number in range(first, last + 1))
    return frozenset(found)


def _count(typed: str) -> int:
    if not re.fullmatch(r"[1-9]\d?", typed, re.ASCII) or int(typed) > _MOST_CHAINS:
        raise Unreadable(f"{quoted(typed)} is not a number of chains.", f"Write one from 1 to {_MOST_CHAINS}.")
    return int(typed)


def _change(fields: Fields) -> Change:
    return Change(
        rows=fields.get("rows", frozenset()),
        power_mw=fields.get("power"),
        eirp_mw=fields.get("eirp"),
        gain_dbi=fields.get("gain"),
        tune_up_db=fields.get("tune_up"),
        duty_cycle=fields.get("duty_cycle"),
        cable_loss_db=fields.get("cable_loss"),
        distance_cm=fields.get("distance"),
        range_mhz=fields.get("frequency"),
        more_power_db=fields.get("more_power", 0.0),
        more_gain_db=fields.get("more_gain", 0.0),
        chains=fields.get("chains", 1),
        per_chain=fields.get("per_chain", False),
        correlated=fields.get("correlated", False),
        add_up=fields.get("add_up", False),
        radio=fields.get("radio", ""),
        new_radio=fields.get("new_radio", ""),
        new_mode=fields.get("new_mode", ""),
    )


def _question(fields: Fields) -> Question:
    """Makes a question. A change that names no rows is for those of the question."""
    answers = []
    for answer in fields["answers"]:
        changes = tuple(replace(change, rows=change.rows or fields["rows"]) for change in answer.changes)
        answers.append(Answer(answer.name, changes))
    names = [answer.name for answer in answers]
    for key in ("assumed", "worst", "answer"):
        if key in fields and fields[key] not in names:
            problem = f"{quoted(fields[key])} is not an answer to {fields['id']}."
            raise Unreadable(problem, suggestion(fields[key], names), "unknown-name")
    return Question(
        id=fields["id"],
        code=fields["code"],
        file=fields["file"],
        where=fields["place"],
        text=fields["text"],
        rows=fields["rows"],
        answers=tuple(answers),
        assumed=fields["assumed"],
        worst=fields.get("worst"),
        answer=fields.get("answer"),
        layout=fields.get("layout", False),
        place=fields.place,
    )


_ROWS = Value(_rows, "The modes that it is about, by what they have under row.")
_CHANGE = Record(
    "What the answer changes. It can only make an exposure worse.",
    {
        "rows": _ROWS,
        "power": quantity(quantities.POWER, "The conducted power is at least this.", "30 dBm"),
        "eirp": quantity(quantities.POWER, "The EIRP is at least this.", "33 dBm"),
        "gain": quantity(quantities.GAIN, "The gain is at least this.", "14 dBi"),
        "tune_up": quantity(quantities.tune_up, "The tolerance is at least this.", "2 dB"),
        "duty_cycle": quantity(quantities.fraction, "The duty cycle is at least this.", "100 %", bare=True),
        "cable_loss": quantity(quantities.LOSS, "The loss is at most this.", "0 dB"),
        "distance": quantity(quantities.stated_distance_cm, "The distance is at most this.", "8 cm"),
        "frequency": quantity(quantities.frequency_range, "The range includes this.", "902-928 MHz"),
        "more_power": quantity(quantities.LOSS, "This is added to the power.", "3 dB"),
        "more_gain": quantity(quantities.LOSS, "This is added to the gain.", "3 dB"),
        "chains": Value(_count, "The number of chains.", {"type": "integer", "minimum": 1}),
        "per_chain": flag("The power is that of each chain."),
        "correlated": flag("The chains are correlated."),
        "add_up": flag("The rows are the chains of one mode."),
        "radio": text("The rows are this radio, which transmits together with the others of the answer."),
        "new_radio": text("A radio of this name is added, with these values."),
        "new_mode": text("A mode of this name is added, with these values."),
    },
    make=_change,
)
_ANSWER = Either(
    Value(Answer, "An answer that changes nothing."),
    Record(
        "An answer, and what it changes.",
        {"name": text("Its name."), "changes": ListOf(_CHANGE)},
        ("name", "changes"),
        lambda fields: Answer(fields["name"], fields["changes"]),
    ),
)
QUESTIONS = ListOf(
    Record(
        "A question about the file that the modes were read from. A pass must hold under its worst answer.",
        {
            "id": text("What review calls it."),
            "code": keyword("Its kind.", QUESTION_CODES),
            "file": text("The file's name."),
            "place": text("Where in the file."),
            "text": text("The question."),
            "rows": _ROWS,
            "answers": ListOf(_ANSWER),
            "assumed": text("The answer that the modes hold."),
            "worst": text("The answer under which a pass must hold too."),
            "layout": flag("Whether it is about the headings alone."),
            "answer": text("The lab's answer. Without one the question is open."),
            "written": ListOf(text("A field of the modes into which the workbench has written the answer.")),
        },
        ("id", "code", "file", "place", "text", "rows", "answers", "assumed"),
        _question,
    ),
    may_be_empty=True,
)
STORED_ANSWERS = ListOf(
    Record(
        "Answers to the questions about a file, as review records them.",
        {"id": text("The question's id."), "answer": text("The answer."), "about": text("What was asked.")},
        ("id", "answer"),
    ),
    may_be_empty=True,
)
