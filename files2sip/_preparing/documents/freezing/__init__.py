"""Makes fields keep their stored text, in the private copy that LibreOffice gets.

LibreOffice computes fields afresh: it would date a letter of 2003 to today, take the other branch
of a condition, and put an error text for a stale reference. Only page numbers stay alive.
"""
