"""Reads dates in the usual spellings. One that can be read in two ways is refused."""

import datetime
import re
import unicodedata

from rf_exposure.case.document.problems import Unreadable, quoted

# Not from the calendar module, which follows the locale.
MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_FILLER = re.compile(r"(mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|of")
_TIME = re.compile(r"[t ,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?(am|pm)? ?(z|utc|[+-]\d\d(:?\d\d)?)?$")


def _month_number(word: str) -> str | None:
    """The number of a month, from its name or at least its first three letters."""
    for number, name in enumerate(MONTHS, 1):
        if len(word) > 2 and name.lower().startswith(word):
            return str(number)
    return None


def _readings(words: list[str]) -> list[tuple[str, str, str]]:
    """Each way to read the words of a date, as year, month and day."""
    if len(words) == 1 and len(words[0]) == 8:
        return [(words[0][:4], words[0][4:6], words[0][6:])]
    if len(words) != 3:
        return []
    names = [word for word in words if word.isalpha()]
    if not names:
        first, second, third = words
        if len(first) == 4:
            return [(first, second, third)]
        return [(third, second, first), (third, first, second)]
    month = _month_number(names[0])
    numbers = [word for word in words if word.isdigit()]
    if month is None or len(numbers) != 2:
        return []
    day, year = sorted(numbers, key=len)
    return [(year, month, day)]


def date(text: str) -> datetime.date:
    """Reads a date, passing over any weekday or time of day. The year must have four digits, and be 1970 or later."""
    folded = _TIME.sub("", unicodedata.normalize("NFKC", text[:100]).casefold().strip())
    words = [word for word in re.findall(r"[0-9]+|[a-z]+", folded) if not _FILLER.fullmatch(word)]
    dates = set()
    for year, month, day in _readings(words):
        if len(year) != 4 or year < "1970":
            continue
        try:
            dates.add(datetime.date(int(year), int(month), int(day)))
        except (ValueError, OverflowError):
            continue
    if len(dates) > 1:
        first, second = sorted(dates)
        raise Unreadable(f"{text} may mean {first} or {second}.", "Write the one that you mean.", "ambiguous")
    if not dates:
        raise Unreadable(
            f"{quoted(text)} is not a date with its full year.", "Write it as 2026-12-21 or 21 December 2026."
        )
    return dates.pop()
