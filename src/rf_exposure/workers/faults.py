"""The words for what goes wrong in a worker, or in a command, through no fault of the input."""

import traceback
from pathlib import PurePath

OUT_OF_MEMORY = "The machine ran out of memory."


def own_fault(error: Exception) -> str:
    """Words a fault of the program, in place of its traceback."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{PurePath(frame.filename).name}:{frame.lineno}"
    return f"rf-exposure itself failed ({error!r} at {where}). Please report this, with the case."
