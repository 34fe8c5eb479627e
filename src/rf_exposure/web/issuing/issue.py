"""What stands in the way of issuing a report, and the making of it. Each function runs in a worker."""

from typing import Any

import msgspec

from rf_exposure import folders, numerals
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.records.signing.sign import sign_pdf
from rf_exposure.web.examples import untouched
from rf_exposure.web.issuing.issued import Issue, digest_of
from rf_exposure.web.issuing.signatories import key_holders, label_of, refuse_signatures_as_pictures
from rf_exposure.web.jobs.texts import text_at, values_of
from rf_exposure.web.reports import documents_of
from rf_exposure.web.work import Setup, Work, results_of

_MOST_NAMED = 5


class Order(msgspec.Struct):
    """A case to issue. `seen` is the digest that its plan had, and there is a passphrase for each signer of that."""

    work: Work
    seen: str
    passphrases: list[str] = []

    def __repr__(self) -> str:
        """Leaves the passphrases out, so that no message can hold one."""
        return f"Order({self.work.name!r})"


def _device_of(values: dict[str, Any] | None) -> tuple[str, str]:
    return text_at(values, "device", "name"), text_at(values, "device", "model")


def _examples(text: str) -> list[str]:
    """Names the values that are still a starter's. One that `new` wrote has no marks, and is known by its device."""
    values = values_of(text)
    named = [f"{one.value} ({one.row})".removesuffix(" ()") for one in untouched(values)]
    if named:
        return named
    of_starters = [_device_of(values_of(path.read_text("utf-8"))) for path in folders.STARTERS.glob("*.yaml")]
    if all(_device_of(values)) and _device_of(values) in of_starters:
        return list(_device_of(values))
    return []


def _obstacles(results: Results, text: str) -> list[str]:
    found = []
    if results.questions:
        found.append(f"It has {numerals.counted(len(results.questions), 'open question')}. Answer each one.")
    examples = _examples(text)
    if examples:
        shown = "; ".join(examples[:_MOST_NAMED])
        if len(examples) > _MOST_NAMED:
            shown += "; and more"
        found.append(
            f"It still has {numerals.counted(len(examples), 'example value')}: {shown}. Replace or keep each one."
        )
    if results.case.report.draft:
        found.append("The report is marked as a draft. Remove that mark.")
    return found


def _digest(results: Results) -> str:
    """Gives a digest of all that the report rests on: the case, its tables and the profile."""
    inputs = results.case.inputs
    return digest_of(repr((inputs, sorted(results.case.files_read.values()))).encode())


def plan(work: Work, setup: Setup) -> dict[str, Any]:
    """Says what issuing would put out, who must give a passphrase, and what stands in the way."""
    try:
        results = results_of(work, setup)
    except InputError:
        raise refusal(
            "cannot-sign", "The case has no verdict. The page lists what stands in its way.", Place()
        ) from None
    case = results.case
    printed = case.report.signatories or case.lab.signatories
    return {
        "obstacles": _obstacles(results, work.text),
        "device": case.device.name,
        "number": case.report.number,
        "has_a_date": case.report.date is not None,
        "verdict": str(results.verdict),
        "warnings": sum(one.severity == "warning" and not one.waived for one in results.findings),
        "images": [label_of(one.role, one.name, one.title) for one in printed if one.signature is not None],
        "signers": [one.label for one in key_holders(work, case, setup)],
        "seen": _digest(results),
    }


def issue(order: Order, setup: Setup) -> tuple[Issue, dict[str, bytes]]:
    """Makes the PDFs with their signature images, and signs them with each key. Raises InputError if it may not."""
    work = order.work
    results = results_of(work, setup)
    case = results.case
    obstacles = _obstacles(results, work.text)
    if obstacles:
        raise refusal("cannot-sign", f"The report is not issued. {' '.join(obstacles)}", Place())
    signers = key_holders(work, case, setup)
    if order.seen != _digest(results) or len(order.passphrases) != len(signers):
        problem = "The case, one of its files or the lab's profile has changed, so nothing is issued."
        raise refusal("cannot-sign", problem, Place(), "Look at the report, and issue it again.")
    refuse_signatures_as_pictures(case, setup)
    pdfs = documents_of(results, "pdf", work.name, setup)
    for signer, passphrase in zip(signers, order.passphrases, strict=True):
        key = signer.read_key()
        pdfs = {name: sign_pdf(pdf, key, passphrase, name, signer.label) for name, pdf in pdfs.items()}
    digests = {name: digest_of(pdf) for name, pdf in pdfs.items()}
    signed_by = [signer.label for signer in signers]
    return Issue(case.report.number, str(results.verdict), signed_by, case.embeds_inputs, digests), pdfs
