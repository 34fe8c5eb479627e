"""Writing files whole or not at all."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from rf_exposure.findings import MachineError, Place, refusal

PARTIAL = ".partial"


def write_files(files: Mapping[Path, bytes]) -> None:
    """All are written beside their places first and then moved in, so a full disk replaces none of them."""
    drafts = {path: path.with_name(f".{path.name[:200]}.{os.getpid()}{PARTIAL}") for path in files}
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
        hint = " Close it if it is open in a viewer." if isinstance(error, PermissionError) else ""
        raise MachineError(f"{path} cannot be written: {error.strerror}.{hint}") from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
