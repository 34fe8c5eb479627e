"""Cited limits as data, and how one mode is judged by them."""
