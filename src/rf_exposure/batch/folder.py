"""An output folder: which of its reports are current, by content, and keeping the others from looking so."""

import hashlib
import json
import os
import sys
import time
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path

from rf_exposure.api import FORMATS
from rf_exposure.batch.job import MERGED, SPLIT_EXTENSIONS, Settings
from rf_exposure.batch.outcome import Outcome
from rf_exposure.findings import MachineError
from rf_exposure.output import PARTIAL, write_files
from rf_exposure.rules import registry
from rf_exposure.version import __version__

INDEX = "index.html"
STALE = ".stale"
_STATE = ".rf-exposure"
_ABANDONED_S = 30


def digest_of(path: Path) -> str:
    """Gives a file's SHA-256, or an empty text if it cannot be read."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


@cache
def _tool_digest() -> str:
    """Digests the code, the rule data and the installed packages. They can change under one version number."""
    package = Path(__file__).parents[1]
    own = []
    for path in sorted(package.rglob("*")):
        if path.suffix in (".py", ".yaml"):
            own.append(digest_of(path))
    packages = []
    for folder in sys.path:
        if "-packages" in folder:
            for found in Path(folder).glob("*.dist-info"):
                packages.append(found.name)
    installed = sorted(packages)
    return hashlib.sha256(repr((__version__, sys.version, own, installed)).encode()).hexdigest()


@dataclass(frozen=True)
class _Record:
    """The last build of a case. `case` and `main_report` are absolute paths."""

    key: str
    case: str
    main_report: str | None
    outcome: Outcome

    def encoded(self) -> bytes:
        """Writes the record as JSON."""
        return json.dumps({"key": [self.key, self.case, self.main_report], "outcome": asdict(self.outcome)}).encode()


def _read_record(path: Path) -> _Record | None:
    """Reads the record of a build. One that is missing or damaged gives None, which only costs a rebuild."""
    try:
        state = json.loads(path.read_bytes())
        key, case, main_report = state["key"]
        return _Record(key, case, main_report, Outcome(**state["outcome"]))
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _key_of(settings: Settings) -> str:
    """Digests the tool and the settings. Formats are left out, since adding one leaves the others current."""
    lab = settings.lab
    if lab:
        lab = lab.absolute()
    shaping = replace(settings, formats=(), append_to=None, lab=lab)
    return hashlib.sha256(repr((_tool_digest(), shaping, os.environ.get("SOURCE_DATE_EPOCH"))).encode()).hexdigest()


def _made_stale(path: Path) -> str | None:
    """Renames a file, or else gives what to say of it."""
    try:
        path.replace(path.with_name(path.name + STALE))
    except OSError as error:
        return (
            f"{path} is out of date, and could not be renamed: {error.strerror}. Do not use it. "
            "Close it if it is open in a viewer, and build again."
        )
    return None


class Folder:
    """An output folder, as seen by a run with these settings."""

    def __init__(self, path: Path, settings: Settings) -> None:
        self.path = path
        self.settings = settings
        self.key = _key_of(settings)
        self.main_report: str | None = None
        if settings.append_to:
            self.main_report = str(settings.append_to.absolute())

    def _record_path(self, stem: str) -> Path:
        return self.path / _STATE / f"{stem}.json"

    def _still_true(self, case: Path) -> _Record | None:
        """Gives the last build of this very case, with only its intact outputs, if nothing that it read has changed."""
        record = _read_record(self._record_path(case.stem))
        if record is None or record.key != self.key or record.case != str(case.absolute()):
            return None
        outcome = record.outcome
        if not outcome.verdict:
            return None
        for name, digest in outcome.inputs.items():
            if digest_of(Path(name)) != digest:
                return None
        intact = {}
        for name, digest in outcome.outputs.items():
            if digest_of(self.path / name) == digest:
                intact[name] = digest
        outcome.outputs = intact
        return record

    def current(self, case: Path) -> Outcome | None:
        """Gives the stored outcome, if building the case again would change no file."""
        record = self._still_true(case)
        if record is None:
            return None
        if self.main_report is not None and self.main_report != record.main_report:
            return None
        wanted = set()
        for extension in self.settings.extensions(list(record.outcome.parts)):
            wanted.add(f"{case.stem}.{extension}")
        if not wanted <= record.outcome.outputs.keys():
            return None
        return replace(record.outcome, file=str(case), skipped=True)

    def _possible_names(self, stem: str) -> list[str]:
        """Lists the files that a case may have written.

        A split report's name is left out if it is another case's own, as `a.fcc.pdf` is for `a.fcc.yaml`.
        """
        names = []
        for extension in (*FORMATS, MERGED, "json"):
            names.append(f"{stem}.{extension}")
        for market_id in registry.markets():
            if not self._record_path(f"{stem}.{market_id}").exists():
                for extension in SPLIT_EXTENSIONS:
                    names.append(f"{stem}.{market_id}.{extension}")
        return names

    def retire(self, stem: str, keep: Collection[str], inputs: Collection[Path]) -> list[str]:
        """Renames a case's earlier outputs to NAME.pdf.stale and so on, so that nothing is lost or mistaken.

        Gives a message for each that still stands under its own name.
        """
        record = _read_record(self._record_path(stem))
        recorded = {}
        if record:
            recorded = record.outcome.outputs
        messages = []
        for name in self._possible_names(stem):
            path = self.path / name
            # With no record of it, a Word or CSV file of this name may be the user's own.
            is_ours = name in recorded or name.endswith((".pdf", ".json"))
            if is_ours and name not in keep and path.is_file() and path.resolve() not in inputs:
                message = _made_stale(path)
                if message:
                    messages.append(message)
        return messages

    def store(self, outcome: Outcome, made: Mapping[str, bytes], inputs: Collection[Path]) -> None:
        """Writes a case's files. Formats that an earlier run wrote from the same inputs stay; others are retired."""
        case = Path(outcome.file)
        files = {}
        for extension, content in made.items():
            files[f"{case.stem}.{extension}"] = content
        earlier = None
        if outcome.verdict:
            earlier = self._still_true(case)
        kept: dict[str, str] = {}
        main_report = self.main_report
        if earlier:
            kept = earlier.outcome.outputs
            main_report = main_report or earlier.main_report
            outcome.inputs = earlier.outcome.inputs | outcome.inputs
        still_standing = self.retire(case.stem, {*files, *kept}, inputs)
        if still_standing:
            raise MachineError("An earlier file is in the way, so nothing was written.")
        digests = {}
        for name, content in files.items():
            digests[name] = hashlib.sha256(content).hexdigest()
        outcome.outputs = kept | digests

        contents = {}
        for name, content in files.items():
            contents[self.path / name] = content
        contents[self._record_path(case.stem)] = _Record(self.key, str(case.absolute()), main_report, outcome).encoded()
        write_files(contents)
        for name in files:
            (self.path / (name + STALE)).unlink(missing_ok=True)

    def _standing(self) -> list[Outcome]:
        """Lists the recorded outcomes whose files are all still there."""
        found = []
        for path in (self.path / _STATE).glob("*.json"):
            record = _read_record(path)
            if record is None or not record.outcome.outputs:
                continue
            if all((self.path / name).exists() for name in record.outcome.outputs):
                found.append(record.outcome)
        return found

    def write_index(self, latest: Collection[Outcome]) -> None:
        """Writes the index page, which lists every report in the folder, whichever run made it."""
        from rf_exposure.report.writers.templating import render

        outcomes = {}
        for one in (*self._standing(), *latest):
            outcomes[one.stem] = one
        in_order = []
        for stem in sorted(outcomes):
            in_order.append(outcomes[stem])
        page = render(self.settings.templates, INDEX, "html", {"outcomes": in_order})
        content = page.encode(errors="replace")
        index = self.path / INDEX
        if digest_of(index) == hashlib.sha256(content).hexdigest():
            return
        try:
            write_files({index: content})
        except MachineError as error:
            if index.is_file():
                fate = _made_stale(index) or f"The earlier one is out of date, and is now {INDEX}{STALE}."
                raise MachineError(f"{error} {fate}") from None
            raise
        index.with_name(INDEX + STALE).unlink(missing_ok=True)

    def sweep(self) -> None:
        """Removes the drafts of a run that was killed outright."""
        for path in (*self.path.glob(f".*{PARTIAL}"), *self.path.glob(f"{_STATE}/.*{PARTIAL}")):
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _ABANDONED_S:
                    path.unlink()
