"""One reader for each family of formats. None of them uses LibreOffice."""
