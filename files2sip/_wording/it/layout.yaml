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
- "Concordare con l’archivio un pacchetto più grande (S_5.1-2). Con package.split: true se ne ottengono diversi più piccoli."
limit.max-size:
- "Il pacchetto misura {size}, più di package.max_size ({limit})."
- "Aumentare package.max_size. Con package.split: true si ottengono diversi pacchetti più piccoli."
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
layout.reserved:
- "Con un file di questo nome l’Archivio federale scambia il pacchetto per una digitalizzazione."
- "Rinominare il file."
