"""Findings and faults as the text that an outcome keeps."""

import re
import traceback
from pathlib import PurePath

from rf_exposure.findings import Finding

OUT_OF_MEMORY = "The machine ran out of memory."
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Nothing that a file holds may drive a terminal, or break a summary's XML."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def message_of(finding: Finding, with_line: bool = False) -> str:
    """`with_line` quotes the line of the file that the finding is about."""
    place = finding.place
    headline = f"{finding.severity}: {finding.problem} [{finding.code}]"
    if str(place):
        headline = f"{place}: {headline}"
    lines = [headline]
    if with_line and place.text:
        lines.append(f"    {place.line or ''} | {place.text}")
    if finding.waived:
        lines.append(f"    Waived: {finding.waived}")
    elif finding.cure:
        lines.append(f"    {finding.cure_with_paths or finding.cure}")
    return "\n".join(lines)


def own_fault(error: Exception) -> str:
    """In place of a traceback."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{PurePath(frame.filename).name}:{frame.lineno}"
    return f"rf-exposure itself failed ({error!r} at {where}). Please report this, with the case."
