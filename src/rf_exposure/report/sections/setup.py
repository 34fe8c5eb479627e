"""What a measurement was made with: the instruments, and pictures of the set-up."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.model import Instrument, Picture, ReportSettings
from rf_exposure.report.layout.grids import TEXT, Cell, Column, Grid, grid
from rf_exposure.report.sections.names import long_date
from rf_exposure.wording.catalogue import Catalogue


@dataclass(frozen=True)
class Setup:
    """The section on the test set-up, for setup.html. `instruments` is None if the case lists none."""

    instruments: Grid | None
    pictures: Sequence[Picture]


def _instruments(report: ReportSettings, say: Catalogue) -> Grid:
    """The table of instruments.

    A calibration is marked if it had expired by the day of the evaluation or, if that is not given, of the report.
    """

    def due(instrument: Instrument) -> str | Cell:
        day = instrument.calibration_due
        if day is not None and report.evaluated is not None and day < report.evaluated:
            return Cell(say("setup.expired", due=long_date(day, say)), "t bad")
        if day is not None and report.evaluated is None and report.date is not None and day < report.date:
            return Cell(say("setup.expired_by_issue", due=long_date(day, say)), "t bad")
        return long_date(day, say) or numerals.BLANK

    columns: list[Column[Instrument]] = [
        Column(say("setup.heads.name"), "", lambda one: one.name, TEXT),
        Column(say("setup.heads.model"), "", lambda one: one.model or numerals.BLANK, TEXT),
        Column(say("setup.heads.serial_number"), "", lambda one: one.serial_number or numerals.BLANK, TEXT),
        Column(say("setup.heads.calibration_due"), "", due, TEXT),
    ]
    notes = []
    if report.evaluated:
        notes.append(say("setup.evaluated", day=long_date(report.evaluated, say)))
    return grid(say("setup.caption"), columns, report.equipment, notes)


def setup(report: ReportSettings, say: Catalogue) -> Setup:
    """Gathers the section on the test set-up."""
    if not report.equipment:
        return Setup(None, report.figures)
    return Setup(_instruments(report, say), report.figures)
