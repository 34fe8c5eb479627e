"""What the editor shows of a case: each row's result, the judgements, the plot, and findings in its own words."""
