"""The one place where users' files are read and decoded."""

import codecs
import hashlib
import re
import stat
from pathlib import Path

from rf_exposure.case.document.problems import MAX_FILE_BYTES, Problems
from rf_exposure.findings import InputError, Place, Severity, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_GARBLED = re.compile(r"[^\x00-\x7f]{3}|Ã[^\x00-\x7f]")  # signs of another code page, or of damaged UTF-8
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u2060\u00ad\u200e\u200f\u202a\u202c"))


def too_large(name: str, limit: int, named_at: Place) -> InputError:
    """Makes the error for a file that is over its size limit."""
    return refusal("too-large", f"{name} is larger than {limit // 10**6} MB.", named_at, "Split or shrink it.")


class Files:
    """Reads files, and keeps the digest of each, so that a build knows what it depends on."""

    def __init__(self) -> None:
        self.digests: dict[str, str] = {}

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        """Reads a file's bytes, and records their digest.

        Raises InputError at `named_at` if it cannot be read or is over `limit`. A folder, a pipe or a device is refused
        unread.
        """
        self.digests[str(path.absolute())] = ""  # one that is missing is still worth watching
        try:
            if not stat.S_ISREG(path.stat().st_mode):
                raise refusal("unreadable-file", f"{path.name} is not a file.", named_at, "Name a file.")
            with path.open("rb") as source:
                content = source.read(limit + 1)
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or "bad name"
            cure = "Check the name. A path in a file is relative to that file."
            raise refusal("unreadable-file", f"{path.name} cannot be read: {reason}.", named_at, cure) from None
        if len(content) > limit:
            raise too_large(path.name, limit, named_at)
        self.digests[str(path.absolute())] = hashlib.sha256(content).hexdigest()
        return content


class NoFiles(Files):
    """Refuses every file, for a case that must hold all that it needs, such as one from inside a report."""

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        """Always raises InputError."""
        raise refusal("unreadable-file", "This case may name no file.", named_at)


def beside(file: str, name: str) -> Path:
    """Resolves a path that is given in `file` against that file's folder. Windows backslashes are accepted."""
    return Path(file).parent / name.replace("\\", "/")


def control_character(text: str) -> re.Match[str] | None:
    """Finds the first character that no document can hold. Tabs and line ends are allowed."""
    return _CONTROL.search(text)


def _encoding(content: bytes) -> str:
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    start = content[:400]
    if start.count(0) * 4 <= len(start):
        return "utf-8"
    # In UTF-16 with no mark, one byte of each Latin letter is zero.
    if start[1::2].count(0) > start[::2].count(0):
        return "utf-16-le"
    return "utf-16-be"


def _decoded(content: bytes, file: str, problems: Problems) -> str:
    encoding = _encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(file, content.count(b"\n", 0, error.start) + 1)

    cure = "Save the file as UTF-8."
    text = content.decode("cp1252", "replace")
    if encoding != "utf-8" or "\ufffd" in text:
        raise refusal("encoding", "This is not text in UTF-8, UTF-16 or Windows-1252.", place, cure)
    severity: Severity = "note"
    if _GARBLED.search(text):
        severity = "warning"
    problem = "The file is not UTF-8, and was read as Windows-1252."
    problems.note("encoding", problem, place, f"If names look wrong: {cure}", severity)
    return text


def decode(content: bytes, file: str, problems: Problems) -> str:
    """Decodes a file into text with plain line ends.

    Bytes that are not Unicode are read as Windows-1252, and the user is told.
    """
    return plain_text(_decoded(content, file, problems), file)


def encoded_like(text: str, content: bytes) -> bytes:
    """Encodes a text with the encoding and line ends of a file's content, or in UTF-8 if that cannot hold it."""
    encoding = _encoding(content) if is_unicode(content) else "cp1252"
    if "\r\n" in content.decode(encoding, "replace"):
        text = text.replace("\n", "\r\n")
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode("utf-8-sig")


def is_unicode(content: bytes) -> bool:
    """Whether the bytes are sound UTF-8, or present themselves as Unicode by a mark or by their zeros."""
    if _encoding(content) != "utf-8":
        return True
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def visible(text: str) -> str:
    """Replaces control characters with spaces, and removes marks that take no room."""
    return _CONTROL.sub(" ", text).translate(_INVISIBLE)


def plain_text(text: str, file: str) -> str:
    """Makes line ends plain, and removes invisible marks. Raises InputError for a control character."""
    text = re.sub(r"\r+\n|[\r\u2028\u2029]", "\n", text).translate(_INVISIBLE).rstrip("\x1a\x00")
    if found := control_character(text):
        place = Place(file, text.count("\n", 0, found.start()) + 1)
        problem = f"The file holds the control character U+{ord(found[0]):04X}."
        raise refusal("encoding", problem, place, "Remove it. If this is not a text file, name the right one.")
    return text
