"""Adding a PAdES signature to a PDF with pyHanko."""

import io
from concurrent.futures import ThreadPoolExecutor
from itertools import count

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.sign import fields, signers
from pyhanko.sign.general import SigningError

from rf_exposure.findings import Place, refusal
from rf_exposure.records.verifying.integrity import silence_pyhanko
from rf_exposure.records.verifying.signatures import FIELD_PREFIX


def _unused_field_name(writer: IncrementalPdfFileWriter) -> str:
    taken = {name for name, _, _ in fields.enumerate_sig_fields(writer)}
    number = next(number for number in count(1) if f"{FIELD_PREFIX}{number}" not in taken)
    return f"{FIELD_PREFIX}{number}"


def add_signature(pdf: bytes, signer: signers.Signer, name: str) -> bytes:
    """Appends a signature and leaves every byte before it alone, so that earlier signatures stay valid.

    It has no picture on the page, whose font PDF/A would need embedded, and no time stamp, which needs a server.
    """
    silence_pyhanko()
    signed = io.BytesIO()
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False)
        settings = signers.PdfSignatureMetadata(_unused_field_name(writer), subfilter=fields.SigSeedSubFilter.PADES)
        # pyHanko starts an event loop, which a thread that already runs one, as in a notebook, cannot do.
        with ThreadPoolExecutor(1) as own_thread:
            own_thread.submit(signers.sign_pdf, writer, settings, signer, output=signed).result()
    except UnicodeDecodeError:
        problem = "The signature cannot be added, as the PDF's metadata is damaged."
        cure = "Sign the PDF as it was built, before another program saved it."
        raise refusal("cannot-sign", problem, Place(name), cure) from None
    except (SigningError, PdfError) as error:
        problem = f"The signature cannot be added: {str(error).rstrip('.')}."
        cure = "Sign the PDF as it was built, with an RSA or an ECDSA key."
        raise refusal("cannot-sign", problem, Place(name), cure) from None
    return signed.getvalue()
