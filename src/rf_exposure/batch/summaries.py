"""A run's outcomes for CI: JUnit XML and Markdown."""

import re
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from rf_exposure.batch import status
from rf_exposure.batch.messages import printable
from rf_exposure.batch.outcome import Outcome
from rf_exposure.output import write_files


def _why_not_passed(outcome: Outcome) -> str:
    if not outcome.verdict:
        return outcome.verdict_text
    reason = f"{outcome.verdict_text}, margin {outcome.margin_text} dB"
    if outcome.warnings:
        return f"{reason}, with warnings"
    return reason


def junit(outcomes: Sequence[Outcome], strict: bool) -> bytes:
    """Writes JUnit XML. A verdict that is not a pass is a failure; a case that could not be built is an error."""
    codes = []
    for outcome in outcomes:
        codes.append(outcome.exit_status(strict))
    counts = {
        "tests": len(codes),
        "failures": codes.count(status.NOT_PASSED),
        "errors": sum(code > status.NOT_PASSED for code in codes),
    }
    attributes = {}
    for key, count in counts.items():
        attributes[key] = str(count)
    root = ElementTree.Element("testsuites", attributes)
    suite = ElementTree.SubElement(root, "testsuite", root.attrib, name="rf-exposure")
    for outcome, code in zip(outcomes, codes, strict=True):
        case = ElementTree.SubElement(suite, "testcase", classname="rf-exposure", name=printable(outcome.name))
        if code == status.OK:
            element = ElementTree.SubElement(case, "system-out")
        elif code == status.NOT_PASSED:
            element = ElementTree.SubElement(case, "failure", message=_why_not_passed(outcome))
        else:
            element = ElementTree.SubElement(case, "error", message=_why_not_passed(outcome))
        element.text = printable("\n".join(outcome.messages))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def markdown(outcomes: Sequence[Outcome]) -> bytes:
    """Writes a table of the outcomes in Markdown."""

    def literal(text: str) -> str:
        """Escapes what Markdown would read as markup."""
        return re.sub(r"([\\`*_\[\]<>|&~$])", r"\\\1", printable(text))

    lines = [
        "## RF exposure",
        "",
        "| Case | Device | Verdict | Least margin (dB) | Warnings |",
        "|---|---|---|--:|--:|",
    ]
    for one in outcomes:
        verdict = one.verdict_text
        if one.status != status.OK:
            verdict = f"**{verdict}**"
        lines.append(
            f"| {literal(one.name)} | {literal(one.device)} | {verdict} | {one.margin_text} | {one.warnings} |"
        )
    return "\n".join([*lines, ""]).encode()


def finish(outcomes: Sequence[Outcome], strict: bool, junit_file: Path | None, markdown_file: Path | None) -> int:
    """Writes the summaries that were asked for, and returns the run's exit status."""
    files = {}
    if junit_file:
        files[junit_file] = junit(outcomes, strict)
    if markdown_file:
        files[markdown_file] = markdown(outcomes)
    write_files(files)
    return max(outcome.exit_status(strict) for outcome in outcomes)
