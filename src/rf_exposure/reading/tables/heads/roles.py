"""From the meanings of a heading's words, and the kind of its unit, to the field that its column holds."""

Meanings = frozenset[str]

IGNORE = "ignore"
HARMLESS = "harmless"
CONDITION = "condition"  # harmless too, and it tells two rows of one mode apart
REMARK = "remark"
WHICH_ANTENNA = "which antenna"
TARGET = "target_power"  # before the tolerance
MAXIMUM = "max_power"  # with it
NAMES = ("transmitter", "name")
LABELS = (*NAMES, "band", "channel", "frequency", "antenna", WHICH_ANTENNA)  # with which a row may start
CONDUCTED = ("power", TARGET, MAXIMUM, "measured_power")
RADIATED = ("eirp", "erp")
POWER_COLUMNS = (*CONDUCTED, *RADIATED)
POWER_FIELDS = ("power", *RADIATED)  # the ways in which a mode declares its power
SOURCES = (*POWER_COLUMNS, "field_strength")
EXPOSURES = {"density": "power_density", "field": "e_field", "magnetic": "h_field", "sar": "sar"}  # by kind of unit
_SIZES = {"maximum", "minimum", "peak", "average", "burst", "total", "test", "low", "middle", "high", "channel"}
_ABOUT_POWER = {"power", "output", "conducted"}
TOLERANCES = {"tune_up", "tolerance"}
_INPUTS = {*_ABOUT_POWER, *TOLERANCES, *RADIATED, "gain", "duty", "loss", "distance", "chains"}


def _only(meanings: Meanings, *allowed: str) -> bool:
    """Whether a heading has no other meanings than these, beside words such as `maximum` or `total`."""
    return meanings <= {*allowed, *_SIZES}


def _exposure(meanings: Meanings, kind: str) -> str:
    if "measured" in meanings:
        return f"measured.{EXPOSURES[kind]}"
    if kind == "density":
        return "claimed.power_density"
    return "claimed.value"


def _power(meanings: Meanings, kind: str) -> str | None:
    if "eirp" in meanings:
        return "eirp"
    if "erp" in meanings:
        return "erp"
    if meanings & TOLERANCES:
        if kind == "power" or (not kind and meanings & {"maximum", "limit", "including"}):
            return MAXIMUM
        return "tune_up"
    names_only_a_power = meanings & _ABOUT_POWER and meanings <= {*_ABOUT_POWER, "maximum"}
    if kind == "dB" and not names_only_a_power:
        return None
    if kind not in ("power", "dB", ""):
        return None
    if "measured" in meanings:
        return "measured_power"
    if "target" in meanings:
        return TARGET
    return "power"


def _frequency(meanings: Meanings) -> str:
    if meanings & {"low", "minimum"}:
        return "frequency_low"
    if meanings & {"high", "maximum"}:
        return "frequency_high"
    return "frequency"


def _length(meanings: Meanings) -> str | None:
    if meanings & {"safe", "mpe", "result", "limit"}:
        return "claimed.min_distance"
    if "measured" in meanings:
        return "measured_at"
    if "distance" in meanings or meanings == {"test"}:
        return "distance"
    return None


def _label(meanings: Meanings) -> str | None:
    """The role of a column with no unit and no quantity in its heading."""
    if "quantity" in meanings:
        return None  # it may count antennas or radios
    if "band" in meanings and _only(meanings, "band", "frequency", "transmitter", "number"):
        return "band"
    if "band" in meanings and _only(meanings, "band", "frequency", "transmitter", "number", "mode"):
        return "name"
    if "frequency" in meanings:
        return _frequency(meanings)
    if "antenna" in meanings and _only(meanings, "antenna", "mode", "number", "path"):
        return "antenna" if "mode" in meanings else WHICH_ANTENNA
    if "mode" in meanings:
        return "name"
    if "transmitter" in meanings:
        return "transmitter"
    if "channel" in meanings and _only(meanings, "number"):
        return "channel"
    if "bandwidth" in meanings:
        return CONDITION
    if "mpe" in meanings:
        return "claimed.power_density"
    if meanings & {"result", "exclusion"}:
        return "claimed.value"
    if meanings == {"number"}:
        return HARMLESS
    return None


def _no_input(meanings: Meanings, kind: str) -> str | None:
    """The role of a column whose words say that it cannot change a verdict, if its unit agrees."""
    if "averaging_time" in meanings:
        return HARMLESS
    if "remark" in meanings and not kind:
        return REMARK
    if "condition" in meanings and kind in ("", "frequency") and not meanings & (_INPUTS - {"power"}):
        return None if meanings & {"frequency", "mode", "band"} else CONDITION
    if "condition" in meanings and kind == "dB" and not meanings & (_INPUTS | {"correction"}):
        return CONDITION
    is_a_label = not kind and meanings & {"mode", "band", "transmitter"}
    if "harmless" in meanings and kind in ("", "dB", "%", "frequency") and not meanings & _INPUTS and not is_a_label:
        return HARMLESS
    return None


def _limit(meanings: Meanings, kind: str) -> str | None:
    """The role of a column of limits, or None if it is no such column."""
    if not meanings & {"limit", "allowed"}:
        return None
    if "gain" in meanings:
        return "claimed.max_gain"
    if "limit" in meanings and kind in EXPOSURES:
        return "claimed.limit"
    if meanings & {*TOLERANCES, "duty", "frequency"}:
        return None
    if kind == "power" and meanings & {"high", "target"}:
        return MAXIMUM  # it is the maker's limit
    return "claimed.limit"


def _gain(meanings: Meanings) -> str | None:
    adds_to_a_gain = "chains" in meanings and not meanings & {"antenna", "directional", "total", "including"}
    if adds_to_a_gain or "correction" in meanings:
        return None
    return "gain"


def role_of(meanings: Meanings, kind: str) -> str | None:
    """The field that a heading names, or None if its words and its unit do not make one. The unit has the last word."""
    if no_input := _no_input(meanings, kind):
        return no_input
    if "ratio" in meanings and kind in ("", "%") and not meanings & {"duty", "gain"}:
        return HARMLESS if meanings & {"total", "limit"} else "claimed.ratio"
    if kind == "length" or (not kind and "distance" in meanings and "limit" not in meanings):
        return _length(meanings)
    if limit := _limit(meanings, kind):
        return limit
    if kind in EXPOSURES or ("density" in meanings and not kind):
        return _exposure(meanings, kind or "density")
    if kind == "frequency":
        return "bandwidth" if "bandwidth" in meanings else _frequency(meanings)
    if kind == "power":
        return _power(meanings, kind)
    if kind == "gain" or ("gain" in meanings and meanings.isdisjoint(RADIATED)):
        return _gain(meanings)
    if "duty" in meanings:
        return "duty_cycle" if kind in ("", "%") else None
    if "loss" in meanings:
        return "cable_loss" if kind in ("", "dB") else None
    if meanings & {*_ABOUT_POWER, *TOLERANCES, *RADIATED}:
        return _power(meanings, kind)
    if not kind:
        return _label(meanings)
    return None
