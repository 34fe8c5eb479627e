"""The page on which a lab edits its profile."""
