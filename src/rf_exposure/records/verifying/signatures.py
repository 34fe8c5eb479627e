"""Whether a PDF bears digital signatures, and what is said of them. pyHanko is loaded only if it does."""

import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module

from rf_exposure.findings import MachineError
from rf_exposure.report.writers.pdf.existing import is_signed, opened

# The start of the name of each signature field that `sign` adds. Letters alone stand unescaped in the file.
FIELD_PREFIX = "RFExposureSignature"
TRUST_NOT_CHECKED = (
    "Trust in the certificate is not checked: nothing here shows who issued it, whether it is valid, or that the name "
    "in it is true."
)

# A signature covers the file from its start, except for a gap that holds the signature itself.
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d{1,12})\s+(\d{1,12})\s+\d{1,12}\s*\]")


class SignExtraMissing(MachineError):
    """pyHanko is not installed."""

    cure = 'Install it with: pip install "rf-exposure[sign]".'

    def __init__(self, problem: str) -> None:
        self.problem = problem
        super().__init__(problem)

    def __str__(self) -> str:
        return f"{self.problem} {self.cure}"


@dataclass(frozen=True)
class Signature:
    """One signature of a PDF. `signer` is the name in its certificate, and `signed_at` the time that it claims.

    It is `intact` if the bytes that it covers are as they were signed, and only further signatures have followed.
    """

    signer: str
    certificate_sha256: str
    signed_at: str | None
    intact: bool
    is_time_stamp: bool = False
    trust_checked: bool = False


def require_sign_extra(problem: str) -> None:
    """Raises SignExtraMissing, which states `problem`, unless pyHanko can be loaded."""
    try:
        import_module("pyhanko")
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it, whatever the key
            import_module("pyhanko.sign.validation")
    except ImportError as error:
        raise SignExtraMissing(problem) from error


def count_signatures_in_bytes(pdf: bytes) -> int:
    """Counts the signatures that stand where they were made, even if a later update has unlisted them."""
    gaps = set()
    for found in _BYTE_RANGE.finditer(pdf):
        start, end = int(found[1]), int(found[2])
        if pdf[start : start + 1] == b"<" and pdf[end - 1 : end] == b">":
            gaps.add((start, end))
    return len(gaps)


def was_signed_by_this_tool(pdf: bytes) -> bool:
    """Whether `sign` has added a field to the file. This can be told of one that is too damaged to open."""
    return f"({FIELD_PREFIX}".encode() in pdf


def bears_a_signature(pdf: bytes, name: str) -> bool:
    """Whether the PDF has a signature, or what is left of one."""
    if was_signed_by_this_tool(pdf) or count_signatures_in_bytes(pdf):
        return True
    with opened(pdf, name, "Name a report's PDF.") as reader:
        return is_signed(reader)


def check_signatures(pdf: bytes, name: str) -> tuple[list[Signature], list[str]]:
    """Gives the signatures of a signed PDF, oldest first, and a sentence for each thing that is wrong with them."""
    require_sign_extra(f"{name} is signed, and checking a signature needs the sign extra.")
    from concurrent.futures import ThreadPoolExecutor

    from rf_exposure.records.verifying.integrity import check_integrity

    # pyHanko starts an event loop, which a thread that already runs one, as in a notebook, cannot do.
    with ThreadPoolExecutor(1) as own_thread:
        return own_thread.submit(check_integrity, pdf).result()


def signature_lines(signatures: Sequence[Signature]) -> list[str]:
    """Names each signer for the terminal, and says what was not checked."""
    lines = []
    for signature in signatures:
        line = f"Signed by {signature.signer}"
        if signature.is_time_stamp:
            line = f"Time-stamped by {signature.signer}"
        elif signature.signed_at:
            line += f", at {signature.signed_at} by the signer's own clock"
        if signature.intact:
            lines.append(f"{line}. The signed content is unchanged.")
        else:
            lines.append(f"{line}. This signature does not hold for the file as it is now.")
    if lines:
        lines.append(TRUST_NOT_CHECKED)
    return lines
