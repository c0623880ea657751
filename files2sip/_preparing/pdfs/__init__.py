"""PDF files: what they hold, and what makes them PDF/A. Import the modules late.

`converting` takes any PDF through these steps: `attachments` are taken out, `document_mending` and
`appearances` mend what lies around the pages, and `conforming` mends the pages. It has them read by
`content_survey`, embeds missing fonts (`stand_ins`), corrects embedded ones (`glyph_mending`), and
leaves what is still doubtful to Ghostscript (`redrawing`). `finishing` comes last, also for what
LibreOffice makes (`printing`). `pdf_comparison` then holds the result against its source, as PDFium
sees both.
"""
