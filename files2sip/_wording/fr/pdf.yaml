loss.forms:
- "La conversion supprime des champs de formulaire."
- "Si cela compte, définissez convert.originals: keep."
loss.tags:
- "La conversion supprime les balises qui décrivent la structure du document."
- "Si cela compte, définissez convert.originals: keep."
loss.bookmarks:
- "La conversion supprime les signets."
- "Si cela compte, définissez convert.originals: keep."
without.ghostscript: "la conversion de PDF en PDF/A"
loss.launch:
- "Un lien qui ouvre le fichier {target} est supprimé, car le PDF/A l'interdit."
- "Si cela compte, définissez convert.originals: keep."
loss.actions:
- "Des scripts ou des actions que le PDF/A interdit sont supprimés."
- "Si cela compte, définissez convert.originals: keep."
loss.media:
- "Un son, une vidéo ou un modèle 3D ne peut plus être lu dans la page ; son image fixe demeure."
- "Si cela compte, définissez convert.originals: keep."
loss.hidden-notes:
- "Les commentaires ou valeurs de formulaire masqués restent dans le fichier, mais ne peuvent plus être affichés dans la page."
- "Si cela compte, définissez convert.originals: keep."
