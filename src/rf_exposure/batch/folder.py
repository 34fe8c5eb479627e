"""An output folder: which of its reports are current, by content, and keeping the others from looking so."""

import hashlib
import json
import os
import sys
import time
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

from rf_exposure.api import FORMATS
from rf_exposure.batch.job import MERGED, Settings
from rf_exposure.batch.outcome import Outcome
from rf_exposure.output import PARTIAL, write_files
from rf_exposure.version import __version__

INDEX = "index.html"
STALE = ".stale"
_STATE = ".rf-exposure"
_ABANDONED_S = 30


def digest_of(path: Path) -> str:
    """Empty if it cannot be read."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


@cache
def _tool_digest() -> str:
    """The code and rule data themselves, as a version number can stay put while they change, and what is installed."""
    package = Path(__file__).parents[1]
    own = [digest_of(path) for path in sorted(package.rglob("*")) if path.suffix in (".py", ".yaml")]
    installed = sorted(
        found.name for folder in sys.path if "-packages" in folder for found in Path(folder).glob("*.dist-info")
    )
    return hashlib.sha256(repr((__version__, sys.version, own, installed)).encode()).hexdigest()


class Folder:
    def __init__(self, path: Path, settings: Settings) -> None:
        self.path, self.settings = path, settings
        shaping = replace(settings, formats=(), append_to=None, lab=settings.lab and settings.lab.absolute())
        self.key = hashlib.sha256(
            repr((_tool_digest(), shaping, os.environ.get("SOURCE_DATE_EPOCH"))).encode()
        ).hexdigest()
        self.main = str(settings.append_to.absolute()) if settings.append_to else None

    def _record(self, stem: str) -> Path:
        return self.path / _STATE / f"{stem}.json"

    def _recorded(self, record: Path) -> tuple[list[str | None], Outcome] | None:
        try:
            state = json.loads(record.read_bytes())
            return list(state["key"]), Outcome(**state["outcome"])
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def _still_true(self, case: Path) -> tuple[str | None, Outcome] | None:
        """The last build of this very case, if nothing that it read has changed, with only its intact outputs."""
        if not (recorded := self._recorded(self._record(case.stem))):
            return None
        key, outcome = recorded
        if key[:2] != [self.key, str(case.absolute())] or not outcome.verdict:
            return None
        if any(digest_of(Path(name)) != digest for name, digest in outcome.inputs.items()):
            return None
        outcome.outputs = {
            name: digest for name, digest in outcome.outputs.items() if digest_of(self.path / name) == digest
        }
        return key[-1], outcome

    def current(self, case: Path) -> Outcome | None:
        main, outcome = self._still_true(case) or (None, None)
        wanted = {f"{case.stem}.{extension}" for extension in self.settings.extensions}
        if outcome and wanted <= outcome.outputs.keys() and self.main in (None, main):
            return replace(outcome, file=str(case), skipped=True)
        return None

    def retire(self, stem: str, keep: Collection[str], inputs: Collection[Path]) -> None:
        """Renames a case's earlier outputs to NAME.pdf.stale and so on, so that nothing is lost or mistaken."""
        recorded = self._recorded(self._record(stem))
        ours = recorded[1].outputs if recorded else {}
        for name in (f"{stem}.{extension}" for extension in (*FORMATS, MERGED, "json")):
            path = self.path / name
            # With no record of it, a Word or CSV file of this name may be the user's own.
            if (
                name not in keep
                and (name in ours or name.endswith((".pdf", ".json")))
                and path.resolve() not in inputs
                and path.is_file()
            ):
                with suppress(OSError):
                    path.replace(path.with_name(name + STALE))

    def store(self, outcome: Outcome, made: Mapping[str, bytes], inputs: Collection[Path]) -> None:
        """Formats that an earlier run wrote from the same inputs stay; any others are retired."""
        case = Path(outcome.file)
        files = {f"{case.stem}.{extension}": content for extension, content in made.items()}
        main, earlier = (self._still_true(case) if outcome.verdict else None) or (None, None)
        kept = earlier.outputs if earlier else {}
        self.retire(case.stem, {*files, *kept}, inputs)
        outcome.inputs = (earlier.inputs if earlier else {}) | outcome.inputs
        outcome.outputs = kept | {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
        state = json.dumps({"key": [self.key, str(case.absolute()), self.main or main], "outcome": asdict(outcome)})
        write_files(
            {self.path / name: content for name, content in files.items()} | {self._record(case.stem): state.encode()}
        )
        for name in files:
            (self.path / (name + STALE)).unlink(missing_ok=True)

    def write_index(self, latest: Collection[Outcome]) -> None:
        """It lists every report in the folder, whichever run made it."""
        from rf_exposure.report.templating import render

        recorded = filter(None, map(self._recorded, (self.path / _STATE).glob("*.json")))
        outcomes = {
            one.stem: one
            for _, one in recorded
            if one.outputs and all((self.path / name).exists() for name in one.outputs)
        }
        outcomes |= {one.stem: one for one in latest}
        page = render(
            self.settings.templates, INDEX, "html", {"outcomes": [outcomes[stem] for stem in sorted(outcomes)]}
        )
        content = page.encode(errors="replace")
        if digest_of(self.path / INDEX) != hashlib.sha256(content).hexdigest():
            write_files({self.path / INDEX: content})

    def sweep(self) -> None:
        """Removes the drafts of a run that was killed outright."""
        for path in (*self.path.glob(f".*{PARTIAL}"), *self.path.glob(f"{_STATE}/.*{PARTIAL}")):
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _ABANDONED_S:
                    path.unlink()
