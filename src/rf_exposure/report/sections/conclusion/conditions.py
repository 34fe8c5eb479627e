"""The conditions under which the passes hold, as one table."""

from collections.abc import Callable, Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Condition, Conditions, Subject
from rf_exposure.model import BodyPart
from rf_exposure.report.layout.grids import TEXT, Column, Grid, Line, grid, group_line
from rf_exposure.report.layout.scales import frequency_scale
from rf_exposure.report.sections.conclusion.uses import (
    Use,
    few_ranges,
    for_one_population,
    gain_text,
    keep_out_words,
    loss_text,
    subject_words,
)
from rf_exposure.report.sections.results.bounds import binding_cap
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

Entry = tuple[Condition, Subject]
_MOST_NAMES = 6


def _words(key: str, **values: Words) -> Phrase:
    return phrase(f"conditions.{key}", **values)


def _who(entry: Entry) -> Words:
    _, subject = entry
    if not subject.others:
        return subject.transmitter
    names = subject.mode_names
    if len(names) > _MOST_NAMES and not {need.mode.name for need in subject.others}.intersection(names[:_MOST_NAMES]):
        shown = series(names[:_MOST_NAMES], "comma")
        return _words("and_more", transmitter=subject.transmitter, modes=shown, count=str(len(names) - _MOST_NAMES))
    return phrase("subjects.by_name", transmitter=subject.transmitter, modes=series(names))


def _frequencies(entry: Entry, per_mhz: float) -> Words:
    _, subject = entry
    return series((numerals.span(low * per_mhz, high * per_mhz) for low, high in few_ranges(subject)), "comma")


def _distance(entry: Entry) -> Words:
    condition, _ = entry
    if condition.body_part == BodyPart.IMPLANT:
        return numerals.BLANK
    if condition.distance_cm is None:
        return _words("distance_not_stated")
    return _words("in_contact") if condition.distance_cm == 0 else numerals.length(condition.distance_cm)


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
    return _words("as_measured") if all(mode.measured or mode.radiated for mode in modes) else _words("gain_not_stated")


def _gain_set_by(entry: Entry) -> Words:
    _, subject = entry
    bounds = []
    for row in (need.gain_set_by for need in subject.needs if need.gain_set_by):
        cap = binding_cap(row)
        if cap is None:
            bounds.append(
                _words(f"set_by_exposure.{row.yardstick.population}", authority=row.yardstick.limits.authority)
            )
        else:
            bounds.append(_words("set_by_cap", cap=cap))
    return series(dict.fromkeys(bounds), "semicolon") if bounds else _words("declared")


def _spacing(entry: Entry) -> Words:
    spacing_cm = entry[0].antenna_spacing_cm
    return numerals.BLANK if spacing_cm is None else numerals.length(spacing_cm)


def _at_the_same_time(conditions: Conditions) -> Iterator[Phrase]:
    """Nothing if all the transmitters were summed together."""
    transmitters = dict.fromkeys(need.mode.transmitter for need in conditions.needs)
    groups = dict.fromkeys(group for need in conditions.needs for group in need.condition.combinations)
    if len(transmitters) < 2 or any(set(transmitters) <= set(group) for group in groups):
        return
    if groups:
        yield _words("only_together", combinations=series((" + ".join(group) for group in groups), "semicolon"))
    else:
        yield _words("one_at_a_time", transmitters=series(transmitters))


def _notes(uses: Sequence[Use]) -> Iterator[Phrase]:
    """With what has no column: what may transmit together, regions to keep out of, and modes that are restricted."""
    all_measured = all(need.mode.measured for use in uses for need in use.conditions.needs)
    yield _words("note_as_tested" if all_measured else "note")
    for use in uses:
        yield from _at_the_same_time(use.conditions)
        regions = keep_out_words(use.conditions)
        if regions is not None:
            yield _words("keep_out", markets=_markets(use), regions=regions)
        yield from for_one_population(use.conditions, "conclusion")
        uncorrelated = use.conditions.by(lambda need: need.condition.antenna.uncorrelated)
        subjects = [subject_words(subject) for is_so, subject in uncorrelated if is_so]
        if subjects:
            yield _words("uncorrelated", subjects=series(subjects, "semicolon"))


def _columns(entries: Sequence[Entry], say: Catalogue) -> list[Column[Entry]]:
    """Only those in which some mode needs something."""
    conditions = [condition for condition, _ in entries]
    columns: list[Column[Entry]] = []

    def add(key: str, unit: str, words_of: Callable[[Entry], Words], style: str = "") -> None:
        columns.append(Column(say(f"conditions.heads.{key}"), unit, lambda entry: say.text(words_of(entry)), style))

    add("transmitter", "", _who, TEXT)
    hertz = frequency_scale(need.mode for _, subject in entries for need in subject.needs)
    add("frequency", hertz.unit, lambda entry: _frequencies(entry, hertz.factor), TEXT)
    add("distance", "", _distance)
    if not all(need.mode.measured for _, subject in entries for need in subject.needs):
        add("gain", "dBi", _gain)
    if any(condition.antenna.cable_loss_db > 0 for condition in conditions):
        add("loss", "dB", lambda entry: loss_text(entry[0].antenna.cable_loss_db))
    if any(condition.duty_cycle < 1 for condition in conditions):
        add("duty_cycle", "%", lambda entry: numerals.percent_down(entry[0].duty_cycle))
    if any(condition.antenna_spacing_cm is not None for condition in conditions):
        add("spacing", "", _spacing)
    if any(condition.body_part != BodyPart.HEAD_BODY for condition in conditions):
        add("body_part", "", lambda entry: _words(f"parts.{entry[0].body_part}"), TEXT)
    if any(need.gain_set_by for _, subject in entries for need in subject.needs):
        add("gain_set_by", "", _gain_set_by, TEXT)
    return columns


def _markets(use: Use) -> Phrase:
    return _words(f"for.{use.population}", markets=series(use.authorities))


def conditions_grid(uses: Sequence[Use], say: Catalogue) -> Grid | None:
    """None if nothing passes. Where markets or populations differ, each has its own lines."""
    if not uses:
        return None
    entries_of = [use.conditions.by(lambda need: need.condition) for use in uses]
    columns = _columns([entry for entries in entries_of for entry in entries], say)
    notes = [say.text(note) for note in dict.fromkeys(_notes(uses))]
    if len(uses) == 1:
        return grid(say("conditions.caption_for", markets=_markets(uses[0])), columns, entries_of[0], notes)
    lines: list[Line] = []
    for use, entries in zip(uses, entries_of, strict=True):
        lines.append(group_line(say.text(_markets(use)), len(columns)))
        lines += grid("", columns, entries).lines
    return Grid(say("conditions.caption"), [column.head for column in columns], lines, notes)
