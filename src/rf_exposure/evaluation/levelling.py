"""Gives one highest power to modes that share their other conditions, where the device would still pass with it.

Otherwise a table of conditions would need a line for every power in the case.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

from rf_exposure.evaluation.conditions import Conditions, Need, Power, bands_of, grouped
from rf_exposure.evaluation.solving.further_out import at_distance, with_further_out
from rf_exposure.evaluation.sums import all_pass
from rf_exposure.model import Chain, Mode
from rf_exposure.model.changes import with_chains
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Group
from rf_exposure.rules.spectrum.caps import with_caps

_AS_TESTED = Power((), None)


def _kind(need: Need) -> Hashable:
    """A key that is equal for needs which can share a power: their other conditions and the power's form agree."""
    if need.mode.measured:
        return need.mode.transmitter, need.condition, "measured"
    return need.mode.transmitter, need.condition, need.power.terms


def _highest(needs: Sequence[Need]) -> Power:
    """The highest power among needs. A measured mode cannot be raised, so those that differ are left as tested."""
    powers = {need.power for need in needs}
    if len(powers) > 1 and needs[0].mode.measured:
        return _AS_TESTED
    of_each_chain = zip(*(power.conducted_mw for power in powers), strict=True)
    eirps_mw = [power.eirp_mw for power in powers if power.eirp_mw is not None]
    return Power(tuple(max(powers_mw) for powers_mw in of_each_chain), max(eirps_mw, default=None))


def _at_power(need: Need, power: Power) -> Mode:
    """A need's mode at a higher power, and at the gain and distance that its condition gives."""
    mode, own = need.mode, need.power
    if mode.chains:
        powers_mw = [power_mw / mode.tune_up_factor for power_mw in power.conducted_mw]
        mode = with_chains(mode, list(map(Chain, powers_mw, need.condition.antenna.gains_dbi)), mode.correlated)
    elif mode.declared_mw is not None and own.conducted_mw:
        mode = replace(mode, declared_mw=mode.declared_mw * power.conducted_mw[0] / own.conducted_mw[0])
    elif mode.declared_mw is not None and own.eirp_mw and power.eirp_mw:
        mode = replace(mode, declared_mw=mode.declared_mw * power.eirp_mw / own.eirp_mw)
    if need.gain_set_by is not None:
        mode = replace(mode, gain_dbi=need.condition.antenna.gains_dbi[0])
    if need.condition.distance_cm:
        mode = at_distance(mode, need.condition.distance_cm)
    return mode


def _levelled(needs: Sequence[Need], sharing: Callable[[list[Need]], list[list[Need]]]) -> list[Need]:
    """Gives each need the highest power of its group. `sharing` divides the needs of one kind into those groups."""
    found = []
    for of_a_kind in grouped(needs, _kind).values():
        for part in sharing(of_a_kind):
            highest = _highest(part)
            found += [replace(need, power=highest) for need in part]
    return sorted(found, key=lambda need: need.mode.number)


def _still_passes(declared: Sequence[Need], levelled: Sequence[Need], groups: Sequence[Group]) -> bool:
    rows: list[Row] = []
    raised: dict[Hashable, Row] = {}
    for before, after in zip(declared, levelled, strict=True):
        if after.power == before.power or before.mode.measured:
            rows.append(before.row)
            continue
        mode = replace(_at_power(before, after.power), name="", number=0, entry=0, row="")
        key = mode, before.row.yardstick
        if key not in raised:
            raised[key] = with_caps(judge(mode, before.row.yardstick))
    return not raised or all_pass(with_further_out([*rows, *raised.values()]), groups)


def _all_together(needs: list[Need]) -> list[list[Need]]:
    return [needs]


def _by_band(needs: list[Need]) -> list[list[Need]]:
    return list(bands_of(needs))


def levelled(conditions: Conditions, groups: Sequence[Group]) -> Conditions:
    """Shares powers among the alike modes of a device that passes, as widely as it still passes with.

    It tries one power for all of them, and then one for each band. If neither passes, each mode keeps its own.
    """
    for sharing in (_all_together, _by_band):
        needs = _levelled(conditions.needs, sharing)
        if _still_passes(conditions.needs, needs, groups):
            return replace(conditions, needs=tuple(needs))
    return conditions


def at_highest_powers(conditions: Conditions) -> Conditions:
    """Gives alike modes the highest of their powers without judging again, for conditions that claim no pass."""
    return replace(conditions, needs=tuple(_levelled(conditions.needs, _all_together)))
