"""From the fields of case, transmitter and mode to one Mode: the nearest field wins."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple

from rf_exposure import numerals
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import Fields
from rf_exposure.case.mode_fields import MODE_FIELDS
from rf_exposure.case.outgrown import Values, origins, outgrown
from rf_exposure.case.values.quantities import TypedDistance, TypedGain
from rf_exposure.findings import Place
from rf_exposure.model import Cap, GivenAs, Mode, chains_eirp_mw
from rf_exposure.rules.bands import may_be_wifi
from rf_exposure.rules.channels import UnclearChannel, channel_range_mhz, names_wifi, read_channel_mhz
from rf_exposure.rules.physics.chain import eirp_from_field_mw
from rf_exposure.units import to_db

_RECORDS = ("measured", "aperture", "wireless_power")
_WAYS = ("power", "eirp", "erp", "field_strength", "chains")  # of giving the power
_WAYS_WITH_TOLERANCE = ("power", "eirp", "erp")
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


def _split_tolerance(own: dict[str, Any], given: dict[str, Place], problems: Problems) -> None:
    """Turns `8 ± 1 dBm` into a power and a `tune_up`, each of which is then inherited on its own."""
    for way in _WAYS_WITH_TOLERANCE:
        if way not in own:
            continue
        power_mw, tolerance_db = own[way]
        own[way] = power_mw
        if tolerance_db is None:
            continue
        if "tune_up" in given:
            problem = f"The tolerance is given twice: by ± in {way}, and by tune_up."
            problems.error("contradiction", problem, given["tune_up"], "Keep one of them.")
        else:
            own["tune_up"] = tolerance_db
            given["tune_up"] = given[way]


def _displaced(given: dict[str, Place]) -> set[str]:
    """The inherited fields that give way to those of a nearer level, though their keys differ."""
    displaced: set[str] = set()
    if any(way in given for way in _WAYS):
        displaced.update(_WAYS)
    if "chains" in given:
        displaced.add("gain")
    if any(key in given for key in ("band", "frequency", "channel")):
        displaced.update(("frequency", "channel"))
    return displaced


def _technology_names(values: dict[str, Any], names: tuple[str, ...]) -> tuple[str, ...]:
    if "band" in values:
        return (values["band"].name, *names)
    return names


def _with_channel_read(values: dict[str, Any], names: tuple[str, ...]) -> dict[str, Any]:
    """With the frequency of the channel, if that is needed and can be told."""
    if "frequency" in values or "channel" not in values:
        return values
    range_mhz = channel_range_mhz(values["channel"], *_technology_names(values, names))
    if range_mhz is None:
        return values
    return {**values, "frequency": range_mhz}


def _filled_in(own: Any, inherited: Any) -> Any:
    """A record with what it leaves out taken from the level above, so that no measured value is lost."""
    missing = [one.name for one in fields(own) if getattr(own, one.name) is None]
    return replace(own, **{name: getattr(inherited, name) for name in missing})


def _with_caps_for_others(own: tuple[Cap, ...], inherited: tuple[Cap, ...]) -> tuple[Cap, ...]:
    """Nearer caps replace inherited ones only for the rules that they name."""
    if not all(cap.rules for cap in own):
        return own
    named = {name for cap in own for name in cap.rules}
    return (*own, *(cap for cap in inherited if not cap.rules or not named.issuperset(cap.rules)))


@dataclass(frozen=True)
class Inherited:
    """The mode fields in force at one level. If not `sound`, an error is already recorded, and no more is said."""

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    sound: bool = True
    outgrown: dict[str, str] = field(default_factory=dict)
    names: tuple[str, ...] = ()  # of this level and those above it, the nearest first
    origins: dict[str, Values] = field(default_factory=dict)

    def below(self, level: Fields, problems: Problems) -> "Inherited":
        """What is in force one level down, once that level's own fields have had their say."""
        given = {key: place for key, place in level.places.items() if key in MODE_FIELDS}
        own = {key: level[key] for key in given if key in level}
        errors_before = len(problems.errors)
        _check_one_way(given, problems)
        _split_tolerance(own, given, problems)

        displaced = _displaced(given)
        values = {key: value for key, value in self.values.items() if key not in displaced}
        for key, value in own.items():
            values[key] = _filled_in(value, values[key]) if key in _RECORDS and key in values else value
        if own.get("power_limits"):
            values["power_limits"] = _with_caps_for_others(own["power_limits"], self.values.get("power_limits", ()))
        places = {key: place for key, place in self.places.items() if key not in displaced}
        places.update(given)
        sound = self.sound and level.sound and len(problems.errors) == errors_before
        names = (level.get("name", ""), *self.names)
        above = _with_channel_read(self.values, self.names)
        changed = outgrown(self.outgrown, above, own, _with_channel_read(values, names))
        return Inherited(values, places, sound, changed, names, origins(self.origins, own, values))


class _Fault(NamedTuple):
    code: str
    key: str
    problem: str  # it follows the mode's label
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
    if way is None and not measured:
        yield _Fault("missing", "power", "has no power.", "Give power, eirp, erp, field_strength, chains or measured.")
    if way == "field_strength" and "measured_at" not in values:
        problem = "does not say where its field strength was measured."
        yield _Fault("missing", way, problem, "Give measured_at, such as 3 m.")
    if way == "chains" and "gain" in values:
        yield _Fault("contradiction", "gain", "has both chains and a gain.", "Give each chain's gain only.")
    elif solve_gain and (way != "power" or solve_distance):
        cure = "gain: max needs power and a stated distance."
        yield _Fault("contradiction", "gain", "cannot be solved for gain.", cure)
    if measured and (solve_gain or solve_distance):
        problem = "is measured, so there is nothing to solve."
        yield _Fault("contradiction", "measured", problem, "State its gain and distance.")
    if "aperture" in values and (solve_gain or "gain" not in values or measured):
        problem = "has an aperture, which needs a stated gain and no measured value."
        yield _Fault("contradiction", "aperture", problem, "Give the antenna's gain.")
    if "measured_power" in values and way is None:
        yield _Fault("contradiction", "measured_power", "has a measured_power but no declared one.", "Give power.")


def _declared_mw(values: dict[str, Any], way: str) -> float:
    if way == "chains":
        return float(sum(chain.power_mw for chain in values["chains"]))
    if way == "field_strength":
        return eirp_from_field_mw(values["field_strength"], values["measured_at"])
    return float(values[way])


def _gain(values: dict[str, Any]) -> TypedGain:
    """Chains have their directional gain."""
    if "chains" in values:
        eirp_mw = chains_eirp_mw(values["chains"], values.get("correlated", _DEFAULT.correlated))
        return TypedGain(to_db(eirp_mw / _declared_mw(values, "chains")), in_dbd=False)
    stated: TypedGain = values.get("gain", _NO_GAIN)
    return stated


def _label(transmitter: str, name: str) -> str:
    if transmitter and name and name != transmitter:
        return f"{transmitter}, {name}"
    return transmitter or name


def make_mode(
    transmitter: str, name: str, inherited: Inherited, place: Place, number: int, problems: Problems
) -> Mode | None:
    """None once an error is recorded. A mode with no name is called by its band or frequency."""
    if not inherited.sound:
        return None
    values = _with_channel_read(inherited.values, inherited.names)
    places = dict(inherited.places)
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
        outgrown=tuple(inherited.outgrown.items()),
        number=number,
        place=place,
        places=places,
    )
