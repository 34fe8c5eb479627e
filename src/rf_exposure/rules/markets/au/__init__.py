"""Australia: the low-power exclusion."""
