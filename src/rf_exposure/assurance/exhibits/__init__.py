"""Reading an old exhibit or a power table into a draft of its case, for `import` and `audit`."""
