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
yaml.no-space:
- "In '{name}:{value}' manca uno spazio dopo i due punti."
- "Scrivete 'chiave: valore', con lo spazio."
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
each.files:
- "Il modello corrisponde anche a file che non sono in nessun pacchetto ({count}), per esempio: {names}."
- "Solo le cartelle e i file .siard diventano pacchetti. Spostate gli altri file in una cartella, oppure versateli con un mapping proprio."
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
rule.unused-anywhere:
- "La regola '{pattern}' non corrisponde a nulla."
- "Verificate l'ortografia. Se la fonte non contiene nulla del genere, potete eliminare la regola."
rule.unused-regex:
- "La regola '{pattern}' non corrisponde a nulla."
- "Un'espressione regolare copre tutto il percorso sotto la fonte; iniziatela con '(.*/)?' per qualsiasi profondità."
rule.unused-each:
- "La regola '{pattern}' non corrisponde a nulla."
- "I percorsi iniziano sotto ogni risultato di 'each'; omettete quindi il nome di quella cartella dal modello. Una regola destinata ad altri risultati può restare."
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
- "Vale la prima regola che dà un valore; mettete quindi le regole ristrette prima di quelle ampie."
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
mapping.no-file:
- "Il file {path} non esiste."
- "Correggete il percorso. Un percorso relativo parte dalla cartella del file di mapping."
mapping.set-twice:
- "Questa riga sostituisce il valore '{value}', anch'esso presente nel mapping."
- "Eliminate il valore che non deve valere."
field.type:
- "Questo campo esiste solo nei pacchetti di tipo {type}."
- "Eliminatelo o modificate package.type."
rule.sheet-wins:
- "Per {path} la tabella prevale sul valore '{name}' di questa regola: {origin}."
- "Se deve valere la regola, svuotate quella cella. In una tabella di una versione precedente ogni cella compilata vale come decisione."
rule.joined:
- "{path} confluisce in '{unit}', il cui campo '{name}' mantiene il valore '{value}'."
- "Date a entrambi lo stesso valore oppure distingueteli con un altro numero o titolo."
rule.reason-alone:
- "Il motivo '{reason}' è indicato, ma nulla viene escluso."
- "Aggiungete 'as: skip' se l'elemento non va versato. Un'osservazione per l'archivio va in 'bemerkung'."
position.joined:
- "A causa del suo numero, questa cartella diventa la posizione elencata '{title}', che ha un altro titolo."
- "Se non sono la stessa cosa, date alla cartella un altro 'nummer' in una regola o spostatela con 'position'."
closure.shorter:
- "Qui vale un termine di protezione di {new} anni (origine: {origin}), benché {giver} preveda {old} anni per {entry}."
- "Se deve valere il termine più lungo, impostatelo per questo dossier o eliminate quello più breve."
closure.moved-by:
- "Questo sposta {path} e ne riduce il termine di protezione da {old} a {new} anni."
- "Verificate che sia voluto per tutto ciò che viene spostato."
closure.shown:
- "Ora vale un termine di protezione di {new} anni, mentre {row} indica ancora {old}."
- "Una cella invariata non decide nulla. Impostate il termine più lungo in una regola o fate riscrivere la tabella."
closure.exception: "Qui il termine di protezione è di {new} anni (origine: {origin}); quello del versamento è di {old}."
paper.title:
- "Un dossier senza cartella deve avere un titolo."
- "Aggiungete 'titel'."
paper.place:
- "Un dossier senza cartella deve avere una collocazione."
- "Indicate un numero in 'position' oppure in 'dossier' il dossier di cui fa parte."
paper.host-unknown:
- "Non esiste alcun dossier '{name}' di cui questo possa far parte."
- "Indicatelo con il percorso della sua cartella o con il titolo."
paper.host-ambiguous:
- "Più dossier hanno il titolo '{name}'."
- "Indicatelo con il percorso della sua cartella."
paper.has-files:
- "Questo elemento è indicato come 'nicht digital', ma contiene dei file."
- "Scrivete 'gemischt' per un dossier in parte cartaceo oppure descrivetene la parte cartacea in 'dossiers'."
rule.unused-so-far:
- "La regola '{pattern}' può valere solo all'interno di contenitori o e-mail, che non sono stati aperti."
- "Aggiungete --deep per verificarlo."
