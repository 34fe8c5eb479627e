"""Cited limits as data, and one module for each procedure that applies them."""
