"""Collecting the questions about one file, each with the lab's answer if it has given one."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from rf_exposure.case.document.problems import Problems
from rf_exposure.findings import Place
from rf_exposure.reading.basics import flattened, grouped, unique
from rf_exposure.reading.options import Options
from rf_exposure.reading.tables.table import Row, Table

Change = dict[str, Any]  # as a case types it, but with the rows themselves under `rows`
Answers = dict[str, list[Change]]  # by name
NOT_APPLY, APPLIES, ALLOWED_FOR, APART = "does-not-apply", "applies", "allowed-for", "never-together"
_MOST_OF_A_CODE = 12
_LONGEST_QUOTATION = 110


@dataclass
class Asked:
    """A question. Its id follows from its code and the `words` that it is about, and so outlasts a change of figures.

    The first of its `answers` is assumed, and the last is the worst, if it `is_bounded`. One about the `layout` rests
    on headings alone. `waiver` is the code of a warning that once stood for it, and whose waiver is still an answer.
    """

    code: str
    words: str
    place: Place
    text: str
    rows: Sequence[Row]
    answers: Mapping[str, Sequence[Change]]
    _: KW_ONLY
    is_bounded: bool = True
    layout: bool = False
    waiver: str = ""
    answer: str | None = None
    worst_is_assumed: bool = False
    is_kept: bool = False  # it changes nothing as the rows are, and a draft keeps it in case they are edited

    @property
    def id(self) -> str:
        """The name under which its answer is stored."""
        return _id_of(self.code, self.words)

    @property
    def assumed(self) -> str:
        """The answer that the modes are read with while the question is open."""
        return next(iter(self.answers))

    @property
    def worst(self) -> str | None:
        """The answer that gives the most exposure, or None if nothing bounds it."""
        if not self.is_bounded:
            return None
        if self.worst_is_assumed:
            return self.assumed
        return list(self.answers)[-1]


def _id_of(code: str, words: str) -> str:
    digest = hashlib.sha256(" ".join(words.casefold().split()).encode()).hexdigest()
    return f"{code}-{digest[:6]}"


def quotation(text: str, at: int = 0) -> str:
    """A file's words in quotation marks. Of a long text it gives those around a position."""
    start = max(0, min(at - _LONGEST_QUOTATION // 2, len(text) - _LONGEST_QUOTATION))
    words = " ".join(text[start : start + _LONGEST_QUOTATION].split())
    if start > 0:
        words = f"…{words}"
    if start + _LONGEST_QUOTATION < len(text):
        words = f"{words}…"
    return f"“{words}”"


def headings_of(table: Table) -> str:
    """A table's headings as one text, by which a question about its layout is known."""
    return " | ".join(unique(column.heading for column in table.columns))


def _with_rows(question: Asked, answer: str) -> list[Change]:
    return [{"rows": question.rows, **change} for change in question.answers[answer]]


def _merged(first: Asked, second: Asked) -> Asked:
    """One question for the same words in two places."""
    answers = {name: _with_rows(first, name) for name in first.answers}
    for name in second.answers:
        answers[name] = answers.get(name, []) + _with_rows(second, name)
    worst = list(first.answers)[-1]
    answers[worst] = answers.pop(worst)  # so that it stays the last
    rows = unique([*first.rows, *second.rows])
    return replace(first, rows=rows, answers=answers, is_kept=first.is_kept and second.is_kept)


def _the_rest(questions: Sequence[Asked]) -> Asked:
    """Makes one question of many of a kind, which nobody would answer one by one."""
    rows = flattened(one.rows for one in questions)
    changes = flattened(_with_rows(one, one.worst) for one in questions if one.worst)
    first = questions[0]
    text = f"This is the first of {len(questions)} further points of this kind. {first.text}"
    answers = {"all-as-assumed": [], "all-at-their-worst": changes}
    words = " ".join(one.id for one in questions)
    return Asked(first.code, words, first.place, text, unique(rows), answers, is_kept=first.is_kept)


@dataclass
class Asking:
    """Collects the questions of one reading, and looks up the lab's answers."""

    options: Options
    problems: Problems
    questions: dict[str, Asked] = field(default_factory=dict)

    def answer_to(self, code: str, words: str) -> str | None:
        """The lab's answer to a question that decides how the file is read."""
        return self.options.answers.get(_id_of(code, words))

    def ask(self, question: Asked) -> None:
        """Records a question, unless it is about no row, or a draft could not act on any other answer."""
        if not question.rows or (question.worst_is_assumed and self.options.draft):
            return
        if question.id in self.questions:
            question = _merged(self.questions[question.id], question)
        self.questions[question.id] = question

    def redirect(self, stands_for: Mapping[Row, Row]) -> None:
        """Makes the questions about rows that were joined into others refer to those."""

        def current(rows: Sequence[Row]) -> list[Row]:
            return unique(stands_for.get(row, row) for row in rows)

        for question in self.questions.values():
            question.rows = current(question.rows)
            for change in flattened(question.answers.values()):
                if "rows" in change:
                    change["rows"] = current(change["rows"])

    def finished(self) -> list[Asked]:
        """The questions with their answers. A stored answer that a question does not offer leaves it open."""
        by_code = grouped(
            self.questions.values(), lambda one: (one.code, one.is_kept, one.is_bounded and not one.layout)
        )
        found = []
        for (_, _, may_be_joined), questions in by_code.items():
            if may_be_joined and len(questions) > _MOST_OF_A_CODE + 1:
                questions = [*questions[:_MOST_OF_A_CODE], _the_rest(questions[_MOST_OF_A_CODE:])]
            found += questions
        for question in found:
            if self.options.answers.get(question.id) in question.answers:
                question.answer = self.options.answers[question.id]
            elif question.waiver in self.options.waived:
                question.answer = question.assumed
                self.problems.note(question.waiver, question.text, question.place, severity="warning")
        return found
