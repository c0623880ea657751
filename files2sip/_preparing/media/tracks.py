"""What ffprobe sees in a file of sound or video, and how ffmpeg is called on it."""

import json
import os
import re
from dataclasses import dataclass
from typing import Any, TypeAlias

from files2sip._preparing.route import Encrypted
from files2sip._programs.ffmpeg import FFMPEG, FFPROBE
from files2sip._programs.running import last_words, run, version_of
from files2sip._standard.findings import Unfit

Track: TypeAlias = dict[str, Any]

_CONTAINERS = (
    "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dts,dv,eac3,flac,flv,matroska,mov,mp3,mpeg,mpegts,"
    "mpegvideo,mxf,ogg,rm,tta,voc,w64,wav,wv"
)
_THIS_FILE_ONLY = ("-protocol_whitelist", "file", "-format_whitelist", _CONTAINERS)
"""No playlist is among these, and QuickTime's references are off unless asked for."""
_LOOK_FAR = ("-probesize", "50M", "-analyzeduration", "30M")  # a track may start late
_SECONDS_A_SECOND = 30  # FFV1 on a slow machine
_ERROR = re.compile(r"\[(?:error|fatal)\] (.*)")
_TECHNICAL = re.compile(
    r"(?i)encoder|(major|compatible)_brands?|minor_version|handler_name|vendor_id|rotate|itunsmpb"
    r"|(duration|bps|number_of_\w+|_statistics_\w+)(-\w+)?|wmfsdk\w+|isvbr|deviceconformancetemplate"
)


@dataclass
class Recording:
    """A file of sound or video, as ffprobe describes it. Times are in seconds."""

    path: str
    container: str
    start: float
    duration: float
    tracks: list[Track]
    chapters: list[Any]
    tags: dict[str, str]
    seconds: float
    """The time that one pass over it may take."""

    def of_kind(self, *kinds: str) -> list[Track]:
        return [track for track in self.tracks if kind_of(track) in kinds]

    def ffmpeg(self, *arguments: str, verbosity: str = "error") -> str:
        """Run it on this file; further names are relative to the file's folder."""
        folder, name = os.path.split(self.path)
        start = ["-nostdin", "-y", "-hide_banner", "-nostats", "-v", f"level+{verbosity}"]
        reading = [*_THIS_FILE_ONLY, *_LOOK_FAR, "-flags", "+bitexact", "-i", name]
        return run(FFMPEG, [*start, *reading, *arguments], folder, self.seconds)

    def make(self, ending: str, *arguments: str) -> list[str]:
        """Write a file beside this one. Returns the errors that ffmpeg went on from."""
        errors = _ERROR.findall(self.ffmpeg(*arguments, os.path.basename(self.path) + ending))
        if not os.path.exists(self.path + ending) or not os.path.getsize(self.path + ending):
            raise Unfit("convert.failed", program=FFMPEG.name, cause=last_words("\n".join(errors)))
        return errors


def probe(path: str, seconds: float, failure: str = "convert.unreadable-source") -> Recording:
    folder, name = os.path.split(path)
    shown = ["-of", "json", "-show_streams", "-show_format", "-show_chapters", name]
    said = run(FFPROBE, ["-v", "quiet", *_THIS_FILE_ONLY, *_LOOK_FAR, *shown], folder, seconds)
    try:
        found = json.loads(said)
        whole = found["format"]
    except (ValueError, KeyError):
        raise Unfit(failure, cause="ffprobe") from None
    duration, tags = float(whole.get("duration", 0)), whole.get("tags", {})
    marks = {track.get("codec_tag_string") for track in found["streams"]}
    if marks & {"drms", "drmi", "enca", "encv"} or "ASF_Protection_Type" in tags:
        raise Encrypted("DRM")
    seconds += duration * _SECONDS_A_SECOND
    start, tracks, chapters = float(whole.get("start_time", 0)), found["streams"], found["chapters"]
    container = whole["format_name"]
    recording = Recording(path, container, start, duration, tracks, chapters, tags, seconds)
    if not recording.of_kind("video", "audio"):
        raise Unfit(failure, cause="ffprobe")
    return recording


def kind_of(track: Track) -> str:
    return "cover" if track["disposition"].get("attached_pic") else track.get("codec_type", "data")


def chosen(*tracks: Track) -> list[str]:
    return [word for track in tracks for word in ("-map", f"0:{track['index']}")]


def every_frame() -> list[str]:
    """Options against dropping, doubling or smoothing frames. ffmpeg 5.1 renamed the first."""
    is_old = re.search(r" ([34]\.|5\.0)", version_of(FFMPEG))
    timing = ["-vsync" if is_old else "-fps_mode", "passthrough", "-enc_time_base:v", "1:1000"]
    return [*timing, "-sws_flags", "neighbor+bitexact"]


def rotation_of(track: Track) -> int:
    sides = track.get("side_data_list", ())
    return round(float(sum(side.get("rotation", 0) for side in sides))) % 360


def form_of(track: Track) -> str:
    """Its pixel format once upright. 4:2:2 cannot be turned, so each colour sample is repeated."""
    form: str = track.get("pix_fmt", "")
    if rotation_of(track) % 180:
        return re.sub(r"(422|411|440)p", "444p", form)
    return form


def is_rgb(track: Track) -> bool:
    """Of at most 8 bits, so that BGRA holds it exactly."""
    return bool(re.match(r"(pal8|mono|[a0]?(rgb|bgr)(?!a?(48|64)))", track.get("pix_fmt", "")))


def is_float(track: Track) -> bool:
    """Stored as floating point, as opposed to a lossy codec that is only decoded so."""
    stored = track.get("codec_name", "").startswith(("pcm_", "wavpack"))
    return stored and decodes_to_float(track)


def decodes_to_float(track: Track) -> bool:
    return bool(track.get("sample_fmt", "").startswith(("flt", "dbl")))


def bits_of(track: Track) -> int:
    """What a sample needs as an integer. Lossy codecs have no depth, and get 16 bits."""
    bits = max(int(track.get(key) or 0) for key in ("bits_per_raw_sample", "bits_per_sample"))
    if not bits and track.get("sample_fmt", "").startswith("s32"):
        return 32
    return 16 if bits <= 16 else 24 if bits <= 24 else 32


def tags_of(recording: Recording, *tracks: Track) -> dict[str, str]:
    """What people or cameras have noted, without what only describes the encoding."""
    found = dict[str, str]()
    for tags in (recording.tags, *(track.get("tags", {}) for track in tracks)):
        for key, text in tags.items():
            if text.strip() not in ("", "und") and not _TECHNICAL.fullmatch(key):
                key = key.lower()
                found[f"track_{key}" if found.get(key, text) != text else key] = text
    return found


def cover_of(recording: Recording, cover: Track) -> tuple[str, str]:
    """Copies the picture out. Returns the ending of its file, and its MIME type."""
    form = cover.get("codec_name", "png").replace("mjpeg", "jpeg")
    ending = f".cover{cover['index']}.{form}"
    recording.make(ending, *chosen(cover), "-c", "copy", "-f", "rawvideo")
    return ending, f"image/{form}"
