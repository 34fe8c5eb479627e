"""The main table of an assessment: a line for each mode."""

from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Basis, Case, Method, Verdict
from rf_exposure.report.layout.grids import MARK, TEXT, Column, Grid, mode_grid, verdict_column
from rf_exposure.report.layout.scales import frequency_scale, power_scale
from rf_exposure.report.sections import names
from rf_exposure.report.sections.front import supplied_inputs
from rf_exposure.report.sections.inputs.tables import SUPPLIED
from rf_exposure.rules.physics.levels import FIELD_UNITS
from rf_exposure.rules.rows import Row
from rf_exposure.rules.spectrum.caps import left_out_mhz
from rf_exposure.units import round_up
from rf_exposure.wording.catalogue import Catalogue

# In each unit, the decimals that give a whole millimetre.
_DECIMALS = {"mm": 0, "cm": 1}


def _length_unit(rows: Sequence[Row]) -> tuple[str, float]:
    distances_cm = [row.mode.distance_cm for row in rows if row.mode.distance_cm is not None]
    return numerals.length_unit(max(distances_cm, default=0.0))


def _distance_column(rows: Sequence[Row], mark: str, say: Catalogue) -> Column[Row]:
    unit, per_cm = _length_unit(rows)

    def text(row: Row) -> str:
        if row.mode.distance_cm is None:
            return numerals.BLANK
        return numerals.plain(row.mode.distance_cm * per_cm)

    return Column(say("heads.distance") + mark, unit, text)


def _limit_met_column(rows: Sequence[Row], say: Catalogue) -> Column[Row]:
    """The column of the distance at which the limit is met, rounded up, in the unit of the distance's column."""
    unit, per_cm = _length_unit(rows)

    def text(row: Row) -> str:
        if row.min_distance_cm is None:
            return numerals.BLANK
        if unit == "m":
            return numerals.metres_up(row.min_distance_cm)
        return numerals.fixed(round_up(row.min_distance_cm, 1) * per_cm, _DECIMALS[unit])

    return Column(say("heads.limit_met_at"), unit, text)


def _source_columns(rows: Sequence[Row], exempting: bool, mark: str, say: Catalogue) -> list[Column[Row]]:
    """The columns that say what was judged, and how. Each is left out unless some row has something to put in it."""
    hertz = frequency_scale(row.mode for row in rows)
    watts = power_scale(row.mode.eirp_mw for row in rows)
    columns: list[Column[Row]] = [
        Column(say("heads.frequency"), hertz.unit, lambda row: numerals.stated(row.frequency_mhz * hertz.factor))
    ]
    if exempting or len({row.method for row in rows}) > 1:
        heading = say("heads.method")
        if exempting:
            heading = say("heads.route")
        columns.append(Column(heading, "", lambda row: say.text(names.method(row)), TEXT))
    if any(row.mode.distance_cm is not None for row in rows):
        columns.append(_distance_column(rows, mark, say))
    if any(row.mode.solve_gain for row in rows):
        columns.append(Column(say("heads.gain"), "dBi", lambda row: numerals.decibels(row.mode.gain_dbi)))
    if any(row.method == Method.FAR_FIELD for row in rows):
        columns.append(Column(say("heads.eirp"), watts.unit, lambda row: numerals.sig(watts.of(row.mode.eirp_mw))))
    if any(row.mode.reflection != 1 and row.evaluated for row in rows):
        columns.append(Column(say("heads.reflection"), "", lambda row: numerals.plain(row.mode.reflection)))
    if any(names.is_quotient(row) for row in rows):
        columns.append(Column(say("heads.power"), "mW", lambda row: numerals.sig(row.mode.conducted_mw)))
        columns.append(Column(say("heads.unrounded"), "", lambda row: numerals.sig(row.details.get("unrounded_value"))))
    return columns


def _comparison_columns(rows: Sequence[Row], say: Catalogue) -> list[Column[Row]]:
    """The columns of the value, its limit, its share of that, and the margin.

    If all rows compare one quantity in one unit, those head the columns. Otherwise each row gives its unit.
    """
    kinds = {(row.check.symbol, row.check.unit) for row in rows if row.check}
    heading, unit = say("heads.value"), ""
    if len(kinds) == 1:
        symbol, unit = next(iter(kinds))
        heading = say(f"quantities.{symbol.lower()}")
    bound = say("heads.threshold")
    if any(row.evaluated for row in rows):
        bound = say("heads.limit")
    columns: list[Column[Row]] = [
        Column(heading, unit, lambda row: names.value_and_limit(row)[0]),
        Column(bound, unit, lambda row: names.value_and_limit(row)[1]),
    ]
    if len(kinds) > 1:
        columns.append(Column(say("heads.unit"), "", names.unit_of, TEXT))
    columns.append(Column(say("heads.share"), "%", lambda row: numerals.share(row.ratio)))
    columns.append(Column(say("heads.margin"), "dB", lambda row: numerals.margin(row.margin_db)))
    return columns


def _is_at_an_excluded_frequency(row: Row) -> bool:
    return any(low <= row.frequency_mhz <= high for low, high in left_out_mhz(row.mode, row.yardstick))


def _notes(rows: Sequence[Row], any_marked: bool, say: Catalogue) -> list[str]:
    checks = [row.check for row in rows if row.check]
    notes = []
    if any_marked:
        notes.append(say("results.notes.worst_mode", mark=MARK))
    if any_marked and any(row.mode.solve_gain or row.mode.solve_distance for row in rows):
        notes.append(say("summary.note_solved"))
    if any(row.mode.low_mhz < row.mode.high_mhz for row in rows):
        notes.append(say("results.notes.range"))
    if any(_is_at_an_excluded_frequency(row) for row in rows):
        notes.append(say("results.notes.excluded_frequency"))
    if any(check.symbol in FIELD_UNITS for check in checks):
        notes.append(say("results.notes.squared"))
    if any(check.basis == Basis.PULSE for check in checks):
        notes.append(say("results.notes.pulse"))
    if any(row.verdict == Verdict.FAIL and row.check and row.check.met for row in rows):
        notes.append(say("results.notes.cap"))
    return notes


def rows_grid(assessment: Assessment, rows: Sequence[Row], case: Case, say: Catalogue) -> Grid:
    """The results of an assessment, with a line for each of these rows."""
    compact = case.report.compact
    mark = SUPPLIED if "distance" in supplied_inputs(case) else ""
    exempting = assessment.rule.fallback is not None or any(row.routes for row in rows)
    columns = [*_source_columns(rows, exempting, mark, say), *_comparison_columns(rows, say)]
    if not exempting and not compact and any(row.min_distance_cm for row in rows):
        columns.append(_limit_met_column(rows, say))
    columns.append(verdict_column(lambda row: row.verdict, say))

    worst = {row.mode.number for row in assessment.worst_rows}
    if len(worst) == len(assessment.rows):  # each transmitter has one mode, so there is nothing to point out
        worst = set()
    caption = say("results.captions.rows", title=names.title(assessment))
    notes = _notes(rows, bool(worst), say)
    if mark:
        notes.append(say("inputs.notes.supplied"))
    return mode_grid(caption, columns, rows, lambda row: row.mode, say, notes, lambda row: row.mode.number in worst)
