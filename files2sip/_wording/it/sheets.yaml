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
- "Questa riga ha dei valori ma nessun percorso."
- "Indicate il percorso o eliminate la riga. Per un dossier cartaceo scrivete 'nicht digital' nella colonna erscheinungsform."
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
sheet.unnamed:
- "Le decisioni di questa tabella non hanno effetto finché il mapping non contiene la riga: {line}"
- "Aggiungete la riga al mapping, al posto di un altro 'sheet', a meno che la tabella sia destinata a un altro mapping."
sheet.unnamed-each:
- "Il mapping non indica questa tabella, quindi le sue decisioni non hanno effetto."
- "Per un solo risultato di 'each', aggiungete --set sheet=FILE. Per l'intero lotto, date a una tabella il nome di ogni risultato e scrivete il segnaposto nel valore di 'sheet'."
sheet.ambiguous:
- "Il foglio di calcolo ha trasformato l'immissione nel numero o nella data {value}."
- "Formattate la cella come testo e digitate di nuovo il valore."
sheet.number-changed:
- "'{value}' sembra il numero {number}, modificato da un foglio di calcolo."
- "Formattate la cella come testo e digitate di nuovo il numero. Se il nuovo numero è voluto, impostatelo in una regola."
sheet.broken-cell:
- "La cella contiene '{value}' invece di un valore."
- "Digitate il valore come testo, o aprite e salvate il file per calcolare le formule."
column.problem: "problema rilevato"
column.place: "si trova in"
column.closure: "termine di protezione applicabile"
column.period: "periodo dedotto"
column.files: "File"
column.size: "Dimensione"
sheet.damaged:
- "Il file non può essere letto come tabella: è danneggiato, incompleto o di altro tipo."
- "Copiatelo di nuovo dalla posizione d'origine. Se il foglio di calcolo lo apre, salvatelo di nuovo come XLSX."
sheet.encrypted:
- "Il file non è leggibile: è protetto da password."
- "Salvatene una copia senza password."
sheet.document:
- "Questo è un PDF o un documento di testo, non un foglio di calcolo."
- "Chiedetelo come file Excel, oppure copiatene la tabella in un foglio di calcolo e salvatelo come XLSX."
sheet.later-format:
- "La tabella è stata scritta da una versione più recente di files2sip."
- "Aggiornate files2sip."
sheet.record-damaged:
- "Questa cella non indica più che cosa è stato modificato nella riga; in una riga simile ogni cella compilata vale quindi come decisione."
- "Svuotate le celle che non devono valere. Non modificate la colonna di files2sip."
sheet.rewritten:
- "'{value}' viene letto come '{old}', valore che il foglio di calcolo ha riscritto. Lo stesso vale per le celle simili di questa colonna."
- "Se il nuovo valore è voluto, usate una tabella XLSX, le cui celle restano come digitate."
filing.no-header:
- "Nessuna delle prime righe del piano di classificazione ha intestazioni per il numero e il titolo."
- "Scrivete 'Numero' e 'Titolo' sopra queste due colonne. Se il piano comincia con la prima posizione, inserite a tale scopo una riga sopra di essa."
filing.several:
- "Più fogli sembrano un piano di classificazione; viene letto solo il primo."
- "Mettete il piano in vigore, con tutte le posizioni, nel primo foglio."
filing.empty:
- "Il piano di classificazione non contiene alcuna posizione."
- "Inserite sotto le intestazioni una posizione per riga, con numero e titolo."
filing.unread:
- "Non letto dal piano di classificazione: {names}. {hint}"
- "Se una colonna contiene un campo delle posizioni, ad esempio schutzfrist, datele quel nome."
filing.row-unread:
- "La riga con '{value}' non ha un numero e non vale come posizione."
- "Se è una posizione, aggiungete il numero."
filing.number-restored:
- "Il foglio di calcolo ha salvato questo numero come {value}. In base al suo posto nel piano viene letto come {number}."
- "Se non è corretto, formattate la cella come testo e digitate di nuovo il numero."
filing.number-twice:
- "Il numero {number} figura già alla riga {line}."
- "Date a ogni posizione un proprio numero. Se il foglio di calcolo ha tolto uno zero, come in 1.10 o 01, formattate la cella come testo e digitate di nuovo il numero."
filing.parent-unknown:
- "La posizione superiore {number} non figura nel piano di classificazione."
- "Correggete il numero o aggiungete quella posizione."
filing.circle:
- "Le posizioni superiori formano un ciclo o superano {limit} livelli."
- "Correggete la colonna che indica la posizione superiore."
filing.with-positions:
- "Con un piano di classificazione, tutte le posizioni provengono da esso."
- "Eliminate 'positions' e aggiungete ciò che manca al piano di classificazione."
filing.with-database:
- "Il versamento di una banca dati ha due posizioni fisse e nessun piano di classificazione."
- "Eliminate questa chiave."
filing.position-unknown:
- "Il piano di classificazione non ha alcuna posizione con il numero {number}."
- "Scrivete il numero come nel piano di classificazione."
filing.inserted:
- "'{title}' ha delle sottoposizioni; per questo elemento viene quindi inserita una posizione assente dal piano di classificazione."
- "Assegnatelo a una posizione dell'ultimo livello."
filing.unmapped:
- "Questo elemento non ha una posizione nel piano di classificazione (file: {files}, {size}). {hint}"
- "Assegnategli una 'position' in una regola o nella tabella; con 'as: folder' le sue sottocartelle vi diventano dossier. 'as: skip' lo esclude. 'policy.unmapped: keep' versa il resto sotto una posizione a parte."
filing.unmapped-kept:
- "Questo elemento non ha una posizione nel piano di classificazione e va sotto una posizione a parte (file: {files}, {size}). {hint}"
- "Concordatelo con l'archivio oppure assegnategli una 'position' in una regola o nella tabella."
hint.positions: "In base al titolo potrebbe rientrare in: {titles}."
text.unmapped: "Fuori dal piano di classificazione"
filing.no-title:
- "La posizione {number} non ha un titolo; al suo posto figura il numero."
- "Aggiungete il titolo nel piano di classificazione."
sheet.policy-only:
- "{path} entra nel pacchetto: skip nella colonna 'policy' esclude solo i file problematici."
- "Per escluderlo in ogni caso scrivete skip nella colonna 'as'. Per un determinato tipo di problema scrivete ad esempio 'unaccepted: skip'."
sheet.drawings-left:
- "Grafici, immagini o forme che mancano nella nuova tabella: {count}. Si trovano ancora in {name}."
- "Se servono, copiateli da lì, preferibilmente in una cartella di lavoro a parte."
sheet.drawings-at-risk:
- "Non è stato modificato nulla, perché il salvataggio eliminerebbe grafici, immagini o forme da {name}: {count}."
- "Spostateli in una cartella di lavoro a parte, salvate la tabella e riprovate."
