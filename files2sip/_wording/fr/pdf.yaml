loss.tags:
- "La conversion supprime les balises qui décrivent la structure du document."
- "Si cela compte, définissez convert.originals: keep."
loss.bookmarks:
- "La conversion supprime les signets."
- "Si cela compte, définissez convert.originals: keep."
without.ghostscript: "la conversion de PDF, PostScript, XPS, SVG et DXF en PDF/A"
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
loss.font:
- "La police {name} n'est ni dans le fichier ni installée ; une police semblable la remplace."
- "Examinez le résultat, ou installez la police et recréez le paquet."
loss.xfa:
- "La partie XFA du formulaire (sa logique et une seconde copie des données) est supprimée ; les champs et leurs valeurs demeurent."
- "Si cela compte, définissez convert.originals: keep."
loss.search:
- "La page {page} a le même aspect, mais la recherche n'y trouve plus certains mots, comme « {text} »."
- "Si cela compte, définissez convert.originals: keep."
pdf.font-missing: "son texte exige la police {name}, absente du fichier, et deviendrait illisible. Imprimez-le en PDF sur un ordinateur qui l'affiche correctement."
pdf.dynamic-form: "c'est un formulaire XFA dynamique, dont il ne resterait qu'une page d'attente. Ouvrez-le dans Adobe Reader et imprimez-le en PDF."
pdf.cut-short: "le fichier est tronqué et il en manque des parties. Cherchez une copie complète."
pdf.page-size: "la page {page} est plus petite ou plus grande que ne le permet le PDF/A (de 1 mm à 5 m)."
pdf.long-text: "un commentaire ou un autre texte y dépasse les {limit} octets que permet le PDF/A."
pdf.pages: "Ghostscript a produit {after} pages sur {before}."
pdf.differs-size: "La page {page} a un autre format."
pdf.differs-text: "À la page {page}, « {text} » manque ou a changé."
pdf.differs-near: "La page {page} a un autre aspect près de « {text} »."
pdf.differs-at: "La page {page} a un autre aspect à {across} mm du bord gauche et à {down} mm du haut."
pdf.differs-link: "À la page {page}, le lien vers {address} manque."
pdf.differs-comment: "À la page {page}, le commentaire « {text} » manque."
pdf.differs-notes: "La page {page} compte {after} liens, commentaires et champs au lieu de {before}."
pdf.differs-value: "Le champ {name} ne contient plus « {value} »."
pdf.differs-blank: "Le résultat est vide."
pdf.differs-clipped: "À la page {page}, « {text} » est coupé."
pdf.not-drawn: "il contient des objets qui ne peuvent pas être dessinés ({kinds}). Imprimez-le en PDF depuis son programme d'origine."
loss.beside-page:
- "Du texte situé hors de la page {page} n'apparaît pas : « {text} »."
- "Si cela compte, définissez convert.originals: keep."
loss.beside-box:
- "Ce que le graphique dessine hors de son cadre déclaré est coupé."
- "Si cela compte, définissez convert.originals: keep."
loss.geometry:
- "Le dessin devient un tracé : ses coordonnées, son échelle, ses calques et sa troisième dimension ne sont pas conservés."
- "Si cela compte, définissez convert.originals: keep."
loss.scripts:
- "La conversion supprime des scripts ou des animations ; l'image est montrée à l'arrêt."
- "Si cela compte, définissez convert.originals: keep."
loss.links:
- "Des liens qu'il contient ne sont plus cliquables."
- "Si cela compte, définissez convert.originals: keep."
loss.referred:
- "Le dessin renvoie à {name}, que le résultat ne montre pas."
- "Vérifiez que ce fichier est également versé."
