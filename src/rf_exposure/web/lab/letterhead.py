"""Changes to the letterhead and the lab's other single values, and the picture that shows them."""

from typing import Any, Literal

import msgspec

from rf_exposure.case.document.editing import Typed
from rf_exposure.case.document.files import visible
from rf_exposure.case.document.nodes import as_list
from rf_exposure.case.document.problems import quoted
from rf_exposure.findings import InputError
from rf_exposure.web.lab.example import first_page
from rf_exposure.web.lab.profile import current, parsed, stamp
from rf_exposure.web.lab.saving import Proposal, changed_meanwhile, proposal_of, tried
from rf_exposure.web.work import Setup

Key = Literal["name", "address", "accreditation", "accent", "paper", "uncertainty"]
WORDS = {
    "name": "name",
    "address": "address",
    "accreditation": "accreditation",
    "accent": "colour",
    "paper": "paper",
    "uncertainty": "uncertainty",
}


class Letterhead(msgspec.Struct):
    """The values that were changed, each with the stamp of the value that its user had `seen`."""

    values: dict[Key, str] = {}
    seen: dict[Key, str] = {}


def text_of(typed: Typed) -> str:
    """Gives a value as a field shows it. A list is a text of several lines."""
    return "\n".join(line.strip() for line in as_list(typed) if isinstance(line, str))


def put_text(owner: dict[str, Any], key: str, text: str) -> None:
    """Sets a value to what was typed. An empty text takes its key away."""
    text = "\n".join(line.strip() for line in visible(text).strip().splitlines())
    if not text:
        owner.pop(key, None)
    elif text != text_of(owner.get(key)):
        owner[key] = text


def _put_all(values: dict[str, Any], sent: Letterhead) -> None:
    for key, text in sent.values.items():
        put_text(values, key, text)


def _refuse_undoing_others(values: dict[str, Any], sent: Letterhead) -> None:
    conflicts = []
    for key, text in sent.values.items():
        theirs = text_of(values.get(key))
        if stamp(values.get(key)) == sent.seen.get(key) or theirs == text.strip():
            continue
        what = f"removed the {WORDS[key]}"
        if theirs:
            what = f"changed the {WORDS[key]} to {quoted(theirs)}"
        advice = "Save again to put yours in its place, or discard your changes."
        conflicts.append(changed_meanwhile(f"Somebody else has {what} meanwhile. {advice}", key))
    if conflicts:
        raise InputError(conflicts)


def change_letterhead(sent: Letterhead, setup: Setup) -> Proposal:
    """Proposes the changed values, and leaves the others as they now are."""
    profile = current(setup)
    values = profile.values()
    _refuse_undoing_others(values, sent)
    _put_all(values, sent)
    return tried(proposal_of(profile, values, "The letterhead is saved."), setup, "pdf")


def picture(sent: Letterhead, setup: Setup) -> dict[str, str]:
    """Gives the first page of an example report with the values as they are typed, and saves nothing."""
    profile = current(setup)
    values = profile.values()
    _put_all(values, sent)
    lab, faults = parsed(profile.location, proposal_of(profile, values, "").after).checked()
    if faults:
        raise InputError(faults)
    return {"url": first_page(lab, setup)}
