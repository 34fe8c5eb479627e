"""What each plot shows, and drawing it."""
