# SIARD
siard.broken:
- "Ce fichier SIARD n'est pas intact : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.extra-folder:
- "Tout le contenu de ce fichier SIARD se trouve sous le répertoire supplémentaire '{folder}' ; il a sans doute été décompressé puis recompressé."
- "Utilisez le fichier d'origine, ou compressez 'header' et 'content' sans répertoire autour."
siard.stray:
- "Un fichier SIARD ne doit contenir que 'header' et 'content', mais celui-ci contient aussi : {names}."
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.repeated-entries:
- "Le fichier SIARD contient plusieurs entrées du même nom."
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.compression:
- "{name} est chiffré ou compressé autrement qu'avec Deflate."
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.version: "L'en-tête n'est pas celui de SIARD 1.0, 2.0, 2.1 ou 2.2 (version {version})."
siard.entry-missing: "{name} manque."
siard.header-invalid:
- "header/metadata.xml n'est pas conforme à son propre schéma à la ligne {line} : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.table:
- "Table {table} : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.entry:
- "{name} est endommagé : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.not-a-table: "son fichier XML ne contient pas de table."
siard.rows: "l'en-tête annonce {expected} lignes, mais il y en a {found}."
siard.object-digest: "le grand objet {name} ne correspond pas à sa somme de contrôle."
siard.object-missing:
- "Table {table} : le grand objet {name} manque."
- "Placez le répertoire des grands objets à côté du fichier SIARD. Les liens ne sont pas suivis."
siard.object-outside:
- "Table {table} : le grand objet {name} se trouve hors du répertoire du fichier SIARD."
- "Exportez à nouveau la base, avec les grands objets dans le fichier ou à côté."
siard.object-renamed:
- "Le grand objet {name} ne peut pas garder son nom et sa place dans le paquet ; le renvoi serait rompu."
- "Exportez avec des noms de répertoires courts, en lettres et chiffres. Avec l'accord des Archives, package.names: standard permet plus de caractères."
siard.object-left-out:
- "Le grand objet {name} serait exclu, mais la base de données en a besoin."
- "Modifiez la règle ou le réglage de 'policy' qui l'exclut."
siard.message-digest:
- "Le messageDigest du fichier ne correspond pas. Certains outils l'écrivent mal."
- "En cas de doute, ouvrez le fichier avec l'outil qui l'a créé."
siard.unchecked: "Les tables n'ont pas été vérifiées (policy.siard: header)."
siard.crashed:
- "La vérification du fichier SIARD s'est interrompue, peut-être faute de mémoire."
- "Essayez policy.siard: header."
siard.period:
- "La période de la base (dataOriginTimespan : {value}) ne peut pas être interprétée et reste donc indéterminée."
- "Définissez submission.entstehungszeitraum, par exemple 1998..2004."
database.undocumented:
- "Le système n'a pas de documentation ; 1_DOK ne contient que la description générée."
- "Indiquez sous 'documentation' un répertoire avec les manuels et le modèle de données."
database.mixed-dossier:
- "Ce dossier contient à la fois de la documentation et des données."
- "Donnez à 1_DOK et à 2_DATEN des dossiers distincts."
database.no-dossier:
- "Aucun dossier ne décrit les données."
- "Attribuez les fichiers de 2_DATEN à un dossier."
siard.part-missing: "La partie {name} manque."
siard.last-part: "La partie {name} manque, ou une partie précédente est tronquée."
siard.part-left-out:
- "La partie {name} de ce fichier SIARD ne figurerait pas dans le paquet."
- "Indiquez comme source le répertoire qui contient toutes les parties, et n'en excluez aucune."
siard.object-short: "le grand objet {name} est tronqué : sa longueur est de {found}, alors que sa cellule indique {expected}."
siard.recounted:
- "Certains textes ({count}) sont un peu plus courts que ne l'indiquent leurs cellules, par exemple {name}, avec {found} caractères au lieu de {expected}. Le programme d'export a peut-être compté autrement les fins de ligne."
- "Ouvrez le texte et vérifiez que la fin n'y manque pas."
siard.absolute:
- "Les renvois aux grands objets ({count}) désignent un autre emplacement, par exemple {place}. Les objets ont été trouvés à côté du fichier, par exemple {name}, et gardent cette place dans le paquet."
- "Signalez-le aux Archives : pour ouvrir la base, il faudra d'abord adapter son lobFolder au nouvel emplacement."
siard.cell:
- "La table {table} n'est pas conforme à son propre schéma : {cause}"
- "Corrigez la valeur dans la base et exportez-la à nouveau. KOST-Val refuse une telle table."
siard.inner-objects:
- "Le fichier SIARD contient de grands objets ({count}) dont l'extension ne désigne aucun format du profil {profile} ou ne correspond pas au contenu, par exemple {name}. Par défaut, KOST-Val refuse un tel fichier."
- "files2sip ne modifie jamais un fichier SIARD. Demandez aux Archives si elles acceptent celui-ci, ou exportez-le avec les bonnes extensions."
