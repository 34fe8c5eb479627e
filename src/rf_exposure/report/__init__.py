"""Turns results into documents. The heavy libraries are imported by the modules that draw, and only there."""
