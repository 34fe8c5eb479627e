"""`review`: how a case's files were read, and the questions about them."""

import json
from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rf_exposure import numerals
from rf_exposure.api import evaluate, load_case
from rf_exposure.batch import status
from rf_exposure.case.document.editing import edited
from rf_exposure.case.document.files import Files, decode, encoded_like
from rf_exposure.case.document.nodes import as_typed
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.case.loader import lab_node
from rf_exposure.case.tables.answering import Answering
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Place, refusal
from rf_exposure.model import Question
from rf_exposure.output import write_files
from rf_exposure.reading.accounts import Account, accounts_of
from rf_exposure.reading.basics import unique
from rf_exposure.report.layout.grids import Column, grid

_MOST_LINES = 60


def _text_of(path: Path) -> tuple[bytes, str]:
    content = Files().read(path, Place(str(path)))
    return content, decode(content, str(path), Problems())


def _change_file(path: Path, change: Callable[[dict[str, Any]], None]) -> None:
    """Changes the values of a YAML file, and keeps its comments, layout, encoding and line ends."""
    content, text = _text_of(path)
    values = as_typed(parse(text, str(path), Problems()))
    change(values)
    new_text, is_kept = edited(text, values)
    if not is_kept:
        kept_as = path.with_name(f"{path.name}.before-review")
        write_files({kept_as: content})
        say(f"warning: {path} had to be written anew, without its comments and anchors. It was kept as {kept_as}.")
    write_files({path.resolve(): encoded_like(new_text, content)})


def _load(options: Namespace) -> tuple[Results, Answering]:
    results = evaluate(load_case(options.case, options.lab))
    case = results.case
    root = parse(_text_of(options.case)[1], str(options.case), Problems())
    files = Files()
    return results, Answering.of(case.questions, root, lab_node(root, options.lab, files, Problems()), files)


def _record(options: Namespace, answering: Answering, answers: Sequence[tuple[Question, str]]) -> None:
    def write_answers(case: dict[str, Any]) -> None:
        for question, answer in answers:
            answering.record(case, question, answer)

    _change_file(options.case, write_answers)
    say(f"Recorded {numerals.counted(len(answers), 'answer')} in {options.case}.")


def _given_answers(typed: Sequence[str], answering: Answering) -> list[tuple[Question, str]]:
    place = Place(cell="--answer")
    found = []
    for text in typed:
        question_id, _, answer = text.partition("=")
        if not answer.strip():
            raise refusal("bad-value", f"{quoted(text)} gives no answer.", place, "Write --answer ID=ANSWER.")
        found.append(answering.checked(question_id.strip(), answer, place))
    return found


def _show_ledgers(answering: Answering) -> None:
    """Shows, for each file that the case reads, what each part of it was read as."""
    columns: list[Column[Account]] = [
        Column("Where", "", lambda one: one.where, "t"),
        Column("Read as", "", lambda one: one.use, "t"),
        Column("Text", "", lambda one: one.text, "t"),
    ]
    for ledger in unique(table.reading.ledger for table in answering.tables):
        accounts = accounts_of(ledger)
        notes = []
        if len(accounts) > _MOST_LINES:
            notes.append(f"There are {len(accounts) - _MOST_LINES} more.")
        show_grid(grid(ledger.file, columns, accounts[:_MOST_LINES], notes))


def _show_question(question: Question, results: Results) -> None:
    warning = next(one for one in results.findings if one.code == "open-question" and question.id in one.cure)
    show(f"{question.id}: {warning.problem}")
    marked = {"assumed": question.assumed, "worst": question.worst}
    for number, answer in enumerate(question.answers, 1):
        line = f"  {number}. {answer.name}"
        if marks := [mark for mark, name in marked.items() if name == answer.name]:
            line += f" ({', '.join(marks)})"
        show(line)


def _prompt(question: Question) -> str | None:
    """Asks until an answer's number or name is typed. An empty line gives None, and the end of input EOFError."""
    names = [answer.name for answer in question.answers]
    while typed := input("Answer, or Enter to leave it open: ").strip():
        for number, name in enumerate(names, 1):
            if typed.casefold() in (str(number), name.casefold()):
                return name
    return None


def _ask_each(options: Namespace, results: Results, answering: Answering) -> None:
    """Asks each open question. After an answer the case is saved and read again, as it may raise or settle another."""
    seen: set[str] = set()
    can_ask = True
    while question := next((one for one in results.questions if one.id not in seen), None):
        seen.add(question.id)
        _show_question(question, results)
        try:
            answer = _prompt(question) if can_ask else None
        except EOFError:
            answer, can_ask = None, False
        show("")
        if answer is not None:
            _record(options, answering, [(question, answer)])
            results, answering = _load(options)


def _save_layouts(results: Results, answering: Answering) -> None:
    """Saves in the lab's profile how the case's headings are read, for other tables that have the same."""
    if not results.case.lab_file:
        cure = "Give --lab FILE, or name a profile in the case. rf-exposure new lab --template lab writes one."
        raise refusal("missing", "There is no lab profile to save the layout in.", Place(cell="--save-layout"), cure)
    answers = {one.id: one.answer for one in results.case.questions if one.answer is not None}
    if not answering.layouts([], answers):
        say("note: Nothing was saved: the case has no columns, units or answers that are about a table's headings.")
        return
    profile = Path(results.case.lab_file)
    _change_file(profile, lambda lab: lab.update(layouts=answering.layouts(lab.get("layouts"), answers)))
    say(f"Saved the layout in {results.case.lab_file}.")


def review(options: Namespace) -> int:
    """Shows how a case's files were read, and records answers. The status is 0 however many questions stay open."""
    results, answering = _load(options)
    if options.answer:
        _record(options, answering, _given_answers(options.answer, answering))
    elif not options.json:
        _show_ledgers(answering)
        _ask_each(options, results, answering)
    if options.answer or not options.json:
        results, answering = _load(options)
    if options.save_layout:
        _save_layouts(results, answering)
    if options.json:
        print(json.dumps([question.to_dict() for question in results.questions], indent=1))
    else:
        show(f"Open questions: {len(results.questions)}. The verdict is {results.verdict}.")
    return status.OK
