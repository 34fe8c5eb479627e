"""Ranks rows from the worst.

Solving brings a row to its limit, so solved rows rank by the gain or distance they need.
"""

import math
from collections import deque
from collections.abc import Iterable

from rf_exposure.rules.rows import Row


def by_transmitter(rows: Iterable[Row]) -> dict[str, list[Row]]:
    """Groups rows by their transmitter's name, keeping their order."""
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row.transmitter, []).append(row)
    return grouped


def _demand(row: Row) -> tuple[int, float, float]:
    """A key to rank rows of one kind, in which greater is worse: a longer distance, a lower gain, or a higher ratio.

    The gain is the one that exposure allows. A power cap may allow less, but that makes the exposure no worse.
    """
    severity, ratio = row.rank
    if row.mode.solve_distance and row.mode.distance_cm is not None:
        return severity, row.mode.distance_cm, ratio
    if row.mode.solve_gain:
        gain_dbi = row.details.get("max_gain_exposure_dbi")
        if gain_dbi is None:
            return severity, -math.inf, ratio
        return severity, -gain_dbi, ratio
    return severity, 0.0, ratio


def worst_first(rows: Iterable[Row]) -> list[Row]:
    """Sorts rows from the worst to the best.

    Each kind (stated, solved for gain, solved for distance) is put in its own order, and the kinds are then merged by
    verdict and ratio. Of rows that rank alike, the first in the case comes first.
    """
    kinds: dict[tuple[bool, bool], list[Row]] = {}
    for row in rows:
        kinds.setdefault((row.mode.solve_gain, row.mode.solve_distance), []).append(row)
    queues = [deque(sorted(own, key=_demand, reverse=True)) for own in kinds.values()]
    ordered = []
    while queues:
        queue = max(queues, key=lambda queue: queue[0].rank)
        ordered.append(queue.popleft())
        queues = [queue for queue in queues if queue]
    return ordered


def worst_of(rows: Iterable[Row]) -> Row:
    """The worst of some rows, of which there must be at least one."""
    return worst_first(rows)[0]
