"""The section on the limits that a case uses.

Each is printed as its rule gives it: as a table, or as a sentence with its formula and range.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Mode
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections.limits.tables import limit_grid, only_rows_in_use
from rf_exposure.report.sections.method import NumberedEquation
from rf_exposure.report.sections.results.shown import has_one_result, shown_checks
from rf_exposure.rules.confirmations import confirmed_ids
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.wording.catalogue import PLACEHOLDER, Catalogue
from rf_exposure.wording.phrases import phrase, series

_MOST_ROWS_FOR_ONE_MODE = 18  # with more rows of limits than this, a report of one result prints only those in use


@dataclass(frozen=True)
class Limit:
    """One table of the rule data, as printed. Reference levels are a `grid` alone, with no `title` or `statement`."""

    title: str
    statement: str
    equations: Sequence[NumberedEquation]
    grid: Grid | None


@dataclass(frozen=True)
class RuleLimits:
    """One rule's part of limits.html: the limits of it that the case uses, unless an earlier rule has shown them.

    `grids` has the same limits, each as a table with all its notes and no sentence.
    """

    title: str
    edition: str
    limits: Sequence[Limit]
    grids: Sequence[Grid]


def sentence_of(table: Table, say: Catalogue) -> str:
    """States a table in words: its own sentence with the figures filled in, or else its labelled figures in turn."""
    figures = {key.replace(".", "_"): f"{value.text} {value.unit}".strip() for key, value in table.values.items()}
    if table.says:
        return PLACEHOLDER.sub(lambda found: figures[found[1]], say.text(table.says))
    labelled = zip(table.values.values(), figures.values(), strict=True)
    return say.text(series((phrase("limits.constant", label=one.label, value=text) for one, text in labelled), "space"))


def _statement(table: Table, checked: bool, say: Catalogue) -> str:
    """A table's sentence, followed by its range and its notes. It is `checked` if the lab has confirmed it."""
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
    """Chooses how a table is printed: as a grid alone, as a sentence with a grid, or as a sentence alone.

    The grid `whole` has all of the table's notes, and `bare` only the key to its cells.
    """
    if table.spans and not table.says:
        return Limit("", "", equations, whole)
    if table.spans or table.grid:
        return Limit(whole.caption, said, equations, replace(bare, caption=""))
    return Limit(whole.caption, said, equations, None)


def _tables_used(assessment: Assessment, results: Results) -> list[Table]:
    """The tables of limits that an assessment uses, in the order of the rule data.

    With `both_tiers`, the other population's levels are listed beside those in use.
    """
    rule, report = assessment.rule, results.case.report
    used: set[Table] = set()
    for row in assessment.rows:
        for check in shown_checks(row, report.compact):
            used.update(check.tables)
    for _, term in assessment.summed:
        used.update(term.tables)
    if not used:
        used.update(rule.level_tables(assessment.population) or rule.tables.values())
    bases_of_both_tiers = set()
    if report.both_tiers:
        bases_of_both_tiers = {table.basis for table in used if table.population and table.basis}

    rules = [rule, rule.mpe]
    rules += [row.yardstick.exemptions for row in (*assessment.rows, *assessment.guests) if row.yardstick.exemptions]
    listed = []
    for one in dict.fromkeys(rules):
        for table in one.tables.values():
            is_one_of_two_tiers = table.population and table.basis in bases_of_both_tiers
            if table in used or is_one_of_two_tiers:
                listed.append(table)
    return listed


def _editions(rule: Rule, results: Results, say: Catalogue) -> str:
    """Cites the edition of a rule that holds for each population that is assessed under it."""
    editions = [rule.edition_for(one.population) for one in results.assessments if one.rule is rule]
    return say.text(series(dict.fromkeys(editions), "semicolon"))


def limits(results: Results, formulas: Mapping[Table, Sequence[NumberedEquation]], say: Catalogue) -> list[RuleLimits]:
    """Gathers the section on the limits, rule by rule, with each table shown once.

    `formulas` are the equations that belong to a table, and are printed with it.
    """
    case = results.case
    confirmed = confirmed_ids(case)
    shown: set[Table] = set()
    found: dict[Rule, list[tuple[Limit, Grid]]] = {}
    for assessment in results.assessments:
        own = found.setdefault(assessment.rule, [])
        modes: list[Mode] = [row.mode for row in assessment.rows]
        tables = _tables_used(assessment, results)
        row_count = sum(len(table.spans) for table in tables)
        in_use_only = case.report.compact or (has_one_result(results) and row_count > _MOST_ROWS_FOR_ONE_MODE)
        for table in tables:
            is_own = table.population in (None, assessment.population)
            # The other population's table waits for that population's assessment, if there is one.
            if table in shown or (not is_own and table.population in case.populations):
                continue
            shown.add(table)
            checked = table.id in confirmed
            printed = table
            if in_use_only:
                printed = only_rows_in_use(table, modes)
            # Marks point out the rows in use, which is idle if the others were cut away.
            was_cut_down = in_use_only and bool(table.spans)
            to_mark: list[Mode] = []
            if is_own and not was_cut_down:
                to_mark = modes
            whole = limit_grid(printed, assessment.rule.mpe, say, to_mark, checked)
            bare = limit_grid(printed, assessment.rule.mpe, say, to_mark, with_notes=False)
            if case.report.compact and table.grid and modes:
                bare = replace(bare, lines=[line for line in bare.lines if line.style == "marked"] or bare.lines)
            limit = _limit(table, whole, bare, formulas.get(table, ()), _statement(table, checked, say))
            own.append((limit, whole))

    by_rule = []
    for rule, own in found.items():
        own_limits = [limit for limit, _ in own]
        own_grids = [whole for _, whole in own]
        by_rule.append(RuleLimits(say.text(rule.heading), _editions(rule, results, say), own_limits, own_grids))
    return by_rule
