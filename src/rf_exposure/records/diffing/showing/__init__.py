"""A comparison in words and tables, for the terminal, the workbench and the PDF."""
