"""Files in, a validated Case out, or every error with its place."""
