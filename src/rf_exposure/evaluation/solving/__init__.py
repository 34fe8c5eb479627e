"""Gains, distances and powers that are searched for. Each answer is judged again as if it had been stated."""
