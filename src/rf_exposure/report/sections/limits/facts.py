"""The limits that a case uses, each set as its rule sets it: a table, or a sentence with its formula and range."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Mode
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections.limits.tables import limit_grid, only_rows_in_use
from rf_exposure.report.sections.method import NumberedEquation
from rf_exposure.report.sections.results.shown import shown_checks
from rf_exposure.rules.confirmations import confirmed_ids
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.wording.catalogue import PLACEHOLDER, Catalogue
from rf_exposure.wording.phrases import phrase, series


@dataclass(frozen=True)
class Limit:
    """One table of the rule data. Reference levels are a `grid` alone, with no `title` or `statement`."""

    title: str
    statement: str
    equations: Sequence[NumberedEquation]
    grid: Grid | None


@dataclass(frozen=True)
class RuleLimits:
    """For limits.html: one rule, with the limits that the case uses of it and that no rule before it has shown.

    `grids` has the same as tables alone.
    """

    title: str
    edition: str
    limits: Sequence[Limit]
    grids: Sequence[Grid]


def sentence_of(table: Table, say: Catalogue) -> str:
    """The table's own, or else its figures in a row."""
    figures = {key.replace(".", "_"): f"{value.text} {value.unit}".strip() for key, value in table.values.items()}
    if table.says:
        return PLACEHOLDER.sub(lambda found: figures[found[1]], say.text(table.says))
    labelled = zip(table.values.values(), figures.values(), strict=True)
    return say.text(series((phrase("limits.constant", label=one.label, value=text) for one, text in labelled), "space"))


def _statement(table: Table, checked: bool, say: Catalogue) -> str:
    sentences = [sentence_of(table, say)]
    if table.high_mhz < math.inf and not table.spans:
        sentences.append(say("limits.holds_in", range=numerals.frequencies(table.low_mhz, table.high_mhz)))
    if table.occupational_up_to_mhz:
        sentences.append(say("limits.ends_for_workers", top=numerals.plain(table.occupational_up_to_mhz)))
    sentences += [say.text(note) for note in table.notes]
    if checked and table.status != "confirmed":
        sentences.append(say("limits.checked_by_the_lab"))
    return " ".join(sentences)


def _limit(table: Table, whole: Grid, bare: Grid, equations: Sequence[NumberedEquation], said: str) -> Limit:
    """`whole` has all of the table's notes, and `bare` only the key to its cells."""
    if table.spans and not table.says:
        return Limit("", "", equations, whole)
    return Limit(whole.caption, said, equations, replace(bare, caption="") if table.spans or table.grid else None)


def _tables_used(assessment: Assessment, results: Results) -> list[Table]:
    """In the order of the rule data. With `both_tiers`, the other population's levels stand beside those in use."""
    rule, report = assessment.rule, results.case.report
    used = {table for row in assessment.rows for check in shown_checks(row, report.compact) for table in check.tables}
    used.update(table for _, term in assessment.summed for table in term.tables)
    if not used:
        used.update(rule.level_tables(assessment.population) or rule.tables.values())
    bases = {table.basis for table in used if table.population and table.basis} if report.both_tiers else set()

    rules = [rule, rule.mpe]
    rules += [row.yardstick.exemptions for row in (*assessment.rows, *assessment.guests) if row.yardstick.exemptions]
    known = [table for one in dict.fromkeys(rules) for table in one.tables.values()]
    return [table for table in known if table in used or (table.population and table.basis in bases)]


def limits(results: Results, formulas: Mapping[Table, Sequence[NumberedEquation]], say: Catalogue) -> list[RuleLimits]:
    """`formulas` are the equations that belong to a table, and stand with it."""
    case = results.case
    confirmed = confirmed_ids(case)
    shown: set[Table] = set()
    found: dict[Rule, list[tuple[Limit, Grid]]] = {}
    for assessment in results.assessments:
        own = found.setdefault(assessment.rule, [])
        modes: list[Mode] = [row.mode for row in assessment.rows]
        for table in _tables_used(assessment, results):
            is_own = table.population in (None, assessment.population)
            # The other population's table waits for that population's assessment, if there is one.
            if table in shown or (not is_own and table.population in case.populations):
                continue
            shown.add(table)
            checked = table.id in confirmed
            printed = only_rows_in_use(table, modes) if case.report.compact else table
            to_mark = modes if is_own and not (case.report.compact and table.spans) else []
            whole = limit_grid(printed, assessment.rule.mpe, say, to_mark, checked)
            bare = limit_grid(printed, assessment.rule.mpe, say, to_mark, with_notes=False)
            if case.report.compact and table.grid and modes:
                bare = replace(bare, lines=[line for line in bare.lines if line.style == "marked"] or bare.lines)
            own.append((_limit(table, whole, bare, formulas.get(table, ()), _statement(table, checked, say)), whole))
    return [
        RuleLimits(say.text(rule.heading), say.text(rule.edition), [one for one, _ in own], [grid for _, grid in own])
        for rule, own in found.items()
    ]
