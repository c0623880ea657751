convert.differs-duration: "Das Ergebnis dauert {after} statt {before} Sekunden."
convert.differs-streams: "Das Ergebnis weicht in Bildgrösse oder Tonspuren ab."
convert.differs-pixels: "Das Ergebnis weicht in Einzelbildern oder Pixeln ab."
convert.wave-too-large: "Der Ton ist für eine WAVE-Datei von 4 GB zu lang."
loss.transparency:
- "Transparente Flächen werden weiss."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.colours:
- "Die Farben werden nach RGB umgerechnet."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.depth:
- "Die Farbtiefe sinkt auf 8 Bit."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.animation:
- "Alle Einzelbilder bleiben, nicht aber der Zeitablauf der Animation."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.streams:
- "Bei der Konvertierung entfallen Untertitel, Titelbilder oder weitere Spuren."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
without.ffmpeg: "Konvertierung von Ton und Video"
without.ffprobe: "Konvertierung von Ton und Video"
