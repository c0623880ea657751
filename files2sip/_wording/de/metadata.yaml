# Metadata
metadata.unreadable:
- "metadata.xml ist nicht lesbar: {cause}"
- "Lassen Sie das Paket neu erstellen."
metadata.absent: "Die Datei fehlt."
metadata.foreign: "Die Datei enthält nicht die Metadaten eines eCH-0160-Pakets."
metadata.invalid:
- "Ungültig gemäss den Schemas ({kind}): {cause}"
- "Korrigieren Sie metadata.xml oder lassen Sie das Paket neu erstellen."
metadata.schemas-unfit:
- "Die Schemas im Paket sind nicht verwendbar: {cause}"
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
- "Die schemaLocation '{value}' verweist weder auf das Schema im Paket noch auf jenes bei ech.ch."
- "Schreiben Sie xsd/arelda.xsd."
metadata.style:
- "Die Datei ist nicht reines UTF-8 mit Standard-Namensraum, Präfix xsi und doppelten Anführungszeichen."
- "Lassen Sie sie so schreiben; KOST-Val durchsucht ihren Text."
metadata.empty-element:
- "Das Element '{name}' ist leer."
- "Füllen Sie es aus oder entfernen Sie es."
contents.missing:
- "Dieser Eintrag steht im Inhaltsverzeichnis, fehlt aber im Paket."
- "Stellen Sie ihn wieder her oder lassen Sie das Paket neu erstellen."
contents.unlisted:
- "Dieser Eintrag liegt im Paket, fehlt aber im Inhaltsverzeichnis."
- "Verschieben Sie ihn aus dem Paket. Gehört er zu den Unterlagen, legen Sie ihn in die Quelle und lassen Sie das Paket neu erstellen."
contents.clutter:
- "Diese Systemdatei liegt im Paket, fehlt aber im Inhaltsverzeichnis."
- "Verschieben Sie sie aus dem Paket. Windows, macOS und Office hinterlassen solche Dateien in geöffneten Ordnern."
contents.twice:
- "Dieser Eintrag steht zweimal im Inhaltsverzeichnis."
- "Lassen Sie das Paket neu erstellen."
contents.itself:
- "metadata.xml darf sich nicht selbst aufführen."
- "Entfernen Sie den Eintrag."
contents.not-a-name:
- "Im Inhaltsverzeichnis steht statt eines Namens ein Pfad oder nichts."
- "Lassen Sie das Paket neu erstellen."
checksum.wrong:
- "Die Datei stimmt nicht mit ihrer {algorithm}-Prüfsumme überein."
- "Sie wurde seit dem Verpacken verändert. Stellen Sie sie wieder her oder lassen Sie das Paket neu erstellen."
checksum.unreadable:
- "Nicht lesbar: {cause}."
- "Stellen Sie das Original wieder her oder lassen Sie das Paket neu erstellen."
reference.dangling:
- "Ein dateiRef verweist auf '{id}'; eine solche Datei steht nicht im Inhaltsverzeichnis."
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
- "Durch das Verschieben gilt für diese Unterlagen eine Schutzfrist von {new} statt {old} Jahren."
- "Setzen Sie schutzfrist für das Dossier, in dem sie jetzt liegen."
closure.lost:
- "Durch das Verschieben fallen diese Unterlagen nicht mehr unter '{name}: {value}'."
- "Setzen Sie das Feld für das Dossier, in dem sie jetzt liegen."
closure.pair:
- "schutzfrist und schutzfristenkategorie müssen zusammen angegeben werden."
- "Ergänzen Sie das fehlende Feld dort, wo das andere steht, oder in seiner Spalte der Tabelle, die 'plan --sheet' schreibt."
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
- "Die Dateien sind auf {period} datiert und liegen damit ausserhalb des angegebenen Zeitraums {outer}. Es gilt der angegebene."
- "Prüfen Sie den angegebenen Zeitraum. Beim Kopieren ändert sich oft das Änderungsdatum."
period.one-day:
- "Alle Dateien tragen das Datum {day}, wohl das einer Kopie, und damit auch die Zeiträume."
- "Setzen Sie dates: [name, embedded, modified], oder geben Sie die Zeiträume in Regeln oder in der Tabelle an."
period.file-time:
- "Das Datum der Datei ({day}) ist nicht plausibel und zählt nicht für den Zeitraum."
- "Ist der Zeitraum des Dossiers falsch, setzen Sie ihn in einer Regel oder in der Tabelle."
reference.no-file:
- "'information' von {path} nennt '{name}'; diese Datei ist nicht im Paket."
- "Geben Sie den Pfad einer abgelieferten Datei an, vom selben Ordner oder von der Quelle aus."
reference.no-dossier:
- "'also' nennt '{name}'; ein solches Dossier ist nicht im Paket. {hint}"
- "Geben Sie den Ordnerpfad, den Titel oder das Aktenzeichen eines Dossiers an. 'files2sip plan' zeigt die Dossiers."
reference.ambiguous:
- "'also' nennt '{name}'; das passt auf mehrere Dossiers: {paths}."
- "Geben Sie den Pfad des gemeinten Dossiers an."
reference.copied: "Die Dossiers, die auf diese Datei verweisen, liegen in {count} Paketen; jedes enthält darum eine Kopie."
reference.cut:
- "Durch die Aufteilung kommt {name} in ein anderes Paket. 'information' dieser Datei kann nicht darauf verweisen und entfällt."
- "Legen Sie beide Dateien in dasselbe Dossier oder verweisen Sie mit 'also' auf die andere Datei."
closure.shared:
- "Die Datei gehört auch zu '{dossier}'; dort gilt für {name} {other} statt {own}. Sie wird zugänglich, sobald eines der beiden Dossiers es ist."
- "Schützen Sie beide Dossiers gleich oder verzichten Sie auf 'also'."
gever.twice:
- "Auf die Datei wird {count}-mal verwiesen; in einem GEVER-Paket gehört sie zu genau einem Dokument."
- "Geben Sie jedem Dokument eine eigene Kopie."
gever.no-document:
- "In einem GEVER-Paket gehört jede Datei zu einem Dokument; diese nicht."
- "Ordnen Sie sie einem Dokument zu."
gever.also:
- "In einem GEVER-Paket gehört eine Datei zu genau einem Dokument; 'also' ist darum nicht möglich."
- "Entfernen Sie 'also' oder legen Sie eine Kopie der Datei in das andere Dossier."
gever.registry:
- "Ein GEVER-Paket braucht provenance.registratur."
- "Tragen Sie unter 'provenance' als 'registratur' den Namen der Registratur ein, welche die Unterlagen geführt hat."
gever.reference:
- "Ein GEVER-Dossier braucht ein aktenzeichen; erfunden wird keines."
- "Füllen Sie in der Tabelle die Spalte aktenzeichen aus oder setzen Sie das Feld in einer Regel."
gever.mappe:
- "In einem GEVER-Paket kann eine Mappe keine Positionen enthalten."
- "Machen Sie diesen Ordner zur Position oder geben Sie ihm 'as: folder'."
gever.database:
- "Eine Datenbank oder ein Export mit 'documentation' kann kein GEVER-Paket sein (S_5.8)."
- "Entfernen Sie package.type, oder geben Sie als source einen Ordner an und entfernen Sie 'documentation'."
gever.companions:
- "Diese Datei funktioniert nur zusammen mit anderen, die über ihren Namen gefunden werden; in einem GEVER-Paket erhält aber jede Datei einen neuen Namen."
- "Teilen Sie dem Archiv mit, dass für die Benutzung die Originalnamen wiederherzustellen sind, oder liefern Sie diese Dateien in einem FILES-Paket ab."
reference.duplicate:
- "Diese Datei wird als Duplikat ausgelassen; die unter 'also' genannten Dossiers erhalten sie darum nicht."
- "Setzen Sie 'also' bei dem Exemplar, das ins Paket kommt."
