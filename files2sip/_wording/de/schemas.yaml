# Schemas and XML
schemas.none:
- "Hier liegt keine Datei arelda.xsd."
- "Geben Sie den Schemaordner, das ZIP von ech.ch oder ein bestehendes Paket an."
schemas.unfit:
- "Diese Schemas sind nicht verwendbar: {cause}"
- "Geben Sie einen Ordner mit allen 14 unveränderten Schemadateien an."
schemas.version: "Sie gehören nicht zu eCH-0160 1.0 bis 1.3 (Schemaversion {version})."
schemas.other-version:
- "Diese Schemas gelten für eCH-0160 {found}, das Paket ist aber {version}."
- "Ändern Sie package.version oder geben Sie die passenden Schemas an."
schemas.downgrade:
- "Für eCH-0160 {version} sind bereits die offiziellen Schemas installiert; die angegebenen sind nicht offiziell."
- "Mit --force ersetzen Sie sie trotzdem."
schemas.kind-official: "offiziell"
schemas.kind-built-in: "programmeigen"
schemas.kind-unrecognised: "unbekannt"
schemas.kind-packaged: "im Paket enthalten"
schemas.used-official: "Verwendet werden die offiziellen Schemas von eCH-0160 {version} aus {origin}."
schemas.used-built-in:
- "Verwendet werden die programmeigenen Schemas für eCH-0160 {version}."
- "Installieren Sie vor einer echten Ablieferung die offiziellen Schemas mit 'files2sip schemas add'."
schemas.used-unrecognised:
- "Verwendet werden unbekannte Schemas für eCH-0160 {version} aus {origin}."
- "Verwenden Sie diese nur, wenn sie von Ihrem Archiv stammen."
schemas.added-official: "Die offiziellen Schemas von eCH-0160 {version} sind installiert."
schemas.added-built-in: "Installiert sind Schemas für eCH-0160 {version}, die files2sip selbst erzeugt hat."
schemas.added-unrecognised: "Installiert sind unbekannte Schemas für eCH-0160 {version}: Ihre Prüfsummen weichen von denen der offiziellen ab."
xml.malformed: "Das XML ist nicht wohlgeformt oder zu tief verschachtelt: {cause}."
xml.doctype: "Das XML hat einen DOCTYPE; er wird abgelehnt, weil er auf andere Dateien verweisen kann."
xml.schema-missing: "{name} fehlt."
xml.schema-large: "{name} ist für ein Schema viel zu gross."
xml.schema-outside: "{name} verweist auf '{location}', das nicht zu den Schemas gehört."
xml.schema-broken: "Das Schema lässt sich nicht laden: {cause}"
