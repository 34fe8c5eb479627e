"""Decides whether a mode may use a measurement or a radiated power that it inherits.

Such a figure belongs to the set-up of the level at which it was written. `SET_UP` says of every mode field how it bears
on that. Where the level leaves a field unstated, the figure is known to hold only for the mildest of the modes that
share it.
"""

import math
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from enum import Enum
from typing import Any, NamedTuple

from rf_exposure.model import BodyPart, Chain, Measured, Mode, Population
from rf_exposure.rules import registry
from rf_exposure.units import from_db, within

Values = Mapping[str, Any]  # the mode fields that are in force on one level, as they are read
_SAME_BAND = 1.1  # frequencies within this factor are taken as channels of one band
_SHORT_PERIOD_S = 10.0  # no limit is averaged over less than about this
_WAYS = ("power", "eirp", "erp", "field_strength", "chains")  # of giving the power


class Figure(Enum):
    """The kinds of inherited figure."""

    SAR = "sar"
    FIELD_AT_THE_BODY = "field at the body"  # a measured field or power density
    DISTANT_FIELD = "distant field"  # a field strength that stands for the radiated power
    RADIATED_POWER = "radiated power"
    MEASURED_POWER = "measured power"


_EXPOSURES = frozenset({Figure.SAR, Figure.FIELD_AT_THE_BODY})
_MEASUREMENTS = _EXPOSURES | {Figure.DISTANT_FIELD}
_RADIATED = frozenset({Figure.DISTANT_FIELD, Figure.RADIATED_POWER})


@dataclass(frozen=True, eq=False)
class Origin:
    """The level at which a figure was written: its fields, and how many levels down it is."""

    figure: Figure
    values: Values
    depth: int


@dataclass(frozen=True, eq=False)
class Aspect:
    """One respect in which two set-ups can differ, such as the power or the distance.

    `read` gives its value from a level's fields, or None if they leave it unstated. `covers(found_with, used_with)`
    says whether a figure that was found with the first value holds for the second. It matters only to the kinds of
    figure in `bears_on`.

    If a figure's level leaves it unstated, and the figure is in `shared_by_the_mildest`, the modes that share the
    figure are compared with each other. A mode that leaves it unstated has the `default`.
    """

    name: str
    read: Callable[[Values], Hashable | None]
    covers: Callable[[Any, Any], bool]
    bears_on: Collection[Figure]
    shared_by_the_mildest: Collection[Figure]
    default: Hashable | None = None
    alike: Callable[[Any, Any], bool] | None = None  # takes the place of `covers` between the modes that share a figure


class _Power(NamedTuple):
    way: str | None
    amount: float


class _Duty(NamedTuple):
    share: float
    period_s: float


def _no_more(found_with: float, used_with: float) -> bool:
    return used_with <= found_with or math.isclose(used_with, found_with)


def _no_less(found_with: float, used_with: float) -> bool:
    return _no_more(used_with, found_with)


def _same(found_with: object, used_with: object) -> bool:
    return found_with == used_with


def _range_mhz(values: Values) -> tuple[float, float] | str | None:
    """A level's range of frequencies. For a channel whose frequency cannot be told there, it is the channel's text."""
    if "frequency" in values:
        low_mhz, high_mhz = values["frequency"]
        return low_mhz, high_mhz
    if "channel" in values:
        return str(values["channel"])
    if "band" in values:
        return values["band"].low_mhz, values["band"].high_mhz
    return None


def _range_covers(found_with: tuple[float, float] | str, used_with: tuple[float, float] | str) -> bool:
    if isinstance(found_with, str) or isinstance(used_with, str):
        return found_with == used_with
    return found_with[0] <= used_with[0] and used_with[1] <= found_with[1]


def _in_one_band(one: tuple[float, float], other: tuple[float, float]) -> bool:
    return max(one[0], other[0]) <= _SAME_BAND * min(one[1], other[1])


def _declared_power(values: Values) -> _Power | None:
    if "chains" in values:
        return _Power("power", sum(chain.power_mw for chain in values["chains"]))
    for way in _WAYS:
        if way in values:
            return _Power(way, values[way])
    return None


def _power_scaled_from(values: Values) -> _Power | None:
    """The power that a measured exposure is scaled up from: the measured power or, with none, the declared one."""
    declared = _declared_power(values)
    if "measured_power" not in values:
        return declared
    if declared is None:
        return _Power(None, values["measured_power"])
    return _Power(declared.way, values["measured_power"])


def _power_covers(found_with: _Power, used_with: _Power) -> bool:
    """Whether a power is no higher than the one found with. Powers given in different ways cannot be compared."""
    return found_with.way in (None, used_with.way) and _no_more(found_with.amount, used_with.amount)


def _chains(values: Values) -> tuple[Chain, ...] | None:
    """A level's chains. A power that is given whole is one chain, and a gain that is not known counts as infinite."""
    if "chains" in values:
        typed = [(chain.power_mw, chain.gain_dbi) for chain in values["chains"]]
    elif "power" in values:
        typed = [(values["power"], _gain_dbi(values))]
    else:
        return None
    chains = []
    for power_mw, gain_dbi in typed:
        if gain_dbi is None:
            gain_dbi = math.inf
        chains.append(Chain(power_mw, gain_dbi))
    return tuple(chains)


def _chain_covers(found_with: Chain, used_with: Chain) -> bool:
    return _no_more(found_with.power_mw, used_with.power_mw) and _no_more(found_with.gain_dbi, used_with.gain_dbi)


def _chains_cover(found_with: Sequence[Chain], used_with: Sequence[Chain]) -> bool:
    """Whether the chains in use are no more in number than those found with, and none of them is stronger.

    All may rise alike, since their total is an aspect of its own.
    """
    if len(used_with) > len(found_with):
        return False
    if len(used_with) < len(found_with):
        # Nothing says which chains are left, so each must be covered by every one that was found with.
        return all(_chain_covers(found, used) for found in found_with for used in used_with)
    if len(used_with) == 1:
        return True
    rise = sum(chain.power_mw for chain in used_with) / sum(chain.power_mw for chain in found_with)
    risen = [replace(chain, power_mw=chain.power_mw * max(rise, 1.0)) for chain in found_with]
    return all(map(_chain_covers, risen, used_with))


def _gain_dbi(values: Values) -> float | None:
    if "chains" in values and len(values["chains"]) == 1:
        only_chain: float | None = values["chains"][0].gain_dbi
        return only_chain
    if "gain" in values:
        stated: float | None = values["gain"].gain_dbi
        return stated
    return None


def _gain_behind_an_eirp(values: Values) -> float | None:
    """The gain of a mode that declares a radiated power. With less gain, the same EIRP takes more conducted power."""
    declared = _declared_power(values)
    if declared is None or declared.way == "power":
        return None
    return _gain_dbi(values)


def _distance(values: Values) -> tuple[float, bool] | None:
    if "distance" not in values or values["distance"].distance_cm is None:
        return None
    return values["distance"].distance_cm, values["distance"].is_bound


def _distance_covers(found_with: tuple[float, bool], used_with: tuple[float, bool]) -> bool:
    """Whether a distance is no nearer than the one found with. `<5 mm` may be any distance down to contact."""
    found_cm, found_is_bound = found_with
    used_cm, used_is_bound = used_with
    if used_is_bound and not found_is_bound:
        return found_cm == 0
    return _no_less(found_cm, used_cm)


def _part_covers(found_with: BodyPart, used_with: BodyPart) -> bool:
    """Whether a SAR for one body part holds for another.

    A SAR over 10 g of a limb is never above the SAR over 1 g, so only the latter serves for both.
    """
    return found_with == used_with or (found_with, used_with) == (BodyPart.HEAD_BODY, BodyPart.EXTREMITY)


def _duty(values: Values) -> _Duty | None:
    if "duty_cycle" not in values:
        return None
    periods_s = [part.period_s for part in values["duty_parts"] if part.period_s is not None]
    return _Duty(values["duty_cycle"], max([_SHORT_PERIOD_S, *periods_s]))


def _duty_covers(found_with: _Duty, used_with: _Duty) -> bool:
    """Whether a duty cycle is no higher, and its period no longer, than those found with.

    A long period may put all of its on-time into one averaging time, which only a continuous signal covers.
    """
    if found_with.share == 1:
        return True
    return _no_more(found_with.share, used_with.share) and _no_more(found_with.period_s, used_with.period_s)


def _markets(values: Values) -> frozenset[str] | None:
    names = [name for name in values.get("only", ()) if name not in tuple(Population)]
    return frozenset(map(registry.market_id_of, names)) or None


def _drift_db(values: Values) -> float:
    """The drift that scales a measured value. Only a negative one does, so any other counts as 0."""
    drift_db: float | None = values["measured"].drift_db
    return min(drift_db or 0.0, 0.0)


def _coil_power_mw(values: Values) -> float | None:
    if "wireless_power" not in values:
        return None
    power_mw: float | None = values["wireless_power"].coil_power_mw
    return power_mw


def _antenna_without_gain(values: Values) -> str | None:
    """The antenna's name, if it has no gain to be compared by.

    A radiated power holds for another antenna if that is declared to have no more gain.
    """
    if _gain_dbi(values) is None:
        return values.get("antenna")
    return None


def _field(key: str) -> Callable[[Values], Hashable | None]:
    return lambda values: values.get(key)


_EVERY_FIGURE = frozenset(Figure)
_OF_THE_ANTENNA = _EXPOSURES | _RADIATED
_A_SAR = frozenset({Figure.SAR})
_A_POWER = frozenset({Figure.MEASURED_POWER})

_FREQUENCY = Aspect("frequency", _range_mhz, _range_covers, _EVERY_FIGURE, _MEASUREMENTS | _A_POWER, alike=_in_one_band)
_POWER = Aspect("power", _power_scaled_from, _power_covers, _EXPOSURES, _EXPOSURES)
_POWER_SETTING = Aspect("power", _declared_power, _same, _A_POWER, _A_POWER)
_CHAINS = Aspect("chains", _chains, _chains_cover, _EXPOSURES, _EXPOSURES)
_GAIN = Aspect("gain", _gain_dbi, _no_more, _OF_THE_ANTENNA, _OF_THE_ANTENNA)
_POWER_BEHIND_AN_EIRP = Aspect("power", _gain_behind_an_eirp, _no_less, _EXPOSURES, _EXPOSURES)
_LOSS = Aspect("gain", _field("cable_loss"), _no_less, _OF_THE_ANTENNA, _OF_THE_ANTENNA, default=0.0)
_BEAM = Aspect("correlated", _field("correlated"), _no_more, _OF_THE_ANTENNA, _EXPOSURES, default=True)
_ANTENNA = Aspect("antenna", _field("antenna"), _same, _EXPOSURES | _A_POWER, _EXPOSURES | _A_POWER)
_UNKNOWN_ANTENNA = Aspect("antenna", _antenna_without_gain, _same, _RADIATED, {Figure.DISTANT_FIELD})
_APERTURE = Aspect("antenna", _field("aperture"), _same, _RADIATED, ())
_DISTANCE = Aspect("distance", _distance, _distance_covers, _EXPOSURES, _EXPOSURES)
_SITE = Aspect("measured_at", _field("measured_at"), _no_less, _MEASUREMENTS, {Figure.DISTANT_FIELD})
_CONTINUOUS = _Duty(1.0, _SHORT_PERIOD_S)
_DUTY_CYCLE = Aspect("duty_cycle", _duty, _duty_covers, _EXPOSURES, _EXPOSURES, default=_CONTINUOUS)
_SLOTS = Aspect("duty_cycle", _field("duty_cycle"), _same, _A_POWER, _A_POWER, default=1.0)  # more slots, less power
_REFLECTION = Aspect("reflection", _field("reflection"), _no_more, _EXPOSURES, _EXPOSURES, default=1.0)
_BODY_PART = Aspect("body_part", _field("body_part"), _part_covers, _A_SAR, _A_SAR, default=BodyPart.HEAD_BODY)
_MARKETS = Aspect("only", _markets, frozenset.issuperset, _A_SAR, ())  # markets average over different masses
_DRIFT = Aspect("measured", _drift_db, _no_more, _EXPOSURES, ())
_COIL = Aspect("power", _coil_power_mw, _no_more, _EXPOSURES, _EXPOSURES)

_SCALED_FOR: tuple[Aspect, ...] = ()  # the calculation allows for it
_NO_PART_OF_THE_SET_UP: tuple[Aspect, ...] = ()  # it changes nothing that is radiated or measured
_POWERS = (_POWER, _POWER_SETTING, _CHAINS)

SET_UP: dict[str, tuple[Aspect, ...]] = {
    **dict.fromkeys(_WAYS, _POWERS),
    "measured_power": (_POWER,),
    "frequency": (_FREQUENCY,),
    "band": (_FREQUENCY,),
    "channel": (_FREQUENCY,),
    "distance": (_DISTANCE,),
    "gain": (_GAIN, _POWER_BEHIND_AN_EIRP),
    "cable_loss": (_LOSS,),
    "correlated": (_BEAM,),
    "antenna": (_ANTENNA, _UNKNOWN_ANTENNA),
    "aperture": (_APERTURE,),
    "measured_at": (_SITE,),
    "duty_cycle": (_DUTY_CYCLE, _SLOTS),
    "reflection": (_REFLECTION,),
    "body_part": (_BODY_PART,),
    "only": (_MARKETS,),
    "measured": (_DRIFT,),
    "wireless_power": (_COIL,),
    "tune_up": _SCALED_FOR,
    "bandwidth": _SCALED_FOR,  # a power per MHz is compared as its total
    "compare": _NO_PART_OF_THE_SET_UP,
    "power_limits": _NO_PART_OF_THE_SET_UP,
    "antenna_spacing": _NO_PART_OF_THE_SET_UP,
    "duty_cycle_justification": _NO_PART_OF_THE_SET_UP,
    "near_field_justification": _NO_PART_OF_THE_SET_UP,
    "source": _NO_PART_OF_THE_SET_UP,
    "claimed": _NO_PART_OF_THE_SET_UP,
}

_MEASURED_VALUES = [one.name for one in fields(Measured) if one.name != "drift_db"]
_CALLED = {
    Figure.SAR: "measured",
    Figure.FIELD_AT_THE_BODY: "measured",
    Figure.DISTANT_FIELD: "radiated",
    Figure.RADIATED_POWER: "radiated",
    Figure.MEASURED_POWER: "measured_power",
}


def origins_below(above: Mapping[str, Origin], own: Values, in_force: Values, depth: int) -> dict[str, Origin]:
    """Finds the origin of each figure in force on a level, from those `above` it and the fields that are its `own`."""
    origins = dict(above)
    if "measured" in own:
        for name in _MEASURED_VALUES:
            if getattr(own["measured"], name) is not None:
                figure = Figure.SAR if name == "sar_w_kg" else Figure.FIELD_AT_THE_BODY
                origins[name] = Origin(figure, in_force, depth)
    if "measured_power" in own:
        origins["measured_power"] = Origin(Figure.MEASURED_POWER, in_force, depth)
    if "field_strength" in own:
        origins["radiated"] = Origin(Figure.DISTANT_FIELD, in_force, depth)
    elif "eirp" in own or "erp" in own:
        origins["radiated"] = Origin(Figure.RADIATED_POWER, in_force, depth)
    elif "power" in own or "chains" in own:
        origins.pop("radiated", None)
    return origins


class Heir(NamedTuple):
    """A mode, with its fields and the origins of the figures among them."""

    mode: Mode
    values: Values
    origins: Mapping[str, Origin]


def _value_of(aspect: Aspect, heir: Heir) -> Hashable | None:
    value = aspect.read(heir.values)
    if value is None:
        return aspect.default
    return value


def _not_covered(aspect: Aspect, origin: Origin, heirs: Sequence[Heir]) -> Iterator[Heir]:
    """Yields the modes for which a figure is not known to hold, in one respect."""
    found_with = aspect.read(origin.values)
    covers = aspect.covers
    if found_with is not None:
        candidates: set[Hashable | None] = {found_with}
    elif origin.figure in aspect.shared_by_the_mildest:
        candidates = {_value_of(aspect, heir) for heir in heirs} - {None}
        covers = aspect.alike or aspect.covers
    else:
        return
    for heir in heirs:
        used_with = _value_of(aspect, heir)
        if used_with is not None and not all(covers(candidate, used_with) for candidate in candidates):
            yield heir


def _lessens_a_scaling(origin: Origin, heir: Heir) -> bool:
    """Whether an inherited measured power scales the mode's own measured exposure by less than its tune-up would."""
    declared = _declared_power(heir.values)
    if declared is None or within(heir.values["measured_power"] / declared.amount):
        return False
    return any(other.figure in _EXPOSURES and other.depth > origin.depth for other in heir.origins.values())


def _is_of_a_higher_setting(origin: Origin, heir: Heir) -> bool:
    """Whether a measured power stands beside a higher power than the mode's, and is within that power's tune-up.

    It is then the reading of that setting, and does not show that the mode is above its own maximum.
    """
    written_with, declared = _declared_power(origin.values), _declared_power(heir.values)
    if written_with is None or declared is None or (written_with.way, declared.way) != ("power", "power"):
        return False
    maximum_mw = written_with.amount * from_db(origin.values.get("tune_up", 0.0))
    return declared.amount < written_with.amount and within(origin.values["measured_power"] / maximum_mw)


def with_set_ups_checked(heirs: Sequence[Heir]) -> dict[int, Mode]:
    """Marks in each mode's `outgrown` the inherited figures that are not known to hold for it.

    Returns the modes by number.
    """
    heirs_of: dict[Origin, list[Heir]] = {}
    for heir in heirs:
        for origin in heir.origins.values():
            if origin.values is not heir.values:
                heirs_of.setdefault(origin, []).append(heir)

    aspects = list(dict.fromkeys(aspect for of_a_field in SET_UP.values() for aspect in of_a_field))
    modes = {heir.mode.number: heir.mode for heir in heirs}
    for origin, sharing in heirs_of.items():
        for heir in sharing:
            if origin.figure == Figure.MEASURED_POWER and _is_of_a_higher_setting(origin, heir):
                modes[heir.mode.number] = replace(modes[heir.mode.number], measured_at_another_setting=True)
        for aspect in aspects:
            if origin.figure not in aspect.bears_on:
                continue
            for heir in _not_covered(aspect, origin, sharing):
                if origin.figure == Figure.MEASURED_POWER and not _lessens_a_scaling(origin, heir):
                    continue
                mode = modes[heir.mode.number]
                outgrown = (_CALLED[origin.figure], aspect.name)
                if outgrown not in mode.outgrown:
                    modes[mode.number] = replace(mode, outgrown=(*mode.outgrown, outgrown))
    return modes
