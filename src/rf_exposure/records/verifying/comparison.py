"""How the results that a report holds differ from the recomputed ones. Both are in their JSON form."""

import json
import math
from collections.abc import Collection, Iterator, Sequence
from typing import Any

# The keys that tell an assessment, a row, a combination, a sum, a term or a finding from its neighbours.
_NAMING_KEYS = ("rule", "population", "transmitter", "mode", "transmitters", "basis", "code")
# No version has left these null, so a null here is not one that a later version filled in.
_NEVER_NULL = ("verdict", "method")


def differences(stored: Any, fresh: Any, from_earlier_version: bool = False, where: str = "") -> Iterator[str]:
    """Describes each difference between stored results and fresh ones. `where` is the path to these values.

    A key that only the fresh results have was added by a later version, and is no difference. Results from an earlier
    version may also have a null that is now filled in, a table that is now confirmed, coarser conditions, and another
    order. None of these makes a printed figure or verdict wrong.
    """
    if isinstance(stored, dict) and isinstance(fresh, dict):
        yield from _of_objects(stored, fresh, from_earlier_version, where)
    elif isinstance(stored, list) and isinstance(fresh, list):
        yield from _of_lists(stored, fresh, from_earlier_version, where)
    elif isinstance(stored, int | float) and isinstance(fresh, int | float):
        # A figure in dB can be zero but for rounding, where no relative tolerance helps.
        absolute_tolerance = 0.0
        if "_db" in where:
            absolute_tolerance = 1e-12
        if not math.isclose(stored, fresh, rel_tol=1e-9, abs_tol=absolute_tolerance):
            yield f"{where}: the report has {stored:.10g}, recomputed {fresh:.10g}"
    elif stored != fresh:
        yield f"{where}: the report has {stored}, recomputed {fresh}"


def _by_condition(conditions: list[dict[str, Any]], keys: Collection[str]) -> list[dict[str, Any]]:
    """Regroups conditions as an earlier version did, which knew only these keys.

    Frequencies are not compared: a caution covers them.
    """
    modes_of: dict[str, set[str]] = {}
    for condition in conditions:
        known = {key: condition.get(key) for key in keys if key not in ("modes", "frequency_mhz")}
        modes_of.setdefault(json.dumps(known), set()).update(condition["modes"])
    merged = [{**json.loads(known), "modes": sorted(modes)} for known, modes in modes_of.items()]
    return sorted(merged, key=lambda condition: (condition["transmitter"], condition["modes"]))


def _of_objects(stored: dict[str, Any], fresh: dict[str, Any], from_earlier_version: bool, where: str) -> Iterator[str]:
    for key, old in stored.items():
        new, place = fresh.get(key), f"{where}.{key}".lstrip(".")
        if from_earlier_version:
            if old is None and key not in _NEVER_NULL:
                continue
            if key == "conditions" and isinstance(old, list) and isinstance(new, list) and old:
                old, new = _by_condition(old, old[0]), _by_condition(new, old[0])
            if key == "unconfirmed_tables" and isinstance(old, list) and isinstance(new, list):
                yield from (f"{place}: {table} is now unconfirmed" for table in new if table not in old)
                continue
        yield from differences(old, new, from_earlier_version, place)


def _of_lists(stored: list[Any], fresh: list[Any], from_earlier_version: bool, where: str) -> Iterator[str]:
    """Compares two lists: item by item by name if names tell all the items apart, and otherwise by position."""
    if len(stored) != len(fresh):
        yield f"{where}: the report has {len(stored)}, recomputed {len(fresh)}"

    keys = [key for key in _NAMING_KEYS if all(isinstance(item, dict) and key in item for item in stored + fresh)]
    old_items = {_name_of(item, keys): item for item in stored}
    new_items = {_name_of(item, keys): item for item in fresh}
    told_apart = bool(keys) and len(old_items) == len(stored) and len(new_items) == len(fresh)
    if not told_apart:
        for index, (old, new) in enumerate(zip(stored, fresh, strict=False)):
            yield from differences(old, new, from_earlier_version, f"{where}[{_name_of(new, keys) or index}]")
        return

    for name, old in old_items.items():
        if name in new_items:
            yield from differences(old, new_items[name], from_earlier_version, f"{where}[{name}]")
        else:
            yield f"{where}[{name}]: in the report, but not in the recomputation"
    for name in new_items:
        if name not in old_items:
            yield f"{where}[{name}]: in the recomputation, but not in the report"
    reordered = old_items.keys() == new_items.keys() and list(old_items) != list(new_items)
    if reordered and not from_earlier_version:
        yield f"{where}: the report has them in another order"


def _name_of(item: Any, keys: Sequence[str]) -> str:
    """Names an item by these keys, as in `WLAN, 802.11b` or `WLAN + LoRa`.

    A mode that is called after its transmitter is named once.
    """
    names = []
    for key in keys:
        value = item[key]
        if isinstance(value, list):
            names.append(" + ".join(map(str, value)))
        else:
            names.append(str(value))
    return ", ".join(dict.fromkeys(names))
