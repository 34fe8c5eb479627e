"""Changes to the profile's lists: its signatories, judgements, layouts and records of checks."""

from typing import Any, Literal

import msgspec

from rf_exposure.case.document.nodes import as_list
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.web.lab.letterhead import put_text
from rf_exposure.web.lab.profile import current, stamp
from rf_exposure.web.lab.saving import Proposal, changed_meanwhile, proposal_of, tried
from rf_exposure.web.work import Setup

_REMOVED = {
    "signatories": "The signatory is removed.",
    "judgements": "The judgement is removed.",
    "layouts": "The layout is removed.",
    "confirmed_tables": "The record is withdrawn.",
}


class Entry(msgspec.Struct):
    """An entry as a page saw it: its place in its list, and the stamp of its values."""

    index: int
    stamp: str


class Signatory(msgspec.Struct):
    """What is typed of a signatory, who is a new one if there is no `entry`."""

    values: dict[Literal["role", "name", "title"], str]
    entry: Entry | None = None


class Judgement(msgspec.Struct):
    """What is chosen and typed of a judgement, which is a new one if there is no `entry`."""

    values: dict[Literal["code", "reason"], str]
    entry: Entry | None = None


class Removal(msgspec.Struct):
    """An entry that is to go, and the list that it is `of`."""

    of: Literal["signatories", "judgements", "layouts", "confirmed_tables"]
    entry: Entry


def _index_of(entries: list[Any], entry: Entry) -> int:
    """Finds an entry, even if others were added or removed above it. Raises InputError if it has changed."""
    alike = [index for index, one in enumerate(entries) if stamp(one) == entry.stamp]
    if not alike:
        problem = "Somebody else has changed or removed this entry meanwhile. The page now shows what they saved."
        raise InputError([changed_meanwhile(problem)])
    if entry.index in alike:
        return entry.index
    return alike[0]


def entry_to_change(values: dict[str, Any], key: str, entry: Entry | None) -> dict[str, Any]:
    """Gives an entry of one of the profile's lists, or else adds an empty one."""
    entries = values[key] = as_list(values.get(key))
    if entry is None:
        added: dict[str, Any] = {}
        entries.append(added)
        return added
    found = entries[_index_of(entries, entry)]
    if not isinstance(found, dict):
        raise refusal("wrong-shape", "This entry cannot be read.", Place(), "Remove it, and add it again.")
    return found


def change_signatory(sent: Signatory, setup: Setup) -> Proposal:
    """Proposes a new signatory, or other words for one."""
    profile = current(setup)
    values = profile.values()
    signatory = entry_to_change(values, "signatories", sent.entry)
    for key, text in sent.values.items():
        put_text(signatory, key, text)
    if not signatory.keys() & {"role", "name", "title"}:
        raise refusal("missing", "A signatory needs a role, a name or a job title.", Place())
    return tried(proposal_of(profile, values, "The signatory is saved."), setup, "pdf")


def change_judgement(sent: Judgement, setup: Setup) -> Proposal:
    """Proposes a new standing judgement, or another reason for one."""
    profile = current(setup)
    values = profile.values()
    for other in as_list(values.get("judgements")):
        is_for_all = isinstance(other, dict) and "transmitter" not in other
        if sent.entry is None and is_for_all and other.get("code") == sent.values.get("code"):
            raise InputError([changed_meanwhile("The lab has this judgement already. Change its reason there.")])
    judgement = entry_to_change(values, "judgements", sent.entry)
    for key, text in sent.values.items():
        put_text(judgement, key, text)
    if "code" not in judgement or "reason" not in judgement:
        raise refusal("missing", "Choose a judgement, and give the lab's reason for it.", Place())
    return tried(proposal_of(profile, values, "The judgement is saved."), setup, "pdf", [sent.values.get("reason", "")])


def remove(sent: Removal, setup: Setup) -> Proposal:
    """Proposes a list without one of its entries."""
    profile = current(setup)
    values = profile.values()
    entries = values[sent.of] = as_list(values.get(sent.of))
    del entries[_index_of(entries, sent.entry)]
    if not entries:
        del values[sent.of]
    return tried(proposal_of(profile, values, _REMOVED[sent.of]), setup)
