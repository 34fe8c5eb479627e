"""Audits a file as it is, with no case written for it.

A figure is called wrong only if it is wrong however the file is read. Otherwise it is "not checked".
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.audit.audit import Audited, audit
from rf_exposure.audit.readings import USUAL, Readings, Trial, Tried, case_of, gain_as_a_factor, key_of_claim
from rf_exposure.case.loader import StrPath
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.reading.basics import flattened, grouped, unique
from rf_exposure.reading.exhibits.draft import Draft, DraftMode
from rf_exposure.reading.exhibits.drafting import gaps_of
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.exhibits.results import RESULT_NOT_READ
from rf_exposure.reading.exhibits.sums import NOT_READ
from rf_exposure.reading.questions.meaning import UNKNOWN

MAY_BE_GIVEN = ("rules", "frequency", "power", "gain", "distance")  # by the user, where the file leaves them out
_ANSWERED_IN_A_DRAFT = "rf-exposure import drafts a case in which it can be answered."


@dataclass(frozen=True)
class FileAudit:
    """The audit of one file. `unchecked` says what could not be checked and why, and is among the findings too."""

    results: Results
    audited: list[Audited]
    unchecked: Sequence[Finding] = ()


def _warning(code: str, problem: str, place: Place, cure: str = "") -> Finding:
    return Finding(code, "warning", problem, place, cure)


def _require_an_exhibit(draft: Draft) -> None:
    kind = draft.reading.kind
    if kind in (Kind.TEST_REPORT, Kind.OTHER):
        problem = f"This is {kind}, and no exposure exhibit, so it has nothing to audit."
        raise refusal("missing", problem, Place(draft.file), "rf-exposure import drafts a case from its powers.")


def _drop_limits_of_unknown_frequencies(modes: Sequence[DraftMode]) -> list[Finding]:
    """Drops a table's printed limits if they differ although its rows were all given one frequency from outside it.

    Such limits cannot be checked. Returns a warning that says so.
    """
    has_its_own = modes[0].row.table.having("frequency", "frequency_low", "band", "channel")
    if has_its_own or len({mode.row.range_mhz for mode in modes}) > 1:
        return []
    with_limit = [one for one in flattened(mode.printed for mode in modes) if "limit" in one.figures]
    by_rule = grouped(with_limit, lambda printed: printed.rule)
    if all(len({printed.figures["limit"].text for printed in own}) == 1 for own in by_rule.values()):
        return []
    for printed in with_limit:
        del printed.figures["limit"]
    problem = "The rows state no frequency, and their limits differ, so the limits are not checked."
    return [_warning(RESULT_NOT_READ, problem, modes[0].row.place, _ANSWERED_IN_A_DRAFT)]


def _readings_of_table(modes: Sequence[DraftMode], trials: dict[DraftMode, Trial]) -> dict[DraftMode, Tried]:
    """Chooses a reading for each row of a table.

    A row that no reading fits takes the distance, and the form of gain (dBi or a factor), that most of the others have,
    since those belong to the table as a whole. No row takes any other figure from another row.
    """
    fitting = [trials[mode].tried for mode in modes if trials[mode].gives_a_result]
    distances = [tried["distance"] for tried in fitting if "distance" in tried]
    shared = {}
    for alike in grouped(distances, lambda distance: distance.text).values():
        if len(alike) > len(fitting) / 2:
            shared["distance"] = alike[0]
    factors = [tried for tried in fitting if "gain" in tried and tried["gain"].text.endswith("numeric")]
    found: dict[DraftMode, Tried] = {}
    for mode in modes:
        if trials[mode].gives_a_result:
            found[mode] = trials[mode].tried
        elif len(factors) > len(fitting) / 2 and (mode.row.gain_dbi or 0) > 0:
            found[mode] = {**shared, "gain": gain_as_a_factor(mode.row)}
        else:
            found[mode] = shared
    return found


def _obstacles(draft: Draft, mode: DraftMode, tried: Tried) -> list[Finding]:
    """What keeps a mode from being audited, each with the option that would give it."""
    gaps = {key: why for key, why in gaps_of(mode).items() if key not in tried}
    gaps |= {key: f"Its {key} is blank." for key in mode.row.borrowed if key != "frequency"}
    found = []
    for key, why in gaps.items():
        cure = f"Give --{key}." if key in MAY_BE_GIVEN else "rf-exposure import drafts a case that can be completed."
        found.append(Finding("missing", "error", f"{mode.name}: {why}", mode.row.place, cure))
    if not found:
        try:
            case_of(draft, {mode: tried})
        except InputError as error:
            return list(error.errors)
    return found


def _told_of_choices(chosen: dict[DraftMode, Tried]) -> list[Finding]:
    """A warning for each value that was chosen from several because it gives the printed results."""
    told = []
    for mode, tried in chosen.items():
        for key, value in tried.items():
            problem, place = f"Of several readings, {key}: {value.text} is taken, as the results suggest.", value.place
            if value.place is USUAL:
                problem = f"No distance is stated that gives the printed results. They follow from {value.text}."
                place = Place(mode.row.place.file)
            told.append(_warning("value-chosen", problem, place, "Check that."))
    return unique(told)


def _sorted_out(
    every: Sequence[Audited], trials: dict[DraftMode, Trial], in_doubt: set[Place]
) -> tuple[list[Audited], list[Finding]]:
    """Separates the figures that agree or are surely wrong from those that another reading may account for.

    Each of the latter becomes a warning that it is not checked.
    """
    possible = dict(flattened(trial.possible.items() for trial in trials.values()))
    audited: list[Audited] = []
    unchecked: list[Finding] = []
    for one in every:
        key = key_of_claim(one)
        if not one.agrees and key in possible:
            why = f"it follows only from {possible[key].removesuffix('.')}"
        elif not one.agrees and (key.place in in_doubt or (one.summed and unchecked)):
            why = "something that was not understood may account for it"
        else:
            audited.append(one)
            continue
        problem = f"{one.claim.printed.text} is not checked: {why}."
        unchecked.append(_warning(RESULT_NOT_READ, problem, one.claim.place, "Say what a column holds with --column."))
    return audited, unchecked


def _whole_modes(draft: Draft, chosen: dict[DraftMode, Tried]) -> tuple[dict[DraftMode, Tried], list[Finding]]:
    """The modes that can be audited, and warnings about the others. Raises InputError if none can be."""
    obstacles = {mode: _obstacles(draft, mode, chosen[mode]) for mode in draft.modes}
    errors = flattened(obstacles.values())
    whole = {mode: tried for mode, tried in chosen.items() if not obstacles[mode]}
    if not whole:
        raise InputError([*errors, *(note for note in draft.notes if note.code == RESULT_NOT_READ)])
    warnings = [replace(error, severity="warning", problem=f"Not audited: {error.problem}") for error in errors]
    if errors:
        problem = f"{numerals.counted(len(draft.modes) - len(whole), 'mode')} could not be audited."
        warnings.append(_warning("missing", problem, Place(draft.file)))
    return whole, warnings


def audit_file(draft: Draft, lab: StrPath | None) -> FileAudit:
    """Audits the modes of a draft that have all their inputs, and names the others.

    Raises InputError if the file is no exhibit, or if none of its modes can be audited.
    """
    _require_an_exhibit(draft)
    readings = Readings(draft)
    told: list[Finding] = []
    trials: dict[DraftMode, Trial] = {}
    chosen: dict[DraftMode, Tried] = {}
    for modes in grouped(draft.modes, lambda mode: mode.row.table).values():
        told += _drop_limits_of_unknown_frequencies(modes)
        readings.choose_rules(modes)
        trials |= {mode: readings.trial(mode) for mode in modes}
        chosen |= _readings_of_table(modes, trials)
    whole, unchecked = _whole_modes(draft, chosen)

    audited_modes = {mode.row: mode for mode in whole}
    in_doubt: set[Place] = set()
    questions = []
    for question in draft.questions:
        modes = [audited_modes[row] for row in question.rows if row in audited_modes]
        if UNKNOWN in question.words:
            cure = 'Say what it holds with --column "HEADING=field".'
            unchecked.append(_warning("unknown-column", question.text, question.place, cure))
            in_doubt.update(*(mode.printed_places for mode in modes))
        elif modes and question.code != "together":
            questions.append(question)

    results = evaluate(case_of(draft, whole, questions, lab))
    audited, not_judged = _sorted_out(audit(results, told), trials, in_doubt)
    unchecked += [*not_judged, *(note for note in draft.notes if note.code == NOT_READ)]
    own = []
    for finding in results.findings:
        if finding.code == "open-question":
            finding = replace(finding, cure=_ANSWERED_IN_A_DRAFT)
        own.append(finding)
    findings = unique([*unchecked, *told, *_told_of_choices(whole), *draft.notes, *own])
    return FileAudit(replace(results, findings=tuple(findings)), audited, unchecked)
