"""Recomputing a report from the inputs that it carries."""

import hashlib
import json
import logging
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from rf_exposure.case.loader import load_text
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import FORMAT
from rf_exposure.report import embedding
from rf_exposure.version import __version__

_PAGES_SEARCHED = 3


@dataclass(frozen=True)
class Verification:
    made_with: str
    input_digest: str
    verdict: str | None
    differences: list[str]


def _name_of(item: Any, index: int) -> str:
    keys = ("rule", "population", "transmitter", "mode", "transmitters", "basis", "code")
    names = [item[key] for key in keys if key in item] if isinstance(item, dict) else []
    return ", ".join(
        dict.fromkeys(" + ".join(map(str, name)) if isinstance(name, list) else str(name) for name in names)
    ) or str(index)


def differences(stored: Any, fresh: Any, where: str = "") -> Iterator[str]:
    """A key that only the fresh results have was added by a later version, and is no difference."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in stored:
            yield from differences(stored[key], fresh.get(key), f"{where}.{key}".lstrip("."))
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{where}: the report has {len(stored)}, recomputed {len(fresh)}"
        for index, (old, new) in enumerate(zip(stored, fresh, strict=False)):
            yield from differences(old, new, f"{where}[{_name_of(new, index)}]")
    elif isinstance(stored, int | float) and isinstance(fresh, int | float):
        if not math.isclose(stored, fresh, rel_tol=1e-9, abs_tol=1e-12 * ("_db" in where)):
            yield f"{where}: the report has {stored:.10g}, recomputed {fresh:.10g}"
    elif stored != fresh:
        yield f"{where}: the report has {stored}, recomputed {fresh}"


def _comparable(results: dict[str, Any], with_findings: bool) -> dict[str, Any]:
    """Findings lose their places, which were lines of the original files."""
    kept = {key: value for key, value in results.items() if key not in ("tool_version", "case", "findings")}
    said = [
        {key: f[key] for key in ("code", "severity", "message")}
        for f in results["findings"]
        if f["code"] != "unused-waiver"
    ]
    return kept | ({"findings": said} if with_findings else {})


def _read(path: Path) -> tuple[dict[str, bytes], list[str]]:
    """The embedded files, and the digests that are printed on the last pages."""
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        reader = PdfReader(path)
        files = {name: contents[-1] for name, contents in reader.attachments.items()}
        text = " ".join(page.extract_text() for page in reader.pages[-_PAGES_SEARCHED:]) if files else ""
    except Exception as error:  # pypdf raises many kinds on a damaged file
        problem = f"This cannot be read as a PDF: {getattr(error, 'strerror', None) or error}."
        raise refusal("unreadable-file", problem, Place(str(path)), "Name a report's PDF.") from None
    return files, re.findall(r"input\s+digest\s+([0-9a-f]{16})", text)[-1:]


def verify(path: Path) -> Verification:
    files, printed = _read(path)
    if not {embedding.CASE, embedding.RESULTS} & files.keys():
        cure = "It was not made by rf-exposure, was made with embedding off, or has lost its attachments."
        raise refusal("foreign-pdf", "This PDF has no embedded inputs.", Place(str(path)), cure)
    try:
        manifest, stored = (json.loads(files[name]) for name in (embedding.MANIFEST, embedding.RESULTS))
        version, digest, tables = str(manifest["tool_version"]), str(manifest["input_digest"]), dict(manifest["tables"])
        same_version, text = version == __version__, files[embedding.CASE].decode()
        stored = _comparable(stored, same_version)
        if manifest["format"] != FORMAT:
            raise refusal(
                "format", f"The report is of format {manifest['format']}.", Place(str(path)), "Upgrade rf-exposure."
            )
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError) as error:
        return Verification(
            "", "", None, [f"The embedded files are incomplete or damaged ({type(error).__name__}: {error})."]
        )
    try:
        results = evaluate(load_text(text, embedding.CASE, rows_inlined=True))
    except InputError as error:
        return Verification(version, digest, None, [f"The embedded case is refused: {one}" for one in error.errors])

    fresh, actual = _comparable(results.to_dict(), same_version), embedding.input_digest(results.case.inputs)
    found = list(differences(stored, fresh))
    if (
        not found
        and (stored != fresh if same_version else "assessments" not in stored)
        and any(differences(fresh, stored))
    ):
        found.append("The embedded results lack figures that the recomputed ones have.")
    if stated := next((one for one in (digest, *printed) if one not in (actual, actual[:16])), None):
        found.append(f"The embedded inputs have the digest {actual[:16]}, but the report states {stated[:16]}.")
    found += [
        f"The embedded table {name} was changed."
        for name, own in tables.items()
        if hashlib.sha256(files.get(name, b"")).hexdigest() != own
    ]
    return Verification(version, actual, results.verdict, found)
