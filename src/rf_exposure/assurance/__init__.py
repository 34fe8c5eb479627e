"""Checking an existing exhibit, a finished report, and the tool itself."""
