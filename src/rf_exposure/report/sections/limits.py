"""A rule's tables as they are printed, from the same data that the calculation uses."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Mode
from rf_exposure.report.layout.grids import MARK, TEXT, Column, Grid, grid
from rf_exposure.report.layout.typeset import formula, marked_up
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Span, Table, Thresholds, Value
from rf_exposure.wording.catalogue import Catalogue

_LEVEL_UNITS = {"e": "V/m", "h": "A/m", "b": "µT", "s": "", "minutes": "min"}
_UNCONFIRMED = "†"


@dataclass(frozen=True)
class RuleLimits:
    """For limits.html: one rule, with the tables that the case uses of it and that no rule before it has shown."""

    title: str
    edition: str
    grids: Sequence[Grid]


def span_heads(table: Table, rule: Rule, say: Catalogue) -> dict[str, tuple[str, str]]:
    """The heading and unit of each column of formulas."""
    present = {key for span in table.spans for key in span.formulas}
    heads = {}
    for key, unit in _LEVEL_UNITS.items():
        if key in present:
            heads[key] = say(f"limits.heads.{key}"), unit or rule.density_unit
    for key, (heading, unit) in table.columns.items():
        heads[key] = say.text(heading), unit
    return heads


def _formula_column(key: str, heading: str, unit: str, checked: bool) -> Column[Span]:
    def text(span: Span) -> str:
        if key not in span.formulas:
            return numerals.BLANK
        written = formula(span.formula(key))
        if key == "s" and span.plane_wave:
            written += "*"
        if key in span.unconfirmed and not checked:
            written += _UNCONFIRMED
        return written

    return Column(heading, unit, text)


def _key_to_formulas(table: Table, any_used: bool, checked: bool, say: Catalogue) -> list[str]:
    variables = {name for span in table.spans for key in span.formulas for name in span.formula(key).names}
    notes: list[str] = []
    if "f" in variables:
        notes.append(marked_up(say, "limits.f_in_mhz", f=Markup("<i>f</i>")))
    if "f_GHz" in variables:
        notes.append(marked_up(say, "limits.f_in_ghz", f=Markup("<i>f</i><sub>GHz</sub>")))
    if any(span.plane_wave for span in table.spans):
        notes.append(say("limits.plane_wave"))
    if not checked and any(span.unconfirmed for span in table.spans):
        notes.append(say("limits.unconfirmed_figure"))
    if any_used:
        notes.append(say("limits.range_used", mark=MARK))
    return notes


def _constant(value: Value, say: Catalogue) -> str:
    return say("limits.constant", label=value.label, value=f"{value.text} {value.unit}".strip())


def _by_frequency(table: Table, rule: Rule, modes: Sequence[Mode], checked: bool, say: Catalogue) -> Grid:
    columns: list[Column[Span]] = [
        Column(say("heads.frequency"), "MHz", lambda span: numerals.span(span.low_mhz, span.high_mhz), TEXT)
    ]
    for key, (heading, unit) in span_heads(table, rule, say).items():
        columns.append(_formula_column(key, heading, unit, checked))
    ranges_mhz = {(mode.low_mhz, mode.high_mhz) for mode in modes}
    used = {span for range_mhz in ranges_mhz for span in table.spans_in(*range_mhz)}
    notes = _key_to_formulas(table, bool(used), checked, say)
    notes += [_constant(value, say) for value in table.values.values()]
    return grid("", columns, table.spans, notes, marked=lambda span: span in used)


def _distance_column(thresholds: Thresholds, index: int) -> Column[float]:
    heading = f"{thresholds.distances_mm[index]:g} mm"
    if index == 0:
        heading = f"≤{heading}"
    elif index == len(thresholds.distances_mm) - 1:
        heading = f"≥{heading}"
    return Column(heading, "", lambda mhz: f"{thresholds.rows[mhz][index]:g}")


def _by_frequency_and_distance(thresholds: Thresholds, modes: Sequence[Mode], say: Catalogue) -> Grid:
    """A row is used by any mode that lies between its neighbours."""
    rows_mhz = list(thresholds.rows)
    edges_mhz = [0, *rows_mhz, math.inf]
    used = set()
    for index, row_mhz in enumerate(rows_mhz):
        below_mhz, above_mhz = edges_mhz[index], edges_mhz[index + 2]
        if any(mode.low_mhz < above_mhz and mode.high_mhz > below_mhz for mode in modes):
            used.add(row_mhz)

    def frequency(row_mhz: float) -> str:
        return f"≤{row_mhz:g}" if row_mhz == rows_mhz[0] else f"{row_mhz:g}"

    columns = [Column(say("heads.frequency"), "MHz", frequency, TEXT)]
    columns += [_distance_column(thresholds, index) for index in range(len(thresholds.distances_mm))]
    notes = [say("limits.row_used", mark=MARK)] if used else []
    return grid("", columns, rows_mhz, notes, marked=lambda row_mhz: row_mhz in used)


def _single_figures(table: Table, checked: bool, say: Catalogue) -> Grid:
    def digits(value: Value) -> str:
        return value.text if checked or value.confirmed else value.text + _UNCONFIRMED

    columns: list[Column[Value]] = [
        Column(say("heads.quantity"), "", lambda value: say.text(value.label), TEXT),
        Column(say("heads.value"), "", digits),
        Column(say("heads.unit"), "", lambda value: value.unit, TEXT),
    ]
    return grid("", columns, table.values.values())


def _status_notes(table: Table, checked: bool, say: Catalogue) -> list[str]:
    if checked and table.status != "confirmed":
        return [say("limits.checked_by_the_lab")]
    if table.grid and table.grid.confirmed_cells:
        return [say("limits.partly_unconfirmed", count=str(len(table.grid.confirmed_cells)))]
    if not table.confirmed:
        return [say("limits.unconfirmed")]
    if not all(value.confirmed for value in table.values.values()):
        return [say("limits.unconfirmed_figure")]
    return []


def limit_grid(
    table: Table, rule: Rule, say: Catalogue, modes: Sequence[Mode] = (), confirmed: Collection[str] = ()
) -> Grid:
    """The rows that `modes` use are marked. `confirmed` names the tables that the lab has checked itself."""
    checked = table.id in confirmed
    if table.spans:
        body = _by_frequency(table, rule, modes, checked, say)
    elif table.grid:
        body = _by_frequency_and_distance(table.grid, modes, say)
    else:
        body = _single_figures(table, checked, say)
    notes = list(body.notes)
    if not table.spans and table.high_mhz < math.inf:
        notes.append(say("limits.holds_for", range=numerals.span(table.low_mhz, table.high_mhz)))
    if table.occupational_up_to_mhz:
        notes.append(say("limits.ends_for_workers", top=numerals.plain(table.occupational_up_to_mhz)))
    notes += [say.text(note) for note in table.notes]
    notes += _status_notes(table, checked, say)
    return replace(body, caption=say("limits.caption", title=table.title, cite=table.cite), notes=notes)


def _tables_used(assessment: Assessment, both_tiers: bool) -> list[Table]:
    """In the order of the rule data. With `both_tiers`, the other population's levels stand beside those in use."""
    rule = assessment.rule
    used = {table for row in assessment.rows for check in row.all_checks for table in check.tables}
    used.update(table for _, term in assessment.summed for table in term.tables)
    if not used:
        used.update(rule.level_tables(assessment.population) or rule.tables.values())
    bases = {table.basis for table in used if table.population and table.basis}

    rules = [rule, rule.mpe]
    rules += [row.yardstick.exemptions for row in (*assessment.rows, *assessment.guests) if row.yardstick.exemptions]
    known = [table for one in dict.fromkeys(rules) for table in one.tables.values()]
    return [table for table in known if table in used or (both_tiers and table.population and table.basis in bases)]


def limits(results: Results, say: Catalogue) -> list[RuleLimits]:
    case = results.case
    shown: set[Table] = set()
    grids_of: dict[Rule, list[Grid]] = {}
    for assessment in results.assessments:
        grids = grids_of.setdefault(assessment.rule, [])
        for table in _tables_used(assessment, case.report.both_tiers):
            is_own = table.population in (None, assessment.population)
            # The other population's table waits for that population's assessment, if there is one.
            if table in shown or (not is_own and table.population in case.populations):
                continue
            shown.add(table)
            modes = [row.mode for row in assessment.rows] if is_own else []
            grids.append(limit_grid(table, assessment.rule.mpe, say, modes, case.all_confirmed_tables))
    return [RuleLimits(say.text(rule.heading), say.text(rule.edition), grids) for rule, grids in grids_of.items()]
