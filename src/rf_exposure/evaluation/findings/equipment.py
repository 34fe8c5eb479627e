"""Warns of instruments whose calibration cannot be shown to have held."""

from collections.abc import Iterator

from rf_exposure.evaluation.findings.concerns import Concern, concern
from rf_exposure.model import Case
from rf_exposure.wording.phrases import phrase


def calibrations(case: Case) -> Iterator[Concern]:
    """Warns of each instrument whose calibration had expired, or cannot be checked for lack of a date.

    With no date of evaluation, that of the report stands in: nothing can have been measured after it.
    """
    report = case.report
    day = report.evaluated or report.date
    for instrument in report.equipment:
        due = instrument.calibration_due
        if due is not None and day is not None and due < day:
            if report.evaluated:
                key, cure = "expired", "Measure again with a calibrated instrument."
            else:
                key, cure = "expired_by_issue", "Give report.evaluated."
            said = phrase(f"findings.calibration.{key}", instrument=instrument.name, due=str(due), day=str(day))
            yield concern("calibration-expired", "warning", said, instrument.place, cure)
        elif due is not None and day is None:
            said = phrase("findings.calibration.no_date", instrument=instrument.name)
            yield concern("report-content-missing", "warning", said, instrument.place, "Give report.evaluated.")
