"""Inputs that a table gives where no column holds them: in a title, a note or a remark, or in a row for each chain."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from rf_exposure.case.document.problems import Problems, Unreadable, quoted
from rf_exposure.case.tables.headings import IGNORE, NAMES, Options
from rf_exposure.case.tables.layout import Entry, Table
from rf_exposure.case.tables.rows import Row
from rf_exposure.case.tables.vocabulary import meanings_in
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place

_LEVEL = re.compile(r"\d ?(?:dB[id]?|%|[cm]m)(?![\w/])", re.IGNORECASE)
_INPUTS = {"gain", "tune_up", "tolerance", "duty", "loss", "distance"}
_ADDS_SOURCES = re.compile(r"\b(?:per|each) (?:chain|antenna|port|path)|simultan", re.IGNORECASE)
GAIN_IN_TEXT = re.compile(r"(?<![\w.])[-−]?\d+(?:\.\d+)? ?dB[id]\b", re.IGNORECASE)
POWER_IN_TEXT = re.compile(r"(?<![\w.])[-+]?\d+(?:\.\d+)? ?(?:dBm|mW|W)\b(?! ?/)")
_TOGETHER = re.compile(r"same time|together|co-?locat", re.IGNORECASE)
_UNIT_FIRST = re.compile(r"\((dB[id]?)\)[ :=]*([-±]?[\d.]+)")  # as in Gain (dBi): 12
_TOLERANCE = re.compile(r"\d ?dB\b", re.IGNORECASE)
_ALLOWED_FOR = re.compile(r"incl|\bwith\b|already|contain", re.IGNORECASE)
_NOT_ALLOWED_FOR = re.compile(r"\bnot (?:yet )?(?:incl|contain)", re.IGNORECASE)
_SEVERAL_CHAINS = re.compile(r"MIMO|\bCDD\b|beamform|\bTxBF\b|\b[2-8] ?(?:TX|T[2-8]R|x[2-8])\b", re.IGNORECASE)
_AN_ANTENNA = re.compile(r"\b(?:ant(?:enna)?|chain|port)[ ._#-]*(?:\d|[A-D]\b)", re.IGNORECASE)
_TOTAL = re.compile(r"total|sum|\+|&", re.IGNORECASE)


def _texts_beside(table: Table) -> Iterator[tuple[str, Place]]:
    for note in table.notes:
        text = " ".join(dict.fromkeys(filter(None, note.line[1])))
        yield _UNIT_FIRST.sub(r"\2 \1", text), note.place()
    yield table.title, table.header.place()
    unused = [index for index, column in enumerate(table.columns) if not column.is_used and column.field != IGNORE]
    for entry in table.entries:
        yield entry.group, entry.place()
        for index in unused:
            yield entry.cell(index), entry.place(index)


def _states_an_input(text: str, for_a_draft: bool) -> bool:
    """A draft stands in for its file from then on, so there any figure with a unit counts, whatever its words."""
    if for_a_draft and (_LEVEL.search(text) or POWER_IN_TEXT.search(text) or _TOGETHER.search(text)):
        return True
    if GAIN_IN_TEXT.search(text) or _ADDS_SOURCES.search(text):
        return True
    return _LEVEL.search(text) is not None and bool(meanings_in(text) & _INPUTS)


def states_one_figure(text: str) -> bool:
    has_more = _ADDS_SOURCES.search(text) or _TOGETHER.search(text) or POWER_IN_TEXT.search(text)
    return len(_LEVEL.findall(text)) == 1 and not has_more


def states_a_tolerance_to_add(text: str) -> bool:
    """One that the powers are not said to hold already."""
    if not _TOLERANCE.search(text) or not meanings_in(text) & {"tune_up", "tolerance"}:
        return False
    return not _ALLOWED_FOR.search(_NOT_ALLOWED_FOR.sub("", text))


def gains_dbi(texts: Sequence[str]) -> list[float]:
    """Of those texts that are gains."""
    found = []
    for text in texts:
        with suppress(Unreadable):
            found.append(quantities.GAIN(text))
    return found


def _asks_for_more(text: str, rows: Sequence[Row], options: Options) -> str | None:
    """What the text states that is beyond anything that the rows are judged with."""
    stated_dbi = gains_dbi(GAIN_IN_TEXT.findall(text))
    used_dbi = gains_dbi([row.text("gain") or options.inherited.get("gain", "") for row in rows])
    if stated_dbi and used_dbi and max(stated_dbi) > max(used_dbi) + 0.01:
        return "a gain that is higher than that of any row"
    has_a_tolerance = "tune_up" in options.inherited or any(
        "tune_up" in row.fields or "±" in row.text("power") for row in rows
    )
    if states_a_tolerance_to_add(text) and not has_a_tolerance:
        return "a tune-up tolerance, and no row has one"
    return None


def report_inputs_in_texts(table: Table, rows: Sequence[Row], options: Options, problems: Problems) -> None:
    told = set()
    for text, place in _texts_beside(table):
        if not text or text in told or not _states_an_input(text, options.exhibit):
            continue
        told.add(text)
        more = _asks_for_more(text, rows, options)
        if more is None:
            problem = f"This text seems to state an input, and is not used: {quoted(text)}."
            if options.exhibit:  # which takes some inputs from its prose
                problem = f"This text seems to state an input that the modes may lack: {quoted(text)}."
            cure = "Check that the table's figures and the case allow for it."
            problems.note("text-unused", problem, place, cure, "warning")
        else:
            cure = "Give it in a column or in the case, or remove the text."
            problems.error("contradiction", f"This text states {more}: {quoted(text)}.", place, cure)


def _antenna_of(table: Table, entry: Entry) -> str:
    """From a column of its own, or from the text above the row."""
    for index, column in enumerate(table.columns):
        if "antenna" in column.meanings and not column.weighty:
            return "" if column.asked else entry.cell(index)
    return next((text for text in (entry.group, table.title) if _AN_ANTENNA.search(text)), "")


def refuse_chains_in_rows(tables: Sequence[tuple[Table, Sequence[Row]]], problems: Problems) -> None:
    """As modes, the chains of one MIMO signal would never be added up."""
    antennas: dict[str, dict[str, Place]] = {}
    for table, rows in tables:
        for entry, row in zip(table.entries, rows, strict=True):
            name = " ".join(row.text(key) for key in NAMES).strip()
            antenna = _antenna_of(table, entry)
            if antenna and _SEVERAL_CHAINS.search(f"{table.title} {entry.group} {name}"):
                antennas.setdefault(name, {}).setdefault(antenna, row.place)
    for name, places in antennas.items():
        if len(places) > 1 and not any(map(_TOTAL.search, places)):
            problem = f"{quoted(name)} has a row for each antenna, and they may transmit together."
            cure = "Add a row for the antenna Total. If each row holds the total, ignore that column under columns."
            problems.error("ambiguous", problem, list(places.values())[1], cure)
