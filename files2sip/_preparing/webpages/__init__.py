"""HTML, of web pages and of mail, made safe and fit to be printed.

`flow` turns a page into `blocks`, with its `styles` and `resources`. `open_document` writes those
as a text that refers to nothing else, and `html_route` has LibreOffice print it. `page_words`
reads the same page with another parser, for the comparison.
"""
