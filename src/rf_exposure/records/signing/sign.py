"""Signing a report. This module loads without pyHanko, which is imported when something is signed."""

from rf_exposure.findings import Place, refusal
from rf_exposure.records.signing.errors import WrongPassphrase
from rf_exposure.records.signing.refusals import check_signable
from rf_exposure.records.verifying.signatures import check_signatures, require_sign_extra

__all__ = ["NEEDS_EXTRA", "WrongPassphrase", "sign_pdf"]

NEEDS_EXTRA = "Signing needs the sign extra."


def sign_pdf(pdf: bytes, key: bytes, passphrase: str, pdf_name: str = "report.pdf", key_name: str = "key.p12") -> bytes:
    """Gives the report with a PAdES signature added. `key` is a PKCS#12 file, and the names are for messages.

    Raises WrongPassphrase, which is an InputError; InputError for a report or a key that is refused; and MachineError
    if the sign extra is not installed. It writes no file and uses no network.
    """
    require_sign_extra(NEEDS_EXTRA)
    from rf_exposure.records.signing.keys import load_signer
    from rf_exposure.records.signing.pades import add_signature

    check_signable(pdf, pdf_name)
    signed = add_signature(pdf, load_signer(key, passphrase, key_name), pdf_name)
    _, problems = check_signatures(signed, pdf_name)
    if problems:
        problem = f"The signed copy would not verify, so none is made. {problems[0]}"
        raise refusal("cannot-sign", problem, Place(pdf_name), "Sign the PDF as it was built.")
    return signed
