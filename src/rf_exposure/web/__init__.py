"""The workbench: a page in a browser, on the same functions as the command line."""
