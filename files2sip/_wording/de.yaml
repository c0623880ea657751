# Machine-made translation of en.yaml, in the terms of the standard.

# Mappings, profiles and values
file.unreadable:
- "Die Datei ist nicht lesbar: {cause}."
- "Prüfen Sie den Pfad und Ihre Rechte."
file.too-large:
- "Die Datei ist grösser als die Grenze von {limit}."
- "Prüfen Sie, ob es die richtige Datei ist."
file.encoding:
- "Die Zeichencodierung der Datei ist beschädigt oder gemischt."
- "Öffnen Sie sie in einem Editor, prüfen Sie die Umlaute und speichern Sie sie als UTF-8."
file.code-page:
- "Die Datei ist nicht UTF-8 und wurde als {page} gelesen."
- "Falls Umlaute falsch aussehen, speichern Sie sie als UTF-8."
yaml.syntax:
- "Das ist kein gültiges YAML: {cause}."
- "Rücken Sie Schlüssel einer Ebene gleich ein, setzen Sie nach jedem Doppelpunkt ein Leerzeichen und Werte mit Sonderzeichen in Anführungszeichen."
yaml.indent: "Diese Zeile oder die davor ist falsch eingerückt oder hat einen Doppelpunkt zu viel oder zu wenig"
yaml.open-quote: "Ein Anführungszeichen ist nicht geschlossen"
yaml.open-bracket: "Eine Klammer ist nicht geschlossen, oder ein Wert in Klammern braucht Anführungszeichen"
yaml.comma:
- "'{value}' steht allein: Zwischen geschweiften Klammern beendet ein Komma den Wert."
- "Setzen Sie einen Wert mit Komma in Anführungszeichen. Nach einem Schlüssel stehen ein Doppelpunkt und ein Leerzeichen."
yaml.comment:
- "'{value}' gilt als Kommentar und gehört nicht zum Wert."
- "Setzen Sie den ganzen Wert in Anführungszeichen. Ist es ein Kommentar, setzen Sie nach dem # ein Leerzeichen."
yaml.sign:
- "'{value}' hat in YAML eine eigene Bedeutung und gehört nicht zum Wert."
- "Setzen Sie den ganzen Wert in Anführungszeichen."
yaml.other-file:
- "Hier wird eine YAML-Datei erwartet, kein Ordner, keine Tabelle und keine Datenbank."
- "'files2sip init' schreibt ein Mapping für einen Ordner oder eine SIARD-Datei. Eine Tabelle nennen Sie im Mapping unter 'sheet'."
yaml.not-keys:
- "Die Datei enthält keine Schlüssel mit Werten."
- "Schreiben Sie einen Schlüssel pro Zeile, etwa 'source: share'. 'files2sip init' schreibt ein erstes Mapping."
yaml.too-complex:
- "Die Datei ist zu tief verschachtelt oder hat zu viele Werte."
- "Verwenden Sie höchstens 60 Ebenen und 200'000 Werte. Lange Listen gehören in eine Tabelle."
yaml.repeated-key:
- "Dieser Schlüssel steht schon in Zeile {line}."
- "Behalten Sie einen der beiden."
hint.likely: "Meinten Sie '{name}'?"
hint.belongs: "Er gehört unter '{name}'."
mapping.unknown-key:
- "Unbekannter Schlüssel. {hint}"
- "Korrigieren oder entfernen Sie den Schlüssel."
mapping.missing:
- "Dieser Schlüssel ist obligatorisch und hat keinen Wert."
- "Ergänzen Sie ihn mit einem Wert."
mapping.not-found:
- "{path} existiert nicht."
- "Korrigieren Sie den Pfad. Ein relativer Pfad beginnt im Ordner der Mapping-Datei."
mapping.source-kind:
- "{path} ist weder ein Ordner noch eine .siard-Datei."
- "Geben Sie den Ordner mit den Unterlagen an."
mapping.output-is-source:
- "Der Ausgabeordner ist die Quelle selbst."
- "Wählen Sie für 'output' einen anderen Ordner."
mapping.output-is-file:
- "{path} ist eine Datei, kein Ordner."
- "Wählen Sie für 'output' einen anderen Ordner."
mapping.documentation-is-source:
- "Die Dokumentation ist die Quelle selbst."
- "Legen Sie die Dokumentation in einen eigenen Ordner."
mapping.number-twice:
- "Eine andere Position dieser Ebene hat die Nummer {number}."
- "Geben Sie jeder Position eine eigene Nummer."
mapping.office:
- "Verwenden Sie bis zu {length} Buchstaben und Ziffern ohne Umlaute, etwa '{proposal}'."
- "Das wird Teil des Paketnamens. Der volle Name gehört in submission.ablieferndeStelle."
mapping.reference:
- "Verwenden Sie bis zu {length} Buchstaben, Ziffern und Unterstriche ohne Umlaute, etwa '{proposal}'."
- "Das wird Teil des Paketnamens."
mapping.set-key:
- "'{name}' führt zu keinem Schlüssel des Mappings."
- "Schreiben Sie etwa package.version oder rules.0.as; Listen zählen ab 0."
each.deep:
- "'**' ist hier nicht möglich."
- "Schreiben Sie pro Ordnerebene einen '*' oder einen Platzhalter."
each.no-match:
- "'{value}' trifft keinen Ordner und keine .siard-Datei."
- "Korrigieren Sie das Muster. Ein relativer Pfad beginnt im Ordner der Mapping-Datei."
each.unreadable:
- "{path} lässt sich nicht auflisten: {cause}."
- "Prüfen Sie den Pfad und Ihre Rechte."
each.with-source:
- "'each' und 'source' schliessen sich aus."
- "Behalten Sie eines von beiden."
batch.same-name:
- "{source} erhielte denselben Paketnamen wie {other}: {name}."
- "Geben Sie ihnen verschiedene Werte für package.reference."
batch.warned:
- "Warnungen zu dieser Regel beim Erstellen des Pakets: {count}."
- "Lesen Sie sie in seinem Bericht."
batch.changed:
- "Dieses Paket wurde früher erstellt. Seither hat sich seine Quelle, sein Mapping oder das Paket selbst geändert."
- "Verschieben Sie es, um nur dieses neu zu erstellen. --force erstellt den ganzen Stapel neu."
value.text:
- "Hier wird ein Text erwartet, keine Liste und keine Schlüssel."
- "Beginnt der Text mit einer Klammer oder enthält er einen Doppelpunkt, setzen Sie ihn in Anführungszeichen."
value.list:
- "Hier wird eine Liste erwartet."
- "Beginnen Sie jeden Eintrag auf einer neuen Zeile mit '- '."
value.keys:
- "Hier werden Schlüssel mit Werten erwartet."
- "Schreiben Sie darunter eingerückt 'Schlüssel: Wert', mit einem Leerzeichen nach dem Doppelpunkt."
value.pairs:
- "Hier werden Namen mit je einem Text erwartet."
- "Schreiben Sie darunter eingerückt 'Name: Wert'."
value.flag:
- "'{value}' ist weder ja noch nein."
- "Schreiben Sie true oder false."
value.choice:
- "'{value}' ist keiner dieser Werte: {choices}."
- "Schreiben Sie einen dieser Werte."
value.number:
- "'{value}' ist keine ganze Zahl über null."
- "Schreiben Sie nur Ziffern."
value.too-small:
- "Der kleinste mögliche Wert ist {limit}."
- "Erhöhen Sie den Wert."
value.size:
- "'{value}' ist keine Grösse."
- "Schreiben Sie etwa 500 MB oder 1.5 GB."
value.years:
- "'{value}' ist keine Anzahl Jahre."
- "Schreiben Sie eine ganze Zahl, etwa 30."
value.end-year:
- "'{value}' sieht aus wie das Jahr, in dem die Schutzfrist endet."
- "Schreiben Sie, wie viele Jahre sie dauert, etwa 30."
value.too-long:
- "Der Text hat {length} Zeichen; der Standard erlaubt {limit}."
- "Kürzen Sie ihn. Längerer Text passt in 'bemerkung'."
value.day:
- "'{value}' ist kein Tagesdatum."
- "Schreiben Sie etwa 2026-03-01 oder 1.3.2026."
value.date:
- "'{value}' ist kein Datum."
- "Schreiben Sie etwa 2003, 31.12.2003 oder 2003-12-31, mit vierstelligem Jahr."
value.date-ambiguous:
- "In '{value}' könnten Tag und Monat vertauscht sein."
- "Schreiben Sie etwa 31.12.2003 oder 2003-12-31."
value.period:
- "'{value}' ist kein Zeitraum."
- "Schreiben Sie etwa 2003, 1998..2004, 1.3.2003..31.12.2004 oder ca. 1990..1995, mit vierstelligen Jahren."
value.period-ambiguous:
- "'{value}' kann ein Monat sein oder zwei Jahre."
- "Schreiben Sie einen Monat wie 08.2007 und zwei Jahre wie 2007..2008."
value.period-keys:
- "Ein Zeitraum hat genau die Schlüssel 'von' und 'bis'."
- "Geben Sie beide an oder schreiben Sie etwa 1998..2004."
value.period-reversed:
- "Der Zeitraum '{value}' endet vor seinem Beginn."
- "Setzen Sie das frühere Datum an den Anfang."
value.period-future:
- "Der Zeitraum '{value}' reicht in die Zukunft."
- "Lassen Sie ihn spätestens heute enden."
value.code-page:
- "'{value}' ist keine bekannte Codepage."
- "Schreiben Sie etwa cp1252, cp850 oder mac-roman."
value.puid:
- "'{value}' ist keine PRONOM-Kennung."
- "Schreiben Sie etwa fmt/477 oder x-fmt/111."
field.version:
- "eCH-0160 {version} kennt das nicht; es existiert ab Version {since}."
- "Entfernen Sie es oder wählen Sie eine spätere package.version."
field.level:
- "Dieses Feld gibt es auf der Stufe {level} nicht, nur auf: {homes}."
- "Setzen Sie es auf einer Stufe, die es kennt."
field.closure-required:
- "eCH-0160 1.0 verlangt eine Schutzfrist (M_4.9-1)."
- "Setzen Sie schutzfrist für die Ablieferung oder für jede Position oder jedes Dossier."
field.filled-in:
- "eCH-0160 {version} verlangt provenance.{name}; eingesetzt wurde '{value}'."
- "Setzen Sie es im Mapping, wenn Sie es genauer wissen."
pattern.capture:
- "'{value}' ist kein Platzhalter."
- "Schreiben Sie einen Namen in geschweiften Klammern, nach Wunsch mit :number, :year oder :date. Verdoppeln Sie wörtlich gemeinte Klammern."
pattern.regex:
- "Das ist kein gültiges Muster: {cause}."
- "Korrigieren Sie das Muster."
pattern.too-complex:
- "Das Muster hat zu viele Platzhalter."
- "Verwenden Sie höchstens vier '**' und pro Ordnername höchstens sechs '*' oder Platzhalter."
pattern.placeholder:
- "Unter dem Namen '{name}' wird nichts erfasst. {hint}"
- "Erfassen Sie ihn im Muster. Verdoppeln Sie wörtlich gemeinte Klammern."
rule.one-pattern:
- "Eine Regel braucht entweder 'match' oder 'regex'."
- "Geben Sie ihr genau ein Muster."
rule.no-level:
- "Was als '{role}' markiert ist, hat keine Stufe, die Felder tragen könnte."
- "Entfernen Sie 'set' oder wählen Sie eine andere Rolle."
rule.unused:
- "Die Regel '{pattern}' trifft nichts."
- "Ein Muster gilt für den ganzen Pfad unter der Quelle; mit '**/' am Anfang trifft es in jeder Tiefe."
rule.capture-unused:
- "Der Platzhalter '{name}' ist kein Feld und wird nirgends verwendet. {hint}"
- "Schreiben Sie ihn genau wie das Feld, oder setzen Sie * an seine Stelle."
rule.value:
- "Für {path} ergibt diese Regel ein unbrauchbares '{name}': {cause}"
- "Fassen Sie das Muster enger oder setzen Sie den Wert in einer Tabelle."
rule.conflict:
- "{path} gäbe '{unit}' ein anderes '{name}'; es bleibt bei '{value}'."
- "Legen Sie die Dateien, die den anderen Wert brauchen, in ein eigenes Dossier."
rule.homeless:
- "'{name}' bleibt ohne Wirkung: Kein Treffer hat ein solches Feld, zum Beispiel {path}."
- "Setzen Sie es auf einer Ebene, die es hat: Ein Zeitraum etwa gehört zum Dossier. Eine Datei hat Felder nur mit 'as: document'."
rule.overruled:
- "'{name}' bleibt ohne Wirkung, zum Beispiel für {path}. Vorrang hat: {origin}."
- "Die erste Regel mit einem Wert gilt; stellen Sie enge Regeln darum vor weite. Eine gefüllte Zelle der Tabelle geht allen Regeln vor."
rule.skip-undone:
- "{path} wird verpackt, obwohl diese Regel es auslässt. Vorrang hat: {origin}."
- "Um es auszulassen, schreiben Sie skip in die Spalte 'as' der Tabelle."
rule.misplaced:
- "{path} kann innerhalb von {level} nicht {role} sein und behält die übliche Rolle."
- "Ändern Sie auch die Rolle des Ordners darüber."
rule.nested-mappe:
- "{path} wäre eine Mappe in einer Mappe; das gibt es erst ab eCH-0160 1.3."
- "Setzen Sie package.version auf 1.3 oder wählen Sie eine andere Rolle."
rule.position-unknown:
- "Es gibt keine Position mit der Nummer {number}."
- "Führen Sie sie unter classification.positions auf."
rule.position-ambiguous:
- "Die Nummer {number} bezeichnet nicht genau eine Position ausserhalb des Verschobenen."
- "Verschieben Sie es in eine Position mit eigener Nummer."
profile.unknown:
- "'{name}' ist weder eine Datei noch eines von: {known}. {hint}"
- "Korrigieren Sie den Namen oder Pfad des Profils."
profile.circle:
- "Die Profile erweitern einander im Kreis."
- "Lassen Sie das letzte standard, kost oder bar erweitern."
profile.choice:
- "Das Profil {profile} akzeptiert '{value}' nicht, nur: {choices}."
- "Entfernen Sie den Schlüssel oder wählen Sie einen akzeptierten Wert."
profile.required:
- "Das Profil {profile} verlangt dieses Feld."
- "Ergänzen Sie es. Den Wert nennt Ihnen das Archiv."
profile.missing:
- "Das Profil {profile} verlangt hier '{name}'."
- "Setzen Sie das Feld im Mapping oder in der Tabelle. Eine Regel mit dem Muster '**' erreicht jedes Dossier."
profile.forbidden:
- "Das Profil {profile} akzeptiert '{name}' nicht."
- "Entfernen Sie das Feld."
profile.version:
- "Das Paket ist eCH-0160 {value}; das Profil {profile} akzeptiert: {choices}."
- "Erstellen Sie es in einer akzeptierten Version neu."
profile.container:
- "Das Profil {profile} akzeptiert ein Paket nur als: {choices}."
- "Erstellen Sie es mit diesem package.container neu."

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

# Schemas and XML
schemas.none:
- "Hier gibt es kein arelda.xsd."
- "Geben Sie den Schemaordner, das ZIP von ech.ch oder ein bestehendes Paket an."
schemas.unfit:
- "Diese Schemas sind nicht verwendbar: {cause}"
- "Geben Sie einen vollständigen, unveränderten Satz der 14 Dateien an."
schemas.version: "Es sind nicht jene von eCH-0160 1.0 bis 1.3 (Schemaversion {version})."
schemas.other-version:
- "Diese Schemas gelten für eCH-0160 {found}, das Paket ist aber {version}."
- "Ändern Sie package.version oder geben Sie die passenden Schemas an."
schemas.downgrade:
- "Für eCH-0160 {version} ist der offizielle Satz installiert, und dieser ist nicht offiziell."
- "Mit --force ersetzen Sie ihn trotzdem."
schemas.kind-official: "offiziell"
schemas.kind-built-in: "eingebaut"
schemas.kind-unrecognised: "unbekannt"
schemas.kind-packaged: "mitgeliefert"
schemas.used-official: "Schemas: der offizielle Satz von eCH-0160 {version}, aus {origin}."
schemas.used-built-in:
- "Schemas: der eingebaute Satz für eCH-0160 {version}."
- "Installieren Sie vor einer echten Ablieferung den offiziellen Satz mit 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schemas: ein unbekannter Satz für eCH-0160 {version}, aus {origin}."
- "Verwenden Sie ihn nur, wenn er von Ihrem Archiv stammt."
schemas.added-official: "Die offiziellen Schemas von eCH-0160 {version} sind installiert."
schemas.added-built-in: "Installiert ist ein Satz für eCH-0160 {version}, den files2sip selbst erzeugt hat."
schemas.added-unrecognised: "Installiert ist ein unbekannter Satz für eCH-0160 {version}: Seine Prüfsummen sind nicht die bekannten."
xml.malformed: "Das XML ist nicht wohlgeformt oder zu tief verschachtelt: {cause}."
xml.doctype: "Das XML hat einen DOCTYPE; er wird abgelehnt, weil er auf andere Dateien verweisen kann."
xml.schema-missing: "{name} fehlt."
xml.schema-large: "{name} ist für ein Schema viel zu gross."
xml.schema-outside: "{name} verweist auf '{location}', das nicht zu den Schemas gehört."
xml.schema-broken: "Das Schema lässt sich nicht laden: {cause}"

# The source
source.nothing:
- "Es gibt keine Datei zu verpacken."
- "Prüfen Sie die Quelle und die Regeln, die etwas auslassen."
source.deep:
- "Die Ordner sind mehr als {limit} Ebenen tief verschachtelt."
- "Verschieben Sie diesen Ordner nach oben. Solche Tiefe stammt oft von einer Kopie, die im Kreis lief."
source.unreadable:
- "Nicht lesbar: {cause}."
- "Stellen Sie den Zugriff her und erstellen Sie neu, oder lassen Sie es mit policy.unreadable: skip aus."
source.unreadable-skipped:
- "Nicht lesbar und darum ausgelassen: {cause}."
- "Löschen Sie es nicht aus der Quelle."
source.changing: "die Datei ändert sich laufend während des Lesens"
source.link:
- "Einem Link wird nie gefolgt; er wird ausgelassen."
- "Führt er zu Unterlagen ausserhalb der Quelle, kopieren Sie diese hinein."
source.special: "Pipes, Sockets und Geräte sind keine Unterlagen und werden ausgelassen."
source.late:
- "Das ist während des Erstellens in der Quelle hinzugekommen und liegt nicht im Paket."
- "Sperren Sie die Ablage gegen Änderungen und erstellen Sie das Paket neu. Löschen Sie es bis dahin nicht."
source.output: "Der Ausgabeordner liegt in der Quelle und wird ausgelassen."
source.unreferenced:
- "Die SIARD-Datei verweist nicht auf diese Datei; sie wird ausgelassen."
- "Gehört sie zur Ablieferung, geben Sie den ganzen Ordner als Quelle an und setzen Sie 'documentation'."
source.system-file: "Eine Systemdatei wird ausgelassen."
source.empty-folder: "Ein leerer Ordner wird ausgelassen."
omitted.rule: "ausgelassen durch {origin}"
omitted.system-file: "Systemdatei"
omitted.empty-folder: "Ordner ohne abzuliefernden Inhalt"
omitted.unreadable: "nicht lesbar: {cause}"
omitted.encrypted: "Die Datei ist verschlüsselt oder passwortgeschützt ({kind})."
omitted.link: "Link"
omitted.special: "Pipe, Socket oder Gerät"
omitted.output: "Ausgabeordner"
omitted.unreferenced: "die SIARD-Datei verweist nicht darauf"
name.code-page:
- "Der Name ist nicht UTF-8 und wurde als {page} gelesen."
- "Sieht er falsch aus, setzen Sie 'encoding' im Mapping, etwa auf cp850."
name.control: "Der Name enthält ein Steuerzeichen; originalName zeigt es als Code."
name.collision: "Ein anderer Eintrag erhält denselben Namen; dieser heisst darum {name}."
name.shortened: "Der Pfad wäre zu lang; der Name lautet darum {name}."
name.merged: "Die Ordner darunter sind für das Paket zu tief und liegen dort nebeneinander. Die Verzeichnung behält ihre Tiefe."
name.subdivided: "Seine {count} Dateien werden auf {folders} Ordner verteilt."
name.characters:
- "Der Name enthält unerlaubte Zeichen: {characters}."
- "Ändern Sie den Namen und halten Sie den alten in originalName fest."
name.case:
- "Der Name unterscheidet sich von einem anderen nur in der Gross- und Kleinschreibung."
- "Ändern Sie einen; unter Windows würde einer den anderen überschreiben."
name.windows:
- "Windows kann diesen Namen nicht speichern."
- "Ändern Sie den Namen und halten Sie den alten in originalName fest."

# Content
content.empty:
- "Die Datei ist leer."
- "Prüfen Sie, ob ihr Inhalt früher verloren ging."
content.encrypted:
- "Die Datei ist verschlüsselt oder passwortgeschützt ({kind})."
- "Speichern Sie sie ohne Schutz neu. Sonst vereinbaren Sie mit dem Archiv policy.encrypted: skip oder keep."
content.unaccepted:
- "{cause}"
- "Konvertieren Sie die Datei, etwa mit convert: true. Sonst vereinbaren Sie mit dem Archiv policy.unaccepted: skip oder keep."
content.unconverted:
- "{cause} Nicht konvertiert: {failure}"
- "Speichern Sie die Datei mit einem Programm, das sie öffnen kann, in einem zugelassenen Format. Sonst vereinbaren Sie mit dem Archiv policy.unaccepted: skip oder keep."
content.skipped:
- "Ausgelassen. {cause}"
- "Löschen Sie die Datei nicht aus der Quelle, bevor das Archiv zugestimmt hat."
content.original-kept:
- "Das Original liegt neben seiner Konvertierung im Paket, in einem Format, das das Profil nicht akzeptiert."
- "Vergewissern Sie sich, dass das Archiv die Originale will."
content.extension:
- "Die Dateiendung widerspricht dem Inhalt ({kind})."
- "Prüfen Sie die Datei und geben Sie ihr die richtige Endung."
content.unexamined:
- "Die Untersuchung der Datei blieb hängen oder stürzte ab; Format und Schutz sind unbekannt."
- "Öffnen Sie sie selbst. Erhöhen Sie auf einem langsamen Rechner policy.timeout."
content.duplicate: "Denselben Inhalt hat auch: {others}."
format.unknown: "Das Format liess sich nicht bestimmen."
format.empty: "Eine leere Datei hat kein Format."
format.unlisted: "Das Profil {profile} akzeptiert {format} ({puid}) nicht."
format.tiff: "Das Profil {profile} akzeptiert TIFF mit {flaw} nicht."

# Conversion
convert.done: "Konvertiert von {source} nach {target}."
convert.planned: "Würde von {source} nach {target} konvertiert."
convert.loss-kept: "{loss} Das Original wird mitverpackt."
convert.no-route: "Für dieses Format gibt es keine Konvertierung."
convert.doubtful: "Das Format ist nicht sicher bestimmt."
convert.database: "Eine SIARD-Datei und ihre grossen Objekte müssen unverändert bleiben."
convert.crashed: "Die Konvertierung blieb hängen oder stürzte ab."
convert.timeout: "{program} wurde nicht innert {seconds} Sekunden fertig (policy.timeout)."
convert.failed: "{program} ist gescheitert ({cause})."
convert.no-output: "{program} konnte die Datei nicht lesen."
convert.unreadable-source: "Die Datei ist beschädigt ({cause})."
convert.unreadable-result: "Das Ergebnis lässt sich nicht öffnen ({cause})."
convert.result-unaccepted: "Das Ergebnis hat nicht das vorgesehene Format: {cause}"
convert.differs-pages: "Das Ergebnis hat {after} statt {before} Seiten."
convert.differs-sheets: "Das Ergebnis hat {after} statt {before} Blätter."
convert.differs-duration: "Das Ergebnis dauert {after} statt {before} Sekunden."
convert.differs-streams: "Das Ergebnis weicht in Bildgrösse oder Tonspuren ab."
convert.differs-pixels: "Das Ergebnis weicht in Einzelbildern oder Pixeln ab."
convert.no-cells: "Kein Blatt enthält einen Wert."
convert.wave-too-large: "Der Ton ist für eine WAVE-Datei von 4 GB zu lang."
target.pdf: "PDF (deklariert PDF/A-2b)"
target.xlsx: "XLSX"
target.csv: "CSV"
target.tif: "TIFF"
target.wav: "WAVE"
target.mkv: "FFV1 in Matroska"
loss.signature:
- "Bei der Konvertierung entfällt eine digitale Signatur."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.attachments:
- "Bei der Konvertierung entfallen Anhänge oder eingebettete Objekte."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.macros:
- "Bei der Konvertierung entfallen Makros."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.comments:
- "Bei der Konvertierung entfallen Kommentare oder Notizen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.forms:
- "Bei der Konvertierung entfallen Formularfelder."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.tags:
- "Bei der Konvertierung entfallen die Tags, die den Aufbau des Dokuments beschreiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.bookmarks:
- "Die Konvertierung verwirft Lesezeichen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.hidden:
- "Die Konvertierung verwirft ausgeblendeten Text oder ausgeblendete Ebenen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.formulas:
- "Bei der Konvertierung entfallen Formeln; ihre Ergebnisse bleiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.recalculated:
- "Formeln wie HEUTE() werden neu berechnet und verlieren ihre gespeicherten Ergebnisse."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.display:
- "Die Konvertierung verwirft Links oder die Währungen und Einheiten bei Zahlen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.drawings:
- "Bei der Konvertierung entfallen Diagramme oder Bilder."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.pages:
- "Das Ergebnis hat weniger Seiten, als die Quelle angibt."
- "Vergleichen Sie die beiden."
loss.repairs:
- "Der Konverter meldete Fehler in der Quelle und fuhr fort."
- "Vergleichen Sie die beiden."
loss.transparency:
- "Transparente Flächen werden weiss."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.colours:
- "Die Farben werden nach RGB umgerechnet."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.depth:
- "Die Farbtiefe sinkt auf 8 Bit."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.animation:
- "Alle Einzelbilder bleiben, nicht aber der Zeitablauf der Animation."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.metadata:
- "Die Konvertierung verwirft Legenden, Kameradaten oder andere eingebettete Eigenschaften."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.streams:
- "Bei der Konvertierung entfallen Untertitel, Titelbilder oder weitere Spuren."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."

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
siard.version: "Der Header ist nicht jener von SIARD 1.0, 2.0, 2.1 oder 2.2 (Version {version})."
siard.entry-missing: "{name} fehlt."
siard.header-invalid:
- "header/metadata.xml verletzt in Zeile {line} das eigene Schema: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.table:
- "Tabelle {table}: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.entry:
- "{name} ist beschädigt: {cause}"
- "Exportieren Sie die Datenbank neu. Wurde die Datei kopiert, kopieren Sie sie zuerst nochmals."
siard.not-a-table: "Ihre XML-Datei enthält keine Tabelle."
siard.rows: "Der Header nennt {expected} Zeilen, vorhanden sind {found}."
siard.object-digest: "Das grosse Objekt {name} hat nicht die festgehaltene Prüfsumme."
siard.object-missing:
- "Tabelle {table}: Das grosse Objekt {name} fehlt."
- "Legen Sie den Ordner mit den grossen Objekten neben die SIARD-Datei. Links wird nicht gefolgt."
siard.object-outside:
- "Tabelle {table}: Das grosse Objekt {name} liegt ausserhalb des Ordners der SIARD-Datei."
- "Exportieren Sie die Datenbank neu, mit den grossen Objekten in der Datei oder daneben."
siard.object-renamed:
- "Das grosse Objekt {name} kann Namen und Ort im Paket nicht behalten; der Verweis darauf würde brechen."
- "Exportieren Sie mit kurzen Ordnernamen aus Buchstaben und Ziffern. Stimmt das Archiv zu, erlaubt package.names: standard mehr Zeichen."
siard.object-left-out:
- "Das grosse Objekt {name} würde ausgelassen, die Datenbank braucht es aber."
- "Ändern Sie die Regel oder Policy, die es auslässt."
siard.message-digest:
- "Der messageDigest der Datei stimmt nicht. Manche Programme schreiben ihn falsch."
- "Öffnen Sie die Datei im Zweifel mit dem Programm, das sie erzeugt hat."
siard.unchecked: "Die Tabellen wurden nicht geprüft (policy.siard: header)."
siard.crashed:
- "Die Prüfung der SIARD-Datei ist abgestürzt, möglicherweise aus Speichermangel."
- "Versuchen Sie policy.siard: header."
siard.period:
- "Der Zeitraum der Datenbank (dataOriginTimespan: {value}) ist nicht lesbar und wird nicht geraten."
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

# Layout and limits
package.prefix:
- "Der Paketname beginnt nicht mit SIP_ und einer Kennung."
- "Benennen Sie es wie SIP_20260301_Amt_Referenz."
package.name:
- "Der Paketname folgt nicht dem üblichen Muster."
- "Benennen Sie es wie SIP_20260301_Amt_Referenz."
layout.missing:
- "Das fehlt im Paket."
- "Lassen Sie das Paket neu erstellen."
layout.no-package:
- "Das ist kein Paket: Es enthält weder header/ noch content/. {hint}"
- "Nennen Sie den Ordner oder die ZIP-Datei des Pakets selbst; der Name beginnt mit SIP_."
layout.stray:
- "Das gehört nicht hierher."
- "Verschieben Sie es aus dem Paket. Unterlagen gehören in content/."
layout.schema-files:
- "Die Schemadateien weichen von den 14 des Standards ab: {names}."
- "Lassen Sie das Paket neu erstellen."
layout.empty-folder:
- "Der Ordner ist leer."
- "Entfernen Sie ihn, auch aus dem Inhaltsverzeichnis."
layout.top-file:
- "Eine Datei liegt direkt in content/."
- "Verschieben Sie sie in einen Ordner."
layout.database-folder:
- "Ein Paket mit Dokumentation braucht 1_DOK und 2_DATEN; dieser Ordner fehlt oder ist leer."
- "Legen Sie die Dokumentation in 1_DOK und die Daten in 2_DATEN."
layout.siard-elsewhere:
- "Eine SIARD-Datei liegt ausserhalb von 2_DATEN. Sie wird nicht als Datenbank geprüft, und grosse Objekte daneben können umbenannt werden."
- "Liefern Sie sie in einem eigenen Paket ab, mit der Datei als 'source'."
limit.size:
- "Das Paket hat {size}; die Grenze liegt bei {limit}."
- "Sprechen Sie das mit dem Archiv ab (S_5.1-2) oder setzen Sie package.split: true."
limit.max-size:
- "Das Paket hat {size}, mehr als package.max_size von {limit}."
- "Setzen Sie package.split: true oder erhöhen Sie package.max_size."
limit.files:
- "Das Paket hat {count} Dateien; die Grenze liegt bei {limit}."
- "Setzen Sie package.split: true."
limit.folder:
- "Der Ordner enthält {count} Dateien; die Grenze liegt bei {limit}."
- "Verteilen Sie sie auf mehrere Ordner."
limit.path:
- "Mit dem Paketnamen hat der Pfad {length} Zeichen; die Grenze liegt bei {limit}."
- "Kürzen Sie die Namen."
split.done:
- "Die Ablieferung wird auf {count} Pakete aufgeteilt."
- "Kontaktieren Sie das Archiv, bevor Sie in Teilen abliefern."
split.too-large:
- "Das Dossier '{title}' lässt sich nicht weiter teilen. Sein Paket hätte {size} und {count} Dateien; die Grenzen sind {max_size} und {max_count}."
- "Teilen Sie das Dossier in Subdossiers, oder erhöhen Sie die Grenze im Einverständnis mit dem Archiv. Eine Datenbank mit ihren grossen Objekten ist nicht teilbar."
container.unreadable:
- "Das Paket lässt sich nicht öffnen: {cause}"
- "Geben Sie den Ordner oder die ZIP-Datei des Pakets an. Wurde es übertragen, übertragen Sie es neu."
container.not-zip: "Es ist weder ein Ordner noch eine intakte ZIP-Datei ({cause})."
container.deep: "Seine Ordner sind mehr als {limit} Ebenen tief verschachtelt."
container.many: "Es hat mehr als {limit} Einträge."
container.bomb: "Entpackt hätte es eine unglaubwürdige Grösse."
container.link:
- "Das ist ein Link oder eine Spezialdatei und wird nicht geöffnet."
- "Ersetzen Sie es durch die Datei selbst."
container.unsafe:
- "Dieser ZIP-Eintrag führt aus dem Paket hinaus."
- "Entpacken Sie dieses ZIP nicht. Verlangen Sie ein neues."
container.repeated:
- "Das ZIP enthält diesen Namen zweimal."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.beside-top:
- "Das liegt neben dem obersten Ordner des Pakets."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.no-top-folder:
- "Das ZIP hat keinen obersten Ordner."
- "Zippen Sie den obersten Ordner des Pakets und nichts anderes."
container.other-name:
- "Der oberste Ordner heisst nicht wie die ZIP-Datei."
- "Geben Sie beiden denselben Namen."
container.encrypted:
- "Dieser ZIP-Eintrag ist verschlüsselt."
- "Zippen Sie das Paket ohne Passwort."
container.method:
- "Dieser ZIP-Eintrag ist anders als mit Deflate komprimiert."
- "Zippen Sie das Paket mit den Standardeinstellungen."
container.header:
- "Der Kopf dieses ZIP-Eintrags widerspricht dem Verzeichnis der ZIP-Datei; manche Programme können ihn darum nicht entpacken."
- "Wurde die ZIP-Datei übertragen, übertragen Sie sie erneut. Sonst lassen Sie sie neu erstellen."
container.descriptor:
- "Dieser unkomprimierte ZIP-Eintrag hat einen Data Descriptor, den Java nicht als Datenstrom lesen kann."
- "Zippen Sie das Paket mit einem anderen Programm."
gever.1: "Jedes Dossier sollte einen eigenen Ordner haben. Geteilte Ordner: {count}."
gever.2: "Ordner sollten wie d000001 heissen. Abweichend: {count}."
gever.3: "Dateien sollten wie p000001.pdf heissen. Abweichend: {count}."
gever.4: "Dossierordner sollten direkt in content/ liegen. Tiefer liegende Dossiers: {count}."

# Metadata
metadata.unreadable:
- "metadata.xml ist nicht lesbar: {cause}"
- "Lassen Sie das Paket neu erstellen."
metadata.absent: "Die Datei fehlt."
metadata.foreign: "Es sind nicht die Metadaten eines eCH-0160-Pakets."
metadata.invalid:
- "Ungültig gemäss den Schemas ({kind}): {cause}"
- "Korrigieren Sie metadata.xml oder lassen Sie das Paket neu erstellen."
metadata.schemas-unfit:
- "Die mitgelieferten Schemas sind nicht verwendbar: {cause}"
- "Legen Sie die vollständigen, unveränderten Schemas in header/xsd."
metadata.validator-crashed:
- "Die Validierung gegen ein Schema blieb hängen oder stürzte ab."
- "Legen Sie die vollständigen, unveränderten Schemas in header/xsd."
metadata.version:
- "Die schemaVersion '{version}' ist unbekannt; das Paket wird als eCH-0160 1.2 geprüft."
- "Schreiben Sie 4.0, 4.1, 5.0 oder 5.1."
metadata.repeated-id:
- "Die ID '{id}' wird mehrfach verwendet."
- "Lassen Sie das Paket neu erstellen."
metadata.kind:
- "Der xsi:type der Ablieferung nennt {kind}, ablieferungstyp aber nicht."
- "Bringen Sie beide in Übereinstimmung."
metadata.location:
- "Der Schemaort '{value}' ist weder das mitgelieferte Schema noch jenes bei ech.ch."
- "Schreiben Sie xsd/arelda.xsd."
metadata.style:
- "Die Datei ist nicht reines UTF-8 mit Standard-Namensraum, Präfix xsi und doppelten Anführungszeichen."
- "Lassen Sie sie so schreiben; KOST-Val durchsucht ihren Text."
metadata.empty-element:
- "Das Element '{name}' ist leer."
- "Füllen Sie es aus oder entfernen Sie es."
contents.missing:
- "Das steht im Inhaltsverzeichnis, fehlt aber im Paket."
- "Stellen Sie es wieder her oder lassen Sie das Paket neu erstellen."
contents.unlisted:
- "Das liegt im Paket, fehlt aber im Inhaltsverzeichnis."
- "Entfernen Sie es oder lassen Sie das Paket neu erstellen."
contents.twice:
- "Das steht zweimal im Inhaltsverzeichnis."
- "Lassen Sie das Paket neu erstellen."
contents.itself:
- "metadata.xml darf sich nicht selbst aufführen."
- "Entfernen Sie den Eintrag."
contents.not-a-name:
- "Im Inhaltsverzeichnis steht statt eines Namens ein Pfad oder nichts."
- "Lassen Sie das Paket neu erstellen."
checksum.wrong:
- "Die Datei hat nicht die festgehaltene {algorithm}-Prüfsumme."
- "Sie wurde seit dem Verpacken verändert. Stellen Sie sie wieder her oder lassen Sie das Paket neu erstellen."
checksum.unreadable:
- "Nicht lesbar: {cause}."
- "Stellen Sie es wieder her oder lassen Sie das Paket neu erstellen."
reference.dangling:
- "Ein dateiRef nennt '{id}', das keine Datei des Inhaltsverzeichnisses ist."
- "Lassen Sie das Paket neu erstellen."
reference.several:
- "Ein dateiRef enthält nicht genau eine ID."
- "Schreiben Sie pro Datei ein dateiRef."
reference.unassigned:
- "Die Datei gehört zu keinem Dossier."
- "Ordnen Sie sie mit einem dateiRef einem Dossier zu."
model.missing:
- "Dem Paket fehlt '{name}'."
- "Der Standard verlangt mindestens ein solches Element."
model.archival:
- "Das Paket enthält '{name}' ({count}), das eine abliefernde Stelle nicht schreiben soll."
- "Entfernen Sie es, sofern das Archiv es nicht verlangt hat."
field.blank:
- "Das obligatorische Feld '{name}' ist leer."
- "Füllen Sie es aus."
field.system:
- "eCH-0160 {version} verlangt '{name}' in der Provenienz."
- "Füllen Sie es aus."
closure.none:
- "Es ist keine Schutzfrist angegeben."
- "Setzen Sie schutzfrist und schutzfristenkategorie für die Ablieferung oder für Positionen oder Dossiers."
closure.gap:
- "Für dieses Dossier gilt keine Schutzfrist, obwohl andere eine haben."
- "Setzen Sie schutzfrist für das Dossier, seine Position oder die Ablieferung."
closure.moved:
- "Durch das Verschieben gilt dafür eine Schutzfrist von {new} statt {old} Jahren."
- "Setzen Sie schutzfrist für das Dossier, in dem es jetzt liegt."
closure.lost:
- "Durch das Verschieben fällt das nicht mehr unter '{name}: {value}'."
- "Setzen Sie das Feld für das Dossier, in dem es jetzt liegt."
closure.pair:
- "schutzfrist und schutzfristenkategorie müssen zusammen angegeben werden."
- "Setzen Sie beide."
position.mixed:
- "Die Position enthält sowohl Positionen als auch Dossiers."
- "Verschieben Sie die Dossiers in eine Position darunter."
position.number:
- "Der Position fehlt eine ID oder eine eigene Nummer."
- "Geben Sie jeder Position eine ID und eine auf ihrer Ebene eindeutige Nummer."
position.renumbered:
- "Eine andere Position dieser Ebene hat die Nummer {number}; diese erhält darum {new}."
- "Wählen Sie ihre Nummer in einer Regel oder in der Tabelle."
position.doubtful:
- "Weil sein Name mit {number} beginnt, wird dieser Ordner zwischen Dossiers zur Position."
- "Ist er ein Dossier, geben Sie ihm in einer Regel oder in der Tabelle 'as: dossier'. 'as: position' bestätigt die Position."
position.title-cut:
- "Der Titel der Position wird auf {limit} Zeichen gekürzt."
- "Geben Sie ihr in einer Regel oder in der Tabelle einen kürzeren Titel."
period.reversed:
- "Der Zeitraum {period} endet vor seinem Beginn."
- "Korrigieren Sie den Zeitraum."
period.future:
- "Der Zeitraum {period} reicht in die Zukunft."
- "Korrigieren Sie den Zeitraum."
period.outside:
- "Der Zeitraum {period} liegt ausserhalb von {outer}, dem Zeitraum von '{parent}'."
- "Erweitern Sie den übergeordneten Zeitraum oder korrigieren Sie diesen."
period.unexplained:
- "Der Entstehungszeitraum ist geschätzt, und eine Begründung fehlt."
- "Begründen Sie die Schätzung in entstehungszeitraumAnmerkung."
period.gave-way:
- "Die Dateien stammen aus {period}, ausserhalb des angegebenen Zeitraums {outer}, der stattdessen gilt."
- "Prüfen Sie den angegebenen Zeitraum. Beim Kopieren ändern sich Dateidaten oft."
period.one-day:
- "Alle Dateien tragen das Datum {day}, wohl das einer Kopie, und damit auch die Zeiträume."
- "Setzen Sie dates: [name, embedded, modified], oder geben Sie die Zeiträume in Regeln oder in der Tabelle an."
period.file-time:
- "Das Datum der Datei ({day}) ist nicht glaubwürdig und bestimmt keinen Zeitraum."
- "Ist der Zeitraum des Dossiers falsch, setzen Sie ihn in einer Regel oder in der Tabelle."

# Where a value comes from
origin.rule: "die Regel '{pattern}' ({place})"
origin.row: "die Zeile '{pattern}' ({place})"
origin.mapping: "das Mapping ({place})"
origin.name: "der Name in der Quelle"
origin.derived: "aus den Dateien abgeleitet"
origin.siard: "die SIARD-Datei"
origin.default: "Vorgabe"

# Texts written into packages
text.general: "Allgemeines"
text.undated: "undatiert"
text.data: "Daten"
text.documentation: "Dokumentation"
text.data-of: "Daten von {name}"
text.documentation-of: "Dokumentation zu {name}"
text.database: "Relationale Datenbank (SIARD)"
text.extent: "Tabellen: {tables}, Zeilen: {rows}"
text.product: "Datenbankprodukt: {product}"
text.siard: "Archiviert als SIARD {version}"
text.systemName: "Dateiablage {name}"
text.systemBeschreibung: "Ordner und Dateien der Dateiablage {name}"
text.part: "Teil {number} von {count} der Ablieferung {name}."
text.period-derived: "Entstehungszeitraum abgeleitet aus: {sources}."
text.period-inherited: "Entstehungszeitraum von der übergeordneten Stufe übernommen."
text.period-estimated: "Entstehungszeitraum von der abliefernden Stelle geschätzt."
text.period-unknown: "Es ist kein verlässliches Datum bekannt."
text.source-name: "Datumsangaben in Datei- und Ordnernamen"
text.source-embedded: "in den Dateien eingebettete Datumsangaben"
text.source-modified: "Änderungsdatum der Dateien"
text.source-siard: "Angabe in der SIARD-Datei"
text.source-given: "Angaben der abliefernden Stelle"
description.file: "Beschreibung"
description.title: "Beschreibung der Datenbank {name}"
description.origin: "Von files2sip aus den Metadaten von {file} (SIARD {version}) erzeugt."
description.export: "Dateien des Exports, aufgelistet von files2sip:"
description.about: "Beschreibung"
description.owner: "Dateneigner"
description.period: "Zeitraum der Daten"
description.product: "Datenbankprodukt"
description.archived: "Exportiert am"
description.extent: "Umfang"
description.schema: "Schema {name}"
description.table: "Tabelle {name}"
description.view: "Sicht {name}"
description.rows: "Zeilen"
description.columns: "Spalten"
description.query: "Abfrage"
description.key-primary: "Primärschlüssel"
description.key-candidate: "Schlüsselkandidat"
description.key-foreign: "Fremdschlüssel"

# The first mapping
init.share: "Dateien: {files}, zusammen {size}"
init.depth: "Ordner: {folders}, bis {depth} Ebenen tief"
init.level: "Ebene {depth}: Ordner {folders}, nummeriert {numbered}, etwa {examples}"
init.years: "Geändert: {first} bis {last}"
init.types: "Typen: {types}"
init.largest: "Grösste Datei: {path} ({size})"
init.unreadable: "Nicht lesbare Ordner: {count}"
init.database: "Datenbank {name}, SIARD {version}. {extent}"
init.timespan: "Zeitraum laut Datei: {value}"
init.office: "OBLIGATORISCH: Name der abliefernden Stelle"
init.closure: "Schutzfrist in Jahren"
init.documentation: "Ordner mit Handbüchern und Datenmodell"
init.convert: "konvertieren, was das Profil nicht akzeptiert"
init.split: "die Quelle ist für ein Paket zu gross"
init.reset-times: "Die meisten Dateien haben dasselbe Datum, wohl das einer Kopie. Darum zählen zuerst Namen und Inhalt."
init.sheet: "Titel in einer Tabelle bearbeiten: files2sip plan MAPPING --sheet dossiers.xlsx"
init.rules: "Ohne Regeln sind oberste und nummerierte Ordner Positionen, die nächste Ebene sind Dossiers."

# Terminal and report
severity.error: "Fehler"
severity.warning: "Warnung"
severity.note: "Hinweis"
stage.scan: "Quelle auflisten"
stage.siard: "Datenbank prüfen"
stage.examine: "Dateien untersuchen"
stage.convert: "Konvertieren"
stage.plan: "Planen"
stage.copy: "Kopieren"
stage.seal: "Metadaten schreiben"
stage.verify: "Dateien prüfen"
screen.built: "Erstellt. Warnungen: {warnings}."
screen.unchanged: "Schon erstellt und unverändert."
screen.refused: "Abgelehnt: Es wurde kein Paket geschrieben. Fehler: {errors}, Warnungen: {warnings}."
screen.would-build: "Bereit zur Erstellung. Warnungen: {warnings}."
screen.would-refuse: "Die Erstellung würde abgelehnt. Fehler: {errors}, Warnungen: {warnings}."
screen.valid: "Das Paket ist gültig. Warnungen: {warnings}."
screen.invalid: "Das Paket ist ungültig. Fehler: {errors}, Warnungen: {warnings}."
screen.counts: "Verpackte Dateien: {files}, Ordner: {folders}; umbenannt: {renamed}; ausgelassen: {left_out}."
screen.counts-planned: "Zu verpackende Dateien: {files}, Ordner: {folders}; umbenannt: {renamed}; ausgelassen: {left_out}."
screen.package: "Paket (Dateien: {files}, {size}): {path}"
screen.report: "Bericht: {path}"
screen.written: "Geschrieben: {path}"
screen.init: "Geschrieben: {path}. Füllen Sie ablieferndeStelle aus und starten Sie dann: files2sip plan {path}"
screen.interrupted: "Unterbrochen. Mit demselben Befehl fährt eine Erstellung fort, wo sie aufgehört hat."
outcome.built: "erstellt"
outcome.unchanged: "unverändert"
outcome.refused: "abgelehnt"
outcome.failed: "gescheitert"
list.more: "… und {count} weitere"
list.more-json: "… und {count} weitere; --json nennt alle"
list.more-csv: "… und {count} weitere; die Liste .files.csv nennt alle"
list.more-all: "… und {count} weitere; --all zeigt sie"
verdict.built: "Paket erstellt"
verdict.built-more: "Die Prüfungen von files2sip haben keinen Fehler gefunden. Behalten Sie die Quelle, bis das Archiv die Übernahme bestätigt hat."
verdict.refused: "Erstellung abgelehnt"
verdict.refused-more: "Es wurde kein Paket geschrieben. Beheben Sie die Fehler unten und erstellen Sie neu. Der Rest der Seite zeigt, was das Paket enthielte."
verdict.preview: "Vorschau: bisher keine Fehler"
verdict.preview-more: "Es wurde noch nichts kopiert. Diese Seite zeigt, was das Paket enthielte."
verdict.preview-refused: "Vorschau: Die Erstellung würde abgelehnt"
verdict.preview-refused-more: "Es wurde nichts kopiert. Beheben Sie vor der Erstellung die Fehler unten."
report.title: "Ablieferungsbericht"
report.receipt: "Ablieferungsprotokoll"
report.submission: "Ablieferung"
report.checksum: "SHA-256 von metadata.xml"
report.years: "{years} Jahre"
report.findings: "Befunde"
report.example: "Zum Beispiel:"
report.search: "Titel und Dateinamen durchsuchen"
report.search-titles: "Titel durchsuchen"
report.show-more: "Mehr anzeigen"
report.no-match: "Nichts gefunden."
report.chart-formats: "Dateien nach Format"
report.chart-years: "Dateien nach Jahr"
report.other: "andere Formate"
report.changes: "Abweichungen von der Quelle"
report.omissions: "Ausgelassen"
report.omissions-column: "Grund"
report.renames: "Umbenannt"
report.renames-column: "Im Paket"
report.duplicates: "Dubletten"
report.duplicates-column: "Gleicher Inhalt wie"
report.conversions: "Konvertiert"
report.conversions-column: "Ergebnis"
report.confirmation: "Die Unterzeichnenden bestätigen die Übergabe des Pakets {name}, dessen metadata.xml diese SHA-256-Prüfsumme hat:"
report.place-date: "Ort und Datum"
report.name: "Name"
report.signature: "Unterschrift"
report.translation: "Die Texte dieser Seite sind maschinell übersetzt."
term.ablieferndeStelle: "Abliefernde Stelle"
term.ablieferungsnummer: "Ablieferungsnummer"
term.ablieferungsteile: "Ablieferungsteile"
term.aktenbildnerName: "Aktenbildner"
term.entstehungszeitraum: "Entstehungszeitraum"
term.systemName: "System"
term.ordnungssystem: "Ordnungssystem"
term.schutzfrist: "Schutzfrist"
term.source: "Quelle"
term.standard: "Standard"
term.profile: "Profil"
term.schemas: "Schemas"
term.archive: "Archiv"
term.position: "Position"
term.title: "Titel"
term.dossiers: "Dossiers"
term.files: "Dateien"
term.size: "Grösse"
term.errors: "Fehler"
term.warnings: "Warnungen"
term.result: "Ergebnis"
term.package: "Paket"
term.found-period: "abgeleiteter Zeitraum"
