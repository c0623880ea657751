"""Pictures, sound and video.

`pictures` converts and compares: `frames` and `picture_tags` read, and `tiff_writing` writes.

`transcoding` is the route of recordings: `tracks` describes one, `waves` and `films` write the
result, and `playback` compares the two by what `decoding` gives.
"""
