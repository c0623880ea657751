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
loss.launch:
- "Un collegamento che apre il file {target} viene rimosso, perché il PDF/A lo vieta."
- "Se è importante, impostate convert.originals: keep."
loss.actions:
- "Script o azioni vietati dal PDF/A vengono rimossi."
- "Se è importante, impostate convert.originals: keep."
loss.media:
- "Un suono, un video o un modello 3D non è più riproducibile nella pagina; resta l'immagine fissa."
- "Se è importante, impostate convert.originals: keep."
loss.hidden-notes:
- "I commenti o i valori di modulo nascosti restano nel file, ma non possono più essere mostrati nella pagina."
- "Se è importante, impostate convert.originals: keep."
