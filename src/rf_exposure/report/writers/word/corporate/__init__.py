"""Fitting the report into a lab's own Word template."""
