"""The files that a profile names: the logo, the Word template, and each signatory's signature and key."""

import os
import re
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Literal

import msgspec

from rf_exposure.case.document.files import too_large
from rf_exposure.case.document.problems import MAX_FILE_BYTES, Unreadable
from rf_exposure.case.values.media import image_type, word_type
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.records.signing.errors import WrongPassphrase
from rf_exposure.records.signing.sign import NEEDS_EXTRA
from rf_exposure.records.verifying.signatures import require_sign_extra
from rf_exposure.web.jobs.folder import inside
from rf_exposure.web.lab.entries import Entry, entry_to_change
from rf_exposure.web.lab.profile import current, stamp
from rf_exposure.web.lab.saving import Proposal, changed_meanwhile, is_free_for, proposal_of, tried
from rf_exposure.web.work import Setup, bare_name

UPLOADS = "lab.files"
KEY = "signing_key"
_WORDS = {"logo": "logo", "reference_docx": "Word template", "signature": "signature", KEY: "signing key"}
_OF_A_SIGNATORY = ("signature", KEY)
_PRINTED_AS = {"logo": "pdf", "reference_docx": "docx", "signature": "pdf", KEY: ""}
_IMAGE_SUFFIXES = {"image/png": ".png", "image/jpeg": ".jpg", "image/svg+xml": ".svg"}
_LONGEST_STEM = 50


class Upload(msgspec.Struct):
    """A file for one `use`, or with no content the removal of that file.

    A signature or a key is that of the signatory at `entry`. For the others, `seen` is the stamp of the former value.
    """

    use: Literal["logo", "reference_docx", "signature", "signing_key"]
    name: str = ""
    content: bytes | None = None
    entry: Entry | None = None
    seen: str = ""


def _caution_about_key(content: bytes, name: str) -> str:
    """Checks a key as far as that can be done without its passphrase. Raises InputError if it cannot sign."""
    require_sign_extra(NEEDS_EXTRA)
    from rf_exposure.records.signing.keys import load_signer

    try:
        load_signer(content, "", name)
    except WrongPassphrase:
        return ""
    return "It has no passphrase, so anybody who can use this workbench can sign with it."


def _suffix_of(use: str, content: bytes, name: str) -> str:
    """Tells a file's ending from its content. Raises InputError if it is not of the kind that is wanted."""
    try:
        if use == KEY:
            return ".p12"
        if use == "reference_docx":
            word_type(content)
            return ".dotx" if name.lower().endswith(".dotx") else ".docx"
        return _IMAGE_SUFFIXES[image_type(content)]
    except Unreadable as error:
        raise refusal(error.code, f"{name} {error.problem}", Place(), error.cure) from None


def _free_path(folder: Path, name: str, suffix: str, content: bytes) -> Path:
    """Finds a place among the lab's files that is empty, or holds this very content."""
    stem = re.sub(r"[^\w-]+", "-", PurePath(name).stem)[:_LONGEST_STEM].strip("-") or "file"
    uploads = inside(folder, UPLOADS)
    path, number = uploads / f"{stem}{suffix}", 1
    while not is_free_for(path, content):
        number += 1
        path = uploads / f"{stem}-{number}{suffix}"
    return path


def change_file(sent: Upload, setup: Setup) -> Proposal:
    """Proposes a file for the profile to name, or that it name none. A file that is no longer named stays."""
    profile, what = current(setup), _WORDS[sent.use]
    owner = values = profile.values()
    if sent.use in _OF_A_SIGNATORY:
        if sent.entry is None:
            raise refusal("missing", f"A {what} belongs to a signatory.", Place(), "Add the signatory first.")
        owner = entry_to_change(values, "signatories", sent.entry)
    elif stamp(values.get(sent.use)) != sent.seen:
        problem = f"Somebody else has changed the {what} meanwhile. The page now shows what they saved."
        raise InputError([changed_meanwhile(problem)])

    if sent.content is None:
        owner.pop(sent.use, None)
        said = f"The {what} is no longer used. Its file stays in the server's folder."
        return tried(proposal_of(profile, values, said), setup)

    name, said = bare_name(sent.name), f"The {what} is saved."
    if len(sent.content) > MAX_FILE_BYTES:
        raise too_large(name, MAX_FILE_BYTES, Place())
    if sent.use == KEY:
        said = f"{said} {_caution_about_key(sent.content, name)}".strip()
    path = _free_path(profile.location.folder, name, _suffix_of(sent.use, sent.content, name), sent.content)
    owner[sent.use] = Path(os.path.relpath(path, profile.location.path.parent)).as_posix()
    proposal = replace(proposal_of(profile, values, said), files={path: sent.content})
    try:
        return tried(proposal, setup, _PRINTED_AS[sent.use])
    except InputError as error:
        in_words = [one.problem.replace("The profile's reference_docx", name) for one in error.errors]
        raise refusal("unreadable-file", " ".join(in_words), Place(), error.errors[0].cure) from None
