# Metadata
metadata.unreadable:
- "metadata.xml non è leggibile: {cause}"
- "Fate ricreare il pacchetto."
metadata.absent: "Il file manca."
metadata.foreign: "Non sono i metadati di un pacchetto eCH-0160."
metadata.invalid:
- "Non valido secondo gli schemi ({kind}): {cause}"
- "Correggete metadata.xml o fate ricreare il pacchetto."
metadata.schemas-unfit:
- "Gli schemi allegati non sono utilizzabili: {cause}"
- "Mettete gli schemi completi e invariati in header/xsd."
metadata.validator-crashed:
- "La validazione secondo uno schema si è bloccata o interrotta."
- "Mettete gli schemi completi e invariati in header/xsd."
metadata.version:
- "La schemaVersion '{version}' è sconosciuta; il pacchetto è verificato come eCH-0160 1.2."
- "Scrivete 4.0, 4.1, 5.0 o 5.1."
metadata.repeated-id:
- "L'identificativo '{id}' è usato più volte."
- "Fate ricreare il pacchetto."
metadata.kind:
- "Lo xsi:type del versamento indica {kind}, ma ablieferungstyp no."
- "Fateli concordare."
metadata.location:
- "Il percorso '{value}' non è né lo schema allegato né quello di ech.ch."
- "Scrivete xsd/arelda.xsd."
metadata.style:
- "Il file non è in UTF-8 semplice con lo spazio dei nomi predefinito, il prefisso xsi e le virgolette doppie."
- "Fatelo scrivere così; KOST-Val cerca nel suo testo."
metadata.empty-element:
- "L'elemento '{name}' è vuoto."
- "Compilatelo o eliminatelo."
contents.missing:
- "Questo figura nell'indice, ma non nel pacchetto."
- "Ripristinatelo o fate ricreare il pacchetto."
contents.unlisted:
- "Questo si trova nel pacchetto, ma non nell'indice."
- "Spostatelo fuori dal pacchetto. Se è un documento, mettetelo nella fonte e fate ricreare il pacchetto."
contents.clutter:
- "Questo file di sistema si trova nel pacchetto, ma non nell'indice."
- "Spostatelo fuori dal pacchetto. Windows, macOS e Office lasciano file simili nelle cartelle aperte."
contents.twice:
- "Questo figura due volte nell'indice."
- "Fate ricreare il pacchetto."
contents.itself:
- "metadata.xml non deve elencare sé stesso."
- "Eliminate la voce."
contents.not-a-name:
- "L'indice contiene un percorso, o nulla, al posto di un nome."
- "Fate ricreare il pacchetto."
checksum.wrong:
- "Il file non ha la somma di controllo {algorithm} registrata."
- "È cambiato dopo la creazione del pacchetto. Ripristinatelo o fate ricreare il pacchetto."
checksum.unreadable:
- "Non leggibile: {cause}."
- "Ripristinatelo o fate ricreare il pacchetto."
reference.dangling:
- "Un dateiRef indica '{id}', che non è un file dell'indice."
- "Fate ricreare il pacchetto."
reference.several:
- "Un dateiRef non contiene esattamente un identificativo."
- "Scrivete un dateiRef per ogni file."
reference.unassigned:
- "Il file non appartiene a nessun dossier."
- "Assegnatelo a un dossier con un dateiRef."
model.missing:
- "Nel pacchetto manca '{name}'."
- "Lo standard ne richiede almeno uno."
model.archival:
- "Il pacchetto contiene '{name}' ({count}), che un ufficio versante non dovrebbe scrivere."
- "Eliminatelo, a meno che l'archivio lo abbia richiesto."
field.blank:
- "Il campo obbligatorio '{name}' è vuoto."
- "Compilatelo."
field.system:
- "eCH-0160 {version} richiede '{name}' nella provenienza."
- "Compilatelo."
closure.none:
- "Non è indicato nessun termine di protezione."
- "Impostate schutzfrist e schutzfristenkategorie per il versamento, o per posizioni o dossier."
closure.gap:
- "A questo dossier non si applica nessun termine di protezione, mentre altri ne hanno uno."
- "Impostate schutzfrist per il dossier, la sua posizione o il versamento."
closure.moved:
- "A causa dello spostamento, il termine di protezione è di {new} anni invece di {old}."
- "Impostate schutzfrist per il dossier in cui si trova ora."
closure.lost:
- "A causa dello spostamento, questo non rientra più in '{name}: {value}'."
- "Impostate il campo per il dossier in cui si trova ora."
closure.pair:
- "schutzfrist e schutzfristenkategorie vanno indicati insieme."
- "Aggiungete il campo mancante dove figura l’altro, oppure nella sua colonna della tabella scritta da 'plan --sheet'."
position.mixed:
- "La posizione contiene sia posizioni sia dossier."
- "Spostate i dossier in una posizione inferiore."
position.number:
- "Alla posizione manca un identificativo o un numero proprio."
- "Date a ogni posizione un identificativo e un numero univoco al suo livello."
position.renumbered:
- "Un'altra posizione di questo livello ha il numero {number}; questa riceve quindi {new}."
- "Scegliete il suo numero in una regola o nella tabella."
position.doubtful:
- "Poiché il suo nome inizia con {number}, questa cartella tra i dossier diventa una posizione."
- "Se è un dossier, datele 'as: dossier' in una regola o nella tabella. 'as: position' conferma la posizione."
position.title-cut:
- "Il titolo della posizione è troncato a {limit} caratteri."
- "Datele un titolo più breve in una regola o nella tabella."
period.reversed:
- "Il periodo {period} finisce prima di iniziare."
- "Correggete il periodo."
period.future:
- "Il periodo {period} si estende nel futuro."
- "Correggete il periodo."
period.outside:
- "Il periodo {period} esce da {outer}, il periodo di '{parent}'."
- "Ampliate il periodo superiore o correggete questo."
period.unexplained:
- "Il periodo di creazione è stimato, senza che sia indicato il motivo."
- "Indicate il motivo in entstehungszeitraumAnmerkung."
period.gave-way:
- "I file risalgono a {period}, fuori dal periodo indicato {outer}, che viene usato al suo posto."
- "Verificate il periodo indicato. La copia modifica spesso le date dei file."
period.one-day:
- "Tutti i file portano la data {day}, probabilmente quella di una copia, e così anche i periodi."
- "Impostate dates: [name, embedded, modified], oppure indicate i periodi nelle regole o nella tabella."
period.file-time:
- "La data del file ({day}) non è credibile e non determina nessun periodo."
- "Se il periodo del dossier è sbagliato, impostatelo in una regola o nella tabella."
reference.no-file:
- "'information' di {path} indica '{name}', che non è un file del pacchetto."
- "Indichi il percorso di un file versato, a partire dalla stessa cartella o dall'origine."
reference.no-dossier:
- "'also' indica '{name}', che non è un dossier del pacchetto. {hint}"
- "Indichi il percorso, il titolo o l'aktenzeichen di un dossier. 'files2sip plan' mostra i dossier."
reference.ambiguous:
- "'also' indica '{name}', che corrisponde a più dossier: {paths}."
- "Indichi il percorso del dossier desiderato."
reference.copied: "I dossier che rimandano a questo file si trovano in {count} pacchetti; ognuno ne contiene quindi una copia."
reference.cut:
- "La suddivisione mette {name} in un altro pacchetto; 'information' di questo file non può quindi rimandarvi ed è omesso."
- "Metta i due file nello stesso dossier, oppure rimandi all'altro file con 'also'."
closure.shared:
- "Il file appartiene anche a '{dossier}', dove {name} è {other} invece di {own}. Sarà consultabile non appena lo sarà uno dei due dossier."
- "Dia la stessa protezione a entrambi i dossier, oppure rinunci ad 'also'."
gever.twice:
- "Il file è referenziato {count} volte; in un pacchetto GEVER appartiene a un solo documento."
- "Dia a ogni documento una propria copia."
gever.no-document:
- "In un pacchetto GEVER ogni file appartiene a un documento; questo no."
- "Lo assegni a un documento."
gever.also:
- "In un pacchetto GEVER un file appartiene a un solo documento; 'also' non è quindi possibile."
- "Tolga 'also', oppure metta una copia del file nell'altro dossier."
gever.registry:
- "Un pacchetto GEVER richiede provenance.registratur."
- "Sotto 'provenance' indichi in 'registratur' il nome del servizio di registrazione che ha tenuto i documenti."
gever.reference:
- "Un dossier GEVER deve avere il suo riferimento (aktenzeichen); non ne viene inventato nessuno."
- "Compili la colonna aktenzeichen della tabella, oppure imposti il campo in una regola."
gever.mappe:
- "In un pacchetto GEVER una mappe non può contenere posizioni."
- "Faccia di questa cartella una posizione, oppure le dia 'as: folder'."
gever.database:
- "Una banca dati o un'esportazione con 'documentation' non può essere un pacchetto GEVER (S_5.8)."
- "Tolga package.type, oppure indichi una cartella come source e tolga 'documentation'."
gever.companions:
- "Questo file funziona solo con altri, ritrovati tramite il nome; in un pacchetto GEVER, però, ogni file riceve un nuovo nome."
- "Comunichi all'archivio che per l'uso vanno ripristinati i nomi originali, oppure versi questi file in un pacchetto FILES."
reference.duplicate:
- "Questo file è escluso come duplicato; i dossier indicati sotto 'also' quindi non lo ricevono."
- "Indichi 'also' per l'esemplare che viene versato."
