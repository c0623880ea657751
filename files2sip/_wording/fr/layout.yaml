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
- "Convenez avec les archives d’un paquet plus grand (S_5.1-2). Avec package.split: true, vous en obtenez plusieurs plus petits."
limit.max-size:
- "Le paquet fait {size}, plus que package.max_size ({limit})."
- "Augmentez package.max_size. Avec package.split: true, vous obtenez plusieurs paquets plus petits."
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
layout.reserved:
- "Avec un fichier de ce nom, les Archives fédérales prennent le paquet pour une numérisation."
- "Renommez le fichier."
