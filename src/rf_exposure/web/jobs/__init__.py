"""A lab's jobs, each a plain case with its files in the folder that is served."""
