loss.tags:
- "La conversione elimina i tag che descrivono la struttura del documento."
- "Se è importante, impostate convert.originals: keep."
loss.bookmarks:
- "La conversione elimina i segnalibri."
- "Se è importante, impostate convert.originals: keep."
without.ghostscript: "la conversione di PDF, PostScript, XPS, SVG e DXF in PDF/A"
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
loss.font:
- "Il carattere {name} non è nel file né installato; lo sostituisce uno simile."
- "Esaminate il risultato, oppure installate il carattere e ricreate il pacchetto."
loss.xfa:
- "La parte XFA del modulo (la logica e una seconda copia dei dati) viene rimossa; i campi e i loro valori restano."
- "Se è importante, impostate convert.originals: keep."
loss.search:
- "La pagina {page} ha lo stesso aspetto, ma la ricerca non trova più alcune parole, come «{text}»."
- "Se è importante, impostate convert.originals: keep."
pdf.font-missing: "il testo richiede il carattere {name}, che manca nel file, e diventerebbe illeggibile. Stampatelo in PDF su un computer che lo mostra correttamente."
pdf.dynamic-form: "è un modulo XFA dinamico, di cui resterebbe solo una pagina segnaposto. Apritelo in Adobe Reader e stampatelo in PDF."
pdf.cut-short: "il file è troncato e ne mancano delle parti. Cercate una copia completa."
pdf.page-size: "la pagina {page} è più piccola o più grande di quanto consenta il PDF/A (da 1 mm a 5 m)."
pdf.long-text: "un commento o un altro testo supera i {limit} byte consentiti dal PDF/A."
pdf.pages: "Ghostscript ha prodotto {after} pagine su {before}."
pdf.differs-size: "La pagina {page} ha un altro formato."
pdf.differs-text: "A pagina {page}, «{text}» manca o è cambiato."
pdf.differs-near: "La pagina {page} ha un aspetto diverso vicino a «{text}»."
pdf.differs-at: "La pagina {page} ha un aspetto diverso a {across} mm da sinistra e {down} mm dall'alto."
pdf.differs-link: "A pagina {page} manca il collegamento a {address}."
pdf.differs-comment: "A pagina {page} manca il commento «{text}»."
pdf.differs-notes: "La pagina {page} ha {after} collegamenti, commenti e campi invece di {before}."
pdf.differs-value: "Il campo {name} non contiene più «{value}»."
pdf.differs-blank: "Il risultato è vuoto."
pdf.differs-clipped: "A pagina {page}, «{text}» è tagliato."
pdf.not-drawn: "contiene oggetti che non possono essere disegnati ({kinds}). Stampatelo in PDF dal programma d'origine."
loss.beside-page:
- "Del testo situato fuori dalla pagina {page} non è visibile: «{text}»."
- "Se è importante, impostate convert.originals: keep."
loss.beside-box:
- "Ciò che la grafica disegna fuori dalla cornice dichiarata viene tagliato."
- "Se è importante, impostate convert.originals: keep."
loss.geometry:
- "Il disegno diventa una stampa: coordinate, scala, layer e terza dimensione non vengono conservati."
- "Se è importante, impostate convert.originals: keep."
loss.scripts:
- "La conversione elimina script o animazioni; l'immagine è mostrata ferma."
- "Se è importante, impostate convert.originals: keep."
loss.links:
- "Alcuni collegamenti non sono più cliccabili."
- "Se è importante, impostate convert.originals: keep."
loss.referred:
- "Il disegno rimanda a {name}, che il risultato non mostra."
- "Verificate che anche questo file venga versato."
