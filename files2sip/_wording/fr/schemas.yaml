# Schemas and XML
schemas.none:
- "Le fichier arelda.xsd ne se trouve pas ici."
- "Indiquez le répertoire des schémas, le ZIP d'ech.ch ou un paquet existant."
schemas.unfit:
- "Ces schémas sont inutilisables : {cause}"
- "Indiquez un répertoire contenant les 14 fichiers de schéma, non modifiés."
schemas.version: "Ce ne sont pas ceux d'eCH-0160 1.0 à 1.3 (version de schéma {version})."
schemas.other-version:
- "Ces schémas valent pour eCH-0160 {found}, mais le paquet est en version {version}."
- "Changez package.version ou indiquez les schémas correspondants."
schemas.downgrade:
- "Les schémas officiels d'eCH-0160 {version} sont déjà installés ; ceux que vous indiquez ne sont pas officiels."
- "Ajoutez --force pour les remplacer malgré tout."
schemas.kind-official: "officiels"
schemas.kind-built-in: "intégrés"
schemas.kind-unrecognised: "inconnus"
schemas.kind-packaged: "joints"
schemas.used-official: "Schémas utilisés : les schémas officiels d'eCH-0160 {version}, provenant de {origin}."
schemas.used-built-in:
- "Schémas utilisés : ceux intégrés au programme pour eCH-0160 {version}."
- "Avant un versement réel, installez les schémas officiels avec 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schémas utilisés : des schémas inconnus pour eCH-0160 {version}, provenant de {origin}."
- "Ne les utilisez que s'ils proviennent de vos Archives."
schemas.added-official: "Les schémas officiels d'eCH-0160 {version} sont installés."
schemas.added-built-in: "Les schémas installés pour eCH-0160 {version} ont été générés par files2sip lui-même."
schemas.added-unrecognised: "Les schémas installés pour eCH-0160 {version} sont inconnus : leurs sommes de contrôle diffèrent de celles des schémas officiels."
xml.malformed: "Le XML est mal formé ou trop imbriqué : {cause}."
xml.doctype: "Le XML a un DOCTYPE, refusé parce qu'il peut renvoyer à d'autres fichiers."
xml.schema-missing: "{name} manque."
xml.schema-large: "{name} est bien trop grand pour un schéma."
xml.schema-outside: "{name} renvoie à '{location}', qui ne fait pas partie des schémas."
xml.schema-broken: "Le schéma ne se charge pas : {cause}"
