# SIARD
siard.broken:
- "Questo file SIARD non è integro: {cause}"
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.extra-folder:
- "Tutto il contenuto di questo file SIARD si trova sotto la cartella aggiuntiva '{folder}'; probabilmente è stato estratto e ricompresso."
- "Usate il file originale, o comprimete 'header' e 'content' senza una cartella attorno."
siard.stray:
- "Un file SIARD deve contenere solo 'header' e 'content', ma questo contiene anche: {names}."
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.repeated-entries:
- "Il file SIARD contiene più voci con lo stesso nome."
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.compression:
- "{name} è cifrato o compresso con un metodo diverso da Deflate."
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.version: "L'intestazione non è quella di SIARD 1.0, 2.0, 2.1 o 2.2 (versione {version})."
siard.entry-missing: "{name} manca."
siard.header-invalid:
- "header/metadata.xml viola il proprio schema alla riga {line}: {cause}"
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.table:
- "Tabella {table}: {cause}"
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.entry:
- "{name} è danneggiato: {cause}"
- "Esportate di nuovo la banca dati. Se il file è stato copiato, ricopiatelo prima."
siard.not-a-table: "il suo file XML non contiene una tabella."
siard.rows: "l'intestazione annuncia {expected} righe, ma ce ne sono {found}."
siard.object-digest: "l'oggetto {name} non ha la somma di controllo registrata."
siard.object-missing:
- "Tabella {table}: manca l'oggetto di grandi dimensioni {name}."
- "Mettete la cartella degli oggetti accanto al file SIARD. I collegamenti non vengono seguiti."
siard.object-outside:
- "Tabella {table}: l'oggetto di grandi dimensioni {name} si trova fuori dalla cartella del file SIARD."
- "Esportate di nuovo la banca dati, con gli oggetti nel file o accanto a esso."
siard.object-renamed:
- "L'oggetto {name} non può mantenere nome e posizione nel pacchetto; il rinvio si interromperebbe."
- "Esportate con nomi di cartella brevi, di lettere e cifre. Con il consenso dell'archivio, package.names: standard ammette più caratteri."
siard.object-left-out:
- "L'oggetto {name} sarebbe escluso, ma la banca dati ne ha bisogno."
- "Modificate la regola o la policy che lo esclude."
siard.message-digest:
- "Il messageDigest del file non corrisponde. Alcuni programmi lo scrivono in modo errato."
- "Nel dubbio aprite il file con il programma che lo ha creato."
siard.unchecked: "Le tabelle non sono state verificate (policy.siard: header)."
siard.crashed:
- "La verifica del file SIARD si è interrotta, forse per mancanza di memoria."
- "Provate policy.siard: header."
siard.period:
- "Il periodo della banca dati (dataOriginTimespan: {value}) non è leggibile e non viene indovinato."
- "Impostate submission.entstehungszeitraum, per esempio 1998..2004."
database.undocumented:
- "Manca la documentazione del sistema; 1_DOK contiene solo la descrizione generata."
- "Indicate sotto 'documentation' una cartella con i manuali e il modello dei dati."
database.mixed-dossier:
- "Questo dossier contiene sia documentazione sia dati."
- "Date a 1_DOK e 2_DATEN dossier separati."
database.no-dossier:
- "Nessun dossier descrive i dati."
- "Assegnate i file di 2_DATEN a un dossier."
siard.part-missing: "Manca la parte {name}."
siard.last-part: "Manca la parte {name}, oppure una parte precedente è troncata."
siard.part-left-out:
- "La parte {name} di questo file SIARD non finirebbe nel pacchetto."
- "Indichi come source la cartella che contiene tutte le parti e non ne escluda nessuna."
siard.object-short: "l'oggetto di grandi dimensioni {name} è troncato: la sua lunghezza è {found}, ma la cella indica {expected}."
siard.recounted:
- "Alcuni testi ({count}) sono un po' più corti di quanto indicano le loro celle, per esempio {name}, con {found} caratteri invece di {expected}. Forse il programma di esportazione ha contato diversamente i fine riga."
- "Apra il testo e verifichi che non manchi la fine."
siard.absolute:
- "I rimandi agli oggetti di grandi dimensioni ({count}) indicano un altro luogo, per esempio {place}. Gli oggetti sono stati trovati accanto al file, per esempio {name}, e restano lì nel pacchetto."
- "Lo comunichi all'archivio: per aprire la banca dati occorre prima adattare il suo lobFolder al nuovo luogo."
siard.cell:
- "La tabella {table} non è conforme al proprio schema: {cause}"
- "Corregga il valore nella banca dati e la esporti di nuovo. KOST-Val rifiuta una tabella simile."
siard.inner-objects:
- "Il file SIARD contiene oggetti di grandi dimensioni ({count}) la cui estensione non indica un formato del profilo {profile} o non corrisponde al contenuto, per esempio {name}. Di norma KOST-Val rifiuta un file simile."
- "files2sip non modifica mai un file SIARD. Chieda all'archivio se lo accetta, oppure lo esporti con le estensioni corrette."
