"""Columns that give one field for each channel or each antenna, as one figure."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.tables.powers import ROLES, Figure
from rf_exposure.case.values import quantities
from rf_exposure.units import from_db, to_db

_TOTAL_AGREES_DB = 0.1


def _size(figure: Figure) -> float:
    if figure.role == "gain":
        return quantities.GAIN(figure.text)
    if figure.role == "tune_up" or figure.text.startswith("±"):
        return quantities.tune_up(re.sub("dBm$", "dB", figure.text))
    return figure.dbm + (figure.own_tolerance_db or 0.0)


def _sum_of(antennas: Sequence[Figure]) -> Figure:
    total_dbm = to_db(sum(from_db(figure.dbm) for figure in antennas))
    tolerances = [figure.own_tolerance_db for figure in antennas if figure.own_tolerance_db is not None]
    text = f"{total_dbm:.3f} ± {max(tolerances):g} dBm" if tolerances else f"{total_dbm:.3f} dBm"
    return replace(antennas[0], text=text)


def _one_figure(figures: Sequence[Figure], exhibit: bool) -> list[Figure]:
    """Of channels the highest decides. The powers of antennas add up, to their total if that is given."""
    antennas = [figure for figure in figures if figure.column.antenna]
    others = [figure for figure in figures if not figure.column.antenna]
    adds_up = figures[0].role not in ("gain", "tune_up") and not any(f.column.channel for f in figures)
    if antennas and adds_up:
        added = antennas[0] if len(antennas) == 1 else _sum_of(antennas)
        if others and not exhibit and others[0].dbm < added.dbm - _TOTAL_AGREES_DB:
            problem = f"The total, {others[0].text}, is less than its antennas add up to, {added.text}."
            raise Unreadable(problem, "Correct it, or ignore their columns under columns.", "contradiction")
        return others or [added]
    if antennas and figures[0].role not in ("gain", "tune_up"):
        cure = "Give each channel a row of its own."
        raise Unreadable("The power is given by antenna and by channel in one row.", cure, "ambiguous")
    same_heading = len({figure.column.heading for figure in figures}) == 1 and len({f.index for f in figures}) > 1
    if antennas or same_heading or any(figure.column.channel for figure in figures):
        return [max(figures, key=_size)]
    return list(figures)


def gathered(figures: Sequence[Figure], exhibit: bool) -> list[Figure]:
    """Each field and unit apart, so that dBm beside mW are still checked against each other."""
    groups: dict[tuple[str, str], list[Figure]] = {}
    for figure in figures:
        groups.setdefault((figure.role, figure.column.unit), []).append(figure)
    found: list[Figure] = []
    for (role, _), own in groups.items():
        found += _one_figure(own, exhibit) if len(own) > 1 and role in (*ROLES, "gain") else own
    return sorted(found, key=lambda figure: figure.index)
