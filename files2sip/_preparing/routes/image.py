"""Pictures to TIFF."""

import os
from dataclasses import replace

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._programs.libheif import LIBHEIF
from files2sip._programs.running import last_words, require, run, version_of
from files2sip._standard.findings import Unfit

_HEIF = "fmt/1101"


class _Images(Route):
    uses = (LIBHEIF,)
    tells_itself = True

    def makes(self, formats: FormatList) -> str:
        return ".tif"

    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.media import pictures

        is_heif = source.facts.puid == _HEIF
        if is_heif:
            _decode(source)
        draft = pictures.convert(source, _decoded(source))
        return replace(draft, program=version_of(LIBHEIF)) if is_heif else draft

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.media import pictures

        return pictures.compare(source, _decoded(source), draft.files[".tif"])


def _decode(source: Source) -> None:
    require(LIBHEIF)
    folder, name = os.path.split(source.path)
    said = run(LIBHEIF, [name, f"{name}-heif.png"], folder, source.seconds)
    if not _decoded(source):
        raise Unfit("convert.failed", program=LIBHEIF.name, cause=last_words(said))


def _decoded(source: Source) -> list[str]:
    """What libheif has written: one PNG, or several that are numbered."""
    folder, name = os.path.split(source.path)
    names = [other for other in os.listdir(folder) if other.startswith(f"{name}-heif")]
    return [os.path.join(folder, other) for other in sorted(names, key=lambda n: (len(n), n))]


ROUTE = _Images()
