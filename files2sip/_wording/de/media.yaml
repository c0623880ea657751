convert.differs-duration: "Das Ergebnis dauert {after} statt {before} Sekunden."
convert.differs-streams: "Bildgrösse oder Tonspuren stimmen nicht überein."
convert.differs-pixels: "Seite oder Einzelbild {frame} hat andere Pixel."
convert.wave-too-large: "Der Ton ist für eine WAVE-Datei von 4 GB zu lang."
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
- "Bei der Konvertierung entfallen Untertitel, Titelbilder oder Datenspuren ({count})."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
without.ffmpeg: "Konvertierung von Ton und Video"
without.ffprobe: "Konvertierung von Ton und Video"
convert.differs-frames: "Das Ergebnis hat {after} statt {before} Seiten oder Einzelbilder."
convert.differs-size: "Seite oder Einzelbild {frame} hat {after} statt {before} Pixel."
convert.differs-picture: "Einzelbild {frame} bei {time} hat andere Pixel."
convert.differs-timing: "Ab {time} sind Bild oder Ton zeitlich verschoben."
convert.differs-samples: "Der Ton der Spur {track} ist verändert."
convert.size-changes: "Das Bild wechselt bei {time} die Grösse, was FFV1 nicht festhalten kann. Teilen Sie das Video dort in zwei Dateien."
convert.sound-changes: "Spur {track} wechselt mittendrin die Kanäle oder die Abtastrate. Teilen Sie die Aufnahme dort in zwei Dateien."
convert.too-loud: "Der Ton hat Spitzen von {decibels} dB über Vollaussteuerung, die FLAC abschneiden würde."
convert.slanted: "Das Bild ist um {degrees} Grad gedreht, was sich nicht exakt übernehmen lässt."
convert.picture-too-large: "Das Bild hat mehr als die zulässigen {limit} Megapixel."
convert.tiff-too-large: "Das Bild ist für eine TIFF-Datei von 4 GB zu gross."
convert.deep-values: "Das Bild enthält Werte mit {bits} Bit, etwa Höhen oder Messwerte; die 16 Bit des Archivs würden sie verändern."
convert.layers-only: "Die Datei enthält Ebenen, aber kein fertiges Bild. Speichern Sie sie in Photoshop als TIFF oder mit «Kompatibilität maximieren»."
loss.picture-layers:
- "Das fertige Bild bleibt, nicht aber seine Ebenen und weiteren Kanäle."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.named-tags:
- "Bei der Konvertierung entfallen diese eingebetteten Eigenschaften: {names}."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.geo-keys:
- "Das Archiv nimmt kein GeoTIFF an; das Koordinatensystem steht deshalb nicht mehr im Bild, sondern in einer Textdatei daneben."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.chapters:
- "Bei der Konvertierung entfallen Kapitelmarken."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.overshoot:
- "Der komprimierte Ton ist leicht übersteuert; diese Spitzen werden wie beim Abspielen begrenzt."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
loss.rounded-sound:
- "Ton in Gleitkommazahlen wird auf 24 Bit gerundet."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
target.mp4: "MPEG-4"
without.libheif: "Konvertierung von HEIC-Fotos"
loss.camera-data:
- "Bei der Konvertierung entfallen Aufnahmezeit und Einstellungen, welche die Kamera in jedem Einzelbild speichert."
- "Falls das wichtig ist, setzen Sie convert.originals: keep."
