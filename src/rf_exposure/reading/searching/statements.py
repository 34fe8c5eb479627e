"""What a quantity in a passage states: its field, the clause that it stands in, and whether it is a rule's."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.ledger import Item
from rf_exposure.reading.scanner import A_LETTER, Quantity, kind_of
from rf_exposure.reading.searching.fields import OF_PEOPLE, field_of, says_included
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.tables.heads.roles import POWER_FIELDS, RADIATED

_END_OF_CLAUSE = any_case(r"[;，；、]|,(?!\d)| (?:and|but|while|whereas|or) ")
_WORDS_FOLLOW = re.compile(r" ?(?:\(|for |at |in |@)")  # as in `5 dBi for Wi-Fi`
_A_LIMIT_BEFORE = any_case(
    r"(?<!up )(?<!up-)(?<!upper )(?<!power )(?<!software )\b(?:limits?|thresholds?|Pth|限值|grenzwert)"
    r"(?: (?:of|is|are|value|level|line|(?:for|at) [\w .-]{1,30}? is))*[ :=(]*$"
)
_A_LIMIT_AFTER = any_case(r" ?\(?(?:test |power |SAR )?(?:limit|threshold|exemption|exclusion)")
_A_BOUND = any_case(
    r"(?:[≤<>≥]=?|\b(?:than|exceeds?|exceeding|below|under|within|beyond|between|up to)(?: or equal to)?) ?$"
)
OF_A_RULE = any_case(
    r"threshold|exempt|exclusion|\bshall\b|formula|defined|source.based|§|\bKDB\b|\bCFR\b|\bRSS\b|\blimits\b"
    r"|appl(?:ied|ies) to determine"
)
_OF_THE_DEVICE = any_case(r"\b[ED]UT\b|\b(?:this|the) (?:device|product|unit|module) (?:is|has|uses|may|can)|\boption")
_LABELS = {  # by kind of quantity
    "power": any_case(
        r"(?:output|peak|conducted|transmit\w*|\btx|\brf|max\w*\.?|tune.?up|average|rated)\W+power"
        r"|power (?:output|is|of)|功率|電力|leistung"
    ),
    "gain": any_case(r"gain|antenna|增益|利得|이득|gewinn"),
    "length": any_case(
        r"distance|sep[ae]rat|away|from (?:the |all |any )?(?:body|user|antenna|person|people|human)|\b[rd] ?="
        r"|距离|距離|거리|abstand"
    ),
    "frequency": any_case(
        r"frequenc|\bband\b|(?:operat|work|transmit)\w* (?:at|in|on|from)|MPE for|频率|周波数|주파수"
    ),
}
_OF_A_TEST = any_case(r"chamber|(?:test|measur\w+) (?:distance|site)|measured at|turntable|far.field|anechoic")
_TO_BE_KEPT = any_case(r"\b(?:keep|kept|maintain\w*|at least|minimum)\b")
_LONGEST_CLAUSE, _LONGEST_LEAD_IN = 200, 80  # characters
ON_THE_BODY_CM = 0.5
_MAY_BE_A_CHAMBER_CM, _IS_A_CHAMBER_CM = 50, 100
_GAIN_IN_THE_RULES_DBI = 6  # above which 47 CFR 15.247 and 15.407 lower their power limits


@dataclass(eq=False)
class Statement:
    """A quantity of a passage, and the `clause` that it stands in.

    Its `field` is one of a mode, or `more_power` for decibels that may add. `exposure`, `limit` and `max_gain` are
    printed results. It `is_labelled` if its words name that field, and `of_a_rule` if they quote one.
    """

    passage: Passage
    field: str
    text: str
    value: float
    clause: str
    start: int = 0
    is_labelled: bool = False
    of_a_rule: bool = False
    is_included: bool = False  # a tolerance that the powers are said to hold
    is_implied: bool = False  # the passage does not have the figure itself

    @property
    def item(self) -> Item:
        """The cell or line in which the quantity stands."""
        return self.passage.item_at(self.start)

    @property
    def kind(self) -> str:
        """What its unit measures."""
        _, _, unit = self.text.partition(" ")
        return kind_of(unit)

    @property
    def scalar(self) -> Scalar:
        """The quantity as a value of a case."""
        return Scalar(self.text, self.item.place)


def _clause(text: str, quantity: Quantity, alike: Sequence[Quantity]) -> tuple[str, str]:
    """The words before and after a quantity that belong to it, and not to another of its kind."""
    before = _END_OF_CLAUSE.split(text[max(quantity.start - _LONGEST_CLAUSE, 0) : quantity.start])[-1]
    after = _END_OF_CLAUSE.split(text[quantity.end : quantity.end + _LONGEST_CLAUSE])[0]
    first, last = quantity.start - len(before), quantity.end + len(after)
    others = [one for one in alike if first <= one.start and one.end <= last and one.start != quantity.start]
    if not others:
        return before, after
    start = max((one.end for one in others if one.end <= quantity.start), default=first)
    end = min((one.start for one in others if one.start >= quantity.end), default=last)
    near_before, near_after = text[start : quantity.start], text[quantity.end : end]
    if not A_LETTER.search(near_before + near_after):
        return before, after  # it is one of a list, or the same figure in another unit
    # The words between two figures belong to one of them only. The first figure of the clause shows which.
    words_follow = _WORDS_FOLLOW.match(text, min(one.end for one in (quantity, *others)))
    if words_follow and start != first:
        return "", near_after
    if not words_follow and end != last:
        return near_before, ""
    return near_before, near_after


def _is_labelled(field: str, quantity: Quantity, sentence: str, is_compared: bool) -> bool:
    """Whether a sentence names the field of its quantity. A distance must not be a test's, or the bound of a rule."""
    if field in RADIATED:
        return True
    has_a_label = quantity.kind in _LABELS and _LABELS[quantity.kind].search(sentence) is not None
    if field != "distance":
        return has_a_label
    if is_compared and quantity.value > ON_THE_BODY_CM:
        return False
    if OF_PEOPLE.search(sentence):
        return has_a_label or _TO_BE_KEPT.search(sentence) is not None
    if quantity.value < _MAY_BE_A_CHAMBER_CM:
        return has_a_label
    return has_a_label and quantity.value < _IS_A_CHAMBER_CM and not _OF_A_TEST.search(sentence)


def statement_of(
    passage: Passage, quantity: Quantity, alike: Sequence[Quantity], is_document: bool
) -> Statement | None:
    """What a quantity states, or None if it is harmless. `alike` has all of its kind in the passage."""
    sentence = passage.text
    before, after = _clause(sentence, quantity, alike)
    clause = before + sentence[quantity.start : quantity.end] + after
    if "=" in sentence:  # an equation names its result at its start
        before = sentence[: quantity.start]
    field = field_of(quantity, before, clause, sentence)
    if not field:
        return None

    lead_in = sentence[: quantity.start][-_LONGEST_LEAD_IN:]
    is_a_bound = _A_BOUND.search(lead_in) is not None
    quotes_a_rule = OF_A_RULE.search(sentence) is not None and not _OF_THE_DEVICE.search(sentence)
    is_compared = is_a_bound and (quotes_a_rule or alike[0].start < quantity.start)
    is_called_a_limit = _A_LIMIT_BEFORE.search(lead_in) or _A_LIMIT_AFTER.match(sentence, quantity.end)
    if field in (*POWER_FIELDS, "exposure") and (is_called_a_limit or is_compared):
        field = "limit"

    statement = Statement(passage, field, quantity.text, quantity.value, clause, quantity.start)
    statement.is_labelled = _is_labelled(field, quantity, sentence, is_compared)
    statement.is_included = field == "tune_up" and says_included(sentence)
    if field == "gain":
        statement.text = re.sub(r"dB$", "dBi", quantity.text)
        is_the_rules_gain = quantity.value == _GAIN_IN_THE_RULES_DBI and passage.item.part.of_other_tests
        statement.of_a_rule = is_a_bound and (quotes_a_rule or is_the_rules_gain)
    else:
        statement.of_a_rule = quotes_a_rule and (is_a_bound or is_document)
    return statement
