"""Messages, on standard error."""

import re
import sys
import traceback
from pathlib import PurePath

from rf_exposure.findings import Finding, InputError


def printable(text: str) -> str:
    """Nothing that a file holds may drive the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", lambda found: ascii(found[0])[1:-1], text)


def say(text: str) -> None:
    print(printable(text), file=sys.stderr, flush=True)


def message_of(finding: Finding, with_line: bool = False) -> str:
    place = finding.place
    parts = [f"{place}: " * bool(str(place)) + f"{finding.severity}: {finding.problem} [{finding.code}]"]
    parts += [f"    {place.line} | {place.text}"] * bool(with_line and place.text)
    parts += [f"    Waived: {finding.waived}"] if finding.waived else [f"    {finding.cure}"] * bool(finding.cure)
    return "\n".join(parts)


def own_fault(error: Exception) -> str:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{PurePath(frame.filename).name}:{frame.lineno}"
    return f"rf-exposure itself failed ({error!r} at {where}). Please report this, with the case."


def say_errors(error: InputError) -> None:
    for finding in error.errors:
        say(message_of(finding, with_line=True))
