"""Sound to WAVE."""

from files2sip._preparing.media.transcoding import Transcoding

ROUTE = Transcoding(".wav")
