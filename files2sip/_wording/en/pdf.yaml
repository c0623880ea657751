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
loss.launch:
- "A link that opens the file {target} is removed, since PDF/A forbids it."
- "If that matters, set convert.originals: keep."
loss.actions:
- "Scripts or actions that PDF/A forbids are removed."
- "If that matters, set convert.originals: keep."
loss.media:
- "Sound, video or a 3D model no longer plays on the page; its still picture stays."
- "If that matters, set convert.originals: keep."
loss.hidden-notes:
- "Hidden comments or form values stay in the file, but can no longer be shown on the page."
- "If that matters, set convert.originals: keep."
