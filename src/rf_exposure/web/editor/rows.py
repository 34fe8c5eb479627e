"""What the grid shows beside what was typed: each mode's result, the modes of named tables, and the questions."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import Mode, Question, Verdict
from rf_exposure.rules.rows import Row
from rf_exposure.units import to_db

_MOST_ROWS_OF_A_TABLE = 500  # for each transmitter
_VERDICTS = {Verdict.FAIL: "Fail", Verdict.EVALUATE: "Evaluation required"}
# The column that each part of an answer changes.
_COLUMNS_CHANGED = {
    "power_mw": "power",
    "more_power_db": "power",
    "per_chain": "power",
    "add_up": "power",
    "eirp_mw": "eirp",
    "gain_dbi": "gain",
    "more_gain_db": "gain",
    "tune_up_db": "tune_up",
    "duty_cycle": "duty_cycle",
    "cable_loss_db": "cable_loss",
    "distance_cm": "distance",
    "range_mhz": "frequency",
}

Judged = tuple[Assessment, Row]


class _Entry(NamedTuple):
    """A mode as it was given, and the path of its row in the grid. One from a table has its `values`."""

    path: str
    transmitter: str
    values: dict[str, Any] | None = None


def _entries(results: Results, tree: dict[str, Any]) -> Iterator[_Entry]:
    """Gives the modes in the order in which they are numbered. Those of a table follow a transmitter's own."""
    typed = tree.get("transmitters", [])
    for index, transmitter in enumerate(results.case.inputs.case["transmitters"]):
        name = transmitter["name"]
        own_count = 0
        if index < len(typed):
            own_count = len(typed[index].get("modes", []))
        if "modes" not in transmitter:
            yield _Entry(f"transmitters.{index}", name)
        for number, mode in enumerate(transmitter.get("modes", [])):
            if number < own_count:
                yield _Entry(f"transmitters.{index}.modes.{number}", name)
            else:
                yield _Entry(f"table.{index}.{number - own_count}", name, mode)


def _badness(judged: Judged) -> tuple[int, float]:
    """Orders the results of one mode. Of solved ones, the worst has the least gain or the greatest distance."""
    row = judged[1]
    if row.verdict == Verdict.PASS and row.mode.solve_gain and row.max_gain_dbi is not None:
        return row.verdict.severity, -row.max_gain_dbi
    if row.verdict == Verdict.PASS and row.mode.solve_distance and row.mode.distance_cm is not None:
        return row.verdict.severity, row.mode.distance_cm
    if row.margin_db is None:
        return row.verdict.severity, float("-inf")
    return row.verdict.severity, -row.margin_db


def _figure(row: Row) -> str:
    """Gives the margin or, where solving has used that up, what was solved."""
    if row.mode.solve_gain and row.max_gain_dbi is not None:
        return f"up to {numerals.highest_gain(row.max_gain_dbi)} dBi"
    if row.mode.solve_distance and row.mode.distance_cm is not None:
        return f"from {numerals.length(row.mode.distance_cm)}"
    return numerals.margin(row.margin_db)


def _worst_sum(judged: Sequence[Judged]) -> tuple[Assessment, Combination] | None:
    """Finds the worst sum that has this mode's transmitter in it and does not pass."""
    found = []
    for assessment, row in judged:
        for combination in assessment.combinations:
            if row.transmitter in combination.transmitters and combination.verdict != Verdict.PASS:
                found.append((assessment, combination))
    return max(found, key=lambda pair: pair[1].verdict.severity, default=None)


def _result(judged: Sequence[Judged], is_in_question: bool) -> dict[str, str]:
    """Gives a mode's worst result. It is a pass only if its sums pass too, and no question stands against it."""
    if not judged:
        return {"state": "none", "eirp": "", "margin": "Not assessed", "about": "No chosen market assesses this mode."}
    assessment, row = max(judged, key=_badness)
    eirp = ""
    if row.mode.eirp_mw:
        eirp = numerals.fixed(to_db(row.mode.eirp_mw), 2)

    def result(state: Verdict, margin: str, about: str) -> dict[str, str]:
        return {"state": str(state), "eirp": eirp, "margin": margin, "about": about}

    if is_in_question and row.verdict != Verdict.FAIL:
        return result(Verdict.EVALUATE, "Open question", "A question about this mode is still to be answered.")
    if row.verdict != Verdict.PASS:
        words = _VERDICTS[row.verdict]
        about = f"{words} under {assessment.rule.heading}."
        if row.margin_db is not None and row.margin_db < 0:
            words = f"{numerals.margin(row.margin_db)} {words}"
        return result(row.verdict, words, about)
    if in_a_sum := _worst_sum(judged):
        under, combination = in_a_sum
        about = f"It passes alone. {combination.name}: {_VERDICTS[combination.verdict]} under {under.rule.heading}."
        outcome = "sum fails" if combination.verdict == Verdict.FAIL else "sum unsettled"
        return result(combination.verdict, f"{_figure(row)} alone, {outcome}", about)
    return result(Verdict.PASS, _figure(row), f"It passes. Its worst result is under {assessment.rule.heading}.")


def _results(results: Results, entries: dict[int, _Entry], modes: dict[int, Mode]) -> dict[str, dict[str, str]]:
    judged: dict[int, list[Judged]] = defaultdict(list)
    for assessment in results.assessments:
        for row in (*assessment.rows, *assessment.guests):
            judged[row.mode.entry].append((assessment, row))
    # Only a pass has been tried under the worst answers.
    in_question: set[str] = set()
    if results.verdict != Verdict.PASS:
        for question in results.questions:
            if question.changes_of(question.worst):
                in_question |= question.rows
    return {entry.path: _result(judged[number], modes[number].row in in_question) for number, entry in entries.items()}


def _tables(entries: dict[int, _Entry], modes: dict[int, Mode]) -> list[dict[str, Any]]:
    """Lists the modes that each transmitter has from a table, and counts those that are too many to show."""
    tables: dict[str, dict[str, Any]] = {}
    for number, entry in entries.items():
        if entry.values is None:
            continue
        place = modes[number].place
        table = tables.setdefault(entry.transmitter, {"transmitter": entry.transmitter, "modes": [], "more": 0})
        if len(table["modes"]) == _MOST_ROWS_OF_A_TABLE:
            table["more"] += 1
            continue
        values = {"name": modes[number].name, **entry.values}
        file = PurePath(place.file).name
        table["modes"].append({"path": entry.path, "values": values, "file": file, "line": place.line})
    return list(tables.values())


def _columns_of(question: Question) -> list[str]:
    """Lists the columns that the worst answer would change."""
    columns = set()
    for change in question.changes_of(question.worst):
        if change.new_radio or change.new_mode:
            continue
        for part, column in _COLUMNS_CHANGED.items():
            value = getattr(change, part)
            is_an_addition = part.startswith("more_") or part in ("per_chain", "add_up")
            if value or (value is not None and not is_an_addition):
                columns.add(column)
    return sorted(columns)


def _with_answers(entries: dict[int, _Entry], modes: dict[int, Mode], results: Results) -> list[str]:
    """Names the transmitters that have a mode which an answer, or an open question's worst, makes worse."""
    changed: set[str] = set()
    for question in results.case.questions:
        for change in question.changes_of(question.answer or question.worst):
            changed |= change.rows
    return sorted({entry.transmitter for number, entry in entries.items() if modes[number].row in changed})


def for_the_grid(results: Results, tree: dict[str, Any] | None) -> dict[str, Any]:
    """Gives each row's result by its path, the modes of tables, and the rows and columns of each open question."""
    if tree is None:
        return {"rows": {}, "tables": [], "questions": []}
    entries = dict(enumerate(_entries(results, tree), start=1))
    modes = {mode.entry: mode for mode in results.case.modes}
    questions = []
    for question in results.questions:
        paths = [entry.path for number, entry in entries.items() if modes[number].row in question.rows]
        questions.append({"id": question.id, "rows": paths, "columns": _columns_of(question)})
    rows, tables = _results(results, entries, modes), _tables(entries, modes)
    return {
        "rows": rows,
        "tables": tables,
        "questions": questions,
        "answered_for": _with_answers(entries, modes, results),
    }
