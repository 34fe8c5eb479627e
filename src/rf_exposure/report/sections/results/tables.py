"""The further tables of an assessment: every comparison, every route, a reflector's regions, a checklist."""

from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.report.layout.grids import (
    MARK,
    TEXT,
    Cell,
    Column,
    Grid,
    Head,
    Line,
    grid,
    group_line,
    text_grid,
    with_mark,
)
from rf_exposure.report.layout.scales import frequency_scale
from rf_exposure.rules.additions import Checklist
from rf_exposure.rules.checks import Check, Region, Route
from rf_exposure.rules.rows import Row
from rf_exposure.units import DENSITY_W_M2, round_up, wavelength_m, within
from rf_exposure.wording.catalogue import Catalogue

_CHECKLIST_OUTCOMES = {True: "met", False: "not_met", None: "open"}


def comparisons_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    """The table of every comparison that was made for these rows, with the deciding one of each marked."""

    def compared(check: Check) -> tuple[str, str]:
        return numerals.compared(check.value, check.limit)

    hertz = frequency_scale(row.mode for row in rows)
    columns: list[Column[tuple[Row, Check]]] = [
        Column(say("heads.mode"), "", lambda pair: pair[0].mode.label, TEXT),
        Column(say("heads.basis"), "", lambda pair: say(f"results.bases.{pair[1].basis}"), TEXT),
        Column(say("heads.quantity"), "", lambda pair: say(f"quantities.{pair[1].symbol.lower()}"), TEXT),
        Column(say("heads.frequency"), hertz.unit, lambda pair: numerals.stated(pair[1].frequency_mhz * hertz.factor)),
        Column(say("heads.value"), "", lambda pair: compared(pair[1])[0]),
        Column(say("heads.limit"), "", lambda pair: compared(pair[1])[1]),
        Column(say("heads.unit"), "", lambda pair: numerals.unit(pair[1].unit), TEXT),
        Column(say("heads.share"), "%", lambda pair: numerals.share(pair[1].ratio)),
        Column(say("heads.margin"), "dB", lambda pair: numerals.margin(pair[1].margin_db)),
    ]
    pairs = [(row, check) for row in rows for check in row.checks]
    notes = [say("results.notes.deciding", mark=MARK)]
    return grid(say("results.captions.comparisons"), columns, pairs, notes, lambda pair: pair[0].check is pair[1])


def _outcome(route: Route, say: Catalogue) -> str:
    if route.check is None:
        return say("results.routes.does_not_apply", why=route.why_not or "")
    if not route.check.met:
        return say("results.routes.not_met")
    if route.obstacle is not None:
        return say("results.routes.cannot_be_used", why=route.obstacle.said)
    return say("results.routes.met")


def _route_line(route: Route, row: Row, say: Catalogue) -> Line:
    check = route.check
    numbers = [numerals.BLANK, numerals.BLANK, numerals.BLANK]
    if check is not None:
        numbers = [*numerals.compared(check.value, check.limit), numerals.share(check.ratio)]
    cells = [*(Cell(number) for number in numbers), Cell(_outcome(route, say), TEXT)]
    heading = say.text(route.heading)
    if check is not None and check is row.check:
        return Line([Cell(with_mark(heading), TEXT), *cells], "marked")
    return Line([Cell(heading, TEXT), *cells])


def routes_grid(rows: Sequence[Row], say: Catalogue) -> Grid:
    """The table of every route to an exemption that was tried for these rows, with its outcome."""
    heads = [
        Head(say("heads.route"), "", TEXT),
        Head(say("heads.power"), "mW"),
        Head(say("heads.threshold"), "mW"),
        Head(say("heads.share"), "%"),
        Head(say("heads.outcome"), "", TEXT),
    ]
    lines = []
    for row in rows:
        lines.append(group_line(row.mode.label, len(heads)))
        lines += [_route_line(route, row, say) for route in row.routes]
    notes = [say("results.notes.route_shown", mark=MARK)]
    if any(row.evaluated for row in rows):
        notes.append(say("results.notes.evaluated_instead"))
    return Grid(say("results.captions.routes"), heads, lines, notes)


def regions_grid(row: Row, say: Catalogue) -> Grid:
    """The table of the regions around a reflector, each with its greatest power density against the limit."""

    def against_the_limit(region: Region) -> str:
        if within(region.ratio):
            return say("results.regions.within")
        if region.key == "far_field" and row.min_distance_cm:  # it has no end, so it is never over throughout
            return say("results.regions.over_up_to", distance=numerals.length(round_up(row.min_distance_cm, 1)))
        return say("results.regions.over")

    density = say("heads.greatest_density")
    columns: list[Column[Region]] = [
        Column(say("heads.region"), "", lambda region: say.text(region.heading), TEXT),
        Column(say("heads.extent"), "", lambda region: say.text(region.reach or numerals.BLANK), TEXT),
        Column(density, "mW/cm2", lambda region: numerals.sig(region.step.result / DENSITY_W_M2["mW/cm2"])),
        Column(density, "W/m2", lambda region: numerals.sig(region.step.result)),
        Column(say("heads.share"), "%", lambda region: numerals.share(region.ratio)),
        Column(say("heads.against_the_limit"), "", against_the_limit, TEXT),
    ]
    notes = [say("results.regions.verdict")]
    mode = row.mode
    if mode.low_mhz < mode.high_mhz:
        ends = {"low": numerals.frequency(mode.low_mhz), "high": numerals.frequency(mode.high_mhz)}
        shortest, longest = (numerals.sig(wavelength_m(mhz)) for mhz in (mode.high_mhz, mode.low_mhz))
        notes.append(say("results.regions.over_a_range", **ends, shortest=shortest, longest=longest))
    if row.min_distance_cm:
        notes.append(say("results.regions.reach", distance=numerals.length(round_up(row.min_distance_cm, 1))))
    return grid(say("results.captions.regions", mode=row.mode.label), columns, row.regions, notes)


def checklist_grid(checklist: Checklist, say: Catalogue) -> Grid:
    """The table of a checklist: each condition, what the device shows, and whether it is met."""
    rows = [
        (say.text(item.asks), say.text(item.shows), say(f"results.checklist.{_CHECKLIST_OUTCOMES[item.met]}"))
        for item in checklist.items
    ]
    caption = say("limits.caption", title=checklist.table.title, cite=checklist.table.cite)
    headings = [say("heads.condition"), say("heads.this_device"), say("heads.outcome")]
    return text_grid(caption, headings, rows, [say.text(checklist.note)])
