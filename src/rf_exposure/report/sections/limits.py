"""A rule's tables as they are printed, from the same data that the calculation uses."""

import math
from collections.abc import Collection, Sequence

from markupsafe import Markup

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Mode
from rf_exposure.report.layout.grids import MARK, Column, Grid, grid
from rf_exposure.report.layout.typeset import formula
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Span, Table

_LEVELS = {
    "e": ("Electric field E", "V/m"),
    "h": ("Magnetic field H", "A/m"),
    "b": ("Flux density B", "µT"),
    "s": ("Power density S", ""),
    "minutes": ("Averaging time", "min"),
}
_UNCHECKED = "has not been checked against the official text"


def span_heads(table: Table, rule: Rule) -> dict[str, tuple[str, str]]:
    """The heading and unit of each column of formulas."""
    present = {key for span in table.spans for key in span.formulas}
    heads = {key: (heading, unit or rule.density_unit) for key, (heading, unit) in _LEVELS.items() if key in present}
    return heads | dict(table.columns)


def _spans(table: Table, rule: Rule, modes: Sequence[Mode], checked: bool, notes: list[str]) -> Grid:
    def column(key: str, heading: str, unit: str) -> Column[Span]:
        def text(span: Span) -> str:
            if key not in span.formulas:
                return figures.BLANK
            return (
                formula(span.formula(key))
                + "*" * (span.plane_wave and key == "s")
                + "†" * (key in span.unconfirmed and not checked)
            )

        return Column(heading, unit, text)

    columns = [column(key, *head) for key, head in span_heads(table, rule).items()]
    ranges = {(mode.low_mhz, mode.high_mhz) for mode in modes}
    used = {span for low_mhz, high_mhz in ranges for span in table.spans_in(low_mhz, high_mhz)}
    names = {name for span in table.spans for key in span.formulas for name in span.formula(key).names}
    key = [
        Markup("<i>f</i> is in MHz.") * ("f" in names),
        Markup("<i>f</i><sub>GHz</sub> is in GHz.") * ("f_GHz" in names),
        "* Plane-wave equivalent power density." * any(span.plane_wave for span in table.spans),
        f"† This figure {_UNCHECKED}." * (not checked and any(span.unconfirmed for span in table.spans)),
        f"{MARK} The device transmits in this range." * bool(used),
    ]
    frequency: Column[Span] = Column("Frequency", "MHz", lambda span: figures.span(span.low_mhz, span.high_mhz), "t")
    return grid(
        "", [frequency, *columns], table.spans, [Markup(" ").join(filter(None, key)), *notes], used.__contains__
    )


def _cells(table: Table, modes: Sequence[Mode], notes: list[str]) -> Grid:
    assert table.grid
    rows, distances = table.grid.rows, table.grid.distances_mm
    edges = [0, *rows, math.inf]
    used = {
        mhz
        for below, mhz, above in zip(edges, rows, edges[2:], strict=False)
        for m in modes
        if m.low_mhz < above and m.high_mhz > below
    }

    def column(index: int) -> Column[float]:
        sign = "≤" if index == 0 else "≥" if index == len(distances) - 1 else ""
        return Column(f"{sign}{distances[index]:g} mm", "", lambda mhz: f"{rows[mhz][index]:g}")

    frequency: Column[float] = Column("Frequency", "MHz", lambda mhz: "≤" * (mhz == min(rows)) + f"{mhz:g}", "t")
    key = f"{MARK} This row is used." * bool(used)
    return grid("", [frequency, *map(column, range(len(distances)))], rows, [key, *notes], used.__contains__)


def limit_grid(table: Table, rule: Rule, modes: Sequence[Mode] = (), confirmed: Collection[str] = ()) -> Grid:
    """`confirmed` names the tables that the lab has checked itself."""
    checked, notes = table.id in confirmed, list(table.notes)
    if not table.spans and table.high_mhz < math.inf:
        notes.insert(0, f"It holds for {figures.span(table.low_mhz, table.high_mhz)} MHz.")
    if table.occupational_up_to_mhz:
        notes.insert(1, f"For workers it ends at {figures.plain(table.occupational_up_to_mhz)} MHz.")
    if checked and table.status != "confirmed":
        notes.append("The laboratory has checked this table against the official text.")
    elif table.grid and table.grid.confirmed_cells:
        notes.append(f"Unconfirmed: but for {len(table.grid.confirmed_cells)} of its cells, this table {_UNCHECKED}.")
    elif table.confirmed and not all(value.confirmed for value in table.values.values()):
        notes.append(f"† This figure {_UNCHECKED}.")
    elif not table.confirmed:
        notes.append(f"Unconfirmed: this table {_UNCHECKED}.")
    if table.spans:
        constants = [f"{value.label}: {value.text} {value.unit}.".replace(" .", ".") for value in table.values.values()]
        found = _spans(table, rule, modes, checked, [*constants, *notes])
    elif table.grid:
        found = _cells(table, modes, notes)
    else:
        columns = [Column[str]("Quantity", "", lambda key: table.values[key].label, "t")]
        columns += [
            Column(
                "Value",
                "",
                lambda key: table.values[key].text + ("" if checked or table.values[key].confirmed else "†"),
            ),
            Column("Unit", "", lambda key: table.values[key].unit, "t"),
        ]
        found = grid("", columns, table.values, notes)
    return Grid(f"{table.title} ({table.cite})", found.heads, found.lines, found.notes)


def tables_used(assessment: Assessment, both_tiers: bool) -> list[Table]:
    rule, rows = assessment.rule, assessment.rows
    checks = [check for row in rows for check in row.all_checks]
    terms = [term for _, term in assessment.summed]
    used = {table for check in checks for table in check.tables} | {table for term in terms for table in term.tables}
    used = used or {*(rule.level_tables(assessment.population) or rule.tables.values())}
    others = [row.yardstick.exemptions for row in (*rows, *assessment.guests) if row.yardstick.exemptions]
    known = [table for one in dict.fromkeys([rule, rule.mpe, *others]) for table in one.tables.values()]
    bases = {table.basis for table in used if table.population and table.basis}
    return [table for table in known if table in used or (both_tiers and table.population and table.basis in bases)]
