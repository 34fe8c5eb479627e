"""Findings as the text that an outcome keeps."""

import re

from rf_exposure.findings import Finding

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Escapes control characters, so that no file's text can drive a terminal or break a summary's XML."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def message_of(finding: Finding, with_line: bool = False) -> str:
    """Words a finding, with its place and its cure.

    `with_line` quotes the line of the file that the finding is about.
    """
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
