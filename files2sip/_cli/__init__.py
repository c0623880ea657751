"""Thin Typer commands over the flows."""
