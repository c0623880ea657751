"""Spreadsheets and small databases: their readers, and the CSV that is made of them."""
