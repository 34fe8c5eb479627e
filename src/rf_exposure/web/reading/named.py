"""The tables that the open case names, and how each was read."""

from pathlib import PurePath
from typing import Any

from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Pairs
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import lab_node
from rf_exposure.case.tables.answering import Answering
from rf_exposure.case.tables.named_tables import NamedTables
from rf_exposure.case.tables.table_reading import TableRead
from rf_exposure.findings import InputError
from rf_exposure.reading.basics import flattened, grouped, unique
from rf_exposure.web.lab.profile import can_be_changed
from rf_exposure.web.lab.saving import Proposal
from rf_exposure.web.reading.layouts import has_a_saved_layout, with_layouts
from rf_exposure.web.reading.sheets import shown_file
from rf_exposure.web.reading.uses import Uses
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Setup, Work, case_of, files_of, nodes_of


def _tables_of(work: Work, setup: Setup, problems: Problems) -> list[TableRead]:
    """Reads the tables, even if the case has errors elsewhere."""
    root, files = nodes_of(work), files_of(work, setup)
    if not isinstance(root, Pairs):
        return []
    lab = lab_node(root, setup.lab, Files() if setup.lab else files, problems)
    return NamedTables(root, lab, files, problems).read


def _shown(tables: list[TableRead]) -> dict[str, Any]:
    """Lays out one file, which several entries of the case may name."""
    readings = [table.reading for table in tables]
    questions = flattened(reading.questions for reading in readings)
    return {
        "name": tables[0].file_name,
        "questions": questions,
        "has_a_saved_layout": any(map(has_a_saved_layout, readings)),
        "shown": shown_file(readings[0].ledger, Uses(readings), questions),
    }


def show_named(work: Work, setup: Setup) -> dict[str, str]:
    """Gives the page that shows each file as it was read, and what stood in the way of reading any."""
    problems, tables = Problems(), []
    try:
        tables = _tables_of(work, setup, problems)
    except InputError as error:
        problems.adopt(error)
    errors = []
    for error_found in problems.errors:
        where = f"{PurePath(error_found.place.file).name} {error_found.place.cell}".strip()
        errors.append((where, error_found.problem))
    files = [_shown(own) for own in grouped(tables, lambda table: table.reading.ledger).values()]
    return {"html": page("reading-named.html", files=files, errors=unique(errors), can_save=can_be_changed(setup))}


def save_named_layouts(work: Work, setup: Setup) -> Proposal:
    """Proposes the layouts of the case's tables for the profile, as `review --save-layout` does."""
    questions = case_of(work, nodes_of(work), files_of(work, setup), setup).questions
    answers = {one.id: one.answer for one in questions if one.answer is not None}
    return with_layouts(Answering(questions, _tables_of(work, setup, Problems())).layouts([], answers), setup)
