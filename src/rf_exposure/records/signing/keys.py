"""Opening a PKCS#12 key file, and saying what is wrong with one that cannot sign."""

import datetime

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import SimpleSigner

from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.records.signing.errors import WrongPassphrase

_EXPORT_AGAIN = "Export your certificate again, with its private key, as a .p12 or .pfx file."


def _bad_key(problem: str, name: str, cure: str = _EXPORT_AGAIN) -> InputError:
    return refusal("bad-key", problem, Place(name), cure)


def _wrong_passphrase(name: str) -> WrongPassphrase:
    """The error for a key that does not open.

    Damage inside the encrypted part cannot be told from a wrong passphrase, so the cure names both.
    """
    cure = "Check the passphrase. If it is right, the file is damaged: export the key again."
    problem = "The passphrase does not open this key."
    return WrongPassphrase([Finding("wrong-passphrase", "error", problem, Place(name), cure)])


def _has_the_shape_of_a_key_file(key: bytes) -> bool:
    """Whether the outer, unencrypted part is that of PKCS#12. It can be read without the passphrase."""
    try:
        return bool(Pfx.load(key).native["version"] == "v3")
    except (ValueError, TypeError, KeyError):
        return False


def _encoded(passphrase: str, name: str) -> bytes | None:
    """Gives the passphrase as OpenSSL takes it, which is None for a key that has none."""
    if "\0" in passphrase:
        raise _wrong_passphrase(name)
    try:
        return passphrase.encode() or None
    except UnicodeEncodeError:
        raise _wrong_passphrase(name) from None


def _refuse_out_of_date(certificate: x509.Certificate, name: str) -> None:
    """Refuses a certificate under which a PDF viewer would show the signature as invalid from the start."""
    now = datetime.datetime.now(datetime.UTC)
    cure = "Sign with a current certificate, or correct this machine's clock."
    if now > certificate.not_valid_after_utc:
        raise _bad_key(f"The certificate expired on {certificate.not_valid_after_utc.date()}.", name, cure)
    if now < certificate.not_valid_before_utc:
        start = f"{certificate.not_valid_before_utc:%Y-%m-%d %H:%M} UTC"
        raise _bad_key(f"The certificate is not valid until {start}.", name, cure)


def load_signer(key: bytes, passphrase: str, name: str) -> SimpleSigner:
    """Opens a key file. Raises WrongPassphrase, or InputError for anything else that is wrong with it."""
    if not _has_the_shape_of_a_key_file(key):
        raise _bad_key("This is not a PKCS#12 key file, or it is damaged.", name)
    password = _encoded(passphrase, name)
    try:
        private_key, certificate, _ = pkcs12.load_key_and_certificates(key, password)
    except UnsupportedAlgorithm:
        raise _bad_key("This key is of a kind that cannot be used.", name, "Use an RSA or an ECDSA key.") from None
    except ValueError:
        raise _wrong_passphrase(name) from None
    if private_key is None:
        raise _bad_key("This file holds no private key.", name)
    if certificate is None:
        raise _bad_key("This file holds no certificate for its private key.", name)
    _refuse_out_of_date(certificate, name)
    signer: SimpleSigner = SimpleSigner.load_pkcs12_data(key, other_certs=[], passphrase=password)
    return signer
