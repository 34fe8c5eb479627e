"""The answers to a question about chains, and what each changes."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.reading.basics import grouped
from rf_exposure.reading.questions.asking import ALLOWED_FOR, Answers, Asked, Asking, Change
from rf_exposure.reading.tables.table import Row

UNCORRELATED, CORRELATED = "uncorrelated", "correlated"
UNCOUNTED = 4  # chains, where no count is given
MOST_CHAINS = 16


def has_directional_gain(row: Row) -> bool:
    """Whether a row's gain is that of the whole array already."""
    in_a_heading = any(column.says("directional", "total") for column in row.table.columns_of("gain"))
    return row.has_directional_gain or in_a_heading


def correlated(count: int) -> Change:
    """Makes a power the total of some correlated chains."""
    return {"chains": str(count), "correlated": "true"}


def answers_for(counts: Sequence[int], *, may_be_each: bool, may_lack_gain: bool) -> Answers:
    """The answers for a power that may be one chain's, and a gain that may lack that of the array."""
    answers: Answers = {ALLOWED_FOR: []}
    for count in counts:
        each = {"chains": str(count), "per_chain": "true"}
        if may_lack_gain:
            answers[f"total-of-{count}-correlated"] = [correlated(count)]
        if may_be_each:
            answers[f"each-of-{count}-uncorrelated"] = [each]
        if may_be_each and may_lack_gain:
            answers[f"each-of-{count}-correlated"] = [each | correlated(count)]
    return answers


def ask_what_is_open(question: Asked, counts: Sequence[int], asking: Asking, *, says_per_chain: bool = False) -> None:
    """Asks of each row only what its headings leave open: whether its power is a total, and its gain the array's."""

    def what_is_open(row: Row) -> tuple[bool, bool]:
        return says_per_chain or not row.power_is_headed("total"), not has_directional_gain(row)

    for (may_be_each, may_lack_gain), rows in grouped(question.rows, what_is_open).items():
        if may_be_each or may_lack_gain:
            words = f"{question.words} {may_be_each} {may_lack_gain}"
            answers = answers_for(counts, may_be_each=may_be_each, may_lack_gain=may_lack_gain)
            asking.ask(replace(question, words=words, rows=rows, answers=answers))
