"""Video to FFV1 in Matroska, or to MPEG-4 if only its container is wrong."""

from files2sip._preparing.media.transcoding import Transcoding

ROUTE = Transcoding(".mkv")
