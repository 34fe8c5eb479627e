"""From templates to the bytes of each format."""
