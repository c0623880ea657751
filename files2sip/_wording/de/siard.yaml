# SIARD
siard.broken:
- "Das ist keine intakte SIARD-Datei: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.extra-folder:
- "Alles in dieser SIARD-Datei liegt unter dem zusätzlichen Ordner '{folder}'; sie wurde wohl entpackt und neu gezippt."
- "Verwenden Sie die Originaldatei oder zippen Sie 'header' und 'content' ohne umgebenden Ordner."
siard.stray:
- "In eine SIARD-Datei gehören nur 'header' und 'content'; sie enthält aber auch: {names}."
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.repeated-entries:
- "Die SIARD-Datei enthält mehrere Einträge desselben Namens."
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.compression:
- "{name} ist verschlüsselt oder anders als mit Deflate komprimiert."
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.version: "Der Header entspricht weder SIARD 1.0 noch 2.0, 2.1 oder 2.2 (Version {version})."
siard.entry-missing: "{name} fehlt."
siard.header-invalid:
- "header/metadata.xml entspricht in Zeile {line} nicht dem eigenen Schema: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.table:
- "Tabelle {table}: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.entry:
- "{name} ist beschädigt: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.not-a-table: "Die zugehörige XML-Datei enthält keine Tabelle."
siard.rows: "Der Header nennt {expected} Zeilen, vorhanden sind {found}."
siard.object-digest: "Das Large Object {name} stimmt nicht mit seiner Prüfsumme überein."
siard.object-missing:
- "Tabelle {table}: Das Large Object {name} fehlt."
- "Legen Sie den Ordner mit den Large Objects neben die SIARD-Datei. Verknüpfungen werden nicht verfolgt."
siard.object-outside:
- "Tabelle {table}: Das Large Object {name} liegt ausserhalb des Ordners der SIARD-Datei."
- "Exportieren Sie die Datenbank neu, mit den Large Objects in der Datei oder daneben."
siard.object-renamed:
- "Das Large Object {name} kann Namen und Ort im Paket nicht behalten; der Verweis darauf ginge ins Leere."
- "Exportieren Sie mit kurzen Ordnernamen aus Buchstaben und Ziffern. Stimmt das Archiv zu, erlaubt package.names: standard mehr Zeichen."
siard.object-left-out:
- "Das Large Object {name} würde ausgelassen, die Datenbank braucht es aber."
- "Ändern Sie die Regel oder die Einstellung unter 'policy', die es ausschliesst."
siard.message-digest:
- "Der messageDigest der Datei stimmt nicht. Manche Programme schreiben ihn falsch."
- "Öffnen Sie die Datei im Zweifel mit dem Programm, das sie erzeugt hat."
siard.unchecked: "Die Tabellen wurden nicht geprüft (policy.siard: header)."
siard.crashed:
- "Die Prüfung der SIARD-Datei ist abgestürzt, möglicherweise aus Speichermangel."
- "Versuchen Sie policy.siard: header."
siard.period:
- "Der Zeitraum der Datenbank (dataOriginTimespan: {value}) lässt sich nicht deuten und bleibt darum offen."
- "Setzen Sie submission.entstehungszeitraum, etwa auf 1998..2004."
database.undocumented:
- "Es gibt keine Dokumentation des Systems; 1_DOK enthält nur die erzeugte Beschreibung."
- "Geben Sie unter 'documentation' einen Ordner mit Handbüchern und Datenmodell an."
database.mixed-dossier:
- "Dieses Dossier enthält sowohl Dokumentation als auch Daten."
- "Geben Sie 1_DOK und 2_DATEN eigene Dossiers."
database.no-dossier:
- "Kein Dossier beschreibt die Daten."
- "Ordnen Sie die Dateien von 2_DATEN einem Dossier zu."
siard.part-missing: "Der Teil {name} fehlt."
siard.last-part: "Der Teil {name} fehlt, oder ein früherer Teil ist abgeschnitten."
siard.part-left-out:
- "Der Teil {name} dieser SIARD-Datei käme nicht ins Paket."
- "Geben Sie als source den Ordner an, der alle Teile enthält, und lassen Sie keinen davon aus."
siard.object-short: "Das Large Object {name} ist abgeschnitten: Seine Länge beträgt {found}, laut seiner Zelle aber {expected}."
siard.recounted:
- "Einige Texte ({count}) sind etwas kürzer, als ihre Zellen angeben, etwa {name} mit {found} statt {expected} Zeichen. Möglicherweise hat das Exportprogramm die Zeilenenden anders gezählt."
- "Öffnen Sie den Text und prüfen Sie, ob sein Schluss vorhanden ist."
siard.absolute:
- "Die Verweise auf Large Objects ({count}) nennen einen anderen Ort, etwa {place}. Die Objekte wurden neben der Datei gefunden, etwa {name}, und liegen auch im Paket dort."
- "Teilen Sie das dem Archiv mit: Wer die Datenbank öffnet, muss zuerst ihren lobFolder auf den neuen Ort setzen."
siard.cell:
- "Die Tabelle {table} entspricht nicht ihrem eigenen Schema: {cause}"
- "Korrigieren Sie den Wert in der Datenbank und exportieren Sie sie neu. KOST-Val weist eine solche Tabelle zurück."
siard.inner-objects:
- "Die SIARD-Datei enthält Large Objects ({count}), deren Endung kein Format des Profils {profile} bezeichnet oder nicht zum Inhalt passt, etwa {name}. In der Grundeinstellung weist KOST-Val eine solche Datei zurück."
- "files2sip verändert SIARD-Dateien nie. Fragen Sie das Archiv, ob es diese Datei annimmt, oder exportieren Sie sie mit den richtigen Endungen."
