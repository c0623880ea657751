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
