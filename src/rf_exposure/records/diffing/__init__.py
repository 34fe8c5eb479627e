"""Finds what changed between two cases or reports. Start at `compare.py`; `showing/` lays the answer out."""
