"""Builds the transmitters of a case, each with its modes."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from rf_exposure.case.document.nodes import Items, Pairs, items_of
from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.case.document.shapes import Fields
from rf_exposure.case.modes import Inherited, make_mode
from rf_exposure.case.set_ups import Heir, with_set_ups_checked
from rf_exposure.findings import Place
from rf_exposure.model import Mode, Transmitter


def count_modes(root: Pairs) -> int:
    """Counts a case's modes on its nodes, so that one with too many is refused before any is read."""
    total = 0
    for transmitter in items_of(root.get("transmitters")):
        modes = None
        if isinstance(transmitter, Pairs):
            modes = transmitter.get("modes")
        if isinstance(modes, Items):
            total += len(modes.items)
        else:
            total += 1
    return total


def _check_name_is_new(fields: Fields, kind: str, seen: dict[str, Place], problems: Problems) -> None:
    if "name" not in fields:
        return
    key = fields["name"].casefold()
    if key in seen:
        problem = f"The {kind} {quoted(fields['name'])} is already named on line {seen[key].line}."
        problems.error("duplicate", problem, fields.places["name"], "Give each its own name.")
    else:
        seen[key] = fields.places["name"]


def _modes(
    transmitter: Fields, on_case: Inherited, numbers: Iterator[int], problems: Problems, rows_inlined: bool
) -> list[tuple[Mode, Inherited]]:
    """Builds a transmitter's modes, and returns those with no error, each with its fields.

    A transmitter that lists no modes is its own only mode.
    """
    name = transmitter.get("name", "")
    on_transmitter = on_case.below(transmitter, problems)
    modes = []
    if "modes" not in transmitter.places:
        modes.append(
            (make_mode(name, name, on_transmitter, transmitter.place, next(numbers), problems), on_transmitter)
        )
    seen: dict[str, Place] = {}
    for own in transmitter.get("modes", ()):
        if not (own.place.cell or rows_inlined):  # rows may share a name, as the channels of one mode do
            _check_name_is_new(own, "mode", seen, problems)
        on_mode = on_transmitter.below(own, problems)
        mode = make_mode(name, own.get("name", ""), on_mode, own.place, next(numbers), problems)
        if mode is not None and "row" in own:
            mode = replace(mode, row=own["row"])
        modes.append((mode, on_mode))
    return [(mode, fields) for mode, fields in modes if mode is not None]


def make_transmitters(case: Fields, problems: Problems, rows_inlined: bool) -> tuple[Transmitter, ...]:
    """Builds a case's transmitters. Their modes are numbered through the whole case, from 1."""
    if "transmitters" not in case.places and not problems.errors:
        problems.error(
            "missing", "The case has no transmitters.", case.place, "Add transmitters, or transmitters_from."
        )
    on_case = Inherited().below(case, problems)
    numbers = count(1)
    seen: dict[str, Place] = {}
    found = []
    for one in case.get("transmitters", ()):
        _check_name_is_new(one, "transmitter", seen, problems)
        found.append((one.get("name", ""), _modes(one, on_case, numbers, problems, rows_inlined)))
    heirs = [Heir(mode, fields.worked_out, fields.origins) for _, modes in found for mode, fields in modes]
    checked = with_set_ups_checked(heirs)
    return tuple(Transmitter(name, tuple(checked[mode.number] for mode, _ in modes)) for name, modes in found)
