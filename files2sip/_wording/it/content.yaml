# Content
content.empty:
- "Il file è vuoto."
- "Verificate se il contenuto è andato perso in precedenza."
content.encrypted:
- "Il file è cifrato o protetto da password ({kind})."
- "Salvare una copia senza protezione e indicarla con replace in una regola o nella tabella. Con il consenso dell’archivio, policy.encrypted: skip lo esclude e policy.encrypted: keep lo inserisce così com’è."
content.unaccepted:
- "{cause}"
- "Con convert: true il file viene convertito. È anche possibile salvarlo personalmente in un formato accettato. Con il consenso dell’archivio, policy.unaccepted: skip lo esclude e policy.unaccepted: keep lo inserisce così com’è."
content.unconverted:
- "{cause} Non convertito: {failure}"
- "Salvare una copia in un formato accettato e indicarla con replace in una regola o nella tabella. Con il consenso dell’archivio, policy.unaccepted: skip lo esclude e policy.unaccepted: keep lo inserisce così com’è."
content.skipped:
- "Escluso. {cause}"
- "Non eliminatelo dalla fonte senza il consenso dell'archivio."
content.original-kept:
- "L'originale è incluso accanto alla conversione, in un formato che il profilo non accetta."
- "Accertatevi che l'archivio voglia gli originali."
content.extension:
- "L'estensione contraddice il contenuto ({kind})."
- "Controllate il file e dategli l'estensione giusta."
content.unexamined:
- "L'esame del file si è bloccato o interrotto; formato e protezione sono sconosciuti."
- "Apritelo voi stessi. Su un computer lento aumentate policy.timeout."
content.duplicate: "Lo stesso contenuto si trova in: {others}."
format.unknown: "Non è stato possibile identificare il formato."
format.empty: "Un file vuoto non ha formato."
format.unlisted: "Il profilo {profile} non accetta {format} ({puid})."
format.tiff: "Il profilo {profile} non accetta TIFF con {flaw}."
format.codec: "Il profilo {profile} non accetta {format} con {codecs}."
format.extension: "Il profilo {profile} accetta {format} solo con l’estensione {extensions}."
flaw.xml: "L’XML non è ben formato ({detail})."
flaw.pdf-ending: "Il PDF non inizia o non termina correttamente; forse è troncato."
flaw.pdf-a: "Secondo veraPDF il PDF/A non è valido ({detail})."
flaw.pdf-a-structure: "Il file si dichiara PDF/A, ma la sua struttura viola questa norma ({detail})."
flaw.pdf-a-metadata: "Il file si dichiara PDF/A, ma una sua proprietà ha una forma che PDF/A vieta ({detail})."
flaw.pdf-a-forbidden: "Il file si dichiara PDF/A, ma contiene un elemento che PDF/A vieta ({detail})."
flaw.pdf-a-annotation: "Il file si dichiara PDF/A, ma un collegamento, commento o campo a pagina {detail} è nascosto o non contrassegnato per la stampa."
flaw.pdf-a-font: "Il file si dichiara PDF/A, ma il carattere {detail} non è incorporato."
flaw.mail-headers: "All’e-mail manca il mittente o la data (From:, Date:)."
content.as-text:
- "Il file vale come testo semplice, ma un archivio che identifica con PRONOM vi riconoscerà {format} ({puid})."
- "Chiedere all’archivio, prima del versamento, se accetta tali file."
content.links:
- "La pagina rimanda a file che nel pacchetto hanno un altro nome o un’altra posizione, o sono esclusi: {names}."
- "La pagina resta invariata. Informare l’archivio, oppure salvare la pagina anche in PDF."
pdf-a.valid: "File PDF/A: {count}, validi ({validator})."
pdf-a.unvalidated:
- "File che si dichiarano PDF/A entrano nel pacchetto invariati e senza validazione ({count}). Se uno di essi non è valido, l’archivio respinge il pacchetto."
- "Installare veraPDF da verapdf.org, aggiungerlo al PATH e ricreare il pacchetto. Con convert: true i file non validi vengono allora riparati."
pdf-a.declared:
- "File PDF/A: {count}, solo dichiarati; veraPDF non li ha verificati."
- "L’archivio li validerà. Per farlo prima, installare veraPDF da verapdf.org e aggiungerlo al PATH."
