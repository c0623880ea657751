# Mappings, profiles and values
file.unreadable:
- "Le fichier est illisible : {cause}."
- "Vérifiez le chemin et vos droits."
file.too-large:
- "Le fichier dépasse la limite de {limit}."
- "Vérifiez qu'il s'agit du bon fichier."
file.encoding:
- "L'encodage du texte est endommagé ou incohérent."
- "Ouvrez le fichier dans un éditeur, vérifiez les accents et enregistrez-le en UTF-8."
file.code-page:
- "Le fichier n'est pas en UTF-8 et a été lu en {page}."
- "Si les accents semblent faux, enregistrez-le en UTF-8."
yaml.syntax:
- "Ce n'est pas du YAML valide : {cause}."
- "Indentez de la même façon les clés d'un même niveau, mettez une espace après chaque deux-points et des guillemets autour des valeurs contenant des caractères spéciaux."
yaml.indent: "cette ligne ou la précédente est mal indentée, ou a un deux-points en trop ou en moins"
yaml.open-quote: "un guillemet n'est pas fermé"
yaml.open-bracket: "une accolade ou un crochet n'est pas fermé, ou une valeur à l'intérieur demande des guillemets"
yaml.comma:
- "'{value}' est isolé : entre accolades, une virgule termine la valeur."
- "Mettez entre guillemets une valeur qui contient une virgule. Une clé est suivie d'un deux-points et d'une espace."
yaml.no-space:
- "Il manque une espace après le deux-points dans '{name}:{value}'."
- "Écrivez 'clé: valeur', avec l'espace."
yaml.comment:
- "'{value}' est lu comme un commentaire et ne fait pas partie de la valeur."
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
each.files:
- "Le motif correspond aussi à des fichiers qui ne sont dans aucun paquet ({count}), par exemple : {names}."
- "Seuls les répertoires et les fichiers .siard deviennent des paquets. Déplacez les autres fichiers dans un répertoire, ou versez-les avec leur propre mapping."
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
- "Écrivez par exemple 500 Mo ou 1.5 Go."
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
- "'{value}' n'est pas une date complète."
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
- "La période '{value}' se termine avant d'avoir commencé."
- "Mettez la date la plus ancienne en premier."
value.period-future:
- "La période '{value}' s'étend dans le futur."
- "Elle doit se terminer aujourd'hui au plus tard."
value.code-page:
- "'{value}' n'est pas une page de code connue."
- "Écrivez par exemple cp1252, cp850 ou mac-roman."
value.puid:
- "'{value}' n'est pas un identifiant PRONOM."
- "Écrivez par exemple fmt/477 ou x-fmt/111."
field.version:
- "eCH-0160 {version} ne le prévoit pas ; c'est possible à partir de la version {since}."
- "Supprimez-le ou choisissez une package.version plus récente."
field.level:
- "Ce champ n'existe pas au niveau {level}, seulement aux niveaux suivants : {homes}."
- "Définissez-le à un niveau qui le possède."
field.closure-required:
- "eCH-0160 1.0 exige un délai de protection (M_4.9-1)."
- "Définissez schutzfrist pour le versement, ou pour chaque position ou dossier."
field.filled-in:
- "eCH-0160 {version} exige provenance.{name} ; la valeur '{value}' a été inscrite."
- "Définissez-le dans le mapping si vous disposez d'une indication plus précise."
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
- "Une règle doit avoir soit 'match', soit 'regex'."
- "Donnez-lui un seul motif."
rule.no-level:
- "Ce qui est marqué '{role}' n'a pas de niveau qui puisse porter des champs."
- "Supprimez 'set' ou choisissez un autre rôle."
rule.unused:
- "La règle '{pattern}' ne correspond à aucun chemin."
- "Un motif couvre tout le chemin sous la source ; commencez-le par '**/' pour qu'il s'applique à tous les niveaux."
rule.unused-anywhere:
- "La règle '{pattern}' ne correspond à aucun chemin."
- "Vérifiez son orthographe. Si la source ne contient rien de tel, vous pouvez supprimer la règle."
rule.unused-regex:
- "La règle '{pattern}' ne correspond à aucun chemin."
- "Une expression régulière couvre tout le chemin sous la source ; commencez-la par '(.*/)?' pour qu'elle s'applique à tous les niveaux."
rule.unused-each:
- "La règle '{pattern}' ne correspond à aucun chemin."
- "Les chemins commencent sous chaque résultat de 'each' ; omettez donc le nom de ce répertoire dans le motif. Une règle destinée à d'autres résultats peut rester."
rule.capture-unused:
- "La capture '{name}' n'est pas un champ et n'est utilisée nulle part. {hint}"
- "Écrivez-la exactement comme le champ, ou mettez * à sa place."
rule.value:
- "Pour {path}, cette règle donne pour '{name}' une valeur inutilisable : {cause}"
- "Restreignez le motif ou définissez la valeur dans un tableau."
rule.conflict:
- "{path} donnerait à '{unit}' un autre '{name}' ; la valeur '{value}' est conservée."
- "Placez les fichiers qui demandent l'autre valeur dans un dossier distinct."
rule.homeless:
- "'{name}' reste sans effet : aucun élément concerné n'a ce champ, par exemple {path}."
- "Définissez-le à un niveau qui a ce champ : une période, par exemple, appartient au dossier. Un fichier n'a de champs qu'avec 'as: document'."
rule.overruled:
- "'{name}' reste sans effet, par exemple pour {path}. C'est {origin} qui l'emporte."
- "La première règle qui donne une valeur l'emporte ; placez donc les règles particulières avant les règles générales."
rule.skip-undone:
- "{path} est inclus dans le paquet bien que cette règle l'exclue. C'est {origin} qui l'emporte."
- "Pour l'exclure, écrivez skip dans la colonne 'as' du tableau."
rule.misplaced:
- "{path} ne peut pas être {role} à l'intérieur de {level} et garde son rôle habituel."
- "Changez aussi le rôle du répertoire supérieur."
rule.nested-mappe:
- "{path} serait une mappe dans une mappe, ce qui n'existe qu'à partir d'eCH-0160 1.3."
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
- "Le dernier profil doit étendre standard, kost ou bar."
profile.choice:
- "Le profil {profile} n'accepte pas '{value}', seulement : {choices}."
- "Supprimez la clé ou choisissez une valeur acceptée."
profile.required:
- "Le profil {profile} exige ce champ."
- "Ajoutez-le. Les Archives vous indiqueront la valeur."
profile.missing:
- "Le profil {profile} exige ici '{name}'."
- "Définissez le champ dans le mapping ou le tableau. Une règle avec le motif '**' s'applique à tous les dossiers."
profile.forbidden:
- "Le profil {profile} n'accepte pas '{name}'."
- "Supprimez le champ."
profile.version:
- "Le paquet est en eCH-0160 {value} ; le profil {profile} accepte : {choices}."
- "Recréez-le dans une version acceptée."
profile.container:
- "Le profil {profile} n'accepte un paquet que sous la forme : {choices}."
- "Recréez-le avec ce package.container."
mapping.no-file:
- "Le fichier {path} n'existe pas."
- "Corrigez le chemin. Un chemin relatif part du répertoire du fichier de mapping."
mapping.set-twice:
- "Cette ligne remplace la valeur '{value}', qui figure aussi dans le mapping."
- "Supprimez la valeur qui ne doit pas s'appliquer."
field.type:
- "Ce champ n'existe que dans les paquets de type {type}."
- "Supprimez-le ou modifiez package.type."
rule.sheet-wins:
- "Pour {path}, le tableau l'emporte sur la valeur '{name}' de cette règle : {origin}."
- "Si la règle doit s'appliquer, videz cette cellule. Dans un tableau d'une version antérieure, chaque cellule remplie vaut décision."
rule.joined:
- "{path} est intégré à '{unit}', dont le champ '{name}' garde la valeur '{value}'."
- "Donnez-leur la même valeur, ou distinguez-les par un autre numéro ou un autre titre."
rule.reason-alone:
- "Le motif '{reason}' est indiqué, mais rien n'est exclu."
- "Ajoutez 'as: skip' si l'élément ne doit pas être versé. Une remarque destinée aux Archives va dans 'bemerkung'."
position.joined:
- "En raison de son numéro, ce répertoire devient la position '{title}' du mapping, qui porte un autre titre."
- "S'il ne s'agit pas de la même chose, donnez au répertoire un autre 'nummer' dans une règle, ou déplacez-le avec 'position'."
closure.shorter:
- "Un délai de protection de {new} ans s'applique ici (origine : {origin}), alors que {giver} prévoit {old} ans pour {entry}."
- "Si le délai le plus long doit s'appliquer, définissez-le pour ce dossier ou supprimez le plus court."
closure.moved-by:
- "Cela déplace {path} et ramène son délai de protection de {old} à {new} ans."
- "Vérifiez que c'est voulu pour tout ce qui est déplacé."
closure.shown:
- "Un délai de protection de {new} ans s'applique désormais, alors que {row} indique encore {old}."
- "Une cellule inchangée ne décide rien. Définissez le délai plus long dans une règle, ou faites réécrire le tableau."
closure.exception: "Le délai de protection est ici de {new} ans (origine : {origin}) ; celui du versement est de {old} ans."
paper.title:
- "Un dossier sans répertoire doit avoir un titre."
- "Ajoutez 'titel'."
paper.place:
- "Un dossier sans répertoire doit être rattaché quelque part."
- "Indiquez un numéro sous 'position', ou sous 'dossier' le dossier dont il fait partie."
paper.host-unknown:
- "Il n'existe aucun dossier '{name}' dont ceci pourrait faire partie."
- "Désignez-le par le chemin de son répertoire ou par son titre."
paper.host-ambiguous:
- "Plusieurs dossiers portent le titre '{name}'."
- "Désignez-le par le chemin de son répertoire."
paper.has-files:
- "Cet élément est marqué 'nicht digital', mais contient des fichiers."
- "Écrivez 'gemischt' pour un dossier en partie sur papier, ou décrivez sa partie papier sous 'dossiers'."
rule.unused-so-far:
- "La règle '{pattern}' ne peut s'appliquer qu'à l'intérieur de conteneurs ou de courriels, qui n'ont pas été ouverts."
- "Ajoutez --deep pour le vérifier."
