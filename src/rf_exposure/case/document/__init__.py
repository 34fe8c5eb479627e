"""A user's file as a tree of texts with their places, the shapes that read it, and the errors that they collect."""
