"""Reading a table or an exhibit on the page, and showing how it was read."""
