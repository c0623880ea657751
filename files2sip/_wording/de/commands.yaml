# The command line and the machine
usage.not-found:
- "Diese Datei oder dieser Ordner existiert nicht."
- "Prüfen Sie den Pfad."
usage.file-exists:
- "Diese Datei besteht bereits und wird nicht überschrieben."
- "Wählen Sie einen anderen Namen oder ergänzen Sie --force."
usage.inside-source:
- "Dieser Pfad liegt in den Unterlagen; dorthin schreibt files2sip nie."
- "Wählen Sie einen Ort ausserhalb."
usage.own-input:
- "Dieser Lauf braucht die Datei für etwas anderes und überschreibt sie auch mit --force nicht."
- "Wählen Sie einen anderen Namen."
usage.is-sheet:
- "Diese Tabelle kann Entscheide enthalten. Auch mit --force wird sie nur durch eine Tabelle ersetzt."
- "Wählen Sie einen anderen Namen."
usage.of-package:
- "Das gehört zu einem Paket. Ein Paket, seine Dateiliste und seinen Bericht schreibt nur 'build'."
- "Wählen Sie einen anderen Namen ausserhalb des Pakets."
usage.jobs:
- "Die Zahl der Arbeitsprozesse muss zwischen 1 und {limit} liegen."
- "Korrigieren Sie --jobs."
usage.set:
- "'{value}' hat nicht die Form SCHLÜSSEL=WERT."
- "Schreiben Sie etwa --set package.version=1.3."
usage.no-mapping:
- "Es ist kein Mapping angegeben."
- "Geben Sie mindestens eines an."
usage.one-source:
- "--explain, --html und --sheet brauchen eine einzige Quelle, aber 'each' hat mehrere Treffer."
- "Nennen Sie für diesen Lauf einen Treffer mit --set each=PFAD, ausgehend vom Ordner der Mapping-Datei."
usage.sheet-format:
- "Eine Tabelle wird als .xlsx oder .csv geschrieben."
- "Geben Sie der Datei eine dieser Endungen."
usage.explain:
- "Unter diesem Pfad enthält die Quelle nichts."
- "Geben Sie den Pfad unterhalb des Quellordners an."
cause.EACCES: "Zugriff verweigert"
cause.ENOENT: "nicht vorhanden"
cause.ENOSPC: "der Datenträger ist voll"
cause.EIO: "der Datenträger oder das Netzwerk meldet einen Fehler"
machine.write:
- "Das Schreiben ist fehlgeschlagen: {cause}."
- "Schaffen Sie Platz oder stellen Sie den Zugriff wieder her und wiederholen Sie den Befehl. Die Arbeit wird dort fortgesetzt, wo sie unterbrochen wurde."
machine.space:
- "Benötigt werden {needed}, frei sind nur {free}."
- "Schaffen Sie Platz oder wählen Sie einen Ordner auf einem anderen Datenträger."
machine.source-lost:
- "Die Quelle ist nicht mehr erreichbar."
- "Verbinden Sie sie wieder und wiederholen Sie den Befehl. Die Arbeit wird dort fortgesetzt, wo sie unterbrochen wurde."
machine.program:
- "{name} wird zum Konvertieren gebraucht und wurde nicht gefunden. Installation: {command}"
- "Wiederholen Sie danach den Befehl."
machine.worker:
- "Ein Arbeitsprozess liess sich nicht starten."
- "Prüfen Sie die Python-Installation und den freien Arbeitsspeicher."
machine.memory:
- "Der Arbeitsspeicher reicht nicht aus."
- "Schliessen Sie andere Programme oder verpacken Sie die Quelle mit 'each' in mehreren Läufen."
cluster.not-installed:
- "Die Cluster-Unterstützung ist nicht installiert."
- "Installieren Sie files2sip mit dem Zusatz: files2sip[cluster]."
cluster.lost:
- "Der Cluster ist nicht erreichbar: {cause}."
- "Prüfen Sie den Scheduler und seine Adresse und wiederholen Sie den Befehl."
cluster.silent: "der Scheduler antwortet nicht mehr"
cluster.no-workers:
- "Der Cluster hat keine Worker."
- "Starten Sie Worker mit 'dask worker' und wiederholen Sie den Befehl."
cluster.version:
- "Auf diesem Worker läuft nicht files2sip {version}."
- "Installieren Sie auf allen Workern dieselbe Version."
cluster.blind:
- "Dieser Worker erreicht diese Pfade nicht: {paths}."
- "Binden Sie Quelle und Ausgabeordner auf allen Workern unter denselben Pfaden ein."
build.busy:
- "Ein anderer Lauf schreibt gerade das Paket {name}."
- "Warten Sie, bis er fertig ist."
build.exists:
- "Ein gleichnamiges Paket besteht bereits."
- "Verschieben Sie es, wählen Sie eine andere package.reference oder ersetzen Sie es mit --force."
build.holds-source:
- "Die Quelle, das Mapping oder eine darin genannte Datei liegt in diesem Paket; es lässt sich darum nicht ersetzen."
- "Wählen Sie einen anderen Ausgabeordner."
build.other-day:
- "Dieses Paket hat dieselbe Stelle und Referenz, aber ein anderes Datum. Das neue ersetzt es nicht."
- "Falls das neue Paket es korrigiert, verschieben Sie es, damit es weder abgeliefert noch abgeglichen wird."
build.rescued:
- "Das ersetzte Paket enthielt Dateien, die in der Quelle fehlen oder dort geändert wurden ({count}), etwa: {names}. Dieser Ordner enthält ihre alten Fassungen."
- "Gehören sie in die Ablieferung, legen Sie sie in die Quelle zurück und erstellen Sie das Paket neu. Löschen Sie sonst den Ordner und liefern Sie ihn nicht ab."
build.not-rescued:
- "Nur das zu ersetzende Paket enthält diese Datei, und sie ist nicht lesbar: {cause}."
- "Verschieben Sie das alte Paket und erstellen Sie das neue noch einmal."
build.leftover:
- "Das stammt wohl aus einem früheren Lauf und gehört nicht zum neuen."
- "Prüfen Sie es und liefern Sie es nicht versehentlich mit ab."
build.strict:
- "Es gibt Warnungen, und mit --strict führen sie zur Ablehnung."
- "Beheben Sie die Warnungen oder lassen Sie --strict weg."
build.resumed: "Die Erstellung wurde fortgesetzt. Geprüfte und wiederverwendete Kopien: {count}."
build.kept:
- "Die bisherige Arbeit bleibt für den nächsten Lauf erhalten."
- "Löschen Sie diesen Ordner, wenn kein weiterer Lauf folgt."
plan.shallow:
- "Keine Datei wurde geöffnet: Formate, Verschlüsselung und Lesbarkeit sind nicht geprüft."
- "Mit --deep werden sie geprüft."
plan.shallow-dates:
- "Keine Datei wurde geöffnet: Formate und Verschlüsselung sind nicht geprüft, und den Zeiträumen fehlen die Datumsangaben aus den Dateien."
- "Mit --deep sehen Sie, was die Erstellung ergibt."
init.exists:
- "Diese Datei besteht bereits; init überschreibt nichts."
- "Wählen Sie mit -o einen anderen Namen."
usage.option:
- "Diese Option gibt es nicht. {hint}"
- "--help zeigt die Optionen."
usage.flag:
- "Diese Option nimmt keinen Wert an."
- "--help zeigt die Optionen."
usage.no-value:
- "Diese Option braucht einen Wert."
- "--help zeigt die Optionen."
usage.absent:
- "Diese Angabe fehlt."
- "--help zeigt die Optionen."
usage.value:
- "Der Wert ist ungültig."
- "--help zeigt die Optionen."
usage.command:
- "Geben Sie einen dieser Befehle an: {choices}."
- "--help erklärt sie."
usage.extra:
- "Der Befehl hat zu viele Argumente."
- "Setzen Sie Pfade mit Leerzeichen in Anführungszeichen."
usage.quote:
- "Ein Backslash vor dem schliessenden Anführungszeichen hat diesen Pfad mit dem Folgenden verbunden."
- "Schreiben Sie den Pfad ohne den Backslash am Ende."
doctor.found: "vorhanden"
doctor.missing: "fehlt"
doctor.rules-out: "Nötig für: {what}"
doctor.install: "Installation: {command}"
doctor.complete: "Alles ist installiert."
doctor.incomplete: "Fehlend: {count}. Alles Übrige funktioniert auch so."
