loss.forms:
- "La conversion supprime des champs de formulaire."
- "Si cela compte, définissez convert.originals: keep."
loss.tags:
- "La conversion supprime les balises qui décrivent la structure du document."
- "Si cela compte, définissez convert.originals: keep."
loss.bookmarks:
- "La conversion supprime les signets."
- "Si cela compte, définissez convert.originals: keep."
without.ghostscript: "la conversion de PDF en PDF/A"
