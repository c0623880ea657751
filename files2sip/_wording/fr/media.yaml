convert.differs-duration: "le résultat dure {after} secondes au lieu de {before}."
convert.differs-streams: "le résultat diffère par la taille de l'image ou les pistes sonores."
convert.differs-pixels: "le résultat diffère par ses images ou ses pixels."
convert.wave-too-large: "le son est trop long pour un fichier WAVE de 4 GB."
loss.transparency:
- "Les zones transparentes deviennent blanches."
- "Si cela compte, définissez convert.originals: keep."
loss.colours:
- "Les couleurs sont converties en RVB."
- "Si cela compte, définissez convert.originals: keep."
loss.depth:
- "La profondeur de couleur est réduite à 8 bits."
- "Si cela compte, définissez convert.originals: keep."
loss.animation:
- "Toutes les images restent, mais pas le minutage de l'animation."
- "Si cela compte, définissez convert.originals: keep."
loss.streams:
- "La conversion supprime des sous-titres, des pochettes ou d'autres pistes."
- "Si cela compte, définissez convert.originals: keep."
without.ffmpeg: "la conversion du son et de la vidéo"
without.ffprobe: "la conversion du son et de la vidéo"
