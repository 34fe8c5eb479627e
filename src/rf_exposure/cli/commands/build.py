"""`build`: builds a batch of cases, and shows its progress and its summary."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from rf_exposure import numerals
from rf_exposure.batch import status
from rf_exposure.batch.folder import Folder
from rf_exposure.batch.outcome import Outcome
from rf_exposure.batch.run import Request, start_batch
from rf_exposure.batch.summaries import finish
from rf_exposure.batch.watch import watch
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.cli.terminal import progress, show_grid
from rf_exposure.findings import InputError, MachineError
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import Cell, Column, grid, verdict_cell
from rf_exposure.wording.catalogue import built_in
from rf_exposure.workers.pool import cores


def _request_of(options: Namespace) -> Request:
    return Request(
        paths=options.paths,
        output=options.output,
        formats=options.format or ["pdf"],
        templates=options.templates,
        lab=options.lab,
        append_to=options.append_to,
        draft=options.draft,
        worst_only=options.worst_only,
        no_embed=options.no_embed,
        split=options.split,
    )


def _files_of(outcome: Outcome, folder: Folder) -> str:
    """Names the files that were built for a case, as in `output/a.pdf, .docx`."""
    if not outcome.verdict:
        return ""
    first, *others = folder.settings.documents(list(outcome.parts)) or ["json"]
    text = str(folder.path / f"{outcome.stem}.{first}")
    for extension in others:
        text += f", .{extension}"
    if outcome.skipped:
        text += " (unchanged)"
    return text


def _verdict(outcome: Outcome) -> str | Cell:
    """A case's verdict as a cell, or plain text for one that could not be built and so has none."""
    if outcome.verdict_text in tuple(Verdict):
        return verdict_cell(Verdict(outcome.verdict_text), built_in())
    return outcome.verdict_text


def _show_summary(outcomes: Sequence[Outcome], folder: Folder) -> None:
    columns: list[Column[Outcome]] = [
        Column("Case", "", lambda one: one.name, "t"),
        Column("Verdict", "", _verdict, "t"),
        Column("Margin dB", "", lambda one: one.margin_text),
        Column("Warnings", "", lambda one: str(one.warnings) if one.warnings else ""),
        Column("Report", "", lambda one: _files_of(one, folder), "t"),
    ]
    notes = []
    if len(outcomes) > 1:
        counts = Counter(one.verdict_text for one in outcomes)
        tally = ", ".join(f"{count} {verdict}" for verdict, count in counts.items())
        notes.append(f"{numerals.counted(len(outcomes), 'case')}: {tally}.")
    show_grid(grid("", columns, outcomes, notes))


def _run(request: Request, force: bool, jobs: int, show_unchanged: bool) -> list[Outcome]:
    batch = start_batch(request, force)
    for outcome in batch.done.values():
        if outcome.messages and (show_unchanged or not outcome.skipped):
            say("\n".join(outcome.messages))
    with progress(len(batch.waiting)) as advance:
        batch.build(jobs, lambda built: advance(f"{built.file}: {built.verdict_text}", built.messages))
    shown = [outcome for outcome in batch.outcomes if show_unchanged or not outcome.skipped]
    if shown:
        _show_summary(shown, batch.folder)
    batch.write_index()
    return batch.outcomes


def _watch(request: Request, options: Namespace) -> int:
    """Builds again whenever an input changes. Ctrl-C ends it, with the last build's status."""
    code = status.OK

    def build_once(first: bool) -> list[Outcome]:
        nonlocal code
        try:
            outcomes = _run(request, force=options.force and first, jobs=1, show_unchanged=first)
            code = finish(outcomes, options.strict, options.junit, options.summary)
        except InputError as error:
            say_errors(error)
            code, outcomes = status.BAD_INPUT, []
        except MachineError as error:
            say(f"error: {error}")
            code, outcomes = status.MACHINE, []
        sys.stdout.flush()
        return outcomes

    with suppress(KeyboardInterrupt):
        watch(request, build_once, lambda: say("Watching for changes. Ctrl-C stops."))
    return code


def build(options: Namespace) -> int:
    """Builds the reports of the named cases, and gives the exit status."""
    request = _request_of(options)
    if options.watch:
        return _watch(request, options)
    outcomes = _run(request, options.force, options.jobs or cores(), show_unchanged=True)
    return finish(outcomes, options.strict, options.junit, options.summary)
