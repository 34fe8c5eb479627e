"""A comparison as a PDF, for a filing."""

from rf_exposure.model import Lab, Verdict
from rf_exposure.records.diffing.changes import Diff
from rf_exposure.records.diffing.showing import sentences
from rf_exposure.records.diffing.showing.grids import diff_grids
from rf_exposure.report.records import record_pdf


def diff_pdf(diff: Diff, lab: Lab) -> bytes:
    """Sets the record of changes under a lab's letterhead."""
    remarks = [*diff.notes, *sentences.without_a_table(diff), sentences.NO_CLASS]
    passes = diff.new.verdict == Verdict.PASS
    return record_pdf(
        sentences.TITLE, sentences.headline(diff), passes, sentences.METHOD, diff_grids(diff), lab, remarks
    )
