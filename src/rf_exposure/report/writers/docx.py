"""The report's HTML as a Word file. The steps are in word/."""

import datetime
import io
import zipfile
from typing import Any

from rf_exposure.findings import MachineError
from rf_exposure.model import Case
from rf_exposure.report.sections.front import Front

try:
    import docx

    from rf_exposure.report.writers.word import contents, equations, pages, pandoc, pictures, settings, styles, tables
except ImportError as error:
    raise MachineError("Word output needs the docx extra: pip install 'rf-exposure[docx]'.") from error

_LONGEST_PROPERTY = 255


def _describe(properties: Any, case: Case, front: Front) -> None:
    properties.title = front.title[:_LONGEST_PROPERTY]
    properties.author = case.lab.name[:_LONGEST_PROPERTY]
    if front.iso_date:
        properties.created = properties.modified = datetime.datetime.fromisoformat(front.iso_date)


def _without_clock(content: bytes) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def write_docx(html: str, case: Case, front: Front) -> bytes:
    """`html` is the report rendered for the target docx, with its pictures inside."""
    reference = case.lab.reference_docx
    document = docx.Document(io.BytesIO(pandoc.convert(html, reference)))
    pages.set_up(document, case, front)
    width = pages.text_width(document)
    labs_styles = styles.names_in(reference)
    styles.define(document, labs_styles, case.lab.accent, width)
    if not reference:
        settings.leave_compatibility_mode(document)

    pages.add_running_lines(document, case, front)
    if front.standalone:
        pages.set_the_cover_apart(document)
    contents.add_page_numbers(document, width)
    tables.lay_out(document, width, in_house_style="table" not in labs_styles)
    equations.mend(document, width)
    pictures.fit(document, width, pages.text_height(document))
    pictures.forget_sources(document)
    _describe(document.core_properties, case, front)

    out = io.BytesIO()
    document.save(out)
    return _without_clock(out.getvalue())
