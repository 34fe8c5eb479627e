"""What there is to say about a case, besides its verdicts."""
