"""Frequencies: named bands, channel numbers, ranges, and the power limits that go with a band."""
