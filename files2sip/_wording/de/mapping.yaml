# Mappings, profiles and values
file.unreadable:
- "Die Datei ist nicht lesbar: {cause}."
- "Prüfen Sie den Pfad und Ihre Rechte."
file.too-large:
- "Die Datei überschreitet die Höchstgrösse von {limit}."
- "Prüfen Sie, ob es die richtige Datei ist."
file.encoding:
- "Die Zeichencodierung der Datei ist beschädigt oder gemischt."
- "Öffnen Sie sie in einem Editor, prüfen Sie die Umlaute und speichern Sie sie als UTF-8."
file.code-page:
- "Die Datei ist nicht in UTF-8 gespeichert und wurde als {page} gelesen."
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
yaml.no-space:
- "In '{name}:{value}' fehlt das Leerzeichen nach dem Doppelpunkt."
- "Schreiben Sie 'Schlüssel: Wert', mit dem Leerzeichen."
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
- "Schreiben Sie zum Beispiel package.version oder rules.0.as; Listen zählen ab 0."
each.deep:
- "'**' ist hier nicht möglich."
- "Schreiben Sie pro Ordnerebene einen '*' oder einen Platzhalter."
each.no-match:
- "'{value}' passt auf keinen Ordner und keine .siard-Datei."
- "Korrigieren Sie das Muster. Ein relativer Pfad beginnt im Ordner der Mapping-Datei."
each.files:
- "Das Muster passt auch auf Dateien, die in keinem Paket sind ({count}), etwa: {names}."
- "Nur Ordner und .siard-Dateien werden zu Paketen. Verschieben Sie die übrigen Dateien in einen Ordner, oder liefern Sie sie mit einem eigenen Mapping ab."
each.unreadable:
- "{path} lässt sich nicht auflisten: {cause}."
- "Prüfen Sie den Pfad und Ihre Rechte."
each.with-source:
- "'each' und 'source' schliessen einander aus."
- "Behalten Sie einen der beiden Schlüssel."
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
- "Schreiben Sie zum Beispiel 500 MB oder 1.5 GB."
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
- "Schreiben Sie zum Beispiel 2026-03-01 oder 1.3.2026."
value.date:
- "'{value}' ist kein Datum."
- "Schreiben Sie zum Beispiel 2003, 31.12.2003 oder 2003-12-31, mit vierstelligem Jahr."
value.date-ambiguous:
- "In '{value}' könnten Tag und Monat vertauscht sein."
- "Schreiben Sie zum Beispiel 31.12.2003 oder 2003-12-31."
value.period:
- "'{value}' ist kein Zeitraum."
- "Schreiben Sie zum Beispiel 2003, 1998..2004, 1.3.2003..31.12.2004 oder ca. 1990..1995, mit vierstelligen Jahren."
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
- "Schreiben Sie zum Beispiel cp1252, cp850 oder mac-roman."
value.puid:
- "'{value}' ist keine PRONOM-Kennung."
- "Schreiben Sie zum Beispiel fmt/477 oder x-fmt/111."
field.version:
- "eCH-0160 {version} sieht das nicht vor; es ist möglich ab Version {since}."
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
- "Die Regel '{pattern}' passt auf keinen Pfad."
- "Ein Muster gilt für den ganzen Pfad unter der Quelle; mit '**/' am Anfang passt es auf jeder Ordnerebene."
rule.unused-anywhere:
- "Die Regel '{pattern}' passt auf keinen Pfad."
- "Prüfen Sie die Schreibweise. Gibt es in der Quelle nichts dergleichen, können Sie die Regel entfernen."
rule.unused-regex:
- "Die Regel '{pattern}' passt auf keinen Pfad."
- "Ein regulärer Ausdruck gilt für den ganzen Pfad unter der Quelle; mit '(.*/)?' am Anfang passt er auf jeder Ordnerebene."
rule.unused-each:
- "Die Regel '{pattern}' passt auf keinen Pfad."
- "Pfade beginnen unterhalb jedes Treffers von 'each'; lassen Sie den Namen dieses Ordners im Muster weg. Eine Regel für andere Treffer kann bleiben."
rule.capture-unused:
- "Der Platzhalter '{name}' ist kein Feld und wird nirgends verwendet. {hint}"
- "Schreiben Sie ihn genau wie das Feld, oder setzen Sie * an seine Stelle."
rule.value:
- "Für {path} ergibt diese Regel einen unbrauchbaren Wert für '{name}': {cause}"
- "Fassen Sie das Muster enger oder setzen Sie den Wert in einer Tabelle."
rule.conflict:
- "Für {path} ergäbe sich in '{unit}' ein anderer Wert für '{name}'; es bleibt bei '{value}'."
- "Legen Sie die Dateien, die den anderen Wert brauchen, in ein eigenes Dossier."
rule.homeless:
- "'{name}' bleibt ohne Wirkung: Nichts, worauf dies passt, hat ein solches Feld, zum Beispiel {path}."
- "Setzen Sie es auf einer Stufe, die dieses Feld kennt: Ein Zeitraum etwa gehört zum Dossier. Eine Datei hat Felder nur mit 'as: document'."
rule.overruled:
- "'{name}' bleibt ohne Wirkung, zum Beispiel für {path}. Vorrang hat: {origin}."
- "Die erste Regel mit einem Wert gilt; stellen Sie spezielle Regeln darum vor allgemeine."
rule.skip-undone:
- "{path} kommt ins Paket, obwohl diese Regel es ausschliesst. Vorrang hat: {origin}."
- "Um es wegzulassen, schreiben Sie skip in die Spalte 'as' der Tabelle."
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
mapping.no-file:
- "Die Datei {path} gibt es nicht."
- "Korrigieren Sie den Pfad. Ein relativer Pfad beginnt im Ordner der Mapping-Datei."
mapping.set-twice:
- "Diese Zeile ersetzt den Wert '{value}', der ebenfalls im Mapping steht."
- "Entfernen Sie den Wert, der nicht gelten soll."
field.type:
- "Dieses Feld gibt es nur in Paketen vom Typ {type}."
- "Entfernen Sie es oder ändern Sie package.type."
rule.sheet-wins:
- "Bei {path} geht die Tabelle dem Wert '{name}' dieser Regel vor: {origin}."
- "Soll die Regel gelten, leeren Sie diese Zelle. In Tabellen früherer Versionen gilt jede ausgefüllte Zelle als Entscheid."
rule.joined:
- "{path} geht in '{unit}' auf; dort bleibt '{name}' bei '{value}'."
- "Geben Sie beiden denselben Wert oder trennen Sie sie mit einer anderen Nummer oder einem anderen Titel."
rule.reason-alone:
- "Der Grund '{reason}' ist angegeben, aber es wird nichts ausgelassen."
- "Ergänzen Sie 'as: skip', wenn es nicht ins Paket gehört. Ein Hinweis für das Archiv gehört in 'bemerkung'."
position.joined:
- "Wegen seiner Nummer wird dieser Ordner zur aufgeführten Position '{title}', die einen anderen Titel hat."
- "Ist nicht dasselbe gemeint, geben Sie dem Ordner in einer Regel eine andere 'nummer' oder verschieben Sie ihn mit 'position'."
closure.shorter:
- "Hier gilt eine Schutzfrist von {new} Jahren (Herkunft: {origin}), obwohl {giver} für {entry} {old} Jahre vorsieht."
- "Soll die längere Frist gelten, setzen Sie sie für dieses Dossier oder entfernen Sie die kürzere."
closure.moved-by:
- "Damit wird {path} verschoben, und die Schutzfrist sinkt von {old} auf {new} Jahre."
- "Prüfen Sie, ob das für alles Verschobene gewollt ist."
closure.shown:
- "Jetzt gilt eine Schutzfrist von {new} Jahren, während {row} noch {old} zeigt."
- "Eine unveränderte Zelle entscheidet nichts. Setzen Sie die längere Frist in einer Regel oder lassen Sie die Tabelle neu schreiben."
closure.exception: "Die Schutzfrist beträgt hier {new} Jahre (Herkunft: {origin}), die der Ablieferung {old}."
paper.title:
- "Ein Dossier ohne Ordner braucht einen Titel."
- "Ergänzen Sie 'titel'."
paper.place:
- "Ein Dossier ohne Ordner braucht einen Platz."
- "Geben Sie unter 'position' eine Nummer an oder unter 'dossier' das Dossier, zu dem es gehört."
paper.host-unknown:
- "Es gibt kein Dossier '{name}', zu dem dies gehören könnte."
- "Nennen Sie den Pfad seines Ordners oder seinen Titel."
paper.host-ambiguous:
- "Mehrere Dossiers haben den Titel '{name}'."
- "Nennen Sie den Pfad seines Ordners."
paper.has-files:
- "Diese Einheit ist als 'nicht digital' verzeichnet, enthält aber Dateien."
- "Schreiben Sie 'gemischt' für ein Dossier, das teilweise auf Papier vorliegt, oder beschreiben Sie den Papierteil unter 'dossiers'."
rule.unused-so-far:
- "Die Regel '{pattern}' kann nur in Containern oder E-Mails passen; diese wurden nicht geöffnet."
- "Mit --deep sehen Sie, ob sie passt."
