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
