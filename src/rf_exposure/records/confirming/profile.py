"""Adding records to a lab's profile. The rest of the file stays as it is, to the byte."""

import codecs
import json
from collections.abc import Sequence
from pathlib import Path

import yaml

from rf_exposure.case.document.nodes import Pairs, key_of
from rf_exposure.case.document.parser import parse
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.fields import LAB
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Confirmation
from rf_exposure.output import write_files

_KEY = "confirmed_tables"
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def _mark_and_encoding(content: bytes) -> tuple[bytes, str]:
    """Finds a file's byte order mark, if it has one, and an encoding in which it can be edited.

    Anything that is not Unicode is taken as Latin-1, which gives back the bytes of any single-byte encoding unchanged.
    """
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return mark, encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return b"", "latin-1"
    return b"", "utf-8"


def _entry(record: Confirmation, only_ascii: bool) -> str:
    by, edition = (json.dumps(text, ensure_ascii=only_ascii) for text in (record.by, record.edition))
    return f'{{table: {record.table}, by: {by}, date: {record.date}, edition: {edition}, digest: "{record.digest}"}}'


def _end_of_line(text: str, index: int) -> int:
    end = text.find("\n", index)
    if end < 0:
        return len(text)
    if text[end - 1] == "\r":
        return end - 1
    return end


def _last_index(node: yaml.Node) -> int:
    """The index of a node's last character. A block's own end mark will not do: it lies after any comments below."""
    if isinstance(node, yaml.MappingNode) and not node.flow_style:
        return _last_index(node.value[-1][1])
    return int(node.end_mark.index) - 1


def _without_control_characters(text: str) -> str:
    """Puts `?` for each control character that Latin-1 makes of Windows' quotation marks, as they stop the parser."""
    return text.translate(dict.fromkeys(range(0x80, 0xA0), "?"))


def _inserted(text: str, entries: Sequence[str]) -> str:
    """Adds entries to the profile's list of confirmed tables, in the list's own style. A missing list is made."""
    newline = "\n"
    if "\r\n" in text:
        newline = "\r\n"
    root = yaml.compose(_without_control_characters(text), yaml.BaseLoader)
    pairs = []
    if isinstance(root, yaml.MappingNode):
        pairs = root.value
    listed = next((value for key, value in pairs if key_of(str(key.value)) == _KEY), None)
    if listed is None and isinstance(root, yaml.MappingNode) and root.flow_style:
        start = root.start_mark.index + 1
        new_pair = f"{_KEY}: [{', '.join(entries)}]"
        if pairs:
            new_pair += ", "
        return f"{text[:start]}{new_pair}{text[start:]}"
    if listed is None:
        if text and not text.endswith("\n"):
            text += newline
        lines = [f"{_KEY}:", *(f"  - {entry}" for entry in entries), ""]
        return text + newline.join(lines)
    start, end = listed.start_mark.index, listed.end_mark.index
    if not isinstance(listed, yaml.SequenceNode):
        return f"{text[:start]}[{', '.join([text[start:end], *entries])}]{text[end:]}"
    if listed.flow_style and listed.value:
        end = listed.value[-1].end_mark.index
        return text[:end] + "".join(f",{newline}  {entry}" for entry in entries) + text[end:]
    if listed.flow_style:
        return text[: end - 1] + f",{newline}  ".join(entries) + text[end - 1 :]
    end = _end_of_line(text, _last_index(listed.value[-1]))
    indent = " " * listed.start_mark.column
    return text[:end] + "".join(f"{newline}{indent}- {entry}" for entry in entries) + text[end:]


def _holds(text: str, records: Sequence[Confirmation]) -> bool:
    """Whether the edited profile reads back with these records."""
    problems = Problems()
    try:
        root = parse(text, "", problems)
    except InputError:
        return False
    if not isinstance(root, Pairs):
        return False
    node = root.get(_KEY)
    if node is None:
        return False
    listed = LAB.fields[_KEY].read(node, _KEY, problems)
    return listed is not None and all(record in listed for record in records)


def with_records(content: bytes, records: Sequence[Confirmation], path: Path) -> bytes:
    """Gives a profile's content with these records added. Raises InputError if the edit would not read back."""
    mark, encoding = _mark_and_encoding(content)
    entries = [_entry(record, only_ascii=encoding == "latin-1") for record in records]
    text = _inserted(content.removeprefix(mark).decode(encoding), entries)
    edited = mark + text.encode(encoding)
    if encoding == "latin-1":
        text = edited.decode("cp1252", "replace")  # as the profile will be read
    if not _holds(text, records):
        cure = f"Add this under {_KEY} by hand: [{', '.join(entries)}]"
        raise refusal("output", "The records cannot be added to this file as it is laid out.", Place(str(path)), cure)
    return edited


def add_records(path: Path, records: Sequence[Confirmation]) -> None:
    """Adds records to a profile's file, which is made if it does not exist."""
    content = path.read_bytes() if path.exists() else b""
    write_files({path.resolve(): with_records(content, records, path)})
