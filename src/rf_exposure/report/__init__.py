"""Results in, documents out. The heavy libraries are imported by the modules that draw, and only there."""
