"""Whether a file is in a format that a profile accepts."""

from files2sip._formats import mime, pronom
from files2sip._mapping.profile import FormatList
from files2sip._standard.facts import Facts
from files2sip._wording.text import Text


def objection(facts: Facts, formats: FormatList | None) -> Text | None:
    """Why the format is not accepted, or None."""
    if formats is None:
        return None
    if facts.unexamined or facts.puid in ("", pronom.UNKNOWN):
        return Text("format.empty" if facts.mime == mime.EMPTY else "format.unknown")
    if facts.puid not in formats.accepted:
        return Text(
            "format.unlisted", format=facts.format, puid=facts.puid, profile=formats.profile
        )
    if facts.doubtful and (facts.wrong_extension or facts.mime == mime.BINARY):
        return Text("format.unknown")
    if formats.baseline_tiff and facts.tiff_flaw:
        return Text("format.tiff", flaw=facts.tiff_flaw, profile=formats.profile)
    return None
