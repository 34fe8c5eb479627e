"""What `verify` says of each file, and of a whole sweep."""

from collections import Counter
from collections.abc import Sequence

from rf_exposure.records.verifying.pages import PageState
from rf_exposure.records.verifying.signatures import signature_lines
from rf_exposure.records.verifying.sweep import State, Swept
from rf_exposure.records.verifying.verify import Verification


def _change(found: Verification) -> str:
    return f"from {found.stored_verdict} to {found.verdict}"


def _outcome(found: Verification) -> str:
    if not found.differences:
        return f"verified. The verdict is {found.verdict}. Made with rf-exposure {found.made_with}."
    if found.verdict_changed:
        return f"differs. The verdict has changed {_change(found)}."
    if found.signature_problems:
        return "differs. It is not shown to be as it was signed."
    if found.pages is PageState.CHANGED:
        return "differs. Its pages are not as they were built."
    if found.verdict is None or found.stored_verdict is None:
        return "differs. Its verdict could not be confirmed."
    return f"differs. The overall verdict is still {found.verdict}."


def remarks(found: Verification) -> list[str]:
    """Says what a reader must know besides the outcome: of a draft, the pages, the signers and any cautions."""
    lines = []
    if found.draft:
        lines.append("This report is a draft.")
    lines += found.page_notes
    lines += signature_lines(found.signatures)
    return lines + [f"Caution: {caution}" for caution in found.cautions]


def entry(swept: Swept) -> str:
    """The text for one file of a sweep: its outcome, and then its differences and remarks."""
    found = swept.verification
    if found is None:
        if swept.errors:
            return f"{swept.path}: not checked. {swept.errors[0].problem}"
        return f"{swept.path}: not checked. It has no embedded inputs."
    return "\n  ".join([f"{swept.path}: {_outcome(found)}", *found.differences, *remarks(found)])


def tally(swept: Sequence[Swept]) -> str:
    """The closing text of a sweep, which counts the files by what came of them.

    Changed verdicts are named once more, since the entries of a long sweep scroll away.
    """
    counts = Counter(one.state for one in swept)
    checked = {one.path: one.verification for one in swept if one.verification}
    lines = [
        f"Checked {len(checked)} of {len(swept)}. Verified: {counts[State.VERIFIED]}. "
        f"Different: {counts[State.DIFFERS]}. Nothing embedded: {counts[State.NOT_CHECKED]}. "
        f"Errors: {counts[State.ERROR]}."
    ]
    cautioned = [path for path, found in checked.items() if found.cautions]
    if cautioned:
        lines.append(f"With a caution, to re-read or rebuild: {len(cautioned)}.")
    for path, found in checked.items():
        if found.verdict_changed:
            lines.append(f"The verdict of {path} has changed {_change(found)}.")
    return "\n".join(lines)
