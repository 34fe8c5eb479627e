"""The functions for Python users."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rf_exposure.case.document.problems import suggestion
from rf_exposure.case.loader import StrPath, load_case
from rf_exposure.case.split import by_market, with_waivers_for
from rf_exposure.evaluation.evaluate import evaluate
from rf_exposure.evaluation.results import Results, to_json
from rf_exposure.findings import Place, refusal
from rf_exposure.model import Case
from rf_exposure.output import write_files

if TYPE_CHECKING:
    from rf_exposure.report.writers.template_files import Templates

__all__ = ["FORMATS", "build_report", "checked_formats", "evaluate", "load_case", "refuse_overwriting"]

REPORT_FORMATS = ("pdf", "docx", "html")
FORMATS = (*REPORT_FORMATS, "csv")


def checked_formats(formats: str | Iterable[str]) -> tuple[str, ...]:
    """Checks the names of formats, given as `pdf,docx` or as a list. JSON is always written, and may be named."""
    if isinstance(formats, str):
        formats = formats.split(",")
    names = set()
    for typed in formats:
        name = typed.strip().lower()
        if name not in (*FORMATS, "json"):
            raise refusal("unknown-name", f'"{name}" is not a format.', Place(), suggestion(name, FORMATS))
        names.add(name)
    return tuple(sorted(names - {"json"}, key=FORMATS.index))


def _results_of(source: Results | Case | StrPath) -> Results:
    if isinstance(source, Results):
        return source
    if isinstance(source, Case):
        return evaluate(source)
    return evaluate(load_case(source))


def _of_one_market(part: Case) -> Results:
    results = evaluate(part)
    waived = set()
    for finding in results.findings:
        if finding.waived:
            waived.add(finding.code)
    for waiver in part.waivers:
        if waiver.code not in waived:
            return evaluate(with_waivers_for(part, waived))
    return results


def files_of_case(results: Results, formats: Sequence[str], templates: "Templates", split: bool) -> dict[str, bytes]:
    """Makes every file of a case, by what follows its name: `pdf`, or `fcc.pdf` if it is split. CSV is never split."""
    from rf_exposure.report.documents import documents

    made = {}
    unsplit = list(formats)
    if split or results.case.is_split:
        reports = [name for name in formats if name in REPORT_FORMATS]
        for name in reports:
            unsplit.remove(name)
        for market_id, part in by_market(results.case).items():
            own = documents(_of_one_market(part), reports, templates)
            for name in reports:
                made[f"{market_id}.{name}"] = own[name]
    whole = documents(results, unsplit, templates)
    for name in unsplit:
        made[name] = whole[name]
    made["json"] = to_json(results.to_dict()).encode()
    return made


def build_report(
    source: Results | Case | StrPath,
    output: StrPath = "output",
    formats: str | Iterable[str] | None = None,
    templates: StrPath | None = None,
    split: bool = False,
) -> list[Path]:
    """Writes the report in each format, and its results as JSON, and returns their paths in that order.

    `source` is results, a case, or the path of one. `output` is a folder, in which the files are named after the
    case, or the path of a report, such as `out/appendix.pdf`. `templates` is a folder of a lab's own templates.
    With no `formats`, the format is that of the report's path, or else PDF. With `split`, or if the case or its
    profile asks for that, each market gets its own report, such as `NAME.fcc.pdf`.

    A device that fails gets its report like any other. Files of the same names are replaced, but never an input, and
    none is half written. Raises InputError for bad input, and MachineError if the machine is at fault.

    Several threads may call it at once, and each gets the same bytes as it would alone. They take turns at making the
    documents, so only more processes make a batch faster. It changes none of the caller's settings: not the
    environment, the garbage collector, the filters of warnings, the levels and handlers of logging, nor matplotlib's.
    Only the libraries set up what they always do on first use, such as NumPy's own filters of warnings. In a conda
    environment on Windows, the first PDF also replaces `ctypes.util.find_library` while it loads Pango.

    The lock does not cover the caller's own use of WeasyPrint or PDFium in another thread. A missing image or glyph
    is known only from the logger `weasyprint`, so do not turn off its warnings. A filter on that logger takes the
    records about this package's PDFs, and lets all others pass.
    """
    from rf_exposure.report.writers.template_files import load_templates

    results = _results_of(source)
    target = Path(output)
    extension = target.suffix[1:].lower()
    if extension in FORMATS:
        folder, stem = target.parent, target.stem
        chosen = checked_formats(formats or extension)
    else:
        folder, stem = target, Path(results.case.file).stem
        chosen = checked_formats(formats or "pdf")
    made = files_of_case(results, chosen, load_templates(templates), split)
    files = {}
    for name, content in made.items():
        files[folder / f"{stem}.{name}"] = content
    refuse_overwriting(files, map(Path, results.case.files_read), results.case.file)
    write_files(files)
    return list(files)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path], case_file: str) -> None:
    """Raises InputError if an output is one of the inputs, by whatever path or link."""
    protected = set(map(Path.resolve, inputs))
    for path in outputs:
        if path.resolve() in protected:
            raise refusal(
                "output", f"Writing {path} would overwrite an input.", Place(case_file), "Choose another output."
            )
