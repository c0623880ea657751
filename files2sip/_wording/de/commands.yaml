# The command line and the machine
usage.not-found:
- "Diese Datei oder dieser Ordner existiert nicht."
- "Prüfen Sie den Pfad."
usage.file-exists:
- "Diese Datei existiert und wird nicht überschrieben."
- "Wählen Sie einen anderen Namen oder ergänzen Sie --force."
usage.inside-source:
- "Das liegt innerhalb der Unterlagen, in die files2sip nie schreibt."
- "Wählen Sie einen Ort ausserhalb."
usage.jobs:
- "Die Zahl der Jobs muss zwischen 1 und {limit} liegen."
- "Korrigieren Sie --jobs."
usage.set:
- "'{value}' hat nicht die Form SCHLÜSSEL=WERT."
- "Schreiben Sie etwa --set package.version=1.3."
usage.no-mapping:
- "Es ist kein Mapping angegeben."
- "Geben Sie mindestens eines an."
usage.one-source:
- "--explain, --html und --sheet brauchen eine einzige Quelle, aber 'each' hat mehrere Treffer."
- "Grenzen Sie das Muster für diesen Lauf mit --set each=MUSTER ein."
usage.sheet-format:
- "Eine Tabelle wird als .xlsx oder .csv geschrieben."
- "Geben Sie der Datei eine dieser Endungen."
usage.explain:
- "Unter diesem Pfad enthält die Quelle nichts."
- "Geben Sie den Pfad unterhalb des Quellordners an."
cause.EACCES: "Zugriff verweigert"
cause.ENOENT: "nicht vorhanden"
cause.ENOSPC: "der Datenträger ist voll"
cause.EIO: "der Datenträger oder das Netz meldet einen Fehler"
machine.write:
- "Das Schreiben ist fehlgeschlagen: {cause}."
- "Schaffen Sie Platz oder stellen Sie den Zugriff wieder her und wiederholen Sie den Befehl. Er fährt fort, wo er aufgehört hat."
machine.space:
- "Die Erstellung braucht {needed}, frei sind nur {free}."
- "Schaffen Sie Platz oder wählen Sie ein anderes --output."
machine.source-lost:
- "Die Quelle ist nicht mehr erreichbar."
- "Verbinden Sie sie wieder und wiederholen Sie den Befehl. Er fährt fort, wo er aufgehört hat."
machine.program:
- "{name} wird zum Konvertieren gebraucht und wurde nicht gefunden. Installation: {command}"
- "Wiederholen Sie danach den Befehl."
machine.worker:
- "Ein Arbeitsprozess liess sich nicht starten."
- "Prüfen Sie die Python-Installation und den freien Arbeitsspeicher."
machine.memory:
- "Der Arbeitsspeicher ist ausgegangen."
- "Schliessen Sie andere Programme oder verpacken Sie die Quelle mit 'each' in mehreren Läufen."
cluster.not-installed:
- "Die Cluster-Unterstützung ist nicht installiert."
- "Installieren Sie files2sip mit dem Zusatz: files2sip[cluster]."
cluster.lost:
- "Der Cluster ist nicht erreichbar: {cause}."
- "Prüfen Sie den Scheduler und seine Adresse und wiederholen Sie den Befehl."
cluster.silent: "Der Scheduler antwortet nicht mehr"
cluster.no-workers:
- "Der Cluster hat keine Worker."
- "Starten Sie welche mit 'dask worker' und wiederholen Sie den Befehl."
cluster.version:
- "Auf diesem Worker läuft nicht files2sip {version}."
- "Installieren Sie auf allen Workern dieselbe Version."
cluster.blind:
- "Dieser Worker sieht nicht: {paths}."
- "Binden Sie Quelle und Ausgabeordner auf allen Workern unter denselben Pfaden ein."
build.busy:
- "Ein anderer Lauf schreibt gerade das Paket {name}."
- "Warten Sie, bis er fertig ist."
build.exists:
- "Ein Paket dieses Namens existiert schon."
- "Verschieben Sie es, wählen Sie eine andere package.reference oder ersetzen Sie es mit --force."
build.holds-source:
- "Die Quelle liegt in diesem Paket; es lässt sich darum nicht ersetzen."
- "Wählen Sie ein anderes --output."
build.leftover:
- "Das stammt wohl aus einem früheren Lauf und gehört nicht zum neuen."
- "Prüfen Sie es und liefern Sie es nicht versehentlich mit ab."
build.strict:
- "Es gibt Warnungen, und --strict lehnt sie ab."
- "Beheben Sie die Warnungen oder erstellen Sie ohne --strict."
build.resumed: "Die Erstellung wurde fortgesetzt. Geprüfte und wiederverwendete Kopien: {count}."
build.kept:
- "Die bisherige Arbeit bleibt für den nächsten Lauf erhalten."
- "Löschen Sie diesen Ordner, wenn kein weiterer Lauf folgt."
plan.shallow:
- "Keine Datei wurde geöffnet: Formate, Verschlüsselung und Lesbarkeit sind nicht geprüft."
- "Mit --deep werden sie geprüft."
plan.shallow-dates:
- "Keine Datei wurde geöffnet: Formate und Verschlüsselung sind nicht geprüft, und den Zeiträumen fehlen die eingebetteten Daten."
- "Mit --deep sehen Sie, was die Erstellung ergibt."
init.exists:
- "Diese Datei existiert, und init überschreibt nie."
- "Wählen Sie mit -o einen anderen Namen."
