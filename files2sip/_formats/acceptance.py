"""Whether a file is in a format that a profile accepts, under the name that it has."""

from files2sip._formats import mime, pronom
from files2sip._mapping.profile import FormatList
from files2sip._standard.facts import Facts
from files2sip._wording.text import Text

_TEXTS = {"txt": pronom.TEXT, "csv": "x-fmt/18"}


def objection(facts: Facts, formats: FormatList | None) -> Text | None:
    """Why the file is not accepted, or None."""
    if formats is None:
        return None
    if facts.unexamined or facts.mime == mime.EMPTY:
        return Text("format.empty" if facts.mime == mime.EMPTY else "format.unknown")
    if facts.flaw == "xml":
        return Text(f"flaw.{facts.flaw}", detail=facts.flaw_detail)
    if _is_plain_text(facts, formats):
        return None
    if _is_listed(facts, formats):
        return _against_content(facts, formats) or _against_extension(facts, formats)
    if (puid := _as_text(facts, formats)) and facts.extension in _endings(puid, formats):
        return None
    if facts.puid in ("", pronom.UNKNOWN) or facts.puid in formats.accepted:
        return Text("format.unknown")
    return Text("format.unlisted", format=facts.format, puid=facts.puid, profile=formats.profile)


def renamed(facts: Facts, formats: FormatList) -> Facts | None:
    """The facts under another extension with which the same bytes are accepted, if there is one."""
    listed = _is_listed(facts, formats)
    choices = [facts.puid if listed else "", _as_text(facts, formats)]
    for puid in filter(None, reversed(choices) if facts.doubtful else choices):
        new = facts._replace(extension=_endings(puid, formats)[0], wrong_extension=False)
        if facts.doubtful or facts.puid == pronom.UNKNOWN:  # only the old name had told its format
            new = new._replace(puid=puid, format=pronom.NAMES.get(puid, facts.format))
            new = new._replace(doubtful=False)
        if objection(new, formats) is None:
            return new
        if listed and facts.text == mime.XML:  # XHTML, which counts as XML by its first bytes
            new = new._replace(extension="xml")
            return None if objection(new, formats) else new
    return None


def passes_as_text(facts: Facts, formats: FormatList) -> bool:
    """Accepted as plain text or XML, although PRONOM has a more exact name for it."""
    known = facts.puid not in ("", pronom.UNKNOWN) and not facts.doubtful
    return known and facts.puid not in formats.accepted and objection(facts, formats) is None


def _is_listed(facts: Facts, formats: FormatList) -> bool:
    unsure = facts.doubtful and (facts.wrong_extension or facts.mime == mime.BINARY)
    return facts.puid in formats.accepted and not unsure


def _as_text(facts: Facts, formats: FormatList) -> str:
    """The id of plain text or XML, if the file is nothing but that and has no better way in."""
    puid = {mime.TEXT: pronom.TEXT, mime.XML: pronom.XML}.get(facts.text, "")
    has_route = facts.puid in formats.routes and not facts.doubtful
    return puid if puid in formats.accepted and not has_route else ""


def _is_plain_text(facts: Facts, formats: FormatList) -> bool:
    """It stays text even if Siegfried finds a signature further in, such as HTML in a cell."""
    is_plain = facts.text == mime.TEXT and facts.mime in (mime.TEXT, "text/csv")
    puid = _TEXTS.get(facts.extension, "")
    is_allowed = facts.extension in formats.extensions.get(puid, _TEXTS)
    return is_plain and puid in formats.accepted and is_allowed


def _endings(puid: str, formats: FormatList) -> tuple[str, ...]:
    return formats.extensions.get(puid) or ("xml" if puid == pronom.XML else "txt",)


def _against_content(facts: Facts, formats: FormatList) -> Text | None:
    by_first_bytes = facts.puid in formats.extensions
    if facts.flaw and (by_first_bytes or facts.flaw != "mail-headers"):
        return Text(f"flaw.{facts.flaw}", detail=facts.flaw_detail)
    if formats.baseline_tiff and facts.tiff_flaw:
        return Text("format.tiff", flaw=facts.tiff_flaw, profile=formats.profile)
    allowed = formats.codecs.get(facts.puid)
    if allowed and (wrong := [c for c in facts.codecs or ("?",) if c.upper() not in allowed]):
        return Text("format.codec", codecs=wrong, format=facts.format, profile=formats.profile)
    return None


def _against_extension(facts: Facts, formats: FormatList) -> Text | None:
    """A validator that goes by first bytes takes whatever starts with `<?xml` for XML."""
    if facts.puid not in formats.extensions:
        return None
    puid = pronom.XML if facts.text == mime.XML else facts.puid
    if facts.extension in (allowed := _endings(puid, formats)):
        return None
    return Text(
        "format.extension",
        format=facts.format if puid == facts.puid else "XML",
        extensions=[f".{extension}" for extension in allowed],
        profile=formats.profile,
    )
