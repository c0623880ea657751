"""The office and the reference in a package's name."""

import hashlib
import os
import re
from pathlib import Path

from files2sip._mapping.document import Document
from files2sip._mapping.mapping import Mapping
from files2sip._standard import names
from files2sip._wording.text import Text

PARTS = {"office": ("", 30), "reference": ("_", 50)}  # separator, length


def fitted(part: str, text: str) -> str:
    separator, length = PARTS[part]
    return names.label(text, separator)[:length]


def settle(mapping: Mapping, document: Document, captures: dict[str, str]) -> None:
    """Check the parts that the mapping gives, and derive the others."""
    package = mapping.package
    for part, (separator, length) in PARTS.items():
        written = getattr(package, part)
        if not re.fullmatch(f"[A-Za-z0-9{separator}]{{0,{length}}}", written):
            text = Text(f"mapping.{part}", length=length, proposal=fitted(part, written))
            document.fault(("package", part), text)
    office = str(mapping.submission.get("ablieferndeStelle", ""))
    package.office = package.office or _initials(office) or "Amt"
    package.reference = package.reference or _reference(mapping.source, captures) or "1"


def _initials(office: str) -> str:
    parts = re.sub(r"\b\w{1,4}['’]", "", office).split()  # without l' and dell'
    words = [word for part in parts if (word := names.label(part, ""))]
    return ("".join(word[0] for word in words) if len(words) > 1 else "".join(words))[:20]


def _reference(source: Path, captures: dict[str, str]) -> str:
    source = Path(os.path.abspath(source))
    own_name = source.stem if os.path.isfile(source) else source.name
    reference = names.label(" ".join(captures.values()) or own_name, "_")
    if len(reference) > 40:  # the digest keeps two long names apart
        return f"{reference[:33]}_{hashlib.sha256(reference.encode()).hexdigest()[:6]}"
    return reference
