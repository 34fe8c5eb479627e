"""Keys that are made when a test asks for them, and ways to change a signed PDF."""

import datetime
import io

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

PASSPHRASE = "drei Wörter lang"


def certificate_for(private_key, role, first_day=-1, last_day=30):
    """Self-signed, and valid between those days from now."""
    name = x509.Name(
        [x509.NameAttribute(NameOID.COMMON_NAME, role), x509.NameAttribute(NameOID.ORGANIZATION_NAME, "Example Labs")]
    )
    now = datetime.datetime.now(datetime.UTC)
    builder = x509.CertificateBuilder(name, name, private_key.public_key(), x509.random_serial_number())
    builder = builder.not_valid_before(now + datetime.timedelta(first_day))
    return builder.not_valid_after(now + datetime.timedelta(last_day)).sign(private_key, hashes.SHA256())


def key_file(role, passphrase=PASSPHRASE, private_key=None, without=None, **days):
    """The bytes of a PKCS#12 file. `without` is "key" or "certificate"."""
    private_key = private_key or ec.generate_private_key(ec.SECP256R1())
    parts = {"key": private_key, "certificate": certificate_for(private_key, role, **days), without: None}
    encryption = serialization.NoEncryption()
    if passphrase:
        encryption = serialization.BestAvailableEncryption(passphrase.encode())
    return pkcs12.serialize_key_and_certificates(b"key", parts["key"], parts["certificate"], None, encryption)


def updated(pdf, change):
    """The PDF with an incremental update, which leaves every signed byte as it was."""
    writer, out = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(out)
    assert out.getvalue().startswith(pdf)
    return out.getvalue()


def cover_the_first_page(writer):
    white_box = generic.StreamObject(stream_data=b"1 g 0 0 600 800 re f")
    writer.add_stream_to_page(0, writer.add_object(white_box))
