"""Lists the inputs of a whole case that bear on its evaluation, and how a change to each is worded."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.model import Case, Judgement, Question
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.aspects import Aspect, Checklist, Listing, Statement, comparable, single
from rf_exposure.records.diffing.settings import SETTINGS
from rf_exposure.rules import registry
from rf_exposure.wording.catalogue import built_in

Entries = dict[Hashable, Statement]


def _rules(case: Case) -> str:
    return "; ".join(map(words.rule_or_market, case.rules))


def _populations(case: Case) -> str:
    return numerals.listed([words.POPULATIONS[population] for population in case.populations]).capitalize()


def _editions(case: Case) -> str:
    return "; ".join(f"{standard.upper()}, edition {edition}" for standard, edition in case.editions.items())


def _combinations(case: Case) -> Entries:
    """Lists the combinations that are in force, whether they were declared or assumed."""
    entries: Entries = {}
    for group in case.combinations:
        if len(group) > 1:
            entries[frozenset(group)] = Statement(None, " + ".join(group))
    return entries


def _for_whom(transmitter: str | None) -> str:
    return f"For {transmitter or 'every transmitter'}"


def _what_is_judged(judgement: Judgement) -> str:
    for market in registry.markets().values():
        if judgement.code in market.judgements:
            return built_in()(f"{market.id}.judgements.{judgement.code}")
    return built_in()(f"judgements.{judgement.code}")


def _judgements(case: Case) -> Entries:
    """Lists the judgements of the case and the lab. Of several on one matter, the evaluation takes the first."""
    entries: Entries = {}
    for judgement in (*case.judgements, *case.lab.judgements):
        if (judgement.code, None) not in entries:
            text = f"{_for_whom(judgement.transmitter)}: {_what_is_judged(judgement)} Reason: {judgement.reason}"
            entries.setdefault((judgement.code, judgement.transmitter), Statement(comparable(judgement), text))
    return entries


def _waivers(case: Case) -> Entries:
    entries: Entries = {}
    for waiver in case.waivers:
        text = f"{_for_whom(waiver.transmitter)}: {waiver.code.replace('-', ' ')}. Reason: {waiver.reason}"
        entries[comparable(waiver)] = Statement(None, text)
    return entries


def _table(table_id: str) -> str:
    table = registry.all_tables()[table_id]
    return f"{table.title} ({table.cite})"


def _confirmed_tables(case: Case) -> Entries:
    entries: Entries = {table_id: Statement(None, _table(table_id)) for table_id in sorted(case.all_confirmed_tables)}
    for record in case.lab.confirmations:
        text = f"{_table(record.table)}, checked by {record.by} on {record.date} against {record.edition}"
        entries[comparable(record)] = Statement(None, text)
    return entries


def _without_places(question: Question, case: Case) -> Question:
    """Gives a question with no trace of where things stand in its file. Its rows are named by their modes."""

    def modes_in(rows: frozenset[str]) -> frozenset[str]:
        return frozenset(mode.label for mode in case.modes if mode.row in rows)

    answers = []
    for answer in question.answers:
        changes = tuple(replace(change, rows=modes_in(change.rows)) for change in answer.changes)
        answers.append(replace(answer, changes=changes))
    return replace(question, id="", file="", where="", rows=modes_in(question.rows), answers=tuple(answers))


def _questions(case: Case) -> Entries:
    """Lists the questions. Each is known by all that it says, and by a count if that is asked more than once."""
    entries: Entries = {}
    times_asked: Counter[Hashable] = Counter()
    for question in case.questions:
        plain = _without_places(question, case)
        standing = "It is open."
        if question.answer is not None:
            standing = f"Answer: {question.answer.replace('-', ' ')}."
        text = f"{question.text} It concerns {numerals.counted(len(plain.rows), 'mode')}. {standing}"
        asked = comparable(replace(plain, answer=None))
        times_asked[asked] += 1
        entries[asked, times_asked[asked]] = Statement(question.answer, text)
    return entries


_HOW_IT_WAS_READ = "It says how the files were read, and not what they state."
CASE_INPUTS: Checklist[Case] = Checklist(
    [
        Aspect("Rules", ("rules",), _rules, meaning=lambda case: set(case.rules)),
        Aspect("Editions", ("rss102_issue", "other_editions"), _editions),
        Aspect("Population", ("populations",), _populations, meaning=lambda case: set(case.populations)),
        single("Class of device", "device.device_class", str.capitalize),
        Listing("Simultaneous transmission", ("simultaneous",), _combinations),
        Listing("Judgement", ("judgements", "lab.judgements"), _judgements),
        Listing("Accepted warning", ("waivers",), _waivers),
        Listing(
            "Table checked by the laboratory",
            ("confirmed_tables", "lab.confirmed_tables", "lab.confirmations"),
            _confirmed_tables,
        ),
        single("Uncertainty", "lab.uncertainty_db", words.decibels),
        Listing("Question on the source data", ("questions",), _questions),
    ],
    left_out={
        "transmitters": "They are compared mode by mode.",
        "claimed_sums": "They are what an exhibit printed, for an audit. No report uses them.",
        "kept_elsewhere": "It names what a document for one market leaves out.",
        **dict.fromkeys(("file", "lab_file", "files_read", "places", "reading_notes", "inputs"), _HOW_IT_WAS_READ),
        **{path: "It is listed apart, as a setting." for setting in SETTINGS for path in setting.paths},
    },
)
