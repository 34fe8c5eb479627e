"""A copy of a lab's main report with the appendix after it."""

import io
import logging

from pypdf import PdfReader, PdfWriter

from rf_exposure.findings import Place, refusal


def merged(main: bytes, main_name: str, appendix: bytes) -> bytes:
    """Bookmarks and embedded files of both are kept. The copy does not claim to be PDF/A."""
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        reader = PdfReader(io.BytesIO(main))
        if reader.is_encrypted:
            raise ValueError("it is protected by a password")
        writer = PdfWriter(clone_from=reader)
        if not reader.outline:
            writer.add_outline_item(title="Main report", page_number=0)
    except Exception as error:  # pypdf raises many kinds on a damaged file
        raise refusal(
            "unreadable-file", f"This PDF cannot be read: {error}.", Place(main_name), "Export it again, unprotected."
        ) from None
    own = PdfReader(io.BytesIO(appendix))
    if set(reader.attachments) & set(own.attachments):
        problem = "This PDF already has an exposure report in it."
        raise refusal("contradiction", problem, Place(main_name), "Append to the original main report.")
    writer.append(own)
    for name, (content,) in own.attachments.items():
        writer.add_attachment(name, content)
    writer.root_object.pop("/Metadata", None)
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()
