"""Word files. python-docx opens them; the elements are walked here so as to see tracked changes and text boxes."""

from collections.abc import Iterator
from typing import Any

from rf_exposure.case.document.problems import MAX_CELLS, MAX_COLUMNS
from rf_exposure.case.tables.readers.cells import kept, packed, superscript, tidy, too_wide, transitional, unpacked
from rf_exposure.case.tables.readers.symbols import with_signs
from rf_exposure.case.tables.sheets import Block, Line, Prose, Sheet

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # a second copy, for old readers
_NOT_SHOWN = (f"{_W}del", f"{_W}moveFrom", _FALLBACK)
_PARAGRAPH, _TABLE, _TEXT_BOX = f"{_W}p", f"{_W}tbl", f"{_W}txbxContent"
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


def _paragraph_text(paragraph: Any) -> str:
    text = ""
    was_raised = False
    for run in _within(paragraph, f"{_W}r", f"{_MATH}r"):
        if _setting(run, "rPr", "vanish") in ("", "1", "true"):
            continue
        piece = ""
        for child in run:
            if child.tag in (f"{_W}t", f"{_MATH}t"):
                piece += child.text or ""
            elif child.tag == f"{_W}sym":
                piece += chr(int(child.get(f"{_W}char", "20"), 16) | 0xF000)
            else:
                piece += _CHARACTERS.get(child.tag, "")
        if not piece:
            continue
        is_raised = _setting(run, "rPr", "vertAlign") == "superscript"
        text += superscript(text, piece) if is_raised and not was_raised else piece
        was_raised = is_raised
    return with_signs(text)


class _Document:
    def __init__(self, file: str) -> None:
        self.file = file
        self.blocks: list[Block] = []
        self.paragraph_count = self.table_count = self.cell_count = 0

    def add(self, container: Any) -> None:
        for element in _within(container, _PARAGRAPH, _TABLE):
            if element.tag == _TABLE:
                self._add_table(element)
                continue
            self._add_paragraph(element)
            for box in _within(element, _TEXT_BOX):
                self.add(box)

    def _add_paragraph(self, paragraph: Any) -> None:
        self.paragraph_count += 1
        lines = [(self.paragraph_count, tidy(line)) for line in _paragraph_text(paragraph).split("\n") if tidy(line)]
        if self.blocks and isinstance(self.blocks[-1], Prose):
            self.blocks[-1].lines.extend(lines)
        elif lines:
            self.blocks.append(Prose(self.file, "paragraphs", lines))

    def _add_table(self, table: Any) -> None:
        """A cell that holds a table is a frame, and so is a table of one column: what is in it follows as blocks."""
        rows = [row for row in _within(table, f"{_W}tr") if _setting(row, "trPr", "del") is None]
        is_frame = all(len(list(_within(row, f"{_W}tc"))) == 1 for row in rows)
        lines: list[Line] = []
        frames = []
        above: list[str] = []
        for number, row in enumerate(rows, 1):
            texts = [""] * min(int(_setting(row, "trPr", "gridBefore") or "0"), MAX_COLUMNS)
            for cell in _within(row, f"{_W}tc"):
                text = ""
                if is_frame or next(_within(cell, _TABLE), None) is not None:
                    frames.append(cell)
                else:
                    text = tidy(" ".join(map(_paragraph_text, _within(cell, _PARAGRAPH))))
                if _setting(cell, "tcPr", "vMerge") in ("", "continue") and len(texts) < len(above):
                    text = above[len(texts)]
                elif _setting(cell, "tcPr", "hMerge") in ("", "continue") and texts:
                    text = texts[-1]
                span = max(int(_setting(cell, "tcPr", "gridSpan") or "1"), 1)
                self.cell_count += span
                if len(texts) + span > MAX_COLUMNS or self.cell_count > MAX_CELLS:
                    raise too_wide(self.file)
                texts += [text] * span
            lines.append((number, texts))
            above = texts
        width = max((len(texts) for _, texts in lines), default=0)
        lines = kept(((number, texts + [""] * (width - len(texts))) for number, texts in lines), self.file)
        if lines:
            self.table_count += 1
            self.blocks.append(Sheet(self.file, f"table {self.table_count}", lines))
        for cell in frames:
            self.add(cell)


def read_word(content: bytes, file: str) -> list[Block]:
    """The body as it stands with all changes accepted. A line of prose has its paragraph's number."""
    import docx

    parts = transitional(unpacked(content, file, "Word file", only_xml=True))
    document = _Document(file)
    document.add(docx.Document(packed(parts)).element.body)
    return document.blocks
