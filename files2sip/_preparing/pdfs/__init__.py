"""PDF files: what they hold, and what makes them PDF/A."""
