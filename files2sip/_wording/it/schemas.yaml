# Schemas and XML
schemas.none:
- "Qui non c'è nessun arelda.xsd."
- "Indicate la cartella degli schemi, lo ZIP di ech.ch o un pacchetto esistente."
schemas.unfit:
- "Questi schemi non sono utilizzabili: {cause}"
- "Indicate una serie completa e invariata dei 14 file."
schemas.version: "Non sono quelli di eCH-0160 da 1.0 a 1.3 (versione dello schema {version})."
schemas.other-version:
- "Questi schemi valgono per eCH-0160 {found}, ma il pacchetto è {version}."
- "Cambiate package.version o indicate gli schemi corrispondenti."
schemas.downgrade:
- "La serie ufficiale di eCH-0160 {version} è installata, e questa non è ufficiale."
- "Aggiungete --force per sostituirla comunque."
schemas.kind-official: "ufficiali"
schemas.kind-built-in: "integrati"
schemas.kind-unrecognised: "sconosciuti"
schemas.kind-packaged: "allegati"
schemas.used-official: "Schemi: la serie ufficiale di eCH-0160 {version}, da {origin}."
schemas.used-built-in:
- "Schemi: la serie integrata per eCH-0160 {version}."
- "Prima di un versamento reale installate la serie ufficiale con 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schemi: una serie sconosciuta per eCH-0160 {version}, da {origin}."
- "Usatela solo se proviene dal vostro archivio."
schemas.added-official: "Gli schemi ufficiali di eCH-0160 {version} sono installati."
schemas.added-built-in: "È installata una serie per eCH-0160 {version} generata da files2sip stesso."
schemas.added-unrecognised: "È installata una serie sconosciuta per eCH-0160 {version}: le sue somme di controllo non sono quelle note."
xml.malformed: "L'XML non è ben formato o è troppo annidato: {cause}."
xml.doctype: "L'XML ha un DOCTYPE, rifiutato perché può rinviare ad altri file."
xml.schema-missing: "{name} manca."
xml.schema-large: "{name} è troppo grande per essere uno schema."
xml.schema-outside: "{name} rinvia a '{location}', che non fa parte degli schemi."
xml.schema-broken: "Lo schema non si carica: {cause}"
