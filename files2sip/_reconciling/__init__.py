"""Compares a source with its packages and file lists, and copies what they do not hold."""
