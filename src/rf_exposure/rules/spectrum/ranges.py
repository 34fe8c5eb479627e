"""Ranges of frequency, each as its lower and upper end in MHz."""

from collections.abc import Iterable

from rf_exposure.model import Mode

Range = tuple[float, float]


def range_of(mode: Mode) -> Range:
    """The frequencies at which a mode transmits."""
    return mode.low_mhz, mode.high_mhz


def overlap(one: Range, other: Range) -> bool:
    """Whether two ranges have more in common than an end."""
    return one[0] < other[1] and other[0] < one[1]


def without(ranges: Iterable[Range], cuts: Iterable[Range]) -> list[Range]:
    """What is left of some ranges when others are cut out of them."""
    left = list(ranges)
    for cut_low, cut_high in cuts:
        pieces = []
        for low, high in left:
            if low < cut_low:
                pieces.append((low, min(high, cut_low)))
            if high > cut_high:
                pieces.append((max(low, cut_high), high))
        left = pieces
    return left


def joined(ranges: Iterable[Range]) -> list[Range]:
    """Sorts ranges from the lowest up, and merges those that overlap or touch."""
    found: list[Range] = []
    for low, high in sorted(ranges):
        if found and low <= found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    return found
