"""What a draft leaves out of its file, or reads in one of two ways.

An exhibit is read leniently, since its printed results show whether the reading is right. A draft becomes a case, so
each such point stands in the way of its verdict until a person has allowed for it.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from rf_exposure.assurance.exhibits.draft import Draft, DraftMode
from rf_exposure.assurance.exhibits.modes import WAYS
from rf_exposure.assurance.exhibits.prose import Sentence
from rf_exposure.assurance.exhibits.supporting import highest_mw
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.tables.asides import (
    GAIN_IN_TEXT,
    POWER_IN_TEXT,
    gains_dbi,
    refuse_chains_in_rows,
    states_a_tolerance_to_add,
)
from rf_exposure.case.tables.finding import all_tables
from rf_exposure.case.tables.headings import Options
from rf_exposure.case.tables.layout import Table
from rf_exposure.case.tables.rows import read_rows
from rf_exposure.case.tables.sheets import Block
from rf_exposure.case.values import quantities
from rf_exposure.findings import Finding, InputError
from rf_exposure.units import DIPOLE_GAIN_DB, to_db

_LEFT_OUT = ("sheet-not-read", "row-skipped", "column-ignored", "text-unused", "blank-cell")
_TWO_READINGS = ("ambiguous", "contradiction")
_OF_A_SOURCE = re.compile(r"(output|conducted|transmit\w*|tune.?up)\W+power", re.IGNORECASE)
_OF_A_RULE = re.compile(r"limit|threshold|exempt|exceed", re.IGNORECASE)
_OF_A_CHAIN = re.compile(r"power\b.{0,20}\b(?:per|each) (?:chain|antenna|port|path)", re.IGNORECASE)
_ROUNDING_DB = 0.1


def _refused_in_a_case(blocks: Sequence[Block], options: Options) -> Iterator[Finding]:
    """Where a case that named this file would find two readings."""
    strict, problems = replace(options, exhibit=False), Problems()
    with suppress(InputError):  # for too many errors
        tables = [table for table in all_tables(blocks, strict, problems) if table.has_a_source]
        read = [(table, read_rows(table, strict, problems)) for table in tables]
        refuse_chains_in_rows(read, problems)
        for row in (row for _, rows in read for row in rows):
            if "measured_power" in row.fields and not row.fields.keys() & set(WAYS):
                problems.error("ambiguous", "A measured power is given, and no declared maximum.", row.place)
    return (error for error in problems.errors if error.code in _TWO_READINGS)


def _figures(pattern: re.Pattern[str], sentence: Sentence) -> Iterator[tuple[str, str]]:
    """Each that ends on this line, after the words of its sentence. Either may start on the line above."""
    joined = f"{sentence.before} {sentence.text}"
    for figure in pattern.finditer(joined):
        if figure.end() > len(sentence.before):
            yield re.split(r"\.\s", joined[: figure.start()])[-1], figure[0]


def _source_powers_dbm(sentence: Sentence) -> list[float]:
    found = []
    for words, power in _figures(POWER_IN_TEXT, sentence):
        if _OF_A_SOURCE.search(words) and not _OF_A_RULE.search(words):
            with suppress(Unreadable):
                found.append(to_db(quantities.power(power).power_mw))
    return found


def _antenna_gains_dbi(sentence: Sentence) -> list[float]:
    """Without the dipole's, which formulas for ERP quote."""
    stated = gains_dbi([gain for _, gain in _figures(GAIN_IN_TEXT, sentence)])
    return [dbi for dbi in stated if abs(dbi - DIPOLE_GAIN_DB) > 0.02]


def _beyond_the_modes(sentences: Sequence[Sentence], modes: Sequence[DraftMode]) -> Iterator[Finding]:
    """Prose that speaks of a higher gain or power than any mode has, such as that of an optional antenna."""
    used_dbi = gains_dbi([mode.fields["gain"].text for mode in modes if "gain" in mode.fields])
    powers_mw = [highest_mw(mode, way) for mode in modes for way in ("power", "eirp", "erp")]
    used_dbm = [to_db(power_mw) for power_mw in powers_mw if power_mw is not None]
    results = {scalar.place for mode in modes for one in mode.printed for scalar in one.figures.values()}
    for sentence in sentences:
        if sentence.place in results:
            continue
        gain = ("gain", "dBi", _antenna_gains_dbi(sentence), used_dbi)
        power = ("power", "dBm", _source_powers_dbm(sentence), used_dbm)
        for name, unit, stated, used in (gain, power):
            if stated and used and max(stated) > max(used) + _ROUNDING_DB:
                problem = f"This text states a {name} of {max(stated):.4g} {unit}, which is more than any mode has."
                yield Finding("contradiction", "error", problem, sentence.place)


def _adding_to_the_power(sentences: Sequence[Sentence], modes: Sequence[DraftMode]) -> Iterator[Finding]:
    """Prose by which the modes' powers are not yet the whole."""
    has_a_tolerance = any(
        "tune_up" in mode.fields or any("±" in scalar.text for scalar in mode.fields.values()) for mode in modes
    )
    for sentence in sentences:
        if states_a_tolerance_to_add(sentence.text) and not has_a_tolerance:
            yield Finding(
                "contradiction", "error", "This text states a tolerance, and no mode has one.", sentence.place
            )
        elif _OF_A_CHAIN.search(sentence.text):
            problem = "This text says that a power is that of one chain, and the modes add none up."
            yield Finding("contradiction", "error", problem, sentence.place)


def _gains_passed_over(tables: Sequence[Table], modes: Sequence[DraftMode]) -> Iterator[Finding]:
    """A table that gives no modes, such as a list of antennas, may have a higher gain than any of them."""
    used_dbi = gains_dbi([mode.fields["gain"].text for mode in modes if "gain" in mode.fields])
    for table in tables:
        rows = read_rows(table, Options(exhibit=True), Problems())
        stated_dbi = gains_dbi([row.text("gain") for row in rows])
        if stated_dbi and used_dbi and max(stated_dbi) > max(used_dbi) + _ROUNDING_DB:
            problem = f"This table has a gain of {max(stated_dbi):.4g} dBi, which is more than any mode has."
            yield Finding("contradiction", "error", problem, table.header.place())


def _one_of_each_kind(points: Sequence[Finding]) -> list[Finding]:
    """Rows that differ only in their figures make one point."""
    alike: dict[str, list[Finding]] = {}
    for point in dict.fromkeys(points):
        is_of_rows = point.code in _TWO_READINGS and not point.problem.startswith("This text")
        kind = re.sub(r"[-\d.]+", "", point.problem) if is_of_rows else f"{point.place.cell} {point.problem}"
        alike.setdefault(kind, []).append(point)
    found = []
    for first, *others in alike.values():
        places = {other.place.cell for other in others} - {first.place.cell}
        if places:
            first = replace(first, problem=f"{first.problem} Further rows like it: {len(places)}.")
        found.append(first)
    return found


def unsettled(
    draft: Draft, blocks: Sequence[Block], sentences: Sequence[Sentence], passed_over: Sequence[Table], options: Options
) -> list[Finding]:
    """A filed exhibit is full of other figures, so only those that contradict its modes count."""
    points = list(draft.not_understood)
    warnings = [note for note in draft.notes if note.severity == "warning"]
    if draft.is_a_filed_exhibit:
        points += [note for note in warnings if note.code == "contradiction"]
    else:
        refused = list(_refused_in_a_case(blocks, options))
        told = {(point.place, point.problem) for point in refused}
        points += refused
        said = {point.problem for point in refused}
        points += [note for note in warnings if note.code == "contradiction" and note.problem not in said]
        points += [note for note in warnings if note.code in _LEFT_OUT and (note.place, note.problem) not in told]
    if draft.is_a_document:
        places = {point.place for point in points}
        in_prose = [*_beyond_the_modes(sentences, draft.modes), *_adding_to_the_power(sentences, draft.modes)]
        points += [point for point in in_prose if point.place not in places]
    if draft.is_a_document or draft.has_results:  # any other has been told of every table that was passed over
        points += _gains_passed_over(passed_over, draft.modes)
    return _one_of_each_kind(points)
