"""Searching what no table has used: its passages, the figures that they state, and the rows that they are about."""
