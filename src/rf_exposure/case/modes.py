"""Builds a Mode from the fields of the case, its transmitter and itself. The nearest level's field wins."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple

from rf_exposure import numerals
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import Fields
from rf_exposure.case.mode_fields import MODE_FIELDS
from rf_exposure.case.set_ups import Origin, origins_below
from rf_exposure.case.values.quantities import TypedDistance, TypedGain
from rf_exposure.findings import Place
from rf_exposure.model import Cap, Chain, GivenAs, Mode, PowerPerBandwidth, chains_eirp_mw
from rf_exposure.rules.physics.chain import eirp_from_field_mw
from rf_exposure.rules.spectrum.bands import may_be_wifi
from rf_exposure.rules.spectrum.channels import UnclearChannel, channel_range_mhz, names_wifi, read_channel_mhz
from rf_exposure.units import to_db

_RECORDS = ("measured", "aperture", "wireless_power")
_WAYS = ("power", "eirp", "erp", "field_strength", "chains")  # of giving the power
_WAYS_WITH_TOLERANCE = ("power", "eirp", "erp")
_UPPER_WIFI = ("Wi-Fi 5 GHz", "Wi-Fi 6 GHz")
_NAMED_2_4_GHZ = re.compile(r"(?<![\d.])2[.,]4 ?G(?!.*(?<![\d.])[56] ?G)", re.IGNORECASE)
_NO_GAIN = TypedGain(None, in_dbd=False)
_NO_DISTANCE = TypedDistance(None, is_bound=False)
_DEFAULT = Mode("", "", 0.0, 0.0)  # holds what a mode has where the case says nothing


def _check_one_way(given: dict[str, Place], problems: Problems) -> None:
    ways = [key for key in _WAYS if key in given]
    if len(ways) > 1:
        problem = f"{numerals.listed(ways)} each give the power."
        problems.error("contradiction", problem, given[ways[1]], "Keep one of them.")
    elif ways and ways[0] != "field_strength" and "measured_at" in given:
        problem = f"measured_at goes with field_strength, not with {ways[0]}."
        problems.error("contradiction", problem, given["measured_at"], "Remove it.")


def _take_tolerance(own: dict[str, Any], way: str, problems: Problems, place: Place) -> float | None:
    """Takes the ± out of a power or its chains, and returns it in dB. For several chains it is the greatest."""
    if way != "chains":
        typed = own[way]
        own[way] = typed.power_mw
        if typed.per_mhz is not None:
            own[way] = PowerPerBandwidth(typed.power_mw, typed.per_mhz)
        tolerance_db: float | None = typed.tolerance_db
        return tolerance_db
    tolerances_db = [chain.tolerance_db for chain in own[way] if chain.tolerance_db is not None]
    if 0 < len(tolerances_db) < len(own[way]):
        problems.error("missing", "Only some of the chains have a tolerance.", place, "Give ± for each, or tune_up.")
    return max(tolerances_db, default=None)


def _split_tolerance(own: dict[str, Any], given: dict[str, Place], problems: Problems) -> None:
    """Turns `8 ± 1 dBm` into a power and a `tune_up`, each of which is then inherited on its own."""
    for way in (*_WAYS_WITH_TOLERANCE, "chains"):
        if way not in own:
            continue
        tolerance_db = _take_tolerance(own, way, problems, given[way])
        if tolerance_db is None:
            continue
        if "tune_up" in given:
            problem = f"The tolerance is given twice: by ± in {way}, and by tune_up."
            problems.error("contradiction", problem, given["tune_up"], "Keep one of them.")
        else:
            own["tune_up"] = tolerance_db
            given["tune_up"] = given[way]


def _split_site(own: dict[str, Any], given: dict[str, Place], problems: Problems) -> None:
    """Turns `80 dBuV/m @ 3 m` into a field strength and a `measured_at`."""
    if "field_strength" not in own or own["field_strength"].at_cm is None:
        return
    at_cm = own["field_strength"].at_cm
    if not math.isclose(own.setdefault("measured_at", at_cm), at_cm):
        problem = "measured_at differs from the distance that field_strength gives."
        problems.error("contradiction", problem, given["measured_at"], "Keep one of them.")
    given.setdefault("measured_at", given["field_strength"])


def _displaced(given: dict[str, Place], shares_a_gain: bool) -> set[str]:
    """The inherited fields that give way to those of a nearer level, though their keys differ."""
    displaced: set[str] = set()
    if any(way in given for way in _WAYS):
        displaced.update(_WAYS)
    if "chains" in given and not shares_a_gain:
        displaced.add("gain")
    if any(key in given for key in ("band", "frequency", "channel")):
        displaced.update(("frequency", "channel"))
    return displaced


def _technology_names(values: dict[str, Any], names: tuple[str, ...]) -> tuple[str, ...]:
    if "band" in values:
        return (values["band"].name, *names)
    return names


def _with_channel_read(values: dict[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
    """Adds the frequency of the channel, if no frequency is given and the channel's can be told."""
    if "frequency" in values or "channel" not in values:
        return values
    range_mhz = channel_range_mhz(values["channel"], *_technology_names(values, names))
    if range_mhz is None:
        return values
    return {**values, "frequency": range_mhz}


def _filled_in(own: Any, inherited: Any) -> Any:
    """Fills in what a record leaves out from the level above, so that no measured value is lost."""
    missing = [one.name for one in fields(own) if getattr(own, one.name) is None]
    return replace(own, **{name: getattr(inherited, name) for name in missing})


def _with_caps_for_others(own: tuple[Cap, ...], inherited: tuple[Cap, ...]) -> tuple[Cap, ...]:
    """Merges a level's own caps with inherited ones, which they replace only for the rules that they name."""
    if not all(cap.rules for cap in own):
        return own
    named: set[str] = set()
    for cap in own:
        named.update(cap.rules)
    kept = list(own)
    for cap in inherited:
        is_replaced = bool(cap.rules) and named.issuperset(cap.rules)
        if not is_replaced:
            kept.append(cap)
    return tuple(kept)


@dataclass(frozen=True)
class Inherited:
    """The mode fields in force at one level: the case, a transmitter or a mode.

    If it is not `sound`, an error is already recorded, and no further ones are reported for its modes.
    """

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    sound: bool = True
    names: tuple[str, ...] = ()  # of this level and those above it, the nearest first
    origins: dict[str, Origin] = field(default_factory=dict)
    worked_out: dict[str, Any] = field(default_factory=dict)  # the same fields, with what follows from them

    def below(self, level: Fields, problems: Problems) -> "Inherited":
        """The fields in force one level down: that level's own, and those of this one that they do not replace."""
        given = {key: place for key, place in level.places.items() if key in MODE_FIELDS}
        own = {key: level[key] for key in given if key in level}
        errors_before = len(problems.errors)
        _check_one_way(given, problems)
        _split_tolerance(own, given, problems)
        _split_site(own, given, problems)

        displaced = _displaced(given, shares_a_gain=any(chain.gain_dbi is None for chain in own.get("chains", ())))
        values = {key: value for key, value in self.values.items() if key not in displaced}
        for key, value in own.items():
            if key in _RECORDS and key in values:
                value = _filled_in(value, values[key])
            values[key] = value
        if own.get("power_limits"):
            values["power_limits"] = _with_caps_for_others(own["power_limits"], self.values.get("power_limits", ()))
        places = {key: place for key, place in self.places.items() if key not in displaced}
        places.update(given)
        sound = self.sound and level.sound and len(problems.errors) == errors_before
        names = (level.get("name", ""), *self.names)
        worked_out = _worked_out(values, names)
        origins = origins_below(self.origins, own, worked_out, depth=len(names))
        return Inherited(values, places, sound, names, origins, worked_out)


class _Fault(NamedTuple):
    code: str
    key: str
    problem: str  # the rest of a sentence that starts with the mode's label
    cure: str


def _solves_gain(values: dict[str, Any]) -> bool:
    return "gain" in values and values["gain"].gain_dbi is None


def _solves_distance(values: dict[str, Any]) -> bool:
    return "distance" in values and values["distance"].distance_cm is None


def _frequency_faults(values: dict[str, Any], names: tuple[str, ...]) -> Iterator[_Fault]:
    if "band" in values and may_be_wifi(values["band"]) and any(map(names_wifi, names)):
        problem = f"is named as Wi-Fi, but {values['band'].name} alone is a cellular band."
        yield _Fault("contradiction", "band", problem, "Write the band in full, such as U-NII-1 or LTE B1.")
        return
    if "band" in values and values["band"].name in _UPPER_WIFI and _NAMED_2_4_GHZ.search(names[0]):
        problem = f"is named as 2.4 GHz, but its band is {values['band'].name}."
        yield _Fault("contradiction", "band", problem, "Correct one, or give its frequency in place of the band.")
    if "channel" in values and "frequency" not in values:
        try:
            read_channel_mhz(values["channel"], *_technology_names(values, names))
        except UnclearChannel as unclear:
            yield _Fault("bad-value", "channel", unclear.problem, unclear.cure)
    elif "band" not in values and "frequency" not in values:
        yield _Fault("missing", "frequency", "has no frequency.", "Give frequency or band.")
    if "band" in values and "frequency" in values:
        band = values["band"]
        low_mhz, high_mhz = values["frequency"]
        if low_mhz < band.low_mhz or high_mhz > band.high_mhz:
            problem = f"has a frequency outside its band, {numerals.span(band.low_mhz, band.high_mhz)} MHz."
            yield _Fault("contradiction", "frequency", problem, "Correct one, or remove band.")


def _power_faults(values: dict[str, Any], way: str | None) -> Iterator[_Fault]:
    solve_gain = _solves_gain(values)
    solve_distance = _solves_distance(values)
    measured = "measured" in values
    if way is None and "per_bandwidth" in values:
        cure = "Give the occupied bandwidth, such as bandwidth: 20 MHz."
        yield _Fault("missing", "bandwidth", "has a power per MHz, and no bandwidth to add it up over.", cure)
        return
    if way is None and not measured:
        yield _Fault("missing", "power", "has no power.", "Give power, eirp, erp, field_strength, chains or measured.")
    if way == "field_strength" and "measured_at" not in values:
        problem = "does not say where its field strength was measured."
        yield _Fault("missing", way, problem, "Give measured_at, such as 3 m.")
    if way == "chains" and solve_gain:
        cure = "Give the chains' total as power. For N correlated chains, take 10·log N dB off the gain that is found."
        yield _Fault("contradiction", "gain", "has chains, which cannot be solved for gain.", cure)
    elif way == "chains" and any(chain.gain_dbi is None for chain in values["chains"]):
        yield _Fault("missing", way, "has a chain with no gain.", "State a gain for each chain, or one for the mode.")
    elif way == "chains" and "gain" in values:
        yield _Fault("contradiction", "gain", "has both chains and a gain.", "Give each chain's gain only.")
    elif solve_gain and (way != "power" or solve_distance):
        cure = "gain: max needs power and a stated distance."
        yield _Fault("contradiction", "gain", "cannot be solved for gain.", cure)
    if measured and (solve_gain or solve_distance):
        problem = "is measured, so there is nothing to solve."
        yield _Fault("contradiction", "measured", problem, "State its gain and distance.")
    if measured and values["measured"].sar_w_kg is None and not values["measured"].in_air:
        yield _Fault("contradiction", "measured", "has no measured value.", "Give a SAR, fields or a power density.")
    if "aperture" in values and measured:
        cure = "Keep the aperture to have it calculated, or the measured value to have that decide."
        yield _Fault("contradiction", "aperture", "has both an aperture and a measured value.", cure)
    elif "aperture" in values and (solve_gain or "gain" not in values):
        yield _Fault("contradiction", "aperture", "has an aperture, which needs a stated gain.", "Give the gain.")
    if "measured_power" in values and way is None:
        yield _Fault("contradiction", "measured_power", "has a measured_power but no declared one.", "Give power.")


def _declared_mw(values: dict[str, Any], way: str) -> float:
    if way == "chains":
        return float(sum(chain.power_mw for chain in values["chains"]))
    if way == "field_strength":
        return eirp_from_field_mw(values["field_strength"], values["measured_at"])
    return float(values[way])


def _gain(values: dict[str, Any]) -> TypedGain:
    """A mode's gain: the stated one or, with chains, their directional gain."""
    if "chains" in values:
        eirp_mw = chains_eirp_mw(values["chains"], values.get("correlated", _DEFAULT.correlated))
        return TypedGain(to_db(eirp_mw / _declared_mw(values, "chains")), in_dbd=False)
    stated: TypedGain = values.get("gain", _NO_GAIN)
    return stated


def _with_chains_read(values: dict[str, Any]) -> dict[str, Any]:
    """Gives the mode's gain to chains that have none of their own.

    If that gain is to be solved or is not known, uncorrelated chains are the same as their total power.
    """
    if "chains" not in values:
        return values
    read = dict(values)
    typed = read.pop("chains")
    if all(chain.gain_dbi is not None for chain in typed):
        return {**read, "chains": tuple(Chain(chain.power_mw, chain.gain_dbi) for chain in typed)}
    shared_dbi = values.get("gain", _NO_GAIN).gain_dbi
    if shared_dbi is not None:
        del read["gain"]
        chains = []
        for chain in typed:
            if chain.gain_dbi is None:
                chains.append(Chain(chain.power_mw, shared_dbi))
            else:
                chains.append(Chain(chain.power_mw, chain.gain_dbi))
        return {**read, "chains": tuple(chains)}
    if not read.pop("correlated", _DEFAULT.correlated) and all(chain.gain_dbi is None for chain in typed):
        return {**read, "power": sum(chain.power_mw for chain in typed)}
    return values


def _with_total_power(values: dict[str, Any]) -> dict[str, Any]:
    """Turns a power per MHz into the power in the whole bandwidth. Without a bandwidth the power is not known."""
    for way in _WAYS_WITH_TOLERANCE:
        density = values.get(way)
        if isinstance(density, PowerPerBandwidth):
            read = {**values, "per_bandwidth": density}
            del read[way]
            if "bandwidth" in values:
                read[way] = density.total_mw(values["bandwidth"])
            return read
    return values


def _with_duty_cycle_multiplied(values: dict[str, Any]) -> dict[str, Any]:
    if "duty_cycle" not in values:
        return values
    parts = values["duty_cycle"]
    return {**values, "duty_parts": parts, "duty_cycle": math.prod(part.share for part in parts)}


def _with_electric_field(values: dict[str, Any]) -> dict[str, Any]:
    if "field_strength" not in values:
        return values
    typed = values["field_strength"]
    return {**values, "field_strength": typed.field_v_m, "field_is_magnetic": typed.is_magnetic}


def _worked_out(values: dict[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
    """Works out a level's fields into plain figures: a frequency, a total power, each chain's gain, one duty cycle."""
    values = _with_channel_read(values, names)
    values = _with_total_power(values)
    values = _with_duty_cycle_multiplied(values)
    values = _with_electric_field(values)
    return _with_chains_read(values)


def _label(transmitter: str, name: str) -> str:
    if transmitter and name and name != transmitter:
        return f"{transmitter}, {name}"
    return transmitter or name


def make_mode(
    transmitter: str, name: str, inherited: Inherited, place: Place, number: int, problems: Problems
) -> Mode | None:
    """Builds a Mode from the fields in force, or returns None once an error is recorded.

    A mode with no name is called by its band or frequency.
    """
    if not inherited.sound:
        return None
    values = inherited.worked_out
    places = dict(inherited.places)
    if "chains" in places:
        places["power"] = places["chains"]
    if "channel" in places:
        places.setdefault("frequency", places["channel"])
    way = next((key for key in _WAYS if key in values), None)
    faults = [*_frequency_faults(values, inherited.names), *_power_faults(values, way)]
    for fault in faults:
        where = places.get(fault.key, replace(place, field=fault.key))
        problems.error(fault.code, f"{_label(transmitter, name)} {fault.problem}", where, fault.cure)
    if faults:
        return None

    if "frequency" in values:
        low_mhz, high_mhz = values["frequency"]
        name = name or f"{numerals.span(low_mhz, high_mhz)} MHz"
    else:
        low_mhz, high_mhz = values["band"].low_mhz, values["band"].high_mhz
        name = name or values["band"].name

    given_as = None
    declared_mw = None
    if way is not None:
        places["power"] = places[way]
        given_as = GivenAs(way)
        declared_mw = _declared_mw(values, way)
    gain = _gain(values)
    distance = values.get("distance", _NO_DISTANCE)

    return Mode(
        transmitter=transmitter,
        name=name,
        low_mhz=low_mhz,
        high_mhz=high_mhz,
        given_as=given_as,
        declared_mw=declared_mw,
        tune_up_db=values.get("tune_up"),
        duty_cycle=values.get("duty_cycle", _DEFAULT.duty_cycle),
        cable_loss_db=values.get("cable_loss", _DEFAULT.cable_loss_db),
        gain_dbi=gain.gain_dbi,
        gain_in_dbd=gain.in_dbd,
        solve_gain=_solves_gain(values),
        distance_cm=distance.distance_cm,
        distance_is_bound=distance.is_bound,
        solve_distance=_solves_distance(values),
        reflection=values.get("reflection", _DEFAULT.reflection),
        compare=values.get("compare", _DEFAULT.compare),
        body_part=values.get("body_part", _DEFAULT.body_part),
        only=values.get("only", ()),
        band=values.get("band"),
        bandwidth_mhz=values.get("bandwidth"),
        power_limits=values.get("power_limits"),
        field_strength_v_m=values.get("field_strength"),
        measured_at_cm=values.get("measured_at"),
        chains=values.get("chains", ()),
        correlated=values.get("correlated", _DEFAULT.correlated),
        aperture=values.get("aperture"),
        measured=values.get("measured"),
        measured_power_mw=values.get("measured_power"),
        wireless_power=values.get("wireless_power"),
        antenna_spacing_cm=values.get("antenna_spacing"),
        near_field_justification=values.get("near_field_justification", ""),
        duty_cycle_justification=values.get("duty_cycle_justification", ""),
        antenna=values.get("antenna", ""),
        source=values.get("source", ""),
        claims=tuple(claim for claims in values.get("claimed", ()) for claim in claims),
        per_bandwidth=values.get("per_bandwidth"),
        duty_parts=values.get("duty_parts", ()),
        field_is_magnetic=values.get("field_is_magnetic", False),
        number=number,
        entry=number,
        place=place,
        places=places,
    )
