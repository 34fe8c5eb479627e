"""The audit of a draft. A false alarm is worse than "could not check", so what is in doubt is told and not judged."""

from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.assurance.auditing.audit import Audited, audit
from rf_exposure.assurance.exhibits.draft import Draft, DraftMode, case_of
from rf_exposure.case.loader import StrPath
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Finding, InputError

MAY_BE_GIVEN = ("rules", "frequency", "gain", "distance")  # by the user, where the file leaves them out
_NOT_CHECKED = ("missing", "unknown-column", "table", "sum-not-read")


def leaves_something_unchecked(finding: Finding) -> bool:
    return finding.code in _NOT_CHECKED or finding.problem.startswith("Not audited")


def _obstacles(draft: Draft, mode: DraftMode) -> list[Finding]:
    found = []
    for key in mode.missing:
        cure = f"Give --{key}." if key in MAY_BE_GIVEN else "rf-exposure import drafts a case that can be completed."
        found.append(Finding("missing", "error", f"{mode.name}: {mode.gaps[key]}", mode.place, cure))
    if found:
        return found
    try:
        case_of(replace(draft, sums=[]), [mode])
    except InputError as error:
        return list(error.errors)
    return []


def audit_draft(draft: Draft, lab: StrPath | None) -> tuple[Results, list[Audited]]:
    """Of the modes that are whole. The results' findings name the others. Raises InputError if there is none."""
    obstacles = [(mode, _obstacles(draft, mode)) for mode in draft.modes]
    whole = [mode for mode, found in obstacles if not found]
    errors = [error for _, found in obstacles for error in found]
    if not whole:
        raise InputError([*errors, *draft.not_understood])

    results = evaluate(case_of(draft, whole, lab))
    told = [replace(error, severity="warning", problem=f"Not audited: {error.problem}") for error in errors]
    told += [replace(error, severity="warning") for error in draft.not_understood]
    doubted = {
        scalar.place.cell for mode in whole if mode.doubted for one in mode.printed for scalar in one.figures.values()
    }
    audited = []
    for one in audit(results, told):
        if one.agrees or one.claim.place.cell not in doubted:
            audited.append(one)
        else:
            problem = f"{one.claim.printed.text} is not checked: a column that was not understood may account for it."
            told.append(
                Finding("unknown-column", "warning", problem, one.claim.place, "Say what it holds with --column.")
            )
    if errors:
        problem = f"{numerals.counted(len(draft.modes) - len(whole), 'mode')} could not be audited."
        told.append(Finding("missing", "warning", problem, replace(errors[0].place, line=None, cell=""), ""))
    return replace(results, findings=(*told, *draft.notes, *results.findings)), audited
