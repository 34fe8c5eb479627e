"""Building one case, in whichever process. Nothing is written here."""

from dataclasses import dataclass, replace
from pathlib import Path

from rf_exposure.api import evaluate
from rf_exposure.batch.messages import OUT_OF_MEMORY, own_fault
from rf_exposure.batch.outcome import Outcome, broken, evaluated, refused
from rf_exposure.case.document.files import Files
from rf_exposure.case.loader import load_with
from rf_exposure.evaluation.results import refusal_dict, to_json
from rf_exposure.findings import InputError, MachineError, Place
from rf_exposure.model import Case
from rf_exposure.report.writers.template_files import Templates

MERGED = "merged.pdf"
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

    @property
    def documents(self) -> list[str]:
        """The extensions of a case's reports."""
        if self.append_to:
            return [*self.formats, MERGED]
        return list(self.formats)

    @property
    def extensions(self) -> list[str]:
        """Those of every file that a case gives."""
        return [*self.documents, "json"]

    def applied_to(self, case: Case) -> Case:
        report = case.report
        if self.draft:
            report = replace(report, draft=True)
        if self.worst_only:
            report = replace(report, rows="worst")
        if self.no_embed:
            report = replace(report, embed=False)
        return replace(case, report=report)


def _build(path: Path, settings: Settings, files: Files) -> Built:
    results = evaluate(settings.applied_to(load_with(path, settings.lab, files)))
    from rf_exposure.report.documents import documents

    made = documents(results, settings.formats, settings.templates)
    main = settings.append_to
    if main:
        from rf_exposure.report.writers.merge import merged

        made[MERGED] = merged(files.read(main, Place(str(main)), _MAIN_REPORT_BYTES), str(main), made["pdf"])
    made["json"] = to_json(results.to_dict()).encode()
    return evaluated(results), {extension: made[extension] for extension in settings.extensions}


def build_one(path: Path, settings: Settings) -> Built:
    """Whatever goes wrong becomes the outcome. A refused case still gives JSON, which holds its errors."""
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
