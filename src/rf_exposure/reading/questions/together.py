"""`together`: rows of several radios under one transmitter, or words that say so. At worst they are summed."""

import re
from collections.abc import Callable, Sequence

from rf_exposure import numerals
from rf_exposure.findings import Place
from rf_exposure.reading.basics import any_case, grouped, unique
from rf_exposure.reading.frequencies import SIX_GIGAHERTZ_FROM_MHZ
from rf_exposure.reading.questions.asking import APART, Asked, Asking, Change, headings_of, quotation
from rf_exposure.reading.questions.left_over import radio_of_technology
from rf_exposure.reading.questions.unread import unread_question
from rf_exposure.reading.scanner import COUNTED_RADIOS
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.searching.subjects import Subjects
from rf_exposure.reading.tables.cells import is_blank, is_numeric
from rf_exposure.reading.tables.table import Row
from rf_exposure.reading.technologies import CELLULAR, NR, WIFI, is_a_mode_s_name, technologies_in
from rf_exposure.reading.vocabulary import meanings_of

_AT_ONCE = any_case(
    r"simultan|same time|at once|together|concurrent|in parallel|co-?(?:locat|transmi|exist)"
    r"|\b(?:RSDB|DBS|DBDC|MLO|EN-?DC|ULCA)\b|carrier aggregation|\bsum of\b|gleichzeitig|同时|同時|동시"
)
_A_SECOND = r"\b(?:second|another|additional),? (?:\w+ ){0,2}(?:radio|module|transmitter|card|transceiver|modem)\b"
_A_COUNT = any_case(rf"(?<![\w.])(?<!fi )(?<!tooth )([2-8]) ?[x×]? (?!GHz){COUNTED_RADIOS}|{_A_SECOND}")
_A_SUM = any_case(r"(?:sum|total|Σ|合计|合計)\W*(?:ratio|MPE)?\W*")
_DENIED = any_case(r"\b(?:no|not|never|cannot|can't|nicht)\b|不|ない|できません|않")
_OF_A_RULE = any_case(r"\bshall\b|\bmust\b|formula")
_END_OF_CLAUSE = re.compile(r"[;；，]| but ")
_WIFI_BANDS_MHZ = ((2400, 2500), (5150, 7125))
_MOST_NAMED = 6
# A router may have one radio for 5150 to 5350 MHz, and another for the rest of the 5 GHz band.
_HALVES_OF_5_GHZ = {"lower 5 GHz": (5150, 5400), "upper 5 GHz": (5400, SIX_GIGAHERTZ_FROM_MHZ)}
_IN_5_GHZ = any_case(r"(?<![\d.])5(?:[.,]\d)? ?G|u-?nii[- ]?[1-4]|(?<![\d-])5\d{3}\b")
_NAMES_ONE_OF_TWO = any_case(
    r"dual[- ]5 ?G|(?<![\d.])5 ?G(?:Hz)?[ _-]?(?:low|high|lower|upper|[LH12])\b(?! ch|\.\d| ?tx)"
)
_COUNTS_OF_BANDS = {any_case(r"\b(?:tri|triple)[- ]?band|三频"): 3, any_case(r"\bquad[- ]?band|四频"): 4}


def denies_transmitting_together(passage: Passage) -> bool:
    """Whether a passage says that something does not transmit at the same time."""
    return _AT_ONCE.search(passage.text) is not None and _DENIED.search(passage.text) is not None


def _question(words: str, place: Place, text: str, rows: Sequence[Row], radios: list[Change]) -> Asked:
    return Asked("together", words, place, text, rows, {APART: [], "together": radios})


def _radios(rows: Sequence[Row], name_of: Callable[[Row], str]) -> list[Change]:
    """Makes a radio of the rows of each name."""
    return [{"rows": own, "radio": name} for name, own in grouped(rows, name_of).items()]


def _by_band(rows: Sequence[Row]) -> list[Change]:
    """Takes each band of each radio for a radio of its own."""
    bands = grouped(rows, lambda row: row.band)
    starts_mhz = {band: min(row.low_mhz for row in own) for band, own in bands.items()}

    def name_of(row: Row) -> str:
        words = [row.text("transmitter"), row.technology or row.radio]
        if row.technology and starts_mhz[row.band]:
            words.append(numerals.frequency(starts_mhz[row.band]))
        return " ".join(unique(words)).strip()

    return _radios(rows, name_of)


def _radio_of(row: Row, names_radios: bool) -> str:
    """The name of a row's radio. Rows with no name and no technology are one radio's in the bands of Wi-Fi."""
    radio, transmitter = row.radio, row.text("transmitter")
    if not row.technology and not row.label and any(low <= row.low_mhz <= high for low, high in _WIFI_BANDS_MHZ):
        radio = WIFI
    if names_radios or transmitter in ("", radio) or technologies_in(transmitter) & {CELLULAR, NR}:
        return radio
    return f"{transmitter}, {radio}"


def _are_channels_of_one_mode(rows: Sequence[Row]) -> bool:
    """Whether rows of one table all have the same name, which tells no technology."""
    if not rows[0].label or rows[0].technology:
        return False
    return len({(row.table, row.label, row.radio == row.technology) for row in rows}) == 1


def ask_about_radios(rows: Sequence[Row], merged: Sequence[Row], asking: Asking) -> None:
    """Asks about a transmitter whose rows are of several radios. `merged` rows were made one by their technology."""
    names_radios, is_merged = asking.options.names_radios, set(merged)
    transmitters = grouped(rows, lambda row: row.text("transmitter").casefold() if names_radios else "")
    for name, own in transmitters.items():
        if _are_channels_of_one_mode(own):
            continue
        radios = _radios(own, lambda row: _radio_of(row, names_radios))
        is_put_together = own[0] in is_merged or (asking.options.draft and not names_radios)  # or pasted together
        if len(radios) == 1 and is_put_together and own[0].technology not in (CELLULAR, NR):
            radios = _by_band(own)
        if len(radios) > 1:
            names = [radio["radio"] for radio in radios]
            listed, first_of_the_second = numerals.listed(names[:_MOST_NAMED]), radios[1]["rows"][0]
            text = f"One transmitter has rows for {listed}. Do those transmit at the same time?"
            asking.ask(_question(" ".join([name, *sorted(names)]), first_of_the_second.place, text, own, radios))


def _may_name_a_radio(text: str) -> bool:
    """Whether a cell is anything but a blank, a figure, a mode's name or known words such as `Pass`."""
    return not (is_blank(text) or is_numeric(text) or is_a_mode_s_name(text) or meanings_of(text))


def ask_about_labels(rows: Sequence[Row], asking: Asking) -> None:
    """Asks about each unknown column of one table whose words divide its rows, as the sectors of a mast do."""
    table = rows[0].table
    for index in table.having(None):
        labels = {row: row.entry.text(index) for row in rows if _may_name_a_radio(row.entry.text(index))}
        names = unique(labels.values())
        if len(names) < 2:
            continue
        heading, listed = table.columns[index].heading, numerals.listed([quotation(name) for name in names[:2]])
        text = f"The column {quotation(heading)} has {listed}. Are those radios that transmit at the same time?"
        radios = _radios(list(labels), labels.__getitem__)
        question = _question(f"labels {heading} {headings_of(table)}", table.header[index].place, text, rows, radios)
        question.layout, question.waiver = True, "column-ignored"
        asking.ask(question)


def ask_about_counts(rows: Sequence[Row], passages: Sequence[Passage], subjects: Subjects, asking: Asking) -> None:
    """Asks about each passage that counts more radios than the rows show."""
    for passage in passages:
        found = _A_COUNT.search(passage.text)
        if found is None or _DENIED.search(passage.text):
            continue
        about = subjects.about(passage, passage.text)
        counted = int(found[1] or 2)  # `a second radio` has no number
        further = counted - len({(row.text("transmitter"), row.radio, row.band) for row in about})
        if further > 0:
            own = [row for row in about if row in rows]
            added: list[Change] = [{"new_radio": f"Further radio {number + 1}"} for number in range(further)]
            text = f"{quotation(passage.text)} counts more radios than the rows show. Do they transmit together?"
            asking.ask(_question(f"count {passage.text}", passage.item.place, text, own, added))


def _says_together(passage: Passage, rows: Sequence[Row]) -> bool:
    """Whether a passage labels a row of sums, or has a clause that says `at the same time`, and is no rule's."""
    if _OF_A_RULE.search(passage.text):
        return False
    if _A_SUM.fullmatch(passage.text) and not passage.item.use and len(rows) > 1:
        return True
    return any(_AT_ONCE.search(clause) and not _DENIED.search(clause) for clause in _END_OF_CLAUSE.split(passage.text))


def _radios_within_one_band(text: str, rows: Sequence[Row]) -> list[Change]:
    """What a text may mean if all the rows are of one radio and band: each row, those it names, or another radio."""
    by_name = _radios(rows, lambda row: row.label or row.place.cell)
    if _A_SUM.fullmatch(text):
        return by_name
    named = [radio for radio in by_name if radio["radio"].casefold() in text.casefold()]
    if len(named) > 1:
        return named
    return [{"new_radio": "A second radio"}]


def _half_of_5_ghz(row: Row) -> str:
    """Names the half of the 5 GHz band in which a row starts, if it may be Wi-Fi."""
    for name, (low_mhz, high_mhz) in _HALVES_OF_5_GHZ.items():
        if row.technology in (WIFI, "") and low_mhz <= row.low_mhz < high_mhz:
            return name
    return ""


def _may_part_5_ghz(passage: Passage, rows: Sequence[Row], wifi_bands: int) -> bool:
    """Whether a passage leaves room for two radios at 5 GHz.

    One on transmitting together does, unless it names that band just once, or speaks of technologies instead.
    """
    text = passage.text
    counts_more = any(pattern.search(text) and count > wifi_bands for pattern, count in _COUNTS_OF_BANDS.items())
    if counts_more or _NAMES_ONE_OF_TWO.search(text):
        return True
    if not _says_together(passage, rows):
        return False
    mentions = len(_IN_5_GHZ.findall(text))
    return mentions > 1 or (mentions == 0 and len(technologies_in(text)) < 2)


def ask_about_5_ghz(rows: Sequence[Row], passages: Sequence[Passage], asking: Asking) -> None:
    """Asks whether the halves of the 5 GHz band are two radios, if there are rows in both and words that allow it."""
    if {_half_of_5_ghz(row) for row in rows} - {""} != set(_HALVES_OF_5_GHZ):
        return
    wifi_bands = len({row.band for row in rows if row.technology in (WIFI, "")})
    passage = next((one for one in passages if _may_part_5_ghz(one, rows, wifi_bands)), None)
    if passage is None:
        return
    radios = []
    for radio in _by_band(rows):
        for half, own in grouped(radio["rows"], _half_of_5_ghz).items():
            radios.append({"rows": own, "radio": f"{radio['radio']}, {half}" if half else radio["radio"]})
    text = (
        f"{quotation(passage.text)} may mean two radios at 5 GHz. Do the band's two halves transmit at the same time?"
    )
    asking.ask(_question(f"halves {passage.text}", passage.item.place, text, rows, radios))


def ask_about_words(rows: Sequence[Row], passages: Sequence[Passage], subjects: Subjects, asking: Asking) -> None:
    """Asks about each passage that says that something transmits at the same time."""
    speaking = [passage for passage in passages if _says_together(passage, rows)]
    if not speaking:
        return
    by_band = _by_band(rows)
    known = {row.technology for row in subjects.rows} | technologies_in(" ".join(asking.options.names_in_use))
    for passage in speaking:
        words, place = passage.text, passage.item.place
        unknown = sorted(technologies_in(words) - known)
        radios = by_band + [radio_of_technology(technology) for technology in unknown]
        if len(by_band) == 1 and len(rows) == len(subjects.rows) and not unknown:
            radios = _radios_within_one_band(words, rows)
        text = f"{quotation(words)} speaks of transmitting at the same time. Do radios of these rows do so?"
        question = _question(words, place, text, rows, radios)
        if "simultan" in words.casefold() and not passage.item.kind:
            question.waiver = "text-unused"
        asking.ask(question)
        if unknown:
            text = f"{quotation(words)} speaks of {numerals.listed(unknown)}, which is in no row. Is it allowed for?"
            asking.ask(unread_question(words, place, text, rows))
