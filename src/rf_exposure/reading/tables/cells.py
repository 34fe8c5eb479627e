"""What a cell holds: nothing, a figure, or a figure in two forms."""

import re
import unicodedata
from collections.abc import Iterable

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.reading.basics import any_case, unique
from rf_exposure.reading.ledger import A_DATE, NO_STORED_VALUE

SKIP_THE_ROW = "Or list its row under skip_rows, and type that mode in the case."
_NUMERIC = re.compile(r"[<≤+±−–(（-]? ?[/-]*[.,]?\d")
_BLANK = any_case(r"[-–—/\\／]*|n[/.]?a\.?")
_NOT_TESTED = any_case(
    r"n[/.]?[trs]\.?|(not?|un) ?(test|requir|support|measur|applic|avail|us)\w*|skip\w*|未测\w*|不适用|不支持|未測\w*"
)
_BROKEN = any_case(r"#(REF!|DIV/0!|VALUE!|N/A|NAME\?|NUM!|NULL!|SPILL!|#+)|Err:\d+")
_FOOTNOTE = any_case(r"\s*(?:[*†‡※]+\d?|#\d|(?<!10)\^\d|\(?note\s*\d\)?|\[\d\]|(?<=\d)(?<!10)[¹²³])$")
_HARMLESS_WORD = any_case(r"(?<=[\w)]) ?\(?\b(?:max(?:imum)?|peak|pk|avg|average|typ(?:ical)?)\b\.?\)?$")
_FIGURE = r"[-+−]? ?\d[\d.]*(?: ?[A-Za-zµ]+)?"
_TWO_FORMS = re.compile(rf"({_FIGURE}) ?(?:\( ?({_FIGURE}) ?\)|[/=] ?({_FIGURE}))")
_BARE_NUMBER = any_case(r"[-+−±<≤]? ?\d*[.,]?\d+(?:e-?\d+)?")
UNSIGNED_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_MARK_BETWEEN_DIGITS = re.compile(r"(?<=\d)[.,](?=\d)")
_THREE_DIGITS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_BESIDE_A_CHANNEL = any_case(r"\(?\b(?:ch(?:annel)?\.? ?\d+|low|mid(?:dle)?|high)\b\)?[ :/]*")
_AFTER_A_CHANNEL = re.compile(r"^\d+ ?[-/(] ?([^()/]+)\)?$")
_HERTZ = any_case(r"[kMG]Hz")
_LIST_MARK = re.compile(r"/|[,;] |&")
_PART_OF_A_LIST = any_case(r"[kMG]Hz|to|[,;] |[\d.\s/&~–-]")
_SPACE_FOR_THOUSANDS = re.compile(r"\d \d{3}\b")
_AGREES_WITHIN, MOST_ROUNDING = 0.005, 0.05  # shares of a figure


def is_numeric(cell: str) -> bool:
    """Whether a cell starts as a figure does."""
    return _NUMERIC.match(cell) is not None


def is_bare_number(cell: str) -> bool:
    """Whether a cell is one number, with no unit."""
    return _BARE_NUMBER.fullmatch(cell) is not None


def is_blank(cell: str) -> bool:
    """Whether a cell is empty, or holds only a dash, a stroke or `N/A`."""
    return _BLANK.fullmatch(cell) is not None


def distinct(cells: Iterable[str]) -> list[str]:
    """The texts that are not blank, each once, so that a merged cell counts once."""
    return unique(cell for cell in cells if not is_blank(cell))


def says_not_tested(cell: str) -> bool:
    """Whether a cell says `not tested`, `N/T`, `skipped` or the like."""
    return _NOT_TESTED.fullmatch(cell) is not None


def is_broken(cell: str) -> bool:
    """Whether a cell holds an error, a date or a formula with no value."""
    return cell in (A_DATE, NO_STORED_VALUE) or _BROKEN.fullmatch(cell) is not None


def require_sound(cell: str) -> None:
    """Raises Unreadable for a cell that holds an error, a date or a formula with no value."""
    if cell == A_DATE:
        problem, cure = "The spreadsheet has turned this cell into a date.", "Format it as text, and type it again."
    elif cell == NO_STORED_VALUE:
        problem, cure = "This formula has no stored value.", "Open the workbook in Excel, and save it."
    elif _BROKEN.fullmatch(cell):
        problem, cure = f"The cell holds the error {cell}.", "Mend its formula."
    else:
        return
    raise Unreadable(problem, f"{cure} {SKIP_THE_ROW}", "broken-cell")


def marks_shown(cell: str) -> set[str]:
    """The decimal marks of a cell's figures, where they cannot be marks for thousands."""
    return set(_MARK_BETWEEN_DIGITS.findall(_THREE_DIGITS.sub("", cell)))


def with_decimal_point(cell: str, mark: str, is_stated: bool) -> str:
    """Reads figures such as `869,525` by the table's decimal mark, which is empty if the table shows none or both."""
    found = _THREE_DIGITS.search(cell)
    if found is None or (found[1] == "." and mark != ","):
        return cell
    if found[1] == mark:
        return cell.replace(",", ".")
    if mark == "." or is_stated:
        return _THREE_DIGITS.sub(lambda figure: figure[0].replace(found[1], ""), cell)
    problem = f"{found[0]} may mean {found[0].replace(found[1], '')} or {found[0].replace(',', '.')}."
    raise Unreadable(problem, "Say which mark is the decimal one, as decimal_mark: comma or point.", "ambiguous")


def without_marks(cell: str) -> str:
    """A figure without a footnote's mark, or a word such as `max` after it."""
    return _HARMLESS_WORD.sub("", _FOOTNOTE.sub("", cell))


def frequencies(cell: str, is_after_a_channel: bool = False) -> str:
    """A cell's frequencies as the one range that holds them all, without the channels that stand beside them."""
    cell = _BESIDE_A_CHANNEL.sub("", unicodedata.normalize("NFKC", cell)).strip() or cell
    if is_after_a_channel:
        cell = _AFTER_A_CHANNEL.sub(r"\1", cell)
    numbers, units = UNSIGNED_NUMBER.findall(cell), _HERTZ.findall(cell)
    is_a_list = len(numbers) > 2 or (numbers and _LIST_MARK.search(cell))
    has_other_words = _PART_OF_A_LIST.sub("", cell) != ""
    has_several_units = len({unit.casefold() for unit in units}) > 1
    if not is_a_list or has_other_words or has_several_units or _SPACE_FOR_THOUSANDS.search(cell):
        return cell
    return " ".join([f"{min(numbers, key=float)}-{max(numbers, key=float)}", *units[:1]])


def with_unit(text: str, unit: str) -> str:
    """Adds the column's unit, unless the cell has its own."""
    if text[-1].isdigit():
        return f"{text} {unit}".strip()
    return text


def forms(cell: str, unit: str, of_gain: bool) -> list[str]:
    """The figures of a cell, each with its unit. `1.995 (3 dBi)` gives two, the one in decibels first."""
    found = _TWO_FORMS.fullmatch(unicodedata.normalize("NFKC", cell))
    if found is None:
        return [with_unit(cell, unit)]
    first, in_brackets, after_a_stroke = found.groups()
    both = [first, in_brackets or after_a_stroke]
    if all(text[-1].isdigit() for text in both):
        if of_gain and unit == "dBi" and in_brackets:
            return [f"{first} dBi", f"{in_brackets} numeric"]
        return [with_unit(cell, unit)]
    if of_gain and any("db" in text.casefold() for text in both):
        unit = "numeric"
    return sorted((with_unit(text, unit) for text in both), key=lambda text: "db" not in text.casefold())


def same_figure(first: str, second: str, unit: str) -> bool:
    """Whether two texts say the same within their rounding, such as dBm beside mW. `unit` is mW, dBi or cm."""
    one = quantities.printed(unit)(first)
    other = quantities.printed(unit)(second)
    rounding = min((one.step + other.step) / 2, MOST_ROUNDING * max(abs(one.number), 1))
    return abs(one.number - other.number) <= rounding + _AGREES_WITHIN * abs(one.number)
