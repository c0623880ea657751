# Content
content.empty:
- "Le fichier est vide."
- "Vérifiez si son contenu a été perdu auparavant."
content.encrypted:
- "Le fichier est chiffré ou protégé par un mot de passe ({kind})."
- "Enregistrez une copie sans protection et indiquez-la avec replace dans une règle ou dans le tableau. Avec l’accord des archives, policy.encrypted: skip l’exclut et policy.encrypted: keep l’empaquette tel quel."
content.unaccepted:
- "{cause}"
- "Avec convert: true, le fichier est converti. Vous pouvez aussi l’enregistrer vous-même dans un format accepté. Avec l’accord des archives, policy.unaccepted: skip l’exclut et policy.unaccepted: keep l’empaquette tel quel."
content.unconverted:
- "{cause} Non converti : {failure}"
- "Enregistrez une copie dans un format accepté et indiquez-la avec replace dans une règle ou dans le tableau. Avec l’accord des archives, policy.unaccepted: skip l’exclut et policy.unaccepted: keep l’empaquette tel quel."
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
format.codec: "Le profil {profile} n’accepte pas {format} avec {codecs}."
format.extension: "Le profil {profile} n’accepte {format} qu’avec l’extension {extensions}."
flaw.xml: "Le XML n’est pas bien formé ({detail})."
flaw.pdf-ending: "Le PDF ne commence ou ne se termine pas correctement ; il est peut-être tronqué."
flaw.pdf-a: "Selon veraPDF, le PDF/A n’est pas valide ({detail})."
flaw.pdf-a-structure: "Le fichier se déclare PDF/A, mais sa structure enfreint cette norme ({detail})."
flaw.pdf-a-metadata: "Le fichier se déclare PDF/A, mais une de ses propriétés a une forme que PDF/A interdit ({detail})."
flaw.pdf-a-forbidden: "Le fichier se déclare PDF/A, mais il contient un élément que PDF/A interdit ({detail})."
flaw.pdf-a-annotation: "Le fichier se déclare PDF/A, mais un lien, un commentaire ou un champ de la page {detail} est masqué ou non marqué pour l’impression."
flaw.pdf-a-font: "Le fichier se déclare PDF/A, mais la police {detail} n’est pas incorporée."
flaw.mail-headers: "Il manque au courriel son expéditeur ou sa date (From:, Date:)."
content.as-text:
- "Le fichier passe pour du texte brut, mais des archives qui identifient par PRONOM y verront {format} ({puid})."
- "Demandez aux archives, avant le versement, si elles acceptent de tels fichiers."
content.links:
- "La page renvoie à des fichiers renommés, déplacés ou exclus dans le paquet : {names}."
- "La page elle-même reste inchangée. Informez les archives, ou enregistrez aussi la page en PDF."
pdf-a.valid: "Fichiers PDF/A : {count}, valides ({validator})."
pdf-a.unvalidated:
- "Des fichiers qui se déclarent PDF/A entrent dans le paquet tels quels et sans validation ({count}). Si l’un d’eux n’est pas valide, les archives refuseront le paquet."
- "Installez veraPDF depuis verapdf.org, ajoutez-le au PATH et recréez le paquet. Avec convert: true, les fichiers non valides sont alors réparés."
pdf-a.declared:
- "Fichiers PDF/A : {count}, seulement déclarés ; veraPDF ne les a pas vérifiés."
- "Les archives les valideront. Pour le faire avant, installez veraPDF depuis verapdf.org et ajoutez-le au PATH."
