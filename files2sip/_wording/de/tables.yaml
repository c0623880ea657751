loss.formulas:
- "Bei der Konvertierung entfallen Formeln; ihre Ergebnisse bleiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.recalculated:
- "Formeln wie HEUTE() werden neu berechnet und verlieren ihre gespeicherten Ergebnisse."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.display:
- "Bei der Konvertierung entfallen die Währungen oder Einheiten neben den Zahlen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.frozen:
- "Formeln, die heute etwas anderes ergäben, etwa HEUTE(), sind durch ihre gespeicherten Ergebnisse ersetzt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.early-dates:
- "Daten, die für Excel zu früh sind, werden zu Text, etwa 1899-12-31."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.shapes:
- "Bei der Konvertierung entfallen Linien, Pfeile oder andere Formen; ihr Text bleibt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.access:
- "Erhalten bleiben nur die Tabellen, als CSV: keine Abfragen, Formulare, Berichte, Makros und Gültigkeitsregeln."
- "SIARD Suite bewahrt mehr von einer Datenbank. Fragen Sie das Archiv, ob es stattdessen eine SIARD-Datei wünscht."
loss.linked-tables:
- "Diese Tabellen sind nur verknüpft, ihre Daten liegen anderswo: {tables}."
- "Prüfen Sie, ob auch die Datenbank abgeliefert wird, aus der sie stammen."
loss.binary-cells:
- "Bilder, Dateien oder andere binäre Werte bleiben als Hexadezimalziffern erhalten und werden nicht konvertiert: {columns}."
- "Falls es Unterlagen sind, speichern Sie diese zusätzlich als Dateien."
loss.deleted-records:
- "Als gelöscht markierte Datensätze stehen in einer eigenen CSV-Datei: {count}."
- "Prüfen Sie, ob diese abgeliefert werden dürfen."
loss.memos:
- "Die Memodatei (.dbt oder .fpt) fehlt oder ist unvollständig. Memos, von denen die CSV-Datei nur die Nummer enthält: {count}."
- "Suchen Sie die Memodatei und legen Sie diese unter gleichem Namen neben die Tabelle."
loss.code-page:
- "Die Tabelle nennt ihren Zeichensatz nicht und wurde als {encoding} gelesen."
- "Prüfen Sie die Umlaute in der CSV-Datei. Sind sie falsch, legen Sie eine gleichnamige .cpg-Datei mit der Codepage, etwa 850, neben die Tabelle."
loss.shapefile:
- "Die Tabelle gehört zu einem Shapefile, und GIS-Programme brauchen die originale DBF-Datei."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
table.too-many-cells: "Die Datei hat mehr als {limit} Zellen mit Werten."
table.no-dbf: "Es ist keine dBASE- oder FoxPro-Datei, oder ihr Kopf ist beschädigt."
table.no-access: "Es ist keine Datenbank von Access 95 oder neuer. Speichern Sie eine ältere in einem neueren Format."
table.damaged-page: "Die Datenbank ist beschädigt (Seite {page}). Access kann eine Kopie komprimieren und reparieren."
table.differs-cell: "In «{sheet}» steht in Zelle {cell} «{after}» statt «{before}»."
table.differs-sheet: "Das Blatt «{sheet}» fehlt."
table.differs-rows: "Die Tabelle «{table}» hat {after} Zeilen, die Quelle nennt aber {before}."
table.differs-memo: "Das Memo {block} fehlt: «{text}»."
table.differs-printed: "Blätter mit Diagrammen oder Zeichnungen: {before} in der Quelle, {after} im PDF."
table.fewer-charts: "Diagramme: {before} in der Quelle, {after} im Ergebnis."
table.fewer-pictures: "Bilder: {before} in der Quelle, {after} im Ergebnis."
table.remarks: "Anmerkungen"
table.columns: "Spalten"
table.deleted: "gelöscht"
table.no-values: "Kein Blatt dieser Arbeitsmappe enthält einen Wert. Ihre Blätter: {sheets}."
table.remark-comment: "Blatt {sheet}, Kommentar zu {cell}:"
table.remark-link: "Blatt {sheet}, Link in {cell}:"
table.remark-text-box: "Blatt {sheet}, Textfeld:"
table.remark-header: "Blatt {sheet}, Kopf- oder Fusszeile:"
table.legend: "Die Tabellen von {name}, je als CSV-Datei: UTF-8, durch Kommas getrennt, mit den Spaltennamen in der ersten Zeile. Datumsangaben folgen ISO 8601, Dezimalzahlen haben einen Punkt, binäre Werte sind hexadezimal. Ein leeres Feld ist ein leerer Text oder ein fehlender Wert."
table.encoding: "Die Quelle wurde als {encoding} gelesen."
table.memo-file: "Die Memos von {name}, als {encoding} gelesen, je unter der Nummer ihres Blocks. Binäre Memos sind hexadezimal."
table.heading: "Tabelle {table}"
table.description: "Beschreibung: {text}"
table.refers: "Die Spalte {column} verweist auf {key} in der Tabelle {table}."
table.column: "{number}. {name}: {kind} ({declared}) {description}"
table.kind-text: "Text"
table.kind-number: "Zahl"
table.kind-date: "Datum oder Zeit"
table.kind-boolean: "ja (True) oder nein (False)"
table.kind-binary: "binär"
table.kind-key: "Schlüssel zur Tabelle, die den Namen dieser Spalte trägt"
loss.controls:
- "Steuerzeichen, die eine CSV-Datei nicht enthalten darf, sind als Symbole geschrieben, etwa ␁."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.unreadable:
- "Nur LibreOffice konnte die Arbeitsmappe lesen. Sie ist vielleicht beschädigt, und es können Zellen fehlen."
- "Öffnen Sie die Quelle in ihrem Programm und vergleichen Sie beide."
table.remark-name: "Blatt {sheet}, vollständiger Name:"
loss.tracked-cells:
- "Die nachverfolgten Änderungen der Arbeitsmappe bleiben nicht erhalten: wer wann welche Zelle geändert hat und was vorher darin stand."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.form-answers:
- "Bei der Konvertierung entfallen Kontrollkästchen, Optionsfelder, Listen oder Eingabefelder, und damit auch, was dort angekreuzt oder eingetragen wurde."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
