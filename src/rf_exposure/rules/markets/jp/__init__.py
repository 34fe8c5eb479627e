"""Japan: the exclusion of low-power stations that neither Article 14-2 nor Article 21-4 binds."""
