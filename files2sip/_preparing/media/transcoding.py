"""The route of sound and video. What a file holds decides on the result, not its format."""

from contextlib import suppress
from dataclasses import dataclass, field

from files2sip._mapping.profile import FormatList
from files2sip._preparing.media import films, playback
from files2sip._preparing.media.tracks import Recording, probe
from files2sip._preparing.media.waves import write_wave
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._programs.ffmpeg import FFMPEG, FFPROBE
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_MPEG_4 = "fmt/199"


@dataclass
class _Compared(Draft):
    """Compared at once, since that decides whether a change of container is enough."""

    comparison: Comparison = field(default_factory=Comparison)


class Transcoding(Route):
    """`usual_ending` is what a plan announces before the file is looked into."""

    needs = (FFMPEG, FFPROBE)
    tells_itself = True

    def __init__(self, usual_ending: str) -> None:
        self._usual_ending = usual_ending

    def makes(self, formats: FormatList) -> str:
        return self._usual_ending

    def convert(self, source: Source) -> Draft:
        recording = probe(source.path, source.seconds)
        if not recording.of_kind("video"):
            endings, errors = list[str](), list[str]()
            for number, track in enumerate(recording.of_kind("audio"), 1):
                endings.append(f".{number}.wav" if endings else ".wav")
                errors += write_wave(recording, track, endings[-1])
            return _compared(recording, endings, errors)
        if _MPEG_4 in source.formats.accepted and films.fits_mpeg4(recording):
            with suppress(Unfit):
                draft = _compared(recording, [".mp4"], films.write_mpeg4(recording))
                if not draft.comparison.differences:
                    return draft
        return _compared(recording, [".mkv"], films.write_matroska(recording))

    def compare(self, source: Source, draft: Draft) -> Comparison:
        assert isinstance(draft, _Compared)
        return draft.comparison


def _compared(source: Recording, endings: list[str], errors: list[str]) -> _Compared:
    files = {ending: source.path + ending for ending in endings}
    results = [probe(path, source.seconds, "convert.unreadable-result") for path in files.values()]
    losses = [Text("loss.repairs")] if errors else []
    return _Compared(files, version_of(FFMPEG), losses, playback.compare(source, results))
