"""`unread`: a picture, a part of another report, or figures with no unit. Nothing bounds what they may mean."""

import re
from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.findings import Place
from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.ledger import NO_STORED_VALUE, PICTURE, Ledger
from rf_exposure.reading.questions.asking import ALLOWED_FOR, Answers, Asked, Asking, quotation
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.vocabulary import meanings_in

# The meanings of a label that explain a figure with no unit.
_NO_INPUTS = {"harmless", "condition", "channel", "band", "frequency", "bandwidth", "number", "antenna", "chains"}
_NO_INPUTS |= {"mode", "limit", "ratio", "result", "density", "mpe", "total", "remark", "test"}
_A_SERIAL_NUMBER = re.compile(r"\d{4,}$")
_NUMBERS_THINGS = any_case(r" ?(no\.?|#|s/n)( |$)")
_NAMES_A_BAND = re.compile(r"\d ?G")
_MEASURED = any_case(r"measur|\bSAR\b|probe")
_MOST_EXPOSURES = 3
_ANY_INPUT = "Is there a power, a gain or a distance in it?"


def unread_question(words: str, place: Place, text: str, rows: Sequence[Row], *, waiver: str = "") -> Asked:
    """A question with no worst answer, which the lab can only settle by looking."""
    answers: Answers = {"holds-no-input": [], ALLOWED_FOR: []}
    return Asked("unread", words, place, text, rows, answers, is_bounded=False, waiver=waiver)


def _is_unexplained(passage: Passage, is_document: bool) -> bool:
    """Whether a passage is a formula with no value, or a figure with no unit and no label known to be harmless."""
    if passage.item.text == NO_STORED_VALUE and not passage.item.use:
        return True
    label, _, figure = passage.text.rpartition(":")
    if not passage.is_bare or _A_SERIAL_NUMBER.match(figure.strip()) or passage.item.part.of_other_tests:
        return False
    meanings = meanings_in(label)
    is_of_an_antenna = "antenna" in meanings and not meanings & {"number", "chains"} and passage.item.column
    is_known = meanings & _NO_INPUTS and not is_of_an_antenna and not _NAMES_A_BAND.search(label)
    if is_known or _NUMBERS_THINGS.match(label):
        return False
    return not is_document or "." in figure  # a document numbers many things


def _about_the_ledger(ledger: Ledger, passages: Sequence[Passage], rows: Sequence[Row]) -> Iterator[Asked]:
    """The questions about pictures, reports on other tests, bare figures and sheets that are too large."""
    pictures = [item for item in ledger.items() if item.kind == PICTURE and not item.part.of_other_tests]
    if pictures:
        text = f"The file has {numerals.counted(len(pictures), 'picture')}, which cannot be read."
        words = " ".join(sorted({item.text for item in pictures}))
        yield unread_question(words, pictures[0].place, f"{text} {_ANY_INPUT}", rows)

    others = [part for part in ledger.parts if part.of_other_tests and part.lines]
    if others:
        text = "Most of the file is a report on other tests, which was searched only for figures that it labels."
        yield unread_question("other tests", others[0].lines[0].place(), f"{text} {_ANY_INPUT}", rows)

    bare = [passage for passage in passages if _is_unexplained(passage, ledger.is_document)]
    for part, found in grouped(bare, lambda passage: passage.item.part).items():
        first, words = found[0].item, " ".join([part.name, *(passage.text for passage in found)])
        text = f"{quotation(first.line.shown)} has a figure with no unit or no stored value, which is not read."
        yield unread_question(words, first.place, f"{text} {_ANY_INPUT}", rows, waiver="sheet-not-read")

    for part in ledger.parts:
        if part.fault is not None:
            text = f"The sheet {quotation(part.name)} is too large to be read. {_ANY_INPUT}"
            place = Place(part.file, cell=part.name)
            yield unread_question(f"sheet {part.name}", place, text, rows, waiver="sheet-not-read")


def ask_about_the_rest(
    ledger: Ledger, passages: Sequence[Passage], statements: Sequence[Statement], rows: Sequence[Row], asking: Asking
) -> None:
    """Asks about all that the file holds and that could not be searched, and about measured exposures."""
    for question in _about_the_ledger(ledger, passages, rows):
        asking.ask(question)
    exposures = [one for one in statements if one.field == "exposure" and not one.of_a_rule]
    measured = [one for one in exposures if _MEASURED.search(one.clause)]
    for statement in measured[:_MOST_EXPOSURES]:
        words = statement.passage.text
        text = f"{quotation(words, statement.start)} states an exposure, which is not read. Is it allowed for?"
        asking.ask(unread_question(words, statement.item.place, text, rows))
