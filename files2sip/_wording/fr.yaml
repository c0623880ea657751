# Machine-made translation of en.yaml, in the terms of the standard.

# Mappings, profiles and values
file.unreadable:
- "Le fichier est illisible : {cause}."
- "Vérifiez le chemin et vos droits."
file.too-large:
- "Le fichier dépasse la limite de {limit}."
- "Vérifiez qu'il s'agit du bon fichier."
file.encoding:
- "Le codage du texte est endommagé ou mélangé."
- "Ouvrez le fichier dans un éditeur, vérifiez les accents et enregistrez-le en UTF-8."
file.code-page:
- "Le fichier n'est pas en UTF-8 et a été lu en {page}."
- "Si les accents semblent faux, enregistrez-le en UTF-8."
yaml.syntax:
- "Ce n'est pas du YAML valide : {cause}."
- "Alignez les clés d'un même niveau, mettez une espace après chaque deux-points et des guillemets autour des valeurs à signes spéciaux."
yaml.indent: "cette ligne ou la précédente est mal alignée, ou a un deux-points en trop ou en moins"
yaml.open-quote: "un guillemet n'est pas fermé"
yaml.open-bracket: "une accolade ou un crochet n'est pas fermé, ou une valeur à l'intérieur demande des guillemets"
yaml.comma:
- "'{value}' est isolé : entre accolades, une virgule termine la valeur."
- "Mettez entre guillemets une valeur qui contient une virgule. Une clé est suivie d'un deux-points et d'une espace."
yaml.comment:
- "'{value}' compte comme commentaire et ne fait pas partie de la valeur."
- "Mettez toute la valeur entre guillemets. S'il s'agit d'un commentaire, mettez une espace après le #."
yaml.sign:
- "'{value}' a un sens particulier en YAML et ne fait pas partie de la valeur."
- "Mettez toute la valeur entre guillemets."
yaml.other-file:
- "Un fichier YAML est attendu ici, pas un répertoire, un tableau ou une base de données."
- "'files2sip init' écrit un mapping pour un répertoire ou un fichier SIARD. Un tableau s'indique dans le mapping, sous 'sheet'."
yaml.not-keys:
- "Le fichier ne contient pas de clés avec des valeurs."
- "Écrivez une clé par ligne, comme 'source: share'. 'files2sip init' écrit un premier mapping."
yaml.too-complex:
- "Le fichier est trop imbriqué ou contient trop de valeurs."
- "Utilisez au plus 60 niveaux et 200'000 valeurs. Les longues listes vont dans un tableau."
yaml.repeated-key:
- "Cette clé figure déjà à la ligne {line}."
- "Gardez l'une des deux."
hint.likely: "Vouliez-vous dire '{name}' ?"
hint.belongs: "Sa place est sous '{name}'."
mapping.unknown-key:
- "Clé inconnue. {hint}"
- "Corrigez ou supprimez la clé."
mapping.missing:
- "Cette clé est obligatoire et n'a pas de valeur."
- "Ajoutez-la avec une valeur."
mapping.not-found:
- "{path} n'existe pas."
- "Corrigez le chemin. Un chemin relatif part du répertoire du fichier de mapping."
mapping.source-kind:
- "{path} n'est ni un répertoire ni un fichier .siard."
- "Indiquez le répertoire qui contient les documents."
mapping.output-is-source:
- "Le répertoire de sortie est la source elle-même."
- "Choisissez un autre répertoire pour 'output'."
mapping.output-is-file:
- "{path} est un fichier, pas un répertoire."
- "Choisissez un autre répertoire pour 'output'."
mapping.documentation-is-source:
- "La documentation est la source elle-même."
- "Placez la documentation dans un répertoire distinct."
mapping.number-twice:
- "Une autre position de ce niveau porte le numéro {number}."
- "Donnez à chaque position son propre numéro."
mapping.office:
- "Utilisez au plus {length} lettres et chiffres sans accents, par exemple '{proposal}'."
- "Cela fait partie du nom du paquet. Le nom complet va dans submission.ablieferndeStelle."
mapping.reference:
- "Utilisez au plus {length} lettres, chiffres et tirets bas sans accents, par exemple '{proposal}'."
- "Cela fait partie du nom du paquet."
mapping.set-key:
- "'{name}' ne mène à aucune clé du mapping."
- "Écrivez par exemple package.version ou rules.0.as ; les listes commencent à 0."
each.deep:
- "'**' n'est pas possible ici."
- "Écrivez un '*' ou une capture par niveau de répertoire."
each.no-match:
- "'{value}' ne correspond à aucun répertoire ni fichier .siard."
- "Corrigez le motif. Un chemin relatif part du répertoire du fichier de mapping."
each.unreadable:
- "Impossible de lister {path} : {cause}."
- "Vérifiez le chemin et vos droits."
each.with-source:
- "'each' et 'source' s'excluent."
- "Gardez l'un des deux."
batch.same-name:
- "{source} recevrait le même nom de paquet que {other} : {name}."
- "Donnez-leur des valeurs différentes pour package.reference."
batch.warned:
- "Avertissements pour cette règle lors de la création du paquet : {count}."
- "Lisez-les dans son rapport."
batch.changed:
- "Ce paquet a été créé auparavant. Depuis, sa source, son mapping ou le paquet lui-même a changé."
- "Déplacez-le pour ne recréer que celui-ci. --force recrée tout le lot."
value.text:
- "Un texte est attendu ici, pas une liste ni des clés."
- "Si le texte commence par un crochet ou contient un deux-points, mettez-le entre guillemets."
value.list:
- "Une liste est attendue ici."
- "Commencez chaque entrée sur une nouvelle ligne par '- '."
value.keys:
- "Des clés avec des valeurs sont attendues ici."
- "Écrivez dessous, en retrait, 'clé: valeur', avec une espace après le deux-points."
value.pairs:
- "Des noms avec un texte chacun sont attendus ici."
- "Écrivez dessous, en retrait, 'nom: valeur'."
value.flag:
- "'{value}' n'est ni oui ni non."
- "Écrivez true ou false."
value.choice:
- "'{value}' ne figure pas parmi : {choices}."
- "Écrivez l'une de ces valeurs."
value.number:
- "'{value}' n'est pas un nombre entier supérieur à zéro."
- "N'écrivez que des chiffres."
value.too-small:
- "La plus petite valeur possible est {limit}."
- "Augmentez la valeur."
value.size:
- "'{value}' n'est pas une taille."
- "Écrivez par exemple 500 MB ou 1.5 GB."
value.years:
- "'{value}' n'est pas un nombre d'années."
- "Écrivez un nombre entier, par exemple 30."
value.end-year:
- "'{value}' ressemble à l'année où le délai de protection prend fin."
- "Indiquez sa durée en années, par exemple 30."
value.too-long:
- "Le texte a {length} caractères ; la norme en permet {limit}."
- "Raccourcissez-le. Un texte plus long tient dans 'bemerkung'."
value.day:
- "'{value}' n'est pas un jour."
- "Écrivez par exemple 2026-03-01 ou 1.3.2026."
value.date:
- "'{value}' n'est pas une date."
- "Écrivez par exemple 2003, 31.12.2003 ou 2003-12-31, avec l'année en quatre chiffres."
value.date-ambiguous:
- "Dans '{value}', le jour et le mois pourraient être inversés."
- "Écrivez par exemple 31.12.2003 ou 2003-12-31."
value.period:
- "'{value}' n'est pas une période."
- "Écrivez par exemple 2003, 1998..2004, 1.3.2003..31.12.2004 ou ca. 1990..1995, avec les années en quatre chiffres."
value.period-ambiguous:
- "'{value}' peut désigner un mois ou deux années."
- "Écrivez un mois comme 08.2007, et deux années comme 2007..2008."
value.period-keys:
- "Une période a exactement les clés 'von' et 'bis'."
- "Indiquez les deux, ou écrivez par exemple 1998..2004."
value.period-reversed:
- "La période '{value}' finit avant de commencer."
- "Mettez la date la plus ancienne en premier."
value.period-future:
- "La période '{value}' s'étend dans le futur."
- "Faites-la finir aujourd'hui au plus tard."
value.code-page:
- "'{value}' n'est pas une page de code connue."
- "Écrivez par exemple cp1252, cp850 ou mac-roman."
value.puid:
- "'{value}' n'est pas un identifiant PRONOM."
- "Écrivez par exemple fmt/477 ou x-fmt/111."
field.version:
- "eCH-0160 {version} ne connaît pas cela ; cela existe dès la version {since}."
- "Supprimez-le ou choisissez une package.version plus récente."
field.level:
- "Ce champ n'existe pas au niveau {level}, seulement à : {homes}."
- "Définissez-le à un niveau qui le possède."
field.closure-required:
- "eCH-0160 1.0 exige un délai de protection (M_4.9-1)."
- "Définissez schutzfrist pour le versement, ou pour chaque position ou dossier."
field.filled-in:
- "eCH-0160 {version} exige provenance.{name} ; la valeur '{value}' a été inscrite."
- "Définissez-le dans le mapping si vous avez mieux."
pattern.capture:
- "'{value}' n'est pas une capture."
- "Écrivez un nom entre accolades, suivi au besoin de :number, :year ou :date. Doublez une accolade à prendre à la lettre."
pattern.regex:
- "Ce motif n'est pas valide : {cause}."
- "Corrigez le motif."
pattern.too-complex:
- "Le motif contient trop de jokers."
- "Utilisez au plus quatre '**', et au plus six '*' ou captures par nom de répertoire."
pattern.placeholder:
- "Rien n'est capturé sous le nom '{name}'. {hint}"
- "Capturez-le dans le motif. Doublez une accolade à prendre à la lettre."
rule.one-pattern:
- "Une règle demande soit 'match', soit 'regex'."
- "Donnez-lui un seul motif."
rule.no-level:
- "Ce qui est marqué '{role}' n'a pas de niveau qui puisse porter des champs."
- "Supprimez 'set' ou choisissez un autre rôle."
rule.unused:
- "La règle '{pattern}' ne correspond à rien."
- "Un motif couvre tout le chemin sous la source ; commencez-le par '**/' pour toute profondeur."
rule.capture-unused:
- "La capture '{name}' n'est pas un champ et n'est utilisée nulle part. {hint}"
- "Écrivez-la exactement comme le champ, ou mettez * à sa place."
rule.value:
- "Pour {path}, cette règle donne un '{name}' inutilisable : {cause}"
- "Restreignez le motif ou définissez la valeur dans un tableau."
rule.conflict:
- "{path} donnerait à '{unit}' un autre '{name}' ; la valeur '{value}' est conservée."
- "Placez les fichiers qui demandent l'autre valeur dans un dossier distinct."
rule.homeless:
- "'{name}' reste sans effet : rien de ce qui correspond n'a ce champ, par exemple {path}."
- "Définissez-le à un niveau qui a ce champ : une période, par exemple, appartient au dossier. Un fichier n'a de champs qu'avec 'as: document'."
rule.overruled:
- "'{name}' reste sans effet, par exemple pour {path}. A la priorité : {origin}."
- "La première règle qui donne une valeur l'emporte ; placez donc les règles étroites avant les larges. Une cellule remplie du tableau l'emporte sur toutes les règles."
rule.skip-undone:
- "{path} est mis dans le paquet bien que cette règle l'exclue. A la priorité : {origin}."
- "Pour l'exclure, écrivez skip dans la colonne 'as' du tableau."
rule.misplaced:
- "{path} ne peut pas être {role} à l'intérieur de {level} et garde son rôle habituel."
- "Changez aussi le rôle du répertoire supérieur."
rule.nested-mappe:
- "{path} serait une mappe dans une mappe, ce qui n'existe que dès eCH-0160 1.3."
- "Mettez package.version à 1.3 ou choisissez un autre rôle."
rule.position-unknown:
- "Aucune position ne porte le numéro {number}."
- "Ajoutez-la sous classification.positions."
rule.position-ambiguous:
- "Le numéro {number} ne désigne pas une seule position hors de ce qui est déplacé."
- "Déplacez-le vers une position au numéro unique."
profile.unknown:
- "'{name}' n'est ni un fichier ni l'un de : {known}. {hint}"
- "Corrigez le nom ou le chemin du profil."
profile.circle:
- "Les profils s'étendent les uns les autres en boucle."
- "Faites que le dernier étende standard, kost ou bar."
profile.choice:
- "Le profil {profile} n'accepte pas '{value}', seulement : {choices}."
- "Supprimez la clé ou choisissez une valeur acceptée."
profile.required:
- "Le profil {profile} exige ce champ."
- "Ajoutez-le. Les Archives vous indiqueront la valeur."
profile.missing:
- "Le profil {profile} exige ici '{name}'."
- "Définissez le champ dans le mapping ou le tableau. Une règle au motif '**' atteint tous les dossiers."
profile.forbidden:
- "Le profil {profile} n'accepte pas '{name}'."
- "Supprimez le champ."
profile.version:
- "Le paquet est en eCH-0160 {value} ; le profil {profile} accepte : {choices}."
- "Recréez-le dans une version acceptée."
profile.container:
- "Le profil {profile} n'accepte un paquet que sous la forme : {choices}."
- "Recréez-le avec ce package.container."

# Sheets
sheet.unreadable:
- "Le tableau est illisible : {cause}."
- "Réenregistrez-le en XLSX, ODS ou CSV, sans mot de passe."
sheet.no-header:
- "Aucune des premières lignes n'a de colonne 'path'."
- "Ajoutez une ligne d'en-tête. 'files2sip plan --sheet' écrit un modèle."
sheet.several:
- "Plusieurs onglets ont une colonne 'path' ; seul le premier est lu."
- "Réunissez toutes les lignes dans un onglet."
sheet.unknown-column:
- "'{name}' n'est pas un champ. {hint}"
- "Corrigez l'en-tête. Une colonne dont l'en-tête est entre parenthèses n'est pas lue."
sheet.column-twice:
- "La colonne '{name}' figure deux fois."
- "Gardez l'une des deux."
sheet.no-heading:
- "'{value}' se trouve dans une colonne sans en-tête."
- "Donnez un en-tête à la colonne ou videz la cellule. Dans un CSV, vérifiez les séparateurs de cette ligne."
sheet.no-path:
- "Cette ligne a des valeurs, mais pas de chemin."
- "Indiquez le chemin ou supprimez la ligne."
sheet.not-read:
- "'{value}' figure parmi les périodes déduites, qui ne sont pas lues."
- "Écrivez la période dans la colonne entstehungszeitraum."
sheet.no-folder:
- "'{path}' ne représente aucun répertoire ; on ne peut donc ni l'exclure, ni le déplacer, ni changer son rôle."
- "Faites-le pour ses fichiers ou répertoires, chacun sur sa propre ligne, ou dans une règle."
sheet.path-twice:
- "Le chemin '{path}' figure déjà à la ligne {line}."
- "Gardez l'une des deux lignes."
sheet.path-ambiguous:
- "'{path}' correspond à plusieurs entrées : {paths}."
- "Écrivez le chemin exactement, avec ses majuscules et minuscules."
sheet.unused:
- "La ligne pour '{pattern}' ne correspond à rien."
- "Corrigez le chemin, qui commence sous le répertoire source. Si l'unité n'existe plus, supprimez la ligne."
sheet.ambiguous:
- "Le tableur a transformé la saisie en nombre ou en date : {value}."
- "Mettez la cellule au format texte, puis saisissez à nouveau la valeur."
sheet.number-changed:
- "'{value}' ressemble au numéro {number}, modifié par un tableur."
- "Mettez la cellule au format texte et saisissez à nouveau le numéro. Si le nouveau numéro est voulu, définissez-le dans une règle."
sheet.broken-cell:
- "La cellule contient '{value}' au lieu d'une valeur."
- "Saisissez la valeur comme texte, ou ouvrez et enregistrez le fichier pour calculer les formules."

# The command line and the machine
usage.not-found:
- "Ce fichier ou répertoire n'existe pas."
- "Vérifiez le chemin."
usage.file-exists:
- "Ce fichier existe et n'est pas écrasé."
- "Choisissez un autre nom ou ajoutez --force."
usage.inside-source:
- "Cet emplacement se trouve parmi les documents, où files2sip n'écrit jamais."
- "Choisissez un emplacement en dehors."
usage.jobs:
- "Le nombre de tâches doit être compris entre 1 et {limit}."
- "Corrigez --jobs."
usage.set:
- "'{value}' n'a pas la forme CLÉ=VALEUR."
- "Écrivez par exemple --set package.version=1.3."
usage.no-mapping:
- "Aucun mapping n'est indiqué."
- "Indiquez-en au moins un."
usage.one-source:
- "--explain, --html et --sheet demandent une seule source, mais 'each' en trouve plusieurs."
- "Restreignez le motif pour cette fois avec --set each=MOTIF."
usage.sheet-format:
- "Un tableau s'écrit en .xlsx ou en .csv."
- "Donnez au fichier l'une de ces extensions."
usage.explain:
- "La source ne contient rien à ce chemin."
- "Indiquez le chemin sous le répertoire source."
cause.EACCES: "accès refusé"
cause.ENOENT: "introuvable"
cause.ENOSPC: "le disque est plein"
cause.EIO: "le disque ou le réseau signale une erreur"
machine.write:
- "L'écriture a échoué : {cause}."
- "Libérez de la place ou rétablissez l'accès, puis relancez la même commande. Elle reprend où elle s'est arrêtée."
machine.space:
- "La création demande {needed}, mais seuls {free} sont libres."
- "Libérez de la place ou choisissez un autre --output."
machine.source-lost:
- "La source n'est plus accessible."
- "Reconnectez-la et relancez la même commande. Elle reprend où elle s'est arrêtée."
machine.program:
- "{name} est nécessaire à la conversion et reste introuvable. Installation : {command}"
- "Relancez ensuite la même commande."
machine.worker:
- "Un processus de travail n'a pas pu démarrer."
- "Vérifiez l'installation de Python et la mémoire libre."
machine.memory:
- "La mémoire de la machine est épuisée."
- "Fermez d'autres programmes, ou traitez la source en plusieurs fois avec 'each'."
cluster.not-installed:
- "La prise en charge des clusters n'est pas installée."
- "Installez files2sip avec son complément : files2sip[cluster]."
cluster.lost:
- "Le cluster est inaccessible : {cause}."
- "Vérifiez le scheduler et son adresse, puis relancez la même commande."
cluster.silent: "le planificateur ne répond plus"
cluster.no-workers:
- "Le cluster n'a aucun worker."
- "Démarrez-en avec 'dask worker', puis relancez la même commande."
cluster.version:
- "Ce worker n'exécute pas files2sip {version}."
- "Installez la même version sur tous les workers."
cluster.blind:
- "Ce worker ne voit pas : {paths}."
- "Montez la source et le répertoire de sortie sous les mêmes chemins sur tous les workers."
build.busy:
- "Une autre création écrit en ce moment le paquet {name}."
- "Attendez qu'elle soit terminée."
build.exists:
- "Un paquet de ce nom existe déjà."
- "Déplacez-le, choisissez une autre package.reference ou remplacez-le avec --force."
build.holds-source:
- "La source se trouve dans ce paquet, qui ne peut donc pas être remplacé."
- "Choisissez un autre --output."
build.leftover:
- "Ceci semble provenir d'une création antérieure et ne fait pas partie de la nouvelle."
- "Vérifiez-le et ne le versez pas par erreur."
build.strict:
- "Il y a des avertissements, et --strict les refuse."
- "Traitez les avertissements ou créez sans --strict."
build.resumed: "La création a été reprise. Copies vérifiées et réutilisées : {count}."
build.kept:
- "Le travail accompli est conservé pour la prochaine fois."
- "Supprimez ce répertoire si vous ne relancez pas la création."
plan.shallow:
- "Aucun fichier n'a été ouvert : formats, cryptage et lisibilité ne sont pas vérifiés."
- "Ajoutez --deep pour les vérifier."
plan.shallow-dates:
- "Aucun fichier n'a été ouvert : formats et cryptage ne sont pas vérifiés, et les périodes ignorent les dates intégrées."
- "Ajoutez --deep pour voir ce que donnera la création."
init.exists:
- "Ce fichier existe, et init n'écrase jamais."
- "Choisissez un autre nom avec -o."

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

# The source
source.nothing:
- "Il n'y a aucun fichier à verser."
- "Vérifiez la source et les règles d'exclusion."
source.deep:
- "Les répertoires sont imbriqués sur plus de {limit} niveaux."
- "Remontez ce répertoire. Une telle profondeur vient souvent d'une copie qui a tourné en boucle."
source.unreadable:
- "Illisible : {cause}."
- "Rétablissez l'accès et relancez la création, ou excluez-le avec policy.unreadable: skip."
source.unreadable-skipped:
- "Illisible, donc exclu : {cause}."
- "Ne le supprimez pas de la source."
source.changing: "le fichier ne cesse de changer pendant la lecture"
source.link:
- "Un lien n'est jamais suivi ; il est exclu."
- "S'il mène à des documents hors de la source, copiez-les dans celle-ci."
source.special: "Un tube, un socket ou un périphérique n'est pas un document ; il est exclu."
source.late:
- "Ceci est apparu dans la source pendant la création et ne se trouve pas dans le paquet."
- "Mettez le partage en lecture seule et recréez le paquet. D'ici là, ne le supprimez pas."
source.output: "Le répertoire de sortie se trouve dans la source ; il est exclu."
source.unreferenced:
- "Le fichier SIARD ne renvoie pas à ce fichier, qui est exclu."
- "S'il fait partie du versement, indiquez tout le répertoire comme source et définissez 'documentation'."
source.system-file: "Un fichier système est exclu."
source.empty-folder: "Un répertoire vide est exclu."
omitted.rule: "exclu par {origin}"
omitted.system-file: "fichier système"
omitted.empty-folder: "répertoire sans contenu à verser"
omitted.unreadable: "illisible : {cause}"
omitted.encrypted: "Le fichier est crypté ou protégé par un mot de passe ({kind})."
omitted.link: "lien"
omitted.special: "tube, socket ou périphérique"
omitted.output: "répertoire de sortie"
omitted.unreferenced: "le fichier SIARD n'y renvoie pas"
name.code-page:
- "Le nom n'est pas en UTF-8 et a été lu en {page}."
- "S'il semble faux, définissez 'encoding' dans le mapping, par exemple cp850."
name.control: "Le nom contient un caractère de commande ; originalName le montre sous forme de code."
name.collision: "Une autre entrée reçoit le même nom ; celle-ci devient donc {name}."
name.shortened: "Le chemin serait trop long ; le nom devient donc {name}."
name.merged: "Les sous-répertoires sont trop profonds pour le paquet et y sont placés côte à côte. La description garde leur profondeur."
name.subdivided: "Ses {count} fichiers sont répartis dans {folders} répertoires."
name.characters:
- "Le nom contient des caractères non autorisés : {characters}."
- "Renommez-le et inscrivez l'ancien nom dans originalName."
name.case:
- "Le nom ne diffère d'un autre que par la casse."
- "Renommez l'un des deux ; sous Windows, l'un écraserait l'autre."
name.windows:
- "Windows ne peut pas enregistrer ce nom."
- "Renommez-le et inscrivez l'ancien nom dans originalName."

# Content
content.empty:
- "Le fichier est vide."
- "Vérifiez si son contenu a été perdu auparavant."
content.encrypted:
- "Le fichier est crypté ou protégé par un mot de passe ({kind})."
- "Réenregistrez-le sans protection. Sinon, convenez avec les Archives de policy.encrypted: skip ou keep."
content.unaccepted:
- "{cause}"
- "Convertissez le fichier, par exemple avec convert: true. Sinon, convenez avec les Archives de policy.unaccepted: skip ou keep."
content.unconverted:
- "{cause} Non converti : {failure}"
- "Enregistrez le fichier dans un format accepté avec un programme capable de l'ouvrir. Sinon, convenez avec les Archives de policy.unaccepted: skip ou keep."
content.skipped:
- "Exclu. {cause}"
- "Ne le supprimez pas de la source sans l'accord des Archives."
content.original-kept:
- "L'original est joint à sa conversion, dans un format que le profil n'accepte pas."
- "Assurez-vous que les Archives veulent les originaux."
content.extension:
- "L'extension contredit le contenu ({kind})."
- "Vérifiez le fichier et donnez-lui la bonne extension."
content.unexamined:
- "L'examen du fichier s'est bloqué ou a échoué ; son format et sa protection sont inconnus."
- "Ouvrez-le vous-même. Sur une machine lente, augmentez policy.timeout."
content.duplicate: "Le même contenu se trouve dans : {others}."
format.unknown: "Le format n'a pas pu être identifié."
format.empty: "Un fichier vide n'a pas de format."
format.unlisted: "Le profil {profile} n'accepte pas {format} ({puid})."
format.tiff: "Le profil {profile} n'accepte pas le TIFF avec {flaw}."

# Conversion
convert.done: "Converti de {source} en {target}."
convert.planned: "Serait converti de {source} en {target}."
convert.loss-kept: "{loss} L'original est aussi dans le paquet."
convert.no-route: "il n'existe pas de conversion pour ce format."
convert.doubtful: "son format n'est pas certain."
convert.database: "un fichier SIARD et ses grands objets doivent rester inchangés."
convert.crashed: "la conversion s'est bloquée ou a échoué."
convert.timeout: "{program} n'a pas terminé en {seconds} secondes (policy.timeout)."
convert.failed: "{program} a échoué ({cause})."
convert.no-output: "{program} n'a pas pu le lire."
convert.unreadable-source: "le fichier est endommagé ({cause})."
convert.unreadable-result: "le résultat ne s'ouvre pas ({cause})."
convert.result-unaccepted: "le résultat n'a pas le format prévu : {cause}"
convert.differs-pages: "le résultat a {after} pages au lieu de {before}."
convert.differs-sheets: "le résultat a {after} feuilles au lieu de {before}."
convert.differs-duration: "le résultat dure {after} secondes au lieu de {before}."
convert.differs-streams: "le résultat diffère par la taille de l'image ou les pistes sonores."
convert.differs-pixels: "le résultat diffère par ses images ou ses pixels."
convert.no-cells: "aucune feuille ne contient de valeur."
convert.wave-too-large: "le son est trop long pour un fichier WAVE de 4 GB."
target.pdf: "PDF (déclare PDF/A-2b)"
target.xlsx: "XLSX"
target.csv: "CSV"
target.tif: "TIFF"
target.wav: "WAVE"
target.mkv: "FFV1 dans Matroska"
loss.signature:
- "La conversion supprime une signature numérique."
- "Si cela compte, définissez convert.originals: keep."
loss.attachments:
- "La conversion supprime des pièces jointes ou des objets incorporés."
- "Si cela compte, définissez convert.originals: keep."
loss.macros:
- "La conversion supprime des macros."
- "Si cela compte, définissez convert.originals: keep."
loss.comments:
- "La conversion supprime des commentaires ou des notes."
- "Si cela compte, définissez convert.originals: keep."
loss.forms:
- "La conversion supprime des champs de formulaire."
- "Si cela compte, définissez convert.originals: keep."
loss.tags:
- "La conversion supprime les balises qui décrivent la structure du document."
- "Si cela compte, définissez convert.originals: keep."
loss.bookmarks:
- "La conversion supprime les signets."
- "Si cela compte, définissez convert.originals: keep."
loss.hidden:
- "La conversion supprime du texte ou des calques masqués."
- "Si cela compte, définissez convert.originals: keep."
loss.formulas:
- "La conversion supprime des formules ; leurs résultats restent."
- "Si cela compte, définissez convert.originals: keep."
loss.recalculated:
- "Des formules comme AUJOURDHUI() sont recalculées et perdent leurs résultats enregistrés."
- "Si cela compte, définissez convert.originals: keep."
loss.display:
- "La conversion supprime des liens, ou les monnaies et unités qui accompagnent des nombres."
- "Si cela compte, définissez convert.originals: keep."
loss.drawings:
- "La conversion supprime des graphiques ou des images."
- "Si cela compte, définissez convert.originals: keep."
loss.pages:
- "Le résultat a moins de pages que n'en indique la source."
- "Comparez les deux."
loss.repairs:
- "Le convertisseur a signalé des erreurs dans la source et a continué."
- "Comparez les deux."
loss.transparency:
- "Les zones transparentes deviennent blanches."
- "Si cela compte, définissez convert.originals: keep."
loss.colours:
- "Les couleurs sont converties en RVB."
- "Si cela compte, définissez convert.originals: keep."
loss.depth:
- "La profondeur de couleur est réduite à 8 bits."
- "Si cela compte, définissez convert.originals: keep."
loss.animation:
- "Toutes les images restent, mais pas le minutage de l'animation."
- "Si cela compte, définissez convert.originals: keep."
loss.metadata:
- "La conversion supprime des légendes, des données d'appareil photo ou d'autres propriétés intégrées."
- "Si cela compte, définissez convert.originals: keep."
loss.streams:
- "La conversion supprime des sous-titres, des pochettes ou d'autres pistes."
- "Si cela compte, définissez convert.originals: keep."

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
- "{name} est crypté ou compressé autrement qu'avec Deflate."
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.version: "L'en-tête n'est pas celui de SIARD 1.0, 2.0, 2.1 ou 2.2 (version {version})."
siard.entry-missing: "{name} manque."
siard.header-invalid:
- "header/metadata.xml enfreint son propre schéma à la ligne {line} : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.table:
- "Table {table} : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.entry:
- "{name} est endommagé : {cause}"
- "Exportez à nouveau la base de données. Si le fichier a été copié, recopiez-le d'abord."
siard.not-a-table: "son fichier XML ne contient pas de table."
siard.rows: "l'en-tête annonce {expected} lignes, mais il y en a {found}."
siard.object-digest: "le grand objet {name} n'a pas la somme de contrôle inscrite."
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
- "Modifiez la règle ou la policy qui l'exclut."
siard.message-digest:
- "Le messageDigest du fichier ne correspond pas. Certains outils l'écrivent mal."
- "En cas de doute, ouvrez le fichier avec l'outil qui l'a créé."
siard.unchecked: "Les tables n'ont pas été vérifiées (policy.siard: header)."
siard.crashed:
- "La vérification du fichier SIARD a échoué, peut-être faute de mémoire."
- "Essayez policy.siard: header."
siard.period:
- "La période de la base (dataOriginTimespan : {value}) est illisible et n'est pas devinée."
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

# Layout and limits
package.prefix:
- "Le nom du paquet ne commence pas par SIP_ et un identifiant."
- "Nommez-le sur le modèle SIP_20260301_Service_Reference."
package.name:
- "Le nom du paquet ne suit pas le modèle habituel."
- "Nommez-le sur le modèle SIP_20260301_Service_Reference."
layout.missing:
- "Ceci manque dans le paquet."
- "Faites recréer le paquet."
layout.no-package:
- "Ce n'est pas un paquet : il ne contient ni header/ ni content/. {hint}"
- "Indiquez le répertoire ou le fichier ZIP du paquet lui-même, dont le nom commence par SIP_."
layout.stray:
- "Ceci n'a pas sa place ici."
- "Déplacez-le hors du paquet. Les documents vont dans content/."
layout.schema-files:
- "Les fichiers de schéma diffèrent des 14 de la norme : {names}."
- "Faites recréer le paquet."
layout.empty-folder:
- "Le répertoire est vide."
- "Supprimez-le, également de la table des matières."
layout.top-file:
- "Un fichier se trouve directement dans content/."
- "Déplacez-le dans un répertoire."
layout.database-folder:
- "Un paquet avec documentation demande 1_DOK et 2_DATEN ; ce répertoire manque ou est vide."
- "Placez la documentation dans 1_DOK et les données dans 2_DATEN."
layout.siard-elsewhere:
- "Un fichier SIARD se trouve hors de 2_DATEN. Il n'est pas contrôlé comme base de données, et les grands objets à côté de lui peuvent être renommés."
- "Versez-le dans un paquet distinct, avec le fichier comme 'source'."
limit.size:
- "Le paquet fait {size} ; la limite est de {limit}."
- "Convenez-en avec les Archives (S_5.1-2) ou définissez package.split: true."
limit.max-size:
- "Le paquet fait {size}, plus que package.max_size ({limit})."
- "Définissez package.split: true ou augmentez package.max_size."
limit.files:
- "Le paquet a {count} fichiers ; la limite est de {limit}."
- "Définissez package.split: true."
limit.folder:
- "Le répertoire contient {count} fichiers ; la limite est de {limit}."
- "Répartissez-les dans plusieurs répertoires."
limit.path:
- "Avec le nom du paquet, le chemin a {length} caractères ; la limite est de {limit}."
- "Raccourcissez les noms."
split.done:
- "Le versement est réparti en {count} paquets."
- "Contactez les Archives avant de verser en plusieurs parties."
split.too-large:
- "Le dossier '{title}' ne peut plus être divisé. Son paquet aurait {size} et {count} fichiers ; les limites sont {max_size} et {max_count}."
- "Divisez le dossier en sous-dossiers, ou relevez la limite avec l'accord des Archives. Une base de données et ses grands objets ne peuvent pas être divisés."
container.unreadable:
- "Le paquet ne peut pas être ouvert : {cause}"
- "Indiquez le répertoire ou le fichier ZIP du paquet. S'il a été transféré, transférez-le à nouveau."
container.not-zip: "Ce n'est ni un répertoire ni un fichier ZIP intact ({cause})."
container.deep: "Ses répertoires sont imbriqués sur plus de {limit} niveaux."
container.many: "Il a plus de {limit} entrées."
container.bomb: "Décompressé, il aurait une taille invraisemblable."
container.link:
- "C'est un lien ou un fichier spécial, qui n'est pas suivi."
- "Remplacez-le par le fichier lui-même."
container.unsafe:
- "Cette entrée du ZIP mène hors du paquet."
- "Ne décompressez pas ce ZIP. Demandez-en un nouveau."
container.repeated:
- "Le ZIP contient ce nom deux fois."
- "Compressez le répertoire principal du paquet, et rien d'autre."
container.beside-top:
- "Ceci se trouve à côté du répertoire principal du paquet."
- "Compressez le répertoire principal du paquet, et rien d'autre."
container.no-top-folder:
- "Le ZIP n'a pas de répertoire principal."
- "Compressez le répertoire principal du paquet, et rien d'autre."
container.other-name:
- "Le répertoire principal ne porte pas le nom du fichier ZIP."
- "Donnez-leur le même nom."
container.encrypted:
- "Cette entrée du ZIP est cryptée."
- "Compressez le paquet sans mot de passe."
container.method:
- "Cette entrée du ZIP est compressée autrement qu'avec Deflate."
- "Compressez le paquet avec les réglages standard."
container.header:
- "L'en-tête de cette entrée ZIP contredit le répertoire du ZIP ; certains programmes ne peuvent donc pas l'extraire."
- "Si le ZIP a été transféré, transférez-le à nouveau. Sinon, faites-le recréer."
container.descriptor:
- "Cette entrée non compressée a un data descriptor, que Java ne peut pas lire en flux."
- "Compressez le paquet avec un autre programme."
gever.1: "Chaque dossier devrait avoir son propre répertoire. Répertoires partagés : {count}."
gever.2: "Les répertoires devraient être nommés comme d000001. Autres noms : {count}."
gever.3: "Les fichiers devraient être nommés comme p000001.pdf. Autres noms : {count}."
gever.4: "Les répertoires des dossiers devraient se trouver directement dans content/. Dossiers plus profonds : {count}."

# Metadata
metadata.unreadable:
- "metadata.xml est illisible : {cause}"
- "Faites recréer le paquet."
metadata.absent: "Le fichier manque."
metadata.foreign: "Ce ne sont pas les métadonnées d'un paquet eCH-0160."
metadata.invalid:
- "Non valide selon les schémas ({kind}) : {cause}"
- "Corrigez metadata.xml ou faites recréer le paquet."
metadata.schemas-unfit:
- "Les schémas joints sont inutilisables : {cause}"
- "Placez les schémas complets et inchangés dans header/xsd."
metadata.validator-crashed:
- "La validation selon un schéma s'est bloquée ou a échoué."
- "Placez les schémas complets et inchangés dans header/xsd."
metadata.version:
- "La schemaVersion '{version}' est inconnue ; le paquet est vérifié comme eCH-0160 1.2."
- "Écrivez 4.0, 4.1, 5.0 ou 5.1."
metadata.repeated-id:
- "L'identifiant '{id}' est utilisé plusieurs fois."
- "Faites recréer le paquet."
metadata.kind:
- "Le xsi:type du versement indique {kind}, mais pas ablieferungstyp."
- "Faites concorder les deux."
metadata.location:
- "L'emplacement '{value}' n'est ni le schéma joint ni celui de ech.ch."
- "Écrivez xsd/arelda.xsd."
metadata.style:
- "Le fichier n'est pas en UTF-8 simple avec l'espace de noms par défaut, le préfixe xsi et des guillemets doubles."
- "Faites-le écrire ainsi ; KOST-Val cherche dans son texte."
metadata.empty-element:
- "L'élément '{name}' est vide."
- "Remplissez-le ou supprimez-le."
contents.missing:
- "Ceci figure dans la table des matières, mais pas dans le paquet."
- "Restaurez-le ou faites recréer le paquet."
contents.unlisted:
- "Ceci se trouve dans le paquet, mais pas dans la table des matières."
- "Supprimez-le ou faites recréer le paquet."
contents.twice:
- "Ceci figure deux fois dans la table des matières."
- "Faites recréer le paquet."
contents.itself:
- "metadata.xml ne doit pas se mentionner lui-même."
- "Supprimez l'entrée."
contents.not-a-name:
- "La table des matières contient un chemin, ou rien, à la place d'un nom."
- "Faites recréer le paquet."
checksum.wrong:
- "Le fichier n'a pas la somme de contrôle {algorithm} inscrite."
- "Il a changé depuis la création du paquet. Restaurez-le ou faites recréer le paquet."
checksum.unreadable:
- "Illisible : {cause}."
- "Restaurez-le ou faites recréer le paquet."
reference.dangling:
- "Un dateiRef désigne '{id}', qui n'est pas un fichier de la table des matières."
- "Faites recréer le paquet."
reference.several:
- "Un dateiRef ne contient pas exactement un identifiant."
- "Écrivez un dateiRef par fichier."
reference.unassigned:
- "Le fichier n'appartient à aucun dossier."
- "Attribuez-le à un dossier avec un dateiRef."
model.missing:
- "Le paquet n'a pas de '{name}'."
- "La norme en exige au moins un."
model.archival:
- "Le paquet contient '{name}' ({count}), qu'un service versant ne devrait pas écrire."
- "Supprimez-le, sauf si les Archives l'ont demandé."
field.blank:
- "Le champ obligatoire '{name}' est vide."
- "Remplissez-le."
field.system:
- "eCH-0160 {version} exige '{name}' dans la provenance."
- "Remplissez-le."
closure.none:
- "Aucun délai de protection n'est indiqué."
- "Définissez schutzfrist et schutzfristenkategorie pour le versement, ou pour des positions ou des dossiers."
closure.gap:
- "Aucun délai de protection ne s'applique à ce dossier, alors que d'autres en ont un."
- "Définissez schutzfrist pour le dossier, sa position ou le versement."
closure.moved:
- "En raison du déplacement, le délai de protection est de {new} ans au lieu de {old}."
- "Définissez schutzfrist pour le dossier où cela se trouve maintenant."
closure.lost:
- "En raison du déplacement, ceci ne relève plus de '{name}: {value}'."
- "Définissez le champ pour le dossier où cela se trouve maintenant."
closure.pair:
- "schutzfrist et schutzfristenkategorie doivent être indiqués ensemble."
- "Définissez les deux."
position.mixed:
- "La position contient à la fois des positions et des dossiers."
- "Déplacez les dossiers dans une position inférieure."
position.number:
- "Il manque à la position un identifiant ou un numéro propre."
- "Donnez à chaque position un identifiant et un numéro unique à son niveau."
position.renumbered:
- "Une autre position de ce niveau porte le numéro {number} ; celle-ci reçoit donc {new}."
- "Choisissez son numéro dans une règle ou dans le tableau."
position.doubtful:
- "Comme son nom commence par {number}, ce répertoire placé parmi des dossiers devient une position."
- "S'il s'agit d'un dossier, donnez-lui 'as: dossier' dans une règle ou dans le tableau. 'as: position' confirme la position."
position.title-cut:
- "Le titre de la position est tronqué à {limit} caractères."
- "Donnez-lui un titre plus court dans une règle ou dans le tableau."
period.reversed:
- "La période {period} finit avant de commencer."
- "Corrigez la période."
period.future:
- "La période {period} s'étend dans le futur."
- "Corrigez la période."
period.outside:
- "La période {period} sort de {outer}, la période de '{parent}'."
- "Élargissez la période supérieure ou corrigez celle-ci."
period.unexplained:
- "La période de création est estimée, sans que le motif soit indiqué."
- "Indiquez le motif dans entstehungszeitraumAnmerkung."
period.gave-way:
- "Les fichiers datent de {period}, hors de la période indiquée {outer}, qui est retenue à la place."
- "Vérifiez la période indiquée. La copie modifie souvent les dates des fichiers."
period.one-day:
- "Tous les fichiers portent la date {day}, sans doute celle d'une copie, et les périodes aussi."
- "Définissez dates: [name, embedded, modified], ou indiquez les périodes dans des règles ou dans le tableau."
period.file-time:
- "La date du fichier ({day}) n'est pas crédible et ne détermine aucune période."
- "Si la période du dossier est fausse, définissez-la dans une règle ou dans le tableau."

# Where a value comes from
origin.rule: "la règle '{pattern}' ({place})"
origin.row: "la ligne '{pattern}' ({place})"
origin.mapping: "le mapping ({place})"
origin.name: "le nom dans la source"
origin.derived: "déduit des fichiers"
origin.siard: "le fichier SIARD"
origin.default: "par défaut"

# Texts written into packages
text.general: "Généralités"
text.undated: "sans date"
text.data: "Données"
text.documentation: "Documentation"
text.data-of: "Données de {name}"
text.documentation-of: "Documentation de {name}"
text.database: "Base de données relationnelle (SIARD)"
text.extent: "Tables : {tables}, lignes : {rows}"
text.product: "Système de base de données : {product}"
text.siard: "Archivée au format SIARD {version}"
text.systemName: "Ensemble de fichiers {name}"
text.systemBeschreibung: "Répertoires et fichiers de l'ensemble de fichiers {name}"
text.part: "Partie {number} sur {count} du versement {name}."
text.period-derived: "Période de création déduite de : {sources}."
text.period-inherited: "Période de création reprise du niveau supérieur."
text.period-estimated: "Période de création estimée par le service versant."
text.period-unknown: "Aucune date fiable n'est connue."
text.source-name: "dates dans les noms des fichiers et répertoires"
text.source-embedded: "dates intégrées aux fichiers"
text.source-modified: "dates de modification des fichiers"
text.source-siard: "indication du fichier SIARD"
text.source-given: "indications du service versant"
description.file: "Description"
description.title: "Description de la base de données {name}"
description.origin: "Générée par files2sip à partir des métadonnées de {file} (SIARD {version})."
description.export: "Fichiers de l'export, listés par files2sip :"
description.about: "Description"
description.owner: "Propriétaire des données"
description.period: "Période des données"
description.product: "Système de base de données"
description.archived: "Exportée le"
description.extent: "Étendue"
description.schema: "Schéma {name}"
description.table: "Table {name}"
description.view: "Vue {name}"
description.rows: "Lignes"
description.columns: "Colonnes"
description.query: "Requête"
description.key-primary: "Clé primaire"
description.key-candidate: "Clé candidate"
description.key-foreign: "Clé étrangère"

# The first mapping
init.share: "Fichiers : {files}, {size} au total"
init.depth: "Répertoires : {folders}, jusqu'à {depth} niveaux"
init.level: "Niveau {depth} : répertoires {folders}, numérotés {numbered}, par exemple {examples}"
init.years: "Modifiés : de {first} à {last}"
init.types: "Types : {types}"
init.largest: "Plus grand fichier : {path} ({size})"
init.unreadable: "Répertoires illisibles : {count}"
init.database: "Base de données {name}, SIARD {version}. {extent}"
init.timespan: "Période indiquée dans le fichier : {value}"
init.office: "OBLIGATOIRE : le nom du service versant"
init.closure: "délai de protection en années"
init.documentation: "répertoire avec les manuels et le modèle de données"
init.convert: "convertir ce que le profil n'accepte pas"
init.split: "la source est trop grande pour un seul paquet"
init.reset-times: "La plupart des fichiers ont la même date, sans doute celle d'une copie. Les noms et le contenu passent donc en premier."
init.sheet: "Pour modifier les titres dans un tableur : files2sip plan MAPPING --sheet dossiers.xlsx"
init.rules: "Sans règles, les répertoires principaux et numérotés sont des positions, et le niveau suivant des dossiers."

# Terminal and report
severity.error: "erreur"
severity.warning: "avertissement"
severity.note: "remarque"
stage.scan: "Inventaire de la source"
stage.siard: "Vérification de la base"
stage.examine: "Examen des fichiers"
stage.convert: "Conversion"
stage.plan: "Planification"
stage.copy: "Copie"
stage.seal: "Écriture des métadonnées"
stage.verify: "Vérification des fichiers"
screen.built: "Créé. Avertissements : {warnings}."
screen.unchanged: "Déjà créé et inchangé."
screen.refused: "Refusé : aucun paquet n'a été écrit. Erreurs : {errors}, avertissements : {warnings}."
screen.would-build: "Prêt pour la création. Avertissements : {warnings}."
screen.would-refuse: "La création serait refusée. Erreurs : {errors}, avertissements : {warnings}."
screen.valid: "Le paquet est valide. Avertissements : {warnings}."
screen.invalid: "Le paquet n'est pas valide. Erreurs : {errors}, avertissements : {warnings}."
screen.counts: "Fichiers inclus : {files}, répertoires : {folders} ; renommés : {renamed} ; exclus : {left_out}."
screen.counts-planned: "Fichiers à inclure : {files}, répertoires : {folders} ; renommés : {renamed} ; exclus : {left_out}."
screen.package: "Paquet (fichiers : {files}, {size}) : {path}"
screen.report: "Rapport : {path}"
screen.written: "Écrit : {path}"
screen.init: "Écrit : {path}. Remplissez ablieferndeStelle, puis lancez : files2sip plan {path}"
screen.interrupted: "Interrompu. Avec la même commande, une création reprend où elle s'est arrêtée."
outcome.built: "créé"
outcome.unchanged: "inchangé"
outcome.refused: "refusé"
outcome.failed: "échec"
list.more: "… et {count} de plus"
list.more-json: "… et {count} de plus ; --json donne la liste complète"
list.more-csv: "… et {count} de plus ; la liste .files.csv est complète"
list.more-all: "… et {count} de plus ; --all les affiche"
verdict.built: "Paquet créé"
verdict.built-more: "Les contrôles de files2sip n'ont trouvé aucune erreur. Conservez la source jusqu'à ce que les Archives aient confirmé la prise en charge."
verdict.refused: "Création refusée"
verdict.refused-more: "Aucun paquet n'a été écrit. Corrigez les erreurs ci-dessous, puis relancez la création. Le reste de la page montre ce que contiendrait le paquet."
verdict.preview: "Aperçu : aucune erreur jusqu'ici"
verdict.preview-more: "Rien n'a encore été copié. Cette page montre ce que contiendrait le paquet."
verdict.preview-refused: "Aperçu : la création serait refusée"
verdict.preview-refused-more: "Rien n'a été copié. Corrigez les erreurs ci-dessous avant la création."
report.title: "Rapport de versement"
report.receipt: "Bordereau de versement"
report.submission: "Versement"
report.checksum: "SHA-256 de metadata.xml"
report.years: "{years} ans"
report.findings: "Constats"
report.example: "Par exemple :"
report.search: "Chercher dans les titres et les noms de fichiers"
report.search-titles: "Chercher dans les titres"
report.show-more: "Afficher plus"
report.no-match: "Aucun résultat."
report.chart-formats: "Fichiers par format"
report.chart-years: "Fichiers par année"
report.other: "autres formats"
report.changes: "Différences par rapport à la source"
report.omissions: "Exclus"
report.omissions-column: "Motif"
report.renames: "Renommés"
report.renames-column: "Dans le paquet"
report.duplicates: "Doublons"
report.duplicates-column: "Même contenu que"
report.conversions: "Convertis"
report.conversions-column: "Résultat"
report.confirmation: "Les personnes soussignées confirment la remise du paquet {name}, dont le fichier metadata.xml a cette somme de contrôle SHA-256 :"
report.place-date: "Lieu et date"
report.name: "Nom"
report.signature: "Signature"
report.translation: "Les textes de cette page sont traduits automatiquement."
term.ablieferndeStelle: "Service versant"
term.ablieferungsnummer: "Numéro de versement"
term.ablieferungsteile: "Parties du versement"
term.aktenbildnerName: "Service producteur"
term.entstehungszeitraum: "Période de création"
term.systemName: "Système"
term.ordnungssystem: "Système de classement"
term.schutzfrist: "Délai de protection"
term.source: "Source"
term.standard: "Norme"
term.profile: "Profil"
term.schemas: "Schémas"
term.archive: "Archives"
term.position: "Position"
term.title: "Titre"
term.dossiers: "Dossiers"
term.files: "Fichiers"
term.size: "Taille"
term.errors: "Erreurs"
term.warnings: "Avertissements"
term.result: "Résultat"
term.package: "Paquet"
term.found-period: "période déduite"
