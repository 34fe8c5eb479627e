"""Warns of a transmitter that gives only one channel of a band whose edge is worse."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.evaluation.findings.concerns import Concern, concern, under
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Band, Mode
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.bands import bands_around
from rf_exposure.wording.phrases import phrase

# A band edge that is worse by less than this changes no printed margin.
_NOTICEABLE_DB = 0.02


def _bands_of(mode: Mode) -> list[Band]:
    if mode.band is not None:
        return [mode.band]
    return bands_around(mode.low_mhz)


def _loss_at_the_edge(row: Row, band: Band, assessment: Assessment) -> Concern | None:
    mode = row.mode
    whole = judge(replace(mode, low_mhz=band.low_mhz, high_mhz=band.high_mhz), row.yardstick)
    if row.margin_db is None or whole.margin_db is None or row.margin_db - whole.margin_db <= _NOTICEABLE_DB:
        return None
    said = phrase(
        "findings.single_channel",
        mode=mode.label,
        given=numerals.plain(mode.low_mhz),
        band=numerals.span(band.low_mhz, band.high_mhz),
        worst=numerals.plain(whole.frequency_mhz),
        db=numerals.fixed(row.margin_db - whole.margin_db, 2),
        under=under(assessment),
    )
    place = mode.place_of("frequency")
    return concern("single-channel", "warning", said, place, "Give the whole range.", mode.transmitter)


def single_channel(rows: Sequence[Row], assessment: Assessment) -> Concern | None:
    """Finds, among one transmitter's rows, the first that is its only frequency in a known band with a worse edge."""
    ranges = {(row.mode.low_mhz, row.mode.high_mhz): row for row in rows}
    counts: dict[tuple[float, float], int] = {}

    def ranges_in(band: Band) -> int:
        """Counts the transmitter's different ranges that touch a band."""
        edges = band.low_mhz, band.high_mhz
        if edges not in counts:
            counts[edges] = sum(low <= band.high_mhz and band.low_mhz <= high for low, high in ranges)
        return counts[edges]

    for (low_mhz, high_mhz), row in ranges.items():
        if low_mhz != high_mhz or row.check is None or row.mode.measured:
            continue
        known = _bands_of(row.mode)
        if not known or any(ranges_in(band) > 1 for band in known):
            continue
        narrowest = min(known, key=lambda band: band.high_mhz - band.low_mhz)
        found = _loss_at_the_edge(row, narrowest, assessment)
        if found is not None:
            return found
    return None
