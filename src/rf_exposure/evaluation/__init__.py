"""Case and rules in, Results out. Nothing here knows of files or rendering."""
