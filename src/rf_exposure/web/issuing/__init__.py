"""Issuing a report: the one step in the workbench that puts signatures on it."""
