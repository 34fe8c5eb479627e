"""`sign`: writes a digitally signed copy of a report."""

import getpass
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.api import refuse_overwriting
from rf_exposure.batch import status
from rf_exposure.case.document.files import Files
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import show
from rf_exposure.findings import Place, refusal
from rf_exposure.output import write_files
from rf_exposure.records.signing.refusals import check_signable
from rf_exposure.records.signing.sign import NEEDS_EXTRA, sign_pdf
from rf_exposure.records.verifying.signatures import Signature, check_signatures, require_sign_extra
from rf_exposure.records.verifying.verify import read_pdf

_VARIABLE = "RF_EXPOSURE_PASSPHRASE"


def _passphrase(key_file: Path) -> str:
    """Takes the passphrase from the environment, or else asks for it without showing it."""
    if _VARIABLE in os.environ:
        return os.environ[_VARIABLE]
    cure = f"Run this in a terminal and type it, or set {_VARIABLE}."
    if sys.stdin is None or not sys.stdin.isatty():
        problem = "The key's passphrase is needed, and there is no terminal to ask at."
        raise refusal("missing", problem, Place(str(key_file)), cure)
    try:
        return getpass.getpass(f"Passphrase for {key_file.name}: ")
    except EOFError:
        raise refusal("missing", "No passphrase was given.", Place(str(key_file)), cure) from None


def _refuse_losing_a_signature(output: Path, pdf: bytes, signatures: Sequence[Signature]) -> None:
    """Refuses to replace a copy of this very report that someone else has signed."""
    earlier_copy = read_pdf(output)
    if not earlier_copy.startswith(pdf):
        return
    kept = {signature.certificate_sha256 for signature in signatures}
    earlier, _ = check_signatures(earlier_copy, str(output))
    lost = [signature.signer for signature in earlier if signature.certificate_sha256 not in kept]
    if lost:
        problem = f"This copy was signed by {numerals.listed(lost)}, and replacing it would lose that."
        cure = f"To add your signature, sign {output.name}. To start again, move it away."
        raise refusal("output", problem, Place(str(output)), cure)


def sign(options: Namespace) -> int:
    """Writes the signed copy. The status is 0 whatever the report's verdict, which is printed."""
    require_sign_extra(NEEDS_EXTRA)
    report, key_file = options.report, options.key
    pdf = read_pdf(report)
    key = Files().read(key_file, Place(field="--key"))
    output = report.with_name(f"{report.stem}.signed.pdf")
    refuse_overwriting([output], [report, key_file], str(report))

    found = check_signable(pdf, str(report))  # before anyone types a passphrase in vain
    for caution in found.cautions:
        say(f"Caution: {caution}")
    signed = sign_pdf(pdf, key, _passphrase(key_file), str(report), str(key_file))
    signatures, _ = check_signatures(signed, str(output))

    done = "Wrote"
    if output.is_file():
        _refuse_losing_a_signature(output, pdf, signatures)
        done = "Replaced"
    write_files({output: signed})
    signers = numerals.listed([signature.signer for signature in signatures if not signature.is_time_stamp])
    show(f"{done} {output}, signed by {signers}. The verdict of its embedded results is {found.verdict}.")
    for note in found.page_notes:
        show(note)
    return status.OK
