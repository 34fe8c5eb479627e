"""The findings on a case: the errors, warnings and notes that go with its verdicts."""
