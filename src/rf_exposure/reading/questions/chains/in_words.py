"""Words that speak of chains, MIMO or beamforming, beside rows that show no chains of their own."""

import re
from collections.abc import Sequence

from rf_exposure.reading.basics import any_case, unique
from rf_exposure.reading.questions.asking import Asked, Asking, quotation
from rf_exposure.reading.questions.chains.answers import MOST_CHAINS, UNCOUNTED, ask_what_is_open
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.subjects import Subjects
from rf_exposure.reading.tables.table import HEADING, WORDS, Row, Table

_EACH = (
    r"(?:\b(?:per|each|every|pro|je|par)\b ?|/ ?)(?:single |tx |rf |transmit )?"
    r"(?:chain|ant(?:enna|enne)?|port|path|stream|core)\b"
    r"|每(?:路|根|个|條|条)|[单單]路|(?:アンテナ|ポート)(?:あたり|当たり|毎)"
)
# A power per anything is one of several that may add, unless they are known to be alternatives or it is a citation.
_PER_ANYTHING_ELSE = (
    r"\b(?:power|output|e?i?rp)\b(?: ?\(\w+\))? per (?!ch\b|channel|mode|band|(?:data )?rate|sample|unit|burst|slot"
    r"|freq|modul|§|\d|kdb|ansi|fcc|etsi|en\b|rss|cfr|part|the|cust|manu|spec|data)[a-z]+"
)
_PER_CHAIN = any_case(
    rf"{_EACH}|{_PER_ANYTHING_ELSE}|\b(?:one|single) (?:chain|port) only|for one (?:chain|port|antenna)"
)
_SEVERAL = any_case(
    r"MIMO|(?<![a-z])(?:CDD|STBC|T?x?BF)(?![a-z])|beam.?(?:form|steer)|array gain|波束|ビームフォーミング|빔포밍"
)
_COUNTS = any_case(
    r"(?<![\w.])(\d) ?[x×] ?[1-8](?![\d.]| ?[x×]| ?[cm]m)"  # 2x2
    r"|(?<![\d.])(\d)(?:T\dR|SS| ?TX)(?![a-z]| ?slot)"  # 2T2R
    r"|\bN[ _]?(?:ss|tx|ant) ?[=:]? ?(\d)\b"  # Nss = 2
    r"|(?<![\w.])(\d{1,2})[ -](?:\w+ )?(?:chains?|antennas|streams|ports|carriers|路|天线)"  # 2 chains
    r"|(?:chains|antennas|streams|ports|(?:antenna|chain) (?:number|count|quantity)|天线数量?)"
    r"[^:=\d]{0,12}[:=] ?(\d{1,2})(?![\d.,]| ?dB)"  # Chains: 2
)
_NUMBER_OF_A_HEADING = re.compile(r"^\d\.? (?=[A-Z][a-z]+ )")
_DENIED_BEFORE = any_case(r"\b(?:no|not|non|without)\b[\w -]{0,20}$|不支持$")
_DENIED_AFTER = any_case(r"[\w ]{0,14}[: ]+(?:no|none|n/a|(?:is )?not (?:supported|used)|disabled)\b")
_LONGEST_DENIAL = 30  # characters
_ONE_CHAIN = any_case(r"\bSISO\b|\b1 ?(?:x ?1|TX)\b")
_QUESTION = "several chains. Do the power and the gain allow for all of them?"


def _count_in(text: str) -> int:
    """The highest number of chains that a text states, or 0."""
    # Only one group of the pattern holds a number in each match.
    counts = [int("".join(groups)) for groups in _COUNTS.findall(_NUMBER_OF_A_HEADING.sub("", text))]
    return max((count for count in counts if count <= MOST_CHAINS), default=0)


def speaks_of_chains(text: str) -> bool:
    """Whether a text counts several chains, or speaks of them without denying them."""
    for found in (*_PER_CHAIN.finditer(text), *_SEVERAL.finditer(text)):
        before = text[: found.start()][-_LONGEST_DENIAL:]
        if not _DENIED_BEFORE.search(before) and not _DENIED_AFTER.match(text, found.end()):
            return True
    return _count_in(text) > 1


def _shows_fewer(row: Row, stated: int) -> bool:
    """Whether a row shows no chains, or fewer than a text states."""
    return row.chain_count == 1 or 1 < row.chain_count < stated


def _counts_to_offer(count: int) -> Sequence[int]:
    if count > 1:
        return [count]
    return range(2, UNCOUNTED + 1)


def _ask_about_passage(passage: Passage, rows: Sequence[Row], count: int, asking: Asking) -> None:
    item, says_per_chain = passage.item, _PER_CHAIN.search(passage.text) is not None
    text = f"{quotation(passage.text)} speaks of {_QUESTION}"
    question = Asked("chains", passage.text, item.place, text, rows, {}, layout=item.use == HEADING)
    if says_per_chain and not item.kind and item.use != HEADING:
        question.waiver = "text-unused"
    ask_what_is_open(question, _counts_to_offer(count), asking, says_per_chain=says_per_chain)


def _ask_about_names(named: Sequence[tuple[Row, Passage]], count: int, asking: Asking) -> None:
    """Asks once about all the rows of a table whose own names speak of that many chains."""
    _, first = named[0]
    words = " ".join(sorted({passage.text for _, passage in named}))
    text = f"{quotation(first.text)} names {_QUESTION}"
    question = Asked("chains", words, first.item.place, text, unique(row for row, _ in named), {})
    ask_what_is_open(question, _counts_to_offer(count), asking)


def ask_about_words(rows: Sequence[Row], passages: Sequence[Passage], subjects: Subjects, asking: Asking) -> None:
    """Asks about each passage that speaks of chains, for the rows that show none of their own."""
    own_rows = set(rows)
    speaking = [passage for passage in passages if speaks_of_chains(passage.text)]
    highest_count = max((_count_in(passage.text) for passage in speaking), default=0)
    names: dict[tuple[Table, int], list[tuple[Row, Passage]]] = {}
    for passage in speaking:
        stated, row = _count_in(passage.text), subjects.row_of(passage.item)
        count = stated or highest_count
        if row is None or passage.item.use != WORDS or _PER_CHAIN.search(passage.text):
            about = [one for one in subjects.about(passage, passage.text) if one in own_rows]
            about = [one for one in about if _shows_fewer(one, stated) and not _ONE_CHAIN.search(one.label)]
            _ask_about_passage(passage, about, count, asking)
        elif row in own_rows and _shows_fewer(row, stated):
            names.setdefault((row.table, count), []).append((row, passage))
    for (_, count), named in names.items():
        _ask_about_names(named, count, asking)
