"""`chains`: two powers for one mode and frequency, or words of chains. At worst they add, and are correlated."""
