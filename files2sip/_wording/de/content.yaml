# Content
content.empty:
- "Die Datei ist leer."
- "Prüfen Sie, ob ihr Inhalt früher verloren ging."
content.encrypted:
- "Die Datei ist verschlüsselt oder passwortgeschützt ({kind})."
- "Speichern Sie eine Kopie ohne Schutz, und nennen Sie sie mit replace in einer Regel oder in der Tabelle. Mit Zustimmung des Archivs: policy.encrypted: skip lässt die Datei weg, policy.encrypted: keep verpackt sie unverändert."
content.unaccepted:
- "{cause}"
- "Mit convert: true wird die Datei konvertiert. Sie können sie auch selbst in einem angenommenen Format speichern. Mit Zustimmung des Archivs: policy.unaccepted: skip lässt die Datei weg, policy.unaccepted: keep verpackt sie unverändert."
content.unconverted:
- "{cause} Nicht konvertiert: {failure}"
- "Speichern Sie eine Kopie in einem angenommenen Format, und nennen Sie sie mit replace in einer Regel oder in der Tabelle. Mit Zustimmung des Archivs: policy.unaccepted: skip lässt die Datei weg, policy.unaccepted: keep verpackt sie unverändert."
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
format.codec: "Das Profil {profile} nimmt {format} mit {codecs} nicht an."
format.extension: "Das Profil {profile} nimmt {format} nur mit der Endung {extensions} an."
flaw.xml: "Das XML ist nicht wohlgeformt ({detail})."
flaw.pdf-ending: "Das PDF beginnt oder endet nicht ordnungsgemäss; vielleicht ist es abgeschnitten."
flaw.pdf-a: "Laut veraPDF ist das PDF/A ungültig ({detail})."
flaw.pdf-a-structure: "Die Datei deklariert PDF/A, aber ihr Aufbau verletzt diese Norm ({detail})."
flaw.pdf-a-metadata: "Die Datei deklariert PDF/A, aber eine Eigenschaft hat eine Form, die PDF/A verbietet ({detail})."
flaw.pdf-a-forbidden: "Die Datei deklariert PDF/A, aber sie enthält etwas, das PDF/A verbietet ({detail})."
flaw.pdf-a-annotation: "Die Datei deklariert PDF/A, aber ein Link, Kommentar oder Feld auf Seite {detail} ist verborgen oder nicht zum Drucken markiert."
flaw.pdf-a-font: "Die Datei deklariert PDF/A, aber die Schrift {detail} ist nicht eingebettet."
flaw.mail-headers: "Der E-Mail fehlt der Absender oder das Datum (From:, Date:)."
content.as-text:
- "Die Datei gilt als reiner Text; ein Archiv, das mit PRONOM prüft, erkennt aber {format} ({puid})."
- "Fragen Sie das Archiv vor der Ablieferung, ob es solche Dateien annimmt."
content.links:
- "Die Seite verweist auf Dateien, die im Paket anders heissen, anderswo liegen oder fehlen: {names}."
- "Die Seite selbst bleibt unverändert. Informieren Sie das Archiv, oder speichern Sie die Seite zusätzlich als PDF."
pdf-a.valid: "PDF/A-Dateien: {count}, gültig ({validator})."
pdf-a.unvalidated:
- "Dateien, die PDF/A deklarieren, kommen unverändert und ohne Validierung ins Paket ({count}). Ist eine davon ungültig, weist das Archiv das Paket zurück."
- "Installieren Sie veraPDF von verapdf.org, nehmen Sie es in PATH auf und erstellen Sie das Paket erneut. Mit convert: true werden ungültige Dateien dann repariert."
pdf-a.declared:
- "PDF/A-Dateien: {count}, nur deklariert; veraPDF hat sie nicht geprüft."
- "Das Archiv validiert sie. Um das vorher zu tun, installieren Sie veraPDF von verapdf.org und nehmen es in PATH auf."
