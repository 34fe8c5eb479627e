"""Commands, batches and terminal output."""
