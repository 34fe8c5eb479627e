"""Writing files whole or not at all."""

import contextlib
import os
import threading
from collections.abc import Mapping
from pathlib import Path

from rf_exposure.findings import MachineError, Place, refusal

PARTIAL = ".partial"


def write_files(files: Mapping[Path, bytes]) -> None:
    """Writes several files, each whole or not at all.

    All are first written under temporary names beside their places, and then renamed, so a full disk replaces none of
    them.
    """
    writer = f"{os.getpid()}-{threading.get_native_id()}"
    drafts = {path: path.with_name(f".{path.name[:200]}.{writer}{PARTIAL}") for path in files}
    path = Path()
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path)
    except (FileExistsError, NotADirectoryError, IsADirectoryError):
        problem = "A file stands where a folder is needed, or a folder where this file goes."
        raise refusal("output", problem, Place(str(path)), "Choose another output.") from None
    except OSError as error:
        hint = ""
        if isinstance(error, PermissionError):
            hint = " Close it if it is open in a viewer."
        raise MachineError(f"{path} cannot be written: {error.strerror}.{hint}") from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
