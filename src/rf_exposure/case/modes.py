"""From the fields of case, transmitter and mode to one Mode: the nearest field wins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from rf_exposure import figures
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.document.shapes import Fields
from rf_exposure.case.mode_fields import MODE_FIELDS
from rf_exposure.findings import Place
from rf_exposure.model import GivenAs, Mode, chains_eirp_mw
from rf_exposure.rules.physics.chain import eirp_from_field_mw
from rf_exposure.units import to_db

_WAYS = ("power", "eirp", "erp", "field_strength", "chains")
# Fields that go into the Mode as they are, and the names that they have there.
_PLAIN = {
    "tune_up": "tune_up_db",
    "cable_loss": "cable_loss_db",
    "bandwidth": "bandwidth_mhz",
    "measured_power": "measured_power_mw",
    "antenna_spacing": "antenna_spacing_cm",
} | {
    key: key
    for key in (
        "duty_cycle",
        "reflection",
        "compare",
        "body_part",
        "only",
        "band",
        "power_limits",
        "correlated",
        "aperture",
        "measured",
        "wireless_power",
        "near_field_justification",
        "duty_cycle_justification",
    )
}


@dataclass(frozen=True)
class Inherited:
    """The mode fields in force at one level. If not `sound`, an error is already recorded, and no more is said."""

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    sound: bool = True

    def below(self, level: Fields, problems: Problems) -> "Inherited":
        given = {key: place for key, place in level.places.items() if key in MODE_FIELDS}
        own = {key: level[key] for key in given if key in level}
        ways = [key for key in _WAYS if key in given]
        dropped = [*_WAYS] if ways else []
        dropped += ["gain"] * ("chains" in given) + ["frequency"] * ("band" in given)
        errors = len(problems.errors)
        if len(ways) > 1:
            problem = f"{figures.listed(ways)} each give the power."
            problems.error("contradiction", problem, given[ways[1]], "Keep one of them.")
        elif ways and ways[0] != "field_strength" and "measured_at" in given:
            problem = f"measured_at goes with field_strength, not with {ways[0]}."
            problems.error("contradiction", problem, given["measured_at"], "Remove it.")
        for way in set(_WAYS[:3]) & set(own):
            own[way], tolerance_db = own[way]
            if tolerance_db is not None and "tune_up" in given:
                problem = f"The tolerance is given twice: by ± in {way}, and by tune_up."
                problems.error("contradiction", problem, given["tune_up"], "Keep one of them.")
            elif tolerance_db is not None:
                own["tune_up"], given["tune_up"] = tolerance_db, given[way]
        values = {key: value for key, value in self.values.items() if key not in dropped} | own
        places = {key: place for key, place in self.places.items() if key not in dropped} | given
        return Inherited(values, places, self.sound and level.sound and errors == len(problems.errors))


def _faults(values: dict[str, Any], way: str | None) -> Iterator[tuple[str, str, str, str]]:
    """Code, field, problem and cure."""
    solve_gain, solve_distance = (key in values and values[key][0] is None for key in ("gain", "distance"))
    measured, band, frequency = values.get("measured"), values.get("band"), values.get("frequency")
    if not band and not frequency:
        yield "missing", "frequency", "has no frequency.", "Give frequency or band."
    if band and frequency and not band.low_mhz <= frequency[0] <= frequency[1] <= band.high_mhz:
        problem = f"has a frequency outside its band, {figures.span(band.low_mhz, band.high_mhz)} MHz."
        yield "contradiction", "frequency", problem, "Correct one, or remove band."
    if not way and not measured:
        yield "missing", "power", "has no power.", "Give power, eirp, erp, field_strength, chains or measured."
    if way == "field_strength" and "measured_at" not in values:
        yield "missing", way, "does not say where its field strength was measured.", "Give measured_at, such as 3 m."
    if way == "chains" and "gain" in values:
        yield "contradiction", "gain", "has both chains and a gain.", "Give each chain's gain only."
    elif solve_gain and (way != "power" or solve_distance):
        yield "contradiction", "gain", "cannot be solved for gain.", "gain: max needs power and a stated distance."
    if measured and (solve_gain or solve_distance):
        yield "contradiction", "measured", "is measured, so there is nothing to solve.", "State its gain and distance."
    if "aperture" in values and (solve_gain or "gain" not in values or measured):
        problem = "has an aperture, which needs a stated gain and no measured value."
        yield "contradiction", "aperture", problem, "Give the antenna's gain."
    if "measured_power" in values and not way:
        yield "contradiction", "measured_power", "has a measured_power but no declared one.", "Give power."


def _power(values: dict[str, Any], way: str | None) -> dict[str, Any]:
    if way == "chains":
        total_mw = sum(chain.power_mw for chain in values[way])
        gain_dbi = to_db(chains_eirp_mw(values[way], values.get("correlated", True)) / total_mw)
        return {"declared_mw": total_mw, "gain_dbi": gain_dbi, "chains": values[way]}
    gain_dbi, in_dbd = values.get("gain", (None, False))
    found = {"gain_dbi": gain_dbi, "gain_in_dbd": in_dbd, "solve_gain": "gain" in values and gain_dbi is None}
    found["measured_at_cm"] = values.get("measured_at")
    if way == "field_strength":
        eirp_mw = eirp_from_field_mw(values[way], values["measured_at"])
        return found | {"field_strength_v_m": values[way], "declared_mw": eirp_mw}
    return found | {"declared_mw": values.get(way or "")}


def make_mode(names: Sequence[str], inherited: Inherited, place: Place, number: int, problems: Problems) -> Mode | None:
    """`names` are the transmitter's and the mode's. A mode with no name is called by its band or frequency."""
    if not inherited.sound:
        return None
    values, (transmitter, name) = inherited.values, names
    way = next((key for key in _WAYS if key in values), None)
    if faults := list(_faults(values, way)):
        label = ", ".join(dict.fromkeys(filter(None, names)))
        for code, key, problem, cure in faults:
            where = inherited.places.get(key) or Place(place.file, place.line, place.text, key, place.cell)
            problems.error(code, f"{label} {problem}", where, cure)
        return None
    band = values.get("band")
    low_mhz, high_mhz = values.get("frequency") or (values["band"].low_mhz, values["band"].high_mhz)
    distance_cm, is_bound = values.get("distance", (None, False))
    places = inherited.places | ({"power": inherited.places[way]} if way else {})
    return Mode(
        transmitter,
        name or (band.name if band and "frequency" not in values else f"{figures.span(low_mhz, high_mhz)} MHz"),
        low_mhz,
        high_mhz,
        GivenAs(way) if way else None,
        distance_cm=distance_cm,
        distance_is_bound=is_bound,
        solve_distance="distance" in values and distance_cm is None,
        claims=tuple(claim for claims in values.get("claimed", ()) for claim in claims),
        number=number,
        place=place,
        places=places,
        **_power(values, way),
        **{attribute: values[key] for key, attribute in _PLAIN.items() if key in values},
    )
