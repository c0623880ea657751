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
usage.own-input:
- "Questa esecuzione usa il file per altro e non lo sovrascrive, nemmeno con --force."
- "Scegliete un altro nome."
usage.is-sheet:
- "Questa tabella può contenere decisioni. Solo una tabella la sostituisce, anche con --force."
- "Scegliete un altro nome."
usage.of-package:
- "Questo appartiene a un pacchetto. Solo 'build' scrive un pacchetto, il suo elenco dei file e il suo rapporto."
- "Scegliete un altro nome, fuori dal pacchetto."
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
- "Indicate un solo risultato per questa volta con --set each=PERCORSO, a partire dalla cartella del mapping."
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
- "Servono {needed}, ma sono liberi solo {free}."
- "Liberare spazio o scegliere una cartella su un altro disco."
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
- "La fonte, il mapping o un file che vi è indicato si trova in questo pacchetto, che quindi non può essere sostituito."
- "Scegliete un'altra cartella di destinazione."
build.other-day:
- "Questo pacchetto ha lo stesso ufficio e lo stesso riferimento, ma un'altra data. Quello nuovo non lo sostituisce."
- "Se il nuovo pacchetto lo corregge, spostatelo affinché non venga né versato né incluso nel riscontro."
build.rescued:
- "Il pacchetto sostituito conteneva file che mancano nella fonte o vi sono cambiati ({count}), per esempio: {names}. Questa cartella contiene le loro vecchie versioni."
- "Se fanno parte del versamento, rimetteteli nella fonte e ricreate il pacchetto. Altrimenti eliminate la cartella e non versatela."
build.not-rescued:
- "Solo il pacchetto da sostituire contiene questo file, che però non è leggibile: {cause}."
- "Spostate il vecchio pacchetto e ripetete la creazione."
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
usage.option:
- "Questa opzione non esiste. {hint}"
- "--help elenca le opzioni."
usage.flag:
- "Questa opzione non accetta valori."
- "--help elenca le opzioni."
usage.no-value:
- "Questa opzione richiede un valore."
- "--help elenca le opzioni."
usage.absent:
- "Questa indicazione manca."
- "--help elenca le opzioni."
usage.value:
- "Il valore non è valido."
- "--help elenca le opzioni."
usage.command:
- "Indicare uno di questi comandi: {choices}."
- "--help li spiega."
usage.extra:
- "Il comando ha troppi argomenti."
- "Mettere tra virgolette i percorsi che contengono spazi."
usage.quote:
- "Una barra rovesciata prima delle virgolette di chiusura ha unito questo percorso a ciò che segue."
- "Scrivere il percorso senza la barra finale."
doctor.found: "presente"
doctor.missing: "assente"
doctor.rules-out: "Necessario per: {what}"
doctor.install: "Installazione: {command}"
doctor.complete: "È installato tutto."
doctor.incomplete: "Elementi assenti: {count}. Tutto il resto funziona anche senza."
