convert.differs-duration: "the result lasts {after} seconds instead of {before}."
convert.differs-streams: "the result differs in picture size or sound tracks."
convert.differs-pixels: "the result differs in its frames or pixels."
convert.wave-too-large: "the sound is too long for a WAVE file of 4 GB."
loss.transparency:
- "Transparent areas become white."
- "If that matters, set convert.originals: keep."
loss.colours:
- "The colours are converted to RGB."
- "If that matters, set convert.originals: keep."
loss.depth:
- "The colour depth is reduced to 8 bits."
- "If that matters, set convert.originals: keep."
loss.animation:
- "All frames are kept, but not the animation's timing."
- "If that matters, set convert.originals: keep."
loss.streams:
- "The conversion drops subtitles, cover pictures or further tracks."
- "If that matters, set convert.originals: keep."
without.ffmpeg: "converting sound and video"
without.ffprobe: "converting sound and video"
