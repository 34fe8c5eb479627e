"""A rule's tables as they are printed, from the same data that the calculation uses."""

import math
from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from rf_exposure import numerals
from rf_exposure.model import Mode
from rf_exposure.report.layout.grids import MARK, TEXT, Column, Grid, grid
from rf_exposure.report.layout.typeset import formula, marked_up
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Span, Table, Thresholds, Value
from rf_exposure.wording.catalogue import PLACEHOLDER, Catalogue

_LEVEL_UNITS = {"e": "V/m", "h": "A/m", "b": "µT", "s": "", "minutes": "min"}
UNCONFIRMED = "†"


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


def _formula_column(key: str, heading: str, unit: str, with_doubts: bool) -> Column[Span]:
    def text(span: Span) -> str:
        if key not in span.formulas:
            return numerals.BLANK
        written = formula(span.formula(key))
        if key == "s" and span.plane_wave:
            written += "*"
        if key in span.unconfirmed and with_doubts:
            written += UNCONFIRMED
        return written

    return Column(heading, unit, text)


def _key_to_formulas(table: Table, any_used: bool, say: Catalogue) -> list[str]:
    """The notes that explain the symbols and marks in a table of formulas."""
    variables = {name for span in table.spans for key in span.formulas for name in span.formula(key).names}
    notes: list[str] = []
    if "f" in variables:
        notes.append(marked_up(say, "limits.f_in_mhz", f=Markup("<i>f</i>")))
    if "f_GHz" in variables:
        notes.append(marked_up(say, "limits.f_in_ghz", f=Markup("<i>f</i><sub>GHz</sub>")))
    if any(span.plane_wave for span in table.spans):
        notes.append(say("limits.plane_wave"))
    if any_used:
        notes.append(say("limits.range_used", mark=MARK))
    return notes


def _constant(value: Value, say: Catalogue) -> str:
    return say("limits.constant", label=value.label, value=f"{value.text} {value.unit}".strip())


def _spans_used(table: Table, modes: Sequence[Mode]) -> set[Span]:
    ranges_mhz = {(mode.low_mhz, mode.high_mhz) for mode in modes}
    return {span for range_mhz in ranges_mhz for span in table.spans_in(*range_mhz)}


def _by_frequency(table: Table, rule: Rule, modes: Sequence[Mode], with_doubts: bool, say: Catalogue) -> Grid:
    columns: list[Column[Span]] = [
        Column(say("heads.frequency"), "MHz", lambda span: numerals.span(span.low_mhz, span.high_mhz), TEXT)
    ]
    for key, (heading, unit) in span_heads(table, rule, say).items():
        columns.append(_formula_column(key, heading, unit, with_doubts))
    used = _spans_used(table, modes)
    notes = _key_to_formulas(table, bool(used), say)
    return grid("", columns, table.spans, notes, marked=lambda span: span in used)


def _distance_column(thresholds: Thresholds, index: int) -> Column[float]:
    heading = f"{thresholds.distances_mm[index]:g} mm"
    if index == 0:
        heading = f"≤{heading}"
    elif index == len(thresholds.distances_mm) - 1:
        heading = f"≥{heading}"
    return Column(heading, "", lambda mhz: f"{thresholds.rows[mhz][index]:g}")


def _by_frequency_and_distance(thresholds: Thresholds, modes: Sequence[Mode], say: Catalogue) -> Grid:
    """A table of thresholds by frequency and distance.

    A row is marked as used if a mode has a frequency between those of the rows before and after it.
    """
    rows_mhz = list(thresholds.rows)
    edges_mhz = [0, *rows_mhz, math.inf]
    used = set()
    for index, row_mhz in enumerate(rows_mhz):
        below_mhz, above_mhz = edges_mhz[index], edges_mhz[index + 2]
        if any(mode.low_mhz < above_mhz and mode.high_mhz > below_mhz for mode in modes):
            used.add(row_mhz)

    def frequency(row_mhz: float) -> str:
        if row_mhz == rows_mhz[0]:
            return f"≤{row_mhz:g}"
        return f"{row_mhz:g}"

    columns = [Column(say("heads.frequency"), "MHz", frequency, TEXT)]
    columns += [_distance_column(thresholds, index) for index in range(len(thresholds.distances_mm))]
    notes = []
    if used:
        notes.append(say("limits.row_used", mark=MARK))
    return grid("", columns, rows_mhz, notes, marked=lambda row_mhz: row_mhz in used)


def _single_figures(table: Table, with_doubts: bool, say: Catalogue) -> Grid:
    def digits(value: Value) -> str:
        if with_doubts and not value.confirmed:
            return value.text + UNCONFIRMED
        return value.text

    columns: list[Column[Value]] = [
        Column(say("heads.quantity"), "", lambda value: say.text(value.label), TEXT),
        Column(say("heads.value"), "", digits),
        Column(say("heads.unit"), "", lambda value: value.unit, TEXT),
    ]
    return grid("", columns, table.values.values())


def only_rows_in_use(table: Table, modes: Sequence[Mode]) -> Table:
    """The table cut down to what the modes are judged by, or the whole of it if they lie outside it."""
    if table.spans:
        used = _spans_used(table, modes)
        return replace(table, spans=tuple(span for span in table.spans if span in used or not used))
    return table


def _notes(table: Table, checked: bool, say: Catalogue) -> list[str]:
    notes = []
    if table.spans:
        notes += [_constant(value, say) for value in table.values.values()]
    if not table.spans and table.high_mhz < math.inf:
        notes.append(say("limits.holds_in", range=numerals.frequencies(table.low_mhz, table.high_mhz)))
    if table.occupational_up_to_mhz:
        notes.append(say("limits.ends_for_workers", top=numerals.plain(table.occupational_up_to_mhz)))
    if table.says and not PLACEHOLDER.search(table.says):
        notes.append(say.text(table.says))
    notes += [say.text(span.note) for span in table.spans if span.note]
    notes += [say.text(note) for note in table.notes]
    if checked and table.status != "confirmed":
        notes.append(say("limits.checked_by_the_lab"))
    return notes


def limit_grid(
    table: Table,
    rule: Rule,
    say: Catalogue,
    modes: Sequence[Mode] = (),
    checked: bool = False,
    with_notes: bool = True,
    with_doubts: bool = False,
) -> Grid:
    """Lays out a table of limits, with the rows that `modes` use marked.

    It is `checked` if the lab has confirmed it. With `with_doubts`, the figures and formulas that are unconfirmed are
    marked; a report does not mark them, but says so once, in its conclusion.
    """
    if table.spans:
        body = _by_frequency(table, rule, modes, with_doubts, say)
    elif table.grid:
        body = _by_frequency_and_distance(table.grid, modes, say)
    else:
        body = _single_figures(table, with_doubts, say)
    notes = list(body.notes)
    if with_notes:
        notes += _notes(table, checked, say)
    return replace(body, caption=say("limits.caption", title=table.title, cite=table.cite), notes=notes)
