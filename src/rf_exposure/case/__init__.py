"""Reads a user's files into a validated Case, or reports every error with its place."""
