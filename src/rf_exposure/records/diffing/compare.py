"""Comparing two evaluations: their inputs, their results and their conditions."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Case, Transmitter
from rf_exposure.records.diffing.aspects import Checklist
from rf_exposure.records.diffing.case_inputs import CASE_INPUTS
from rf_exposure.records.diffing.changes import Change, Diff, Version
from rf_exposure.records.diffing.conditions import condition_changes
from rf_exposure.records.diffing.mode_inputs import MODE_INPUTS, describe
from rf_exposure.records.diffing.outcomes import assessment_changes
from rf_exposure.records.diffing.pairing import Pair, gathered, pair_modes
from rf_exposure.records.diffing.reservations import reservation_changes, warning_changes
from rf_exposure.records.diffing.settings import SETTINGS, identifiers
from rf_exposure.records.diffing.showing import sentences
from rf_exposure.records.diffing.sides import Side, market_split_off, part_for_market
from rf_exposure.report.writers.embedding import input_digest

TRANSMITTER_INPUTS: Checklist[Transmitter] = Checklist(
    [],
    left_out={
        "name": "Transmitters are paired by it.",
        "modes": "They are compared one by one.",
        "part_of": "It follows from an answer to a question, which is compared.",
        "added_as": "It follows from an answer to a question, which is compared.",
    },
)


def _without_pictures(case: Case) -> Case:
    """Leaves out the files that a report does not embed."""
    case = case.without_signatures()
    lab = replace(case.lab, logo=None, fonts=(), reference_docx=None)
    return replace(case, report=replace(case.report, figures=()), lab=lab)


def _case_of(results: Results, with_pictures: bool) -> Case:
    """Gives the case to compare, without the open questions whose answers could change no figure."""
    answered = [question for question in results.case.questions if question.answer is not None]
    case = replace(results.case, questions=(*answered, *results.questions))
    if with_pictures:
        return case
    return _without_pictures(case)


def _transmitter_changes(old: Case, new: Case) -> list[Change]:
    old_ones = {transmitter.name: transmitter for transmitter in old.transmitters}
    new_ones = {transmitter.name: transmitter for transmitter in new.transmitters}
    found = []
    for name, transmitter in {**old_ones, **new_ones}.items():
        modes = numerals.counted(len(transmitter.modes), "mode")
        if name not in old_ones:
            changes = [Change("transmitter", "Transmitter added", None, modes)]
        elif name not in new_ones:
            changes = [Change("transmitter", "Transmitter removed", modes, None)]
        else:
            changes = TRANSMITTER_INPUTS.changes(old_ones[name], new_ones[name])
        found += [replace(change, subject=name, transmitter=name) for change in changes]
    return found


def _mode_changes(pairs: Sequence[Pair]) -> list[Change]:
    found = []
    for pair in pairs:
        if pair.old is not None and pair.new is not None:
            found += [(pair, change) for change in MODE_INPUTS.changes(pair.old, pair.new)]
        elif pair.new is not None:
            found.append((pair, Change("mode", "Mode added", None, describe(pair.new))))
        elif pair.old is not None:
            found.append((pair, Change("mode", "Mode removed", describe(pair.old), None)))
    return gathered(found, pairs)


def _version(side: Side) -> Version:
    case = side.results.case
    identity = {
        "Device": case.device.name,
        "Model": case.device.model,
        "Manufacturer": case.device.manufacturer,
        **identifiers(case),
        "Report number": case.report.number,
        "Date of issue": str(case.report.date or ""),
    }
    return Version(side.file, identity, input_digest(case.inputs), str(side.results.verdict), side.stored)


def _with_the_same_markets(old: Side, new: Side) -> tuple[Side, Side, list[str]]:
    """Keeps a case to one market if the other side is that market's own report, and gives a note of that."""
    if market_id := market_split_off(old, new):
        return part_for_market(old, market_id), new, sentences.one_market_only(market_id, old.markets)
    if market_id := market_split_off(new, old):
        return old, part_for_market(new, market_id), sentences.one_market_only(market_id, new.markets)
    return old, new, []


def compare_sides(old: Side, new: Side) -> Diff:
    """Compares two sides, each from a case or a report. The result's notes say what a report leaves in doubt."""
    old, new, notes = _with_the_same_markets(old, new)
    old_version, new_version = _version(old), _version(new)
    notes += sentences.about_what_is_stored(old_version, "earlier")
    notes += sentences.about_what_is_stored(new_version, "later")
    notes += sentences.about_open_questions(old.results, "earlier")
    notes += sentences.about_open_questions(new.results, "later")
    with_pictures = old.stored is None and new.stored is None
    if not with_pictures:
        notes.append(sentences.PICTURES_NOT_COMPARED)

    old_case, new_case = _case_of(old.results, with_pictures), _case_of(new.results, with_pictures)
    pairs = pair_modes(old_case, new_case)
    inputs = _transmitter_changes(old_case, new_case) + _mode_changes(pairs) + CASE_INPUTS.changes(old_case, new_case)
    settings = []
    for setting in SETTINGS:
        settings += setting.changes(old_case, new_case)
    assessments = assessment_changes(old.results, new.results, pairs)
    if any(assessment.is_rounded for assessment in assessments):
        notes.append(sentences.ROUNDING)
    return Diff(
        old=old_version,
        new=new_version,
        inputs=tuple(inputs),
        settings=tuple(settings),
        assessments=assessments,
        conditions=condition_changes(old.results, new.results, pairs),
        notes=tuple(notes),
        reservations=reservation_changes(old.results, new.results),
        warnings=warning_changes(old.results, new.results),
    )


def compare(old: Results, new: Results) -> Diff:
    """Compares the results of two cases. For a report, use `side_of_report` and `compare_sides`."""
    return compare_sides(Side(PurePath(old.case.file).name, old), Side(PurePath(new.case.file).name, new))
