loss.formulas:
- "La conversione elimina le formule; i risultati restano."
- "Se è importante, impostate convert.originals: keep."
loss.recalculated:
- "Formule come OGGI() vengono ricalcolate e perdono i risultati salvati."
- "Se è importante, impostate convert.originals: keep."
loss.display:
- "La conversione elimina le valute o le unità accanto ai numeri."
- "Se è importante, impostate convert.originals: keep."
loss.frozen:
- "Le formule che oggi darebbero un altro risultato, come OGGI(), sono sostituite dal risultato salvato."
- "Se è importante, impostate convert.originals: keep."
loss.early-dates:
- "Le date troppo antiche per Excel diventano testo, per esempio 1899-12-31."
- "Se è importante, impostate convert.originals: keep."
loss.shapes:
- "La conversione elimina linee, frecce o altre forme; il loro testo resta."
- "Se è importante, impostate convert.originals: keep."
loss.access:
- "Restano solo le tabelle, in CSV: niente query, maschere, report, macro o regole di convalida."
- "SIARD Suite conserva di più di una banca dati. Chiedete all’archivio se preferisce un file SIARD."
loss.linked-tables:
- "Queste tabelle sono solo collegate, i loro dati si trovano altrove: {tables}."
- "Verificate che sia versata anche la banca dati da cui provengono."
loss.binary-cells:
- "Immagini, file o altri valori binari restano come cifre esadecimali e non vengono convertiti: {columns}."
- "Se si tratta di documenti, salvateli anche come file."
loss.deleted-records:
- "I record contrassegnati come eliminati sono in un CSV a parte: {count}."
- "Verificate che possano essere versati."
loss.memos:
- "Il file memo (.dbt o .fpt) manca o è incompleto. Memo di cui il CSV contiene solo il numero: {count}."
- "Cercate il file memo e mettetelo accanto alla tabella, con lo stesso nome."
loss.code-page:
- "La tabella non indica il set di caratteri ed è stata letta come {encoding}."
- "Controllate gli accenti nel CSV. Se sono errati, mettete accanto alla tabella un file .cpg con lo stesso nome che contenga la tabella codici, per esempio 850."
loss.shapefile:
- "La tabella fa parte di uno shapefile e i programmi GIS hanno bisogno del DBF originale."
- "Se è importante, impostate convert.originals: keep."
table.too-many-cells: "ha più di {limit} celle con un valore."
table.no-dbf: "non è un file dBASE o FoxPro, oppure la sua intestazione è danneggiata."
table.no-access: "non è una banca dati di Access 95 o successivo. Salvate quelle più vecchie in un formato più recente."
table.damaged-page: "la banca dati è danneggiata (pagina {page}). Access può compattarne e ripristinarne una copia."
table.differs-cell: "In «{sheet}» la cella {cell} contiene «{after}» invece di «{before}»."
table.differs-sheet: "Manca il foglio «{sheet}»."
table.differs-rows: "La tabella «{table}» ha {after} righe, ma la fonte ne indica {before}."
table.differs-memo: "Manca il memo {block}: «{text}»."
table.differs-printed: "Fogli con grafici o disegni: {before} nella fonte, {after} nel PDF."
table.fewer-charts: "Grafici: {before} nella fonte, {after} nel risultato."
table.fewer-pictures: "Immagini: {before} nella fonte, {after} nel risultato."
table.remarks: "annotazioni"
table.columns: "colonne"
table.deleted: "eliminati"
table.no-values: "Nessun foglio di questa cartella di lavoro contiene valori. I suoi fogli: {sheets}."
table.remark-comment: "Foglio {sheet}, commento a {cell}:"
table.remark-link: "Foglio {sheet}, collegamento in {cell}:"
table.remark-text-box: "Foglio {sheet}, casella di testo:"
table.remark-header: "Foglio {sheet}, intestazione o piè di pagina:"
table.legend: "Le tabelle di {name}, ciascuna come file CSV: UTF-8, separato da virgole, con i nomi delle colonne nella prima riga. Le date seguono ISO 8601, i decimali hanno il punto e i valori binari sono esadecimali. Un campo vuoto è un testo vuoto o un valore mancante."
table.encoding: "La fonte è stata letta come {encoding}."
table.memo-file: "I memo di {name}, letti come {encoding}, ciascuno sotto il numero del suo blocco. Quelli binari sono esadecimali."
table.heading: "Tabella {table}"
table.description: "Descrizione: {text}"
table.refers: "La colonna {column} rimanda a {key} nella tabella {table}."
table.column: "{number}. {name}: {kind} ({declared}) {description}"
table.kind-text: "testo"
table.kind-number: "numero"
table.kind-date: "data o ora"
table.kind-boolean: "sì (True) o no (False)"
table.kind-binary: "binario"
table.kind-key: "chiave della tabella che porta il nome di questa colonna"
loss.controls:
- "I caratteri di controllo, che un CSV non può contenere, sono scritti come simboli, per esempio ␁."
- "Se è importante, impostate convert.originals: keep."
loss.unreadable:
- "Solo LibreOffice è riuscito a leggere la cartella di lavoro. Potrebbe essere danneggiata e potrebbero mancare celle."
- "Aprite la fonte nel suo programma e confrontate le due."
table.remark-name: "Foglio {sheet}, nome completo:"
loss.tracked-cells:
- "La conversione non conserva le revisioni della cartella di lavoro: chi ha modificato quale cella, quando, e che cosa conteneva prima."
- "Se è importante, impostate convert.originals: keep."
loss.form-answers:
- "La conversione elimina caselle di controllo, pulsanti di opzione, elenchi o campi di testo, e con essi ciò che vi era spuntato o inserito."
- "Se è importante, impostate convert.originals: keep."
