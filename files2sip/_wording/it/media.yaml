convert.differs-duration: "Il risultato dura {after} secondi invece di {before}."
convert.differs-streams: "Le dimensioni dell'immagine o le tracce audio non sono le stesse."
convert.differs-pixels: "La pagina o il fotogramma {frame} ha pixel diversi."
convert.wave-too-large: "l'audio è troppo lungo per un file WAVE di 4 GB."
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
- "La conversione elimina sottotitoli, copertine o tracce di dati ({count})."
- "Se è importante, impostate convert.originals: keep."
without.ffmpeg: "la conversione di audio e video"
without.ffprobe: "la conversione di audio e video"
convert.differs-frames: "Il risultato ha {after} pagine o fotogrammi invece di {before}."
convert.differs-size: "La pagina o il fotogramma {frame} misura {after} pixel invece di {before}."
convert.differs-picture: "Il fotogramma {frame}, a {time}, ha pixel diversi."
convert.differs-timing: "Da {time} l'immagine o l'audio è sfasato."
convert.differs-samples: "L'audio della traccia {track} è modificato."
convert.size-changes: "l'immagine cambia dimensioni a {time}, cosa che FFV1 non può conservare. Dividete lì il video in due file."
convert.sound-changes: "la traccia {track} cambia canali o frequenza di campionamento a metà. Dividete lì la registrazione in due file."
convert.too-loud: "l'audio ha picchi di {decibels} dB oltre il fondo scala, che FLAC taglierebbe."
convert.slanted: "l'immagine è ruotata di {degrees} gradi, cosa che non si può conservare esattamente."
convert.picture-too-large: "l'immagine supera il limite di {limit} megapixel."
convert.tiff-too-large: "l'immagine è troppo grande per un file TIFF di 4 GB."
convert.deep-values: "l'immagine contiene valori a {bits} bit, come quote o misure; i 16 bit ammessi dall'archivio li modificherebbero."
convert.layers-only: "il file contiene livelli, ma non l'immagine finita. Salvatelo in Photoshop come TIFF o con «Massimizza compatibilità»."
loss.picture-layers:
- "Resta l'immagine finita, ma non i livelli e gli altri canali."
- "Se è importante, impostate convert.originals: keep."
loss.named-tags:
- "La conversione elimina queste proprietà incorporate: {names}."
- "Se è importante, impostate convert.originals: keep."
loss.geo-keys:
- "L'archivio non accetta GeoTIFF: il sistema di coordinate passa dall'immagine a un file di testo accanto."
- "Se è importante, impostate convert.originals: keep."
loss.chapters:
- "La conversione elimina i segni di capitolo."
- "Se è importante, impostate convert.originals: keep."
loss.overshoot:
- "L'audio compresso supera di poco il fondo scala; questi picchi sono limitati, come nella riproduzione."
- "Se è importante, impostate convert.originals: keep."
loss.rounded-sound:
- "L'audio in virgola mobile è arrotondato a 24 bit."
- "Se è importante, impostate convert.originals: keep."
target.mp4: "MPEG-4"
without.libheif: "la conversione di foto HEIC"
loss.camera-data:
- "La conversione elimina la data di ripresa e le impostazioni che la videocamera salva in ogni fotogramma."
- "Se è importante, impostate convert.originals: keep."
