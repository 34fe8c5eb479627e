"""`confirm`: a lab checks the unconfirmed tables against its own copies of the texts, and records that."""

import datetime
import os
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.api import evaluate, load_case, refuse_overwriting
from rf_exposure.batch import status
from rf_exposure.batch.discover import case_files
from rf_exposure.case.document.problems import Unreadable, quoted, suggestion
from rf_exposure.case.lab import load_lab
from rf_exposure.case.values import dates
from rf_exposure.cli.commands.assure import write_record
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import show, show_grid
from rf_exposure.evaluation.findings.unconfirmed import how_to_use_profile
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Confirmation, Lab
from rf_exposure.records.confirming.profile import add_records
from rf_exposure.records.confirming.tables import Unchecked, all_unchecked, checklist, rested_on, to_check
from rf_exposure.rules import registry

_HOW_TO_CHECK = (
    "Compare every figure below with the official text, at the clause that is named. Then record the tables that "
    "agree, with rf-exposure confirm."
)


def _tables(options: Namespace, lab: Lab) -> list[Unchecked]:
    """The tables to check: the unconfirmed ones that the named cases rest on, or all of them, narrowed by `--table`."""
    wanted = [name.casefold() for name in options.table]
    profile = options.lab if options.lab.exists() else None
    if options.paths:
        found = rested_on(evaluate(load_case(path, profile)) for path in case_files(options.paths, options.lab))
    else:
        found = all_unchecked(lab, even=wanted)
    for name in wanted:
        if name not in registry.all_tables():
            cure = suggestion(name, registry.all_tables())
            raise refusal("unknown-name", f"{quoted(name)} is not a rule table.", Place(field="--table"), cure)
        if not any(one.table.id == name for one in found):
            say(f"note: {name} needs no check here: it is confirmed already, or these cases do not rest on it.")
    return [one for one in found if not wanted or one.table.id in wanted]


def _tell_cases_without_the_profile(options: Namespace) -> None:
    if not options.paths:
        return
    for path in case_files(options.paths, options.lab):
        try:
            case = load_case(path)
        except InputError:
            continue  # it names a profile that does not exist yet, or is meant for --lab
        if not case.lab_file or Path(case.lab_file).resolve() != options.lab.resolve():
            how = how_to_use_profile(case, Path(os.path.relpath(options.lab, path.parent)).as_posix())
            show(f"{path} does not use {options.lab}, so the records there do not count for it. {how}")


def _day(typed: str | None) -> datetime.date:
    """The day of the check: as typed, or else today. One that has not come yet is refused."""
    if typed is None:
        return datetime.date.today()
    try:
        day = dates.date(typed)
    except Unreadable as error:
        raise refusal(error.code, error.problem, Place(field="--date"), error.cure) from None
    if day > datetime.date.today():
        raise refusal("out-of-range", f"{day} has not come yet.", Place(field="--date"), "Give the day of the check.")
    return day


def _ask(question: str) -> str:
    try:
        return input(f"{question} ").strip()
    except EOFError:
        cure = 'To run without prompts, give --yes --by "NAME".'
        raise refusal("missing", "There is no answer to read, so no more is recorded.", Place(), cure) from None


def _says_yes(question: str) -> bool:
    answer = ""
    while answer not in ("y", "yes", "n", "no"):
        answer = _ask(f"{question} [y/n]").casefold()
    return answer.startswith("y")


def _agrees(one: Unchecked) -> bool:
    """Asks whether a table's figures agree with the official text, and whether its premise holds, if it has one."""
    if not _says_yes("Does every figure agree with the official text?"):
        return False
    return not one.table.premise or _says_yes(f"{one.table.premise} Have you confirmed that?")


def _record(one: Unchecked, by: str, day: datetime.date, options: Namespace) -> Confirmation:
    edition = options.edition or str(one.table.cite)
    if not options.yes and not options.edition:
        edition = _ask(f"Which edition did you open? [{edition}]") or edition
    return Confirmation(one.table.id, by, day, edition, one.table.digest)


def _check_each(tables: Sequence[Unchecked], options: Namespace) -> int:
    """Shows each table and records those that agree. The status is 1 if any stays unconfirmed.

    Each answer is saved at once, so that a check which is broken off loses nothing.
    """
    day = _day(options.date)
    by = (options.by or "").strip()
    if options.yes and not by:
        raise refusal("missing", "A record needs who checked the tables.", Place(field="--yes"), 'Give --by "NAME".')
    recorded = 0
    for one in tables:
        show_grid(to_check(one))
        if not options.yes and not _agrees(one):
            show(f"{one.table.id} stays unconfirmed. If a figure differs, do not rely on it, and please report that.\n")
            continue
        while not by:
            by = _ask("Who checked it?")
        add_records(options.lab, [_record(one, by, day, options)])
        recorded += 1
    show(f"Recorded {recorded} of {numerals.counted(len(tables), 'table')} in {options.lab}.")
    if recorded < len(tables):
        return status.NOT_PASSED
    return status.OK


def _write_checklist(path: Path, tables: Sequence[Unchecked], lab: Lab, inputs: Sequence[Path]) -> None:
    refuse_overwriting([path], inputs, str(path))
    outcome = f"{numerals.counted(len(tables), 'table')} to check against the official text."
    write_record(path, "Checklist for the rule tables", outcome, True, _HOW_TO_CHECK, checklist(tables), lab)


def confirm(options: Namespace) -> int:
    """Goes through the unconfirmed tables with the user, or writes a checklist of them, and gives the exit status."""
    is_new = not options.lab.exists()
    lab = Lab()
    if not is_new:
        lab = load_lab(options.lab)
    tables = _tables(options, lab)
    if not tables:
        show("There is no unconfirmed table to check.")
        _tell_cases_without_the_profile(options)
        return status.OK
    if options.checklist:
        _write_checklist(options.checklist, tables, lab, [options.lab, *options.paths])
        if not options.yes:
            return status.OK
    code = _check_each(tables, options)
    _tell_cases_without_the_profile(options)
    if is_new and options.lab.exists() and not options.paths:
        show(f"That profile is new. Name it in each case, as lab: {options.lab.name}, or build with --lab.")
    return code
