"""Corporate Word templates of a made-up company, built as Word, LibreOffice and pandoc write them."""

import io
import subprocess

import docx
import pypandoc
from docx.enum.section import WD_ORIENTATION, WD_SECTION_START
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt
from report.word_support import parts, picture, zipped

COMPANY = "Madeup Compliance Ltd"
COVER_TITLE = "TEST REPORT"
IN_THE_BOX = "Accredited by nobody"
PLACEHOLDER = "Lorem ipsum"
PLACEHOLDER_PICTURE = picture(90, 40, colour="orange")
_NAMESPACES = (
    nsdecls("w", "wp", "a", "r")
    + ' xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml"'
    + ' xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"'
)
_BOX_TEXT = f"<w:txbxContent><w:p><w:r><w:t>{IN_THE_BOX}</w:t></w:r></w:p></w:txbxContent>"
_TEXT_BOX = f"""<mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>
<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="1" behindDoc="0" locked="0"
 layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>
<wp:positionH relativeFrom="page"><wp:posOffset>3600000</wp:posOffset></wp:positionH>
<wp:positionV relativeFrom="page"><wp:posOffset>7600000</wp:posOffset></wp:positionV>
<wp:extent cx="2800000" cy="700000"/><wp:wrapNone/><wp:docPr id="10" name="Text Box"/>
<a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp>
<wps:cNvSpPr txBox="1"/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="2800000" cy="700000"/></a:xfrm>
<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:solidFill><a:srgbClr val="DDE6F5"/></a:solidFill></wps:spPr>
<wps:txbx>{_BOX_TEXT}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></mc:Choice>
<mc:Fallback><w:pict><v:rect id="Box" style="position:absolute;width:220pt;height:55pt">
<v:textbox>{_BOX_TEXT}</v:textbox></v:rect></w:pict></mc:Fallback></mc:AlternateContent>"""


def xml(tag, content="", attributes=""):
    return parse_xml(f"<{tag} {_NAMESPACES} {attributes}>{content}</{tag}>")


def saved(template):
    out = io.BytesIO()
    template.save(out)
    return out.getvalue()


def drop_part(template, kind):
    (found,) = [one.rId for one in template.part.rels.values() if one.reltype.endswith(f"/{kind}")]
    del template.part.rels[found]


def _add_page_field(paragraph):
    """As Word writes one: in several runs."""
    paragraph.add_run().element.append(xml("w:fldChar", attributes='w:fldCharType="begin"'))
    for piece in (" PA", "GE "):
        paragraph.add_run().element.append(xml("w:instrText", piece, 'xml:space="preserve"'))
    paragraph.add_run().element.append(xml("w:fldChar", attributes='w:fldCharType="end"'))


def number_the_headings(template):
    """1, 1.1, 1.1.1 and 1.1.1.1, with hanging indents."""
    levels = ""
    for level, pattern in enumerate(["%1", "%1.%2", "%1.%2.%3", "%1.%2.%3.%4"]):
        style = template.styles[f"Heading {level + 1}"]
        indent = 432 + 144 * level
        levels += f"""<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>
            <w:pStyle w:val="{style.style_id}"/><w:lvlText w:val="{pattern}"/>
            <w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr>
            <w:rPr><w:color w:val="C55A11"/></w:rPr></w:lvl>"""
    numbering = template.part.numbering_part.element
    numbering.insert(0, xml("w:abstractNum", levels, 'w:abstractNumId="40"'))
    list_id = numbering.add_num(40).numId
    for level in range(4):
        in_list = template.styles[f"Heading {level + 1}"].element.get_or_add_pPr().get_or_add_numPr()
        in_list.get_or_add_ilvl().val = level
        in_list.get_or_add_numId().val = list_id


def _house_style():
    template = docx.Document()
    template.styles["Normal"].font.size = Pt(10)
    section = template.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(22)
    return template


def _add_running_lines(section, page_numbers=True):
    section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
    header = section.header.paragraphs[0]
    header.add_run().add_picture(io.BytesIO(picture(120, 40, colour="navy")), height=Mm(8))
    header.add_run(f"\t\t{COMPANY}")
    footer = section.footer.paragraphs[0]
    footer.add_run("Form QF-00, a sample")
    if page_numbers:
        footer.add_run("\t\tSheet ")
        _add_page_field(footer)


def _add_cover(template, title_style="Title"):
    template.add_picture(io.BytesIO(picture(600, 260, colour="steelblue")), width=Mm(160))
    title = template.add_paragraph(COVER_TITLE, title_style)
    title.paragraph_format.space_before = Mm(25)
    title.paragraph_format.element.insert(1, xml("w:bookmarkStart", attributes='w:id="12" w:name="summary"'))
    title.paragraph_format.element.append(xml("w:bookmarkEnd", attributes='w:id="12"'))
    table = template.add_table(2, 2, "Table Grid")
    table.cell(0, 0).text, table.cell(1, 0).text = "Client", "Project"
    template.add_paragraph().add_run().element.append(parse_xml(_TEXT_BOX.replace(">", f" {_NAMESPACES}>", 1)))


def _add_placeholder_text(template):
    template.add_heading(f"{PLACEHOLDER} heading", 1)
    paragraph = template.add_paragraph(f"{PLACEHOLDER} dolor sit amet.")
    template.add_comment(paragraph.runs, f"{PLACEHOLDER} remark")
    template.add_picture(io.BytesIO(PLACEHOLDER_PICTURE))
    template.add_page_break()
    template.add_heading(f"{PLACEHOLDER} annex", 1)


def cover_page():
    """Numbered headings, and a cover as Word inserts one: a content control that ends in a page break, as page 0."""
    template = _house_style()
    number_the_headings(template)
    section = template.sections[0]
    _add_running_lines(section)
    section.different_first_page_header_footer = True
    section.first_page_header.paragraphs[0].text = "Only on the cover"
    section.first_page_footer.paragraphs[0].text = "1 Fictional Way, Nowhere"
    body = template.element.body
    body.sectPr.xpath("./w:pgMar")[0].addnext(xml("w:pgNumType", attributes='w:start="0"'))
    _add_cover(template)
    template.add_page_break()
    gallery = '<w:docPartObj><w:docPartGallery w:val="Cover Pages"/></w:docPartObj>'
    control = xml("w:sdt", f"<w:sdtPr>{gallery}</w:sdtPr><w:sdtContent/>")
    control[1].extend(body[:-1])
    body.insert(0, control)
    _add_placeholder_text(template)
    return saved(template)


def cover_section():
    """Unnumbered headings, one of them on a cover that is a section; justified text; and a landscape annex."""
    template = _house_style()
    template.styles["Body Text"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.JUSTIFY
    template.styles["Body Text"].paragraph_format.left_indent = Mm(8)
    template.styles.add_style("Table", WD_STYLE_TYPE.PARAGRAPH)
    _add_cover(template, "Heading 1")
    text = template.add_section(WD_SECTION_START.NEW_PAGE)
    text.left_margin = Mm(25)
    _add_running_lines(text, page_numbers=False)
    _add_placeholder_text(template)
    annex = template.add_section(WD_SECTION_START.NEW_PAGE)
    annex.orientation, annex.page_width, annex.page_height = WD_ORIENTATION.LANDSCAPE, Mm(297), Mm(210)
    annex.header.is_linked_to_previous = False
    annex.header.paragraphs[0].text = f"{PLACEHOLDER} header"
    template.add_paragraph(PLACEHOLDER)
    return saved(template)


def no_cover():
    """A German Word's style ids, numbered chapters that each start a page, and only placeholder text."""
    template = _house_style()
    number_the_headings(template)
    template.styles["Heading 1"].paragraph_format.page_break_before = True
    _add_running_lines(template.sections[0])
    _add_placeholder_text(template)
    contents = parts(io.BytesIO(saved(template)))
    for name in ("word/document.xml", "word/styles.xml", "word/numbering.xml"):
        contents[name] = contents[name].replace(b'"Heading', b'"berschrift').replace(b'"BodyText"', b'"Textkrper"')
    return zipped(contents)


def like_libreoffice():
    """Unnumbered headings that are in a list all the same, and a page break that is a paragraph's property.

    It has LibreOffice's faults too: no theme, and a level's style before its format.
    """
    template = _house_style()
    number_the_headings(template)
    for level in template.part.numbering_part.element.xpath('./w:abstractNum[@w:abstractNumId="40"]/w:lvl'):
        level[1:] = [level[2], xml("w:numFmt", attributes='w:val="none"'), xml("w:lvlText", attributes='w:val=""')]
    _add_running_lines(template.sections[0])
    _add_cover(template, "Heading 1")
    template.add_paragraph(PLACEHOLDER).paragraph_format.page_break_before = True
    _add_placeholder_text(template)
    drop_part(template, "theme")
    return saved(template)


def from_pandoc():
    """Pandoc's own reference file, which has a footnote and no paper size."""
    command = [pypandoc.get_pandoc_path(), "--print-default-data-file", "reference.docx"]
    return subprocess.run(command, capture_output=True, check=True).stdout


WITH_A_COVER = [cover_page, cover_section, like_libreoffice]
ALL = [*WITH_A_COVER, no_cover, from_pandoc]
