"""Compares sound and video with their source: decoded frames and samples, times, tracks, tags."""

import math
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from files2sip._preparing.media.decoding import Decoded, decode
from files2sip._preparing.media.films import colour_tags_of
from files2sip._preparing.media.tracks import (
    Recording,
    Track,
    bits_of,
    decodes_to_float,
    form_of,
    is_float,
    is_rgb,
    kind_of,
    rotation_of,
    tags_of,
)
from files2sip._preparing.media.waves import notes_in
from files2sip._preparing.route import Comparison
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_OUT_OF_STEP = 0.1  # seconds
_OVERSHOOT = math.sqrt(2)  # 3 dB, which a lossy codec may add to sound that was within the scale
_STATED_LENGTH = ("mov", "matroska", "flac", "mxf", "aiff")  # of others, ffmpeg may only guess it
_AVCHD_DATA = b"\x9a\x66MDPM"


def compare(source: Recording, results: list[Recording]) -> Comparison:
    """The results hold the source's pictures and then its sounds, in their order."""
    tracks = [*source.of_kind("video"), *source.of_kind("audio")]
    copies = [
        (r, track) for r in results for kind in ("video", "audio") for track in r.of_kind(kind)
    ]
    if list(map(_shape, tracks)) != [_shape(track) for _, track in copies]:
        return Comparison([Text("convert.differs-streams")])
    forms = [_forms(track, copy) for track, (_, copy) in zip(tracks, copies, strict=True)]
    before = decode(source, [(track, form[0]) for track, form in zip(tracks, forms, strict=True)])
    after = []
    for result in results:
        own = [(copy, f[1]) for (r, copy), f in zip(copies, forms, strict=True) if r is result]
        after += decode(result, own)
    comparison = Comparison(losses=list(_losses(source, results)))
    if not all(old.stretches for old in before):
        raise Unfit("convert.unreadable-source", cause="ffmpeg")
    shift = after[0].stretches[0].start - before[0].stretches[0].start if after[0].stretches else 0
    for number, (track, old, new) in enumerate(zip(tracks, before, after, strict=True), 1):
        if kind_of(track) == "video":
            comparison.differences += _in_pictures(old, new, shift)
        else:
            in_film = bool(source.of_kind("video"))
            comparison.differences += _in_sound(number, old, new, shift if in_film else None)
            _judge_levels(track, copies[number - 1][1], old.peak, comparison)
    played = max(old.stretches[-1].end for old in before)
    if source.container.startswith(_STATED_LENGTH) and not source.of_kind("subtitle"):
        stated = source.duration - max(0, source.start) * source.container.startswith("matroska")
        if played < stated - max(1, stated * 0.02):
            comparison.differences.append(_duration(stated, played))
    return comparison


def _shape(track: Track) -> tuple[object, ...]:
    if kind_of(track) == "audio":
        return track.get("channels"), track.get("sample_rate")
    width, height = track.get("width", 0), track.get("height", 0)
    pixel = Fraction(track.get("sample_aspect_ratio", "1:1").replace(":", "/")) or 1
    if rotation_of(track) % 180:
        width, height, pixel = height, width, 1 / Fraction(pixel)
    return width, height, _Roughly(pixel)


class _Roughly(float):
    """Containers round the shape of a pixel."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, float) and math.isclose(self, other, rel_tol=0.01)


def _forms(track: Track, copy: Track) -> tuple[list[str], list[str]]:
    """The options by which each is decoded, so that equal content gives equal bytes."""
    if kind_of(track) == "audio":
        integers = f"pcm_s{min(bits_of(copy), 24) if is_float(track) else bits_of(track)}le"
        form = ["-c:a", "pcm_f64le" if decodes_to_float(copy) else integers]
        return form, form
    if is_rgb(track):
        return ["-pix_fmt", "bgra"], ["-pix_fmt", "bgra"]
    own, other = form_of(track), copy.get("pix_fmt", "")
    if rotation_of(copy):
        return ["-pix_fmt", own], ["-pix_fmt", own]
    # With the plus, ffmpeg stops where the format changes, instead of converting the rest.
    first = ["-pix_fmt", f"+{own}" if own == track.get("pix_fmt") else own]
    return first, [] if own.replace("yuvj", "yuv") == other else ["-pix_fmt", own]


def _in_pictures(old: Decoded, new: Decoded, shift: float) -> Iterator[Text]:
    for stretch in old.stretches:
        if stretch.size != old.stretches[0].size:
            raise Unfit("convert.size-changes", time=_clock(stretch.start))
    if len(old.stretches) != len(new.stretches):
        yield Text("convert.differs-frames", before=len(old.stretches), after=len(new.stretches))
        return
    for number, (one, other) in enumerate(zip(old.stretches, new.stretches, strict=True), 1):
        if one.checksum != other.checksum:
            yield Text("convert.differs-picture", frame=number, time=_clock(one.start))
            return
        if abs(other.start - shift - one.start) > _OUT_OF_STEP:
            yield Text("convert.differs-timing", time=_clock(one.start))
            return


def _in_sound(number: int, old: Decoded, new: Decoded, shift: float | None) -> Iterator[Text]:
    if not old.steady:
        raise Unfit("convert.sound-changes", track=number)
    lengths = [sum(one.end - one.start for one in sound.stretches) for sound in (old, new)]
    if abs(lengths[0] - lengths[1]) > _OUT_OF_STEP:
        yield _duration(*lengths)
    elif not old.checksum or old.checksum != new.checksum:
        yield Text("convert.differs-samples", track=number)
    elif shift is not None:
        ends = (
            (old.stretches[0].start, new.stretches[0].start),
            (old.stretches[-1].end, new.stretches[-1].end),
        )
        if moved := [one for one, other in ends if abs(other - shift - one) > _OUT_OF_STEP]:
            yield Text("convert.differs-timing", time=_clock(moved[0]))


def _judge_levels(track: Track, copy: Track, peak: float, comparison: Comparison) -> None:
    """Floating point was hashed as integers, which hides what these cannot hold."""
    if not decodes_to_float(track) or decodes_to_float(copy):
        return
    if peak > (1 if is_float(track) else _OVERSHOOT):
        raise Unfit("convert.too-loud", decibels=f"{20 * math.log10(peak):.1f}")
    if peak > 1:
        comparison.losses.append(Text("loss.overshoot"))
    elif is_float(track):
        comparison.losses.append(Text("loss.rounded-sound"))


def _losses(source: Recording, results: list[Recording]) -> Iterator[Text]:
    kept = {
        text.strip()
        for result in results
        for track in result.of_kind("video", "audio")
        for text in tags_of(result, track).values()
    }
    tags = tags_of(source, *source.of_kind("video", "audio"))
    names = [key for key, text in tags.items() if text.strip() not in kept]
    for track, copy in zip(source.of_kind("video"), results[0].of_kind("video"), strict=True):
        names += [tag for tag, said in colour_tags_of(track).items() if said != copy.get(tag)]
        names += ["field_order"] * (_is_interlaced(track) and not _is_interlaced(copy))
    if names := names + notes_in(source.path):
        yield Text("loss.named-tags", names=", ".join(names))
    if results[0].container.startswith("matroska") and _has_camera_data(source):
        yield Text("loss.camera-data")
    if len(results[0].chapters) < len(source.chapters):
        yield Text("loss.chapters")
    if gone := _further(source) - _further(results[0]):
        yield Text("loss.streams", count=gone.total())


def _has_camera_data(film: Recording) -> bool:
    """DV and AVCHD keep the time of recording inside their frames."""
    codecs = {track.get("codec_name") for track in film.of_kind("video")}
    with open(film.path, "rb") as file:
        return "dvvideo" in codecs or ("h264" in codecs and _AVCHD_DATA in file.read(1 << 20))


def _is_interlaced(track: Track) -> bool:
    return track.get("field_order") in ("tt", "bb", "tb", "bt")


def _further(recording: Recording) -> Counter[str]:
    """Without the tracks that only carry time codes, chapters or a DVD's navigation."""
    return Counter(
        kind_of(track)
        for track in recording.of_kind("cover", "subtitle", "attachment", "data")
        if track.get("codec_name") != "dvd_nav_packet"
        and track.get("codec_tag_string") not in ("tmcd", "rtp ")
        and not (recording.chapters and track.get("codec_name") == "bin_data")
    )


def _duration(before: float, after: float) -> Text:
    return Text("convert.differs-duration", before=f"{before:.1f}", after=f"{after:.1f}")


def _clock(seconds: float) -> str:
    minutes, second = divmod(max(0, round(seconds)), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"
