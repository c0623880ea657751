"""Formats that describe a page: PostScript, XPS, SVG, DXF and metafiles."""
