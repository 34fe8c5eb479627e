"""Finds whether a pass needs the pauses of a duty cycle to stay free of other transmissions.

Sources that never transmit at the same moment are not summed. But if one uses the pauses of another, both count within
one averaging time: two that take turns, each for half of the time, give twice the exposure of either.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rf_exposure.evaluation.conditions import Conditions, Need, power_of
from rf_exposure.rules.selection import Group
from rf_exposure.units import within


class _Line(NamedTuple):
    """A line of the table of conditions, with the highest time-averaged exposure ratio that it allows."""

    transmitter: str
    duty_cycle: float
    ratio: float


def _ratio(need: Need) -> float:
    """The exposure ratio of a mode at the highest power that its conditions allow."""
    row, judged = need.row, power_of(need.row)
    ratios = [term.ratio for term in row.terms]
    if row.check is not None:
        ratios.append(row.check.power_ratio)
    rise = 1.0
    if need.power.conducted_mw and judged.conducted_mw:
        rise = sum(need.power.conducted_mw) / sum(judged.conducted_mw)
    elif need.power.eirp_mw and judged.eirp_mw:
        rise = need.power.eirp_mw / judged.eirp_mw
    return max(ratios, default=0.0) * rise


def _can_take_turns(one: _Line, other: _Line, groups: Sequence[Group]) -> bool:
    """Whether `other` could transmit in the pauses of `one` without having been added to it."""
    if one is other:
        return False
    if one.transmitter == other.transmitter:
        return True
    return not any(one.transmitter in group and other.transmitter in group for group in groups)


def _highest_at_any_moment(lines: Sequence[_Line], groups: Sequence[Group]) -> float:
    """The highest exposure ratio with no pauses at all, of one transmitter or of a combination."""
    peak_of: dict[str, float] = {}
    for line in lines:
        peak_of[line.transmitter] = max(peak_of.get(line.transmitter, 0.0), line.ratio / line.duty_cycle)
    sums = [sum(peak_of.get(name, 0.0) for name in group) for group in groups]
    return max([*peak_of.values(), *sums])


def taking_turns(conditions: Conditions, groups: Sequence[Group]) -> tuple[str, ...]:
    """Names the transmitters whose modes could exceed the limit by taking turns. Empty if none could.

    None could if the device is within the limit with no pauses, or with all of its modes added up.
    """
    if all(need.condition.duty_cycle == 1 for need in conditions.needs):
        return ()
    lines = []
    for condition, subject in conditions.entries():
        lines.append(_Line(subject.transmitter, condition.duty_cycle, max(map(_ratio, subject.needs))))
    if within(sum(line.ratio for line in lines)) or within(_highest_at_any_moment(lines, groups)):
        return ()
    with_pauses = [line for line in lines if line.duty_cycle < 1]
    names = set()
    for one in with_pauses:
        for other in lines:
            if _can_take_turns(one, other, groups):
                names |= {one.transmitter, other.transmitter}
    return tuple(dict.fromkeys(line.transmitter for line in lines if line.transmitter in names))
