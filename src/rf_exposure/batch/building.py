"""Building the cases of a batch, in workers or in this process."""

import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from pathlib import Path

from rf_exposure.batch.job import Built, Settings, build_one
from rf_exposure.batch.outcome import broken
from rf_exposure.speed import collector
from rf_exposure.workers import interrupts
from rf_exposure.workers.pool import Pool

_FORKING = sys.platform == "linux"


def _in_workers(paths: Sequence[Path], settings: Settings, count: int) -> Generator[Built, None, None]:
    with closing(Pool(count, forked=_FORKING)) as pool:
        for path, outcome in pool.run_each(build_one, paths, settings):
            if isinstance(outcome, Exception):
                yield broken(str(path), str(outcome)), {}
            else:
                yield outcome


def build_all(paths: Sequence[Path], settings: Settings, jobs: int) -> Generator[Built, None, None]:
    """Builds every case, up to `jobs` at a time, and gives each as it ends."""
    count = min(jobs, len(paths))
    if count > 1:
        yield from _in_workers(paths, settings, count)
        return
    for done, path in enumerate(paths):
        if done:
            collector.tidy_up()
        built = build_one(path, settings)
        interrupts.raise_if_asked()  # WeasyPrint swallows one that comes while it draws an SVG
        yield built
