"""What the report claims. All of it is written from the verdicts and their conditions."""
