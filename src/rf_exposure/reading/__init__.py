"""A lab's file as modes and questions. Nothing here knows a verdict: start at read.py."""
