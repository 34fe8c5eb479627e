"""Many cases into one output folder. Nothing here prints or reads a command line, so any front can call it."""
