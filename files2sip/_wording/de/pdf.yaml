loss.forms:
- "Bei der Konvertierung entfallen Formularfelder."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.tags:
- "Bei der Konvertierung entfallen die Tags, die den Aufbau des Dokuments beschreiben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.bookmarks:
- "Die Konvertierung verwirft Lesezeichen."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
without.ghostscript: "Konvertierung von PDF in PDF/A"
