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
- "Indiquez le chemin ou supprimez la ligne. Pour un dossier papier, écrivez 'nicht digital' dans la colonne erscheinungsform."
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
- "La ligne pour '{pattern}' ne correspond à aucun élément de la source."
- "Corrigez le chemin, qui commence sous le répertoire source. Si l'unité n'existe plus, supprimez la ligne."
sheet.unnamed:
- "Les décisions de ce tableau restent sans effet tant que le mapping n'a pas la ligne : {line}"
- "Ajoutez cette ligne au mapping, à la place de tout autre 'sheet', sauf si le tableau est destiné à un autre mapping."
sheet.unnamed-each:
- "Le mapping ne nomme pas ce tableau ; ses décisions restent donc sans effet."
- "Pour traiter un seul résultat de 'each', ajoutez --set sheet=FICHIER. Pour tout le lot, nommez un tableau d'après chaque résultat et écrivez la capture dans la valeur de 'sheet'."
sheet.ambiguous:
- "Le tableur a transformé la saisie en nombre ou en date : {value}."
- "Mettez la cellule au format texte, puis saisissez à nouveau la valeur."
sheet.number-changed:
- "'{value}' ressemble au numéro {number}, modifié par un tableur."
- "Mettez la cellule au format texte et saisissez à nouveau le numéro. Si le nouveau numéro est voulu, définissez-le dans une règle."
sheet.broken-cell:
- "La cellule contient '{value}' au lieu d'une valeur."
- "Saisissez la valeur comme texte, ou ouvrez et enregistrez le fichier pour calculer les formules."
column.problem: "problème constaté"
column.place: "classé sous"
column.closure: "délai de protection applicable"
column.period: "période déduite"
column.files: "Fichiers"
column.size: "Taille"
sheet.damaged:
- "Le fichier ne peut pas être lu comme un tableau : il est endommagé, incomplet ou d'un autre type."
- "Copiez-le de nouveau depuis son emplacement d'origine. Si votre tableur l'ouvre, réenregistrez-le en XLSX."
sheet.encrypted:
- "Le fichier est illisible : il est protégé par un mot de passe."
- "Enregistrez-en une copie sans mot de passe."
sheet.document:
- "Ceci est un PDF ou un document texte, pas un classeur."
- "Demandez-le sous forme de fichier Excel, ou copiez son tableau dans un tableur et enregistrez-le en XLSX."
sheet.later-format:
- "Le tableau a été écrit par une version plus récente de files2sip."
- "Mettez files2sip à jour."
sheet.record-damaged:
- "Cette cellule n'indique plus ce qui a été modifié dans sa ligne ; dans une telle ligne, chaque cellule remplie vaut donc décision."
- "Videz les cellules qui ne doivent pas s'appliquer. Ne modifiez pas la colonne de files2sip."
sheet.rewritten:
- "'{value}' est lu comme '{old}', valeur que le tableur a réécrite. Il en va de même des cellules semblables de cette colonne."
- "Si la nouvelle valeur est voulue, utilisez un tableau XLSX, dont les cellules restent telles que saisies."
filing.no-header:
- "Aucune des premières lignes du plan de classement n'a d'en-têtes pour le numéro et le titre."
- "Écrivez 'Numéro' et 'Titre' au-dessus de ces deux colonnes. Si le plan commence par sa première position, insérez pour cela une ligne au-dessus."
filing.several:
- "Plusieurs onglets ressemblent à un plan de classement ; seul le premier est lu."
- "Placez le plan en vigueur, avec toutes ses positions, dans le premier onglet."
filing.empty:
- "Le plan de classement ne contient aucune position."
- "Inscrivez sous les en-têtes une position par ligne, avec son numéro et son titre."
filing.unread:
- "Non lu dans le plan de classement : {names}. {hint}"
- "Si une colonne contient un champ des positions, par exemple schutzfrist, donnez-lui ce nom."
filing.row-unread:
- "La ligne contenant '{value}' n'a pas de numéro et n'est pas retenue comme position."
- "S'il s'agit d'une position, ajoutez son numéro."
filing.number-restored:
- "Le tableur a enregistré ce numéro comme {value}. D'après sa place dans le plan, il est lu comme {number}."
- "Si c'est inexact, mettez la cellule au format texte et saisissez de nouveau le numéro."
filing.number-twice:
- "Le numéro {number} figure déjà à la ligne {line}."
- "Donnez à chaque position son propre numéro. Si le tableur a supprimé un zéro, comme dans 1.10 ou 01, mettez la cellule au format texte et saisissez de nouveau le numéro."
filing.parent-unknown:
- "La position supérieure {number} ne figure pas dans le plan de classement."
- "Corrigez le numéro ou ajoutez cette position."
filing.circle:
- "Les positions supérieures forment une boucle ou comptent plus de {limit} niveaux."
- "Corrigez la colonne qui indique la position supérieure."
filing.with-positions:
- "Avec un plan de classement, toutes les positions proviennent de celui-ci."
- "Supprimez 'positions' et ajoutez ce qui manque au plan de classement."
filing.with-database:
- "Le versement d'une base de données a deux positions fixes, et pas de plan de classement."
- "Supprimez cette clé."
filing.position-unknown:
- "Le plan de classement n'a pas de position portant le numéro {number}."
- "Écrivez le numéro comme dans le plan de classement."
filing.inserted:
- "'{title}' a des sous-positions ; une position absente du plan de classement est donc insérée pour cet élément."
- "Rattachez-le à une position du dernier niveau."
filing.unmapped:
- "Cet élément n'a pas de position dans le plan de classement (fichiers : {files}, {size}). {hint}"
- "Attribuez-lui une 'position' dans une règle ou dans le tableau ; avec 'as: folder', ses sous-répertoires y deviennent des dossiers. 'as: skip' l'exclut. 'policy.unmapped: keep' verse le reste sous une position à part."
filing.unmapped-kept:
- "Cet élément n'a pas de position dans le plan de classement et est rangé sous une position à part (fichiers : {files}, {size}). {hint}"
- "Convenez-en avec les Archives, ou attribuez-lui une 'position' dans une règle ou dans le tableau."
hint.positions: "D'après son titre, il pourrait relever de : {titles}."
text.unmapped: "Hors plan de classement"
filing.no-title:
- "La position {number} n'a pas de titre ; son numéro en tient lieu."
- "Ajoutez son titre dans le plan de classement."
sheet.policy-only:
- "{path} est inclus dans le paquet : skip dans la colonne 'policy' n'exclut que les fichiers posant problème."
- "Pour l'exclure dans tous les cas, écrivez skip dans la colonne 'as'. Pour un type de problème précis, écrivez par exemple 'unaccepted: skip'."
sheet.drawings-left:
- "Graphiques, images ou formes absents du nouveau tableau : {count}. Ils se trouvent encore dans {name}."
- "Copiez-les de là si nécessaire, de préférence dans un classeur à part."
sheet.drawings-at-risk:
- "Rien n’a été modifié, car l’enregistrement ferait perdre des graphiques, images ou formes de {name} : {count}."
- "Déplacez-les dans un classeur à part, enregistrez le tableau et réessayez."
