convert.differs-sheets: "il risultato ha {after} fogli invece di {before}."
convert.no-cells: "nessun foglio contiene un valore."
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
