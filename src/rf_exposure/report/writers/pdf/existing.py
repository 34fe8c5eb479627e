"""Opening a PDF that may have been locked or signed since it was made."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pypdf import PasswordType, PdfReader
from pypdf.errors import DependencyError

from rf_exposure.findings import InputError, MachineError, Place, refusal


@contextmanager
def opened(source: Path | bytes, name: str, cure: str) -> Iterator[PdfReader]:
    """Opens a PDF, even one that is locked against changes. Raises InputError if it cannot be read.

    pypdf reads as it goes, so damage may show anywhere inside the block.
    """
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        reader = PdfReader(io.BytesIO(source) if isinstance(source, bytes) else source)
        if reader.is_encrypted and reader.decrypt("") == PasswordType.NOT_DECRYPTED:
            unlock = "Save a copy that opens without one. It may stay locked against changes."
            raise refusal("unreadable-file", "This PDF needs a password to open.", Place(name), unlock)
        yield reader
    except (InputError, MemoryError):
        raise
    except DependencyError:
        raise MachineError(f"{name} is locked, and this installation is incomplete. Reinstall rf-exposure.") from None
    except Exception as error:  # pypdf raises many kinds on a damaged file
        reason = str(getattr(error, "strerror", None) or error).rstrip(".")
        raise refusal("unreadable-file", f"This cannot be read as a PDF: {reason}.", Place(name), cure) from None


def entry(dictionary: Any, key: str) -> Any:
    """Looks up a key, and follows references. Gives None if it is absent or null, or if this is no dictionary."""
    if not isinstance(dictionary, dict) or key not in dictionary:
        return None
    value = dictionary[key].get_object()
    return value if isinstance(value, dict | list | str | bytes) else None


def is_signed(reader: PdfReader) -> bool:
    """Tells whether a PDF has a digital signature. An empty field does not count, nor does a picture."""
    root = reader.root_object
    if entry(entry(root, "/Perms"), "/DocMDP"):
        return True
    waiting = list(entry(entry(root, "/AcroForm"), "/Fields") or [])
    for page in reader.pages:
        waiting += entry(page, "/Annots") or []
    seen = set()
    while waiting:
        field = waiting.pop().get_object()
        if id(field) in seen:
            continue
        seen.add(id(field))
        if entry(entry(field, "/V"), "/ByteRange"):
            return True
        waiting += entry(field, "/Kids") or []
    return False
