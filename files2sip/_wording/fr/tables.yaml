convert.differs-sheets: "le résultat a {after} feuilles au lieu de {before}."
convert.no-cells: "aucune feuille ne contient de valeur."
loss.formulas:
- "La conversion supprime des formules ; leurs résultats restent."
- "Si cela compte, définissez convert.originals: keep."
loss.recalculated:
- "Des formules comme AUJOURDHUI() sont recalculées et perdent leurs résultats enregistrés."
- "Si cela compte, définissez convert.originals: keep."
loss.display:
- "La conversion supprime des liens, ou les monnaies et unités qui accompagnent des nombres."
- "Si cela compte, définissez convert.originals: keep."
loss.drawings:
- "La conversion supprime des graphiques ou des images."
- "Si cela compte, définissez convert.originals: keep."
