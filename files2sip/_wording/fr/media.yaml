convert.differs-duration: "Le résultat dure {after} secondes au lieu de {before}."
convert.differs-streams: "La taille de l'image ou les pistes sonores ne sont pas les mêmes."
convert.differs-pixels: "La page ou l'image {frame} a d'autres pixels."
convert.wave-too-large: "le son est trop long pour un fichier WAVE de 4 Go."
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
- "La conversion supprime des sous-titres, des pochettes ou des pistes de données ({count})."
- "Si cela compte, définissez convert.originals: keep."
without.ffmpeg: "la conversion du son et de la vidéo"
without.ffprobe: "la conversion du son et de la vidéo"
convert.differs-frames: "Le résultat compte {after} pages ou images au lieu de {before}."
convert.differs-size: "La page ou l'image {frame} mesure {after} pixels au lieu de {before}."
convert.differs-picture: "L'image {frame}, à {time}, a d'autres pixels."
convert.differs-timing: "À partir de {time}, l'image ou le son est décalé."
convert.differs-samples: "Le son de la piste {track} est modifié."
convert.size-changes: "l'image change de taille à {time}, ce que FFV1 ne peut pas conserver. Coupez la vidéo en deux fichiers à cet endroit."
convert.sound-changes: "la piste {track} change de canaux ou de fréquence d'échantillonnage en cours de route. Coupez l'enregistrement en deux fichiers à cet endroit."
convert.too-loud: "le son a des crêtes de {decibels} dB au-dessus de la pleine échelle, que FLAC écrêterait."
convert.slanted: "l'image est tournée de {degrees} degrés, ce qui ne peut pas être conservé exactement."
convert.picture-too-large: "l'image dépasse la limite de {limit} mégapixels."
convert.tiff-too-large: "l'image est trop grande pour un fichier TIFF de 4 Go."
convert.deep-values: "l'image contient des valeurs sur {bits} bits, par exemple des altitudes ou des mesures ; les 16 bits admis par les archives les modifieraient."
convert.layers-only: "le fichier contient des calques, mais pas d'image finale. Enregistrez-le dans Photoshop en TIFF ou avec « Maximiser la compatibilité »."
loss.picture-layers:
- "L'image finale reste, mais pas ses calques ni ses couches supplémentaires."
- "Si cela compte, définissez convert.originals: keep."
loss.named-tags:
- "La conversion supprime ces propriétés intégrées : {names}."
- "Si cela compte, définissez convert.originals: keep."
loss.geo-keys:
- "Les archives n'acceptent pas le GeoTIFF : le système de coordonnées passe de l'image à un fichier texte placé à côté."
- "Si cela compte, définissez convert.originals: keep."
loss.chapters:
- "La conversion supprime les marques de chapitre."
- "Si cela compte, définissez convert.originals: keep."
loss.overshoot:
- "Le son compressé dépasse légèrement la pleine échelle ; ces crêtes sont limitées, comme à la lecture."
- "Si cela compte, définissez convert.originals: keep."
loss.rounded-sound:
- "Le son en virgule flottante est arrondi à 24 bits."
- "Si cela compte, définissez convert.originals: keep."
target.mp4: "MPEG-4"
without.libheif: "la conversion des photos HEIC"
loss.camera-data:
- "La conversion supprime la date de prise de vue et les réglages que la caméra enregistre dans chaque image."
- "Si cela compte, définissez convert.originals: keep."
