"""The report's HTML as a Word file, through pandoc, and then the page furniture that pandoc leaves out."""

import io
import os
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from rf_exposure.findings import MachineError, Place, refusal
from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front

try:
    import docx
    import pypandoc
    from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
    from docx.enum.text import WD_TAB_ALIGNMENT
    from docx.shared import Mm, Pt, RGBColor

    from rf_exposure.report.writers import docx_xml
except ImportError as error:
    raise MachineError("Word output needs the docx extra: pip install 'rf-exposure[docx]'.") from error

_PAPER_MM = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_MARGIN_MM = 18
_RUNNING_PT = 8
_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_SIZES_PT = {
    "Normal": 9,
    "Table Note": 7,
    "Heading 1": 17,
    "Heading 2": 12,
    "Heading 3": 10,
    "Compact": 7.5,
    "Table Caption": 8.5,
    "Image Caption": 8.5,
}


def _pandoc(html: str, reference: bytes | None) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        command = [pypandoc.get_pandoc_path(), "--sandbox", "--from=html", "--to=docx", "--output=-"]
        if reference:
            Path(folder, "reference.docx").write_bytes(reference)
            command.append("--reference-doc=reference.docx")
        epoch = {"SOURCE_DATE_EPOCH": "315532800"}
        done = subprocess.run(
            command, input=html.encode(), capture_output=True, cwd=folder, env=os.environ | epoch, check=False
        )
    complaint = " ".join(done.stderr.decode(errors="replace").split())[:300]
    if done.returncode or "Could not fetch" in complaint:
        cure = "Check the profile's reference_docx and images, and any image that a template names."
        raise refusal("render", f"The Word file cannot be made: {complaint}", Place(), cure)
    return done.stdout


def _colour(accent: str) -> Any:
    digits = accent.removeprefix("#")
    if len(digits) == 3:
        digits = "".join(digit + digit for digit in digits)
    return RGBColor.from_string(digits)


def _house_styles(document: Any, accent: str) -> None:
    for style in document.styles:
        if style.name in _SIZES_PT:
            docx_xml.forget_typefaces(style)
            style.font.name = "Arial"
            style.font.size = Pt(_SIZES_PT[style.name])
            style.font.italic = False
            if style.name.startswith("Heading"):
                style.font.bold = True
                style.font.color.rgb = _colour(accent)
        if style.name in ("Body Text", "First Paragraph", "Table Caption", "Captioned Figure"):
            style.paragraph_format.space_before = Pt(5)
            style.paragraph_format.space_after = Pt(3)


def _house_tables(document: Any) -> None:
    docx_xml.rule_tables_with_heads(document)
    for table in document.tables:
        for row in table.rows:
            for cell in row.cells:
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER


def _text_width(section: Any) -> int:
    """A lab's reference file may leave its margins to Word."""
    margins = [Mm(25) if margin is None else margin for margin in (section.left_margin, section.right_margin)]
    return int(section.page_width - sum(margins))


def _running_line(part: Any, text: str, width: int) -> Any:
    """A lab's own header or footer stays, and gets this line under it."""
    line = part.paragraphs[0]
    if line.text or line.runs:
        line = part.add_paragraph()
    line.style = None
    line.paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    line.add_run(text).font.size = Pt(_RUNNING_PT)
    return line


def _running_lines(section: Any, case: Case, front: Front) -> None:
    width = _text_width(section)
    title = " · ".join(filter(None, (front.draft_mark, case.report.number, front.label, front.title)))
    _running_line(section.header, f"{title}\t{case.device.name}", width)
    line = _running_line(section.footer, f"{front.footer}\t", width)
    for text, counter in front.page_in_word:
        run = line.add_run(text)
        run.font.size = Pt(_RUNNING_PT)
        if counter:
            docx_xml.add_field_after(run, _FIELDS[counter], _RUNNING_PT)


def _new_page_after_cover(document: Any) -> None:
    for paragraph in document.paragraphs:
        if paragraph.style and paragraph.style.name == "Heading 2":
            paragraph.paragraph_format.page_break_before = True
            return


def _fill_the_page(document: Any) -> None:
    """Pandoc shrinks plots to a page width of its own."""
    width = _text_width(document.sections[0])
    for picture in document.inline_shapes:
        if picture.width > width * 0.75:
            picture.width, picture.height = width, picture.height * width // picture.width


def _room_to_sign(table: Any) -> None:
    """Rows high enough to sign in, and all on one page."""
    for row in table.rows[1:]:
        row.height = Mm(12)
    for row in table.rows[:-1]:
        for cell in row.cells:
            for paragraph in cell.paragraphs:
                paragraph.paragraph_format.keep_with_next = True


def _without_clock(content: bytes) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def write_docx(html: str, case: Case, front: Front) -> bytes:
    lab = case.lab
    document = docx.Document(io.BytesIO(_pandoc(html, lab.reference_docx)))
    section = document.sections[0]
    if not lab.reference_docx or not section.page_width or case.report.paper:
        section.page_width, section.page_height = map(Mm, _PAPER_MM[front.paper])
    if not lab.reference_docx:
        section.left_margin = section.right_margin = Mm(_MARGIN_MM)
        section.top_margin, section.bottom_margin = Mm(22), Mm(20)
        section.header_distance = section.footer_distance = Mm(10)
        _house_styles(document, lab.accent)
        _house_tables(document)
    if front.standalone:
        _new_page_after_cover(document)
    _fill_the_page(document)
    if document.tables:
        _room_to_sign(document.tables[-1])
    if case.report.first_page > 1:
        docx_xml.number_pages_from(document, case.report.first_page)
    _running_lines(section, case, front)
    document.core_properties.title = front.title[:255]
    out = io.BytesIO()
    document.save(out)
    return _without_clock(out.getvalue())
