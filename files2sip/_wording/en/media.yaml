convert.differs-duration: "The result lasts {after} seconds instead of {before}."
convert.differs-streams: "The picture size or the sound tracks are not the same."
convert.differs-pixels: "Page or frame {frame} has other pixels."
convert.wave-too-large: "the sound is too long for a WAVE file of 4 GB."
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
- "The conversion drops subtitles, cover pictures or data tracks ({count})."
- "If that matters, set convert.originals: keep."
without.ffmpeg: "converting sound and video"
without.ffprobe: "converting sound and video"
convert.differs-frames: "The result has {after} pages or frames instead of {before}."
convert.differs-size: "Page or frame {frame} has {after} pixels instead of {before}."
convert.differs-picture: "Frame {frame}, at {time}, has other pixels."
convert.differs-timing: "From {time}, picture or sound comes at another time."
convert.differs-samples: "The sound of track {track} is changed."
convert.size-changes: "the picture changes its size at {time}, which FFV1 cannot keep. Cut the video there into two files."
convert.sound-changes: "track {track} changes its channels or sampling rate midway. Cut the recording there into two files."
convert.too-loud: "the sound has peaks of {decibels} dB above full scale, which FLAC would cut off."
convert.slanted: "the picture is turned by {degrees} degrees, which cannot be kept exactly."
convert.picture-too-large: "the picture has more than {limit} megapixels, which is the limit."
convert.tiff-too-large: "the picture is too large for a TIFF file of 4 GB."
convert.deep-values: "the picture holds values of {bits} bits, such as heights or measurements; the archive's 16 bits would change them."
convert.layers-only: "the file holds layers but no finished picture. Save it in Photoshop as TIFF, or with \"Maximize Compatibility\"."
loss.picture-layers:
- "The finished picture is kept, but not its layers and further channels."
- "If that matters, set convert.originals: keep."
loss.named-tags:
- "The conversion drops these embedded properties: {names}."
- "If that matters, set convert.originals: keep."
loss.geo-keys:
- "The archive takes no GeoTIFF, so the coordinate system moves from the picture to a text file beside it."
- "If that matters, set convert.originals: keep."
loss.chapters:
- "The conversion drops chapter marks."
- "If that matters, set convert.originals: keep."
loss.overshoot:
- "The compressed sound slightly exceeds full scale; these peaks are limited, as in playback."
- "If that matters, set convert.originals: keep."
loss.rounded-sound:
- "Floating-point sound is rounded to 24 bits."
- "If that matters, set convert.originals: keep."
target.mp4: "MPEG-4"
without.libheif: "converting HEIC photographs"
loss.camera-data:
- "The conversion drops the time of recording and the settings that the camera stores in each frame."
- "If that matters, set convert.originals: keep."
