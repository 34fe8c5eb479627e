"""Words by reference. Code names an entry of the catalogue, and the catalogue holds the sentence."""
