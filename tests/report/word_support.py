"""Builds Word files, validates them, and reads them as Word would show them."""

import io
import re
import zipfile

import docx
from docx.oxml.ns import qn
from openxml_audit import OpenXmlValidator
from PIL import Image
from support import document, radio, results

from rf_exposure import build_report
from rf_exposure.report.writers.docx import write_docx


def picture(width, height, kind="PNG", colour="grey"):
    content = io.BytesIO()
    Image.new("RGB", (width, height), colour).save(content, kind)
    return content.getvalue()


def built(folder, case, templates=None):
    (folder / "wide.png").write_bytes(picture(3000, 100))
    (folder / "case.yaml").write_text(case, "utf-8")
    return build_report(folder / "case.yaml", folder / "out", "docx", templates)[0]


def written(html, **report):
    found = results("fcc", radio("2450 MHz", "1 mW"), report=report)
    return docx.Document(io.BytesIO(write_docx(html, found.case, document(found).front)))


def faults(path):
    """What the validator finds, and what it does not look for."""
    found = [f"{one.part_uri}: {one.description}" for one in OpenXmlValidator().validate(path).errors]
    word = docx.Document(path)
    body = word.element
    defined = [style.style_id for style in word.styles]
    used = body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val")
    found += [f"no style {name}" for name in set(used) - set(defined)]
    bookmarks = body.xpath(".//w:bookmarkStart/@w:name")
    found += [f"no bookmark {name}" for name in set(body.xpath(".//w:hyperlink/@w:anchor")) - set(bookmarks)]
    for names in (defined, bookmarks, body.xpath(".//w:bookmarkStart/@w:id"), body.xpath(".//wp:docPr/@id")):
        found += [f"{name} twice" for name in set(names) if names.count(name) > 1]
    if len(body.xpath(".//w:pgMar/@*")) != 7 * len(word.sections):  # ECMA-376 requires them all
        found.append("a margin is missing")
    return found


def text(element):
    """All the text within, with that of fields, which python-docx leaves out."""
    return "".join(one.text or "" for one in element.iter(qn("w:t")))


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(contents):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return out.getvalue()


def _numbering_of(paragraph):
    """The list and the level that a paragraph has, or else inherits."""
    holders, style = [paragraph.paragraph_format.element], paragraph.style
    while style is not None:
        holders.append(style.element)
        style = style.base_style
    list_ids = [one for holder in holders for one in holder.xpath("./w:pPr/w:numPr/w:numId/@w:val")]
    levels = [int(one) for holder in holders for one in holder.xpath("./w:pPr/w:numPr/w:ilvl/@w:val")]
    return [*list_ids, "0"][0], [*levels, 0][0]


def as_shown(word):
    """Each paragraph with the number that its list puts before it, counted by ECMA-376, part 1, clause 17.9."""
    numbering = word.part.numbering_part.element
    counts, shown = {}, []
    for paragraph in word.paragraphs:
        list_id, level = _numbering_of(paragraph)
        levels = f'./w:abstractNum[@w:abstractNumId = ../w:num[@w:numId="{list_id}"]/w:abstractNumId/@w:val]/w:lvl'
        number = ""
        if numbering.xpath(levels):
            count = counts.setdefault(list_id, [0] * 9)
            count[level:] = [count[level] + 1] + [0] * (8 - level)
            number = numbering.xpath(f"string({levels}[{level + 1}]/w:lvlText/@w:val)")
            for used in map(int, re.findall(r"%(\d)", number)):
                value = int(numbering.xpath(f"number({levels}[{used}]/w:start/@w:val)")) + max(count[used - 1], 1) - 1
                if numbering.xpath(f'{levels}[{used}]/w:numFmt[@w:val="upperLetter"]'):
                    value = chr(64 + value)
                number = number.replace(f"%{used}", str(value))
        shown.append((paragraph.style.name, f"{number} {text(paragraph.paragraph_format.element)}".strip()))
    return shown


def headings(word):
    return [line for style, line in as_shown(word) if re.fullmatch(r"Heading \d|Title", style)]
