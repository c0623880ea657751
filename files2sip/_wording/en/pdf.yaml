loss.forms:
- "The conversion drops form fields."
- "If that matters, set convert.originals: keep."
loss.tags:
- "The conversion drops the tags that describe the document's structure."
- "If that matters, set convert.originals: keep."
loss.bookmarks:
- "The conversion drops bookmarks."
- "If that matters, set convert.originals: keep."
without.ghostscript: "converting PDF to PDF/A"
