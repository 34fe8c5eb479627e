"""Reads a typed text or a named file as a value: numbers, quantities, dates, images and fonts."""
