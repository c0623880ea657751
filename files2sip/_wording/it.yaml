# Machine-made translation of en.yaml, in the terms of the standard.

# Mappings, profiles and values
file.unreadable:
- "Il file non è leggibile: {cause}."
- "Verificate il percorso e i vostri diritti."
file.too-large:
- "Il file supera il limite di {limit}."
- "Verificate che sia il file giusto."
file.encoding:
- "La codifica del testo è danneggiata o mista."
- "Aprite il file in un editor, controllate gli accenti e salvatelo in UTF-8."
file.code-page:
- "Il file non è in UTF-8 ed è stato letto come {page}."
- "Se gli accenti sembrano sbagliati, salvatelo in UTF-8."
yaml.syntax:
- "Questo non è YAML valido: {cause}."
- "Allineate le chiavi di uno stesso livello, mettete uno spazio dopo i due punti e le virgolette attorno ai valori con segni speciali."
yaml.indent: "questa riga o la precedente ha un rientro errato, oppure due punti di troppo o in meno"
yaml.open-quote: "le virgolette non sono chiuse"
yaml.open-bracket: "una parentesi non è chiusa, oppure un valore tra parentesi richiede le virgolette"
yaml.comma:
- "'{value}' è isolato: tra parentesi graffe una virgola termina il valore."
- "Mettete tra virgolette un valore che contiene una virgola. Dopo una chiave vanno i due punti e uno spazio."
yaml.comment:
- "'{value}' vale come commento e non fa parte del valore."
- "Mettete tutto il valore tra virgolette. Se è un commento, mettete uno spazio dopo il #."
yaml.sign:
- "'{value}' ha un significato proprio in YAML e non fa parte del valore."
- "Mettete tutto il valore tra virgolette."
yaml.other-file:
- "Qui è atteso un file YAML, non una cartella, una tabella o una banca dati."
- "'files2sip init' scrive un mapping per una cartella o un file SIARD. Una tabella va indicata nel mapping, sotto 'sheet'."
yaml.not-keys:
- "Il file non contiene chiavi con valori."
- "Scrivete una chiave per riga, come 'source: share'. 'files2sip init' scrive un primo mapping."
yaml.too-complex:
- "Il file è troppo annidato o contiene troppi valori."
- "Usate al massimo 60 livelli e 200'000 valori. Gli elenchi lunghi vanno in una tabella."
yaml.repeated-key:
- "Questa chiave figura già alla riga {line}."
- "Tenetene una sola."
hint.likely: "Intendevate '{name}'?"
hint.belongs: "Il suo posto è sotto '{name}'."
mapping.unknown-key:
- "Chiave sconosciuta. {hint}"
- "Correggete o eliminate la chiave."
mapping.missing:
- "Questa chiave è obbligatoria e non ha un valore."
- "Aggiungetela con un valore."
mapping.not-found:
- "{path} non esiste."
- "Correggete il percorso. Un percorso relativo parte dalla cartella del file di mapping."
mapping.source-kind:
- "{path} non è né una cartella né un file .siard."
- "Indicate la cartella che contiene i documenti."
mapping.output-is-source:
- "La cartella di destinazione è la fonte stessa."
- "Scegliete un'altra cartella per 'output'."
mapping.output-is-file:
- "{path} è un file, non una cartella."
- "Scegliete un'altra cartella per 'output'."
mapping.documentation-is-source:
- "La documentazione è la fonte stessa."
- "Mettete la documentazione in una cartella separata."
mapping.number-twice:
- "Un'altra posizione di questo livello ha il numero {number}."
- "Date a ogni posizione un proprio numero."
mapping.office:
- "Usate al massimo {length} lettere e cifre senza accenti, per esempio '{proposal}'."
- "Diventa parte del nome del pacchetto. Il nome completo va in submission.ablieferndeStelle."
mapping.reference:
- "Usate al massimo {length} lettere, cifre e trattini bassi senza accenti, per esempio '{proposal}'."
- "Diventa parte del nome del pacchetto."
mapping.set-key:
- "'{name}' non porta a nessuna chiave del mapping."
- "Scrivete per esempio package.version o rules.0.as; gli elenchi partono da 0."
each.deep:
- "'**' non è possibile qui."
- "Scrivete un '*' o un segnaposto per ogni livello di cartelle."
each.no-match:
- "'{value}' non corrisponde a nessuna cartella e a nessun file .siard."
- "Correggete il modello. Un percorso relativo parte dalla cartella del file di mapping."
each.unreadable:
- "Impossibile elencare {path}: {cause}."
- "Verificate il percorso e i vostri diritti."
each.with-source:
- "'each' e 'source' si escludono."
- "Tenetene uno solo."
batch.same-name:
- "{source} riceverebbe lo stesso nome di pacchetto di {other}: {name}."
- "Date loro valori diversi per package.reference."
batch.warned:
- "Avvisi per questa regola alla creazione del pacchetto: {count}."
- "Leggeteli nel suo rapporto."
batch.changed:
- "Questo pacchetto è stato creato in precedenza. Da allora sono cambiati la sua fonte, il suo mapping o il pacchetto stesso."
- "Spostatelo per ricreare solo questo. --force ricrea l'intero lotto."
value.text:
- "Qui è atteso un testo, non un elenco né chiavi."
- "Se il testo inizia con una parentesi o contiene due punti, mettetelo tra virgolette."
value.list:
- "Qui è atteso un elenco."
- "Iniziate ogni voce su una nuova riga con '- '."
value.keys:
- "Qui sono attese chiavi con valori."
- "Scrivete sotto, con un rientro, 'chiave: valore', con uno spazio dopo i due punti."
value.pairs:
- "Qui sono attesi nomi con un testo ciascuno."
- "Scrivete sotto, con un rientro, 'nome: valore'."
value.flag:
- "'{value}' non è né sì né no."
- "Scrivete true o false."
value.choice:
- "'{value}' non figura tra: {choices}."
- "Scrivete uno di questi valori."
value.number:
- "'{value}' non è un numero intero maggiore di zero."
- "Scrivete solo cifre."
value.too-small:
- "Il valore minimo possibile è {limit}."
- "Aumentate il valore."
value.size:
- "'{value}' non è una dimensione."
- "Scrivete per esempio 500 MB o 1.5 GB."
value.years:
- "'{value}' non è un numero di anni."
- "Scrivete un numero intero, per esempio 30."
value.end-year:
- "'{value}' sembra l'anno in cui scade il termine di protezione."
- "Indicate la sua durata in anni, per esempio 30."
value.too-long:
- "Il testo ha {length} caratteri; lo standard ne ammette {limit}."
- "Accorciatelo. Un testo più lungo trova posto in 'bemerkung'."
value.day:
- "'{value}' non è un giorno."
- "Scrivete per esempio 2026-03-01 o 1.3.2026."
value.date:
- "'{value}' non è una data."
- "Scrivete per esempio 2003, 31.12.2003 o 2003-12-31, con l'anno a quattro cifre."
value.date-ambiguous:
- "In '{value}' giorno e mese potrebbero essere invertiti."
- "Scrivete per esempio 31.12.2003 o 2003-12-31."
value.period:
- "'{value}' non è un periodo."
- "Scrivete per esempio 2003, 1998..2004, 1.3.2003..31.12.2004 o ca. 1990..1995, con gli anni a quattro cifre."
value.period-ambiguous:
- "'{value}' può essere un mese o due anni."
- "Scrivete un mese come 08.2007 e due anni come 2007..2008."
value.period-keys:
- "Un periodo ha esattamente le chiavi 'von' e 'bis'."
- "Indicatele entrambe, o scrivete per esempio 1998..2004."
value.period-reversed:
- "Il periodo '{value}' finisce prima di iniziare."
- "Mettete per prima la data più vecchia."
value.period-future:
- "Il periodo '{value}' si estende nel futuro."
- "Fatelo finire al più tardi oggi."
value.code-page:
- "'{value}' non è una tabella codici conosciuta."
- "Scrivete per esempio cp1252, cp850 o mac-roman."
value.puid:
- "'{value}' non è un identificativo PRONOM."
- "Scrivete per esempio fmt/477 o x-fmt/111."
field.version:
- "eCH-0160 {version} non lo prevede; esiste dalla versione {since}."
- "Eliminatelo o scegliete una package.version più recente."
field.level:
- "Questo campo non esiste al livello {level}, solo a: {homes}."
- "Impostatelo a un livello che lo prevede."
field.closure-required:
- "eCH-0160 1.0 richiede un termine di protezione (M_4.9-1)."
- "Impostate schutzfrist per il versamento, o per ogni posizione o dossier."
field.filled-in:
- "eCH-0160 {version} richiede provenance.{name}; è stato inserito '{value}'."
- "Impostatelo nel mapping se avete un dato migliore."
pattern.capture:
- "'{value}' non è un segnaposto."
- "Scrivete un nome tra graffe, seguito se serve da :number, :year o :date. Raddoppiate una graffa intesa alla lettera."
pattern.regex:
- "Questo modello non è valido: {cause}."
- "Correggete il modello."
pattern.too-complex:
- "Il modello contiene troppi caratteri jolly."
- "Usate al massimo quattro '**', e al massimo sei '*' o segnaposto per nome di cartella."
pattern.placeholder:
- "Nulla viene catturato con il nome '{name}'. {hint}"
- "Catturatelo nel modello. Raddoppiate una graffa intesa alla lettera."
rule.one-pattern:
- "Una regola richiede o 'match' o 'regex'."
- "Datele un solo modello."
rule.no-level:
- "Ciò che è contrassegnato '{role}' non ha un livello che possa avere campi."
- "Eliminate 'set' o scegliete un altro ruolo."
rule.unused:
- "La regola '{pattern}' non corrisponde a nulla."
- "Un modello copre tutto il percorso sotto la fonte; iniziatelo con '**/' per qualsiasi profondità."
rule.capture-unused:
- "La cattura '{name}' non è un campo e non viene usata. {hint}"
- "Scrivetela esattamente come il campo, oppure mettete * al suo posto."
rule.value:
- "Per {path} questa regola dà un '{name}' inutilizzabile: {cause}"
- "Restringete il modello o impostate il valore in una tabella."
rule.conflict:
- "{path} darebbe a '{unit}' un altro '{name}'; resta '{value}'."
- "Mettete in un dossier separato i file che richiedono l'altro valore."
rule.homeless:
- "'{name}' resta senza effetto: nulla di ciò che corrisponde ha questo campo, per esempio {path}."
- "Impostatelo su un livello che lo prevede: un periodo, per esempio, appartiene al dossier. Un file ha campi solo con 'as: document'."
rule.overruled:
- "'{name}' resta senza effetto, per esempio per {path}. Ha la precedenza: {origin}."
- "Vale la prima regola che dà un valore; mettete quindi le regole ristrette prima di quelle ampie. Una cella compilata della tabella prevale su tutte le regole."
rule.skip-undone:
- "{path} viene incluso sebbene questa regola lo escluda. Ha la precedenza: {origin}."
- "Per escluderlo, scrivete skip nella colonna 'as' della tabella."
rule.misplaced:
- "{path} non può essere {role} all'interno di {level} e mantiene il ruolo abituale."
- "Cambiate anche il ruolo della cartella superiore."
rule.nested-mappe:
- "{path} sarebbe una mappe dentro una mappe, possibile solo da eCH-0160 1.3."
- "Impostate package.version a 1.3 o scegliete un altro ruolo."
rule.position-unknown:
- "Nessuna posizione ha il numero {number}."
- "Aggiungetela sotto classification.positions."
rule.position-ambiguous:
- "Il numero {number} non indica una sola posizione al di fuori di ciò che viene spostato."
- "Spostatelo in una posizione con un numero univoco."
profile.unknown:
- "'{name}' non è né un file né uno di: {known}. {hint}"
- "Correggete il nome o il percorso del profilo."
profile.circle:
- "I profili si estendono a vicenda in cerchio."
- "Fate in modo che l'ultimo estenda standard, kost o bar."
profile.choice:
- "Il profilo {profile} non accetta '{value}', solo: {choices}."
- "Eliminate la chiave o scegliete un valore accettato."
profile.required:
- "Il profilo {profile} richiede questo campo."
- "Aggiungetelo. L'archivio vi indicherà il valore."
profile.missing:
- "Il profilo {profile} richiede qui '{name}'."
- "Impostate il campo nel mapping o nella tabella. Una regola con il modello '**' raggiunge ogni dossier."
profile.forbidden:
- "Il profilo {profile} non accetta '{name}'."
- "Eliminate il campo."
profile.version:
- "Il pacchetto è eCH-0160 {value}; il profilo {profile} accetta: {choices}."
- "Ricreatelo in una versione accettata."
profile.container:
- "Il profilo {profile} accetta un pacchetto solo come: {choices}."
- "Ricreatelo con questo package.container."

# Sheets
sheet.unreadable:
- "La tabella non è leggibile: {cause}."
- "Salvatela di nuovo come XLSX, ODS o CSV, senza password."
sheet.no-header:
- "Nessuna delle prime righe ha una colonna 'path'."
- "Aggiungete una riga di intestazione. 'files2sip plan --sheet' scrive un modello."
sheet.several:
- "Più fogli hanno una colonna 'path'; viene letto solo il primo."
- "Riunite tutte le righe in un foglio."
sheet.unknown-column:
- "'{name}' non è un campo. {hint}"
- "Correggete l'intestazione. Una colonna con l'intestazione tra parentesi tonde non viene letta."
sheet.column-twice:
- "La colonna '{name}' figura due volte."
- "Tenetene una sola."
sheet.no-heading:
- "'{value}' si trova in una colonna senza intestazione."
- "Date un'intestazione alla colonna o svuotate la cella. In un CSV controllate i separatori di questa riga."
sheet.no-path:
- "Questa riga ha valori, ma nessun percorso."
- "Indicate il percorso o eliminate la riga."
sheet.not-read:
- "'{value}' si trova tra i periodi dedotti, che non vengono letti."
- "Scrivete il periodo nella colonna entstehungszeitraum."
sheet.no-folder:
- "'{path}' non rappresenta una cartella, quindi non si può escludere, spostare o cambiare di ruolo."
- "Fatelo per i suoi file o le sue cartelle, ognuno in una riga propria, oppure in una regola."
sheet.path-twice:
- "Il percorso '{path}' figura già alla riga {line}."
- "Tenete una sola delle due righe."
sheet.path-ambiguous:
- "'{path}' corrisponde a più voci: {paths}."
- "Scrivete il percorso esatto, con maiuscole e minuscole."
sheet.unused:
- "La riga per '{pattern}' non corrisponde a nulla."
- "Correggete il percorso, che inizia sotto la cartella della fonte. Se l'unità non esiste più, eliminate la riga."
sheet.ambiguous:
- "Il foglio di calcolo ha trasformato l'immissione nel numero o nella data {value}."
- "Formattate la cella come testo e digitate di nuovo il valore."
sheet.number-changed:
- "'{value}' sembra il numero {number}, modificato da un foglio di calcolo."
- "Formattate la cella come testo e digitate di nuovo il numero. Se il nuovo numero è voluto, impostatelo in una regola."
sheet.broken-cell:
- "La cella contiene '{value}' invece di un valore."
- "Digitate il valore come testo, o aprite e salvate il file per calcolare le formule."

# The command line and the machine
usage.not-found:
- "Questo file o questa cartella non esiste."
- "Verificate il percorso."
usage.file-exists:
- "Questo file esiste e non viene sovrascritto."
- "Scegliete un altro nome o aggiungete --force."
usage.inside-source:
- "Questo percorso si trova tra i documenti, dove files2sip non scrive mai."
- "Scegliete un percorso esterno."
usage.jobs:
- "Il numero di processi deve essere compreso tra 1 e {limit}."
- "Correggete --jobs."
usage.set:
- "'{value}' non ha la forma CHIAVE=VALORE."
- "Scrivete per esempio --set package.version=1.3."
usage.no-mapping:
- "Non è indicato nessun mapping."
- "Indicatene almeno uno."
usage.one-source:
- "--explain, --html e --sheet richiedono una sola fonte, ma 'each' ne trova diverse."
- "Restringete il modello per questa volta con --set each=MODELLO."
usage.sheet-format:
- "Una tabella viene scritta come .xlsx o .csv."
- "Date al file una di queste estensioni."
usage.explain:
- "La fonte non contiene nulla in questo percorso."
- "Indicate il percorso sotto la cartella della fonte."
cause.EACCES: "accesso negato"
cause.ENOENT: "non esiste"
cause.ENOSPC: "il disco è pieno"
cause.EIO: "il disco o la rete segnala un errore"
machine.write:
- "La scrittura non è riuscita: {cause}."
- "Liberate spazio o ripristinate l'accesso, poi ripetete lo stesso comando. Riprende da dove si è fermato."
machine.space:
- "La creazione richiede {needed}, ma sono liberi solo {free}."
- "Liberate spazio o scegliete un altro --output."
machine.source-lost:
- "La fonte non è più raggiungibile."
- "Ricollegatela e ripetete lo stesso comando. Riprende da dove si è fermato."
machine.program:
- "{name} serve per la conversione e non è stato trovato. Installazione: {command}"
- "Poi ripetete lo stesso comando."
machine.worker:
- "Impossibile avviare un processo di lavoro."
- "Verificate l'installazione di Python e la memoria libera."
machine.memory:
- "La memoria del computer è esaurita."
- "Chiudete altri programmi, o trattate la fonte in più volte con 'each'."
cluster.not-installed:
- "Il supporto per i cluster non è installato."
- "Installate files2sip con il suo complemento: files2sip[cluster]."
cluster.lost:
- "Il cluster non è raggiungibile: {cause}."
- "Verificate lo scheduler e il suo indirizzo, poi ripetete lo stesso comando."
cluster.silent: "lo scheduler non risponde più"
cluster.no-workers:
- "Il cluster non ha worker."
- "Avviatene con 'dask worker', poi ripetete lo stesso comando."
cluster.version:
- "Questo worker non esegue files2sip {version}."
- "Installate la stessa versione su tutti i worker."
cluster.blind:
- "Questo worker non vede: {paths}."
- "Montate la fonte e la cartella di destinazione con gli stessi percorsi su tutti i worker."
build.busy:
- "Un'altra creazione sta scrivendo il pacchetto {name}."
- "Attendete che sia terminata."
build.exists:
- "Esiste già un pacchetto con questo nome."
- "Spostatelo, scegliete un'altra package.reference o sostituitelo con --force."
build.holds-source:
- "La fonte si trova in questo pacchetto, che quindi non può essere sostituito."
- "Scegliete un altro --output."
build.leftover:
- "Sembra provenire da una creazione precedente e non fa parte di quella nuova."
- "Controllatelo e non versatelo per errore."
build.strict:
- "Ci sono avvertimenti, e --strict li rifiuta."
- "Risolvete gli avvertimenti o create senza --strict."
build.resumed: "La creazione è stata ripresa. Copie verificate e riutilizzate: {count}."
build.kept:
- "Il lavoro svolto è conservato per la prossima volta."
- "Eliminate questa cartella se non ripetete la creazione."
plan.shallow:
- "Nessun file è stato aperto: formati, cifratura e leggibilità non sono verificati."
- "Aggiungete --deep per verificarli."
plan.shallow-dates:
- "Nessun file è stato aperto: formati e cifratura non sono verificati, e ai periodi mancano le date incorporate."
- "Aggiungete --deep per vedere il risultato della creazione."
init.exists:
- "Questo file esiste, e init non sovrascrive mai."
- "Scegliete un altro nome con -o."

# Schemas and XML
schemas.none:
- "Qui non c'è nessun arelda.xsd."
- "Indicate la cartella degli schemi, lo ZIP di ech.ch o un pacchetto esistente."
schemas.unfit:
- "Questi schemi non sono utilizzabili: {cause}"
- "Indicate una serie completa e invariata dei 14 file."
schemas.version: "Non sono quelli di eCH-0160 da 1.0 a 1.3 (versione dello schema {version})."
schemas.other-version:
- "Questi schemi valgono per eCH-0160 {found}, ma il pacchetto è {version}."
- "Cambiate package.version o indicate gli schemi corrispondenti."
schemas.downgrade:
- "La serie ufficiale di eCH-0160 {version} è installata, e questa non è ufficiale."
- "Aggiungete --force per sostituirla comunque."
schemas.kind-official: "ufficiali"
schemas.kind-built-in: "integrati"
schemas.kind-unrecognised: "sconosciuti"
schemas.kind-packaged: "allegati"
schemas.used-official: "Schemi: la serie ufficiale di eCH-0160 {version}, da {origin}."
schemas.used-built-in:
- "Schemi: la serie integrata per eCH-0160 {version}."
- "Prima di un versamento reale installate la serie ufficiale con 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schemi: una serie sconosciuta per eCH-0160 {version}, da {origin}."
- "Usatela solo se proviene dal vostro archivio."
schemas.added-official: "Gli schemi ufficiali di eCH-0160 {version} sono installati."
schemas.added-built-in: "È installata una serie per eCH-0160 {version} generata da files2sip stesso."
schemas.added-unrecognised: "È installata una serie sconosciuta per eCH-0160 {version}: le sue somme di controllo non sono quelle note."
xml.malformed: "L'XML non è ben formato o è troppo annidato: {cause}."
xml.doctype: "L'XML ha un DOCTYPE, rifiutato perché può rinviare ad altri file."
xml.schema-missing: "{name} manca."
xml.schema-large: "{name} è troppo grande per essere uno schema."
xml.schema-outside: "{name} rinvia a '{location}', che non fa parte degli schemi."
xml.schema-broken: "Lo schema non si carica: {cause}"

# The source
source.nothing:
- "Non c'è nessun file da versare."
- "Verificate la fonte e le regole di esclusione."
source.deep:
- "Le cartelle sono annidate per più di {limit} livelli."
- "Spostate questa cartella più in alto. Una tale profondità deriva spesso da una copia finita in un ciclo."
source.unreadable:
- "Non leggibile: {cause}."
- "Ripristinate l'accesso e ripetete la creazione, o escludetelo con policy.unreadable: skip."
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
source.output: "La cartella di destinazione si trova nella fonte ed è esclusa."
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

# Conversion
convert.done: "Convertito da {source} a {target}."
convert.planned: "Sarebbe convertito da {source} a {target}."
convert.loss-kept: "{loss} Anche l'originale è nel pacchetto."
convert.no-route: "non esiste una conversione per questo formato."
convert.doubtful: "il suo formato non è certo."
convert.database: "un file SIARD e i suoi oggetti di grandi dimensioni devono restare invariati."
convert.crashed: "la conversione si è bloccata o interrotta."
convert.timeout: "{program} non ha terminato entro {seconds} secondi (policy.timeout)."
convert.failed: "{program} non è riuscito ({cause})."
convert.no-output: "{program} non ha potuto leggerlo."
convert.unreadable-source: "il file è danneggiato ({cause})."
convert.unreadable-result: "il risultato non si apre ({cause})."
convert.result-unaccepted: "il risultato non ha il formato previsto: {cause}"
convert.differs-pages: "il risultato ha {after} pagine invece di {before}."
convert.differs-sheets: "il risultato ha {after} fogli invece di {before}."
convert.differs-duration: "il risultato dura {after} secondi invece di {before}."
convert.differs-streams: "il risultato differisce per dimensioni dell'immagine o tracce audio."
convert.differs-pixels: "il risultato differisce per fotogrammi o pixel."
convert.no-cells: "nessun foglio contiene un valore."
convert.wave-too-large: "l'audio è troppo lungo per un file WAVE di 4 GB."
target.pdf: "PDF (dichiara PDF/A-2b)"
target.xlsx: "XLSX"
target.csv: "CSV"
target.tif: "TIFF"
target.wav: "WAVE"
target.mkv: "FFV1 in Matroska"
loss.signature:
- "La conversione elimina una firma digitale."
- "Se è importante, impostate convert.originals: keep."
loss.attachments:
- "La conversione elimina allegati o oggetti incorporati."
- "Se è importante, impostate convert.originals: keep."
loss.macros:
- "La conversione elimina le macro."
- "Se è importante, impostate convert.originals: keep."
loss.comments:
- "La conversione elimina commenti o note."
- "Se è importante, impostate convert.originals: keep."
loss.forms:
- "La conversione elimina i campi dei moduli."
- "Se è importante, impostate convert.originals: keep."
loss.tags:
- "La conversione elimina i tag che descrivono la struttura del documento."
- "Se è importante, impostate convert.originals: keep."
loss.bookmarks:
- "La conversione elimina i segnalibri."
- "Se è importante, impostate convert.originals: keep."
loss.hidden:
- "La conversione elimina testo o livelli nascosti."
- "Se è importante, impostate convert.originals: keep."
loss.formulas:
- "La conversione elimina le formule; i risultati restano."
- "Se è importante, impostate convert.originals: keep."
loss.recalculated:
- "Formule come OGGI() vengono ricalcolate e perdono i risultati salvati."
- "Se è importante, impostate convert.originals: keep."
loss.display:
- "La conversione elimina collegamenti, oppure le valute e le unità accanto ai numeri."
- "Se è importante, impostate convert.originals: keep."
loss.drawings:
- "La conversione elimina grafici o immagini."
- "Se è importante, impostate convert.originals: keep."
loss.pages:
- "Il risultato ha meno pagine di quante ne indichi la fonte."
- "Confrontate i due file."
loss.repairs:
- "Il convertitore ha segnalato errori nella fonte e ha proseguito."
- "Confrontate i due file."
loss.transparency:
- "Le aree trasparenti diventano bianche."
- "Se è importante, impostate convert.originals: keep."
loss.colours:
- "I colori sono convertiti in RGB."
- "Se è importante, impostate convert.originals: keep."
loss.depth:
- "La profondità di colore è ridotta a 8 bit."
- "Se è importante, impostate convert.originals: keep."
loss.animation:
- "Restano tutti i fotogrammi, ma non i tempi dell'animazione."
- "Se è importante, impostate convert.originals: keep."
loss.metadata:
- "La conversione elimina didascalie, dati della fotocamera o altre proprietà incorporate."
- "Se è importante, impostate convert.originals: keep."
loss.streams:
- "La conversione elimina sottotitoli, copertine o altre tracce."
- "Se è importante, impostate convert.originals: keep."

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

# Layout and limits
package.prefix:
- "Il nome del pacchetto non inizia con SIP_ e un identificativo."
- "Chiamatelo come SIP_20260301_Ufficio_Riferimento."
package.name:
- "Il nome del pacchetto non segue il modello abituale."
- "Chiamatelo come SIP_20260301_Ufficio_Riferimento."
layout.missing:
- "Questo manca nel pacchetto."
- "Fate ricreare il pacchetto."
layout.no-package:
- "Questo non è un pacchetto: non contiene né header/ né content/. {hint}"
- "Indicate la cartella o il file ZIP del pacchetto stesso, il cui nome inizia con SIP_."
layout.stray:
- "Questo non va qui."
- "Spostatelo fuori dal pacchetto. I documenti vanno in content/."
layout.schema-files:
- "I file di schema differiscono dai 14 dello standard: {names}."
- "Fate ricreare il pacchetto."
layout.empty-folder:
- "La cartella è vuota."
- "Eliminatela, anche dall'indice."
layout.top-file:
- "Un file si trova direttamente in content/."
- "Spostatelo in una cartella."
layout.database-folder:
- "Un pacchetto con documentazione richiede 1_DOK e 2_DATEN; questa cartella manca o è vuota."
- "Mettete la documentazione in 1_DOK e i dati in 2_DATEN."
layout.siard-elsewhere:
- "Un file SIARD si trova fuori da 2_DATEN. Non viene controllato come banca dati e i grandi oggetti accanto a esso possono essere rinominati."
- "Versatelo in un pacchetto a sé, con il file come 'source'."
limit.size:
- "Il pacchetto misura {size}; il limite è {limit}."
- "Concordatelo con l'archivio (S_5.1-2) o impostate package.split: true."
limit.max-size:
- "Il pacchetto misura {size}, più di package.max_size ({limit})."
- "Impostate package.split: true o aumentate package.max_size."
limit.files:
- "Il pacchetto ha {count} file; il limite è {limit}."
- "Impostate package.split: true."
limit.folder:
- "La cartella contiene {count} file; il limite è {limit}."
- "Ripartiteli in più cartelle."
limit.path:
- "Con il nome del pacchetto il percorso ha {length} caratteri; il limite è {limit}."
- "Accorciate i nomi."
split.done:
- "Il versamento è suddiviso in {count} pacchetti."
- "Contattate l'archivio prima di versare in più parti."
split.too-large:
- "Il dossier '{title}' non può essere diviso oltre. Il suo pacchetto avrebbe {size} e {count} file; i limiti sono {max_size} e {max_count}."
- "Dividete il dossier in sottodossier, oppure aumentate il limite d'intesa con l'archivio. Una banca dati con i suoi grandi oggetti non è divisibile."
container.unreadable:
- "Impossibile aprire il pacchetto: {cause}"
- "Indicate la cartella o il file ZIP del pacchetto. Se è stato trasferito, trasferitelo di nuovo."
container.not-zip: "Non è né una cartella né un file ZIP integro ({cause})."
container.deep: "Le sue cartelle sono annidate per più di {limit} livelli."
container.many: "Ha più di {limit} voci."
container.bomb: "Una volta estratto avrebbe una dimensione inverosimile."
container.link:
- "È un collegamento o un file speciale e non viene seguito."
- "Sostituitelo con il file stesso."
container.unsafe:
- "Questa voce dello ZIP porta fuori dal pacchetto."
- "Non estraete questo ZIP. Chiedetene uno nuovo."
container.repeated:
- "Lo ZIP contiene questo nome due volte."
- "Comprimete la cartella principale del pacchetto, e nient'altro."
container.beside-top:
- "Questo si trova accanto alla cartella principale del pacchetto."
- "Comprimete la cartella principale del pacchetto, e nient'altro."
container.no-top-folder:
- "Lo ZIP non ha una cartella principale."
- "Comprimete la cartella principale del pacchetto, e nient'altro."
container.other-name:
- "La cartella principale non ha il nome del file ZIP."
- "Date a entrambi lo stesso nome."
container.encrypted:
- "Questa voce dello ZIP è cifrata."
- "Comprimete il pacchetto senza password."
container.method:
- "Questa voce dello ZIP è compressa con un metodo diverso da Deflate."
- "Comprimete il pacchetto con le impostazioni standard."
container.header:
- "L'intestazione di questa voce ZIP contraddice l'indice dello ZIP; alcuni programmi non possono quindi estrarla."
- "Se lo ZIP è stato trasferito, trasferitelo di nuovo. Altrimenti fatelo ricreare."
container.descriptor:
- "Questa voce non compressa ha un data descriptor, che Java non può leggere come flusso."
- "Comprimete il pacchetto con un altro programma."
gever.1: "Ogni dossier dovrebbe avere una propria cartella. Cartelle condivise: {count}."
gever.2: "Le cartelle dovrebbero chiamarsi come d000001. Altri nomi: {count}."
gever.3: "I file dovrebbero chiamarsi come p000001.pdf. Altri nomi: {count}."
gever.4: "Le cartelle dei dossier dovrebbero trovarsi direttamente in content/. Dossier più in profondità: {count}."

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
- "Eliminatelo o fate ricreare il pacchetto."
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
- "Impostateli entrambi."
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

# Where a value comes from
origin.rule: "la regola '{pattern}' ({place})"
origin.row: "la riga '{pattern}' ({place})"
origin.mapping: "il mapping ({place})"
origin.name: "il nome nella fonte"
origin.derived: "dedotto dai file"
origin.siard: "il file SIARD"
origin.default: "predefinito"

# Texts written into packages
text.general: "Generalità"
text.undated: "senza data"
text.data: "Dati"
text.documentation: "Documentazione"
text.data-of: "Dati di {name}"
text.documentation-of: "Documentazione di {name}"
text.database: "Banca dati relazionale (SIARD)"
text.extent: "Tabelle: {tables}, righe: {rows}"
text.product: "Sistema di banca dati: {product}"
text.siard: "Archiviata come SIARD {version}"
text.systemName: "Raccolta di file {name}"
text.systemBeschreibung: "Cartelle e file della raccolta {name}"
text.part: "Parte {number} di {count} del versamento {name}."
text.period-derived: "Periodo di creazione dedotto da: {sources}."
text.period-inherited: "Periodo di creazione ripreso dal livello superiore."
text.period-estimated: "Periodo di creazione stimato dall'ufficio versante."
text.period-unknown: "Non è nota nessuna data affidabile."
text.source-name: "date nei nomi di file e cartelle"
text.source-embedded: "date incorporate nei file"
text.source-modified: "date di modifica dei file"
text.source-siard: "indicazione nel file SIARD"
text.source-given: "indicazioni dell'ufficio versante"
description.file: "Descrizione"
description.title: "Descrizione della banca dati {name}"
description.origin: "Generata da files2sip dai metadati di {file} (SIARD {version})."
description.export: "File dell'esportazione, elencati da files2sip:"
description.about: "Descrizione"
description.owner: "Proprietario dei dati"
description.period: "Periodo dei dati"
description.product: "Sistema di banca dati"
description.archived: "Esportata il"
description.extent: "Consistenza"
description.schema: "Schema {name}"
description.table: "Tabella {name}"
description.view: "Vista {name}"
description.rows: "Righe"
description.columns: "Colonne"
description.query: "Interrogazione"
description.key-primary: "Chiave primaria"
description.key-candidate: "Chiave candidata"
description.key-foreign: "Chiave esterna"

# The first mapping
init.share: "File: {files}, in tutto {size}"
init.depth: "Cartelle: {folders}, fino a {depth} livelli"
init.level: "Livello {depth}: cartelle {folders}, numerate {numbered}, per esempio {examples}"
init.years: "Modificati: dal {first} al {last}"
init.types: "Tipi: {types}"
init.largest: "File più grande: {path} ({size})"
init.unreadable: "Cartelle non leggibili: {count}"
init.database: "Banca dati {name}, SIARD {version}. {extent}"
init.timespan: "Periodo indicato nel file: {value}"
init.office: "OBBLIGATORIO: il nome dell'ufficio versante"
init.closure: "termine di protezione in anni"
init.documentation: "cartella con i manuali e il modello dei dati"
init.convert: "convertire ciò che il profilo non accetta"
init.split: "la fonte è troppo grande per un solo pacchetto"
init.reset-times: "Quasi tutti i file hanno la stessa data, probabilmente quella di una copia. Contano quindi prima i nomi e il contenuto."
init.sheet: "Per modificare i titoli in un foglio di calcolo: files2sip plan MAPPING --sheet dossiers.xlsx"
init.rules: "Senza regole, le cartelle principali e quelle numerate sono posizioni, e il livello seguente dossier."

# Terminal and report
severity.error: "errore"
severity.warning: "avvertimento"
severity.note: "nota"
stage.scan: "Elenco della fonte"
stage.siard: "Verifica della banca dati"
stage.examine: "Esame dei file"
stage.convert: "Conversione"
stage.plan: "Pianificazione"
stage.copy: "Copia"
stage.seal: "Scrittura dei metadati"
stage.verify: "Verifica dei file"
screen.built: "Creato. Avvertimenti: {warnings}."
screen.unchanged: "Già creato e invariato."
screen.refused: "Rifiutato: nessun pacchetto è stato scritto. Errori: {errors}, avvertimenti: {warnings}."
screen.would-build: "Pronto per la creazione. Avvertimenti: {warnings}."
screen.would-refuse: "La creazione sarebbe rifiutata. Errori: {errors}, avvertimenti: {warnings}."
screen.valid: "Il pacchetto è valido. Avvertimenti: {warnings}."
screen.invalid: "Il pacchetto non è valido. Errori: {errors}, avvertimenti: {warnings}."
screen.counts: "File inclusi: {files}, cartelle: {folders}; rinominati: {renamed}; esclusi: {left_out}."
screen.counts-planned: "File da includere: {files}, cartelle: {folders}; rinominati: {renamed}; esclusi: {left_out}."
screen.package: "Pacchetto (file: {files}, {size}): {path}"
screen.report: "Rapporto: {path}"
screen.written: "Scritto: {path}"
screen.init: "Scritto: {path}. Compilate ablieferndeStelle, poi eseguite: files2sip plan {path}"
screen.interrupted: "Interrotto. Con lo stesso comando una creazione riprende da dove si è fermata."
outcome.built: "creato"
outcome.unchanged: "invariato"
outcome.refused: "rifiutato"
outcome.failed: "fallito"
list.more: "… e altri {count}"
list.more-json: "… e altri {count}; --json li elenca tutti"
list.more-csv: "… e altri {count}; l'elenco .files.csv li contiene tutti"
list.more-all: "… e altri {count}; --all li mostra"
verdict.built: "Pacchetto creato"
verdict.built-more: "I controlli di files2sip non hanno trovato errori. Conservate la fonte finché l'archivio non ha confermato la presa in consegna."
verdict.refused: "Creazione rifiutata"
verdict.refused-more: "Nessun pacchetto è stato scritto. Correggete gli errori qui sotto e ripetete la creazione. Il resto della pagina mostra che cosa conterrebbe il pacchetto."
verdict.preview: "Anteprima: finora nessun errore"
verdict.preview-more: "Non è ancora stato copiato nulla. Questa pagina mostra che cosa conterrebbe il pacchetto."
verdict.preview-refused: "Anteprima: la creazione sarebbe rifiutata"
verdict.preview-refused-more: "Non è stato copiato nulla. Correggete gli errori qui sotto prima della creazione."
report.title: "Rapporto di versamento"
report.receipt: "Verbale di versamento"
report.submission: "Versamento"
report.checksum: "SHA-256 di metadata.xml"
report.years: "{years} anni"
report.findings: "Riscontri"
report.example: "Per esempio:"
report.search: "Cerca nei titoli e nei nomi dei file"
report.search-titles: "Cerca nei titoli"
report.show-more: "Mostra altro"
report.no-match: "Nessun risultato."
report.chart-formats: "File per formato"
report.chart-years: "File per anno"
report.other: "altri formati"
report.changes: "Differenze rispetto alla fonte"
report.omissions: "Esclusi"
report.omissions-column: "Motivo"
report.renames: "Rinominati"
report.renames-column: "Nel pacchetto"
report.duplicates: "Duplicati"
report.duplicates-column: "Stesso contenuto di"
report.conversions: "Convertiti"
report.conversions-column: "Risultato"
report.confirmation: "I sottoscritti confermano la consegna del pacchetto {name}, il cui metadata.xml ha questa somma di controllo SHA-256:"
report.place-date: "Luogo e data"
report.name: "Nome"
report.signature: "Firma"
report.translation: "I testi di questa pagina sono tradotti automaticamente."
term.ablieferndeStelle: "Ufficio versante"
term.ablieferungsnummer: "Numero di versamento"
term.ablieferungsteile: "Parti del versamento"
term.aktenbildnerName: "Produttore dei documenti"
term.entstehungszeitraum: "Periodo di creazione"
term.systemName: "Sistema"
term.ordnungssystem: "Sistema di classificazione"
term.schutzfrist: "Termine di protezione"
term.source: "Fonte"
term.standard: "Standard"
term.profile: "Profilo"
term.schemas: "Schemi"
term.archive: "Archivio"
term.position: "Posizione"
term.title: "Titolo"
term.dossiers: "Dossier"
term.files: "File"
term.size: "Dimensione"
term.errors: "Errori"
term.warnings: "Avvertimenti"
term.result: "Risultato"
term.package: "Pacchetto"
term.found-period: "periodo dedotto"
