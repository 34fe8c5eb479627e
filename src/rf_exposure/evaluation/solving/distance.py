"""Solves for the least distance, in whole millimetres, at which modes pass and go on passing further out."""

from collections.abc import Callable, Collection, Iterable, Sequence

from rf_exposure.evaluation.ranking import by_transmitter, worst_first
from rf_exposure.evaluation.solving.further_out import at_distance, with_further_out
from rf_exposure.evaluation.solving.rooms import Room, fits
from rf_exposure.evaluation.sums import all_pass, combine, combine_all
from rf_exposure.model import Mode, Verdict
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group, Source
from rf_exposure.rules.yardstick import MOBILE_CM, NEAREST_CM, Yardstick
from rf_exposure.units import round_up

_NEAREST_MM = round(10 * NEAREST_CM)
_MOBILE_MM = round(10 * MOBILE_CM)
_FARTHEST_MM = 10**9


def _whole_mm(distance_cm: float) -> int:
    return round(10 * round_up(distance_cm, 1))


def _least_mm(holds: Callable[[int], bool], first_mm: int, guesses_cm: Iterable[float | None]) -> int | None:
    """Finds the least distance from `first_mm` at which a test `holds`, given that it then holds at all greater ones.

    The greatest of the guesses is tried first. It is only ever checked, never trusted.
    """
    guess_mm = first_mm
    for guess_cm in guesses_cm:
        if guess_cm is not None:
            guess_mm = max(guess_mm, _whole_mm(guess_cm))
    if holds(guess_mm):
        if guess_mm == first_mm or not holds(guess_mm - 1):
            return guess_mm
        low_mm, high_mm = first_mm, guess_mm - 1
    elif holds(_FARTHEST_MM):
        low_mm, high_mm = guess_mm + 1, _FARTHEST_MM
    else:
        return None
    while low_mm < high_mm:
        middle_mm = min((low_mm + high_mm) // 2, 2 * low_mm)  # most answers are near, so the search starts there
        if holds(middle_mm):
            high_mm = middle_mm
        else:
            low_mm = middle_mm + 1
    return low_mm


def _row_at(mode: Mode, distance_mm: int, yardstick: Yardstick) -> Row:
    return judge(at_distance(mode, distance_mm / 10), yardstick)


def least_alone_mm(mode: Mode, yardstick: Yardstick, first_mm: int, room: Room) -> int | None:
    """Finds the least distance from which a mode passes within its `room` in the sums, or None if there is none."""

    def holds(distance_mm: int) -> bool:
        """Whether the mode passes within its room at this distance, and further out."""
        return all(fits(row, room) for row in with_further_out([_row_at(mode, distance_mm, yardstick)]))

    return _least_mm(holds, max(first_mm, _NEAREST_MM), [_row_at(mode, _MOBILE_MM, yardstick).min_distance_cm])


def _solved_alone(source: Source) -> Row:
    """Solves one mode's distance, leaving its sums aside.

    It is 20 cm or more, unless an exemption rule is asked for by its id.
    """
    mode, yardstick = source.mode, source.yardstick
    first_mm = _NEAREST_MM
    if yardstick.calculation_first:
        first_mm = _MOBILE_MM
    distance_mm = least_alone_mm(mode, yardstick, first_mm, room={})
    if distance_mm is not None:
        return _row_at(mode, distance_mm, yardstick)
    # It passes nowhere, so it is shown where at least its figure is within the limit.
    nearest = _row_at(mode, _MOBILE_MM, yardstick)
    if nearest.min_distance_cm is None or nearest.min_distance_cm <= MOBILE_CM:
        return nearest
    return _row_at(mode, _whole_mm(nearest.min_distance_cm), yardstick)


def no_nearer(row: Row, distance_mm: int) -> Row:
    """Judges a row again at a distance, if it is nearer than that. A measured row cannot be moved."""
    mode = row.mode
    if mode.measured or mode.declared_mw is None:
        return row
    if mode.distance_cm is not None and not mode.distance_is_bound and mode.distance_cm >= distance_mm / 10:
        return row
    return _row_at(mode, distance_mm, row.yardstick)


def _moved_out(rows: Iterable[Row], transmitters: Collection[str], distance_mm: int) -> list[Row]:
    """All the rows, with those of these transmitters kept no nearer than a distance."""
    moved = []
    for row in rows:
        if row.transmitter in transmitters:
            row = no_nearer(row, distance_mm)
        moved.append(row)
    return moved


def _common_mm(group: Group, stated: Sequence[Row], solved: Sequence[Row]) -> int | None:
    """The distance to which a combination's solved members must move for it to pass.

    Returns None if they need not, or if no distance helps.
    """
    fixed = [row for row in stated if row.transmitter in group]
    movable = [row for row in solved if row.transmitter in group]
    if not movable:
        return None

    def holds(distance_mm: int) -> bool:
        """Whether the combination passes with its solved members no nearer than this, and further out."""
        moved = with_further_out(no_nearer(row, distance_mm) for row in movable)
        return combine(group, by_transmitter([*fixed, *moved])).verdict == Verdict.PASS

    if holds(_NEAREST_MM):
        return None
    return _least_mm(holds, _NEAREST_MM, [combine(group, by_transmitter([*fixed, *movable])).min_distance_cm])


def solve_distances(stated: Sequence[Row], sources: Sequence[Source], groups: Sequence[Group]) -> list[Row]:
    """Solves the `distance: min` modes, and returns their rows.

    Those in a combination move out together until it passes.
    """
    solved = [_solved_alone(source) for source in sources]
    needed_mm = {group: _common_mm(group, stated, solved) for group in groups}
    for group, distance_mm in needed_mm.items():
        if distance_mm is not None:
            solved = _moved_out(solved, group, distance_mm)
    return solved


def moved_to_pass(
    rows: Sequence[Row], groups: Sequence[Group], movable: Collection[str]
) -> tuple[float, list[Row]] | None:
    """Finds the least distance for the `movable` transmitters that lets every row and sum pass, there and further out.

    Returns it in cm, with the rows at the distances that they then have, or None if there is no such distance.
    """
    moving = worst_first(row for row in rows if row.transmitter in movable)
    fixed = [row for row in rows if row.transmitter not in movable]

    def holds(distance_mm: int) -> bool:
        """Whether every row and sum passes with the movable rows no nearer than this, and further out."""
        moved = []
        for row in moving:
            own = with_further_out([no_nearer(row, distance_mm)])
            if not all_pass(own, ()):
                return False
            moved += own
        return all_pass([*fixed, *moved], groups)

    guesses_cm = [part.min_distance_cm for part in moving if part.evaluated]
    guesses_cm += [combination.min_distance_cm for combination in combine_all(groups, rows)]
    distance_mm = _least_mm(holds, _NEAREST_MM, guesses_cm)
    if distance_mm is None:
        return None
    return distance_mm / 10, _moved_out(rows, movable, distance_mm)
