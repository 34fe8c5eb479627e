"""Exposure itself: the power chain, the far field, apertures and measured values. No market is named here."""
