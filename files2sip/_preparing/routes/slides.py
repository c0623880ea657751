"""Presentations and drawings to PDF/A."""

from files2sip._preparing.documents.printing import Printing

ROUTE = Printing("slides")
