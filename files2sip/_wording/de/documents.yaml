convert.no-output: "{program} konnte die Datei nicht lesen."
convert.differs-pages: "Das Ergebnis hat {after} statt {before} Seiten."
loss.pages:
- "Das Ergebnis hat weniger Seiten, als die Quelle angibt."
- "Vergleichen Sie die beiden."
without.libreoffice: "Konvertierung von Dokumenten, Folien, Zeichnungen, Tabellen, Webseiten und E-Mails"
