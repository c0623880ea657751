"""ffmpeg: sound to WAVE, video to FFV1 in Matroska."""

import json
import os
import wave
from typing import Any

from files2sip._preparing.route import Draft
from files2sip._programs.ffmpeg import FFMPEG, FFPROBE
from files2sip._programs.running import last_words, run, version_of
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_FILES_ONLY = ("-protocol_whitelist", "file")
_WAVE_BYTES = (1 << 32) - 100
_SECONDS_A_SECOND = 30  # FFV1 on a slow machine


def convert(source: str, seconds: float) -> Draft:
    streams, duration = _probe(source, seconds, "convert.unreadable-source")
    pictures = [s for s in _of_kind(streams, "video") if not s["disposition"].get("attached_pic")]
    sounds = _of_kind(streams, "audio")
    if not pictures and not sounds:
        raise Unfit("convert.unreadable-source", cause="ffprobe")
    seconds += duration * (_SECONDS_A_SECOND if pictures else 1)
    kept = pictures + sounds if pictures else sounds[:1]
    ending = ".mkv" if pictures else ".wav"
    said = _video(source, kept, seconds) if pictures else _sound(source, sounds[0], seconds)
    new_streams, new_duration = _probe(source + ending, seconds, "convert.unreadable-result")
    # Containers only estimate their length, so a little less is no loss.
    if not new_duration or new_duration < duration - max(0.5, duration * 0.02):
        raise Unfit(
            "convert.differs-duration", before=f"{duration:.1f}", after=f"{new_duration:.1f}"
        )
    if list(map(_shape, new_streams)) != list(map(_shape, kept)):
        raise Unfit("convert.differs-streams")
    losses = {"streams"} if len(kept) < len(streams) else set()
    if said.strip():
        losses.add("repairs")
    return Draft(
        {ending: source + ending},
        version_of(FFMPEG),
        [Text(f"loss.{loss}") for loss in sorted(losses)],
    )


def _of_kind(streams: list[Any], kind: str) -> list[Any]:
    return [stream for stream in streams if stream.get("codec_type") == kind]


def _shape(stream: Any) -> tuple[object, ...]:
    size = sorted((stream.get("width", 0), stream.get("height", 0)))  # rotation is applied
    return stream.get("codec_type"), size, stream.get("channels"), stream.get("sample_rate")


def _probe(path: str, seconds: float, failure: str) -> tuple[list[Any], float]:
    folder, name = os.path.split(path)
    arguments = ["-v", "quiet", *_FILES_ONLY, "-of", "json", "-show_streams", "-show_format", name]
    try:
        found = json.loads(run(FFPROBE, arguments, folder, seconds))
        return found["streams"], float(found["format"].get("duration", 0))
    except (ValueError, KeyError):
        raise Unfit(failure, cause="ffprobe") from None


def _ffmpeg(
    source: str, streams: list[Any], options: list[str], ending: str, seconds: float
) -> str:
    folder, name = os.path.split(source)
    chosen = [word for stream in streams for word in ("-map", f"0:{stream['index']}")]
    arguments = ["-nostdin", "-v", "error", *_FILES_ONLY, "-i", name, *chosen, *options]
    said = run(FFMPEG, [*arguments, name + ending], folder, seconds)
    if not os.path.exists(source + ending) or not os.path.getsize(source + ending):
        raise Unfit("convert.failed", program=FFMPEG.name, cause=last_words(said))
    return said


def _video(source: str, streams: list[Any], seconds: float) -> str:
    options = ["-c:v", "ffv1", "-level", "3", "-g", "1", "-slicecrc", "1", "-c:a", "flac"]
    return _ffmpeg(source, streams, options, ".mkv", seconds)


def _sound(source: str, stream: Any, seconds: float) -> str:
    """Beyond 16-bit stereo, ffmpeg's own header is one that `bar` refuses; so we write it."""
    bits = max(int(stream.get(key) or 0) for key in ("bits_per_raw_sample", "bits_per_sample"))
    bits = 16 if bits <= 16 else 24 if bits <= 24 else 32
    said = _ffmpeg(source, [stream], ["-f", f"s{bits}le"], ".raw", seconds)
    if os.path.getsize(f"{source}.raw") > _WAVE_BYTES:
        raise Unfit("convert.wave-too-large")
    with open(f"{source}.raw", "rb") as samples, wave.open(f"{source}.wav", "wb") as result:
        result.setparams((stream["channels"], bits // 8, int(stream["sample_rate"]), 0, "NONE", ""))
        while chunk := samples.read(1 << 20):
            result.writeframesraw(chunk)
    os.remove(f"{source}.raw")
    return said
