"""The limits: which of them a report prints, and how."""
