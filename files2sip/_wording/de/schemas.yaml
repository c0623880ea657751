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
