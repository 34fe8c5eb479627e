"""The headings of a table, and the field that each column holds."""
