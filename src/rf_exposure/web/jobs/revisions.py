"""A revision against the job that it was copied from, as `diff` compares them. Each function runs in a worker."""

from pathlib import Path, PurePath

from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.records.diffing.changes import Diff
from rf_exposure.records.diffing.compare import compare_sides
from rf_exposure.records.diffing.showing import sentences
from rf_exposure.records.diffing.showing.grids import diff_grids
from rf_exposure.records.diffing.sides import Side, side_of_report
from rf_exposure.web.issuing.issued import issued_file, issues_of
from rf_exposure.web.jobs.names import safe_name
from rf_exposure.web.jobs.store import REVISION_OF, Jobs
from rf_exposure.web.jobs.texts import text_of, values_of
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Download, Setup, Work, results_of


def _original(folder: Path, job: str, setup: Setup) -> tuple[Side, bool]:
    """Gives the original as it was last issued, or else as it stands, and whether it was issued."""
    text = Jobs(folder).text(job)
    issues = issues_of(folder, job)
    try:
        if issues and len(issues[-1].files) == 1 and issues[-1].has_its_inputs:
            (name,) = issues[-1].files
            return side_of_report(issued_file(folder, job, issues[-1].serial, name), name), True
        if issues:
            text = text_of(issued_file(folder, job, issues[-1].serial, job))
        return Side(job, results_of(Work(name=job, text=text, job=job), setup)), bool(issues)
    except InputError as error:
        problem = f"The original, {job}, has an error, so nothing can be compared. {error.errors[0].problem}"
        raise refusal("unreadable-file", problem, Place()) from None


def _compared(work: Work, setup: Setup) -> tuple[Diff, Side, bool]:
    original = (values_of(work.text) or {}).get(REVISION_OF)
    if setup.folder is None or not isinstance(original, str):
        raise refusal("missing", "This job is not a revision of another.", Place())
    old, was_issued = _original(setup.folder, original, setup)
    new = Side(work.name, results_of(work, setup))
    return compare_sides(old, new), new, was_issued


def changes(work: Work, setup: Setup) -> dict[str, str]:
    """Gives the comparison as part of a page."""
    found, _, was_issued = _compared(work, setup)
    grids = []
    said = [sentences.headline(found), *sentences.without_a_table(found), *found.notes]
    if found.differs or found.outcome_differs:
        grids = diff_grids(found)
    closing = [sentences.METHOD, sentences.NO_CLASS]
    return {
        "html": page("changes.html", old=found.old.file, was_issued=was_issued, said=said, grids=grids, closing=closing)
    }


def change_record(work: Work, setup: Setup) -> Download:
    """Gives the comparison as a PDF for the filing."""
    from rf_exposure.records.diffing.showing.record import diff_pdf

    found, new, _ = _compared(work, setup)
    case = new.results.case
    return Download(f"{safe_name(case.report.number, PurePath(work.name).stem)}.changes.pdf", diff_pdf(found, case.lab))
