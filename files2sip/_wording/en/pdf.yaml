loss.tags:
- "The conversion drops the tags that describe the document's structure."
- "If that matters, set convert.originals: keep."
loss.bookmarks:
- "The conversion drops bookmarks."
- "If that matters, set convert.originals: keep."
without.ghostscript: "converting PDF, PostScript, XPS, SVG and DXF to PDF/A"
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
loss.font:
- "The font {name} is neither in the file nor installed; a similar one takes its place."
- "Look at the result, or install the font and build again."
loss.xfa:
- "The form's XFA part (its logic and a second copy of its data) is removed; the fields and their values stay."
- "If that matters, set convert.originals: keep."
loss.search:
- "Page {page} looks the same, but a search no longer finds some of its words, such as “{text}”."
- "If that matters, set convert.originals: keep."
pdf.font-missing: "its text needs the font {name}, which is not in the file, and would be garbled. Print it to PDF on a computer that shows it correctly."
pdf.dynamic-form: "it is a dynamic XFA form, of which only a placeholder page would remain. Open it in Adobe Reader and print it to PDF."
pdf.cut-short: "the file is cut short, and parts of it are missing. Look for a complete copy."
pdf.page-size: "page {page} is smaller or larger than PDF/A allows (1 mm to 5 m)."
pdf.long-text: "a comment or another text in it is longer than the {limit} bytes that PDF/A allows."
pdf.pages: "Ghostscript drew {after} of {before} pages."
pdf.differs-size: "Page {page} has another size."
pdf.differs-text: "On page {page}, “{text}” is missing or changed."
pdf.differs-near: "Page {page} looks different near “{text}”."
pdf.differs-at: "Page {page} looks different {across} mm from the left and {down} mm from the top."
pdf.differs-link: "On page {page}, the link to {address} is missing."
pdf.differs-comment: "On page {page}, the comment “{text}” is missing."
pdf.differs-notes: "Page {page} has {after} links, comments and fields instead of {before}."
pdf.differs-value: "The form field {name} no longer holds “{value}”."
pdf.differs-blank: "The result is blank."
pdf.differs-clipped: "On page {page}, “{text}” is cut off."
pdf.not-drawn: "it holds objects that cannot be drawn ({kinds}). Print it to PDF in the program that made it."
loss.beside-page:
- "Text that lies beside page {page} is not shown: “{text}”."
- "If that matters, set convert.originals: keep."
loss.beside-box:
- "What the graphic draws outside its stated frame is cut off."
- "If that matters, set convert.originals: keep."
loss.geometry:
- "The drawing becomes a plot: its coordinates, scale, layers and third dimension are not kept."
- "If that matters, set convert.originals: keep."
loss.scripts:
- "The conversion drops scripts or animation; the picture is shown at rest."
- "If that matters, set convert.originals: keep."
loss.links:
- "Links in it can no longer be clicked."
- "If that matters, set convert.originals: keep."
loss.referred:
- "The drawing refers to {name}, which the result does not show."
- "Check that this file is delivered too."
