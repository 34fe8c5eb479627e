"""A folder for each market: its data, its vectors, its wording, and any procedure of its own."""
