loss.tags:
- "Bei der Konvertierung entfallen die Tags, die den Aufbau des Dokuments beschreiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.bookmarks:
- "Die Konvertierung verwirft Lesezeichen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
without.ghostscript: "Konvertierung von PDF, PostScript, XPS, SVG und DXF in PDF/A"
loss.launch:
- "Ein Link, der die Datei {target} öffnet, wird entfernt, da PDF/A ihn nicht zulässt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.actions:
- "Skripte oder Aktionen, die PDF/A nicht zulässt, werden entfernt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.media:
- "Ton, Video oder ein 3D-Modell lässt sich auf der Seite nicht mehr abspielen; das Standbild bleibt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.hidden-notes:
- "Ausgeblendete Kommentare oder Formularwerte bleiben in der Datei, lassen sich aber auf der Seite nicht mehr einblenden."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.font:
- "Die Schrift {name} ist weder in der Datei enthalten noch installiert; eine ähnliche tritt an ihre Stelle."
- "Sehen Sie sich das Ergebnis an, oder installieren Sie die Schrift und erstellen Sie das Paket neu."
loss.xfa:
- "Der XFA-Teil des Formulars (seine Logik und eine zweite Kopie der Daten) wird entfernt; die Felder und ihre Werte bleiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.search:
- "Seite {page} sieht gleich aus, doch die Suche findet einzelne Wörter nicht mehr, etwa «{text}»."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
pdf.font-missing: "der Text braucht die Schrift {name}, die in der Datei fehlt, und würde unleserlich. Drucken Sie die Datei auf einem Computer, der sie richtig anzeigt, als PDF."
pdf.dynamic-form: "es ist ein dynamisches XFA-Formular, von dem nur eine Platzhalterseite bliebe. Öffnen Sie es im Adobe Reader und drucken Sie es als PDF."
pdf.cut-short: "die Datei ist abgeschnitten, und Teile davon fehlen. Suchen Sie eine vollständige Kopie."
pdf.page-size: "Seite {page} ist kleiner oder grösser, als PDF/A erlaubt (1 mm bis 5 m)."
pdf.long-text: "ein Kommentar oder ein anderer Text darin ist länger als die {limit} Bytes, die PDF/A erlaubt."
pdf.pages: "Ghostscript hat {after} von {before} Seiten ausgegeben."
pdf.differs-size: "Seite {page} hat ein anderes Format."
pdf.differs-text: "Auf Seite {page} fehlt «{text}» oder ist verändert."
pdf.differs-near: "Seite {page} sieht bei «{text}» anders aus."
pdf.differs-at: "Seite {page} sieht {across} mm von links und {down} mm von oben anders aus."
pdf.differs-link: "Auf Seite {page} fehlt der Link auf {address}."
pdf.differs-comment: "Auf Seite {page} fehlt der Kommentar «{text}»."
pdf.differs-notes: "Seite {page} hat {after} statt {before} Links, Kommentare und Felder."
pdf.differs-value: "Das Formularfeld {name} enthält nicht mehr «{value}»."
pdf.differs-blank: "Das Ergebnis ist leer."
pdf.differs-clipped: "Auf Seite {page} ist «{text}» abgeschnitten."
pdf.not-drawn: "die Datei enthält Objekte, die sich nicht darstellen lassen ({kinds}). Drucken Sie sie im Ursprungsprogramm als PDF."
loss.beside-page:
- "Text, der neben Seite {page} liegt, ist nicht zu sehen: «{text}»."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.beside-box:
- "Was die Grafik ausserhalb ihres angegebenen Rahmens zeichnet, wird abgeschnitten."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.geometry:
- "Die Zeichnung wird zu einem Plot: Koordinaten, Massstab, Layer und dritte Dimension bleiben nicht erhalten."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.scripts:
- "Bei der Konvertierung entfallen Skripte oder Animationen; das Bild wird im Ruhezustand gezeigt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.links:
- "Links darin lassen sich nicht mehr anklicken."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.referred:
- "Die Zeichnung verweist auf {name}; das Ergebnis zeigt diesen Inhalt nicht."
- "Prüfen Sie, ob diese Datei ebenfalls abgeliefert wird."
