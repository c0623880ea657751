"""Every requirement of eCH-0160, numbered as in version 1.1, and what files2sip does about it."""

from typing import NamedTuple


class Requirement(NamedTuple):
    """`checked` is true where findings can carry this id."""

    topic: str
    handling: str
    checked: bool = False


def _check(topic: str, handling: str) -> Requirement:
    return Requirement(topic, handling, checked=True)


_HUMAN = "No program can tell: "
REQUIREMENTS = {
    "A_2.5-1": Requirement("A submission is a SIP", "`build` writes one, or several with `split`."),
    "A_2.6-1": _check("No encrypted files", "Error. Found by content in PDF, Office, ODF and ZIP."),
    "A_2.6-2": Requirement("No password-protected files", "Reported as A_2.6-1."),
    "P_3.2-1": _check("Archival formats", "Error for a PRONOM id outside the profile's list."),
    "P_3.2-2": _check("Usual extensions", "Warning where the extension contradicts the content."),
    "M_4.1-1": _check("Metadata in metadata.xml", "Error if it is missing or cannot be read."),
    "M_4.2-1": Requirement("Conceptual data model", "Checked through the schema (M_4.6-1)."),
    "M_4.2-2": _check("GEVER or FILES", "Error if `ablieferungstyp` and `xsi:type` disagree."),
    "M_4.3-1": _check(
        "Entities of a GEVER package", "As M_4.4-1; also a warning without documents."
    ),
    "M_4.4-1": _check(
        "Entities of a FILES package",
        "Error without a position, dossier or file; a warning where a `mappe` stands in for them. "
        "Warning for `archivischerVorgang`, `archivischeNotiz` and `unstrukturierterAnhang`.",
    ),
    "M_4.4-2": Requirement("Files on dossiers or documents", "Both are built and accepted."),
    "M_4.5-1": _check(
        "Mandatory metadata",
        "Error for a blank mandatory field. Warning in 1.0 and 1.1 without `systemName` or "
        "`systemBeschreibung`; `build` fills them in and says so.",
    ),
    "M_4.5-2": Requirement("Known metadata is passed on", _HUMAN + "what the office knows."),
    "M_4.6-1": _check(
        "Valid against the schema",
        "Error. Both the packaged schemas and the installed official or built-in ones are used. "
        "Ids must be unique.",
    ),
    "M_4.6-2": _check("Schema location", "Warning unless absent, local or at ech.ch."),
    "M_4.7-1": _check("Complete table of contents", "Error for each unlisted or missing entry."),
    "M_4.8-1": Requirement("Source metadata is mapped", "That is the mapping file."),
    "M_4.8-2": Requirement("Whole GEVER classification", _HUMAN + "it needs the source system."),
    "M_4.8-3": Requirement(
        "Logical order beside the physical one", "Built from the rules; checked as M_4.4-1."
    ),
    "M_4.8-4": _check(
        "Classification of a database", "Error if one dossier mixes 1_DOK and 2_DATEN."
    ),
    "M_4.9-1": _check("Closure periods", "Error in 1.0 for a dossier without one; warning later."),
    "M_4.9-2": _check(
        "Closure periods cover everything", "Warning if only some dossiers have one."
    ),
    "M_4.10-1": _check(
        "Periods",
        "Error for an estimate without a note, or an end before the start. Warning for a period "
        "in the future or outside its parent's; an error in `build`, `kost` and `bar`.",
    ),
    "M_4.11-1": _check("Checksums", "Error for each wrong checksum or unreadable file."),
    "M_4.12-1": _check(
        "File references", "Error for a reference to nothing, and for a file in no dossier."
    ),
    "S_5.1-1": _check("At most 8 GB", "Error in 1.0, warning later."),
    "S_5.1-2": Requirement("Larger packages by agreement", "The remedy of S_5.1-1 says so."),
    "S_5.1-3": _check("Splitting by agreement", "One note when a build splits."),
    "S_5.2-1": _check(
        "At most 1,000,000 files", "Error; a warning if only the header's files exceed it."
    ),
    "S_5.2-2": _check("At most 5,000 files in a folder", "Warning. `build` subdivides."),
    "S_5.3-1": Requirement("Name rules apply", "Checked as S_5.3-2 and S_5.3-4."),
    "S_5.3-2": _check("Permitted characters", "Error."),
    "S_5.3-3": _check(
        "Names are normalised", "`build` follows the annex, and warns of control characters."
    ),
    "S_5.3-4": _check(
        "No name collisions", "`build` adds a suffix. Warning for names that differ only by case."
    ),
    "S_5.3-5": Requirement(
        "Original names are recorded",
        "`build` always writes `originalName`. In other packages, a renaming leaves no trace.",
    ),
    "S_5.4-1": _check("One top folder", "Error for a ZIP with anything beside its top folder."),
    "S_5.4-2": _check("Package name", "Error without `SIP_`; warning outside the usual pattern."),
    "S_5.4-3": _check("Only header/ and content/", "Error."),
    "S_5.4-4": _check("Only metadata.xml and xsd/ in header/", "Error."),
    "S_5.4-5": _check("Schemas are packaged", "Error if they are missing or do not load."),
    "S_5.4-6": _check("Primary data in content/", "Error for a link or a special file."),
    "S_5.4-7": Requirement(
        "Dossier folders on one level",
        "Checked for GEVER as S_5.6-4. A FILES package may mirror its source (S_5.7-1).",
    ),
    "S_5.5-1": _check(
        "Paths under 180 characters", "Error in 1.0, warning later. `build` shortens."
    ),
    "S_5.6-1": _check("GEVER: a folder for each dossier", "Warning."),
    "S_5.6-2": _check("GEVER: folders named d000001", "Warning."),
    "S_5.6-3": _check("GEVER: files named p000001", "Warning."),
    "S_5.6-4": _check("GEVER: dossier folders at the top", "Warning."),
    "S_5.7-1": Requirement("FILES: the folder tree in content/", "`build` mirrors the source."),
    "S_5.7-2": Requirement("FILES: names are free", "Nothing to check."),
    "S_5.7-3": Requirement("FILES: files are assigned", "Checked as M_4.12-1."),
    "S_5.8-1": _check("Documentation in 1_DOK", "Error if 2_DATEN comes without it."),
    "S_5.8-2": _check(
        "Data in 2_DATEN",
        "Error if 1_DOK comes without it. Warning for a SIARD file elsewhere.",
    ),
    "S_5.8-3": _check("A dossier for 2_DATEN", "Error."),
    "T_6.1-1": _check(
        "Container", "Error for a damaged or unsafe ZIP, or a container that the profile rules out."
    ),
}

# What archives' validators ask beyond the standard. rule: (meaning, weight unless a profile says)
INGEST_RULES = {
    "closure-pair": ("`schutzfristenkategorie` and `schutzfrist` come as a pair", "off"),
    "content-layout": ("No empty folder, and no file directly in content/", "off"),
    "package-name": ("The name is SIP_YYYYMMDD_office_reference; reported as S_5.4-2", "warning"),
    "positions": (
        "Each position has an id and a unique number, and holds positions or dossiers",
        "off",
    ),
    "schema-files": ("header/xsd holds exactly the 14 standard file names", "off"),
    "xml-style": ("UTF-8 without BOM, default namespace, prefix `xsi`, no empty element", "off"),
    "zip-layout": (
        "One top folder named like the ZIP; no data descriptor on stored entries",
        "warning",
    ),
}
