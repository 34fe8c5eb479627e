"""Which tables a lab still has to check, and how each is shown for that."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from rf_exposure.evaluation.results import Results
from rf_exposure.model import Lab
from rf_exposure.report.layout.grids import Grid, text_grid
from rf_exposure.report.sections.limits.facts import sentence_of
from rf_exposure.report.sections.limits.tables import UNCONFIRMED, limit_grid
from rf_exposure.rules import registry
from rf_exposure.rules.confirmations import standing_of, tables_of
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.wording.catalogue import PLACEHOLDER, built_in


@dataclass(frozen=True)
class Unchecked:
    """A table that is still to be checked, in the edition in which it is used, with its rule."""

    rule: Rule
    table: Table


def rested_on(several: Iterable[Results]) -> list[Unchecked]:
    """Each unconfirmed table that a verdict of these cases rests on, once for each edition."""
    found: dict[tuple[str, str], Unchecked] = {}
    for results in several:
        for assessment in results.assessments:
            for rule, table in tables_of(registry.market(assessment.rule.market, results.case.editions)):
                if table.id in assessment.unconfirmed_tables:
                    found.setdefault((table.id, table.digest), Unchecked(rule, table))
    return list(found.values())


def all_unchecked(lab: Lab, even: Collection[str] = ()) -> list[Unchecked]:
    """The tables of the current editions that neither the tool nor the lab has confirmed.

    Those whose ids are in `even` are included although the tool has them as confirmed, since that may be at second
    hand.
    """
    recorded = {(record.table, record.digest) for record in lab.confirmations}
    found = []
    for market in registry.markets().values():
        for rule, table in tables_of(market):
            is_checked = table.id in lab.confirmed_tables or (table.id, table.digest) in recorded
            if (table.status != "confirmed" or table.id in even) and not is_checked:
                found.append(Unchecked(rule, table))
    return found


def whole_table(table: Table, rule: Rule) -> Grid:
    """Lays out a table in full, with its rule's sentence and a mark on each figure that is unconfirmed."""
    found = limit_grid(table, rule, built_in(), with_doubts=True)
    notes = list(found.notes)
    if PLACEHOLDER.search(table.says):
        notes.insert(0, sentence_of(table, built_in()))
    if any(UNCONFIRMED in cell.text for line in found.lines for cell in line.cells):
        notes.append(f"{UNCONFIRMED} This figure is unconfirmed.")
    return replace(found, notes=notes)


def to_check(one: Unchecked) -> Grid:
    """Lays out a table for checking, with the clause to open, what the tool has seen, and any premise to confirm."""
    found = whole_table(one.table, one.rule)
    notes = [f"Open {one.table.cite}.", *found.notes, f"What the tool has seen: {one.table.source}"]
    if one.table.premise:
        notes.append(f"Confirm this too, with the authority or its published guidance: {one.table.premise}")
    return replace(found, caption=f"{one.table.id}: {one.table.title}", notes=notes)


def checklist(tables: Sequence[Unchecked]) -> list[Grid]:
    """The checklist: each table laid out for checking, and then a form with a line for each to fill in."""
    lines = [(one.table.id, one.table.cite, one.table.digest, "", "") for one in tables]
    heads = ("Table", "Clause", "Digest of the figures", "Edition that was opened", "Agrees (yes or no)")
    return [*map(to_check, tables), text_grid("Outcome of the check", heads, lines)]


def record_list(lab: Lab) -> list[dict[str, str | None]]:
    """The checks that a lab's profile records, for JSON. A table that is listed by its id alone has no details."""
    lines: list[tuple[str | None, ...]] = [
        (one.table, one.by, str(one.date), one.edition, one.digest, standing_of(one)) for one in lab.confirmations
    ]
    lines += [(name, None, None, None, None, "listed") for name in lab.confirmed_tables]
    return [dict(zip(("table", "by", "date", "edition", "digest", "standing"), line, strict=True)) for line in lines]


def record_grid(lab: Lab) -> Grid:
    """The table of the checks that a lab's profile records."""
    heads = ("Table", "Checked by", "On", "Against", "Digest", "Standing")
    lines = [[text or "" for text in record.values()] for record in record_list(lab)]
    notes = []
    if not lines:
        notes.append("The profile lists none.")
    return text_grid("Tables that the lab has checked", heads, lines, notes)
