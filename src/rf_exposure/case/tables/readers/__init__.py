"""Files to cells: a reader for each kind of file."""

from rf_exposure.case.tables.readers.kinds import is_paged, read_blocks, size_limit

__all__ = ["is_paged", "read_blocks", "size_limit"]
