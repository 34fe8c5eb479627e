"""What the package may do to the process that it runs in.

Imported by another program, it leaves that program's settings alone. Only the `rf-exposure` command and its workers
`claim` their process, and may then change them.
"""

import threading
import warnings

# Pango, fontconfig, FreeType and PDFium are not safe in threads. Hold this to use or to free any of their objects.
LIBRARY_LOCK = threading.RLock()

_is_ours = False


def claim() -> None:
    """Declares that no other program runs in this process, and hides warnings that are no concern of the user's.

    They are about parts of a file that play no part, such as a workbook's styles or a camera's EXIF data.
    """
    global _is_ours
    _is_ours = True
    warnings.filterwarnings("ignore", module=r"(openpyxl|xlrd|docx|zipfile|pdfminer|pdfplumber|pypdfium2|PIL)\b")


def is_ours() -> bool:
    """Tells whether this process has been claimed."""
    return _is_ours
