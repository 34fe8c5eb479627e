"""What a cell holds: nothing, a figure, or a figure in two forms."""

import re
import unicodedata

from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.tables.sheets import A_DATE, NO_STORED_VALUE
from rf_exposure.case.values import quantities

_NUMERIC = re.compile(r"[<≤+±−–(（-]? ?[/-]*[.,]?\d")
_BLANK = re.compile(r"[-–—/\\／]*|n[/.]?a\.?", re.IGNORECASE)
_BROKEN = re.compile(r"#(REF!|DIV/0!|VALUE!|N/A|NAME\?|NUM!|NULL!|SPILL!|#+)|Err:\d+", re.IGNORECASE)
_FOOTNOTE = re.compile(r"\s*(?:[*†‡※]+\d?|#\d|(?<!10)\^\d|\(?note\s*\d\)?|\[\d\]|(?<=\d)(?<!10)[¹²³])$", re.IGNORECASE)
_FIGURE = r"[-+−]? ?\d[\d.]*(?: ?[A-Za-zµ]+)?"
_TWO_FORMS = re.compile(rf"({_FIGURE}) ?(?:\( ?({_FIGURE}) ?\)|[/=] ?({_FIGURE}))")
_BARE_NUMBER = re.compile(r"[-+−<≤]? ?\d*[.,]?\d+")
_RANGE = re.compile(r"(\d+(?:\.\d+)?) ?[-–~] ?(\d+(?:\.\d+)?) ?([MG]Hz)?", re.IGNORECASE)
_AGREES_WITHIN = 0.005


def is_numeric(cell: str) -> bool:
    return _NUMERIC.match(cell) is not None


def is_bare_number(cell: str) -> bool:
    return _BARE_NUMBER.fullmatch(cell) is not None


def is_blank(cell: str) -> bool:
    return _BLANK.fullmatch(cell) is not None


def is_broken(cell: str) -> bool:
    return cell in (A_DATE, NO_STORED_VALUE) or _BROKEN.fullmatch(cell) is not None


def require_sound(cell: str) -> None:
    if cell == A_DATE:
        cure = "Format it as text, and type it again."
        raise Unreadable("The spreadsheet has turned this cell into a date.", cure, "broken-cell")
    if cell == NO_STORED_VALUE:
        raise Unreadable("This formula has no stored value.", "Open the workbook in Excel, and save it.", "broken-cell")
    if _BROKEN.fullmatch(cell):
        raise Unreadable(f"The cell holds the error {cell}.", "Mend its formula.", "broken-cell")


def require_one_decimal_mark(cell: str) -> None:
    """For a table with decimal commas."""
    grouped = re.search(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])", cell)
    if grouped:
        readings = f"{grouped[0].replace('.', '')} or {grouped[0].replace('.', ',')}"
        problem = f"In a table with decimal commas, {grouped[0]} may mean {readings}."
        raise Unreadable(problem, "Use one decimal mark throughout, and no mark for thousands.", "ambiguous")


def without_footnote(cell: str) -> str:
    return _FOOTNOTE.sub("", cell)


def spanning(cell: str) -> str:
    """Several ranges of frequency in one cell, all in one unit, as the one range that holds them all."""
    ranges = _RANGE.findall(cell)
    units = {unit.casefold() for _, _, unit in ranges}
    if len(ranges) < 2 or len(units) > 1 or re.search(r"\w", _RANGE.sub("", cell)):
        return cell
    ends = sorted((end for low, high, _ in ranges for end in (low, high)), key=float)
    return f"{ends[0]}-{ends[-1]} {ranges[0][2]}".strip()


def with_unit(text: str, unit: str) -> str:
    """A cell's own unit comes before its column's."""
    return f"{text} {unit}".strip() if text[-1].isdigit() else text


def forms(cell: str, unit: str, of_gain: bool) -> list[str]:
    """`1.995 (3 dBi)` gives both figures, each with its unit, and the one in decibels first."""
    found = _TWO_FORMS.fullmatch(unicodedata.normalize("NFKC", cell))
    if found is None:
        return [with_unit(cell, unit)]
    both = [found[1], found[2] or found[3]]
    if all(text[-1].isdigit() for text in both):
        return (
            [with_unit(cell, unit)]
            if not (of_gain and unit == "dBi" and found[2])
            else [f"{both[0]} dBi", f"{both[1]} numeric"]
        )
    if of_gain and any("db" in text.casefold() for text in both):
        unit = "numeric"
    return sorted((with_unit(text, unit) for text in both), key=lambda text: "db" not in text.casefold())


def same_figure(first: str, second: str, unit: str) -> bool:
    """Whether two texts say the same within their rounding, such as dBm beside mW. `unit` is mW, dBi or cm."""
    one = quantities.printed(unit)(first)
    other = quantities.printed(unit)(second)
    rounding = min((one.step + other.step) / 2, 0.05 * max(abs(one.number), 1))
    return abs(one.number - other.number) <= rounding + _AGREES_WITHIN * abs(one.number)
