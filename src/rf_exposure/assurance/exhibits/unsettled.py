"""What a draft leaves out of its file. Each point stands in the way of a verdict until a person has allowed for it."""

from rf_exposure.assurance.exhibits.draft import Draft
from rf_exposure.findings import Finding

_LEFT_OUT = ("sheet-not-read", "row-skipped", "column-ignored", "text-unused", "blank-cell")


def unsettled(draft: Draft) -> list[Finding]:
    """A filed exhibit is full of other figures, and its results bear out the reading. A table has no such check."""
    if draft.is_a_filed_exhibit:
        return list(draft.not_understood)
    left_out = [note for note in draft.notes if note.severity == "warning" and note.code in _LEFT_OUT]
    return [*draft.not_understood, *left_out]
