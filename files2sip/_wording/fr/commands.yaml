# The command line and the machine
usage.not-found:
- "Ce fichier ou répertoire n'existe pas."
- "Vérifiez le chemin."
usage.file-exists:
- "Ce fichier existe déjà et ne sera pas écrasé."
- "Choisissez un autre nom ou ajoutez --force."
usage.inside-source:
- "Cet emplacement se trouve parmi les documents, où files2sip n'écrit jamais."
- "Choisissez un emplacement en dehors."
usage.own-input:
- "Cette exécution a besoin du fichier pour autre chose et ne l'écrase pas, même avec --force."
- "Choisissez un autre nom."
usage.is-sheet:
- "Ce tableau peut contenir des décisions. Seul un tableau le remplace, même avec --force."
- "Choisissez un autre nom."
usage.of-package:
- "Ceci appartient à un paquet. Seul 'build' écrit un paquet, sa liste des fichiers et son rapport."
- "Choisissez un autre nom, en dehors du paquet."
usage.jobs:
- "Le nombre de processus doit être compris entre 1 et {limit}."
- "Corrigez --jobs."
usage.set:
- "'{value}' n'a pas la forme CLÉ=VALEUR."
- "Écrivez par exemple --set package.version=1.3."
usage.no-mapping:
- "Aucun mapping n'est indiqué."
- "Indiquez-en au moins un."
usage.one-source:
- "--explain, --html et --sheet demandent une seule source, mais 'each' en trouve plusieurs."
- "Indiquez un seul résultat pour cette fois avec --set each=CHEMIN, à partir du répertoire du mapping."
usage.sheet-format:
- "Le tableau doit être un fichier .xlsx ou .csv."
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
- "Il faut {needed}, mais seuls {free} sont libres."
- "Libérez de la place ou choisissez un répertoire sur un autre disque."
machine.source-lost:
- "La source n'est plus accessible."
- "Reconnectez-la et relancez la même commande. Elle reprend où elle s'est arrêtée."
machine.program:
- "{name} est nécessaire à la conversion mais est introuvable. Installation : {command}"
- "Relancez ensuite la même commande."
machine.worker:
- "Un processus de travail n'a pas pu démarrer."
- "Vérifiez l'installation de Python et la mémoire libre."
machine.memory:
- "La mémoire de l'ordinateur est insuffisante."
- "Fermez d'autres programmes, ou traitez la source en plusieurs fois avec 'each'."
cluster.not-installed:
- "La prise en charge des clusters n'est pas installée."
- "Installez files2sip avec son complément : files2sip[cluster]."
cluster.lost:
- "Le cluster est inaccessible : {cause}."
- "Vérifiez le planificateur et son adresse, puis relancez la même commande."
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
- "Une autre exécution est en train d'écrire le paquet {name}."
- "Attendez qu'elle soit terminée."
build.exists:
- "Un paquet de ce nom existe déjà."
- "Déplacez-le, choisissez une autre package.reference ou remplacez-le avec --force."
build.holds-source:
- "La source, le mapping ou un fichier qui y est nommé se trouve dans ce paquet, qui ne peut donc pas être remplacé."
- "Choisissez un autre répertoire de sortie."
build.other-day:
- "Ce paquet a le même service et la même référence, mais une autre date. Le nouveau ne le remplace pas."
- "Si le nouveau paquet le corrige, déplacez-le afin qu'il ne soit ni versé ni rapproché."
build.rescued:
- "Le paquet remplacé contenait des fichiers qui ont disparu de la source ou y ont changé ({count}), par exemple : {names}. Ce répertoire contient leurs anciennes versions."
- "S'ils font partie du versement, remettez-les dans la source et recréez le paquet. Sinon, supprimez ce répertoire et ne le versez pas."
build.not-rescued:
- "Seul le paquet à remplacer contient ce fichier, et celui-ci est illisible : {cause}."
- "Déplacez l'ancien paquet et relancez la création."
build.leftover:
- "Ceci semble provenir d'une création antérieure et ne fait pas partie de la nouvelle."
- "Vérifiez-le et ne le versez pas par erreur."
build.strict:
- "Il y a des avertissements, et --strict les refuse."
- "Traitez les avertissements ou omettez --strict."
build.resumed: "La création a été reprise. Copies vérifiées et réutilisées : {count}."
build.kept:
- "Le travail accompli est conservé pour la prochaine fois."
- "Supprimez ce répertoire si vous ne relancez pas la création."
plan.shallow:
- "Aucun fichier n'a été ouvert : formats, chiffrement et lisibilité ne sont pas vérifiés."
- "Ajoutez --deep pour les vérifier."
plan.shallow-dates:
- "Aucun fichier n'a été ouvert : formats et chiffrement ne sont pas vérifiés, et les périodes ignorent les dates intégrées."
- "Ajoutez --deep pour voir ce que donnera la création."
init.exists:
- "Ce fichier existe déjà, et init n'écrase rien."
- "Choisissez un autre nom avec -o."
usage.option:
- "Cette option n'existe pas. {hint}"
- "--help affiche les options."
usage.flag:
- "Cette option ne prend pas de valeur."
- "--help affiche les options."
usage.no-value:
- "Cette option demande une valeur."
- "--help affiche les options."
usage.absent:
- "Cette indication manque."
- "--help affiche les options."
usage.value:
- "La valeur n'est pas valable."
- "--help affiche les options."
usage.command:
- "Indiquez l'une de ces commandes : {choices}."
- "--help les explique."
usage.extra:
- "La commande a trop d'arguments."
- "Mettez entre guillemets les chemins qui contiennent des espaces."
usage.quote:
- "Une barre oblique inverse avant le guillemet fermant a réuni ce chemin et ce qui le suit."
- "Écrivez le chemin sans la barre oblique finale."
doctor.found: "présent"
doctor.missing: "absent"
doctor.rules-out: "Nécessaire pour : {what}"
doctor.install: "Installation : {command}"
doctor.complete: "Tout est installé."
doctor.incomplete: "Éléments absents : {count}. Tout le reste fonctionne sans eux."
