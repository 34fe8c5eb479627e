"""What every market's exemptions are built from, and how their routes are tried."""
