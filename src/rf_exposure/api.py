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
    """From `pdf,docx` or a list. JSON is always written, so naming it changes nothing."""
    if isinstance(formats, str):
        formats = formats.split(",")
    names = [name.strip().lower() for name in formats]
    for name in names:
        if name not in (*FORMATS, "json"):
            raise refusal("unknown-name", f'"{name}" is not a format.', Place(), suggestion(name, FORMATS))
    return tuple(name for name in FORMATS if name in names)


def _results_of(source: Results | Case | StrPath) -> Results:
    if isinstance(source, Results):
        return source
    if isinstance(source, Case):
        return evaluate(source)
    return evaluate(load_case(source))


def _of_one_market(part: Case) -> Results:
    results = evaluate(part)
    waived = {finding.code for finding in results.findings if finding.waived}
    if all(waiver.code in waived for waiver in part.waivers):
        return results
    return evaluate(with_waivers_for(part, waived))


def files_of_case(results: Results, formats: Sequence[str], templates: "Templates", split: bool) -> dict[str, bytes]:
    """Every file of a case, by what follows its name: `pdf`, or `fcc.pdf` if it is split. CSV and JSON stay whole."""
    from rf_exposure.report.documents import documents

    if split or results.case.is_split:
        reports = [name for name in formats if name in REPORT_FORMATS]
        made = {}
        for market_id, part in by_market(results.case).items():
            own = documents(_of_one_market(part), reports, templates)
            made.update({f"{market_id}.{name}": own[name] for name in reports})
        made.update(documents(results, [name for name in formats if name not in reports], templates))
    else:
        whole = documents(results, formats, templates)
        made = {name: whole[name] for name in formats}
    return {**made, "json": to_json(results.to_dict()).encode()}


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
    made = files_of_case(results, chosen, load_templates(None if templates is None else Path(templates)), split)
    files = {folder / f"{stem}.{name}": content for name, content in made.items()}
    refuse_overwriting(files, map(Path, results.case.files_read), results.case.file)
    write_files(files)
    return list(files)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path], case_file: str) -> None:
    """Raises InputError if an output is one of the inputs, by whatever path or link."""
    protected = {path.resolve() for path in inputs}
    for path in outputs:
        if path.resolve() in protected:
            raise refusal(
                "output", f"Writing {path} would overwrite an input.", Place(case_file), "Choose another output."
            )
