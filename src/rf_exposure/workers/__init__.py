"""Worker processes, for batches and for the workbench. Start at `pool.py`."""
