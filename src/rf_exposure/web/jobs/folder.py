"""The folder that is served: reading and writing in it, and nowhere else."""

import contextlib
import os
import secrets
import threading
import time
from pathlib import Path

from rf_exposure.case.document.files import Files
from rf_exposure.case.document.problems import MAX_FILE_BYTES
from rf_exposure.findings import MachineError, Place, refusal
from rf_exposure.output import PARTIAL

PROFILE = "lab.yaml"
FIRST_PROFILE = "paper: A4\n"  # a profile needs one key, and this one is the default
KEY_SUFFIXES = (".p12", ".pfx")
# Held from the reading of a file to its writing, so that two requests cannot both change what they have read.
WRITING = threading.RLock()
_RETRIES, _PAUSE_S = 20, 0.05


def inside(folder: Path, path: Path | str, named_at: Place | None = None) -> Path:
    """Gives the real place of a path that starts at the folder. Raises InputError if it, or a link, leads out."""
    try:
        real = (folder / path).resolve()
    except (OSError, ValueError, RuntimeError):
        real = None
    if real is None or not real.is_relative_to(folder):
        problem = f"{Path(path).name} is outside the folder of jobs."
        named_at = named_at or Place()
        raise refusal("unreadable-file", problem, named_at, "Drop it on this page, or choose it with Open.")
    return real


class FolderFiles(Files):
    """Reads the files that a job names. A signing key is never given out as a table or a picture."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder = folder
        self.asked_as: dict[str, Path] = {}

    def read(self, path: Path, named_at: Place, limit: int = MAX_FILE_BYTES) -> bytes:
        self.asked_as[path.name.casefold()] = path
        real = inside(self.folder, path, named_at)
        if real.suffix.lower() in KEY_SUFFIXES:
            raise refusal("unreadable-file", f"{path.name} is a signing key.", named_at, "Name another file.")
        self.digests[str(real)] = ""
        if not os.path.lexists(real):
            problem = f"{path.name} is not among the job's files."
            raise refusal("unreadable-file", problem, named_at, "Drop it on this page, or choose it with Open.")
        return super().read(real, named_at, limit)


def _replace(draft: Path, target: Path) -> None:
    """Moves a draft into place. Windows refuses that while a worker or a virus scanner reads the file, so it waits."""
    for _ in range(_RETRIES):
        try:
            draft.replace(target)
            return
        except PermissionError:
            time.sleep(_PAUSE_S)
    draft.replace(target)


def write(folder: Path, path: Path | str, content: bytes, mode: int = 0o666) -> None:
    """Writes a file in the folder, whole or not at all, even if the server is killed or the power fails."""
    target = inside(folder, path)
    draft = target.with_name(f".{secrets.token_hex(8)}{PARTIAL}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _replace(draft, target)
    except OSError as error:
        raise MachineError(f"{target.name} cannot be written: {error.strerror}.") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
