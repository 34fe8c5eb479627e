"""Building one case, in whichever process. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rf_exposure.api import REPORT_FORMATS, evaluate, files_of_case
from rf_exposure.batch.outcome import Outcome, broken, evaluated, refused
from rf_exposure.case.document.files import Files
from rf_exposure.case.loader import load_with
from rf_exposure.evaluation.results import refusal_dict, to_json
from rf_exposure.findings import InputError, MachineError, Place
from rf_exposure.model import Case
from rf_exposure.report.writers.template_files import Templates
from rf_exposure.workers.faults import OUT_OF_MEMORY, own_fault

MERGED = "merged.pdf"
SPLIT_EXTENSIONS = (*REPORT_FORMATS, MERGED)
_MAIN_REPORT_BYTES = 1_000_000_000
Built = tuple[Outcome, dict[str, bytes]]  # the files are by extension


@dataclass(frozen=True)
class Settings:
    """Everything besides a case's own files that shapes its report."""

    formats: tuple[str, ...]
    templates: Templates
    lab: Path | None = None
    append_to: Path | None = None
    draft: bool = False
    worst_only: bool = False
    no_embed: bool = False
    split: bool = False

    def documents(self, markets: Sequence[str] = ()) -> list[str]:
        """Lists the extensions of a case's reports. `markets` are those that it is split into."""
        whole = list(self.formats)
        if self.append_to:
            whole.append(MERGED)
        if not markets:
            return whole
        extensions = []
        for market in markets:
            for name in whole:
                if name in SPLIT_EXTENSIONS:
                    extensions.append(f"{market}.{name}")
        for name in whole:
            if name not in SPLIT_EXTENSIONS:
                extensions.append(name)
        return extensions

    def extensions(self, markets: Sequence[str] = ()) -> list[str]:
        """Lists the extensions of every file that a case gives."""
        return [*self.documents(markets), "json"]

    def applied_to(self, case: Case) -> Case:
        """Gives the case with the command's flags in place of its own settings."""
        report = case.report
        if self.draft:
            report = replace(report, draft=True)
        if self.worst_only:
            report = replace(report, rows="worst")
        if self.no_embed:
            report = replace(report, embed=False)
        if self.split:
            report = replace(report, split=True)
        return replace(case, report=report)


def _build(path: Path, settings: Settings, files: Files) -> Built:
    results = evaluate(settings.applied_to(load_with(path, settings.lab, files)))
    made = files_of_case(results, settings.formats, settings.templates, settings.split)
    main = settings.append_to
    if main:
        from rf_exposure.report.writers.pdf.merge import merged

        content = files.read(main, Place(str(main)), _MAIN_REPORT_BYTES)
        for extension in list(made):
            if extension.endswith("pdf"):
                made[extension.removesuffix("pdf") + MERGED] = merged(content, str(main), made[extension])
    outcome = evaluated(results)
    in_order = {}
    for extension in settings.extensions(list(outcome.parts)):
        in_order[extension] = made[extension]
    return outcome, in_order


def build_one(path: Path, settings: Settings) -> Built:
    """Builds one case.

    Whatever goes wrong becomes the outcome. A refused case still gives JSON, which holds its errors.
    """
    files = Files()
    try:
        outcome, made = _build(path, settings, files)
    except InputError as error:
        outcome, made = refused(str(path), error), {"json": to_json(refusal_dict(str(path), error)).encode()}
    except (MachineError, OSError, MemoryError) as error:
        outcome, made = broken(str(path), str(error) or OUT_OF_MEMORY), {}
    except Exception as error:  # a fault of ours must not stop the batch, or leave an old report standing
        outcome, made = broken(str(path), own_fault(error)), {}
    outcome.inputs = files.digests
    return outcome, made
