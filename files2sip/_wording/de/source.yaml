# The source
source.nothing:
- "Es gibt keine Datei zu verpacken."
- "Prüfen Sie die Quelle und die Regeln, die etwas auslassen."
source.nothing-each:
- "Es gibt keine Datei zu verpacken."
- "Hat dieser Ordner nichts abzuliefern, verschieben Sie ihn dorthin, wo das Muster von 'each' nicht passt; bis dahin meldet ihn jeder Lauf. Prüfen Sie sonst die Regeln, die etwas auslassen. Die anderen Pakete sind nicht betroffen."
source.deep:
- "Die Ordner sind mehr als {limit} Ebenen tief verschachtelt."
- "Verschieben Sie diesen Ordner nach oben. Solche Tiefe stammt oft von einer Kopie, die im Kreis lief."
source.unreadable:
- "Nicht lesbar: {cause}."
- "Stellen Sie den Zugriff wieder her, und erstellen Sie das Paket erneut. Mit policy.unreadable: skip wird der Eintrag ausgelassen."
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
source.output:
- "Der Ausgabeordner liegt in der Quelle; 'build' schreibt also dorthin. Dieser Ordner wird ausgelassen."
- "Soll die Quelle unberührt bleiben, wählen Sie einen anderen Ausgabeordner. Verschieben Sie die Pakete, bevor Sie die Quelle löschen."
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
source.mac-fork:
- "Ausgelassen; die Datei enthält aber den Ressourcenzweig einer Mac-Datei, der zum Inhalt gehören kann."
- "Öffnen Sie die Datei ohne ._ auf einem Mac, und speichern Sie sie in einem heutigen Format."
source.mac-remarks:
- "Ausgelassen; die Datei enthält aber einen Kommentar oder Tags, die auf einem Mac vergeben wurden."
- "Sehen Sie im Finder nach, und übernehmen Sie Wichtiges in die Tabelle."
omitted.duplicate: "Ausgelassen als Kopie von {original}."
omitted.system-folder: "Papierkorb, Snapshot oder Index des Dateiservers; nicht geöffnet."
source.system-folder: "Ein Papierkorb, Snapshot oder Index des Dateiservers wird ungeöffnet ausgelassen."
cause.in-use: "sie ist in einem anderen Programm geöffnet; schliessen Sie sie dort"
machine.in-use:
- "Die Datei ist in einem anderen Programm geöffnet, etwa in Excel."
- "Schliessen Sie sie dort, und wiederholen Sie den Befehl."
omitted.appraised: "{reason} ({origin})"
omitted.decided: "{cause} Begründung: {reason}"
