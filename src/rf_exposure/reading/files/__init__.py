"""One module for each format, from its bytes to a ledger."""
