"""A document with no table of modes: a mode for each result that its sentences work out, or else one in all."""

import re
from collections.abc import Sequence
from itertools import groupby

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems
from rf_exposure.findings import Finding, Place
from rf_exposure.reading.basics import any_case, flattened
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.ledger import Ledger, Part
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import POWER_FIELDS
from rf_exposure.reading.tables.table import Entry, Figure, Row, Table

_QUOTIENT = re.compile(
    r"= ?(\d*\.\d+|\d) ?(?:mW)? ?,? ?(?:which is )?(?:[<≤]=?|less than) ?(3(?:\.0+)?|7\.50?)(?![\d.]*\d)"
)
_ROOT_OF_GIGAHERTZ = re.compile(r"(?:√|sqrt) ?\(? ?(\d\.\d+)")
_IS_LESS = re.compile(r"[<≤]|less than|below|lower than|not exceed")
_OF_A_LIMIT = any_case(r"limit|\bd ?= ?\d ?m\b")  # or of a field at a test's distance
_SAME_POWER_DB = 0.1
_MOST_LISTED = 6


def _printed(role: str, text: str, passage: Passage, place: Place) -> Figure:
    _, _, unit = text.partition(" ")
    return Figure(f"claimed.{role}", text, place, Column(passage.text, None, unit), 0)


def _results(passage: Passage, own: Sequence[Statement]) -> list[Figure]:
    """What a sentence ends in: a quotient and its threshold, an exposure, or a power under its threshold."""
    if found := _QUOTIENT.search(passage.text):
        place = passage.item_at(found.start()).place
        return [_printed("value", found[1], passage, place), _printed("limit", found[2], passage, place)]
    limits = [one for one in own if one.field == "limit"]
    results = [one for one in own if one.field == "exposure" and not one.of_a_rule]
    results = [one for one in results if "dB" not in one.text and not _OF_A_LIMIT.search(one.clause)]
    if not results and limits and _IS_LESS.search(passage.text):
        results = [one for one in own if one.field in POWER_FIELDS and one.start < limits[0].start]
    if not results:
        return []
    result = results[-1]
    role = "power_density" if result.kind == "density" else "value"
    figures = [_printed(role, result.text, passage, result.item.place)]
    if alike := [one for one in limits if one.kind == result.kind]:
        figures.append(_printed("limit", alike[-1].text, passage, alike[-1].item.place))
    return figures


def _distinct(powers: Sequence[Statement]) -> list[Statement]:
    """One statement for each power, however many units it is given in. Conducted powers come before radiated ones."""
    conducted = [one for one in powers if one.field == "power"]
    kept: list[Statement] = []
    for one in conducted or powers:
        if all(abs(one.value - other.value) > _SAME_POWER_DB for other in kept):
            kept.append(one)
    return kept


def _take_power(row: Row, stated: Sequence[Statement], own: Sequence[Statement]) -> None:
    """Gives a row the power that its result is worked out from, or else the one labelled power before it."""
    powers = [one for one in stated if one.field in POWER_FIELDS and not one.of_a_rule]
    likely = [one for one in powers if one.is_labelled]
    if row.claims:
        result = row.claims[0]
        in_its_sentence = [one for one in own if one.field in POWER_FIELDS]
        in_its_sentence = [one for one in in_its_sentence if not one.text.startswith(f"{result.text} mW")]
        if in_its_sentence and (result.column.kind in ("", "power") or not likely):
            likely = in_its_sentence[:1]
    likely = _distinct(likely)
    if len(likely) == 1:
        row.fields[likely[0].field] = likely[0].scalar
    elif likely:
        found = ", ".join(f"{one.text} ({one.item.place.cell})" for one in likely[:_MOST_LISTED])
        problem = f"The power is not settled: the document has {found}."
        row.faults["power"] = Finding("missing", "error", problem, row.place)
    row.choices["power"] = [one.scalar for one in _distinct(likely + powers)]


def _row(table: Table, stated: Sequence[Statement], own: Sequence[Statement], claims: list[Figure]) -> Row:
    """A mode from the statements that lead up to a result, and from those of the result's `own` sentence."""
    row = Row(table, Entry([], claims[0].place if claims else table.place), claims=claims)
    _take_power(row, stated, own)
    last = {one.field: one for one in own}
    gains = [one for one in stated if one.field == "gain" and one.is_labelled and not one.of_a_rule]
    if len({one.value for one in gains}) == 1:
        last.setdefault("gain", gains[-1])
    row.fields |= {key: last[key].scalar for key in ("distance", "frequency", "gain") if key in last}
    if own and (root := _ROOT_OF_GIGAHERTZ.search(own[0].passage.text)):
        row.fields["frequency"] = Scalar(f"{root[1]} GHz", row.place)
    return row


def rows_in_prose(ledger: Ledger, statements: Sequence[Statement], kind: Kind, problems: Problems) -> list[Row]:
    """Reads the modes of a document from its sentences. A result with no new power is one more of the last mode."""
    part = Part(ledger.file, "", is_prose=True).add_lines([(0, [""])])
    table = Table(part, part.lines[0].items, [], in_exhibit=kind == Kind.EXHIBIT)
    rows: list[Row] = []
    stated: list[Statement] = []
    for passage, group in groupby(statements, key=lambda one: one.passage):
        own = list(group)
        stated += own
        claims = _results(passage, own) if kind == Kind.EXHIBIT else []
        if not claims or any(claims[0].text == earlier.text for earlier in flattened(row.claims for row in rows)):
            continue  # a conclusion may repeat a result
        row = _row(table, stated, own, claims)
        if row.has_a_power or row.faults:
            rows.append(row)
            stated = []
        elif rows:
            rows[-1].claims += claims
        elif "=" in passage.text and claims[0].column.kind == "density":
            rows.append(row)
    problem = "No table or list of modes was found, so the modes are read from the prose."
    problems.note("table", problem, table.place, severity="warning")
    return rows or [_row(table, stated, [], [])]
