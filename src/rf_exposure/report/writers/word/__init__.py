"""The steps that make a Word file of the report: pandoc first, and then what pandoc leaves out or gets wrong."""
