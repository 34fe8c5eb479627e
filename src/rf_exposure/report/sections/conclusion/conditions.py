"""The conditions under which the passes hold, as one table."""

from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.evaluation.conditions import Condition, Subject
from rf_exposure.evaluation.results import Results
from rf_exposure.evaluation.solving.gain import BY_EXPOSURE
from rf_exposure.model import BodyPart
from rf_exposure.report.layout.grids import Cell, Column, Grid, Line, grid
from rf_exposure.report.sections.conclusion.uses import Use, few_ranges, for_workers_words, gain_text, keep_out_words, loss_text, uses
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Words, phrase, series

Entry = tuple[Condition, Subject]
_MOST_NAMES = 6


def _say(key: str, **values: Words) -> str:
    return in_english(phrase(f"conditions.{key}", **values))


def _who(entry: Entry) -> str:
    _, subject = entry
    if not subject.others:
        return subject.transmitter
    names = subject.mode_names
    if len(names) > _MOST_NAMES and not {need.mode.name for need in subject.others}.intersection(names[:_MOST_NAMES]):
        shown = series(names[:_MOST_NAMES], "comma")
        return _say("and_more", transmitter=subject.transmitter, modes=shown, count=str(len(names) - _MOST_NAMES))
    return in_english(phrase("subjects.by_name", transmitter=subject.transmitter, modes=series(names)))


def _frequencies(entry: Entry) -> str:
    _, subject = entry
    return in_english(series((figures.span(*range_mhz) for range_mhz in few_ranges(subject)), "comma"))


def _distance(entry: Entry) -> str:
    condition, _ = entry
    if condition.body_part == BodyPart.IMPLANT:
        return figures.BLANK
    if condition.distance_cm is None:
        return _say("distance_not_stated")
    return _say("in_contact") if condition.distance_cm == 0 else figures.length(condition.distance_cm)


def _gain(entry: Entry) -> str:
    condition, subject = entry
    gains = [gain_text(gain_dbi) for gain_dbi in condition.antenna.gains_dbi]
    if len(gains) > 1 and len(set(gains)) == 1:
        return _say("each_of", gain=gains[0], count=str(len(gains)))
    if gains:
        return in_english(series(gains, "comma"))
    modes = [need.mode for need in subject.needs]
    if all(mode.solve_gain for mode in modes):
        return _say("any_gain")
    return _say("as_measured") if all(mode.measured or mode.radiated for mode in modes) else _say("gain_not_stated")


def _gain_set_by(entry: Entry) -> str:
    _, subject = entry
    bounds = []
    for row in (need.gain_set_by for need in subject.needs if need.gain_set_by):
        bound = row.details["max_gain_limited_by"]
        if bound == BY_EXPOSURE:
            bounds.append(_say(f"set_by_exposure.{row.yardstick.population}", authority=row.yardstick.limits.authority))
        else:
            bounds.append(_say("set_by_cap", cap=bound))
    return in_english(series(dict.fromkeys(bounds), "semicolon")) or _say("declared")


def _spacing(entry: Entry) -> str:
    spacing_cm = entry[0].antenna_spacing_cm
    return figures.BLANK if spacing_cm is None else figures.length(spacing_cm)


def _notes(found: Sequence[Use]) -> list[str]:
    """With what has no column: transmitters that never work together, regions to keep out of, and workers' modes."""
    notes = [_say("note")]
    for use in found:
        conditions = use.conditions
        never_with = {need.mode.transmitter: need.condition.never_with for need in conditions.needs}
        if len(never_with) > 1 and all(len(others) == len(never_with) - 1 for others in never_with.values()):
            notes.append(_say("one_at_a_time", transmitters=series(never_with)))
        else:
            told: list[str] = []
            for name, others in never_with.items():
                untold = [other for other in others if other not in told]
                told.append(name)
                if untold:
                    notes.append(_say("never_with", transmitter=name, others=series(untold, "or")))
        regions = keep_out_words(conditions)
        if regions is not None:
            notes.append(_say("keep_out", markets=_markets(use), regions=regions))
        if conditions.for_workers:
            notes.append(in_english(phrase("conclusion.for_workers", modes=for_workers_words(conditions))))
    return list(dict.fromkeys(notes))


def _columns(entries: Sequence[Entry]) -> list[Column[Entry]]:
    """Only those in which some mode needs something."""
    conditions = [condition for condition, _ in entries]
    columns: list[Column[Entry]] = [
        Column(_say("heads.transmitter"), "", _who, "t"),
        Column(_say("heads.frequency"), "MHz", _frequencies, "t"),
        Column(_say("heads.distance"), "", _distance),
        Column(_say("heads.gain"), "dBi", _gain),
    ]
    if any(condition.antenna.cable_loss_db > 0 for condition in conditions):
        columns.append(Column(_say("heads.loss"), "dB", lambda entry: loss_text(entry[0].antenna.cable_loss_db)))
    if any(condition.duty_cycle < 1 for condition in conditions):
        columns.append(Column(_say("heads.duty_cycle"), "%", lambda entry: figures.percent_down(entry[0].duty_cycle)))
    if any(condition.antenna_spacing_cm is not None for condition in conditions):
        columns.append(Column(_say("heads.spacing"), "", _spacing))
    if any(condition.body_part != BodyPart.HEAD_BODY for condition in conditions):
        columns.append(Column(_say("heads.body_part"), "", lambda entry: _say(f"parts.{entry[0].body_part}"), "t"))
    if any(need.gain_set_by for _, subject in entries for need in subject.needs):
        columns.append(Column(_say("heads.gain_set_by"), "", _gain_set_by, "t"))
    return columns


def _markets(use: Use) -> str:
    return _say(f"for.{use.population}", markets=series(use.authorities))


def conditions_grid(results: Results) -> Grid | None:
    """None if nothing passes. Where markets or populations differ, each has its own lines."""
    found = [(use, use.conditions.by(lambda need: need.condition)) for use in uses(results)]
    if not found:
        return None
    columns = _columns([entry for _, entries in found for entry in entries])
    tables = [grid("", columns, entries) for _, entries in found]
    notes = _notes([use for use, _ in found])
    if len(found) == 1:
        return Grid(_say("caption_for", markets=_markets(found[0][0])), tables[0].heads, tables[0].lines, notes)
    lines: list[Line] = []
    for (use, _), table in zip(found, tables, strict=True):
        lines += [Line([Cell(_markets(use), "t", across=len(columns))], "group"), *table.lines]
    return Grid(_say("caption"), tables[0].heads, lines, notes)
