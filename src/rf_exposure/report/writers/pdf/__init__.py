"""Making a PDF, and adding it to one that exists."""
