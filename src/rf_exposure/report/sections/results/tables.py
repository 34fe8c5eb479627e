"""The tables of one assessment."""

from collections.abc import Callable, Sequence

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.sections.results.bounds import cap_grid, distance_grid, gain_grid
from rf_exposure.report.layout.grids import MARK, Cell, Column, Grid, Line, grid, mode_grid, text_grid
from rf_exposure.rules.additions import Checklist
from rf_exposure.rules.checks import Check, Region, Route
from rf_exposure.rules.rows import Row
from rf_exposure.units import round_up, within
from rf_exposure.wording.catalogue import in_english

_QUANTITIES = {
    "S": "Power density",
    "E": "Electric field",
    "H": "Magnetic field",
    "SAR": "SAR",
    "P": "Power",
    "Q": "Quotient",
}
_FREQUENCY: Column[Row] = Column("Frequency", "MHz", lambda row: figures.stated(row.frequency_mhz))


def _distance_columns(rows: Sequence[Row]) -> tuple[Column[Row], Column[Row]]:
    """The distance evaluated, and in the same unit that at which the limit is met, rounded up to a millimetre."""
    unit, per_cm = figures.length_unit(max(row.mode.distance_cm or 0 for row in rows))
    decimals = {"mm": 0, "cm": 1, "m": 3}[unit]

    def evaluated(row: Row) -> str:
        return figures.plain(None if row.mode.distance_cm is None else row.mode.distance_cm * per_cm)

    def least(row: Row) -> str:
        return figures.fixed(row.min_distance_cm and round_up(row.min_distance_cm, 1) * per_cm, decimals)

    return Column("Distance", unit, evaluated), Column("Limit met\u00a0at", unit, least)


def _main(assessment: Assessment, rows: Sequence[Row]) -> Grid:
    def shown(test: Callable[[Row], object], column: Column[Row]) -> Column[Row] | None:
        return column if any(map(test, rows)) else None

    kinds = {(row.check.symbol, row.check.unit) for row in rows if row.check}
    heading, unit = next(((_QUANTITIES[s], u) for s, u in kinds if len(kinds) == 1), ("Value", ""))
    exempting = assessment.rule.fallback is not None or any(row.routes for row in rows)
    mixed = exempting or len({row.method for row in rows}) > 1
    worst = {id(row) for row in assessment.worst_rows} if len(assessment.rows) > len(assessment.worst_rows) else set()
    distance, least_distance = _distance_columns(rows)
    columns = [
        _FREQUENCY,
        Column("Route" if exempting else "Method", "", lambda row: names.method(row), "t") if mixed else None,
        shown(lambda row: row.mode.distance_cm is not None, distance),
        shown(lambda row: row.mode.solve_gain, Column("Gain", "dBi", lambda row: figures.decibels(row.mode.gain_dbi))),
        shown(lambda row: row.method == "far-field", Column("EIRP", "mW", lambda row: figures.sig(row.mode.eirp_mw))),
        shown(
            lambda r: r.mode.reflection != 1 and r.evaluated,
            Column("Reflection factor", "", lambda r: figures.plain(r.mode.reflection)),
        ),
        shown(lambda row: row.method == "v06-a", Column("Power", "mW", lambda row: figures.sig(row.mode.conducted_mw))),
        shown(
            lambda r: r.method == "v06-a",
            Column("Unrounded quotient", "", lambda r: figures.sig(r.details.get("unrounded_value"))),
        ),
        Column(heading, unit, lambda row: names.value_and_limit(row)[0]),
        Column(
            "Limit" if any(row.evaluated for row in rows) else "Threshold",
            unit,
            lambda row: names.value_and_limit(row)[1],
        ),
        Column("Unit", "", names.unit_of, "t") if len(kinds) > 1 else None,
        Column("Share", "%", lambda row: figures.share(row.ratio)),
        Column("Margin", "dB", lambda row: figures.margin(row.margin_db)),
        shown(lambda row: row.min_distance_cm and not exempting, least_distance),
        Column("Verdict", "", lambda row: row.verdict, "verdict"),
    ]
    notes = [
        f"{MARK} The worst mode of its transmitter." * bool(worst),
        "A range is judged at its worst frequency, which is the one shown."
        * any(r.mode.low_mhz < r.mode.high_mhz for r in rows),
        "The share of a field is its ratio squared, except for nerve stimulation."
        * bool({"E", "H"} & {s for s, _ in kinds}),
        "Where the limit in the pulse decides, the value shown is that during the pulse."
        * any(row.check is not None and row.check.basis == "pulse" for row in rows),
        "Where the share is within 100 % and the verdict is Fail, a power cap is exceeded, not the exposure limit."
        * any(row.verdict == Verdict.FAIL and row.check and row.check.met for row in rows),
    ]
    return mode_grid(
        f"Results: {names.title(assessment)}", columns, rows, lambda row: row.mode, notes, lambda row: id(row) in worst
    )


def _comparisons(rows: Sequence[Row]) -> Grid:
    pairs = [(row, check) for row in rows for check in row.checks]
    columns: list[Column[tuple[Row, Check]]] = [
        Column(
            "Basis",
            "",
            lambda pair: {"heating": "Heating"}.get(pair[1].basis, names.BASES[pair[1].basis].capitalize()),
            "t",
        ),
        Column("Quantity", "", lambda pair: _QUANTITIES[pair[1].symbol], "t"),
        Column("Frequency", "MHz", lambda pair: figures.stated(pair[1].frequency_mhz)),
        Column("Value", "", lambda pair: figures.compared(pair[1].value, pair[1].limit)[0]),
        Column("Limit", "", lambda pair: figures.compared(pair[1].value, pair[1].limit)[1]),
        Column("Unit", "", lambda pair: figures.unit(pair[1].unit), "t"),
        Column("Share", "%", lambda pair: figures.share(pair[1].ratio)),
        Column("Margin", "dB", lambda pair: figures.margin(pair[1].margin_db)),
    ]
    label: Column[tuple[Row, Check]] = Column("Mode", "", lambda pair: pair[0].mode.label, "t")
    note = f"{MARK} The comparison with the least margin, which decides."
    return grid(
        "Every comparison, where a mode has several limits",
        [label, *columns],
        pairs,
        [note],
        lambda pair: pair[0].check is pair[1],
    )


def _outcome(route: Route) -> str:
    if route.check is None:
        return f"Does not apply. {route.reason}"
    if route.obstacle and route.check.met:
        return f"Cannot be used. {route.obstacle.problem}"
    return "Met." if route.check.met else "Not met."


def _routes(rows: Sequence[Row]) -> Grid:
    lines = []
    for row in rows:
        lines.append(Line([Cell(row.mode.label, "t", across=5)], "group"))
        for route in row.routes:
            check, used = route.check, route.check is not None and route.check is row.check
            figures_of = (
                (*figures.compared(check.value, check.limit), figures.share(check.ratio))
                if check
                else (figures.BLANK,) * 3
            )
            cells = [
                Cell(route.title + f"\u00a0{MARK}" * used, "t"),
                *map(Cell, figures_of),
                Cell(_outcome(route), "t"),
            ]
            lines.append(Line(cells, "marked" if used else ""))
    heads = [("Route", "", "t"), ("Power", "mW", ""), ("Threshold", "mW", ""), ("Share", "%", ""), ("Outcome", "", "t")]
    note = (
        f"{MARK} The route shown in the results."
        + " A source that no route exempts is evaluated against the limits, where that is valid."
        * any(row.evaluated for row in rows)
    )
    return Grid("Every route, for the worst mode of each transmitter", heads, lines, [note])


def _regions(row: Row) -> Grid:
    columns: list[Column[Region]] = [
        Column("Region", "", lambda region: region.name, "t"),
        Column("Extent", "", lambda region: region.extent or figures.BLANK, "t"),
        Column("Greatest density", "mW/cm2", lambda region: figures.sig(region.step.result / 10)),
        Column("Greatest density", "W/m2", lambda region: figures.sig(region.step.result)),
        Column("Share", "%", lambda region: figures.share(region.ratio)),
        Column(
            "Against the limit", "", lambda region: "Within" if within(region.ratio) else "Over: keep people out", "t"
        ),
    ]
    reach = f"On the axis the limit is met from {figures.length(round_up(row.min_distance_cm or 0, 1))}."
    note = "The verdict is that of the density on the axis at the stated distance."
    return grid(
        f"Regions of the antenna: {row.mode.label}", columns, row.regions, [note, reach * bool(row.min_distance_cm)]
    )


def _checklist(checklist: Checklist) -> Grid:
    met = {True: "Met", False: "Not met", None: "Open"}
    rows = [(item.text, item.found, met[item.met]) for item in checklist.items]
    caption = f"{checklist.table.title} ({checklist.table.cite})"
    return text_grid(caption, ("Condition", "This device", "Outcome"), rows, [in_english(checklist.note)])


def result_grids(assessment: Assessment, rows: Sequence[Row]) -> list[Grid]:
    """`rows` are those of the assessment that the report shows."""
    worst = assessment.worst_rows
    telling = {id(row) for row in worst} | {id(row) for row, _ in assessment.summed}
    parts: list[tuple[Callable[[Sequence[Row]], Grid], list[Row]]] = [
        (_comparisons, [row for row in rows if len(row.checks) > 1 and (id(row) in telling or row.mode.measured)]),
        (_routes, [row for row in worst if len(row.routes) > 1]),
        (gain_grid, [row for row in rows if row.mode.solve_gain]),
        (cap_grid, [row for row in rows if row.caps]),
        (distance_grid, [row for row in rows if row.mode.solve_distance]),
    ]
    grids = [_main(assessment, rows), *(make(own) for make, own in parts if own)]
    grids += [_regions(row) for row in rows if row.regions]
    return grids + ([_checklist(assessment.checklist)] if assessment.checklist else [])
