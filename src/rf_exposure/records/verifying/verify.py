"""Recomputing a report from the inputs that it carries."""

import hashlib
import json
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from rf_exposure.case.loader import load_text
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import FORMAT, Case
from rf_exposure.records.verifying.cautions import cautions
from rf_exposure.records.verifying.comparison import differences
from rf_exposure.records.verifying.pages import PageState, check_pages
from rf_exposure.records.verifying.signatures import (
    Signature,
    bears_a_signature,
    check_signatures,
    was_signed_by_this_tool,
)
from rf_exposure.records.verifying.watermarks import draft_mark, draft_words
from rf_exposure.report.writers import embedding
from rf_exposure.report.writers.pdf.existing import opened
from rf_exposure.version import __version__

NOTHING_EMBEDDED = "foreign-pdf"
_PAGES_SEARCHED = 3
_NAME_A_REPORT = "Name a report's PDF."
# What reading embedded JSON of the wrong shape can raise.
_DAMAGE = (KeyError, TypeError, ValueError, AttributeError, RecursionError, OverflowError)

# A lab may reword the label between the tool's version and the digest.
_PRINTED_DIGEST = re.compile(r"(?:input\s+digest|rf-exposure\s+\S+\s+·[^·]{1,200}?)\s+([0-9a-f]{16})")


@dataclass(frozen=True)
class Verification:
    """What checking one report found.

    `verdict` is the recomputed one, if there is any, and `stored_verdict` the report's.

    A report is verified if it has no `differences`. `cautions` ask for it to be read, and do not count against it.
    `signature_problems` are among the differences too. `pages` is None if the check did not get as far as them, and
    `page_notes` say which were checked.
    """

    made_with: str
    input_digest: str
    verdict: str | None
    differences: list[str]
    cautions: list[str] = field(default_factory=list)
    stored_verdict: str | None = None
    signatures: list[Signature] = field(default_factory=list)
    signature_problems: list[str] = field(default_factory=list)
    draft: bool = False
    pages: PageState | None = None
    page_notes: list[str] = field(default_factory=list)

    @property
    def verdict_changed(self) -> bool:
        """Whether the recomputed verdict and the report's are both known, and differ."""
        return None not in (self.verdict, self.stored_verdict) and self.verdict != self.stored_verdict


@dataclass(frozen=True)
class Recomputed:
    """A report's verification, with the `results` of its embedded case if that could be evaluated.

    `built_as_draft` is None for a report that was made before the tool recorded that.
    """

    verification: Verification
    results: Results | None = None
    results_differ: bool = False
    inputs_differ: bool = False  # from their digests
    built_as_draft: bool | None = None
    conditions_in_doubt: bool = False


def _release(version: str) -> tuple[int, ...] | None:
    """The three numbers that a version starts with, or None if it does not."""
    found = re.match(r"(\d{1,9})\.(\d{1,9})\.(\d{1,9})", version)
    if found is None:
        return None
    return tuple(map(int, found.groups()))


def _is_earlier(version: str) -> bool:
    theirs, ours = _release(version), _release(__version__)
    return theirs is not None and ours is not None and theirs < ours


def _comparable(results: dict[str, Any], with_findings: bool) -> dict[str, Any]:
    """Keeps the part of some results that can be compared with a recomputation.

    Findings lose their places and their cures, which named the original files.
    """
    kept = {key: value for key, value in results.items() if key not in ("tool_version", "case", "findings")}
    said = []
    for finding in results["findings"]:
        if finding["code"] != "unused-waiver":
            code, severity = finding["code"], finding["severity"]
            message = finding["message"].removesuffix(finding.get("cure") or "").strip()
            said.append({"code": code, "severity": severity, "message": message})
    if with_findings:
        kept["findings"] = said
    return kept


def _read(pdf: bytes, name: str) -> tuple[dict[str, bytes], list[str]]:
    """Reads a PDF's embedded files, and the last input digest that its last pages print, as a list of one or none."""
    with opened(pdf, name, _NAME_A_REPORT) as reader:
        files = {file: contents[-1] for file, contents in reader.attachments.items()}
        text = " ".join(page.extract_text() for page in reader.pages[-_PAGES_SEARCHED:]) if files else ""
    return files, _PRINTED_DIGEST.findall(text)[-1:]


def _damaged(error: Exception) -> Recomputed:
    problem = f"The embedded files are incomplete or damaged ({type(error).__name__}: {error})."
    return Recomputed(Verification("", "", None, [problem]))


def _result_differences(stored: dict[str, Any], fresh: dict[str, Any], made_with: str) -> list[str]:
    """Describes how a report's results differ from the recomputed ones.

    Only results of this very version are held to its findings, and to having every one of its keys.
    """
    same_version = made_with == __version__
    stored, fresh = _comparable(stored, same_version), _comparable(fresh, same_version)
    found = list(differences(stored, fresh, from_earlier_version=_is_earlier(made_with)))
    if found:
        return found
    is_lacking = not {"verdict", "assessments"} <= stored.keys()
    if same_version:
        is_lacking = any(differences(fresh, stored))
    if is_lacking:
        return ["The embedded results lack figures that the recomputed ones have."]
    return []


def _input_differences(
    actual_digest: str, stated_digests: list[str], table_digests: dict[str, str], files: dict[str, bytes]
) -> list[str]:
    """Describes how the embedded inputs and tables differ from their digests. A page prints only a digest's start."""
    found = []
    wrong = [digest for digest in stated_digests if digest not in (actual_digest, actual_digest[:16])]
    if wrong:
        found.append(
            f"The embedded inputs have the digest {actual_digest[:16]}, but the report states {wrong[0][:16]}."
        )
    for name, digest in table_digests.items():
        if hashlib.sha256(files.get(name, b"")).hexdigest() != digest:
            found.append(f"The embedded table {name} was changed.")
    return found


def _is_draft(reader: PdfReader, case: Case, built_as_draft: bool | None) -> bool:
    """Whether the report is a draft. Earlier versions embedded no trace of --draft, so their pages are searched."""
    if built_as_draft or case.report.draft:
        return True
    if built_as_draft is not None:
        return False
    words = draft_words(case.lab)
    if draft_mark(reader.pages[-1:], words, any_watermark=False) is None:  # a draft's last page has the mark too
        return False
    return draft_mark(reader.pages, words, any_watermark=False) is not None


def recompute(pdf: bytes, name: str) -> Recomputed:
    """Evaluates the case that a report carries, and checks its results and its pages. No signature is checked.

    Raises InputError for a file that is no PDF, has nothing embedded or is of a later format. Embedded files that are
    damaged, or a case that is now refused, are differences: the report cannot be relied on.
    """
    files, printed_digests = _read(pdf, name)
    if not {embedding.CASE, embedding.RESULTS} & files.keys():
        cure = (
            "Only an exposure report has them. This is another kind of document, such as a record of changes, or a "
            "report that was built with embedding off or has lost its attachments."
        )
        raise refusal(NOTHING_EMBEDDED, "This PDF has no embedded inputs.", Place(name), cure)
    try:
        manifest, stored = (json.loads(files[file]) for file in (embedding.MANIFEST, embedding.RESULTS))
        version, digest, tables = str(manifest["tool_version"]), str(manifest["input_digest"]), dict(manifest["tables"])
        page_digests = [str(one) for one in manifest.get("pages", [])]
        text = files[embedding.CASE].decode()
        stored_verdict = stored.get("verdict") if isinstance(stored.get("verdict"), str) else None
        if manifest["format"] != FORMAT:
            raise refusal(
                "format", f"The report is of format {manifest['format']}.", Place(name), "Upgrade rf-exposure."
            )
    except _DAMAGE as error:
        return _damaged(error)
    try:
        results = evaluate(load_text(text, embedding.CASE, rows_inlined=True))
    except InputError as error:
        refused = [f"The embedded case is refused: {one}" for one in error.errors]
        return Recomputed(Verification(version, digest, None, refused, stored_verdict=stored_verdict))

    fresh, actual_digest = results.to_dict(), embedding.input_digest(results.case.inputs)
    try:
        of_results = _result_differences(stored, fresh, version)
        doubts = cautions(version, results, stored)
    except _DAMAGE as error:
        return _damaged(error)
    of_inputs = _input_differences(actual_digest, [digest, *printed_digests], tables, files)
    with opened(pdf, name, _NAME_A_REPORT) as reader:
        pages = check_pages(reader, page_digests)
        is_draft = _is_draft(reader, results.case, manifest.get("draft"))
    verification = Verification(
        made_with=version,
        input_digest=actual_digest,
        verdict=results.verdict,
        differences=[*of_results, *of_inputs, *pages.problems],
        cautions=[*doubts, *pages.cautions],
        stored_verdict=stored_verdict,
        draft=is_draft,
        pages=pages.state,
        page_notes=list(pages.notes),
    )
    return Recomputed(verification, results, bool(of_results), bool(of_inputs), manifest.get("draft"), bool(doubts))


def with_signatures_checked(found: Verification, pdf: bytes, name: str) -> Verification:
    """Adds a report's signatures to its verification. Raises SignExtraMissing if it has any and pyHanko is absent."""
    if not bears_a_signature(pdf, name):
        return found
    signatures, problems = check_signatures(pdf, name)
    return replace(found, differences=problems + found.differences, signatures=signatures, signature_problems=problems)


def read_pdf(path: Path) -> bytes:
    """Reads a report's file, or raises InputError."""
    try:
        return path.read_bytes()
    except OSError as error:
        problem = f"This cannot be read as a PDF: {error.strerror}."
        raise refusal("unreadable-file", problem, Place(str(path)), _NAME_A_REPORT) from None


def verify(path: Path) -> Verification:
    """Recomputes a report and checks its signatures. It raises what `recompute` and `with_signatures_checked` do."""
    pdf, name = read_pdf(path), str(path)
    try:
        return with_signatures_checked(recompute(pdf, name).verification, pdf, name)
    except InputError as error:
        if not was_signed_by_this_tool(pdf):
            raise
        # It could be recomputed when it was signed, so a later change may be why it cannot be now.
        signatures, problems = check_signatures(pdf, name)
        if not problems:
            raise
        found = [*problems, error.errors[0].problem]
        return Verification("", "", None, found, signatures=signatures, signature_problems=problems)
