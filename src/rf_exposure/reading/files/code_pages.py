"""Decoding a table that Excel saved in the code page of its Windows."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from rf_exposure.case.document.files import decode, is_unicode, plain_text
from rf_exposure.case.document.problems import Problems
from rf_exposure.findings import InputError, Place, Severity

_SAMPLE_CHARACTERS = 20_000
_MOSTLY_EVERYDAY = 0.9
_RUN_OF_HIGH_BYTES = re.compile(rb"[\x80-\xff]{4}|(?:[\x81-\xfe][\x40-\xfe]){3}")


@dataclass(frozen=True)
class _CodePage:
    name: str
    codec: str
    everyday: tuple[range, ...]  # the codes of its punctuation and of the characters in daily use


class _Decoding(NamedTuple):
    known_headings: int
    everyday_share: float
    name: str
    text: str


_CODE_PAGES = (
    # Korean is first: its letters all decode as everyday Chinese too, while the reverse is rare.
    _CodePage("the Korean code page (949)", "cp949", (range(0xA1A1, 0xA4A0), range(0xB0A1, 0xC8FF))),
    _CodePage("GBK", "gb18030", (range(0xA1A1, 0xA4A0), range(0xB0A1, 0xD7FA))),
    _CodePage("Big5", "cp950", (range(0xA140, 0xC67F),)),
    _CodePage("Shift-JIS", "cp932", (range(0x8140, 0x9873),)),
)


def _everyday_share(text: str, page: _CodePage) -> float:
    """How many of a text's non-ASCII characters are in daily use. In the wrong code page they come out rare."""
    foreign = [character for character in text[:_SAMPLE_CHARACTERS] if not character.isascii()]
    everyday = 0
    for character in foreign:
        code = character.encode(page.codec, "replace")
        is_extension = page.codec in ("cp949", "gb18030") and code[-1] < 0xA1
        if not is_extension and any(int.from_bytes(code) in codes for codes in page.everyday):
            everyday += 1
    return everyday / max(len(foreign), 1)


def decode_table(content: bytes, file: str, known_headings: Callable[[str], int], problems: Problems) -> str:
    """Text in Unicode, Windows-1252 or an East Asian code page. The user is told which, unless it is Unicode.

    The decoding with the most known headings wins. Windows-1252 keeps a tie, unless the bytes are plainly not Western.
    """
    if is_unicode(content):
        return decode(content, file, problems)
    decodings = []
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError, InputError):
            text = plain_text(content.decode(page.codec), file)
            decodings.append(_Decoding(known_headings(text), _everyday_share(text, page), page.name, text))
    if not decodings:
        return decode(content, file, problems)
    headings, share, name, text = max(decodings, key=lambda one: (one.known_headings, one.everyday_share))

    western = content.decode("cp1252", "replace")
    has_more_headings = headings > known_headings(western.replace("\r", "\n"))
    looks_eastern = "\ufffd" in western or _RUN_OF_HIGH_BYTES.search(content) is not None
    if not has_more_headings and not (looks_eastern and share > _MOSTLY_EVERYDAY):
        return decode(content, file, problems)
    severity: Severity = "note" if has_more_headings else "warning"
    problem = f"The file is not UTF-8, and was read as {name}."
    problems.note("encoding", problem, Place(file), "If names look wrong: Save the file as UTF-8.", severity)
    return text
