"""A CSV file or a workbook as modes: its cells, what its headings mean, and its rows."""
