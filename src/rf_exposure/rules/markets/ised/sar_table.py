"""Reading a threshold from the SAR exemption table of RSS-102."""

from bisect import bisect_right
from dataclasses import dataclass, replace

from rf_exposure.rules.data.tables import Thresholds
from rf_exposure.rules.equations import Equation, Step, bare, equation
from rf_exposure.units import within
from rf_exposure.wording.phrases import phrase

_BY_FREQUENCY = Equation(
    "P_th", "P_lo + (P_hi - P_lo)*(f - f_lo)/(f_hi - f_lo)", phrase("ised.equations.interpolation")
)


@dataclass(frozen=True, slots=True)
class Threshold:
    """A threshold read from the table. `cell` gives its row and column, unless it was interpolated."""

    frequency_mhz: float
    power_mw: float
    steps: tuple[Step, ...]
    cell: tuple[float, float] | None


def _in_row(grid: Thresholds, row_mhz: float, distance_mm: float) -> Threshold:
    """Reads one row of the table at a distance.

    The last column holds for all distances beyond it. Without interpolation, the column of the smaller distance
    applies.
    """
    cells = grid.rows[row_mhz]
    columns = grid.distances_mm
    distance_mm = round(distance_mm, 9)
    index = max(bisect_right(columns, distance_mm) - 1, 0)
    if not grid.interpolate_distance or index == len(columns) - 1 or distance_mm <= columns[index]:
        return Threshold(row_mhz, cells[index], (), (row_mhz, columns[index]))
    form = equation(f"P_{row_mhz:g}", "P_lo + (P_hi - P_lo)*(d - d_lo)/(d_hi - d_lo)")
    step = form(
        "mW",
        d=bare(distance_mm),
        P_lo=bare(cells[index]),
        P_hi=bare(cells[index + 1]),
        d_lo=bare(columns[index]),
        d_hi=bare(columns[index + 1]),
    )
    return Threshold(row_mhz, step.result, (step,), None)


def _at(grid: Thresholds, frequency_mhz: float, distance_mm: float) -> Threshold:
    """Reads the table at a frequency and a distance, interpolating between rows.

    The first row holds for all frequencies below it. Above the last, the slope between the last two goes on.
    """
    rows = list(grid.rows)
    if frequency_mhz in rows or frequency_mhz < rows[0]:
        found = _in_row(grid, max(frequency_mhz, rows[0]), distance_mm)
        return Threshold(frequency_mhz, found.power_mw, found.steps, found.cell)
    index = min(bisect_right(rows, frequency_mhz), len(rows) - 1)
    below = _in_row(grid, rows[index - 1], distance_mm)
    above = _in_row(grid, rows[index], distance_mm)
    step = _BY_FREQUENCY(
        "mW",
        P_lo=bare(below.power_mw),
        P_hi=bare(above.power_mw),
        f=bare(frequency_mhz),
        f_lo=bare(below.frequency_mhz),
        f_hi=bare(above.frequency_mhz),
    )
    return Threshold(frequency_mhz, step.result, (*below.steps, *above.steps, step), None)


def _corners(grid: Thresholds, low_mhz: float, high_mhz: float) -> list[float]:
    """The ends of a range and the rows inside it.

    The threshold is linear between rows, so it is least at one of these.
    """
    inside = [row_mhz for row_mhz in grid.rows if low_mhz < row_mhz < high_mhz]
    return list(dict.fromkeys([low_mhz, *inside, high_mhz]))


def least_threshold(
    grid: Thresholds, low_mhz: float, high_mhz: float, distance_mm: float, continued: bool
) -> Threshold:
    """Finds the least threshold in a range.

    Unless the table is `continued`, its last row stands in for the frequencies above it.
    """
    thresholds = []
    for frequency_mhz in _corners(grid, low_mhz, high_mhz):
        read_at_mhz = frequency_mhz
        if not continued:
            read_at_mhz = min(frequency_mhz, max(grid.rows))
        thresholds.append(replace(_at(grid, read_at_mhz, distance_mm), frequency_mhz=frequency_mhz))
    return min(thresholds, key=lambda threshold: threshold.power_mw)


def _reached_at_mm(grid: Thresholds, frequency_mhz: float, power_mw: float) -> float | None:
    previous = None
    for distance_mm in grid.distances_mm:
        threshold_mw = _at(grid, frequency_mhz, distance_mm).power_mw
        if within(power_mw / threshold_mw):
            if previous is None or not grid.interpolate_distance:
                return distance_mm
            previous_mm, previous_mw = previous
            return previous_mm + (distance_mm - previous_mm) * (power_mw - previous_mw) / (threshold_mw - previous_mw)
        previous = distance_mm, threshold_mw
    return None


def exempt_from_mm(grid: Thresholds, low_mhz: float, high_mhz: float, power_mw: float) -> float | None:
    """Finds the distance from which a power is exempt at every frequency of a range, or None if it never is."""
    farthest_mm = grid.distances_mm[0]
    for frequency_mhz in _corners(grid, low_mhz, high_mhz):
        distance_mm = _reached_at_mm(grid, frequency_mhz, power_mw)
        if distance_mm is None:
            return None
        farthest_mm = max(farthest_mm, distance_mm)
    return farthest_mm
