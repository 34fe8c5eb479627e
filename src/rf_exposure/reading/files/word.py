"""Word files. python-docx opens them; the elements are walked here so as to see tracked changes and text boxes."""

import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS
from rf_exposure.reading.files import limits
from rf_exposure.reading.files.limits import Run, kept, shown_and_struck, tidy, too_wide
from rf_exposure.reading.files.symbols import with_signs
from rf_exposure.reading.ledger import HIDDEN, PARAGRAPHS, PICTURE, STRUCK, Ledger, Part, Texts

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # a second copy, for old readers
_NOT_SHOWN = (f"{_W}del", f"{_W}moveFrom", _FALLBACK)
_PARAGRAPH, _TABLE, _TEXT_BOX = f"{_W}p", f"{_W}tbl", f"{_W}txbxContent"
_OUTSIDE_THE_BODY = re.compile(r"word/(comment|footnote|endnote|header|footer)s?\d*\.xml")
_CHARACTERS = {f"{_W}tab": " ", f"{_W}ptab": " ", f"{_W}br": "\n", f"{_W}cr": "\n", f"{_W}noBreakHyphen": "-"}


def _within(element: Any, *tags: str) -> Iterator[Any]:
    """The outermost elements with these tags, through wrappers such as content controls and tracked insertions."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in (*_NOT_SHOWN, _TEXT_BOX):
            yield from _within(child, *tags)


def _setting(element: Any, group: str, name: str) -> str | None:
    """A property's value: None if it is absent, and empty if it is there without one."""
    found = element.find(f"{_W}{group}/{_W}{name}")
    if found is None:
        return None
    return str(found.get(f"{_W}val", ""))


def _is_on(run: Any, name: str) -> bool:
    return _setting(run, "rPr", name) in ("", "1", "true")


def _run_text(run: Any) -> str:
    text = ""
    for child in run:
        if child.tag in (f"{_W}t", f"{_MATH}t"):
            text += child.text or ""
        elif child.tag == f"{_W}sym":
            text += chr(int(child.get(f"{_W}char", "20"), 16) | 0xF000)
        else:
            text += _CHARACTERS.get(child.tag, "")
    return with_signs(text)


def _is_logo(drawing: Any) -> bool:
    extent = drawing.find(".//{*}extent")
    return extent is not None and limits.is_logo_in_emu(extent.get("cx"), extent.get("cy"))


def _continues(cell: Any, merge: str) -> bool:
    """Whether a cell is covered by the one above it (`vMerge`) or to its left (`hMerge`)."""
    return _setting(cell, "tcPr", merge) in ("", "continue")


class _Document:
    """Goes through the body of a document, and makes its ledger."""

    def __init__(self, file: str, related: Any) -> None:
        self.ledger = Ledger(file, [], is_document=True)
        self.related = related  # the parts that the body refers to, by id
        self.paragraph_count = self.table_count = self.cell_count = 0

    def _pictures(self, paragraph: Any) -> Iterator[str]:
        for drawing in _within(paragraph, f"{_W}drawing", f"{_W}pict", f"{_W}object"):
            for element in drawing.iter("{*}blip", "{*}imagedata"):
                parts = [self.related[key] for key in element.attrib.values() if key in self.related]
                if not _is_logo(drawing):
                    yield limits.picture_text(b"".join(part.blob for part in parts))

    def _text(self, paragraph: Any, part: Part, number: int, column: int) -> str:
        """Gives the text that stands in a paragraph, and adds the rest to the part's asides."""
        runs, hidden = [], ""
        for run in _within(paragraph, f"{_W}r", f"{_MATH}r"):
            is_raised = _setting(run, "rPr", "vertAlign") == "superscript"
            if _is_on(run, "vanish"):
                hidden += _run_text(run)
            else:
                runs.append(Run(_run_text(run), is_raised, _is_on(run, "strike") or _is_on(run, "dstrike")))
        shown, struck = shown_and_struck(runs)
        part.add_aside(STRUCK, struck, number, column)
        part.add_aside(HIDDEN, hidden, number, column)
        for picture in self._pictures(paragraph):
            part.add_aside(PICTURE, picture, number, column)
        return shown

    def add(self, container: Any) -> None:
        """Adds the paragraphs, tables and text boxes of the body, a cell or a text box."""
        for element in _within(container, _PARAGRAPH, _TABLE):
            if element.tag == _TABLE:
                self._add_table(element)
                continue
            self._add_paragraph(element)
            for box in _within(element, _TEXT_BOX):
                self.add(box)

    def _add_paragraph(self, paragraph: Any) -> None:
        self.paragraph_count += 1
        parts = self.ledger.parts
        if not parts or not parts[-1].is_prose:
            parts.append(Part(self.ledger.file, PARAGRAPHS, is_prose=True))
        for line in self._text(paragraph, parts[-1], self.paragraph_count, 0).split("\n"):
            if tidy(line):
                parts[-1].add_lines([(self.paragraph_count, [tidy(line)])])

    def _row(self, row: Any, number: int, above: list[str], part: Part, is_frame: bool, inner: list[Any]) -> list[str]:
        """Gives a row's texts, with merged cells spread out. Cells that are frames, and text boxes, join `inner`."""
        texts = [""] * min(int(_setting(row, "trPr", "gridBefore") or "0"), MAX_COLUMNS)
        for cell in _within(row, f"{_W}tc"):
            text, column = "", len(texts)
            if is_frame or next(_within(cell, _TABLE), None) is not None:
                inner.append(cell)
            else:
                paragraphs = list(_within(cell, _PARAGRAPH))
                text = tidy(" ".join(self._text(paragraph, part, number, column) for paragraph in paragraphs))
                for paragraph in paragraphs:
                    inner += _within(paragraph, _TEXT_BOX)
            if _continues(cell, "vMerge") and column < len(above):
                part.add_aside(HIDDEN, text, number, column)
                text = above[column]
            elif _continues(cell, "hMerge") and texts:
                part.add_aside(HIDDEN, text, number, column)
                text = texts[-1]
            span = max(int(_setting(cell, "tcPr", "gridSpan") or "1"), 1)
            self.cell_count += span
            if column + span > MAX_COLUMNS or self.cell_count > MAX_CELLS:
                raise too_wide(part.file)
            texts += [text] * span
        return texts

    def _add_table(self, table: Any) -> None:
        """Adds a table to the ledger.

        A cell that holds a table is a frame, and so is a table of one column: what is in a frame follows as parts.
        """
        rows = [row for row in _within(table, f"{_W}tr") if _setting(row, "trPr", "del") is None]
        is_frame = all(len(list(_within(row, f"{_W}tc"))) == 1 for row in rows)
        part = Part(self.ledger.file, f"table {self.table_count + 1}")
        lines: list[Texts] = []
        inner: list[Any] = []
        above: list[str] = []
        for number, row in enumerate(rows, 1):
            above = self._row(row, number, above, part, is_frame, inner)
            lines.append((number, above))
        width = max((len(texts) for _, texts in lines), default=0)
        padded = ((number, texts + [""] * (width - len(texts))) for number, texts in lines)
        part.add_lines(kept(padded, part.file))
        if part.lines or part.asides:
            self.table_count += 1
            self.ledger.parts.append(part)
        for container in inner:
            self.add(container)


def read_word(content: bytes, file: str) -> Ledger:
    """Reads the body with all changes accepted, and then its comments, notes, headers and footers.

    A line of prose has its paragraph's number.
    """
    import docx

    parts = limits.transitional(limits.unpacked(content, file, "Word file", only_xml=True))
    opened = docx.Document(limits.packed(parts))
    document = _Document(file, opened.part.related_parts)
    document.add(opened.element.body)
    for name, xml in parts.items():
        outside = _OUTSIDE_THE_BODY.fullmatch(name)
        if outside:
            for paragraph in ElementTree.fromstring(xml).iter(_PARAGRAPH):
                text = tidy("".join(map(_run_text, paragraph.iter(f"{_W}r"))))
                document.ledger.add_aside(f"{outside[1]}s", outside[1], text)
    return document.ledger
