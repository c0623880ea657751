# The source
source.nothing:
- "Non c'è nessun file da versare."
- "Verificate la fonte e le regole di esclusione."
source.nothing-each:
- "Non c'è nessun file da versare."
- "Se questa cartella non ha nulla da versare, spostatela dove il modello di 'each' non la trova; fino ad allora ogni esecuzione la segnala. Altrimenti verificate le regole di esclusione. Gli altri pacchetti non sono interessati."
source.deep:
- "Le cartelle sono annidate per più di {limit} livelli."
- "Spostate questa cartella più in alto. Una tale profondità deriva spesso da una copia finita in un ciclo."
source.unreadable:
- "Non leggibile: {cause}."
- "Ripristinare l’accesso e ripetere la creazione. Per escluderlo, impostare policy.unreadable: skip."
source.unreadable-skipped:
- "Non leggibile, quindi escluso: {cause}."
- "Non eliminatelo dalla fonte."
source.changing: "il file continua a cambiare durante la lettura"
source.link:
- "Un collegamento non viene mai seguito ed è escluso."
- "Se porta a documenti fuori dalla fonte, copiateli al suo interno."
source.special: "Pipe, socket e dispositivi non sono documenti e sono esclusi."
source.late:
- "Questo è comparso nella fonte durante la creazione e non si trova nel pacchetto."
- "Rendete la condivisione di sola lettura e ricreate il pacchetto. Fino ad allora non eliminatelo."
source.output:
- "La cartella di destinazione si trova nella fonte, quindi 'build' vi scrive. Questa cartella è esclusa."
- "Per lasciare intatta la fonte, scegliete un'altra cartella di destinazione. Prima di eliminare la fonte, spostate i pacchetti altrove."
source.unreferenced:
- "Il file SIARD non rinvia a questo file, che è escluso."
- "Se fa parte del versamento, indicate l'intera cartella come fonte e impostate 'documentation'."
source.system-file: "Un file di sistema è escluso."
source.empty-folder: "Una cartella vuota è esclusa."
omitted.rule: "escluso: {origin}"
omitted.system-file: "file di sistema"
omitted.empty-folder: "cartella senza contenuto da versare"
omitted.unreadable: "non leggibile: {cause}"
omitted.encrypted: "Il file è cifrato o protetto da password ({kind})."
omitted.link: "collegamento"
omitted.special: "pipe, socket o dispositivo"
omitted.output: "cartella di destinazione"
omitted.unreferenced: "il file SIARD non vi rinvia"
name.code-page:
- "Il nome non è in UTF-8 ed è stato letto come {page}."
- "Se sembra sbagliato, impostate 'encoding' nel mapping, per esempio cp850."
name.control: "Il nome contiene un carattere di controllo; originalName lo mostra come codice."
name.collision: "Un'altra voce riceve lo stesso nome; questa diventa quindi {name}."
name.shortened: "Il percorso sarebbe troppo lungo; il nome diventa quindi {name}."
name.merged: "Le sottocartelle sono troppo profonde per il pacchetto e vi si trovano affiancate. La descrizione ne mantiene la profondità."
name.subdivided: "I suoi {count} file sono ripartiti in {folders} cartelle."
name.characters:
- "Il nome contiene caratteri non ammessi: {characters}."
- "Rinominatelo e registrate il vecchio nome in originalName."
name.case:
- "Il nome si distingue da un altro solo per maiuscole e minuscole."
- "Rinominatene uno; in Windows uno sovrascriverebbe l'altro."
name.windows:
- "Windows non può salvare questo nome."
- "Rinominatelo e registrate il vecchio nome in originalName."
source.mac-fork:
- "Escluso, ma contiene il resource fork di un file Mac, che può far parte del contenuto."
- "Aprire su un Mac il file senza ._ e salvarlo in un formato attuale."
source.mac-remarks:
- "Escluso, ma contiene un commento o dei tag assegnati a un file su un Mac."
- "Consultarli nel Finder e riportare nella tabella ciò che conta."
omitted.duplicate: "Escluso in quanto copia di {original}."
omitted.system-folder: "Cestino, istantanea o indice del file server; non aperto."
source.system-folder: "Un cestino, un’istantanea o un indice del file server è escluso senza essere aperto."
cause.in-use: "è aperto in un altro programma; chiuderlo"
machine.in-use:
- "Il file è aperto in un altro programma, per esempio Excel."
- "Chiuderlo e ripetere il comando."
omitted.appraised: "{reason} ({origin})"
omitted.decided: "{cause} Motivazione: {reason}"
