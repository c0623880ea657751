# Content
content.empty:
- "Il file è vuoto."
- "Verificate se il contenuto è andato perso in precedenza."
content.encrypted:
- "Il file è cifrato o protetto da password ({kind})."
- "Salvatelo di nuovo senza protezione. Altrimenti concordate con l'archivio policy.encrypted: skip o keep."
content.unaccepted:
- "{cause}"
- "Convertite il file, per esempio con convert: true. Altrimenti concordate con l'archivio policy.unaccepted: skip o keep."
content.unconverted:
- "{cause} Non convertito: {failure}"
- "Salvate il file in un formato accettato con un programma in grado di aprirlo. Altrimenti concordate con l'archivio policy.unaccepted: skip o keep."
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
