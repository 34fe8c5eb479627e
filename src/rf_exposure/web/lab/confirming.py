"""The lab's check of a rule's table against the official text, as `confirm` records it."""

import datetime

import msgspec

from rf_exposure import numerals
from rf_exposure.case.document.files import visible
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Confirmation
from rf_exposure.records.confirming.profile import with_records
from rf_exposure.records.confirming.tables import all_unchecked, checklist
from rf_exposure.web.lab.profile import current
from rf_exposure.web.lab.saving import Proposal, changed_meanwhile, tried
from rf_exposure.web.work import Download, Setup

_HOW_TO_CHECK = (
    "Compare every figure below with the official text, at the clause that is named. Then record the tables that "
    "agree, on the workbench's page for the lab."
)


class Statement(msgspec.Struct):
    """What the person who checked a table says."""

    by: str = ""
    date: str = ""
    edition: str = ""
    agrees: bool = False
    premise_holds: bool = False


class Check(msgspec.Struct):
    """The check of one table. `digest` is that of the figures which the page showed."""

    table: str
    digest: str
    values: Statement


def _day_of(typed: str) -> datetime.date:
    try:
        day = datetime.date.fromisoformat(typed)
    except ValueError:
        raise refusal("missing", "Give the day of the check.", Place()) from None
    if day > datetime.date.today():
        raise refusal("out-of-range", f"{day} has not come yet.", Place(), "Give the day of the check.")
    return day


def confirm(sent: Check, setup: Setup) -> Proposal:
    """Proposes a record of the check of one table."""
    profile, said = current(setup), sent.values
    lab, _ = profile.checked()
    table = next((one.table for one in all_unchecked(lab) if one.table.id == sent.table), None)
    if table is None:
        raise InputError([changed_meanwhile("This table needs no check now. Somebody may have recorded one already.")])
    if table.digest != sent.digest:
        raise InputError([changed_meanwhile("The table's figures have changed since they were shown. Check again.")])
    if not said.agrees:
        raise refusal("missing", "A check is recorded only if every figure agrees with the official text.", Place())
    if table.premise and not said.premise_holds:
        raise refusal("missing", f"Confirm this too: {table.premise}", Place())
    by, edition = " ".join(visible(said.by).split()), " ".join(visible(said.edition).split())
    if not by or not edition:
        raise refusal("missing", "A record needs who checked the table, and the edition that was opened.", Place())
    record = Confirmation(table.id, by, _day_of(said.date), edition, table.digest)
    after = with_records(profile.content, [record], profile.location.path)
    proposal = Proposal(profile.location, profile.content, after, f"The check of “{table.title}” is recorded.")
    return tried(proposal, setup, "pdf", [by, edition])


def checklist_pdf(setup: Setup) -> Download:
    """Gives the tables that are still to check, as a PDF to fill in and sign."""
    from rf_exposure.report.records import record_pdf

    lab, _ = current(setup).checked()
    tables = all_unchecked(lab)
    outcome = f"{numerals.counted(len(tables), 'table')} to check against the official text."
    content = record_pdf("Checklist for the rule tables", outcome, True, _HOW_TO_CHECK, checklist(tables), lab)
    return Download("checklist.pdf", content)
