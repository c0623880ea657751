"""Schema sets: the built-in one, and those that users install."""
