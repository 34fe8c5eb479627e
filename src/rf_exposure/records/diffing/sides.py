"""Reads one side of a comparison, from a case file or from a report."""

from dataclasses import dataclass, replace
from pathlib import Path

from rf_exposure.case.loader import load_case, load_text
from rf_exposure.case.split import by_market, with_waivers_for
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Place, refusal
from rf_exposure.records.diffing.changes import Stored
from rf_exposure.records.verifying.signatures import SignExtraMissing
from rf_exposure.records.verifying.verify import Verification, read_pdf, recompute, with_signatures_checked
from rf_exposure.report.writers import embedding
from rf_exposure.rules import registry


@dataclass(frozen=True)
class Side:
    """One side of a comparison: its results, and the name of their file. Only a report has anything `stored`."""

    file: str
    results: Results
    stored: Stored | None = None

    @property
    def markets(self) -> set[str]:
        """The ids of the markets that it is assessed for."""
        return {registry.market_id_of(name) for name in self.results.case.rules}


def _with_signatures(found: Verification, pdf: bytes, name: str) -> tuple[Verification, str]:
    """Checks a report's signatures if that can be done here, and says how they stand."""
    try:
        found = with_signatures_checked(found, pdf, name)
    except SignExtraMissing:
        return found, "not-checked"
    if found.signature_problems:
        return found, "broken"
    if found.signatures:
        return found, "intact"
    return found, "none"


def side_of_report(pdf: bytes, name: str) -> Side:
    """Evaluates the case that a report carries. Raises InputError if it has none that can be evaluated."""
    recomputed = recompute(pdf, name)
    found = recomputed.verification
    if recomputed.results is None:
        problem = f"This report cannot be compared. {found.differences[0]}"
        raise refusal("unreadable-file", problem, Place(name), "Name its case file instead.")
    found, signatures = _with_signatures(found, pdf, name)
    stored = Stored(
        made_with=found.made_with,
        verdict=found.stored_verdict,
        results_differ=recomputed.results_differ,
        inputs_differ=recomputed.inputs_differ,
        differences=tuple(found.differences),
        cautions=tuple(found.cautions),
        conditions_in_doubt=recomputed.conditions_in_doubt,
        draft=found.draft,
        pages=found.pages,
        signatures=signatures,
    )
    return Side(Path(name).name, recomputed.results, stored)


def _is_a_pdf(path: Path) -> bool:
    """Whether a file is a PDF, by its suffix or its content: `build` renames an outdated report to NAME.pdf.stale."""
    if path.suffix.lower() == ".pdf":
        return True
    try:
        with path.open("rb") as file:
            return file.read(5) == b"%PDF-"
    except OSError:
        return False  # loading it as a case says what is wrong


def read_side(path: Path, lab: Path | None = None) -> Side:
    """Reads a report or a case file. `lab` takes the place of the profile that a case file names."""
    if path.is_file() and _is_a_pdf(path):
        return side_of_report(read_pdf(path), str(path))
    return Side(path.name, evaluate(load_case(path, lab)))


def market_split_off(case_side: Side, report_side: Side) -> str | None:
    """Gives the market of a report that was split from a case for several, or None if it is no such report.

    A case says that it is split. For one that was built with --split, the report's name says so, as NAME.fcc.pdf.
    """
    if case_side.stored is not None or report_side.stored is None or len(report_side.markets) != 1:
        return None
    (market_id,) = report_side.markets
    is_split = case_side.results.case.is_split or f".{market_id}" in Path(report_side.file).suffixes
    if is_split and market_id in case_side.markets:
        return market_id
    return None


def part_for_market(side: Side, market_id: str) -> Side:
    """Keeps a case to one market, exactly as that market's own report would embed it."""
    part = by_market(side.results.case)[market_id]
    waived = {finding.code for finding in evaluate(part).findings if finding.waived}
    embedded = embedding.attachments(evaluate(with_waivers_for(part, waived)))[embedding.CASE]
    return replace(side, results=evaluate(load_text(embedded.decode(), side.file, rows_inlined=True)))
