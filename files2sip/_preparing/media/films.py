"""Video to FFV1 and FLAC in Matroska, or unchanged into MPEG-4."""

import os

from files2sip._preparing.media.tracks import (
    Recording,
    Track,
    bits_of,
    chosen,
    cover_of,
    every_frame,
    form_of,
    is_rgb,
    rotation_of,
)
from files2sip._standard.findings import Unfit

_COLOUR_TAGS = {
    "color_range": "-color_range",
    "color_space": "-colorspace",
    "color_transfer": "-color_trc",
    "color_primaries": "-color_primaries",
}
_UNSAID = ("unknown", "reserved", "gbr")
_TRANSFERS = {"bt470m": "gamma22", "bt470bg": "gamma28"}  # ffprobe's names, and ffmpeg's
_REPEATABLE = ("-map_metadata", "0", "-fflags", "+bitexact", "-flags", "+bitexact")
_SUBTITLES = {
    **dict.fromkeys(("subrip", "ass", "webvtt", "dvd_subtitle", "dvb_subtitle"), "copy"),
    **{"hdmv_pgs_subtitle": "copy", "mov_text": "srt"},
}


def fits_mpeg4(film: Recording) -> bool:
    """In codecs that every archive takes there. FFV1 would be some twenty times as large."""
    codecs = {track.get("codec_name") for track in film.tracks if track.get("codec_type") != "data"}
    return codecs <= {"h264", "hevc", "aac", "mp3"}


def write_mpeg4(film: Recording) -> list[str]:
    options = ["-c", "copy", "-write_tmcd", "0", "-movflags", "+faststart+use_metadata_tags"]
    return film.make(".mp4", *chosen(*film.of_kind("video", "audio")), *options, *_REPEATABLE)


def write_matroska(film: Recording) -> list[str]:
    pictures, sounds = film.of_kind("video"), film.of_kind("audio")
    subtitles = [t for t in film.of_kind("subtitle") if t.get("codec_name") in _SUBTITLES]
    attached = film.of_kind("attachment")
    options = chosen(*pictures, *sounds, *subtitles, *attached)
    options += ["-c:v", "ffv1", "-level:v", "3", "-g:v", "1", "-slicecrc", "1", "-c:a", "flac"]
    for number, track in enumerate(pictures):
        for option, value in _picture_options(track).items():
            options += [f"{option}:v:{number}", value]
    for number, track in enumerate(sounds):
        options += [f"-sample_fmt:a:{number}", "s16" if bits_of(track) == 16 else "s32"]
    for number, track in enumerate(subtitles):
        options += [f"-c:s:{number}", _SUBTITLES[track["codec_name"]]]
    for number, cover in enumerate(film.of_kind("cover"), len(attached)):
        ending, mime = cover_of(film, cover)
        options += ["-attach", os.path.basename(film.path) + ending]
        for tag in (f"mimetype={mime}", f"filename={ending[1:]}"):
            options += [f"-metadata:s:t:{number}", tag]
    return film.make(
        ".mkv", *options, *every_frame(), "-max_muxing_queue_size", "9999", *_REPEATABLE
    )


def colour_tags_of(track: Track) -> dict[str, str]:
    """Those that it states. RGB needs none."""
    stated = {tag: track.get(tag) for tag in _COLOUR_TAGS if not is_rgb(track)}
    return {tag: said for tag, said in stated.items() if said and said not in _UNSAID}


def _picture_options(track: Track) -> dict[str, str]:
    if rotation_of(track) % 90:
        raise Unfit("convert.slanted", degrees=rotation_of(track))
    form = form_of(track)
    if is_rgb(track):
        return {"-pix_fmt": "bgra" if "a" in form else "bgr0"}
    options = {
        _COLOUR_TAGS[tag]: _TRANSFERS.get(said, said) if tag == "color_transfer" else said
        for tag, said in colour_tags_of(track).items()
    }
    if form.startswith("yuvj"):  # FFV1 has no such form, and ffmpeg would narrow the range
        planes = form.replace("yuvj", "yuv")
        options["-filter"] = f"scale=in_range=full:out_range=full,format={planes}"
        options["-color_range"] = "pc"
    elif form != track.get("pix_fmt"):
        options["-pix_fmt"] = form
    return options
