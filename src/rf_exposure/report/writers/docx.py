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
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls
    from docx.shared import Mm, Pt, RGBColor
except ImportError as error:
    raise MachineError("Word output needs the docx extra: pip install 'rf-exposure[docx]'.") from error

_PAPER_MM = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_MARGIN_MM = 18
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


def _element(xml: str) -> Any:
    return parse_xml(xml.replace(" ", f" {nsdecls('w')} ", 1))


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


def _house_styles(document: Any, accent: str) -> None:
    colour = RGBColor.from_string(accent[1:] if len(accent) == 7 else "".join(2 * digit for digit in accent[1:]))
    for style in document.styles:
        if style.name in _SIZES_PT:
            heading = style.name.startswith("Heading")
            style.element.get_or_add_rPr()._remove_rFonts()
            style.font.name, style.font.size, style.font.italic = "Arial", Pt(_SIZES_PT[style.name]), False
            if heading:
                style.font.bold, style.font.color.rgb = True, colour
        if style.name in ("Body Text", "First Paragraph", "Table Caption", "Captioned Figure"):
            style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(5), Pt(3)
    lines = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="BFC5CC"/>' for side in ("top", "bottom", "insideH"))
    for table in document.tables:
        for cell in table._tbl.iter_tcs():
            cell.get_or_add_tcPr().vAlign_val = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        if table._tbl.xpath("./w:tr/w:trPr/w:tblHeader"):
            properties = table._tbl.tblPr
            properties.insert_element_before(
                _element(f"<w:tblBorders >{lines}</w:tblBorders>"), "w:tblLayout", "w:tblCellMar", "w:tblLook"
            )
            margins = '<w:left w:w="45" w:type="dxa"/><w:right w:w="45" w:type="dxa"/>'
            properties.insert_element_before(_element(f"<w:tblCellMar >{margins}</w:tblCellMar>"), "w:tblLook")


def _running_line(part: Any, text: str, width: int) -> Any:
    """A lab's own header or footer stays, and gets this line under it."""
    line = part.paragraphs[0]
    if line.text or line.runs:
        line = part.add_paragraph()
    line.style = None
    line.paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    line.add_run(text).font.size = Pt(8)
    return line


def _running_lines(section: Any, case: Case, front: Front) -> None:
    width = (section.page_width or Mm(210)) - (section.left_margin or 0) - (section.right_margin or 0)
    title = " · ".join(filter(None, (front.draft_mark, case.report.number, front.label, front.title)))
    _running_line(section.header, f"{title}\t{case.device.name}", width)
    line = _running_line(section.footer, f"{front.footer}\t", width)
    run = '<w:r><w:rPr><w:sz w:val="16"/></w:rPr><w:t>1</w:t></w:r>'
    for text, counter in front.page_in_word:
        line.add_run(text).font.size = Pt(8)
        if counter:
            line._p.append(_element(f'<w:fldSimple w:instr="{_FIELDS[counter]}">{run}</w:fldSimple>'))
    if case.report.first_page > 1:
        section._sectPr.insert_element_before(
            _element(f'<w:pgNumType w:start="{case.report.first_page}"/>'), "w:cols", "w:titlePg", "w:docGrid"
        )


def _fill_the_page(document: Any) -> None:
    """Pandoc shrinks plots to a page width of its own."""
    section = document.sections[0]
    width = section.page_width - (section.left_margin or Mm(25)) - (section.right_margin or Mm(25))
    for picture in document.inline_shapes:
        if picture.width > width * 0.75:
            picture.width, picture.height = width, picture.height * width // picture.width


def _room_to_sign(table: Any) -> None:
    """Rows high enough to sign in, and all on one page."""
    for row in table.rows[1:]:
        row.height = Mm(12)
    for paragraph in (paragraph for row in table.rows[:-1] for cell in row.cells for paragraph in cell.paragraphs):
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
    if front.standalone:
        for paragraph in [p for p in document.paragraphs if p.style and p.style.name == "Heading 2"][:1]:
            paragraph.paragraph_format.page_break_before = True
    _fill_the_page(document)
    for sign_off in document.tables[-1:]:
        _room_to_sign(sign_off)
    _running_lines(section, case, front)
    document.core_properties.title = front.title[:255]
    document.save(out := io.BytesIO())
    return _without_clock(out.getvalue())
