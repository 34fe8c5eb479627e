"""One module for each question: its cause, its answers, and what they change in the case."""
