"""Building again on every save. It polls, because network shares and some editors send no events."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from rf_exposure.batch.discover import case_files
from rf_exposure.batch.folder import digest_of
from rf_exposure.batch.outcome import Outcome
from rf_exposure.batch.run import Request
from rf_exposure.findings import InputError
from rf_exposure.report.writers.template_files import BUILT_IN, wording_files
from rf_exposure.speed import collector
from rf_exposure.workers import interrupts

_POLL_S = 0.04
Stamps = dict[Path, tuple[int, int, int] | None]  # time, size and inode; None for a file that is not there


def _stamps(request: Request, read: Iterable[str]) -> Stamps:
    paths = set(map(Path, read))
    with suppress(InputError, OSError):
        for folder in filter(None, (BUILT_IN, request.templates)):
            paths.update(folder.iterdir(), wording_files(folder))
        for path in case_files(request.paths, request.lab):
            paths.add(path.absolute())
    stamps: Stamps = dict.fromkeys(paths)
    for path in paths:
        with suppress(OSError, ValueError):
            found = path.stat()
            stamps[path] = found.st_mtime_ns, found.st_size, found.st_ino
    return stamps


def _as_built(request: Request, read: Mapping[str, str], before: Stamps) -> Stamps:
    """Gives the stamps of what a build saw. A case that appeared meanwhile gets none, and so counts as a change."""
    stamps: Stamps = {}
    for path, stamp in _stamps(request, read).items():
        if path in before:
            stamps[path] = before[path]
        elif str(path) in read:
            stamps[path] = stamp
        else:
            stamps[path] = None
    return stamps


def _await_change(request: Request, read: Iterable[str], built: Stamps) -> None:
    """Returns once something has changed and then kept still, as an editor may save in several steps."""
    last = built
    while True:
        now = _stamps(request, read)
        if now != built and now == last:
            return
        last = now
        time.sleep(_POLL_S)
        interrupts.raise_if_asked()


def watch(request: Request, build: Callable[[bool], Sequence[Outcome]], on_waiting: Callable[[], None]) -> NoReturn:
    """Calls `build` now and after every change to what it read, until an exception ends it.

    `build` is told whether the call is the first. It should build in this process, where the libraries stay loaded.
    """
    from rf_exposure.report.documents import warm_up

    warm_up()
    read: dict[str, str] = {}
    first = True
    while True:
        before = _stamps(request, read)
        read = {}
        for outcome in build(first):
            for name, digest in outcome.inputs.items():
                read[name] = digest
        built = _as_built(request, read, before)
        # A file that this build was the first to name has no earlier stamp, so its content is compared.
        if all(digest_of(Path(name)) == digest for name, digest in read.items() if digest):
            on_waiting()
            collector.tidy_up()
            _await_change(request, read, built)
        first = False
