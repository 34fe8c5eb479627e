"""A power that a table gives per MHz, added up over its row's bandwidth."""

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.model import PowerPerBandwidth
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.tables.cells import is_bare_number
from rf_exposure.units import to_db

# A width of up to three digits. A longer figure after a stroke is a channel's frequency.
_PER_WIDTH = any_case(r"(dBm|dBW|[mµ]?W)( ?(?:/|per ) ?(?:\d{1,3}(?:\.\d+)? ?)?[kM]Hz)")


def is_per_bandwidth(cell: str, heading: str) -> bool:
    """Whether a power is per MHz, by its own unit or by its heading's. No `units` in a case overrules that."""
    return bool(_PER_WIDTH.search(cell) or _PER_WIDTH.search(heading))


def total_power(cell: str, heading: str, bandwidth: str) -> str:
    """The text of such a power in the whole bandwidth. Raises Unreadable."""
    in_heading = _PER_WIDTH.search(heading)
    if in_heading and not _PER_WIDTH.search(cell):
        cell += f" {in_heading[0]}" if is_bare_number(cell) else in_heading[2]
    typed = quantities.power_or_density(cell)
    if not bandwidth or typed.per_mhz is None:
        cure = "Name the column of the occupied bandwidth under columns, or give bandwidth in the case."
        raise Unreadable(f"{cell} is a power per MHz, with no bandwidth to add it up over.", cure, "missing")
    total_mw = PowerPerBandwidth(typed.power_mw, typed.per_mhz).total_mw(quantities.FREQUENCY(bandwidth))
    if typed.tolerance_db is None:
        return f"{to_db(total_mw):.4f} dBm"
    return f"{to_db(total_mw):.4f} ± {typed.tolerance_db:g} dBm"
