usage.no-package:
- "Es ist kein Paket angegeben."
- "Geben Sie das Paket an oder den Ordner, in dem die Pakete liegen."
usage.source-in-package:
- "Die Quelle liegt im Paket; ein Abgleich beweist so nichts."
- "Geben Sie zuerst die Quelle an und dann die Pakete."
usage.swapped:
- "Das ist kein Paket; dagegen ist oder enthält die angegebene Quelle {source} eines."
- "Die Reihenfolge scheint vertauscht. Geben Sie zuerst die Quelle an und dann die Pakete."
usage.keep-folder:
- "Das ist kein Ordner."
- "Geben Sie als Sicherungsordner einen neuen oder einen bestehenden Ordner an."
usage.keep-apart:
- "Der Sicherungsordner darf weder in {path} liegen noch diesen Pfad enthalten."
- "Wählen Sie einen eigenen Ordner, getrennt von Quelle und Paketen."
reconcile.no-package:
- "Das lässt sich nicht als Paket lesen: {cause}"
- "Prüfen Sie den Pfad oder erstellen Sie das Paket neu."
reconcile.no-list:
- "Die Dateiliste fehlt; absichtlich Ausgelassenes gilt darum als fehlend."
- "Legen Sie die bei der Erstellung geschriebene .files.csv neben das Paket."
reconcile.broken-list:
- "Die Dateiliste lässt sich nicht vollständig lesen; absichtlich Ausgelassenes kann darum als fehlend gelten."
- "Legen Sie die unveränderte .files.csv neben das Paket."
reconcile.parts:
- "Diese Teile der Ablieferung fehlen unter den Paketen: {parts}."
- "Geben Sie alle Teile an oder den Ordner, in dem sie liegen."
reconcile.foreign:
- "Dieses Paket enthält keine Datei dieser Quelle."
- "Prüfen Sie beide Pfade."
reconcile.documentation:
- "Die Dokumentation liegt nicht in dieser Quelle und wird nicht abgeglichen."
- "Gleichen Sie auch deren Ordner ab, bevor Sie ihn löschen."
reconcile.inside:
- "Das Paket liegt in der Quelle und würde mit ihr gelöscht."
- "Verschieben Sie zuerst das Paket und seine Dateiliste an einen anderen Ort."
reconcile.empty:
- "Die Quelle enthält keine Datei; es lässt sich nichts nachweisen."
- "Prüfen Sie den Pfad und ob das Laufwerk verbunden ist."
reconcile.gone: "Verpackte Dateien, die in dieser Quelle nicht mehr vorkommen: {count}, zum Beispiel {example}."
reconcile.missing:
- "Kein Paket enthält diesen Eintrag, und keine Dateiliste nennt ihn als ausgelassen."
- "Vielleicht ist er seit der Erstellung neu, umbenannt oder verschoben. Prüfen Sie, ob Sie alle Pakete angegeben haben, oder erstellen Sie das Paket neu."
reconcile.late:
- "Dieser Eintrag kam während des Abgleichs hinzu und ist nicht gesichert."
- "Sperren Sie die Ablage für Änderungen und wiederholen Sie den Abgleich."
reconcile.unreadable:
- "Nicht lesbar, darum nicht nachweislich gesichert: {cause}."
- "Stellen Sie den Zugriff wieder her und wiederholen Sie den Abgleich."
reconcile.damaged:
- "Was das Paket davon enthalten sollte, ist beschädigt oder fehlt."
- "Erstellen Sie das Paket neu."
reconcile.spread:
- "Die Datei wurde entpackt; einzelne Einträge können in einem Teil liegen, der unter den Paketen fehlt."
- "Geben Sie alle Teile an oder den Ordner, in dem sie liegen."
reconcile.changed:
- "Der Inhalt hat sich seit der Erstellung geändert; das Paket enthält einen früheren Stand."
- "Erstellen Sie das Paket neu oder liefern Sie den neuen Stand später ab."
reconcile.left-out-changed:
- "Die Datei wurde ausgelassen; seither hat sich ihre Grösse oder ihr Datum geändert."
- "Prüfen Sie, ob sie weiterhin wegfallen darf."
reconcile.left-out: "Ausgelassen: {detail}"
reconcile.entries-left-out: "Nicht vollständig im Paket. Diese Einträge wurden ausgelassen: {names}."
reconcile.entries-unknown:
- "Vielleicht nicht vollständig im Paket: Die Dateilisten bestätigen nicht, dass nichts davon ausgelassen wurde."
- "Legen Sie jede .files.csv unverändert neben ihr Paket."
reconcile.converted: "Das Paket enthält die Datei in einem anderen Format."
reconcile.opened: "Die Datei wurde entpackt; das Paket enthält ihre Einträge."
reconcile.replaced: "Das Paket enthält stattdessen {name}."
reconcile.converted-reduced:
- "Bei der Konvertierung ging neben dem Inhalt etwas verloren, etwa Makros oder eine Signatur."
- "Der Ablieferungsbericht nennt es."
reconcile.converted-differs:
- "Das Ergebnis der Konvertierung weicht inhaltlich vom Original ab."
- "Behalten Sie das Original, bis das Archiv zugestimmt hat."
reconcile.converted-unchecked:
- "Das Ergebnis der Konvertierung wurde nicht mit dem Original verglichen."
- "Sehen Sie es sich an, bevor Sie das Original löschen."
reconcile.superseded:
- "Es überschneidet sich mit dem späteren {other}, scheint also überholt und zählt nicht."
- "Geben Sie nur die Pakete an, die das Archiv angenommen hat, oder verschieben Sie die anderen. Hat es beide angenommen, erhält ein Sicherungsordner, was nur das frühere enthält."
reconcile.rivals:
- "Es überschneidet sich mit {others}. Welches überholt ist, bleibt unklar; darum zählt nur, was jedes von ihnen enthält."
- "Geben Sie nur die Pakete an, die das Archiv angenommen hat, oder verschieben Sie die anderen. Hat es alle angenommen, erhält ein Sicherungsordner, was nur einzelne enthalten."
reconcile.complements:
- "Es enthält Dateien, die {other} auslässt. Beide zählen als Ablieferungen, die einander ergänzen."
- "Prüfen Sie, ob das Archiv beide angenommen hat. Geben Sie sonst nur die angenommene an."
reconcile.only-in:
- "Die Datei liegt in {name}, nicht aber in einem Paket, das jenes abgelöst haben kann."
- "Geben Sie nur die Pakete an, die das Archiv angenommen hat, oder erstellen Sie das Paket neu."
reconcile.system-folder:
- "Papierkorb, Snapshot oder Index des Dateiservers; wird weder geöffnet noch kopiert."
- "Stellen Sie daraus wieder her, was noch gebraucht wird, und wiederholen Sie den Abgleich. Wird nichts gebraucht, darf er mit der Quelle gelöscht werden."
reconcile.special:
- "Verknüpfung, Pipe, Socket oder Gerät; wurde ausgelassen und wird nicht kopiert."
- "Notieren Sie bei Bedarf, wohin eine Verknüpfung führt. Danach darf der Eintrag mit der Quelle gelöscht werden."
reconcile.opened-reduced:
- "Beim Entpacken ging neben den Einträgen etwas verloren, etwa ein Kommentar."
- "Der Ablieferungsbericht nennt es."
reconcile.not-copied:
- "Das Kopieren in den Sicherungsordner ist fehlgeschlagen: {cause}."
- "Beheben Sie die Ursache oder wählen Sie einen anderen Ordner und wiederholen Sie den Abgleich."
reconcile.through-link: "eine Verknüpfung in diesem Ordner führt anderswohin"
reconcile.other-copy:
- "Im Sicherungsordner liegt unter diesem Namen etwas anderes; es wird nicht überschrieben."
- "Verschieben Sie es oder wählen Sie einen leeren Ordner."
proof.state-identical: "identisch"
proof.state-converted: "konvertiert, entpackt oder ersetzt"
proof.state-left-out: "ausgelassen"
proof.state-changed: "seit der Erstellung geändert"
proof.state-missing: "fehlend"
proof.copies: "Dateien im Sicherungsordner, zurückgelesen: {count}."
proof.identical: "Sie dürfen die Quelle löschen. Die Pakete enthalten alles: jede Datei der Quelle, Byte für Byte."
proof.kept: "Sie dürfen die Quelle löschen. Die Pakete und der Sicherungsordner {folder} enthalten zusammen alles: jede Datei der Quelle, Byte für Byte."
proof.kept-but-undelivered: "Löschen Sie die Quelle noch nicht: Geändertes und Fehlendes ({count}) ist in den Sicherungsordner {folder} kopiert, gelangt aber nicht ins Archiv. Liefern Sie es nach oder verschieben Sie es aus der Quelle, und wiederholen Sie den Abgleich."
proof.converted: "Löschen Sie die Quelle noch nicht. Die Pakete enthalten jede Datei, einige ({count}) aber nur in anderer Form; deren Originale gehen mit der Quelle verloren, wenn Sie sie nicht sichern."
proof.left-out: "Löschen Sie die Quelle noch nicht. Die Pakete enthalten nicht alles: Was ganz oder teilweise ausgelassen wurde ({count}), geht mit der Quelle verloren, wenn Sie es nicht sichern."
proof.wanting: "Löschen Sie die Quelle nicht: Die Pakete enthalten nicht alles (geändert oder fehlend: {count})."
proof.damaged: "Löschen Sie die Quelle nicht: Ein Paket ist beschädigt; es ist nicht erwiesen, dass alles gesichert ist."
proof.failed: "Löschen Sie die Quelle nicht: Wegen der obigen Fehler ist nicht erwiesen, dass alles gesichert ist."
proof.inside: "Löschen Sie die Quelle noch nicht: Ein Paket liegt darin."
proof.special: "Verknüpfungen, Papierkörbe und andere besondere Einträge ({count}) werden weder verpackt noch kopiert: Sichern Sie daraus, was noch gebraucht wird, wie es die Warnungen sagen."
proof.overlap: "Einige Pakete überschneiden sich: Die Warnungen sagen, welche zählen; prüfen Sie, ob das Archiv diese angenommen hat."
proof.all-packages: "Das Archiv muss alle {count} Pakete angenommen haben."
proof.but-special: "Prüfen Sie zuerst die besonderen Einträge; danach dürfen Sie die Quelle löschen. Jede Datei ausserhalb davon ist Byte für Byte gesichert."
proof.how-to-keep: "Mit --keep ORDNER wird jede Datei, die die Pakete nicht enthalten, in diesen Ordner kopiert."
