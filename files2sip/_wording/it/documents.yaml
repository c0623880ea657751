convert.no-output: "{program} non ha potuto leggerlo."
convert.differs-pages: "il risultato ha {after} pagine invece di {before}."
loss.pages:
- "Il risultato ha meno pagine di quante ne indichi la fonte."
- "Confrontate i due file."
without.libreoffice: "la conversione di documenti, diapositive, disegni, tabelle, pagine web ed e-mail"
