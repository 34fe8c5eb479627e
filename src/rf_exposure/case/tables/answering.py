"""Recording the lab's answers: in a case, beside the file's name or the question, and in the lab's profile."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from rf_exposure.case.document.editing import Typed
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Node, Pairs, Scalar, as_list, key_of
from rf_exposure.case.document.problems import Problems, quoted, suggestion
from rf_exposure.case.tables.named_tables import NamedTables
from rf_exposure.findings import Place, refusal
from rf_exposure.model import Question
from rf_exposure.reading.basics import flattened, shortened, unique

if TYPE_CHECKING:
    from rf_exposure.case.tables.table_reading import TableRead

_LONGEST_REMINDER = 100


def _owner_of(table: "TableRead", case: dict[str, Typed]) -> dict[str, Typed]:
    """The part of a case's values that names a table: the case itself, or one of its transmitters."""
    if table.named.position is None:
        return case
    transmitter: dict[str, Typed] = as_list(case["transmitters"])[table.named.position]
    return transmitter


def _store_answer(owner: dict[str, Any], stored_id: str, answer: str, question: Question) -> None:
    """Adds an answer to those of a table or a layout, in place of any earlier one to its question."""
    others = [one for one in as_list(owner.get("answers")) if one.get("id") != stored_id]
    about = shortened(question.text, _LONGEST_REMINDER)
    owner["answers"] = [*others, {"id": stored_id, "answer": answer, "about": about}]


@dataclass(frozen=True)
class Answering:
    """The questions of one case, and the tables that raise some of them."""

    questions: Sequence[Question]
    tables: Sequence["TableRead"]

    @classmethod
    def of(cls, questions: Sequence[Question], root: Node, lab: Node | None, files: Files) -> "Answering":
        """Reads the tables that a case names, to learn which of them raises each question."""
        if not isinstance(root, Pairs):
            return cls(questions, [])
        return cls(questions, NamedTables(root, lab, files, Problems()).read)

    def checked(self, question_id: str, answer: str, place: Place) -> tuple[Question, str]:
        """Looks up a question and one of its answers, which may be in any letter case.

        Raises InputError if either is not known.
        """
        questions = {question.id: question for question in self.questions}
        if question_id not in questions:
            cure = "rf-exposure review lists the questions, with their ids."
            raise refusal("unknown-name", f"The case has no question {quoted(question_id)}.", place, cure)
        names = {one.name.casefold(): one.name for one in questions[question_id].answers}
        key = "-".join(answer.casefold().split())
        if key not in names:
            problem = f"{quoted(answer)} is not an answer to {question_id}."
            raise refusal("unknown-name", problem, place, suggestion(answer, names.values()))
        return questions[question_id], names[key]

    def record(self, case: dict[str, Typed], question: Question, answer: str) -> None:
        """Writes an answer into a case's values."""
        table = next((one for one in self.tables if question.id in one.stored_ids), None)
        if table is None:
            for listed in as_list(case.get("questions")):
                if listed["id"] == question.id:
                    listed["answer"] = answer
            return
        owner = _owner_of(table, case)
        if not isinstance(owner[table.named.key], dict):
            owner[table.named.key] = {"file": owner[table.named.key]}
        _store_answer(owner[table.named.key], table.stored_ids[question.id], answer, question)

    def reopen(self, case: dict[str, Typed], question_id: str) -> None:
        """Takes the answer to a question out of a case's values."""
        for listed in as_list(case.get("questions")):
            if listed["id"] == question_id:
                listed.pop("answer", None)
        for table in self.tables:
            options = _owner_of(table, case)[table.named.key]
            if question_id in table.stored_ids and isinstance(options, dict):
                stored = as_list(options.pop("answers", None))
                if others := [one for one in stored if one.get("id") != table.stored_ids[question_id]]:
                    options["answers"] = others

    def _add_to_layout(self, layout: dict[str, Any], read: "TableRead", answers: Mapping[str, str]) -> None:
        for key in ("columns", "units"):
            given = read.named.given.get(key)
            if isinstance(given, Pairs):
                layout[key] = {
                    key_of(name.text): one.text for name, one in given.pairs.values() if isinstance(one, Scalar)
                }
        for question in self.questions:
            if question.layout and question.id in answers and question.id in read.stored_ids:
                _store_answer(layout, read.stored_ids[question.id], answers[question.id], question)

    def layouts(self, saved: Typed, answers: Mapping[str, str]) -> list[Any]:
        """Updates a profile's `saved` layouts with the case's columns, units, and `answers` that are about headings."""
        found = as_list(saved)
        for read in self.tables:
            headings = unique(
                item.text for item in flattened(table.header for table in read.reading.tables) if item.text
            )
            earlier = [one for one in found if as_list(one.get("headings")) == headings]
            layout = dict(earlier[0]) if earlier else {"headings": headings}
            self._add_to_layout(layout, read, answers)
            if headings and len(layout) > 1:
                found = [*(one for one in found if as_list(one.get("headings")) != layout["headings"]), layout]
        return found
