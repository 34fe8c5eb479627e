"""Which radio each row belongs to, and the transmitters of a file that names them."""

from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.frequencies import same_band
from rf_exposure.reading.ledger import PARAGRAPHS
from rf_exposure.reading.options import Options
from rf_exposure.reading.tables.heads.headings import ANTENNA, split_heading
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.technologies import CELLULAR, NR, is_a_mode_s_name, technology_of, without_mode_words
from rf_exposure.reading.vocabulary import meanings_of

_A_RADIO = any_case(r"(?:radio|module|transmitter) ?#?(?:\d|[A-D])\b")
_NAME_OF_ANY_SHEET = any_case(r"sheet|table|\d")


def _name_modulations(rows: Sequence[Row]) -> None:
    """Gives a row that is named only by a modulation, such as FSK, to the LoRa radio in its band."""
    bands = {row.band for row in rows if row.technology == "LoRa"}
    for row in rows:
        if not row.technology and row.band in bands and row.label and is_a_mode_s_name(row.label):
            row.radio = row.technology = "LoRa"


def _telling_title(row: Row) -> str:
    """The nearest title over a row that may name a radio, as `Module B` does and `5 GHz output power` does not."""
    titles = [row.entry.group, row.table.title]
    if not row.table.part.name.startswith(("page ", "table ", PARAGRAPHS)):
        titles.append(row.table.part.name)
    for title in titles:
        name, _ = split_heading(title)
        words = without_mode_words(ANTENNA.sub("", name))
        if _A_RADIO.search(title) or meanings_of(_NAME_OF_ANY_SHEET.sub("", words)) is None:
            return title
    return ""


def _name_of_band(rows: Sequence[Row]) -> str:
    """Names the rows of one band by the frequencies at which they start, as in `58.32–62.64 GHz`."""
    low_mhz, high_mhz = min(row.low_mhz for row in rows), max(row.low_mhz for row in rows)
    if not low_mhz:
        return "Radio"
    unit, per_mhz = numerals.frequency_unit(low_mhz, high_mhz)
    return f"{numerals.span(low_mhz * per_mhz, high_mhz * per_mhz)} {unit}"


def tell_radios(rows: Sequence[Row]) -> None:
    """Gives each row its band, and as its radio its technology or else the frequencies of that band."""
    band, last_mhz = 0, 0.0
    for row in sorted(rows, key=lambda row: row.low_mhz):
        if not same_band(last_mhz, row.low_mhz):
            band += 1
        last_mhz = row.low_mhz
        row.band = band
    names_of_bands = {band: _name_of_band(own) for band, own in grouped(rows, lambda row: row.band).items()}
    for row in rows:
        row.technology = technology_of(row.names, row.low_mhz)
        if not row.technology and row.text("band").casefold().startswith("b"):
            row.technology = CELLULAR
        row.radio = row.technology or names_of_bands[row.band]
    _name_modulations(rows)
    for own in grouped(rows, lambda row: row.radio).values():
        if len({_telling_title(row) for row in own} - {""}) > 1:
            for row in own:
                row.radio = _telling_title(row) or row.radio


def _own_name(row: Row) -> str:
    return row.text("name") or row.text("band")


def _is_only_a_mode(row: Row, options: Options) -> bool:
    """Whether the row's name tells no radio apart, and the case does not use it as a transmitter's."""
    name = _own_name(row)
    return is_a_mode_s_name(ANTENNA.sub("", name)) and name.casefold() not in options.names_in_use


def _radio_and_band(row: Row) -> tuple[str, int]:
    """A row's radio and band. All the bands of a cellular radio count as one."""
    if row.technology in (CELLULAR, NR):
        return row.radio, 0
    return row.radio, row.band


def name_transmitters(rows: Sequence[Row], options: Options) -> list[Row]:
    """Names the transmitter of each row that names none, and gives those that are named after their technology.

    Rows that are named only as modes of one technology are one transmitter, if they share a band. Any other name is a
    transmitter of its own, so that it is summed with the rest.
    """
    unnamed = [row for row in rows if "transmitter" not in row.fields]
    modes = [row for row in unnamed if _is_only_a_mode(row, options)]
    with_several_modes = set()
    for (radio, _), own in grouped(modes, _radio_and_band).items():
        if len({_own_name(row).casefold() for row in own}) > 1:
            with_several_modes.add(radio)
    for row in unnamed:
        row.fields["transmitter"] = Scalar(_own_name(row), row.place)
    merged = []
    for row in modes:
        is_wifi_in_a_draft = options.draft and "11" in _own_name(row)  # as in 802.11b
        if row.radio in with_several_modes or not _own_name(row) or is_wifi_in_a_draft:
            row.fields["transmitter"] = Scalar(row.radio, row.place)
            merged.append(row)
    nameless = [row for row in merged if not row.technology and not _own_name(row)]
    if options.draft and len({row.table for row in nameless}) == 1:  # they may be its channels, which is asked
        for row in nameless:
            row.fields["transmitter"] = Scalar("Radio", row.place)
    return merged
