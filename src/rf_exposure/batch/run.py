"""A batch from start to end: what is asked for, what needs building, and storing what was built."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from rf_exposure import numerals
from rf_exposure.api import checked_formats, refuse_overwriting
from rf_exposure.batch.building import build_all
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.folder import INDEX, Folder
from rf_exposure.batch.job import Built, Settings
from rf_exposure.batch.outcome import Outcome, broken, refused
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.report.writers.template_files import load_templates


@dataclass(frozen=True)
class Request:
    """What to build. It holds paths and not their contents, so each run of it sees the files as they then are."""

    paths: Sequence[Path]
    output: Path
    formats: Sequence[str] = ("pdf",)
    templates: Path | None = None
    lab: Path | None = None
    append_to: Path | None = None
    draft: bool = False
    worst_only: bool = False
    no_embed: bool = False
    split: bool = False


def _settings_of(request: Request) -> Settings:
    names = list(request.formats)
    if request.append_to:
        names.append("pdf")
    formats = checked_formats(",".join(names))
    if request.append_to and not request.append_to.is_file():
        cure = "--append-to names the main report's PDF."
        raise refusal("unreadable-file", "There is no such file.", Place(str(request.append_to)), cure)
    return Settings(
        formats=formats,
        templates=load_templates(request.templates),
        lab=request.lab,
        append_to=request.append_to,
        draft=request.draft,
        worst_only=request.worst_only,
        no_embed=request.no_embed,
        split=request.split,
    )


def _clashes(paths: Sequence[Path], settings: Settings) -> Iterator[Outcome]:
    """Refuses cases that would write the same file, on a system that ignores letter case too."""
    writers: dict[str, list[str]] = {INDEX: ["the index page"]}
    for path in paths:
        for extension in settings.extensions():
            writers.setdefault(f"{path.stem}.{extension}".casefold(), []).append(str(path))
    for path in paths:
        for extension in settings.extensions():
            name = f"{path.stem}.{extension}"
            rivals = writers[name.casefold()]
            if len(rivals) > 1:
                problem = f"{numerals.listed(rivals)} would each write {name}."
                cure = "Rename one, or build them into different folders."
                yield refused(str(path), refusal("output", problem, Place(str(path)), cure))
                break


def _refuse_others_names(outcome: Outcome, cases: Sequence[Path]) -> None:
    """Refuses a split case whose report for a market would have another case's name."""
    stems = set()
    for market_id in outcome.parts:
        stems.add(f"{outcome.stem}.{market_id}".casefold())
    for other in cases:
        if other.stem.casefold() in stems:
            problem = f"Its report for one market would have the name of that of {other}."
            raise refusal("output", problem, Place(outcome.file), "Rename one, or build them into different folders.")


def _stored(built: Built, folder: Folder, cases: Sequence[Path] = ()) -> Outcome:
    """Stores what was built. If the files cannot be written, that is the outcome, and the earlier files are retired."""
    outcome, made = built
    inputs = set()
    for name in (outcome.file, *outcome.inputs):
        inputs.add(Path(name).resolve())
    if folder.settings.append_to:
        inputs.add(folder.settings.append_to.resolve())
    try:
        _refuse_others_names(outcome, cases)
        outputs = []
        for extension in made:
            outputs.append(folder.path / f"{outcome.stem}.{extension}")
        refuse_overwriting(outputs, inputs, outcome.file)
        folder.store(outcome, made, inputs)
    except InputError as error:
        failed = refused(outcome.file, error)
    except MachineError as error:
        failed = broken(outcome.file, error)
    else:
        return outcome
    for message in folder.retire(outcome.stem, (), inputs):
        failed.messages.append(f"{outcome.file}: error: {message}")
    failed.inputs = outcome.inputs
    if not outcome.verdict:
        failed.messages = outcome.messages + failed.messages
    return failed


@dataclass
class Batch:
    """A run under way. `done` has the outcomes so far, by file: at first, of the cases that need no building."""

    folder: Folder
    cases: list[Path]
    done: dict[str, Outcome]

    @property
    def waiting(self) -> list[Path]:
        """The cases that have no outcome yet."""
        waiting = []
        for path in self.cases:
            if str(path) not in self.done:
                waiting.append(path)
        return waiting

    @property
    def outcomes(self) -> list[Outcome]:
        """The outcomes in the order of the cases, once none is waiting."""
        return [self.done[str(path)] for path in self.cases]

    def build(self, jobs: int, on_built: Callable[[Outcome], None] | None = None) -> None:
        """Builds and stores the waiting cases in up to `jobs` processes. `on_built` hears of each as it ends."""
        with closing(build_all(self.waiting, self.folder.settings, jobs)) as answers:
            for built in answers:
                outcome = _stored(built, self.folder, self.cases)
                self.done[outcome.file] = outcome
                if on_built:
                    on_built(outcome)

    def write_index(self) -> None:
        """Writes the output folder's index page."""
        self.folder.write_index(self.outcomes)


def start_batch(request: Request, force: bool = False) -> Batch:
    """Finds the cases, and settles those that clash or, unless `force` is given, are current.

    Raises InputError for what is wrong with the request as a whole. What is wrong with a case is that case's outcome.
    """
    each_once = {}
    for path in case_files(request.paths, request.lab):
        each_once[path.absolute()] = path
    cases = list(each_once.values())
    folder = Folder(request.output, _settings_of(request))
    if folder.path.exists() and not folder.path.is_dir():
        raise refusal("output", "This is a file, not a folder.", Place(str(folder.path)), "-o names the output folder.")
    folder.sweep()

    batch = Batch(folder, cases, {})
    for clash in _clashes(cases, folder.settings):
        batch.done[clash.file] = _stored((clash, {}), folder)
    if not force:
        for path in batch.waiting:
            current = folder.current(path)
            if current:
                batch.done[str(path)] = current
    return batch


def run_batch(request: Request, force: bool = False, jobs: int = 1) -> list[Outcome]:
    """Takes every step of a batch, for a caller that shows no progress."""
    batch = start_batch(request, force)
    batch.build(jobs)
    batch.write_index()
    return batch.outcomes
