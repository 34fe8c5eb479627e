"""The tables that a case names: reading them into the case, and recording the answers to their questions."""
