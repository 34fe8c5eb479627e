"""The inputs: their tables, and what is said of each transmitter besides."""
