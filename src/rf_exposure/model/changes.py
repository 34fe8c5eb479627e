"""Applies the answers to questions to a case. The lab's own answers and the worst ones both go through here."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from rf_exposure.model.case import Case, Transmitter
from rf_exposure.model.kinds import GivenAs
from rf_exposure.model.mode import Chain, Mode, chains_eirp_mw
from rf_exposure.model.questions import Change
from rf_exposure.units import from_db, to_db

Groups = tuple[tuple[str, ...], ...] | None  # as Case.simultaneous
# Figures that differ by less than this are one figure, rounded in two ways.
_ROUNDING_DB = 0.015


def with_chains(mode: Mode, chains: Sequence[Chain], correlated: bool) -> Mode:
    """A copy of the mode with these chains, and with their total power and directional gain."""
    total_mw = sum(chain.power_mw for chain in chains)
    directional_dbi = to_db(chains_eirp_mw(tuple(chains), correlated) / total_mw)
    return replace(
        mode,
        given_as=GivenAs.CHAINS,
        chains=tuple(chains),
        correlated=correlated,
        declared_mw=total_mw,
        gain_dbi=directional_dbi,
        gain_in_dbd=False,
    )


def _with_more_power(mode: Mode, factor: float) -> Mode:
    if mode.declared_mw is None or factor <= 1:
        return mode
    if mode.chains:
        chains = [Chain(chain.power_mw * factor, chain.gain_dbi) for chain in mode.chains]
        return with_chains(mode, chains, mode.correlated)
    raised_mw = mode.declared_mw * factor
    mode = replace(mode, per_bandwidth=None)
    if mode.given_as == GivenAs.FIELD_STRENGTH:
        return replace(mode, declared_mw=raised_mw, given_as=GivenAs.EIRP, field_strength_v_m=None, measured_at_cm=None)
    return replace(mode, declared_mw=raised_mw)


def _with_more_gain(mode: Mode, more_db: float) -> Mode:
    """Adds decibels to a mode's gain.

    If the gain is to be solved or is not known, they are added to the power instead. A declared radiated power rises
    with the gain.
    """
    if more_db <= 0:
        return mode
    if mode.chains:
        chains = [Chain(chain.power_mw, chain.gain_dbi + more_db) for chain in mode.chains]
        return with_chains(mode, chains, mode.correlated)
    if mode.gain_dbi is None or mode.radiated:
        mode = _with_more_power(mode, from_db(more_db))
    if mode.gain_dbi is None:
        return mode
    return replace(mode, gain_dbi=mode.gain_dbi + more_db, gain_in_dbd=False)


def _with_gain_at_least(mode: Mode, gain_dbi: float) -> Mode:
    if mode.chains:
        if all(chain.gain_dbi > gain_dbi - _ROUNDING_DB for chain in mode.chains):
            return mode
        chains = [Chain(chain.power_mw, max(chain.gain_dbi, gain_dbi)) for chain in mode.chains]
        return with_chains(mode, chains, mode.correlated)
    if mode.gain_dbi is None and mode.radiated:  # nothing says that it was radiated by that antenna
        return _with_more_gain(mode, gain_dbi)
    if mode.gain_dbi is None:
        return replace(mode, gain_dbi=gain_dbi, solve_gain=False)
    if mode.gain_dbi > gain_dbi - _ROUNDING_DB:
        return mode
    return _with_more_gain(mode, gain_dbi - mode.gain_dbi)


def _with_power_at_least(mode: Mode, stated_mw: float, judged_mw: float | None) -> Mode:
    """Raises a mode's power to the stated one, if it is lower.

    The stated power may be before tune-up, so the tune-up still comes on top.
    """
    if judged_mw is None or to_db(stated_mw / judged_mw) < _ROUNDING_DB:
        return mode
    return _with_more_power(mode, stated_mw * mode.tune_up_factor / judged_mw)


def _with_bounds(mode: Mode, change: Change) -> Mode:
    """Applies each value of a change that is worse than the mode's own."""
    if change.gain_dbi is not None:
        mode = _with_gain_at_least(mode, change.gain_dbi)
    if change.tune_up_db is not None and change.tune_up_db > (mode.tune_up_db or 0) + _ROUNDING_DB:
        mode = replace(mode, tune_up_db=change.tune_up_db)
    if change.power_mw is not None:
        mode = _with_power_at_least(mode, change.power_mw, mode.peak_conducted_mw)
    if change.duty_cycle is not None and change.duty_cycle > mode.duty_cycle:
        mode = replace(mode, duty_cycle=change.duty_cycle, duty_parts=())
    if change.cable_loss_db is not None and change.cable_loss_db < mode.cable_loss_db and not mode.radiated:
        mode = replace(mode, cable_loss_db=change.cable_loss_db)
    if change.eirp_mw is not None:
        mode = _with_power_at_least(mode, change.eirp_mw, mode.peak_eirp_mw or mode.peak_conducted_mw)
    if change.distance_cm is not None:
        is_nearer = mode.distance_cm is not None and change.distance_cm < mode.distance_cm * (1 - 1e-9)
        if is_nearer or mode.solve_distance:
            mode = replace(mode, distance_cm=change.distance_cm, solve_distance=False)
    if change.range_mhz is not None:
        low_mhz, high_mhz = min(change.range_mhz[0], mode.low_mhz), max(change.range_mhz[1], mode.high_mhz)
        if (low_mhz, high_mhz) != (mode.low_mhz, mode.high_mhz):
            mode = replace(mode, low_mhz=low_mhz, high_mhz=high_mhz, band=None)
    return mode


def _with_chains_counted(mode: Mode, count: int, per_chain: bool, correlated: bool) -> Mode:
    """Applies a count of chains to a mode.

    Its power is that of each chain if `per_chain`, and otherwise their total.
    """
    if mode.chains:
        chains = list(mode.chains)
        if per_chain:
            strongest = max(chains, key=lambda chain: chain.power_mw * from_db(chain.gain_dbi))
            chains += [strongest] * (count - len(chains))
        return with_chains(mode, chains, mode.correlated or correlated)
    if count == 1 or mode.declared_mw is None:
        return mode
    total_mw = mode.declared_mw
    if per_chain:
        total_mw *= count
    if mode.given_as == GivenAs.POWER and mode.gain_dbi is not None and mode.aperture is None:
        return with_chains(mode, [Chain(total_mw / count, mode.gain_dbi)] * count, correlated)
    mode = _with_more_power(mode, total_mw / mode.declared_mw)
    if correlated:
        return _with_more_gain(mode, to_db(count))
    return mode


def changed_mode(mode: Mode, changes: Sequence[Change]) -> Mode:
    """Applies several changes to a mode at once. Added decibels add up, and the highest count of chains holds.

    If a measured mode changes, its measurement is marked as no longer known to hold.
    """
    found = mode
    for change in changes:
        found = _with_bounds(found, change)
    found = _with_more_power(found, from_db(sum(change.more_power_db for change in changes)))
    found = _with_more_gain(found, sum(change.more_gain_db for change in changes))
    count = max((change.chains for change in changes), default=1)
    if count > 1:
        per_chain = any(change.per_chain for change in changes)
        found = _with_chains_counted(found, count, per_chain, any(change.correlated for change in changes))
    if mode.measured is None or found == mode:
        return found
    beyond = "power"
    if found.distance_cm != mode.distance_cm:
        beyond = "distance"
    return replace(found, outgrown=(*mode.outgrown, ("measured", beyond)))


def _is_a_plain_chain(mode: Mode) -> bool:
    """Whether a mode is a conducted power into one antenna of known gain, with nothing measured."""
    has_more = mode.aperture or mode.measured or mode.per_bandwidth or mode.measured_power_mw
    return mode.given_as == GivenAs.POWER and mode.gain_dbi is not None and not mode.solve_gain and not has_more


def _level_mw(mode: Mode, by_eirp: bool) -> float:
    """Gives the power by which the chains of a mode are compared and added up."""
    if by_eirp and mode.peak_eirp_mw is not None:
        return mode.peak_eirp_mw
    return mode.peak_conducted_mw or 0.0


def _as_all_the_chains(strongest: Mode, chains: Sequence[Mode], correlated: bool) -> Mode:
    """Makes one mode stand for some chains, of which it is the strongest. It takes the worst of their other values."""
    mode = strongest
    for chain in chains:
        own = Change(
            duty_cycle=chain.duty_cycle,
            cable_loss_db=chain.cable_loss_db,
            range_mhz=(chain.low_mhz, chain.high_mhz),
            distance_cm=chain.distance_cm,
        )
        mode = changed_mode(mode, [own])
    if all(map(_is_a_plain_chain, chains)):
        tune_up_db = max(chain.tune_up_db or 0.0 for chain in chains)
        mode = changed_mode(mode, [Change(tune_up_db=tune_up_db)])
        own_chains = []
        for chain in chains:
            own_chains.append(Chain(_level_mw(chain, by_eirp=False) / mode.tune_up_factor, chain.gain_dbi or 0.0))
        return with_chains(mode, own_chains, correlated)

    by_eirp = any(chain.radiated for chain in chains)
    total_mw = sum(_level_mw(chain, by_eirp) for chain in chains)
    change = Change(more_power_db=to_db(total_mw / _level_mw(strongest, by_eirp)))
    if not by_eirp:
        gains_dbi = [chain.gain_dbi for chain in chains if chain.gain_dbi is not None]
        mode = changed_mode(mode, [Change(gain_dbi=max(gains_dbi, default=None))])
    if correlated:
        change = replace(change, more_gain_db=to_db(len(chains)))
    return changed_mode(mode, [change])


def _with_chains_added_up(case: Case, changes: Sequence[Change]) -> Case:
    """Applies the changes that make several rows the chains of one mode. The strongest row then stands for them all."""
    modes_of: dict[str, list[Mode]] = defaultdict(list)
    for mode in case.modes:
        modes_of[mode.row].append(mode)
    place_of = {row: number for number, row in enumerate(modes_of)}
    replaced: dict[int, Mode] = {}  # by the identity of the mode that each replaces
    for change in changes:
        rows = sorted(change.rows & modes_of.keys(), key=place_of.__getitem__)
        by_eirp = any(mode.radiated for row in rows for mode in modes_of[row])
        level = partial(_level_mw, by_eirp=by_eirp)
        chains = [max(modes_of[row], key=level) for row in rows]
        chains = [chain for chain in chains if level(chain) > 0]
        if len(chains) > 1:
            strongest = max(chains, key=level)
            replaced[id(strongest)] = _as_all_the_chains(strongest, chains, change.correlated)
    transmitters = []
    for transmitter in case.transmitters:
        modes = tuple(replaced.get(id(mode), mode) for mode in transmitter.modes)
        transmitters.append(replace(transmitter, modes=modes))
    return replace(case, transmitters=tuple(transmitters))


def _added_mode(change: Change, beside: Sequence[Mode]) -> Mode:
    """Makes the mode that a change adds.

    Where the change gives no value, it takes the worst of the modes `beside` it.
    """
    strongest = max(beside, key=lambda mode: mode.peak_eirp_mw or 0)
    gains_dbi = [mode.gain_dbi for mode in beside if mode.gain_dbi is not None]
    distances_cm = [mode.distance_cm for mode in beside if mode.distance_cm is not None]
    if change.distance_cm is not None:
        distances_cm.append(change.distance_cm)
    low_mhz, high_mhz = change.range_mhz or (strongest.low_mhz, strongest.high_mhz)
    name = change.new_radio or change.new_mode
    tune_up_db = 0.0  # a power that is taken from the other modes already includes their tune-up
    if change.power_mw:
        tune_up_db = max(mode.tune_up_db or 0 for mode in beside)
    gain_dbi = change.gain_dbi
    if gain_dbi is None:
        gain_dbi = max(gains_dbi, default=0.0)
    only: tuple[str, ...] = ()
    if all(mode.only == strongest.only for mode in beside):
        only = strongest.only
    added = Mode(
        transmitter=change.new_radio or strongest.transmitter,
        name=name,
        low_mhz=low_mhz,
        high_mhz=high_mhz,
        given_as=GivenAs.POWER,
        declared_mw=change.power_mw or max(mode.peak_conducted_mw or 0 for mode in beside) or None,
        tune_up_db=tune_up_db,
        gain_dbi=gain_dbi,
        distance_cm=min(distances_cm, default=None),
        solve_distance=not distances_cm and strongest.solve_distance,
        reflection=strongest.reflection,
        compare=strongest.compare,
        only=only,
        judgements=strongest.judgements,
        place=strongest.place,
    )
    if change.tune_up_db is not None:
        added = replace(added, tune_up_db=change.tune_up_db)
    if change.eirp_mw is not None:
        added = replace(added, given_as=GivenAs.EIRP, declared_mw=change.eirp_mw, gain_dbi=change.gain_dbi)
    return _with_more_gain(added, change.more_gain_db)


def _unused_name(name: str, transmitters: Sequence[Transmitter]) -> str:
    taken = {transmitter.name.casefold() for transmitter in transmitters}
    while name.casefold() in taken:
        name += "′"
    return name


def _joined(groups: Groups, names: Sequence[str], beside: set[str]) -> Groups:
    """Adds `names` to each combination that holds one of the transmitters in `beside`."""
    if groups is None:
        return None
    found = []
    for group in groups:
        if beside.intersection(group):
            group = tuple(dict.fromkeys((*group, *names)))
        found.append(group)
    return tuple(dict.fromkeys(found))


def _with_source_added(case: Case, change: Change) -> Case:
    beside = [mode for mode in case.modes if mode.row in change.rows]
    if not beside:
        return case
    added = _added_mode(change, beside)
    transmitters = list(case.transmitters)
    names = [transmitter.name for transmitter in transmitters]
    known_as = [transmitter.added_as for transmitter in transmitters]
    if change.new_radio and change.new_radio not in known_as:
        name = _unused_name(change.new_radio, transmitters)
        transmitters.append(Transmitter(name, (replace(added, transmitter=name),), added_as=change.new_radio))
        groups = _joined(case.simultaneous, [name], {mode.transmitter for mode in beside})
        return replace(case, transmitters=tuple(transmitters), simultaneous=groups)
    index = known_as.index(change.new_radio) if change.new_radio else names.index(added.transmitter)
    added = replace(added, transmitter=names[index], name=change.new_mode or added.name)
    transmitters[index] = replace(transmitters[index], modes=(*transmitters[index].modes, added))
    return replace(case, transmitters=tuple(transmitters))


def _with_radios_apart(case: Case, changes: Sequence[Change]) -> Case:
    """Divides transmitters into the radios of one answer, and lets all of those transmit together."""
    radio_of = {row: change.radio for change in changes for row in change.rows}
    transmitters: list[Transmitter] = []
    together: list[str] = []
    renamed: dict[str, list[str]] = {}
    for transmitter in case.transmitters:
        radios: dict[str, list[Mode]] = defaultdict(list)
        for mode in transmitter.modes:
            radios[radio_of.get(mode.row, "")].append(mode)
        for radio, modes in radios.items():
            name = transmitter.name
            if radio and len(radios) > 1:
                name = _unused_name(f"{name} ({radio})", [*case.transmitters, *transmitters])
            own = tuple(replace(mode, transmitter=name) for mode in modes)
            transmitters.append(replace(transmitter, name=name, modes=own, part_of=transmitter.typed_name))
            renamed.setdefault(transmitter.name, []).append(name)
            if radio:
                together.append(name)
    if len(together) < 2:
        return case
    groups = case.simultaneous
    if groups is not None:
        regrouped = []
        for group in groups:
            parts: list[str] = []
            for name in group:
                parts += renamed[name]
            regrouped.append(tuple(parts))
        groups = tuple(regrouped)
    return replace(case, transmitters=tuple(transmitters), simultaneous=_joined(groups, together, set(together)))


def _changes_its_rows(change: Change) -> bool:
    return not (change.add_up or change.radio or change.new_radio or change.new_mode)


def with_answers(case: Case, answers: Sequence[Sequence[Change]]) -> Case:
    """Applies several answers to a case at once. Each answer is a list of changes."""
    changes = [change for answer in answers for change in answer]
    if not changes:
        return case
    of_row: dict[str, list[Change]] = defaultdict(list)
    for change in filter(_changes_its_rows, changes):
        for row in change.rows:
            of_row[row].append(change)
    transmitters = []
    for transmitter in case.transmitters:
        modes = tuple(changed_mode(mode, of_row[mode.row]) for mode in transmitter.modes)
        transmitters.append(replace(transmitter, modes=modes))
    case = replace(case, transmitters=tuple(transmitters))
    added_up = [change for change in changes if change.add_up]
    if added_up:
        case = _with_chains_added_up(case, added_up)
    for answer in answers:
        radios = [change for change in answer if change.radio]
        if radios:
            case = _with_radios_apart(case, radios)
    for change in changes:
        if change.new_radio or change.new_mode:
            case = _with_source_added(case, change)
    return case


def changes_anything(case: Case, answer: Sequence[Change]) -> bool:
    """Whether an answer would change a mode of the case, add one, or sum radios that are not summed now."""
    if not all(map(_changes_its_rows, answer)):
        changed = with_answers(case, [answer])
        modes_differ = [one.modes for one in changed.transmitters] != [one.modes for one in case.transmitters]
        return modes_differ or set(map(frozenset, changed.combinations)) != set(map(frozenset, case.combinations))
    modes_of: dict[str, list[Mode]] = defaultdict(list)
    for mode in case.modes:
        modes_of[mode.row].append(mode)
    for change in answer:
        for row in change.rows:
            if any(changed_mode(mode, [change]) != mode for mode in modes_of[row]):
                return True
    return False
