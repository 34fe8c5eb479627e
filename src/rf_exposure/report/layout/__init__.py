"""Lays out tables and equations. Nothing here knows what they say."""
