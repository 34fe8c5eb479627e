"""Korea: the power up to which no SAR is asked for."""
