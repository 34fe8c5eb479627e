"""Compares an exhibit's printed figures with the right ones, and finds the likely causes of its slips."""
