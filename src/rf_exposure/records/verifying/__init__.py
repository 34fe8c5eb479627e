"""Recomputing finished reports from the inputs that they carry."""
