"""`rules`: the tables, their sources and their status."""

from argparse import Namespace
from collections import Counter
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.batch import status
from rf_exposure.case.document.problems import Unreadable, suggestion
from rf_exposure.case.values import quantities
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.findings import Place, refusal
from rf_exposure.model import Band
from rf_exposure.records.confirming.tables import whole_table
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections.limits.tables import span_heads
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table, lowest
from rf_exposure.rules.spectrum import caps
from rf_exposure.rules.spectrum.bands import bands, cap_notes
from rf_exposure.wording.catalogue import built_in

Listed = Sequence[tuple[Rule, Table]]


def _all_tables() -> Listed:
    """Every table of every edition, with its rule.

    One that several editions have is given as the current one has it.
    """
    by_id = {}
    for market in registry.every_edition():
        for rule in market.rules.values():
            for table in rule.tables.values():
                by_id[table.id] = rule, table
    return list(by_id.values())


def _caps_of(band: Band) -> str:
    texts = [f"{caps.describe(cap)}, {cap.cite}" for cap in band.caps]
    for allocation in band.allocations:
        if texts and allocation.capped_mhz and allocation.capped_mhz != ((band.low_mhz, band.high_mhz),):
            texts.append(f"held for {numerals.listed([numerals.span(*one) for one in allocation.capped_mhz])} MHz only")
    for cap in band.part_caps:
        if cap.mhz:
            texts.append(f"in {numerals.span(*cap.mhz)} MHz {caps.describe(cap)}, {cap.cite}")
    return "; ".join(texts)


def _bands() -> Grid:
    rows = [(name, numerals.span(band.low_mhz, band.high_mhz), _caps_of(band)) for name, band in bands().items()]
    notes = cap_notes()
    heads = ("Band", "MHz", f"{numerals.listed(list(notes))} caps")
    return text_grid("Bands: the transmit range of user equipment", heads, rows, list(notes.values()))


def _at(listed: Listed, typed: str) -> Grid:
    """The lowest levels that these tables set at a typed frequency or range."""
    try:
        low_mhz, high_mhz = quantities.frequency_range(typed)
    except Unreadable as error:
        raise refusal(error.code, error.problem, Place(field="--at"), error.cure) from None
    rows = []
    for rule, table in listed:
        for column, (heading, unit) in span_heads(table, rule, built_in()).items():
            level = lowest(table, column, low_mhz, high_mhz)
            if level is None:
                continue
            at_mhz = numerals.plain(level.frequency_mhz)
            standing = "unconfirmed"
            if level.confirmed:
                standing = "confirmed"
            rows.append((table.id, heading, numerals.sig(level.number), numerals.unit(unit), at_mhz, standing))
    notes = []
    if not rows:
        notes.append("No table sets a level there, and none is extrapolated.")
    return text_grid(
        f"The lowest levels at {numerals.span(low_mhz, high_mhz)} MHz",
        ("Table", "Quantity", "Level", "Unit", "At MHz", "Status"),
        rows,
        notes,
    )


def _markets() -> Grid:
    rows = []
    for market in registry.markets().values():
        statuses = Counter(table.status for rule in market.rules.values() for table in rule.tables.values())
        tally = ", ".join(f"{count} {standing}" for standing, count in sorted(statuses.items()))
        rows.append((market.id, market.authority, ", ".join(market.rules), tally))
    return text_grid("", ("Market", "Authority", "Rules", "Tables"), rows)


def rules(options: Namespace) -> int:
    """Prints the list of rules, the tables of one, the levels at a frequency, or the bands."""
    wanted = (options.id or "").lower()
    if wanted == "bands":
        show_grid(_bands())
        return status.OK
    wanted = registry.aliases().get(wanted, wanted)
    listed = [(rule, table) for rule, table in _all_tables() if wanted in ("", rule.id, rule.market, table.id)]
    if not listed:
        cure = suggestion(wanted, (*registry.rule_ids(), *registry.markets(), "bands"))
        raise refusal("unknown-name", f'"{options.id}" is not a rule.', Place(), cure)
    if options.at:
        show_grid(_at(listed, options.at))
    elif not wanted:
        show_grid(_markets())
        rows = [(rule.id, table.id, table.status, table.cite) for rule, table in listed]
        note = "rf-exposure rules ID prints a rule's tables and sources."
        show_grid(text_grid("", ("Rule", "Table", "Status", "Cites"), rows, [note]))
    else:
        for rule, table in listed:
            show(f"{table.id}: {table.status}. Checked against: {table.source}")
            show_grid(whole_table(table, rule))
    return status.OK
