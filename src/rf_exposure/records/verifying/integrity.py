"""Checking with pyHanko that a PDF is as it was signed. No certificate is trusted, and nothing is fetched."""

import io
import logging
from collections.abc import Collection

from asn1crypto import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.status import (
    DocumentTimestampStatus,
    PdfSignatureStatus,
    SignatureCoverageLevel,
)
from pyhanko_certvalidator import ValidationContext

from rf_exposure.records.verifying.signatures import Signature, count_signatures_in_bytes

Status = PdfSignatureStatus | DocumentTimestampStatus


def silence_pyhanko() -> None:
    """Stops pyHanko from logging a traceback for each untrusted certificate. What matters is in its answers."""
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)


def name_in(certificate: x509.Certificate) -> str:
    """Gives the holder's name, followed by the organisation if the certificate has one."""
    subject = certificate.subject.native
    holder, organisation = subject.get("common_name"), subject.get("organization_name")
    if not isinstance(holder, str):
        return str(certificate.subject.human_friendly)
    if isinstance(organisation, str) and organisation != holder:
        return f"{holder} ({organisation})"
    return holder


def _is_time_stamp(embedded: EmbeddedPdfSignature) -> bool:
    return bool(embedded.sig_object_type == "/DocTimeStamp")


def _status(embedded: EmbeddedPdfSignature) -> Status:
    offline = ValidationContext(trust_roots=[], allow_fetching=False)
    if _is_time_stamp(embedded):
        return validate_pdf_timestamp(embedded, offline)
    return validate_pdf_signature(embedded, offline)


def _only_signatures_follow(status: Status, signature_fields: Collection[str]) -> bool:
    """Whether the later updates do no more than sign. pyHanko counts signing as filling in a form."""
    later = status.diff_result
    if not isinstance(later, DiffResult) or later.modification_level > ModificationLevel.FORM_FILLING:
        return False
    return later.changed_form_fields.issubset(signature_fields)


def _problem(status: Status, signer: str, is_last: bool, signature_fields: Collection[str]) -> str | None:
    """Says what is wrong with one signature, or gives None."""
    if not status.intact:
        return f"The file was changed after {signer} signed it: the signed bytes are not the same."
    if not status.valid:
        return f"The signature of {signer} is damaged, or was not made with the key of its certificate."
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return None
    if is_last:
        return f"The file was changed after {signer} signed it: something was added that the signature does not cover."
    if not _only_signatures_follow(status, signature_fields):
        return f"The file was changed after {signer} signed it: more than a further signature was added."
    return None


def _signature(embedded: EmbeddedPdfSignature, intact: bool) -> Signature:
    signed_at = None
    if embedded.self_reported_timestamp is not None:
        signed_at = embedded.self_reported_timestamp.isoformat(timespec="seconds")
    certificate = embedded.signer_cert
    return Signature(name_in(certificate), certificate.sha256.hex(), signed_at, intact, _is_time_stamp(embedded))


def _check_each(pdf: bytes) -> tuple[list[Signature], list[str]]:
    reader = PdfFileReader(io.BytesIO(pdf), strict=False)
    if reader.encrypted:
        reader.decrypt("")
    listed = reader.embedded_signatures
    signature_fields = {embedded.field_name for embedded in listed}
    signatures, problems = [], []
    for embedded in listed:
        problem = _problem(_status(embedded), name_in(embedded.signer_cert), embedded is listed[-1], signature_fields)
        signatures.append(_signature(embedded, intact=problem is None))
        if problem:
            problems.append(problem)
    if not listed or len(listed) < count_signatures_in_bytes(pdf):
        problems.append("A signature was removed from the file, is damaged, or is of a kind that cannot be checked.")
    return signatures, problems


def check_integrity(pdf: bytes) -> tuple[list[Signature], list[str]]:
    """Gives the signatures and their problems. A signature that cannot be read is a problem, and never a pass."""
    silence_pyhanko()
    try:
        return _check_each(pdf)
    except (MemoryError, ImportError):
        raise
    except Exception as error:  # pyHanko and its parsers raise many kinds on a damaged file
        reason = " ".join(str(error).split()).rstrip(".") or type(error).__name__
        return [], [f"The file is signed, but a signature cannot be read, so it may have been changed ({reason})."]
