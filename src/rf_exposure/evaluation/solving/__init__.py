"""Solves for gains, distances and powers. Each answer is judged again as if it had been stated."""
