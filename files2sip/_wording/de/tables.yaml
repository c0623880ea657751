convert.differs-sheets: "Das Ergebnis hat {after} statt {before} Blätter."
convert.no-cells: "Kein Blatt enthält einen Wert."
loss.formulas:
- "Bei der Konvertierung entfallen Formeln; ihre Ergebnisse bleiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.recalculated:
- "Formeln wie HEUTE() werden neu berechnet und verlieren ihre gespeicherten Ergebnisse."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.display:
- "Die Konvertierung verwirft Links oder die Währungen und Einheiten bei Zahlen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.drawings:
- "Bei der Konvertierung entfallen Diagramme oder Bilder."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
