"""Evaluates a Case under its rules, to give Results. Nothing here knows of files or rendering."""
