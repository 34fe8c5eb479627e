"""Finding tables in a ledger, and reading their headings and rows."""
