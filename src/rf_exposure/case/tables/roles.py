"""From the meanings of a heading's words, and the kind of its unit, to the field that its column holds."""

Meanings = frozenset[str]

HARMLESS = "harmless"
TARGET = "target_power"  # before the tolerance
MAXIMUM = "max_power"  # with it
_SIZES = {"maximum", "minimum", "peak", "average", "total", "test", "low", "middle", "high", "channel"}
_ABOUT_POWER = {"power", "output", "conducted"}


def _only(meanings: Meanings, *allowed: str) -> bool:
    return meanings <= {*allowed, *_SIZES}


def _exposure(meanings: Meanings, kind: str, exhibit: bool) -> str | None:
    """Outside an exhibit, a field or a SAR that is not called measured may be either measured or calculated."""
    measured = {"density": "power_density", "field": "e_field", "magnetic": "h_field", "sar": "sar"}
    if "measured" in meanings and not (exhibit and kind == "density"):
        return f"measured.{measured[kind]}"
    if kind == "density":
        return "claimed.power_density"
    return "claimed.value" if exhibit and kind != "sar" else None


def _power(meanings: Meanings, kind: str) -> str | None:
    if "eirp" in meanings:
        return "eirp"
    if "erp" in meanings:
        return "erp"
    if meanings & {"tune_up", "tolerance"}:
        if kind in ("dB", "%") or (not kind and "maximum" not in meanings):
            return "tune_up"
        return MAXIMUM
    if kind not in ("power", ""):
        return "power" if kind == "dB" and meanings <= {*_ABOUT_POWER, "maximum"} and meanings & _ABOUT_POWER else None
    if "measured" in meanings:
        return "measured_power"
    if "target" in meanings:
        return TARGET
    return "power" if meanings & _ABOUT_POWER or (kind and meanings & {"maximum", "peak", "average"}) else None


def _frequency(meanings: Meanings) -> str:
    if meanings & {"low", "minimum"}:
        return "frequency_low"
    if meanings & {"high", "maximum"}:
        return "frequency_high"
    return "frequency"


def _label(meanings: Meanings, exhibit: bool) -> str | None:
    """For a column with no unit and no quantity in its heading."""
    if "band" in meanings and _only(meanings, "band", "frequency", "mode", "transmitter"):
        return "name" if "mode" in meanings else "band"
    if "frequency" in meanings:
        return _frequency(meanings)
    if "antenna" in meanings and _only(meanings, "antenna", "mode", "number"):
        if exhibit:
            return "name"
        return "antenna" if "mode" in meanings else HARMLESS
    if "mode" in meanings:
        return "name"
    if "transmitter" in meanings:
        return "transmitter"
    if "channel" in meanings and _only(meanings, "number"):
        return "channel"
    if "mpe" in meanings:
        return "claimed.power_density"
    if meanings & {"result", "exclusion"}:
        return "claimed.value" if exhibit else HARMLESS
    return HARMLESS if meanings == {"number"} else None


def role_of(meanings: Meanings, kind: str, exhibit: bool) -> str | None:
    """None if the words and the unit do not make one field. The unit has the last word."""
    if "averaging_time" in meanings:
        return HARMLESS
    if "allowed" in meanings and kind == "gain":
        return HARMLESS if exhibit else None
    if "allowed" in meanings and kind in ("power", "density", "field"):
        return "claimed.limit" if exhibit else None
    if "harmless" in meanings:
        return HARMLESS if kind in ("", "dB", "%") else None
    if "ratio" in meanings and kind in ("", "%") and "duty" not in meanings:
        return "claimed.ratio" if exhibit and not meanings & {"total", "limit"} else HARMLESS
    if kind == "length" or (not kind and "distance" in meanings and "limit" not in meanings):
        if meanings & {"safe", "mpe", "result", "limit"}:
            return "claimed.min_distance"
        if "measured" in meanings:
            return "measured_at"
        is_a_distance = "distance" in meanings or meanings == {"test"} or (exhibit and not meanings)
        return "distance" if is_a_distance else None
    if "limit" in meanings:
        return "claimed.limit"
    if kind in ("density", "field", "magnetic", "sar"):
        return _exposure(meanings, kind, exhibit)
    if "density" in meanings:
        return _exposure(meanings, "density", exhibit) if not kind else None
    if kind == "frequency":
        if "bandwidth" in meanings:
            return "bandwidth"
        return _frequency(meanings) if meanings & {"frequency", "band", "channel"} or exhibit else None
    if kind == "gain" or ("gain" in meanings and not meanings & {"eirp", "erp"} and kind != "power"):
        return "gain" if meanings & {"gain", "antenna"} or exhibit else None
    if "duty" in meanings:
        return "duty_cycle" if kind in ("", "%") else None
    if "loss" in meanings:
        return "cable_loss" if kind in ("", "dB") else None
    if meanings & {*_ABOUT_POWER, "eirp", "erp", "tune_up", "tolerance"} or kind == "power":
        if meanings & {"factor", "gain", "field", "sar"} and not exhibit:
            return None
        return _power(meanings, kind) or ("power" if exhibit and kind == "power" else None)
    return None if kind else _label(meanings, exhibit)
