usage.no-package:
- "Aucun paquet n'est indiqué."
- "Indiquez le paquet ou le répertoire qui contient les paquets."
usage.source-in-package:
- "La source se trouve dans le paquet : les comparer ne prouve rien."
- "Indiquez d'abord la source, puis les paquets."
usage.swapped:
- "Ce n'est pas un paquet, alors que {source}, indiqué comme source, en est un ou en contient."
- "L'ordre semble inversé. Indiquez d'abord la source, puis les paquets."
usage.keep-folder:
- "Ce n'est pas un répertoire."
- "Indiquez un répertoire de sauvegarde, nouveau ou existant."
usage.keep-apart:
- "Le répertoire de sauvegarde ne doit ni se trouver dans {path} ni le contenir."
- "Choisissez un répertoire à part, hors de la source et des paquets."
reconcile.no-package:
- "Impossible de le lire comme un paquet : {cause}"
- "Vérifiez le chemin ou recréez le paquet."
reconcile.no-list:
- "La liste des fichiers est absente ; ce qui a été exclu volontairement compte donc comme manquant."
- "Placez à côté du paquet le fichier .files.csv écrit lors de sa création."
reconcile.broken-list:
- "La liste des fichiers ne peut pas être lue en entier ; ce qui a été exclu volontairement peut donc compter comme manquant."
- "Placez à côté du paquet le fichier .files.csv d'origine."
reconcile.parts:
- "Ces parties du versement manquent parmi les paquets : {parts}."
- "Indiquez toutes les parties ou le répertoire qui les contient."
reconcile.foreign:
- "Ce paquet ne contient aucun fichier de cette source."
- "Vérifiez les deux chemins."
reconcile.documentation:
- "La documentation ne se trouve pas dans cette source et n'est pas comparée."
- "Contrôlez aussi son répertoire avant de le supprimer."
reconcile.inside:
- "Le paquet se trouve dans la source et serait supprimé avec elle."
- "Déplacez d'abord le paquet et sa liste des fichiers."
reconcile.empty:
- "La source ne contient aucun fichier ; rien ne peut être prouvé."
- "Vérifiez le chemin et que le lecteur est connecté."
reconcile.gone: "Fichiers du paquet qui ne sont plus dans cette source : {count}, par exemple {example}."
reconcile.missing:
- "Aucun paquet ne le contient et aucune liste des fichiers ne le mentionne comme exclu."
- "Il a peut-être été ajouté, renommé ou déplacé depuis la création. Vérifiez que vous avez indiqué tous les paquets, ou recréez le paquet."
reconcile.late:
- "Il est apparu pendant la lecture de la source et n'est pas conservé."
- "Mettez le partage en lecture seule, puis relancez le rapprochement."
reconcile.unreadable:
- "Illisible ; rien ne prouve donc qu'il est conservé : {cause}."
- "Rétablissez l'accès, puis relancez le rapprochement."
reconcile.damaged:
- "Ce que le paquet devrait en contenir est endommagé ou absent."
- "Recréez le paquet."
reconcile.spread:
- "Le fichier a été décompressé ; certains de ses éléments peuvent se trouver dans une partie qui manque."
- "Indiquez toutes les parties ou le répertoire qui les contient."
reconcile.changed:
- "Son contenu a changé depuis la création ; le paquet en contient un état antérieur."
- "Recréez le paquet ou versez le nouvel état plus tard."
reconcile.left-out-changed:
- "Le fichier a été exclu, et sa taille ou sa date a changé depuis."
- "Vérifiez qu'il peut toujours être exclu."
reconcile.left-out: "Exclu : {detail}"
reconcile.entries-left-out: "Il n'est pas conservé en entier. Ces éléments ont été exclus : {names}."
reconcile.entries-unknown:
- "Il n'est peut-être pas conservé en entier : les listes des fichiers ne confirment pas que rien n'en a été exclu."
- "Placez chaque fichier .files.csv d'origine à côté de son paquet."
reconcile.converted: "Le paquet le contient dans un autre format."
reconcile.opened: "Il a été décompressé ; le paquet contient ses éléments."
reconcile.replaced: "Le paquet contient {name} à sa place."
reconcile.converted-reduced:
- "Sa conversion a fait perdre un élément annexe, par exemple des macros ou une signature."
- "Le rapport de versement le précise."
reconcile.converted-differs:
- "Le contenu du fichier converti diffère de l'original."
- "Conservez l'original jusqu'à l'accord des Archives."
reconcile.converted-unchecked:
- "Le fichier converti n'a pas été comparé à l'original."
- "Examinez-le avant de supprimer l'original."
reconcile.superseded:
- "Il recoupe {other}, plus récent ; il semble donc remplacé et ne compte pas."
- "N'indiquez que les paquets acceptés par les Archives, ou déplacez les autres. Si elles ont accepté les deux, un répertoire de sauvegarde reçoit ce que seul le plus ancien contient."
reconcile.rivals:
- "Il recoupe {others}. On ne sait pas lequel remplace l'autre ; seul compte donc ce que chacun d'eux contient."
- "N'indiquez que les paquets acceptés par les Archives, ou déplacez les autres. Si elles les ont tous acceptés, un répertoire de sauvegarde reçoit ce que seuls certains contiennent."
reconcile.complements:
- "Il contient des fichiers que {other} exclut. Les deux comptent comme des versements complémentaires."
- "Vérifiez que les Archives ont accepté les deux. Sinon, n'indiquez que celui qu'elles ont accepté."
reconcile.only-in:
- "Le fichier se trouve dans {name}, mais pas dans un paquet qui l'a peut-être remplacé."
- "N'indiquez que les paquets acceptés par les Archives, ou recréez le paquet."
reconcile.system-folder:
- "Corbeille, instantané ou index du serveur de fichiers ; ni ouvert ni copié."
- "Restaurez ce qui est encore utile, puis relancez le rapprochement. Si rien ne l'est, il peut être supprimé avec la source."
reconcile.special:
- "Lien, tube, socket ou périphérique ; il a été exclu et n'est pas copié."
- "Notez au besoin où mène un lien. L'entrée peut ensuite être supprimée avec la source."
reconcile.opened-reduced:
- "Sa décompression a fait perdre un élément annexe, par exemple un commentaire."
- "Le rapport de versement le précise."
reconcile.not-copied:
- "La copie dans le répertoire de sauvegarde a échoué : {cause}."
- "Éliminez la cause ou choisissez un autre répertoire, puis relancez le rapprochement."
reconcile.through-link: "un lien dans ce répertoire mène ailleurs"
reconcile.other-copy:
- "Le répertoire de sauvegarde contient autre chose sous ce nom, qui n'est pas écrasé."
- "Déplacez-le ou choisissez un répertoire vide."
proof.state-identical: "identiques"
proof.state-converted: "convertis, décompressés ou remplacés"
proof.state-left-out: "exclus"
proof.state-changed: "modifiés depuis la création"
proof.state-missing: "manquants"
proof.copies: "Fichiers dans le répertoire de sauvegarde, relus : {count}."
proof.identical: "Vous pouvez supprimer la source. Les paquets contiennent tout : chaque fichier de la source, à l'octet près."
proof.kept: "Vous pouvez supprimer la source. Ensemble, les paquets et le répertoire de sauvegarde {folder} contiennent tout : chaque fichier de la source, à l'octet près."
proof.kept-but-undelivered: "Ne supprimez pas encore la source : les fichiers modifiés ou manquants ({count}) sont copiés dans le répertoire de sauvegarde {folder}, mais ne parviendront pas aux Archives. Versez-les aussi ou sortez-les de la source, puis relancez le rapprochement."
proof.converted: "Ne supprimez pas encore la source. Les paquets contiennent chaque fichier, mais certains ({count}) seulement sous une autre forme ; leurs originaux seront perdus avec la source, sauf si vous les sauvegardez."
proof.left-out: "Ne supprimez pas encore la source. Les paquets ne contiennent pas tout : ce qui a été exclu en tout ou en partie ({count}) sera perdu avec la source, sauf si vous le sauvegardez."
proof.wanting: "Ne supprimez pas la source : les paquets ne contiennent pas tout (modifiés ou manquants : {count})."
proof.damaged: "Ne supprimez pas la source : un paquet est endommagé, et il n'est pas prouvé que tout est conservé."
proof.failed: "Ne supprimez pas la source : en raison des erreurs ci-dessus, il n'est pas prouvé que tout est conservé."
proof.inside: "Ne supprimez pas encore la source : un paquet s'y trouve."
proof.special: "Les liens, corbeilles et autres entrées spéciales ({count}) ne sont ni versés ni copiés : récupérez ce qui est encore utile, comme l'indiquent les avertissements."
proof.overlap: "Certains paquets se recoupent : les avertissements indiquent lesquels comptent ; vérifiez que les Archives les ont acceptés."
proof.all-packages: "Les Archives doivent avoir accepté les {count} paquets."
proof.but-special: "Vérifiez d'abord les entrées spéciales ; vous pourrez ensuite supprimer la source. Hors de celles-ci, chaque fichier est conservé à l'octet près."
proof.how-to-keep: "Avec --keep RÉPERTOIRE, chaque fichier que les paquets ne contiennent pas est copié dans ce répertoire."
