convert.no-output: "{program} n'a pas pu le lire."
convert.differs-pages: "le résultat a {after} pages au lieu de {before}."
loss.pages:
- "Le résultat a moins de pages que n'en indique la source."
- "Comparez les deux."
without.libreoffice: "la conversion des documents, diapositives, dessins, tableaux, pages web et courriels"
