"""What a row lacks, and neither it nor the case gives, taken from what the rest of the file states."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.values import quantities
from rf_exposure.findings import Place
from rf_exposure.model import Band
from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.frequencies import Range, frequency_text, range_text, same_band, span_of
from rf_exposure.reading.options import Options
from rf_exposure.reading.scanner import value_of
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.searching.subjects import Subjects, named_in
from rf_exposure.reading.tables.table import TITLE, Row, Table
from rf_exposure.reading.technologies import band_in, technology_of
from rf_exposure.reading.vocabulary import spelling
from rf_exposure.rules.spectrum.bands import find_band

_DIRECTIONAL = any_case(r"directional gain|composite gain|方向性增益")
_OPERATING = re.compile("perat")  # `Operating` or `operation`
_WIDEST_BAND = 1.5  # the ratio of its ends. A wider range is a rule's.
_MOST_FREQUENCIES = 50


def _take_given(row: Row, key: str, options: Options) -> bool:
    """Gives a row the value from the command line. Says whether there is one."""
    if key not in options.given:
        return False
    row.fields[key] = Scalar(options.given[key], Place(row.place.file, cell=f"--{key}"))
    row.faults.pop(key, None)
    return True


def _take(row: Row, key: str, scalar: Scalar, problems: Problems) -> None:
    """Gives a row a value from the file's words, and tells the user so."""
    row.fields[key] = scalar
    row.faults.pop(key, None)
    if scalar.place.cell.startswith("--"):  # a place that reads like an option is taken for one
        return
    where = row.table.place if scalar.place == row.place else replace(scalar.place, text="")
    problems.note("table-read", f"For rows that have no {key}, {scalar.text} is taken from the file's words.", where)


def _first_of_each_value(statements: Sequence[Statement]) -> list[Scalar]:
    by_value = grouped(statements, lambda one: round(one.value, 2))
    return [alike[0].scalar for alike in by_value.values()]


def _is_round(range_mhz: Range) -> bool:
    """Whether it is one frequency such as 2.4 GHz, which may be only the name of a band."""
    low_mhz, high_mhz = range_mhz
    return low_mhz == high_mhz and low_mhz % 100 == 0


def _stated_frequency(row: Row, statements: Sequence[Statement], band: Band | None) -> Scalar | None:
    """The span of the frequencies that the file states for a row, if they all lie in one band."""
    technology = technology_of(row.names, None)
    found, ranges_mhz = [], []
    for statement in statements:
        low_mhz, high_mhz = range_mhz = quantities.frequency_range(statement.text)
        is_exact = not (_is_round(range_mhz) and "GHz" in statement.text) and high_mhz < _WIDEST_BAND * low_mhz
        is_in_its_band = band is None or same_band(low_mhz, band.low_mhz)
        if is_exact and is_in_its_band and named_in(statement.clause).fits(technology, None):
            found.append(statement)
            ranges_mhz.append(range_mhz)
    if not found or not all(same_band(found[0].value, one.value) for one in found):
        return None
    return Scalar(frequency_text(span_of(ranges_mhz)), found[0].item.place)


def _frequency_for(row: Row, stated: Sequence[Statement], band: Band | None, namesakes: list[Range]) -> Scalar | None:
    """A frequency from the row's name, the file's words, or the rows of the same name, in that order."""
    in_its_name = [one for one in named_in(row.label).ranges_mhz if not _is_round(one)]
    if in_its_name:
        return Scalar(range_text(span_of(in_its_name)), row.place)
    if in_words := _stated_frequency(row, stated, band):
        return in_words
    if namesakes:
        return Scalar(range_text(span_of(namesakes)), row.place)
    return None


def _is_the_device_s_frequency(statement: Statement) -> bool:
    if statement.field != "frequency" or not statement.is_labelled or statement.of_a_rule:
        return False
    return not statement.passage.item.part.of_other_tests or _OPERATING.search(statement.passage.text) is not None


def fill_frequencies(
    rows: Sequence[Row], statements: Sequence[Statement], options: Options, problems: Problems
) -> None:
    """Gives the rows that lack a frequency one from the file or the command line, or else the band that they name."""
    if options.inherits("frequency", "band", "channel"):
        return
    stated = [one for one in statements if _is_the_device_s_frequency(one)][:_MOST_FREQUENCIES]
    ranges_by_name: dict[str, list[Range]] = {}
    for row in rows:
        if row.range_mhz is not None and row.text("name"):
            ranges_by_name.setdefault(spelling(row.text("name")), []).append(row.range_mhz)
    for row in rows:
        if row.range_mhz is not None:
            continue
        if row.fills_in("frequency"):  # with something that cannot be read
            _take_given(row, "frequency", options)
            continue
        band_name = band_in(row.label) or band_in(row.names_in_table) or band_in(" ".join(row.names))
        band = find_band(band_name)
        if band is None or not band.uplink:  # a cellular band is assessed as a whole
            namesakes = ranges_by_name.get(spelling(row.text("name")), [])
            if frequency := _frequency_for(row, stated, band, namesakes):
                _take(row, "frequency", frequency, problems)
            else:
                _take_given(row, "frequency", options)
        if row.has("frequency"):
            row.fields.pop("channel", None)
        elif band_name and not row.has("channel"):
            _take(row, "band", Scalar(band_name, row.place), problems)


def _gains_by_row(stated: Sequence[Statement], subjects: Subjects) -> dict[Row, list[Statement]]:
    """The gains that the file states for each row: in its own cells or title, or else anywhere."""
    near: dict[Row, list[Statement]] = {}
    far: dict[Row, list[Statement]] = {}
    for statement in stated:
        if own := subjects.row_of(statement.item):
            near.setdefault(own, []).append(statement)
            continue
        for row in subjects.about(statement.passage, statement.clause):
            if statement.item.use == TITLE and statement.item in row.table.headings:
                near.setdefault(row, []).append(statement)
            else:
                far.setdefault(row, []).append(statement)
    return far | near


def _fill_gain(row: Row, stated: Sequence[Statement], options: Options, problems: Problems) -> None:
    """Takes the one gain that is stated for a row, or else that of the command line, or else the highest stated."""
    if row.gain_dbi is not None or row.text("gain").casefold() == "max" or row.eirp_dbm is not None:
        return
    if not row.has("field_strength"):
        gains = row.choices["gain"] = _first_of_each_value(stated)
        if len(gains) != 1 or row.fills_in("gain"):
            _take_given(row, "gain", options)
        if gains and not row.fills_in("gain"):
            _take(row, "gain", max(gains, key=lambda one: value_of("gain", one.text)), problems)
    if any(one.text == row.text("gain") and _DIRECTIONAL.search(one.clause) for one in stated):
        row.has_directional_gain, row.chains = True, []  # it is the gain of their total


def _distance_in_headings(table: Table) -> list[Scalar]:
    """The distance in the last heading such as `Power density at 20 cm`, if there is one."""
    found = []
    for index, column in enumerate(table.columns):
        if column.at_distance and column.field != "field_strength":
            found = [Scalar(column.at_distance.replace(" ", "").replace("cm", " cm"), table.header[index].place)]
    return found


def _fill_distances(rows: Sequence[Row], stated: Sequence[Statement], options: Options, problems: Problems) -> None:
    """Takes the distance in a result's heading, or the one distance that the file states. Of several it takes none."""
    labelled = [one for one in stated if one.is_labelled and not one.item.part.of_other_tests]
    every = _first_of_each_value(labelled)
    likely = _first_of_each_value([one for one in labelled if not one.of_a_rule]) or every
    for row in rows:
        if row.value("distance") is not None or row.text("distance").casefold() == "min":
            continue
        in_headings = _distance_in_headings(row.table)
        found = in_headings or likely
        if len(found) == 1 and not row.fills_in("distance"):
            _take(row, "distance", found[0], problems)
        else:
            _take_given(row, "distance", options)
        row.choices["distance"] = (in_headings or every) + row.choices.get("distance", [])


def _tell_of_duty_cycles(stated: Sequence[Statement], problems: Problems) -> None:
    for one in stated:
        if one.value < 100 and not one.of_a_rule:
            problem = f"A duty cycle of {one.text} is stated outside the table, and is given no credit."
            problems.note("table-read", problem, one.item.place, "If the device enforces it, give it as duty_cycle.")


def fill_gaps(
    rows: Sequence[Row], statements: Sequence[Statement], subjects: Subjects, options: Options, problems: Problems
) -> None:
    """Gives the rows the gain, the distance and the power that they lack."""
    stated = grouped(statements, lambda one: one.field)
    if not options.inherits("gain"):
        gains = _gains_by_row([one for one in stated.get("gain", []) if not one.of_a_rule], subjects)
        for row in rows:
            _fill_gain(row, gains.get(row, []), options, problems)
    if not options.inherits("distance"):
        _fill_distances(rows, stated.get("distance", []), options, problems)
    if not options.inherits("duty_cycle") and not any(row.has("duty_cycle") for row in rows):
        _tell_of_duty_cycles(stated.get("duty_cycle", []), problems)
    for row in rows:
        if not row.has_a_power:
            _take_given(row, "power", options)
