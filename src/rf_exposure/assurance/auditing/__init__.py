"""An exhibit's printed figures against the right ones, and the likely cause of each slip."""
