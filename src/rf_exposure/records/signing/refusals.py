"""Which reports may not be signed, and what to do about each."""

from rf_exposure import numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.records.verifying.pages import PageState
from rf_exposure.records.verifying.verify import (
    NOTHING_EMBEDDED,
    Recomputed,
    Verification,
    recompute,
    with_signatures_checked,
)
from rf_exposure.records.verifying.watermarks import draft_mark, draft_words
from rf_exposure.report.writers.pdf.existing import opened

_REBUILD = "Build the report again from its case, and sign that."
_REBUILD_AS_FINAL = "Build it again without --draft and without draft: true under report, and sign that."


def _refuse_unverified(found: Verification, name: str) -> None:
    if found.differences:
        problem = f"This report does not verify, so it is not signed. {found.differences[0].rstrip('.')}."
        raise refusal("not-verified", problem, Place(name), f"rf-exposure verify names every difference. {_REBUILD}")


def _refuse_rewritten(found: Verification, name: str) -> None:
    if found.pages is PageState.REWRITTEN:
        problem = "No page of this report is stored as it was built, so they cannot be checked and it is not signed."
        cure = "Sign the PDF as it was built, before another program saved it."
        raise refusal("not-verified", problem, Place(name), cure)


def _refuse_locked(pdf: bytes, name: str) -> None:
    with opened(pdf, name, _REBUILD) as reader:
        if reader.is_encrypted:
            cure = "Sign the PDF as it was built, before it was locked."
            raise refusal("cannot-sign", "This PDF is locked, so it is not signed.", Place(name), cure)


def _refuse_draft(pdf: bytes, name: str, results: Results, built_as_draft: bool | None) -> None:
    """Refuses a draft. Earlier versions embedded no trace of --draft, so the pages are searched too."""
    if built_as_draft or results.case.report.draft:
        raise refusal("draft", "This report is a draft, so it is not signed.", Place(name), _REBUILD_AS_FINAL)
    with opened(pdf, name, _REBUILD) as reader:
        mark = draft_mark(reader.pages, draft_words(results.case.lab), any_watermark=built_as_draft is None)
    if mark is not None:
        problem = f'This report bears the mark "{mark}", so it is taken for a draft and is not signed.'
        raise refusal("draft", problem, Place(name), _REBUILD_AS_FINAL)


def _refuse_open_questions(results: Results, name: str) -> None:
    if results.questions:
        how_many = numerals.counted(len(results.questions), "open question")
        which = numerals.listed([question.id for question in results.questions])
        problem = f"This report has {how_many} ({which}), so it is not signed."
        raise refusal("open-question", problem, Place(name), f"Answer with rf-exposure review. {_REBUILD}")


def _recomputed(pdf: bytes, name: str) -> Recomputed:
    """Recomputes a report, and says of any other document how it can be signed instead."""
    try:
        return recompute(pdf, name)
    except InputError as error:
        if error.errors[0].code != NOTHING_EMBEDDED:
            raise
    problem = "This PDF has no embedded inputs, and sign takes only an exposure report that it can recompute."
    cure = (
        "If it is a report, build it again with embedding on. Sign any other document, such as a record of changes, "
        "by hand or in a PDF program."
    )
    raise refusal(NOTHING_EMBEDDED, problem, Place(name), cure)


def check_signable(pdf: bytes, name: str) -> Verification:
    """Verifies a report that is to be signed, and raises InputError if it may not be."""
    recomputed = _recomputed(pdf, name)
    found = with_signatures_checked(recomputed.verification, pdf, name)
    if recomputed.results is not None:  # if there are none, it has a difference that says why
        _refuse_draft(pdf, name, recomputed.results, recomputed.built_as_draft)
        _refuse_open_questions(recomputed.results, name)
    _refuse_unverified(found, name)
    _refuse_rewritten(found, name)
    _refuse_locked(pdf, name)
    return found
