"""Video to FFV1 in Matroska."""

from files2sip._mapping.profile import FormatList
from files2sip._preparing.media import transcoding
from files2sip._preparing.route import Draft, Route, Source
from files2sip._programs.ffmpeg import FFMPEG, FFPROBE


class _Video(Route):
    needs = (FFMPEG, FFPROBE)

    def makes(self, formats: FormatList) -> str:
        return ".mkv"

    def convert(self, source: Source) -> Draft:
        return transcoding.convert(source.path, source.seconds)


ROUTE = _Video()
