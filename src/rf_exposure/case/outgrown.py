"""An inherited figure that no longer describes a mode, because the mode changes what the figure was found with."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rf_exposure.model import Mode, chains_eirp_mw

Values = Mapping[str, Any]  # mode fields, as they are read
_RADIATED = ("eirp", "erp", "field_strength")
_POWERS = ("power", *_RADIATED, "chains")
_SAME_BAND = 1.1  # frequencies within this factor are taken as channels of one band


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


def _works_harder(above: Values, below: Values) -> bool:
    """At a higher duty cycle, with chains that now form a beam, or with more power in a coil."""
    if "duty_cycle" in above and below["duty_cycle"] > above["duty_cycle"]:
        return True
    if above.get("correlated") is False and below["correlated"]:
        return True
    coil_mw = above["wireless_power"].coil_power_mw if "wireless_power" in above else None
    return coil_mw is not None and bool(below["wireless_power"].coil_power_mw > coil_mw)


def _outgrows_a_measurement(above: Values, below: Values) -> str | None:
    """A measurement with its `measured_power` is scaled to any power."""
    changes = {
        "power": ("measured_power" not in above and _has_more_power(above, below)) or _works_harder(above, below),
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


def origins(earlier: Mapping[str, Values], own: Values, below: Values) -> dict[str, Values]:
    """For `measured` and for a `radiated` power: what was in force on the level that gave it."""
    found = dict(earlier)
    if "measured" in own:
        found["measured"] = below
    if any(way in own for way in _RADIATED):
        found["radiated"] = below
    elif any(way in own for way in _POWERS):
        found.pop("radiated", None)
    return found


def _net_gain_db(mode: Mode) -> float | None:
    return None if mode.gain_dbi is None else mode.gain_dbi - mode.cable_loss_db


def _above_the_least(modes: Sequence[Mode], size_of: Callable[[Mode], float | None]) -> list[Mode]:
    sizes = [(size_of(mode), mode) for mode in modes]
    least = min((size for size, _ in sizes if size is not None), default=None)
    return [mode for size, mode in sizes if size is not None and least is not None and size > least]


def _unstated_changes(figure: str, origin: Values, modes: Sequence[Mode]) -> dict[str, list[Mode]]:
    changes = {}
    if "gain" not in origin and "chains" not in origin:
        changes["gain"] = _above_the_least(modes, _net_gain_db)
    if figure != "measured":
        return changes
    if not any(key in origin for key in (*_POWERS, "measured_power")):
        changes["power"] = _above_the_least([m for m in modes if m.measured_power_mw is None], lambda m: m.declared_mw)
    if "distance" not in origin:
        changes["distance"] = _above_the_least(modes, lambda m: None if m.distance_cm is None else -m.distance_cm)
    if not any(key in origin for key in ("frequency", "band", "channel")):
        apart = max(mode.low_mhz for mode in modes) > _SAME_BAND * min(mode.high_mhz for mode in modes)
        changes["frequency"] = list(modes) if apart else []
    return changes


def with_shared_figures(modes: Sequence[tuple[Mode, Mapping[str, Values]]]) -> dict[int, Mode]:
    """By number, each mode with its `origins`' figures checked against the other modes that share them.

    Where modes differ in something that a shared figure was not given with, it is known to hold for the mildest only.
    """
    sharing: dict[tuple[str, int], tuple[Values, list[Mode]]] = {}
    for mode, own in modes:
        for figure, origin in own.items():
            sharing.setdefault((figure, id(origin)), (origin, []))[1].append(mode)
    found = {mode.number: mode for mode, _ in modes}
    for (figure, _), (origin, sharers) in sharing.items():
        changes = _unstated_changes(figure, origin, sharers) if len(sharers) > 1 else {}
        for change, harsher in changes.items():
            for mode in (found[one.number] for one in harsher):
                if figure not in dict(mode.outgrown):
                    found[mode.number] = replace(mode, outgrown=(*mode.outgrown, (figure, change)))
    return found
