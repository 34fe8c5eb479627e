"""From the report's HTML to the first Word file."""

import io
import itertools
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import docx
import pypandoc

from rf_exposure.findings import Place, refusal

SIGNATURES_BOOKMARK = "signatures_table"
NEW_PAGE_BOOKMARK = "new_page_"  # and a count
NUMBER_STYLE = "Typed Number"
LOGO_STYLE = "Report Logo"
_STYLE_OF_CLASS = {
    "verdict": "Verdict",
    "subject": "Cover Subject",
    "lead": "Lead",
    "note": "Report Note",
    "draft": "Draft Mark",
    "lab": "Report Letterhead",
    "logo": LOGO_STYLE,
}


def _with_style_names(html: str) -> str:
    """Pandoc drops the classes of paragraphs and tables, but keeps a style or a bookmark that a div names."""
    for css_class, style in _STYLE_OF_CLASS.items():
        block = rf'<(p|div) class="{css_class}( [^"]*)?">.*?</\1>'
        html = re.sub(block, rf'<div custom-style="{style}">\g<0></div>', html, flags=re.DOTALL)
    signatures = r'<table class="[^"]*\bsignatures\b.*?</table>'
    return re.sub(signatures, rf'<div id="{SIGNATURES_BOOKMARK}">\g<0></div>', html, count=1, flags=re.DOTALL)


def _with_numbers_marked(html: str) -> str:
    """Gives a style to the number that starts a heading or an entry of the contents, to find it by afterwards."""
    number = r'(<(?:h[1-6]|a)\b[^>]*>\s*<span) class="number"'
    return re.sub(number, rf'\1 custom-style="{NUMBER_STYLE}"', html)


def _with_new_pages_marked(html: str) -> str:
    """Puts a bookmark before each section that starts a page."""
    counter = itertools.count(1)
    before_a_cover_sheet = r'(?=<section\b[^>]*\sclass="(?:[^"]* )?cover_sheet[ "])'
    return re.sub(before_a_cover_sheet, lambda _: f'<div id="{NEW_PAGE_BOOKMARK}{next(counter)}"></div>', html)


def _without_footnotes(html: str) -> str:
    """Keeps a note where the HTML has it, as in the PDF. Pandoc's footnotes would not move into a template."""
    return re.sub(r'(<[^<>]*) role="doc-(?:noteref|endnotes)"', r"\1", html)


def _pandoc_program() -> str:
    """Finds the pandoc that was installed with pypandoc, unless the user has named another in PYPANDOC_PANDOC.

    pypandoc itself takes the newest on the machine, whose Word files may differ from those that we have tested.
    """
    name = "pandoc.exe" if sys.platform == "win32" else "pandoc"
    pinned = Path(pypandoc.__file__).parent / "files" / name
    if pinned.is_file() and not os.environ.get("PYPANDOC_PANDOC"):
        return str(pinned)
    return str(pypandoc.get_pandoc_path())


def convert(html: str) -> Any:
    """Makes a Word document of the report, in pandoc's own styles."""
    for prepare in (_with_style_names, _with_numbers_marked, _with_new_pages_marked, _without_footnotes):
        html = prepare(html)
    page = html.encode()
    command = [_pandoc_program(), "--sandbox", "--from=html", "--to=docx", "--output=-"]
    epoch = {"SOURCE_DATE_EPOCH": "315532800"}
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(command, input=page, capture_output=True, cwd=folder, env=os.environ | epoch, check=False)
    complaint = " ".join(done.stderr.decode(errors="replace").split())[:300]
    if done.returncode or "Could not fetch" in complaint:
        cure = "Check the profile's images, and any image that a template names."
        raise refusal("render", f"The Word file cannot be made: {complaint}", Place(), cure)
    return docx.Document(io.BytesIO(done.stdout))
