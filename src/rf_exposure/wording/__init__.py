"""The product's sentences. Code names an entry by its key, and the catalogue holds the text."""
