"""From the report's HTML to the first Word file."""

import os
import re
import subprocess
import tempfile
from pathlib import Path

import pypandoc

from rf_exposure.findings import Place, refusal

SIGNATURES_BOOKMARK = "signatures_table"
_STYLE_OF_CLASS = {
    "verdict": "Verdict",
    "subject": "Cover Subject",
    "lead": "Lead",
    "note": "Report Note",
    "draft": "Draft Mark",
}


def _with_style_names(html: str) -> str:
    """Pandoc drops the classes of paragraphs and tables, but keeps a style or a bookmark that a div names."""
    for css_class, style in _STYLE_OF_CLASS.items():
        block = rf'<(p|div) class="{css_class}( [^"]*)?">.*?</\1>'
        html = re.sub(block, rf'<div custom-style="{style}">\g<0></div>', html, flags=re.DOTALL)
    signatures = r'<table class="[^"]*\bsignatures\b.*?</table>'
    return re.sub(signatures, rf'<div id="{SIGNATURES_BOOKMARK}">\g<0></div>', html, count=1, flags=re.DOTALL)


def convert(html: str, reference: bytes | None) -> bytes:
    """`reference` is the lab's Word file, whose styles, margins, header and footer are taken."""
    page = _with_style_names(html).encode()
    with tempfile.TemporaryDirectory() as folder:
        command = [pypandoc.get_pandoc_path(), "--sandbox", "--from=html", "--to=docx", "--output=-"]
        if reference:
            Path(folder, "reference.docx").write_bytes(reference)
            command.append("--reference-doc=reference.docx")
        epoch = {"SOURCE_DATE_EPOCH": "315532800"}
        done = subprocess.run(command, input=page, capture_output=True, cwd=folder, env=os.environ | epoch, check=False)
    complaint = " ".join(done.stderr.decode(errors="replace").split())[:300]
    if done.returncode or "Could not fetch" in complaint:
        cure = "Check the profile's reference_docx and images, and any image that a template names."
        raise refusal("render", f"The Word file cannot be made: {complaint}", Place(), cure)
    return done.stdout
