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
- "Ergänzen Sie den Pfad oder löschen Sie die Zeile. Für ein Papierdossier schreiben Sie 'nicht digital' in die Spalte erscheinungsform."
sheet.not-read:
- "'{value}' steht bei den abgeleiteten Zeiträumen, die nicht gelesen werden."
- "Schreiben Sie den Zeitraum in die Spalte entstehungszeitraum."
sheet.no-folder:
- "'{path}' steht für keinen Ordner und lässt sich darum weder auslassen noch verschieben, und die Rolle lässt sich nicht ändern."
- "Tun Sie das für seine Dateien oder Ordner, je in einer eigenen Zeile oder in einer Regel."
sheet.path-twice:
- "Der Pfad '{path}' steht schon in Zeile {line}."
- "Behalten Sie eine der beiden Zeilen."
sheet.path-ambiguous:
- "'{path}' passt auf mehrere Einträge: {paths}."
- "Schreiben Sie den Pfad genau, mit Gross- und Kleinschreibung."
sheet.unused:
- "Die Zeile für '{pattern}' passt auf keinen Eintrag der Quelle."
- "Korrigieren Sie den Pfad; er beginnt unterhalb des Quellordners. Gibt es die Einheit nicht mehr, löschen Sie die Zeile."
sheet.unnamed:
- "Die Entscheide in dieser Tabelle wirken erst, wenn das Mapping diese Zeile hat: {line}"
- "Fügen Sie die Zeile ins Mapping ein, anstelle eines anderen 'sheet', ausser die Tabelle gehört zu einem anderen Mapping."
sheet.unnamed-each:
- "Das Mapping nennt diese Tabelle nicht; ihre Entscheide wirken deshalb nicht."
- "Ergänzen Sie für einen Lauf mit einem einzigen Treffer von 'each' --set sheet=DATEI. Benennen Sie für den ganzen Stapel nach jedem Treffer eine Tabelle und schreiben Sie den Platzhalter in den Wert von 'sheet'."
sheet.ambiguous:
- "Die Tabellenkalkulation hat die Eingabe in die Zahl oder das Datum {value} verwandelt."
- "Formatieren Sie die Zelle als Text und geben Sie den Wert neu ein."
sheet.number-changed:
- "'{value}' sieht aus wie die von einer Tabellenkalkulation veränderte Nummer {number}."
- "Formatieren Sie die Zelle als Text und geben Sie die Nummer neu ein. Ist die neue Nummer gewollt, setzen Sie sie in einer Regel."
sheet.broken-cell:
- "Die Zelle enthält '{value}' statt eines Werts."
- "Geben Sie den Wert als Text ein, oder öffnen und speichern Sie die Datei, damit Formeln berechnet werden."
column.problem: "gefundenes Problem"
column.place: "liegt in"
column.closure: "geltende Schutzfrist"
column.period: "abgeleiteter Zeitraum"
column.files: "Dateien"
column.size: "Grösse"
sheet.damaged:
- "Die Datei lässt sich nicht als Tabelle lesen: Sie ist beschädigt, unvollständig oder keine Tabelle."
- "Kopieren Sie sie nochmals vom ursprünglichen Ort. Lässt sie sich in Ihrer Tabellenkalkulation öffnen, speichern Sie sie neu als XLSX."
sheet.encrypted:
- "Die Datei ist nicht lesbar: Sie ist mit einem Passwort geschützt."
- "Speichern Sie eine Kopie ohne Passwort."
sheet.document:
- "Dies ist ein PDF oder ein Textdokument, keine Tabellendatei."
- "Verlangen Sie es als Excel-Datei, oder kopieren Sie seine Tabelle in eine Tabellenkalkulation und speichern Sie diese als XLSX."
sheet.later-format:
- "Die Tabelle stammt von einer neueren Version von files2sip."
- "Aktualisieren Sie files2sip."
sheet.record-damaged:
- "Diese Zelle gibt nicht mehr an, was in ihrer Zeile geändert wurde. In solchen Zeilen gilt darum jede ausgefüllte Zelle als Entscheid."
- "Leeren Sie die Zellen, die nicht gelten sollen. Lassen Sie die Spalte von files2sip unverändert."
sheet.rewritten:
- "'{value}' wird als '{old}' gelesen, da die Tabellenkalkulation den Wert umgeschrieben hat. Das gilt auch für ähnliche Zellen dieser Spalte."
- "Ist der neue Wert gewollt, verwenden Sie eine Tabelle im Format XLSX; dort bleiben die Eingaben erhalten."
filing.no-header:
- "Keine der obersten Zeilen des Registraturplans hat Überschriften für Nummer und Titel."
- "Schreiben Sie 'Nummer' und 'Titel' über diese beiden Spalten. Beginnt der Plan gleich mit der ersten Position, fügen Sie dafür darüber eine Zeile ein."
filing.several:
- "Mehrere Blätter sehen aus wie ein Registraturplan; nur das erste wird gelesen."
- "Stellen Sie den gültigen Plan mit allen Positionen auf das erste Blatt."
filing.empty:
- "Der Registraturplan enthält keine Position."
- "Tragen Sie unter den Überschriften pro Zeile eine Position mit Nummer und Titel ein."
filing.unread:
- "Aus dem Registraturplan nicht gelesen: {names}. {hint}"
- "Enthält eine Spalte ein Feld der Positionen, etwa schutzfrist, geben Sie ihr diesen Namen."
filing.row-unread:
- "Die Zeile mit '{value}' hat keine Nummer und gilt nicht als Position."
- "Ist es eine Position, ergänzen Sie die Nummer."
filing.number-restored:
- "Die Tabellenkalkulation hat diese Nummer als {value} gespeichert. Nach ihrer Stelle im Plan wird sie als {number} gelesen."
- "Stimmt das nicht, formatieren Sie die Zelle als Text und geben Sie die Nummer neu ein."
filing.number-twice:
- "Die Nummer {number} steht schon in Zeile {line}."
- "Geben Sie jeder Position eine eigene Nummer. Hat die Tabellenkalkulation eine Null entfernt, etwa bei 1.10 oder 01, formatieren Sie die Zelle als Text und geben Sie die Nummer neu ein."
filing.parent-unknown:
- "Die übergeordnete Position {number} fehlt im Registraturplan."
- "Korrigieren Sie die Nummer oder ergänzen Sie diese Position."
filing.circle:
- "Die übergeordneten Positionen führen im Kreis oder über mehr als {limit} Stufen."
- "Korrigieren Sie die Spalte mit der übergeordneten Position."
filing.with-positions:
- "Mit einem Registraturplan stammen alle Positionen aus diesem."
- "Entfernen Sie 'positions' und ergänzen Sie Fehlendes im Registraturplan."
filing.with-database:
- "Die Ablieferung einer Datenbank hat zwei feste Positionen und keinen Registraturplan."
- "Entfernen Sie diesen Schlüssel."
filing.position-unknown:
- "Der Registraturplan hat keine Position mit der Nummer {number}."
- "Schreiben Sie die Nummer so wie im Registraturplan."
filing.inserted:
- "'{title}' hat Unterpositionen. Hierfür wird darum eine Position eingefügt, die der Registraturplan nicht kennt."
- "Ordnen Sie es einer Position der untersten Stufe zu."
filing.unmapped:
- "Keiner Position des Registraturplans zugeordnet (Dateien: {files}, {size}). {hint}"
- "Geben Sie in einer Regel oder in der Tabelle eine 'position' an; mit 'as: folder' werden die Unterordner dort zu Dossiers. Mit 'as: skip' lassen Sie es weg. Mit 'policy.unmapped: keep' kommt der Rest unter eine eigene Position."
filing.unmapped-kept:
- "Keiner Position des Registraturplans zugeordnet; es kommt unter eine eigene Position (Dateien: {files}, {size}). {hint}"
- "Sprechen Sie das mit dem Archiv ab oder geben Sie in einer Regel oder in der Tabelle eine 'position' an."
hint.positions: "Dem Titel nach käme in Frage: {titles}."
text.unmapped: "Nicht zugeordnet"
filing.no-title:
- "Die Position {number} hat keinen Titel; an seiner Stelle steht die Nummer."
- "Ergänzen Sie den Titel im Registraturplan."
sheet.policy-only:
- "{path} kommt ins Paket: Mit skip in der Spalte 'policy' werden nur Problemdateien ausgelassen."
- "Um es in jedem Fall wegzulassen, schreiben Sie skip in die Spalte 'as'. Für eine bestimmte Art von Problem schreiben Sie zum Beispiel 'unaccepted: skip'."
sheet.drawings-left:
- "Diagramme, Bilder oder Formen, die in der neuen Tabelle fehlen: {count}. Sie sind in {name} noch vorhanden."
- "Kopieren Sie sie bei Bedarf von dort, am besten in eine eigene Arbeitsmappe."
sheet.drawings-at-risk:
- "Es wurde nichts geändert, denn beim Speichern gingen in {name} Diagramme, Bilder oder Formen verloren: {count}."
- "Verschieben Sie sie in eine eigene Arbeitsmappe, speichern Sie die Tabelle und versuchen Sie es nochmals."
