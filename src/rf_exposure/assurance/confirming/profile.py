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
    """Latin-1 gives back the bytes of any other single-byte encoding unchanged."""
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
    return end - 1 if text[end - 1] == "\r" else end


def _last_index(node: yaml.Node) -> int:
    """A block's own end mark lies after the comments that follow it."""
    if isinstance(node, yaml.MappingNode) and not node.flow_style:
        return _last_index(node.value[-1][1])
    return int(node.end_mark.index) - 1


def _inserted(text: str, entries: Sequence[str]) -> str:
    newline = "\r\n" if "\r\n" in text else "\n"
    # Control characters, which Latin-1 makes of Windows' quotation marks, would stop the parser.
    root = yaml.compose("".join("?" if "\x80" <= letter <= "\x9f" else letter for letter in text), yaml.BaseLoader)
    pairs = root.value if isinstance(root, yaml.MappingNode) else []
    listed = next((value for key, value in pairs if key_of(str(key.value)) == _KEY), None)
    if listed is None and isinstance(root, yaml.MappingNode) and root.flow_style:
        start = root.start_mark.index + 1
        return f"{text[:start]}{_KEY}: [{', '.join(entries)}]{', ' if pairs else ''}{text[start:]}"
    if listed is None:
        lines = [f"{_KEY}:", *(f"  - {entry}" for entry in entries), ""]
        return text + ("" if text.endswith("\n") or not text else newline) + newline.join(lines)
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
    node = root.get(_KEY) if isinstance(root, Pairs) else None
    listed = None if node is None else LAB.fields[_KEY].read(node, _KEY, problems)
    return listed is not None and all(record in listed for record in records)


def add_records(path: Path, records: Sequence[Confirmation]) -> None:
    """A profile that does not exist is made. Raises InputError if the edit would not read back."""
    content = path.read_bytes() if path.exists() else b""
    mark, encoding = _mark_and_encoding(content)
    entries = [_entry(record, only_ascii=encoding == "latin-1") for record in records]
    text = _inserted(content.removeprefix(mark).decode(encoding), entries)
    edited = mark + text.encode(encoding)
    if not _holds(edited.decode("cp1252", "replace") if encoding == "latin-1" else text, records):
        cure = f"Add this under {_KEY} by hand: [{', '.join(entries)}]"
        raise refusal("output", "The records cannot be added to this file as it is laid out.", Place(str(path)), cure)
    write_files({path.resolve(): edited})
