# Schemas and XML
schemas.none:
- "There is no arelda.xsd here."
- "Name the schema folder, the ZIP from ech.ch, or an existing package."
schemas.unfit:
- "These schemas cannot be used: {cause}"
- "Name a complete, unchanged set of the 14 files."
schemas.version: "They are not those of eCH-0160 1.0 to 1.3 (schema version {version})."
schemas.other-version:
- "These schemas are for eCH-0160 {found}, but the package is {version}."
- "Change package.version, or name the matching schemas."
schemas.downgrade:
- "The official set for eCH-0160 {version} is installed, and this one is not official."
- "Add --force to replace it all the same."
schemas.kind-official: "official"
schemas.kind-built-in: "built-in"
schemas.kind-unrecognised: "unrecognised"
schemas.kind-packaged: "packaged"
schemas.used-official: "Schemas: the official set of eCH-0160 {version}, from {origin}."
schemas.used-built-in:
- "Schemas: the built-in set for eCH-0160 {version}."
- "Before a real delivery, install the official set with 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schemas: an unrecognised set for eCH-0160 {version}, from {origin}."
- "Use it only if it comes from your archive."
schemas.added-official: "Installed the official schemas of eCH-0160 {version}."
schemas.added-built-in: "Installed a set for eCH-0160 {version} that files2sip itself has generated."
schemas.added-unrecognised: "Installed an unrecognised set for eCH-0160 {version}: its checksums are not the known ones."
xml.malformed: "The XML is not well-formed, or nested too deeply: {cause}."
xml.doctype: "The XML has a DOCTYPE, which is refused because it can refer to other files."
xml.schema-missing: "{name} is missing."
xml.schema-large: "{name} is far too large for a schema."
xml.schema-outside: "{name} refers to '{location}', which is not among the schemas."
xml.schema-broken: "The schema does not load: {cause}"
