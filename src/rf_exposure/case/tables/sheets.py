"""What every kind of file is read into: tables as rows of texts, and the prose between them."""

from collections.abc import Callable
from dataclasses import dataclass

from rf_exposure.findings import Place

HEADER_SEARCH_ROWS = 100
NO_STORED_VALUE, A_DATE = "#formula", "#date"  # stand in for cells that cannot be taken
Line = tuple[int, list[str]]  # a row's number and its cells
Score = Callable[[list[Line]], int]  # how many known columns the best header among some rows has


def _has_pages(file: str) -> bool:
    """In such a file a row's number alone leads nowhere."""
    return file.lower().endswith((".pdf", ".docx"))


@dataclass(frozen=True)
class Sheet:
    """Rows that are empty are left out. A merged cell's text stands in every cell that it covers."""

    file: str
    name: str
    lines: list[Line]

    def place(self, line: Line, column: int | None = None) -> Place:
        cell = f"row {line[0]}" if column is None else f"{column_letter(column)}{line[0]}"
        text = " | ".join(line[1])[:200]
        if _has_pages(self.file):
            return Place(self.file, None, text, cell=f"{self.name}, {cell}")
        return Place(self.file, line[0], text, cell=f"{self.name}!{cell}" if self.name else cell)


@dataclass(frozen=True)
class Prose:
    """The text between tables. Lines are numbered within a PDF's page, and otherwise within the file."""

    file: str
    name: str
    lines: list[tuple[int, str]]

    def place(self, line: tuple[int, str]) -> Place:
        number, text = line
        where = f"{self.name}, line {number}" if self.name else f"line {number}"
        return Place(self.file, None if _has_pages(self.file) else number, text[:200], cell=where)


Block = Sheet | Prose


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
