"""Recomputing a report from the inputs that it carries."""

import hashlib
import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rf_exposure.assurance.verifying.cautions import cautions
from rf_exposure.assurance.verifying.comparison import differences
from rf_exposure.case.loader import load_text
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import FORMAT
from rf_exposure.report.writers import embedding
from rf_exposure.report.writers.pdf.existing import opened
from rf_exposure.version import __version__

NOTHING_EMBEDDED = "foreign-pdf"
_PAGES_SEARCHED = 3
# What reading embedded JSON of the wrong shape can raise.
_DAMAGE = (KeyError, TypeError, ValueError, AttributeError, RecursionError, OverflowError)

# A lab may reword the label between the tool's version and the digest.
_PRINTED_DIGEST = re.compile(r"(?:input\s+digest|rf-exposure\s+\S+\s+·[^·]{1,200}?)\s+([0-9a-f]{16})")


@dataclass(frozen=True)
class Verification:
    """`verdict` is the recomputed one, if there is any, and `stored_verdict` the report's.

    A report is verified if it has no `differences`. `cautions` concern its sentences, and do not count against it.
    """

    made_with: str
    input_digest: str
    verdict: str | None
    differences: list[str]
    cautions: list[str] = field(default_factory=list)
    stored_verdict: str | None = None

    @property
    def verdict_changed(self) -> bool:
        return None not in (self.verdict, self.stored_verdict) and self.verdict != self.stored_verdict


def _release(version: str) -> tuple[int, ...] | None:
    found = re.match(r"(\d{1,9})\.(\d{1,9})\.(\d{1,9})", version)
    return tuple(map(int, found.groups())) if found else None


def _is_earlier(version: str) -> bool:
    theirs, ours = _release(version), _release(__version__)
    return theirs is not None and ours is not None and theirs < ours


def _comparable(results: dict[str, Any], with_findings: bool) -> dict[str, Any]:
    """Findings lose their places and their cures, which named the original files."""
    kept = {key: value for key, value in results.items() if key not in ("tool_version", "case", "findings")}
    said = [
        {
            "code": finding["code"],
            "severity": finding["severity"],
            "message": finding["message"].removesuffix(finding.get("cure") or "").strip(),
        }
        for finding in results["findings"]
        if finding["code"] != "unused-waiver"
    ]
    if with_findings:
        kept["findings"] = said
    return kept


def _read(path: Path) -> tuple[dict[str, bytes], list[str]]:
    """The embedded files, and the digests that are printed on the last pages."""
    with opened(path, str(path), "Name a report's PDF.") as reader:
        files = {name: contents[-1] for name, contents in reader.attachments.items()}
        text = " ".join(page.extract_text() for page in reader.pages[-_PAGES_SEARCHED:]) if files else ""
    return files, _PRINTED_DIGEST.findall(text)[-1:]


def _damaged(error: Exception) -> Verification:
    problem = f"The embedded files are incomplete or damaged ({type(error).__name__}: {error})."
    return Verification("", "", None, [problem])


def _result_differences(stored: dict[str, Any], fresh: dict[str, Any], made_with: str) -> list[str]:
    """Only results of this very version are held to its findings, and to having every one of its keys."""
    same_version = made_with == __version__
    stored, fresh = _comparable(stored, same_version), _comparable(fresh, same_version)
    found = list(differences(stored, fresh, from_earlier_version=_is_earlier(made_with)))
    if found:
        return found
    lacking = any(differences(fresh, stored)) if same_version else not {"verdict", "assessments"} <= stored.keys()
    return ["The embedded results lack figures that the recomputed ones have."] if lacking else []


def _input_differences(
    actual_digest: str, stated_digests: list[str], table_digests: dict[str, str], files: dict[str, bytes]
) -> list[str]:
    """The page prints only the start of the digest."""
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


def verify(path: Path) -> Verification:
    """Raises InputError for a file that is no PDF, has nothing embedded or is of a later format.

    Embedded files that are damaged, or a case that is now refused, are differences: the report cannot be relied on.
    """
    files, printed_digests = _read(path)
    if not {embedding.CASE, embedding.RESULTS} & files.keys():
        cure = "It was not made by rf-exposure, was made with embedding off, or has lost its attachments."
        raise refusal(NOTHING_EMBEDDED, "This PDF has no embedded inputs.", Place(str(path)), cure)
    try:
        manifest, stored = (json.loads(files[name]) for name in (embedding.MANIFEST, embedding.RESULTS))
        version, digest, tables = str(manifest["tool_version"]), str(manifest["input_digest"]), dict(manifest["tables"])
        text = files[embedding.CASE].decode()
        stored_verdict = stored.get("verdict") if isinstance(stored.get("verdict"), str) else None
        if manifest["format"] != FORMAT:
            raise refusal(
                "format", f"The report is of format {manifest['format']}.", Place(str(path)), "Upgrade rf-exposure."
            )
    except _DAMAGE as error:
        return _damaged(error)
    try:
        results = evaluate(load_text(text, embedding.CASE, rows_inlined=True))
    except InputError as error:
        refused = [f"The embedded case is refused: {one}" for one in error.errors]
        return Verification(version, digest, None, refused, stored_verdict=stored_verdict)

    fresh, actual_digest = results.to_dict(), embedding.input_digest(results.case.inputs)
    try:
        found = _result_differences(stored, fresh, version)
        doubts = cautions(version, results.case, stored)
    except _DAMAGE as error:
        return _damaged(error)
    found += _input_differences(actual_digest, [digest, *printed_digests], tables, files)
    return Verification(version, actual_digest, results.verdict, found, doubts, stored_verdict)
