convert.no-output: "{program} could not read it."
convert.differs-pages: "the result has {after} pages instead of {before}."
loss.pages:
- "The result has fewer pages than the source states."
- "Compare the two."
without.libreoffice: "converting documents, slides, drawings, spreadsheets, web pages and mail"
