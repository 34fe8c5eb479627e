"""`build --watch`. It polls, because network shares and some editors send no events."""

import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from rf_exposure.batch import status
from rf_exposure.batch.discover import case_files
from rf_exposure.batch.folder import digest_of
from rf_exposure.batch.job import tidy_up
from rf_exposure.batch.outcome import Outcome
from rf_exposure.batch.summaries import finish
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.findings import InputError, MachineError
from rf_exposure.report.template_files import BUILT_IN

_POLL_S = 0.04
Stamps = dict[Path, tuple[int, int, int] | None]


def _stamps(options: Namespace, read: Iterable[str]) -> Stamps:
    paths = set(map(Path, read))
    with suppress(InputError, OSError):
        paths |= {file for folder in (BUILT_IN, options.templates) if folder for file in folder.iterdir()}
        paths |= {path.absolute() for path in case_files(options.paths, options.lab)}
    stamps: Stamps = dict.fromkeys(paths)
    for path in paths:
        with suppress(OSError, ValueError):
            found = path.stat()
            stamps[path] = found.st_mtime_ns, found.st_size, found.st_ino
    return stamps


def _await_change(options: Namespace, read: Iterable[str], before: Stamps) -> None:
    """Returns once something has changed and then kept still, as an editor may save in several steps."""
    last = before
    while (now := _stamps(options, read)) == before or now != last:
        last = now
        time.sleep(_POLL_S)


def watch(options: Namespace, run_batch: Callable[[Namespace, bool, int, bool], list[Outcome]]) -> int:
    """Builds in this process, so that the libraries stay loaded. Ctrl-C ends it, with the last build's status."""
    from rf_exposure.report.documents import warm_up

    read: dict[str, str] = {}
    code, first = status.OK, True
    with suppress(KeyboardInterrupt):
        warm_up()
        while True:
            before = _stamps(options, read)
            try:
                outcomes = run_batch(options, options.force and first, 1, not first)
                read = {name: digest for outcome in outcomes for name, digest in outcome.inputs.items()}
                code = finish(outcomes, options)
            except InputError as error:
                say_errors(error)
                code, read = status.BAD_INPUT, {}
            except MachineError as error:
                say(f"error: {error}")
                code, read = status.MACHINE, {}
            sys.stdout.flush()
            # A file that this build was the first to name has no earlier stamp, so its content is compared.
            before = {
                path: before.get(path, stamp if str(path) in read else None)
                for path, stamp in _stamps(options, read).items()
            }
            if all(digest_of(Path(name)) == digest for name, digest in read.items() if digest):
                say("Watching for changes. Ctrl-C stops.")
                tidy_up(first)
                _await_change(options, read, before)
            first = False
    return code
