"""The results: the tables of each assessment, its worst case in full, and any cover sheet."""
