convert.differs-duration: "il risultato dura {after} secondi invece di {before}."
convert.differs-streams: "il risultato differisce per dimensioni dell'immagine o tracce audio."
convert.differs-pixels: "il risultato differisce per fotogrammi o pixel."
convert.wave-too-large: "l'audio è troppo lungo per un file WAVE di 4 GB."
loss.transparency:
- "Le aree trasparenti diventano bianche."
- "Se è importante, impostate convert.originals: keep."
loss.colours:
- "I colori sono convertiti in RGB."
- "Se è importante, impostate convert.originals: keep."
loss.depth:
- "La profondità di colore è ridotta a 8 bit."
- "Se è importante, impostate convert.originals: keep."
loss.animation:
- "Restano tutti i fotogrammi, ma non i tempi dell'animazione."
- "Se è importante, impostate convert.originals: keep."
loss.streams:
- "La conversione elimina sottotitoli, copertine o altre tracce."
- "Se è importante, impostate convert.originals: keep."
without.ffmpeg: "la conversione di audio e video"
without.ffprobe: "la conversione di audio e video"
