"""What a sweep says of each file, and of them all."""

from collections import Counter
from collections.abc import Sequence

from rf_exposure.assurance.verifying.sweep import State, Swept
from rf_exposure.assurance.verifying.verify import Verification


def _change(found: Verification) -> str:
    return f"from {found.stored_verdict} to {found.verdict}"


def _outcome(found: Verification) -> str:
    if not found.differences:
        return f"verified. The verdict is {found.verdict}. Made with rf-exposure {found.made_with}."
    if found.verdict_changed:
        return f"differs. The verdict has changed {_change(found)}."
    if found.verdict is None or found.stored_verdict is None:
        return "differs. Its verdict could not be confirmed."
    return f"differs. The overall verdict is still {found.verdict}."


def entry(swept: Swept) -> str:
    found = swept.verification
    if found is None:
        reason = swept.errors[0].problem if swept.errors else "It has no embedded inputs."
        return f"{swept.path}: not checked. {reason}"
    cautions = [f"Caution: {caution}" for caution in found.cautions]
    return "\n  ".join([f"{swept.path}: {_outcome(found)}", *found.differences, *cautions])


def tally(swept: Sequence[Swept]) -> str:
    """Changed verdicts are named once more, since the entries of a long sweep scroll away."""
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
