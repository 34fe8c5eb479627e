"""`unread`, for words: a note that makes a reservation about an input, and states no figure that could be tried.

Nothing is looked for that makes it dangerous. A note is passed over only if it is about no input, if it has none of the
small words with which a reservation is made, or if its reservation is known to be harmless.
"""

from collections.abc import Sequence

from rf_exposure.reading.basics import any_case
from rf_exposure.reading.questions.asking import Asking, quotation
from rf_exposure.reading.questions.unread import unread_question
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.statements import OF_A_RULE, Statement
from rf_exposure.reading.tables.table import Row

_AN_INPUT = any_case(
    r"power|gain|antenn|distance|separation|\bbody|radio|transmit|amplifi|booster|output|reading|e\.?i?\.?r\.?p"
    r"|功率|增益|天线|距离|電力|利得|アンテナ|leistung|gewinn|puissance"
)
_A_RESERVATION = any_case(
    r"\b(?:may|might|can|could|also|too|second|another|additional\w*|extra|further|other|option\w*|alternativ\w*|not"
    r"|without|except|unless|but|however|only|before|more|higher|greater|increas\w+|closer|relative|prelim\w*"
    r"|estimat\w+|tbd|tbc|nicht|ohne|auch|zusätzlich|sans|aussi)\b|未|不含|另|可选|别"
)
_HARMLESS = any_case(
    r"only (?:the )?(?:worst|highest|max)"
    r"|\bnot (?:be )?(?:user.)?(?:detach|remov|adjust|replac|chang|access|support|test|exceed)"
    r"|(?:not|never) .{0,30}(?:simultan|same time|together)|only one|no (?:more|higher|greater)"
)
_FEWEST_WORDS = 4


def _makes_a_reservation(passage: Passage) -> bool:
    text = passage.text
    is_a_sentence = len(text.split()) >= _FEWEST_WORDS or not text.isascii()
    if passage.item.use or not is_a_sentence or OF_A_RULE.search(text) or _HARMLESS.search(text):
        return False
    return _AN_INPUT.search(text) is not None and _A_RESERVATION.search(text) is not None


def ask_about_reservations(
    rows: Sequence[Row], passages: Sequence[Passage], statements: Sequence[Statement], asking: Asking
) -> None:
    """Asks about each such note, unless a figure in it was tried or another question is about it already."""
    with_figures = {statement.passage for statement in statements if statement.field != "frequency"}
    asked_about = {question.place for question in asking.questions.values()}
    for passage in passages:
        if passage not in with_figures and passage.item.place not in asked_about and _makes_a_reservation(passage):
            text = f"{quotation(passage.text)} may qualify a power, a gain or a distance. Is that allowed for?"
            asking.ask(unread_question(passage.text, passage.item.place, text, rows))
