"""Formats that describe a page: PostScript, XPS, SVG, DXF and metafiles.

Each `*_pages` module draws its format as a plain PDF, which `pdfs.converting` makes PDF/A.
Metafiles go through LibreOffice instead. The texts of the source are read apart from the drawing,
and `page_checks` seeks them in the result.
"""
