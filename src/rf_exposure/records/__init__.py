"""Vouches for a report: recomputes, compares and signs it, and checks the rule tables and the tool."""
