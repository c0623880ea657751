# The source
source.nothing:
- "Il n'y a aucun fichier à verser."
- "Vérifiez la source et les règles d'exclusion."
source.nothing-each:
- "Il n'y a aucun fichier à verser."
- "Si ce répertoire n'a rien à verser, déplacez-le hors de portée du motif de 'each' ; d'ici là, chaque exécution le signale. Sinon, vérifiez les règles d'exclusion. Les autres paquets ne sont pas concernés."
source.deep:
- "Les répertoires sont imbriqués sur plus de {limit} niveaux."
- "Remontez ce répertoire. Une telle profondeur vient souvent d'une copie qui a tourné en boucle."
source.unreadable:
- "Illisible : {cause}."
- "Rétablissez l’accès, puis relancez la création. Pour l’exclure, indiquez policy.unreadable: skip."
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
source.output:
- "Le répertoire de sortie se trouve dans la source ; 'build' y écrit donc. Ce répertoire est exclu."
- "Pour laisser la source intacte, choisissez un autre répertoire de sortie. Avant de supprimer la source, sortez-en les paquets."
source.unreferenced:
- "Le fichier SIARD ne renvoie pas à ce fichier, qui est exclu."
- "S'il fait partie du versement, indiquez tout le répertoire comme source et définissez 'documentation'."
source.system-file: "Un fichier système est exclu."
source.empty-folder: "Un répertoire vide est exclu."
omitted.rule: "exclu par {origin}"
omitted.system-file: "fichier système"
omitted.empty-folder: "répertoire sans contenu à verser"
omitted.unreadable: "illisible : {cause}"
omitted.encrypted: "Le fichier est chiffré ou protégé par un mot de passe ({kind})."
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
source.mac-fork:
- "Exclu, mais il contient la branche de ressources d’un fichier Mac, qui peut faire partie du contenu."
- "Ouvrez sur un Mac le fichier sans ._ et enregistrez-le dans un format actuel."
source.mac-remarks:
- "Exclu, mais il contient un commentaire ou des tags attribués à un fichier sur un Mac."
- "Consultez-les dans le Finder et reportez l’essentiel dans le tableau."
omitted.duplicate: "Exclu en tant que copie de {original}."
omitted.system-folder: "Corbeille, instantané ou index du serveur de fichiers ; non ouvert."
source.system-folder: "Une corbeille, un instantané ou un index du serveur de fichiers est exclu sans être ouvert."
cause.in-use: "il est ouvert dans un autre programme ; fermez-le"
machine.in-use:
- "Le fichier est ouvert dans un autre programme, par exemple Excel."
- "Fermez-le, puis relancez la commande."
omitted.appraised: "{reason} ({origin})"
omitted.decided: "{cause} Motif : {reason}"
