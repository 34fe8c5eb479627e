"""Each combination as a visible sum."""

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment
from rf_exposure.report.sections import names
from rf_exposure.report.layout.grids import Cell, Grid, Line, verdict_cell
from rf_exposure.units import within


def sum_grid(assessment: Assessment) -> Grid:
    lines = []
    for combination in assessment.combinations:
        lines.append(Line([Cell(combination.name, "t", across=5)], "group"))
        for name in combination.without_term:
            lines.append(
                Line(
                    [
                        Cell(name, "t"),
                        Cell("A mode of it has no term, and it cannot be left out of the sum.", "t", across=4),
                    ]
                )
            )
        for total in combination.sums:
            for row, term in total.parts:
                cells = [
                    Cell(row.transmitter, "t"),
                    Cell(row.mode.name, "t"),
                    Cell(term.working, "t"),
                    Cell(figures.sig(term.ratio)),
                    Cell("", "t"),
                ]
                lines.append(Line(cells))
            terms = [figures.sig(term.ratio) for _, term in total.parts]
            written = (
                " + ".join(terms) if total.added else f"the antennas are apart, so the greatest of {', '.join(terms)}"
            )
            label = f"{'Sum, ' * total.added}{names.BASES[total.basis]}: {written}"
            last = total is combination.sums[-1]
            result = figures.compared(total.ratio, 1)[0]
            if not within(total.ratio):
                result += " > 1"
            else:
                result = f"≥ {result}" if combination.without_term else f"{result} ≤ 1"
            cells = [Cell(label, "t", across=3), Cell(result)]
            lines.append(Line([*cells, verdict_cell(combination.verdict) if last else Cell("", "t")], "total"))
        if not combination.sums:
            lines.append(
                Line([Cell("No sum can be formed.", "t", across=4), verdict_cell(combination.verdict)], "total")
            )
    heads = [
        ("Transmitter", "", "t"),
        ("Worst mode", "", "t"),
        ("Working", "", "t"),
        ("Term", "", ""),
        ("Verdict", "", "t"),
    ]
    notes = [
        (
            f"With every antenna at one distance, the sum for {c.name} is 1 at "
            f"{figures.least_distance(c.min_distance_cm)} cm."
        )
        for c in assessment.combinations
        if c.min_distance_cm
    ]
    if any(term.evaluated and not row.evaluated for row, term in assessment.summed):
        notes.append(
            "An exempt source enters with its calculated exposure where it has no other term, where that is the "
            "greater, or where the exemption terms add up to more than 1."
        )
    return Grid(f"Sums: {names.title(assessment)}", heads, lines, notes)
