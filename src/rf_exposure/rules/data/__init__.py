"""The rule data: its strict schema, and the values that it is loaded into."""
