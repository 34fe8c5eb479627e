"""The report's HTML as a Word file. The steps are in word/."""

import datetime
import io
import zipfile
from typing import Any

from rf_exposure.findings import MachineError
from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front, number_prefix

try:
    from rf_exposure.report.writers.word import (
        captions,
        contents,
        equations,
        headings,
        pages,
        pandoc,
        pictures,
        settings,
        styles,
        tables,
    )
    from rf_exposure.report.writers.word.corporate import cover, leftovers, merging, running_lines, template
    from rf_exposure.report.writers.word.elements import has_a_picture, headers_and_footers
except ImportError as error:
    raise MachineError('Word output needs the docx extra: pip install "rf-exposure[docx]".') from error

_LONGEST_PROPERTY = 255
_NO_DATE = "1980-01-01"  # the earliest that a zip file knows


def _describe(properties: Any, case: Case, front: Front) -> None:
    properties.title = front.title[:_LONGEST_PROPERTY]
    properties.author = case.lab.name[:_LONGEST_PROPERTY]
    properties.last_modified_by = ""
    properties.created = properties.modified = datetime.datetime.fromisoformat(front.iso_date or _NO_DATE)


def _without_clock(content: bytes) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _lay_out(document: Any, case: Case, front: Front, labs_styles: set[str], cover_blocks: list[Any]) -> None:
    """Takes the steps that every report needs. The document holds the report alone, without a template's cover."""
    pages.set_up(document.sections[0], case, front)
    width = pages.text_width(document)
    styles.define(document, labs_styles, case.lab.accent, width)
    running_lines.add(document, case, front)
    if front.standalone and not cover_blocks:
        pages.set_the_cover_apart(document)
    pages.start_new_pages(document)
    headings.number(document, number_prefix(case), front.standalone)
    captions.number(document, number_prefix(case), cover_blocks)
    contents.add_fields(document, width)
    tables.lay_out(document, width, in_house_style="table" not in labs_styles)
    equations.mend(document, width)
    pictures.fit(document, width, pages.text_height(document))
    pictures.forget_sources(document)


def _in_the_template(report: Any, reference: bytes, case: Case, front: Front) -> Any:
    """Opens the lab's template, and puts the report in place of what follows its cover."""
    document = template.load(reference)
    labs_styles = styles.names_in(document)
    running_lines.remove_earlier(document)
    cover_blocks = cover.take_off(document)
    merging.move(report, document, cover_blocks)
    if running_lines.header_has_a_picture(document) or any(map(has_a_picture, cover_blocks)):
        pictures.leave_out_the_logo(document)

    _lay_out(document, case, front, labs_styles, cover_blocks)

    running = []
    for part in headers_and_footers(document):
        running.append(part.element)
    headings.keep_unnumbered(document, cover_blocks + running)
    if cover_blocks:
        cover.put_back(document, cover_blocks)
        for section in document.sections:
            pages.set_up(section, case, front)
        running_lines.add_to_the_cover(document, case, front)
    leftovers.drop(document)
    settings.cut_the_templates_ties(document)
    return document


def _finished(document: Any, case: Case, front: Front) -> bytes:
    if case.report.first_page > 1:
        pages.number_from(document, case.report.first_page)
    _describe(document.core_properties, case, front)
    out = io.BytesIO()
    document.save(out)
    return _without_clock(out.getvalue())


def write_docx(html: str, case: Case, front: Front) -> bytes:
    """Makes the Word file. `html` is the report rendered for the target docx, with its pictures inside."""
    report = pandoc.convert(html)
    if case.lab.reference_docx:
        with template.blamed_for_errors():
            return _finished(_in_the_template(report, case.lab.reference_docx, case, front), case, front)
    settings.leave_compatibility_mode(report)
    _lay_out(report, case, front, labs_styles=set(), cover_blocks=[])
    return _finished(report, case, front)
