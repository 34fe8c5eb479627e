"""The conditions under which the passes hold, as one table."""

from collections.abc import Callable, Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Condition, Subject
from rf_exposure.model import BodyPart
from rf_exposure.report.layout.grids import TEXT, Column, Grid, Line, grid, group_line
from rf_exposure.report.layout.scales import frequency_scale
from rf_exposure.report.sections.conclusion.uses import (
    Use,
    at_the_same_time,
    dbm_text,
    few_ranges,
    for_one_population,
    gain_text,
    keep_out_words,
    least_gain_text,
    loss_text,
    minutes_text,
    named_modes,
    of_several_bands,
    subject_words,
)
from rf_exposure.report.sections.results.bounds import binding_cap
from rf_exposure.units import round_down
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

Entry = tuple[Condition, Subject]
_MOST_NAMES = 6


def _words(key: str, **values: Words) -> Phrase:
    return phrase(f"conditions.{key}", **values)


def _who(entry: Entry) -> Words:
    """The transmitter, with the names of the modes unless the line is for all of them. A long list is cut short."""
    _, subject = entry
    if not subject.others:
        return subject.transmitter
    names = subject.mode_names
    names_of_others = {need.mode.name for need in subject.others}
    if len(names) > _MOST_NAMES and names_of_others.isdisjoint(names[:_MOST_NAMES]):
        shown = series(names[:_MOST_NAMES], "comma")
        return _words("and_more", transmitter=subject.transmitter, modes=shown, count=str(len(names) - _MOST_NAMES))
    return named_modes(subject, series(names))


def _frequencies(entry: Entry, per_mhz: float) -> Words:
    _, subject = entry
    return series((numerals.span(low * per_mhz, high * per_mhz) for low, high in few_ranges(subject)), "comma")


def _distance(entry: Entry) -> Words:
    condition, _ = entry
    if condition.body_part == BodyPart.IMPLANT:
        return numerals.BLANK
    if condition.distance_cm is None:
        return _words("distance_not_stated")
    if condition.distance_cm == 0:
        return _words("in_contact")
    return numerals.length(condition.distance_cm)


def _power(entry: Entry) -> Words:
    _, subject = entry
    power = subject.needs[0].power
    powers = [dbm_text(power_mw) for power_mw in power.conducted_mw]
    if power.eirp_mw is not None:
        return _words("eirp", power=dbm_text(power.eirp_mw))
    if len(powers) > 1 and len(set(powers)) == 1:
        return _words("each_of", gain=powers[0], count=str(len(powers)))
    if powers:
        return series(powers, "comma")
    return _words("as_measured")


def _loss_either_way(entry: Entry) -> Words:
    """The cable loss with its direction: "at most" where the gain is a floor, and otherwise "at least"."""
    antenna = entry[0].antenna
    if antenna.is_floor:
        return _words("at_most", figure=numerals.plain(round_down(antenna.cable_loss_db, 2)))
    return _words("at_least", figure=loss_text(antenna.cable_loss_db))


def _gain(entry: Entry) -> Words:
    condition, subject = entry
    gains = [gain_text(gain_dbi) for gain_dbi in condition.antenna.gains_dbi]
    if len(gains) > 1 and len(set(gains)) == 1:
        return _words("each_of", gain=gains[0], count=str(len(gains)))
    if gains:
        return series(gains, "comma")
    modes = [need.mode for need in subject.needs]
    if all(mode.solve_gain for mode in modes):
        return _words("any_gain")
    if all(mode.measured or mode.radiated for mode in modes):
        return _words("as_measured")
    return _words("gain_not_stated")


def _gain_either_way(entry: Entry) -> Words:
    """The gain with its direction: "at least" where it is a floor, and otherwise "at most"."""
    antenna = entry[0].antenna
    if antenna.is_floor:
        return _words("at_least", figure=least_gain_text(antenna.gains_dbi[0]))
    if antenna.gains_dbi:
        return _words("at_most", figure=_gain(entry))
    return _gain(entry)


def _gain_set_by(entry: Entry) -> Words:
    """What sets the gain: an exposure limit, a power cap or, if it was not solved, the declaration."""
    _, subject = entry
    bounds = []
    for need in subject.needs:
        row = need.gain_set_by
        if row is None:
            continue
        cap = binding_cap(row)
        if cap is None:
            yardstick = row.yardstick
            bounds.append(_words(f"set_by_exposure.{yardstick.population}", authority=yardstick.limits.authority))
        else:
            bounds.append(_words("set_by_cap", cap=cap))
    if not bounds:
        return _words("declared")
    return series(dict.fromkeys(bounds), "semicolon")


def _reflector(entry: Entry) -> Words:
    diameter_cm = entry[0].antenna.reflector_cm
    if diameter_cm is None:
        return numerals.BLANK
    return numerals.length(diameter_cm)


def _spacing(entry: Entry) -> Words:
    spacing_cm = entry[0].antenna_spacing_cm
    if spacing_cm is None:
        return numerals.BLANK
    return numerals.length(spacing_cm)


def _restrictions(use: Use) -> Iterator[Phrase]:
    """The conditions that have no column, such as what may transmit together and which modes are restricted."""
    yield from at_the_same_time(use.conditions, "conditions")
    for transmitter in of_several_bands(use.conditions):
        yield _words("one_band", transmitter=transmitter)
    yield from for_one_population(use.conditions, "conclusion")
    if use.averaging_minutes is not None:
        yield _words("duty_window", minutes=minutes_text(use.averaging_minutes))
    if use.conditions.taking_turns:
        yield _words("pauses")
    if use.conditions.installed_cm is not None:
        yield _words("when_installed", distance=numerals.length(use.conditions.installed_cm))
    if any(need.condition.antenna.reflector_cm for need in use.conditions.needs):
        yield _words("own_reflector")
    for bandwidth_mhz, subject in use.conditions.by(lambda need: need.condition.bandwidth_mhz):
        if bandwidth_mhz is not None:
            yield _words("bandwidth", subject=subject_words(subject), bandwidth=numerals.frequency(bandwidth_mhz))
    uncorrelated = use.conditions.by(lambda need: need.condition.antenna.uncorrelated)
    subjects = [subject_words(subject) for is_so, subject in uncorrelated if is_so]
    if subjects:
        yield _words("uncorrelated", subjects=series(subjects, "semicolon"))


def _notes(uses: Sequence[Use]) -> Iterator[Phrase]:
    """The notes under the table: the restrictions, and the regions to keep out of.

    A restriction that does not hold for every use names those that it is for.
    """
    are_measured = [need.mode.measured is not None for use in uses for need in use.conditions.needs]
    if all(are_measured):
        yield _words("note_as_tested")
    else:
        yield _words("note")
        if any(are_measured):
            yield _words("measured_as_tested")
    holds_for: dict[Phrase, list[Use]] = {}
    for use in uses:
        for restriction in _restrictions(use):
            holds_for.setdefault(restriction, []).append(use)
    for restriction, own in holds_for.items():
        if len(own) == len(uses):
            yield restriction
        else:
            yield phrase("conclusion.for_some", rules=series(map(_markets, own), "semicolon"), text=restriction)
    by_regions: dict[Words, list[Use]] = {}
    for use in uses:
        regions = keep_out_words(use.conditions)
        if regions is not None:
            by_regions.setdefault(regions, []).append(use)
    for regions, own in by_regions.items():
        yield _words("keep_out", markets=series(map(_markets, own), "semicolon"), regions=regions)


def _columns(entries: Sequence[Entry], say: Catalogue) -> list[Column[Entry]]:
    """The table's columns. After the distance, a column is there only if some mode has a condition for it."""
    conditions = [condition for condition, _ in entries]
    needs = [need for _, subject in entries for need in subject.needs]
    columns: list[Column[Entry]] = []

    def add(key: str, unit: str, words_of: Callable[[Entry], Words], style: str = "") -> None:
        columns.append(Column(say(f"conditions.heads.{key}"), unit, lambda entry: say.text(words_of(entry)), style))

    add("transmitter", "", _who, TEXT)
    hertz = frequency_scale(need.mode for need in needs)
    add("frequency", hertz.unit, lambda entry: _frequencies(entry, hertz.factor), TEXT)
    add("distance", "", _distance)
    # Where some gains are floors, a heading must not call them all the highest.
    with_floors = any(condition.antenna.is_floor for condition in conditions)
    if not all(need.mode.measured for need in needs):
        add("power", "dBm", _power)
        if with_floors:
            add("gain_either_way", "dBi", _gain_either_way)
        else:
            add("gain", "dBi", _gain)
    if any(condition.antenna.reflector_cm for condition in conditions):
        add("reflector", "", _reflector)
    if any(condition.antenna.cable_loss_db > 0 for condition in conditions):
        if with_floors:
            add("loss_either_way", "dB", _loss_either_way)
        else:
            add("loss", "dB", lambda entry: loss_text(entry[0].antenna.cable_loss_db))
    if any(condition.duty_cycle < 1 for condition in conditions):
        add("duty_cycle", "%", lambda entry: numerals.percent_down(entry[0].duty_cycle))
    if any(condition.antenna_spacing_cm is not None for condition in conditions):
        add("spacing", "", _spacing)
    if any(condition.body_part != BodyPart.HEAD_BODY for condition in conditions):
        add("body_part", "", lambda entry: _words(f"parts.{entry[0].body_part}"), TEXT)
    if any(need.gain_set_by for need in needs):
        add("gain_set_by", "", _gain_set_by, TEXT)
    return columns


def _markets(use: Use) -> Phrase:
    return _words(f"for.{use.population}", markets=series(use.authorities))


def conditions_grid(uses: Sequence[Use], say: Catalogue) -> Grid | None:
    """The table of the conditions of use, or None if nothing passes.

    Where markets or populations differ in their conditions, each has its own lines.
    """
    if not uses:
        return None
    entries_of = [use.conditions.entries() for use in uses]
    columns = _columns([entry for entries in entries_of for entry in entries], say)
    notes = [say.text(note) for note in dict.fromkeys(_notes(uses))]
    if len(uses) == 1:
        return grid(say("conditions.caption_for", markets=_markets(uses[0])), columns, entries_of[0], notes)
    lines: list[Line] = []
    for use, entries in zip(uses, entries_of, strict=True):
        lines.append(group_line(say.text(_markets(use)), len(columns)))
        lines += grid("", columns, entries).lines
    return Grid(say("conditions.caption"), [column.head for column in columns], lines, notes)
