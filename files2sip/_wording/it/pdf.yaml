loss.forms:
- "La conversione elimina i campi dei moduli."
- "Se è importante, impostate convert.originals: keep."
loss.tags:
- "La conversione elimina i tag che descrivono la struttura del documento."
- "Se è importante, impostate convert.originals: keep."
loss.bookmarks:
- "La conversione elimina i segnalibri."
- "Se è importante, impostate convert.originals: keep."
without.ghostscript: "la conversione da PDF a PDF/A"
