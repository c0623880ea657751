"""Office documents: what they hold, read without LibreOffice, and what their PDF shows.

`office_route` leads the way. `families` has one of the `readers` make a `Content` of the file, and
`freezing` fix the fields in a copy. LibreOffice prints that copy. `seeking` then looks for the
content in the PDF, with `printout`, `passage_finder` and `glyphs`. Web pages, mail and graphics are
compared in the same way.
"""
