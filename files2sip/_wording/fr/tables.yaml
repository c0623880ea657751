loss.formulas:
- "La conversion supprime des formules ; leurs résultats restent."
- "Si cela compte, définissez convert.originals: keep."
loss.recalculated:
- "Des formules comme AUJOURDHUI() sont recalculées et perdent leurs résultats enregistrés."
- "Si cela compte, définissez convert.originals: keep."
loss.display:
- "La conversion supprime les monnaies ou les unités à côté des nombres."
- "Si cela compte, définissez convert.originals: keep."
loss.frozen:
- "Les formules qui donneraient un autre résultat aujourd’hui, comme AUJOURDHUI(), sont remplacées par leur résultat enregistré."
- "Si cela compte, définissez convert.originals: keep."
loss.early-dates:
- "Les dates trop anciennes pour Excel deviennent du texte, par exemple 1899-12-31."
- "Si cela compte, définissez convert.originals: keep."
loss.shapes:
- "La conversion supprime des lignes, des flèches ou d’autres formes ; leur texte reste."
- "Si cela compte, définissez convert.originals: keep."
loss.access:
- "Seules les tables sont conservées, en CSV : ni requêtes, ni formulaires, ni états, ni macros, ni règles de validation."
- "SIARD Suite conserve davantage d’une base de données. Demandez aux archives si elles préfèrent un fichier SIARD."
loss.linked-tables:
- "Ces tables sont seulement liées, leurs données se trouvent ailleurs : {tables}."
- "Vérifiez que la base dont elles proviennent est aussi versée."
loss.binary-cells:
- "Les images, fichiers ou autres valeurs binaires sont conservés en chiffres hexadécimaux, sans conversion : {columns}."
- "S’il s’agit de documents, enregistrez-les aussi comme fichiers."
loss.deleted-records:
- "Les enregistrements marqués comme supprimés figurent dans un CSV à part : {count}."
- "Vérifiez qu’ils peuvent être versés."
loss.memos:
- "Le fichier mémo (.dbt ou .fpt) manque ou est incomplet. Mémos dont le CSV ne contient que le numéro : {count}."
- "Cherchez le fichier mémo et placez-le à côté de la table, sous le même nom."
loss.code-page:
- "La table n’indique pas son jeu de caractères et a été lue en {encoding}."
- "Vérifiez les accents dans le CSV. S’ils sont faux, placez à côté de la table un fichier .cpg du même nom contenant la page de codes, par exemple 850."
loss.shapefile:
- "La table fait partie d’un shapefile, et les logiciels SIG ont besoin du DBF original."
- "Si cela compte, définissez convert.originals: keep."
table.too-many-cells: "il compte plus de {limit} cellules avec une valeur."
table.no-dbf: "ce n’est pas un fichier dBASE ou FoxPro, ou son en-tête est endommagé."
table.no-access: "ce n’est pas une base Access 95 ou plus récente. Enregistrez une base plus ancienne dans un format récent."
table.damaged-page: "la base est endommagée (page {page}). Access peut en compacter et réparer une copie."
table.differs-cell: "Dans « {sheet} », la cellule {cell} contient « {after} » au lieu de « {before} »."
table.differs-sheet: "La feuille « {sheet} » manque."
table.differs-rows: "La table « {table} » compte {after} lignes, alors que la source en indique {before}."
table.differs-memo: "Le mémo {block} manque : « {text} »."
table.differs-printed: "Feuilles avec graphiques ou dessins : {before} dans la source, {after} dans le PDF."
table.fewer-charts: "Graphiques : {before} dans la source, {after} dans le résultat."
table.fewer-pictures: "Images : {before} dans la source, {after} dans le résultat."
table.remarks: "remarques"
table.columns: "colonnes"
table.deleted: "supprimés"
table.no-values: "Aucune feuille de ce classeur ne contient de valeur. Ses feuilles : {sheets}."
table.remark-comment: "Feuille {sheet}, commentaire sur {cell} :"
table.remark-link: "Feuille {sheet}, lien dans {cell} :"
table.remark-text-box: "Feuille {sheet}, zone de texte :"
table.remark-header: "Feuille {sheet}, en-tête ou pied de page :"
table.legend: "Les tables de {name}, chacune en fichier CSV : UTF-8, séparé par des virgules, avec les noms des colonnes sur la première ligne. Les dates suivent ISO 8601, les décimales ont un point et les valeurs binaires sont en hexadécimal. Un champ vide est un texte vide ou une valeur manquante."
table.encoding: "La source a été lue en {encoding}."
table.memo-file: "Les mémos de {name}, lus en {encoding}, chacun sous le numéro de son bloc. Les mémos binaires sont en hexadécimal."
table.heading: "Table {table}"
table.description: "Description : {text}"
table.refers: "La colonne {column} renvoie à {key} dans la table {table}."
table.column: "{number}. {name} : {kind} ({declared}) {description}"
table.kind-text: "texte"
table.kind-number: "nombre"
table.kind-date: "date ou heure"
table.kind-boolean: "oui (True) ou non (False)"
table.kind-binary: "binaire"
table.kind-key: "clé de la table qui porte le nom de cette colonne"
loss.controls:
- "Les caractères de contrôle, qu’un CSV ne peut pas contenir, sont écrits sous forme de symboles, par exemple ␁."
- "Si cela compte, définissez convert.originals: keep."
loss.unreadable:
- "Seul LibreOffice a pu lire le classeur. Il est peut-être endommagé et des cellules peuvent manquer."
- "Ouvrez la source dans son logiciel et comparez les deux."
table.remark-name: "Feuille {sheet}, nom complet :"
loss.tracked-cells:
- "La conversion ne préserve pas le suivi des modifications du classeur : qui a modifié quelle cellule, quand, et ce qu’elle contenait auparavant."
- "Si cela compte, définissez convert.originals: keep."
loss.form-answers:
- "La conversion supprime des cases à cocher, boutons d’option, listes ou champs de saisie, et avec eux ce qui y était coché ou saisi."
- "Si cela compte, définissez convert.originals: keep."
