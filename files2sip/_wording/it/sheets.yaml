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
