"""What kind of document a file is; its identity, rules and printed results; and its draft."""
