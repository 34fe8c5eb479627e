"""`build`: a batch of cases into an output folder."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path

from rf_exposure import figures
from rf_exposure.api import checked_formats, refuse_overwriting
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.folder import INDEX, Folder
from rf_exposure.batch.job import Built, Settings
from rf_exposure.batch.outcome import Outcome, broken, refused
from rf_exposure.batch.summaries import finish
from rf_exposure.batch.workers import build_all, cores
from rf_exposure.cli.messages import say
from rf_exposure.cli.terminal import progress, show_grid
from rf_exposure.findings import InputError, MachineError, Place, refusal
from rf_exposure.report.grids import Column, grid
from rf_exposure.report.template_files import load_templates


def settings_of(options: Namespace) -> Settings:
    formats = checked_formats(",".join(options.format or ["pdf"]) + ",pdf" * bool(options.append_to))
    if options.append_to and not options.append_to.is_file():
        raise refusal(
            "unreadable-file",
            "There is no such file.",
            Place(str(options.append_to)),
            "--append-to names the main report's PDF.",
        )
    templates = load_templates(options.templates)
    return Settings(
        formats, templates, options.lab, options.append_to, options.draft, options.worst_only, options.no_embed
    )


def _clashes(paths: Sequence[Path], settings: Settings) -> Iterator[Built]:
    """Cases that would write the same file, on a system that ignores letter case too."""
    writers: dict[str, list[str]] = {INDEX: ["the index page"]}
    for path in paths:
        for extension in settings.extensions:
            writers.setdefault(f"{path.stem}.{extension}".casefold(), []).append(str(path))
    for path in paths:
        names = [f"{path.stem}.{extension}" for extension in settings.extensions]
        if name := next((name for name in names if len(writers[name.casefold()]) > 1), None):
            problem = f"{figures.listed(writers[name.casefold()])} would each write {name}."
            error = refusal("output", problem, Place(str(path)), "Rename one, or build them into different folders.")
            yield refused(str(path), error), {}


def _stored(built: Built, folder: Folder) -> Outcome:
    outcome, made = built
    settings = folder.settings
    inputs = {Path(name).resolve() for name in (outcome.file, *outcome.inputs, settings.append_to or outcome.file)}
    try:
        refuse_overwriting([folder.path / f"{outcome.stem}.{extension}" for extension in made], inputs, outcome.file)
        folder.store(outcome, made, inputs)
    except (InputError, MachineError) as error:
        folder.retire(outcome.stem, (), inputs)
        failed = refused(outcome.file, error) if isinstance(error, InputError) else broken(outcome.file, error)
        failed.inputs, failed.messages = (
            outcome.inputs,
            [*(() if outcome.verdict else outcome.messages), *failed.messages],
        )
        return failed
    return outcome


def _summary(outcomes: Sequence[Outcome], folder: Folder) -> None:
    def report(one: Outcome) -> str:
        names = [f"{one.stem}.{extension}" for extension in folder.settings.extensions[:-1] or ["json"]]
        return (
            ", ".join([str(folder.path / names[0]), *(name.removeprefix(one.stem) for name in names[1:])])
            + " (unchanged)" * one.skipped
            if one.verdict
            else ""
        )

    columns: list[Column[Outcome]] = [
        Column("Case", "", lambda one: one.name, "t"),
        Column("Verdict", "", lambda one: one.verdict_text, "verdict"),
        Column("Margin dB", "", lambda one: one.margin_text),
        Column("Warnings", "", lambda one: str(one.warnings or "")),
        Column("Report", "", report, "t"),
    ]
    tally = ", ".join(f"{count} {verdict}" for verdict, count in Counter(one.verdict_text for one in outcomes).items())
    show_grid(
        grid("", columns, outcomes, [f"{figures.counted(len(outcomes), 'case')}: {tally}."] * (len(outcomes) > 1))
    )


def run_batch(options: Namespace, force: bool, jobs: int, quiet_if_current: bool = False) -> list[Outcome]:
    paths = list({path.absolute(): path for path in case_files(options.paths, options.lab)}.values())
    folder = Folder(options.output, settings_of(options))
    if folder.path.exists() and not folder.path.is_dir():
        raise refusal("output", "This is a file, not a folder.", Place(str(folder.path)), "-o names the output folder.")
    folder.sweep()
    done = {built[0].file: _stored(built, folder) for built in _clashes(paths, folder.settings)}
    done |= {
        str(path): known for path in paths if str(path) not in done and not force and (known := folder.current(path))
    }
    for outcome in done.values():
        if outcome.messages and not (quiet_if_current and outcome.skipped):
            say("\n".join(outcome.messages))
    wanted = [path for path in paths if str(path) not in done]
    with progress(len(wanted)) as advance, closing(build_all(wanted, folder.settings, jobs)) as answers:
        for built in answers:
            done[built[0].file] = outcome = _stored(built, folder)
            advance(f"{outcome.file}: {outcome.verdict_text}", outcome.messages)
    outcomes = [done[str(path)] for path in paths]
    if shown := [outcome for outcome in outcomes if not (quiet_if_current and outcome.skipped)]:
        _summary(shown, folder)
    folder.write_index(outcomes)
    return outcomes


def build(options: Namespace) -> int:
    if options.watch:
        from rf_exposure.batch.watch import watch

        return watch(options, run_batch)
    return finish(run_batch(options, options.force, options.jobs or cores()), options)
