"""Putting a digital signature on a finished report. Start at `sign.py`."""
