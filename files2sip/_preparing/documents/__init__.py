"""Office documents: what they hold, read without LibreOffice, and what their PDF shows."""
