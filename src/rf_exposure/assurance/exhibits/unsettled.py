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
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.tables.asides import GAIN_IN_TEXT, gains_dbi, refuse_chains_in_rows
from rf_exposure.case.tables.finding import all_tables
from rf_exposure.case.tables.headings import Options
from rf_exposure.case.tables.rows import read_rows
from rf_exposure.case.tables.sheets import Block
from rf_exposure.case.values import quantities
from rf_exposure.findings import Finding, InputError
from rf_exposure.units import DIPOLE_GAIN_DB, to_db

_LEFT_OUT = ("sheet-not-read", "row-skipped", "column-ignored", "text-unused", "blank-cell")
_TWO_READINGS = ("ambiguous", "contradiction")
_POWER = re.compile(r"(?<![\w.])[-+]?\d+(?:\.\d+)? ?dBm\b(?!/)")
_OF_A_SOURCE = re.compile(r"(output|conducted|transmit\w*|tune.?up)\W+power", re.IGNORECASE)
_OF_A_RULE = re.compile(r"limit|threshold|exempt|exceed", re.IGNORECASE)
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


def _highest_dbm(mode: DraftMode) -> float | None:
    """With its tolerance, in whichever way the power is given."""
    with suppress(Unreadable):
        tune_up_db = quantities.tune_up(mode.fields["tune_up"].text) if "tune_up" in mode.fields else 0.0
        for key in ("power", "eirp", "erp"):
            if key in mode.fields:
                power_mw, own_db = quantities.power(mode.fields[key].text)
                return to_db(power_mw) + (tune_up_db if own_db is None else own_db)
    return None


def _figures(pattern: re.Pattern[str], sentence: Sentence) -> Iterator[tuple[str, str]]:
    """Each that ends on this line, after the words of its sentence. Either may start on the line above."""
    joined = f"{sentence.before} {sentence.text}"
    for figure in pattern.finditer(joined):
        if figure.end() > len(sentence.before):
            yield re.split(r"\.\s", joined[: figure.start()])[-1], figure[0]


def _source_powers_dbm(sentence: Sentence) -> list[float]:
    return [
        float(power.removesuffix("dBm"))
        for words, power in _figures(_POWER, sentence)
        if _OF_A_SOURCE.search(words) and not _OF_A_RULE.search(words)
    ]


def _antenna_gains_dbi(sentence: Sentence) -> list[float]:
    """Without the dipole's, which formulas for ERP quote."""
    stated = gains_dbi([gain for _, gain in _figures(GAIN_IN_TEXT, sentence)])
    return [dbi for dbi in stated if abs(dbi - DIPOLE_GAIN_DB) > 0.02]


def _beyond_the_modes(sentences: Sequence[Sentence], modes: Sequence[DraftMode]) -> Iterator[Finding]:
    """Prose that speaks of a higher gain or power than any mode has, such as that of an optional antenna."""
    used_dbi = gains_dbi([mode.fields["gain"].text for mode in modes if "gain" in mode.fields])
    used_dbm = [dbm for dbm in map(_highest_dbm, modes) if dbm is not None]
    results = {scalar.place for mode in modes for one in mode.printed for scalar in one.figures.values()}
    for sentence in sentences:
        if sentence.place in results:
            continue
        gain = ("gain", "dBi", _antenna_gains_dbi(sentence), used_dbi)
        power = ("power", "dBm", _source_powers_dbm(sentence), used_dbm)
        for name, unit, stated, used in (gain, power):
            if stated and used and max(stated) > max(used) + _ROUNDING_DB:
                problem = f"This text states a {name} of {max(stated):g} {unit}, which is more than any mode has."
                yield Finding("contradiction", "error", problem, sentence.place)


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


def unsettled(draft: Draft, blocks: Sequence[Block], sentences: Sequence[Sentence], options: Options) -> list[Finding]:
    """A filed exhibit is full of other figures, so only those that contradict its modes count."""
    points = list(draft.not_understood)
    warnings = [note for note in draft.notes if note.severity == "warning"]
    if draft.is_a_filed_exhibit:
        points += [note for note in warnings if note.code == "contradiction"]
    else:
        refused = list(_refused_in_a_case(blocks, options))
        told = {(point.place, point.problem) for point in refused}
        points += refused
        points += [note for note in warnings if note.code in _LEFT_OUT and (note.place, note.problem) not in told]
    if draft.is_a_document:
        places = {point.place for point in points}
        points += [point for point in _beyond_the_modes(sentences, draft.modes) if point.place not in places]
    return _one_of_each_kind(points)
