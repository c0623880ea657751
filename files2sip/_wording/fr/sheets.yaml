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
