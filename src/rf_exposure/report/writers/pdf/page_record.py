"""Recording the digests of a report's pages in its manifest, once they are drawn and before the file is written."""

import hashlib
from dataclasses import dataclass
from typing import Any

import pydyf

from rf_exposure.report.writers import manifest
from rf_exposure.report.writers.pdf.archival import referred_to
from rf_exposure.report.writers.pdf.page_digest import page_digest
from rf_exposure.speed.compression import plain_content


@dataclass(frozen=True)
class _Unwritten:
    """The drawings among pydyf's objects."""

    pdf: Any

    def instructions(self, drawing: Any) -> bytes:
        """Gives the drawing's content stream."""
        if not isinstance(drawing, pydyf.Stream):
            drawing = referred_to(self.pdf, drawing["Contents"])
        return plain_content(drawing)

    def form(self, drawing: Any, name: str) -> Any:
        """Gives the form that the drawing knows by this name, or None if that is a picture."""
        if isinstance(drawing, pydyf.Stream):
            drawing = drawing.extra
        resources = referred_to(self.pdf, drawing["Resources"])
        drawn = referred_to(self.pdf, resources["XObject"][name])
        if drawn.extra["Subtype"] == "/Form":
            return drawn
        return None


def _manifest_stream(pdf: Any) -> Any:
    tree = referred_to(pdf, pdf.catalog["Names"]["EmbeddedFiles"])
    files = []
    for reference in tree["Names"][1::2]:
        files.append(referred_to(pdf, reference))
    by_name = {}
    for file in files:
        by_name[file["UF"].string] = file
    return referred_to(pdf, by_name[manifest.NAME]["EF"]["F"])


def record_pages(pdf: Any, without_pages: bytes) -> None:
    """Replaces the embedded manifest with one that has the digest of each page."""
    pages = []
    for reference in pdf.page_references:
        pages.append(referred_to(pdf, reference))
    digests = []
    for page in pages:
        digests.append(page_digest(page, page["MediaBox"], _Unwritten(pdf)))
    content = manifest.with_pages(without_pages, digests)
    stream = _manifest_stream(pdf)
    stream.stream = [content]
    stream.extra["Params"]["Size"] = len(content)
    stream.extra["Params"]["CheckSum"] = f"<{hashlib.md5(content, usedforsecurity=False).hexdigest()}>"
