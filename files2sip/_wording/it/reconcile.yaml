usage.no-package:
- "Non è indicato alcun pacchetto."
- "Indicare il pacchetto o la cartella che contiene i pacchetti."
usage.source-in-package:
- "La fonte si trova nel pacchetto: confrontarli non prova nulla."
- "Indicare prima la fonte e poi i pacchetti."
usage.swapped:
- "Questo non è un pacchetto, mentre {source}, indicato come fonte, lo è o ne contiene."
- "L'ordine sembra invertito. Indicare prima la fonte e poi i pacchetti."
usage.keep-folder:
- "Questa non è una cartella."
- "Indicare una cartella di salvataggio, nuova o esistente."
usage.keep-apart:
- "La cartella di salvataggio non deve trovarsi in {path} né contenerlo."
- "Scegliere una cartella a parte, fuori dalla fonte e dai pacchetti."
reconcile.no-package:
- "Non è leggibile come pacchetto: {cause}"
- "Controllare il percorso o ricreare il pacchetto."
reconcile.no-list:
- "Manca l'elenco dei file; ciò che è stato escluso di proposito risulta quindi mancante."
- "Mettere accanto al pacchetto il file .files.csv scritto alla sua creazione."
reconcile.broken-list:
- "L'elenco dei file non è leggibile per intero; ciò che è stato escluso di proposito può quindi risultare mancante."
- "Mettere accanto al pacchetto il file .files.csv originale."
reconcile.parts:
- "Queste parti del versamento mancano tra i pacchetti: {parts}."
- "Indicare tutte le parti o la cartella che le contiene."
reconcile.foreign:
- "Questo pacchetto non contiene alcun file di questa fonte."
- "Controllare entrambi i percorsi."
reconcile.documentation:
- "La documentazione non si trova in questa fonte e non viene confrontata."
- "Confrontare anche la sua cartella prima di eliminarla."
reconcile.inside:
- "Il pacchetto si trova nella fonte e verrebbe eliminato con essa."
- "Spostare prima il pacchetto e il suo elenco dei file."
reconcile.empty:
- "La fonte non contiene alcun file; non si può provare nulla."
- "Controllare il percorso e che l'unità sia collegata."
reconcile.gone: "File del pacchetto che non sono più in questa fonte: {count}, ad esempio {example}."
reconcile.missing:
- "Nessun pacchetto lo contiene e nessun elenco lo indica come escluso."
- "Forse è stato aggiunto, rinominato o spostato dopo la creazione. Controllare di aver indicato tutti i pacchetti, o ricreare il pacchetto."
reconcile.late:
- "È comparso durante la lettura della fonte e non è conservato."
- "Rendere la condivisione di sola lettura e ripetere il riscontro."
reconcile.unreadable:
- "Non è leggibile, quindi nulla prova che sia conservato: {cause}."
- "Ripristinare l'accesso e ripetere il riscontro."
reconcile.damaged:
- "Ciò che il pacchetto dovrebbe contenerne è danneggiato o assente."
- "Ricreare il pacchetto."
reconcile.spread:
- "Il file è stato estratto; alcuni suoi elementi possono trovarsi in una parte mancante."
- "Indicare tutte le parti o la cartella che le contiene."
reconcile.changed:
- "Il contenuto è cambiato dopo la creazione; il pacchetto ne contiene uno stato precedente."
- "Ricreare il pacchetto o versare il nuovo stato in seguito."
reconcile.left-out-changed:
- "Il file è stato escluso e da allora la sua dimensione o la sua data è cambiata."
- "Controllare che possa ancora essere escluso."
reconcile.left-out: "Escluso: {detail}"
reconcile.entries-left-out: "Non è conservato per intero. Questi elementi sono stati esclusi: {names}."
reconcile.entries-unknown:
- "Forse non è conservato per intero: gli elenchi dei file non confermano che nulla ne sia stato escluso."
- "Mettere ogni file .files.csv originale accanto al suo pacchetto."
reconcile.converted: "Il pacchetto lo contiene in un altro formato."
reconcile.opened: "È stato estratto; il pacchetto ne contiene gli elementi."
reconcile.replaced: "Il pacchetto contiene {name} al suo posto."
reconcile.converted-reduced:
- "La conversione ha perso qualcosa oltre al contenuto, ad esempio macro o una firma."
- "Il rapporto di versamento lo precisa."
reconcile.converted-differs:
- "Il contenuto del file convertito differisce dall'originale."
- "Conservare l'originale fino all'accordo dell'archivio."
reconcile.converted-unchecked:
- "Il file convertito non è stato confrontato con l'originale."
- "Esaminarlo prima di eliminare l'originale."
reconcile.superseded:
- "Si sovrappone al più recente {other}; sembra quindi superato e non conta."
- "Indicare solo i pacchetti accettati dall'archivio, o spostare gli altri. Se li ha accettati entrambi, una cartella di salvataggio riceve ciò che solo il precedente contiene."
reconcile.rivals:
- "Si sovrappone a {others}. Non è chiaro quale sia superato; conta quindi solo ciò che ciascuno di essi contiene."
- "Indicare solo i pacchetti accettati dall'archivio, o spostare gli altri. Se li ha accettati tutti, una cartella di salvataggio riceve ciò che solo alcuni contengono."
reconcile.complements:
- "Contiene file che {other} esclude. I due contano come versamenti complementari."
- "Controllare che l'archivio li abbia accettati entrambi. Altrimenti indicare solo quello accettato."
reconcile.only-in:
- "Il file si trova in {name}, ma non in un pacchetto che potrebbe averlo sostituito."
- "Indicare solo i pacchetti accettati dall'archivio, o ricreare il pacchetto."
reconcile.system-folder:
- "Cestino, istantanea o indice del file server; non viene né aperto né copiato."
- "Ripristinare ciò che serve ancora e ripetere il riscontro. Se non serve nulla, può essere eliminato con la fonte."
reconcile.special:
- "Collegamento, pipe, socket o dispositivo; è stato escluso e non viene copiato."
- "Annotare se serve dove porta un collegamento. Poi la voce può essere eliminata con la fonte."
reconcile.opened-reduced:
- "L'estrazione ha perso qualcosa oltre agli elementi, ad esempio un commento."
- "Il rapporto di versamento lo precisa."
reconcile.not-copied:
- "La copia nella cartella di salvataggio non è riuscita: {cause}."
- "Eliminare la causa o scegliere un'altra cartella e ripetere il riscontro."
reconcile.through-link: "un collegamento in quella cartella porta altrove"
reconcile.other-copy:
- "La cartella di salvataggio contiene altro con questo nome, che non viene sovrascritto."
- "Spostarlo o scegliere una cartella vuota."
proof.state-identical: "identici"
proof.state-converted: "convertiti, estratti o sostituiti"
proof.state-left-out: "esclusi"
proof.state-changed: "modificati dopo la creazione"
proof.state-missing: "mancanti"
proof.copies: "File nella cartella di salvataggio, riletti: {count}."
proof.identical: "Si può eliminare la fonte. I pacchetti contengono tutto: ogni file della fonte, byte per byte."
proof.kept: "Si può eliminare la fonte. Insieme, i pacchetti e la cartella di salvataggio {folder} contengono tutto: ogni file della fonte, byte per byte."
proof.kept-but-undelivered: "Non eliminare ancora la fonte: i file modificati o mancanti ({count}) sono copiati nella cartella di salvataggio {folder}, ma non giungeranno all'archivio. Versare anche questi o spostarli fuori dalla fonte, e ripetere il riscontro."
proof.converted: "Non eliminare ancora la fonte. I pacchetti contengono ogni file, ma alcuni ({count}) solo in altra forma; i loro originali andranno persi con la fonte, se non li si salva."
proof.left-out: "Non eliminare ancora la fonte. I pacchetti non contengono tutto: ciò che è stato escluso in tutto o in parte ({count}) andrà perso con la fonte, se non lo si salva."
proof.wanting: "Non eliminare la fonte: i pacchetti non contengono tutto (modificati o mancanti: {count})."
proof.damaged: "Non eliminare la fonte: un pacchetto è danneggiato e non è provato che tutto sia conservato."
proof.failed: "Non eliminare la fonte: a causa degli errori sopra indicati non è provato che tutto sia conservato."
proof.inside: "Non eliminare ancora la fonte: contiene un pacchetto."
proof.special: "Collegamenti, cestini e altre voci speciali ({count}) non vengono né versati né copiati: recuperare ciò che serve ancora, come indicano gli avvisi."
proof.overlap: "Alcuni pacchetti si sovrappongono: gli avvisi indicano quali contano; controllare che l'archivio li abbia accettati."
proof.all-packages: "L'archivio deve aver accettato tutti i {count} pacchetti."
proof.but-special: "Controllare prima le voci speciali; poi si può eliminare la fonte. Al di fuori di esse, ogni file è conservato byte per byte."
proof.how-to-keep: "Con --keep CARTELLA, ogni file che i pacchetti non contengono viene copiato in quella cartella."
