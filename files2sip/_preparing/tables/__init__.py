"""Workbooks and small databases: their cells, and CSV."""
