"""A lab's own check of the tables that are unconfirmed."""
