"""Pictures to TIFF."""

import glob
import os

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

        if source.facts.puid != _HEIF:
            return pictures.convert([source.path], source.path, source.formats)
        require(LIBHEIF)
        folder, name = os.path.split(source.path)
        said = run(LIBHEIF, [name, f"{name}-heif.png"], folder, source.seconds)
        if not _decoded(source):
            raise Unfit("convert.failed", program=LIBHEIF.name, cause=last_words(said))
        draft = pictures.convert(_decoded(source), source.path, source.formats)
        draft.program = version_of(LIBHEIF)
        return draft

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.media import pictures

        is_heif = source.facts.puid == _HEIF
        paths = _decoded(source) if is_heif else [source.path]
        comparison = pictures.compare(paths, draft.files[".tif"], source.formats)
        comparison.checked = not is_heif
        return comparison


def _decoded(source: Source) -> list[str]:
    """What libheif has written: one PNG, or several that are numbered."""
    return sorted(glob.glob(f"{glob.escape(source.path)}-heif*.png"), key=lambda p: (len(p), p))


ROUTE = _Images()
