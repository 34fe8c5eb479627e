"""A run's outcomes for CI: JUnit XML and Markdown."""

import re
from argparse import Namespace
from collections.abc import Sequence
from xml.etree import ElementTree

from rf_exposure.batch import status
from rf_exposure.batch.outcome import Outcome
from rf_exposure.cli.messages import printable
from rf_exposure.output import write_files


def junit(outcomes: Sequence[Outcome], strict: bool) -> bytes:
    """A verdict that is not a pass is a failure; a case that could not be built is an error."""
    codes = [outcome.exit_status(strict) for outcome in outcomes]
    counts = {
        "tests": len(codes),
        "failures": codes.count(status.NOT_PASSED),
        "errors": sum(code > status.NOT_PASSED for code in codes),
    }
    root = ElementTree.Element("testsuites", {key: str(count) for key, count in counts.items()})
    suite = ElementTree.SubElement(root, "testsuite", root.attrib, name="rf-exposure")
    for outcome, code in zip(outcomes, codes, strict=True):
        case = ElementTree.SubElement(suite, "testcase", classname="rf-exposure", name=printable(outcome.name))
        message = f"{outcome.verdict_text}, margin {outcome.margin_text} dB" + ", with warnings" * bool(
            outcome.warnings
        )
        tag = "system-out" if code == status.OK else "failure" if code == status.NOT_PASSED else "error"
        attributes = {"message": message if outcome.verdict else outcome.verdict_text} if code else {}
        ElementTree.SubElement(case, tag, attributes).text = printable("\n".join(outcome.messages))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def markdown(outcomes: Sequence[Outcome]) -> bytes:
    def literal(text: str) -> str:
        return re.sub(r"([\\`*_\[\]<>|&~$])", r"\\\1", printable(text))

    lines = [
        "## RF exposure",
        "",
        "| Case | Device | Verdict | Least margin (dB) | Warnings |",
        "|---|---|---|--:|--:|",
    ]
    for one in outcomes:
        verdict = one.verdict_text if one.status == status.OK else f"**{one.verdict_text}**"
        lines.append(
            f"| {literal(one.name)} | {literal(one.device)} | {verdict} | {one.margin_text} | {one.warnings} |"
        )
    return "\n".join([*lines, ""]).encode()


def finish(outcomes: Sequence[Outcome], options: Namespace) -> int:
    """Writes the summaries that were asked for, and returns the run's exit status."""
    files = {options.junit: junit(outcomes, options.strict)} if options.junit else {}
    write_files(files | ({options.summary: markdown(outcomes)} if options.summary else {}))
    return max(outcome.exit_status(options.strict) for outcome in outcomes)
