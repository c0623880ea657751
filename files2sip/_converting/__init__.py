"""Conversion to archival formats, with one module for each outside program."""
