# Schemas and XML
schemas.none:
- "Il n'y a pas de arelda.xsd ici."
- "Indiquez le répertoire des schémas, le ZIP de ech.ch ou un paquet existant."
schemas.unfit:
- "Ces schémas sont inutilisables : {cause}"
- "Indiquez un jeu complet et inchangé des 14 fichiers."
schemas.version: "Ce ne sont pas ceux de eCH-0160 1.0 à 1.3 (version de schéma {version})."
schemas.other-version:
- "Ces schémas valent pour eCH-0160 {found}, mais le paquet est en {version}."
- "Changez package.version ou indiquez les schémas correspondants."
schemas.downgrade:
- "Le jeu officiel de eCH-0160 {version} est installé, et celui-ci n'est pas officiel."
- "Ajoutez --force pour le remplacer malgré tout."
schemas.kind-official: "officiels"
schemas.kind-built-in: "intégrés"
schemas.kind-unrecognised: "inconnus"
schemas.kind-packaged: "joints"
schemas.used-official: "Schémas : le jeu officiel de eCH-0160 {version}, depuis {origin}."
schemas.used-built-in:
- "Schémas : le jeu intégré pour eCH-0160 {version}."
- "Avant un versement réel, installez le jeu officiel avec 'files2sip schemas add'."
schemas.used-unrecognised:
- "Schémas : un jeu inconnu pour eCH-0160 {version}, depuis {origin}."
- "Ne l'utilisez que s'il provient de vos Archives."
schemas.added-official: "Les schémas officiels de eCH-0160 {version} sont installés."
schemas.added-built-in: "Un jeu pour eCH-0160 {version} généré par files2sip lui-même est installé."
schemas.added-unrecognised: "Un jeu inconnu pour eCH-0160 {version} est installé : ses sommes de contrôle ne sont pas celles connues."
xml.malformed: "Le XML est mal formé ou trop imbriqué : {cause}."
xml.doctype: "Le XML a un DOCTYPE, refusé parce qu'il peut renvoyer à d'autres fichiers."
xml.schema-missing: "{name} manque."
xml.schema-large: "{name} est bien trop grand pour un schéma."
xml.schema-outside: "{name} renvoie à '{location}', qui ne fait pas partie des schémas."
xml.schema-broken: "Le schéma ne se charge pas : {cause}"
