# Sheets
sheet.unreadable:
- "Die Tabelle ist nicht lesbar: {cause}."
- "Speichern Sie sie ohne Passwort neu als XLSX, ODS oder CSV."
sheet.no-header:
- "Keine der obersten Zeilen hat eine Spalte 'path'."
- "Ergänzen Sie eine Kopfzeile. 'files2sip plan --sheet' schreibt eine Vorlage."
sheet.several:
- "Mehrere Blätter haben eine Spalte 'path'; nur das erste wird gelesen."
- "Führen Sie alle Zeilen auf einem Blatt."
sheet.unknown-column:
- "'{name}' ist kein Feld. {hint}"
- "Korrigieren Sie die Überschrift. Spalten mit einer Überschrift in runden Klammern werden nicht gelesen."
sheet.column-twice:
- "Die Spalte '{name}' kommt zweimal vor."
- "Behalten Sie eine der beiden."
sheet.no-heading:
- "'{value}' steht in einer Spalte ohne Überschrift."
- "Geben Sie der Spalte eine Überschrift oder leeren Sie die Zelle. Prüfen Sie bei CSV die Trennzeichen dieser Zeile."
sheet.no-path:
- "Diese Zeile hat Werte, aber keinen Pfad."
- "Ergänzen Sie den Pfad oder löschen Sie die Zeile."
sheet.not-read:
- "'{value}' steht bei den abgeleiteten Zeiträumen, die nicht gelesen werden."
- "Schreiben Sie den Zeitraum in die Spalte entstehungszeitraum."
sheet.no-folder:
- "'{path}' steht für keinen Ordner und lässt sich darum nicht auslassen, verschieben oder in der Rolle ändern."
- "Tun Sie das für seine Dateien oder Ordner, je in einer eigenen Zeile oder in einer Regel."
sheet.path-twice:
- "Der Pfad '{path}' steht schon in Zeile {line}."
- "Behalten Sie eine der beiden Zeilen."
sheet.path-ambiguous:
- "'{path}' passt auf mehrere Einträge: {paths}."
- "Schreiben Sie den Pfad genau, mit Gross- und Kleinschreibung."
sheet.unused:
- "Die Zeile für '{pattern}' trifft nichts."
- "Korrigieren Sie den Pfad; er beginnt unterhalb des Quellordners. Gibt es die Einheit nicht mehr, löschen Sie die Zeile."
sheet.ambiguous:
- "Die Tabellenkalkulation hat die Eingabe in die Zahl oder das Datum {value} verwandelt."
- "Formatieren Sie die Zelle als Text und geben Sie den Wert neu ein."
sheet.number-changed:
- "'{value}' sieht aus wie die von einer Tabellenkalkulation veränderte Nummer {number}."
- "Formatieren Sie die Zelle als Text und geben Sie die Nummer neu ein. Ist die neue Nummer gewollt, setzen Sie sie in einer Regel."
sheet.broken-cell:
- "Die Zelle enthält '{value}' statt eines Werts."
- "Geben Sie den Wert als Text ein, oder öffnen und speichern Sie die Datei, damit Formeln berechnet werden."
