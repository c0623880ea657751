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
- "L'emplacement '{value}' n'est ni le schéma joint ni celui d'ech.ch."
- "Écrivez xsd/arelda.xsd."
metadata.style:
- "Le fichier n'est pas en UTF-8 simple avec l'espace de noms par défaut, le préfixe xsi et des guillemets doubles."
- "Faites-le écrire ainsi ; KOST-Val y recherche ces chaînes telles quelles."
metadata.empty-element:
- "L'élément '{name}' est vide."
- "Remplissez-le ou supprimez-le."
contents.missing:
- "Cet élément figure dans la table des matières, mais pas dans le paquet."
- "Restaurez-le ou faites recréer le paquet."
contents.unlisted:
- "Cet élément se trouve dans le paquet, mais pas dans la table des matières."
- "Déplacez-le hors du paquet. S'il s'agit d'un document, placez-le dans la source et faites recréer le paquet."
contents.clutter:
- "Ce fichier système se trouve dans le paquet, mais pas dans la table des matières."
- "Déplacez-le hors du paquet. Windows, macOS et Office laissent de tels fichiers dans les répertoires ouverts."
contents.twice:
- "Cet élément figure deux fois dans la table des matières."
- "Faites recréer le paquet."
contents.itself:
- "metadata.xml ne doit pas se mentionner lui-même."
- "Supprimez l'entrée."
contents.not-a-name:
- "La table des matières contient un chemin, ou rien, à la place d'un nom."
- "Faites recréer le paquet."
checksum.wrong:
- "Le fichier ne correspond pas à sa somme de contrôle {algorithm}."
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
- "En raison du déplacement, le délai de protection de ces documents est de {new} ans au lieu de {old}."
- "Définissez schutzfrist pour le dossier où ils se trouvent désormais."
closure.lost:
- "En raison du déplacement, ces documents ne relèvent plus de '{name}: {value}'."
- "Définissez le champ pour le dossier où ils se trouvent désormais."
closure.pair:
- "schutzfrist et schutzfristenkategorie doivent être indiqués ensemble."
- "Ajoutez le champ manquant là où figure l’autre, ou dans sa colonne du tableau qu’écrit 'plan --sheet'."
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
- "La période {period} se termine avant son début."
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
- "La date du fichier ({day}) n'est pas plausible et ne compte pas pour la période."
- "Si la période du dossier est fausse, définissez-la dans une règle ou dans le tableau."
reference.no-file:
- "'information' de {path} désigne '{name}', qui n'est pas un fichier du paquet."
- "Indiquez le chemin d'un fichier versé, à partir du même répertoire ou de la source."
reference.no-dossier:
- "'also' désigne '{name}', qui n'est pas un dossier du paquet. {hint}"
- "Indiquez le chemin, le titre ou l'aktenzeichen d'un dossier. 'files2sip plan' affiche les dossiers."
reference.ambiguous:
- "'also' désigne '{name}', ce qui correspond à plusieurs dossiers : {paths}."
- "Indiquez le chemin du dossier voulu."
reference.copied: "Les dossiers qui renvoient à ce fichier sont répartis dans {count} paquets ; chacun en contient donc une copie."
reference.cut:
- "La répartition place {name} dans un autre paquet ; l'attribut 'information' de ce fichier ne peut donc pas y renvoyer et est omis."
- "Placez les deux fichiers dans le même dossier, ou renvoyez à l'autre fichier avec 'also'."
closure.shared:
- "Le fichier appartient aussi à '{dossier}', où {name} vaut {other} au lieu de {own}. Il sera consultable dès que l'un des deux dossiers le sera."
- "Donnez la même protection aux deux dossiers, ou renoncez à 'also'."
gever.twice:
- "Le fichier est référencé {count} fois ; dans un paquet GEVER, il appartient à un seul document."
- "Donnez à chaque document sa propre copie."
gever.no-document:
- "Dans un paquet GEVER, chaque fichier appartient à un document ; ce n'est pas le cas de celui-ci."
- "Rattachez-le à un document."
gever.also:
- "Dans un paquet GEVER, un fichier appartient à un seul document ; 'also' n'est donc pas possible."
- "Supprimez 'also', ou placez une copie du fichier dans l'autre dossier."
gever.registry:
- "Un paquet GEVER exige provenance.registratur."
- "Sous 'provenance', indiquez dans 'registratur' le nom du service d'enregistrement qui a tenu les documents."
gever.reference:
- "Un dossier GEVER doit avoir sa référence (aktenzeichen) ; aucune n'est inventée."
- "Remplissez la colonne aktenzeichen du tableau, ou définissez ce champ dans une règle."
gever.mappe:
- "Dans un paquet GEVER, une mappe ne peut pas contenir de positions."
- "Faites de ce répertoire une position, ou donnez-lui 'as: folder'."
gever.database:
- "Une base de données ou un export avec 'documentation' ne peut pas former un paquet GEVER (S_5.8)."
- "Supprimez package.type, ou indiquez un répertoire comme source et supprimez 'documentation'."
gever.companions:
- "Ce fichier ne fonctionne qu'avec d'autres, retrouvés par leur nom ; or, dans un paquet GEVER, chaque fichier reçoit un nouveau nom."
- "Signalez aux Archives qu'il faudra rétablir les noms d'origine pour les consulter, ou versez ces fichiers dans un paquet FILES."
reference.duplicate:
- "Ce fichier est écarté comme doublon ; les dossiers indiqués sous 'also' ne le reçoivent donc pas."
- "Indiquez 'also' pour l'exemplaire qui est versé."
