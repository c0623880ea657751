"""Presentations to PDF/A."""

from files2sip._preparing.documents.office_route import OfficeRoute
from files2sip._programs.libreoffice import IMPRESS

ROUTE = OfficeRoute("slides", IMPRESS)
