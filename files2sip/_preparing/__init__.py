"""Gives each file one outcome: taken as it is, converted, opened, replaced or not usable."""
