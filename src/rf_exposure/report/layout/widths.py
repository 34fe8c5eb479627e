"""Works out the widths of a table's columns.

WeasyPrint lays out a table of fixed widths several times as fast as one that it must measure. All lengths are in widths
of a digit at the tables' type size.
"""

from collections.abc import Sequence

from rf_exposure.report.layout.grids import Grid, Head
from rf_exposure.report.layout.typeset import plain_text

_PAGE_WIDTH = 119.0
_NUMBER_PADDING = 1.7
_TEXT_PADDING = 2.8
_LONGEST_WORD = 13.0  # a longer one may be broken
_LONGEST_LINE = 70.0
_DENSE = 8.2 / 7.5  # the two type sizes of report.css
_WIDEST_FONT = 1.2
_TEXTS_MEASURED = 60
_LETTERS = {
    **dict.fromkeys("mMW%◆", 1.7),
    **dict.fromkeys("ABCDGHKNOPQRUVXw", 1.3),
    **dict.fromkeys("fijlrt.,:;()/ -²", 0.65),
}
_FIRST_WIDE_CHARACTER = "\u2e81"  # Chinese, Japanese and Korean


def _letter_width(letter: str) -> float:
    return _LETTERS.get(letter, 2.05 if letter >= _FIRST_WIDE_CHARACTER else 1.06)


def _widest(texts: Sequence[str]) -> float:
    return max((sum(_letter_width(letter) for letter in text) for text in texts), default=0.0)


def _longest_texts(grid: Grid) -> list[list[str]]:
    """The longest texts of each column, leaving out the cells that span several."""
    columns: list[set[str]] = [set() for _ in grid.heads]
    for line in grid.lines:
        index = 0
        for cell in line.cells:
            if cell.across == 1:
                columns[index].add(cell.text)
            index += cell.across
    by_length = [sorted(map(plain_text, texts), key=lambda text: (len(text), text)) for texts in columns]
    return [texts[-_TEXTS_MEASURED:] for texts in by_length]


def _least_and_wanted(head: Head, texts: Sequence[str]) -> tuple[float, float]:
    """The least width that a column needs, and the width that it would like.

    Numbers never wrap. Text needs room for its longest word, and would like it for its longest line.
    """
    heading = _widest(f"{head.heading} ({head.unit})".split(" "))
    if not head.style:
        return max(heading, _widest(texts)) + _NUMBER_PADDING, min(_widest(texts), _LONGEST_LINE) + _NUMBER_PADDING
    longest_word = min(_widest([word for text in texts for word in text.split(" ")]), _LONGEST_WORD)
    longest_line = min(_widest([*texts, head.heading]), _LONGEST_LINE)
    return max(heading, longest_word) + _TEXT_PADDING, longest_line + _TEXT_PADDING


def _shared_out(spare: float, wants: Sequence[float]) -> list[float]:
    """Shares the spare width among the columns, each of which `wants` some more.

    Small wants are met in full, before those of long texts that must wrap anyway. What is left goes to all alike.
    """
    given = [0.0] * len(wants)
    for rank, index in enumerate(sorted(range(len(wants)), key=lambda index: wants[index])):
        given[index] = min(wants[index], (spare - sum(given)) / (len(wants) - rank))
    even = (spare - sum(given)) / len(wants)
    return [extra + even for extra in given]


def widths_percent(grid: Grid, any_font: bool = False) -> list[float]:
    """Each column's width, in per cent of the table's.

    With `any_font`, there is room for the wider typefaces that Word may fall back on.
    """
    page = _PAGE_WIDTH * _DENSE if grid.dense else _PAGE_WIDTH
    if any_font:
        page /= _WIDEST_FONT
    needs = [_least_and_wanted(head, texts) for head, texts in zip(grid.heads, _longest_texts(grid), strict=True)]
    spare = max(page - sum(least for least, _ in needs), 0)
    extras = _shared_out(spare, [max(wanted - least, 0) for least, wanted in needs])
    widths = [least + extra for (least, _), extra in zip(needs, extras, strict=True)]
    return [round(100 * width / sum(widths), 2) for width in widths]
