"""What each plot shows, as plain numbers. plots.py draws them."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.layout.grids import VERDICT_WORDS
from rf_exposure.rules.data.tables import lowest
from rf_exposure.rules.judge import judge
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import NEAREST_CM, by_rule
from rf_exposure.units import DENSITY_W_M2

Points = Sequence[tuple[float, float]]
_MOST_BARS = 14
_MOST_POINTS = 150


@dataclass(frozen=True)
class Bars:
    """Label, margin in dB, the words at the bar's end, and whether it passes."""

    caption: str
    bars: Sequence[tuple[str, float, str, bool]]


@dataclass(frozen=True)
class Stacks:
    """Label, each transmitter's share in per cent, and the words at the end."""

    caption: str
    stacks: Sequence[tuple[str, Sequence[tuple[str, float]], str]]


@dataclass(frozen=True)
class Curves:
    """On logarithmic axes. A gap in a curve is a NaN. Marks are spans of x at one y, under a label."""

    caption: str
    x_label: str
    y_label: str
    curves: Sequence[tuple[str, Points]]
    marks: Sequence[tuple[str, Sequence[tuple[float, float, float]]]]
    level: float | None = None


Chart = Bars | Stacks | Curves


def _short(text: str, length: int = 40) -> str:
    return text if len(text) <= length else f"{text[: length // 2].rstrip()}…{text[-(length // 2) + 1 :].lstrip()}"


def _under(label: str, assessment: Assessment, results: Results) -> str:
    several = len(results.assessments) > 1
    return (
        f"{_short(label, 32)} · {names.short_title(assessment, results.assessments)}" if several else _short(label, 44)
    )


def _told_apart(row: Row, alike: Counter[str]) -> str:
    """Rows of a table may share a mode's name, one for each channel."""
    mode = row.mode
    return mode.label + f", {figures.span(mode.low_mhz, mode.high_mhz)} MHz" * (alike[mode.label] > 1)


def _margins(results: Results) -> Bars | None:
    every = sum(len(a.rows) + len(a.combinations) for a in results.assessments) <= _MOST_BARS
    bars = []
    for assessment in results.assessments:
        rows = assessment.rows if every else assessment.worst_rows
        alike = Counter(row.mode.label for row in rows)
        parts = [(_told_apart(row, alike), row.margin_db, row.verdict) for row in rows]
        parts += [(c.name, c.margin_db, c.verdict) for c in assessment.combinations]
        for label, margin_db, verdict in parts:
            words = figures.margin(margin_db) + ("" if verdict == Verdict.PASS else f"  {VERDICT_WORDS[verdict]}")
            bars += (
                []
                if margin_db is None
                else [(_under(label, assessment, results), margin_db, words, verdict == Verdict.PASS)]
            )
    bars.sort(key=lambda bar: (bar[3], bar[1]))
    if len(bars) < 2 or all(abs(bar[1]) < 0.05 for bar in bars):
        return None
    what = "each mode" if every else "the worst mode of each transmitter"
    sums = " and each combination" * any(a.combinations for a in results.assessments)
    cut = f"; the first {_MOST_BARS} of {len(bars)}" * (len(bars) > _MOST_BARS)
    return Bars(f"Margin of {what}{sums}, worst first{cut}", bars[:_MOST_BARS])


def _stacks(results: Results) -> Stacks | None:
    stacks = []
    for assessment in results.assessments:
        for combination in assessment.combinations:
            if (total := combination.worst_sum) and total.added:
                shares = [(_short(row.transmitter, 24), 100 * term.ratio) for row, term in total.parts]
                words = f"{figures.share(total.ratio)} %" + (
                    "" if combination.verdict == Verdict.PASS else f"  {VERDICT_WORDS[combination.verdict]}"
                )
                stacks.append((_under(combination.name, assessment, results), shares, words))
    stacks.sort(key=lambda stack: -sum(share for _, share in stack[1]))
    cut = f"; the greatest {_MOST_BARS} of {len(stacks)}" * (len(stacks) > _MOST_BARS)
    return (
        Stacks(f"Each transmitter's share of the limit, in the worst sum of each combination{cut}", stacks[:_MOST_BARS])
        if stacks
        else None
    )


def _spread(low: float, high: float, count: int, breaks: Sequence[float] = ()) -> list[float]:
    even = (low * (high / low) ** (index / (count - 1)) for index in range(count))
    return sorted({*even, *(edge * side for edge in breaks if low < edge < high for side in (0.9999, 1.0001))})


def _share(row: Row) -> float:
    """In per cent. The rounded quotient of v06 would draw a staircase that ends at 0."""
    ratio = row.details["unrounded_value"] / row.limit if row.method == "v06-a" else row.ratio
    return 100 * (ratio or math.nan)


def _against_distance(results: Results) -> Curves | None:
    cases = [(a, a.worst_row) for a in results.assessments if a.worst_row.check and not a.worst_row.mode.measured]
    cases = [(a, row) for a, row in cases if (row.mode.eirp_mw or a.rule.kind == "exclusion") and row.mode.distance_cm]
    unit, per_cm = figures.length_unit(max((row.mode.distance_cm or 0 for _, row in cases), default=0))
    curves, declared, crossings = [], [], []
    for assessment, row in cases:
        own_cm, crossing_cm = row.mode.distance_cm or 1, row.min_distance_cm
        if not row.evaluated:
            distances = _spread(NEAREST_CM, max(20, 2 * own_cm), 30, (5, 20, 40))
            crossing_cm = next((remedy.distance_cm for remedy in assessment.remedies if remedy.row is row), None)
        else:
            distances = _spread(
                min(own_cm, crossing_cm or own_cm) / 2, 3 * max(own_cm, crossing_cm or 0), 40 if row.regions else 2
            )
        yardstick = by_rule(assessment.rule.mpe, assessment.population) if row.evaluated else row.yardstick
        probes = {
            cm: judge(replace(row.mode, distance_cm=cm, distance_is_bound=False), yardstick)
            for cm in (*distances, crossing_cm or own_cm)
        }
        shares = [(cm * per_cm, _share(probes[cm])) for cm in distances]
        if len({share for _, share in shares if not math.isnan(share)}) > 1:
            curves.append((_under(row.mode.label, assessment, results), shares))
            declared.append((own_cm * per_cm, own_cm * per_cm, _share(row)))
            if crossing_cm:
                crossings.append((crossing_cm * per_cm, crossing_cm * per_cm, _share(probes[crossing_cm])))
    marks = [("At the distance evaluated", declared), *[("Where the limit is met", crossings)] * bool(crossings)]
    caption = "Share of the limit against distance, for the worst mode under each rule"
    caption += ", with the quotient unrounded" * any(row.method == "v06-a" for _, row in cases)
    return Curves(caption, f"Distance ({unit})", "Share of the limit (%)", curves, marks, 100) if curves else None


def _frequencies(rows: Sequence[Row], assessments: Sequence[Assessment]) -> list[float]:
    rules = [assessment.rule for assessment in assessments]
    rules += [row.yardstick.exemptions for row in rows if row.routes and row.yardstick.exemptions]
    tables = [table for rule in dict.fromkeys(rules) for table in rule.tables.values()]
    edges = [edge for table in tables for span in table.spans for edge in (span.low_mhz, span.high_mhz)]
    edges += [table[key] for table in tables for key, value in table.values.items() if value.unit == "MHz"]
    edges += [mhz for table in tables if table.grid for mhz in table.grid.rows]
    return _spread(min(row.mode.low_mhz for row in rows) / 6, max(row.mode.high_mhz for row in rows) * 6, 24, edges)


def _thinned(marks: Sequence[tuple[float, float, float]]) -> list[tuple[float, float, float]]:
    """Marks that would lie on top of each other are drawn once, and of very many only the highest."""
    distinct = {tuple(round(50 * math.log10(number)) for number in mark): mark for mark in marks}
    return sorted(distinct.values(), key=lambda mark: -mark[2])[:_MOST_POINTS]


def _limits_against_frequency(results: Results) -> Curves | None:
    own = [a for a in results.assessments if not a.rule.fallback and any(row.check for row in a.rows)]
    rows = [row for assessment in own for row in assessment.rows if row.check and row.check.symbol != "SAR"]
    if not rows:
        return None
    symbol = "S" if any(row.check and row.check.symbol == "S" for row in rows) else "H"
    unit = "A/m" if symbol == "H" else "mW/cm2" if {a.rule.density_unit for a in own} == {"mW/cm2"} else "W/m2"

    def in_unit(number: float, its_unit: str) -> float:
        return number if symbol == "H" else number * DENSITY_W_M2[its_unit] / DENSITY_W_M2[unit]

    def limit_at(assessment: Assessment, mhz: float) -> float:
        tables = assessment.rule.level_tables(assessment.population, any(row.mode.measured for row in rows))
        levels = [level.number for table in tables if (level := lowest(table, symbol.lower(), mhz, mhz))]
        return in_unit(min(levels, default=math.nan), assessment.rule.density_unit)

    frequencies = _frequencies(rows, own)
    curves = [
        (f"Limit, {names.short_title(a, results.assessments)}", [(mhz, limit_at(a, mhz)) for mhz in frequencies])
        for a in own
    ]
    curves = [(label, points) for label, points in curves if not all(math.isnan(y) for _, y in points)]
    marks = [
        (r.mode.low_mhz, r.mode.high_mhz, in_unit(c.value, c.unit))
        for r in rows
        for c in r.checks
        if c.symbol == symbol and c.basis != "pulse"
    ]
    quantity = "Power density" if symbol == "S" else "Magnetic field"
    caption = f"{quantity} of the modes, and its limit, against frequency"
    return (
        Curves(caption, "Frequency (MHz)", f"{quantity} ({figures.unit(unit)})", curves, [("Modes", _thinned(marks))])
        if marks and curves
        else None
    )


def _thresholds_against_frequency(results: Results) -> Curves | None:
    """The threshold of the worst mode's route, at its distance, with the modes that share both."""
    curves, marks = [], []
    for assessment in results.assessments:
        worst = assessment.worst_row
        if worst.evaluated or worst.check is None or not worst.mode.distance_cm:
            continue
        kind, points = worst.method.rstrip("abc"), []
        rows = [
            r
            for r in assessment.rows
            if r.method.rstrip("abc") == kind and r.mode.distance_cm == worst.mode.distance_cm
        ]
        for mhz in _frequencies(rows, [assessment]):
            routes = judge(replace(worst.mode, low_mhz=mhz, high_mhz=mhz), worst.yardstick).routes
            found = (
                r.details.get("threshold_mw", r.check.limit)
                for r in routes
                if r.check and r.method.rstrip("abc") == kind
            )
            points.append((mhz, next(found, math.nan)))
        name = names.short_title(assessment, results.assessments)
        curves.append((f"Threshold at {figures.length(worst.mode.distance_cm)}, {name}", points))
        powers = [
            (r.mode.low_mhz, r.mode.high_mhz, (r.mode.conducted_mw if kind == "v06-" else r.value) or 0) for r in rows
        ]
        marks.append((f"Modes, {name}", _thinned(powers)))
    if len({tuple(own) for _, own in marks}) == 1:
        marks = [("Modes", marks[0][1])]
    caption = "Power of the modes, and the threshold of the worst mode's route, against frequency"
    return Curves(caption, "Frequency (MHz)", "Power (mW)", curves, marks) if curves else None


def charts(results: Results) -> dict[str, Chart]:
    """By where each goes. A plot that would say nothing gives way to one that does."""
    found: dict[str, Chart | None] = {
        "summary": _margins(results),
        "distance": _against_distance(results),
        "limits": _limits_against_frequency(results),
        "thresholds": _thresholds_against_frequency(results),
        "sums": _stacks(results),
    }
    present = {key: chart for key, chart in found.items() if chart}
    if present and "summary" not in present:
        present["summary"] = present.pop(next(iter(present)))
    return present
