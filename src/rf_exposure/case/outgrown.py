"""An inherited figure that no longer describes a mode, because the mode changes what the figure was found with."""

from collections.abc import Mapping
from typing import Any

from rf_exposure.model import chains_eirp_mw

Values = Mapping[str, Any]  # mode fields, as they are read
_RADIATED = ("eirp", "erp", "field_strength")
_POWERS = ("power", *_RADIATED, "chains")


def _has_more_gain(above: Values, below: Values) -> bool:
    if "gain" not in above or "gain" not in below or None in (above["gain"].gain_dbi, below["gain"].gain_dbi):
        return False
    return bool(below["gain"].gain_dbi > above["gain"].gain_dbi)


def _has_less_loss(above: Values, below: Values) -> bool:
    return "cable_loss" in above and bool(below["cable_loss"] < above["cable_loss"])


def _has_more_power(above: Values, below: Values) -> bool:
    """A power of another kind cannot be compared, and so counts as more."""
    for way in _POWERS:
        if way not in above:
            continue
        if way not in below:
            return True
        if way == "chains":
            return chains_eirp_mw(below[way], correlated=True) > chains_eirp_mw(above[way], correlated=True)
        return bool(below[way] > above[way])
    return False


def _range_mhz(values: Values) -> tuple[float, float] | None:
    if "frequency" in values:
        low_mhz, high_mhz = values["frequency"]
        return low_mhz, high_mhz
    if "band" in values:
        return values["band"].low_mhz, values["band"].high_mhz
    return None


def _leaves_the_range(above: Values, below: Values) -> bool:
    if "channel" in above and "frequency" not in above:  # what it was measured at cannot be told
        return bool(below.get("channel") != above["channel"])
    outer, inner = _range_mhz(above), _range_mhz(below)
    return outer is not None and inner is not None and (inner[0] < outer[0] or inner[1] > outer[1])


def _is_nearer(above: Values, below: Values) -> bool:
    if "distance" not in above or None in (above["distance"].distance_cm, below["distance"].distance_cm):
        return False
    return bool(below["distance"].distance_cm < above["distance"].distance_cm)


def _outgrows_a_measurement(above: Values, below: Values) -> str | None:
    """A measurement with its `measured_power` is scaled to any power."""
    changes = {
        "power": "measured_power" not in above and _has_more_power(above, below),
        "frequency": _leaves_the_range(above, below),
        "distance": _is_nearer(above, below),
        "gain": _has_more_gain(above, below) or _has_less_loss(above, below),
    }
    return next((name for name, changed in changes.items() if changed), None)


def outgrown(earlier: Mapping[str, str], above: Values, own: Values, below: Values) -> dict[str, str]:
    """For `measured` and for a `radiated` power: what was changed since the level that gave it.

    `above` is in force on the level above, `own` is what this level gives, and `below` is the two together.
    """
    found = {}
    if "measured" in above and "measured" not in own:
        change = earlier.get("measured") or _outgrows_a_measurement(above, below)
        if change is not None:
            found["measured"] = change
    inherits_radiated = any(way in above for way in _RADIATED) and not any(way in own for way in _POWERS)
    if inherits_radiated and ("radiated" in earlier or _has_more_gain(above, below) or _has_less_loss(above, below)):
        found["radiated"] = "gain"
    return found
