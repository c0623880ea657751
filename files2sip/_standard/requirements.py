"""Every requirement of eCH-0160, numbered as in version 1.1, and what files2sip does about it."""

from typing import NamedTuple


class Requirement(NamedTuple):
    """`checked` is true where findings can carry this id."""

    topic: str
    handling: str
    checked: bool = False


def _check(topic: str, handling: str) -> Requirement:
    return Requirement(topic, handling, checked=True)


REQUIREMENTS = {
    "A_2.5-1": Requirement("A submission is a SIP", "`build` writes one, or several with `split`."),
    "A_2.6-1": _check(
        "No encrypted files",
        "Error, unless `policy.encrypted` says otherwise. Found by content in PDF, Office, ODF, "
        "WordPerfect and ZIP, and in other files when `convert` opens them.",
    ),
    "A_2.6-2": Requirement("No password-protected files", "Reported as A_2.6-1."),
    "P_3.2-1": _check(
        "Archival formats",
        "Error for a format, extension or codec outside the profile's list, and for a PDF/A "
        "that has a [plain breach](profiles.md#pdfa-and-verapdf) or that an installed veraPDF "
        "rejects, unless `policy.unaccepted` says otherwise. The profile `standard` has no list.",
    ),
    "P_3.2-2": _check("Usual extensions", "Warning where the extension contradicts the content."),
    "M_4.1-1": _check("Metadata in metadata.xml", "Error if it is missing or cannot be read."),
    "M_4.2-1": Requirement("Conceptual data model", "Checked through the schema (M_4.6-1)."),
    "M_4.2-2": _check("GEVER or FILES", "Error if `ablieferungstyp` and `xsi:type` disagree."),
    "M_4.3-1": _check(
        "Entities of a GEVER package",
        "As M_4.4-1. Also an error for a file outside a document, and a warning without documents.",
    ),
    "M_4.4-1": _check(
        "Entities of a FILES package",
        "Error without a position, dossier or file; a warning where a `mappe` stands in for them. "
        "Warning for `archivischerVorgang`, `archivischeNotiz` and `unstrukturierterAnhang`.",
    ),
    "M_4.4-2": Requirement("Files on dossiers or documents", "Both are built and accepted."),
    "M_4.5-1": _check(
        "Mandatory metadata",
        "Error for a blank mandatory field. Warning for FILES in 1.0 and 1.1 without "
        "`systemName` or `systemBeschreibung`; `build` fills them in and says so. For GEVER, "
        "`build` asks for `registratur` and each `aktenzeichen` that it cannot derive.",
    ),
    "M_4.5-2": Requirement(
        "Known metadata is passed on", "No program can tell what the office knows."
    ),
    "M_4.6-1": _check(
        "Valid against the schema",
        "Error. `verify` uses both the packaged schemas and the installed official or built-in "
        "ones. Ids must be unique.",
    ),
    "M_4.6-2": _check("Schema location", "Warning unless absent, local or at ech.ch."),
    "M_4.7-1": _check("Complete table of contents", "Error for each unlisted or missing entry."),
    "M_4.8-1": Requirement("Source metadata is mapped", "That is the mapping file."),
    "M_4.8-2": Requirement(
        "Whole GEVER classification",
        "`build` keeps empty positions, in each part of a split too. Whether the export had all "
        "of them, no program can tell.",
    ),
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
        "Error for a dossier's estimate without a note, or an end before the start. Warning for "
        "a period in the future or outside its parent's; an error in `build`, `kost` and `bar`.",
    ),
    "M_4.11-1": _check("Checksums", "Error for each wrong checksum or unreadable file."),
    "M_4.12-1": _check(
        "File references",
        "Error for a reference to nothing, for a file in no dossier, and in GEVER for a file "
        "that is referred to twice. In FILES, `also` refers to a file from further dossiers.",
    ),
    "S_5.1-1": _check(
        "At most 8 GB",
        "Error in 1.0, warning later. A profile's own limit replaces it, and is an error.",
    ),
    "S_5.1-2": Requirement(
        "Larger packages by agreement",
        "In `build`, a `max_size` above 8 GB stands for the agreement, and makes S_5.1-1 a "
        "warning in 1.0 too. In `verify`, a profile's `limits.size` does.",
    ),
    "S_5.1-3": _check("Splitting by agreement", "One note when a build splits."),
    "S_5.2-1": _check(
        "At most 1,000,000 files", "Error; a warning if only the header's files exceed it."
    ),
    "S_5.2-2": _check(
        "At most 5,000 files in a folder",
        "Warning; an error at a profile's own limit. `build` subdivides, except beside a SIARD "
        "file's outside objects.",
    ),
    "S_5.3-1": Requirement("Name rules apply", "Checked as S_5.3-2 and S_5.3-4."),
    "S_5.3-2": _check(
        "Permitted characters", "Error. Warning for a name that Windows does not allow."
    ),
    "S_5.3-3": _check(
        "Names are normalised", "`build` follows the annex, and warns of control characters."
    ),
    "S_5.3-4": _check(
        "No name collisions", "`build` adds a suffix. Warning for names that differ only by case."
    ),
    "S_5.3-5": Requirement(
        "Original names are recorded",
        "`build` writes `originalName` for everything from the source, and for the schemas. In "
        "other packages, a renaming leaves no trace.",
    ),
    "S_5.4-1": _check("One top folder", "Error for a ZIP with anything beside its top folder."),
    "S_5.4-2": _check("Package name", "Error without `SIP_`; warning outside the usual pattern."),
    "S_5.4-3": _check("Only header/ and content/", "Error."),
    "S_5.4-4": _check("Only metadata.xml and xsd/ in header/", "Error."),
    "S_5.4-5": _check("Schemas are packaged", "Error if they are missing or do not load."),
    "S_5.4-6": _check("Primary data in content/", "Error for a link or a special file."),
    "S_5.4-7": Requirement(
        "Dossier folders on one level",
        "Built and checked for GEVER as S_5.6-4. A FILES package may mirror its source (S_5.7-1).",
    ),
    "S_5.5-1": _check(
        "Paths under 180 characters",
        "Error in 1.0 and at a profile's own limit, else a warning. `build` shortens.",
    ),
    "S_5.6-1": _check(
        "GEVER: a folder for each dossier",
        "Built so. Warning if two top dossiers share a folder, or a file lies in none.",
    ),
    "S_5.6-2": _check("GEVER: folders named d000001", "Built so. Warning for other names."),
    "S_5.6-3": _check(
        "GEVER: files named p000001",
        "Built so, with a warning for files that others find by name. Warning for other names.",
    ),
    "S_5.6-4": _check(
        "GEVER: dossier folders at the top",
        "Built so. Warning if one top folder holds several top dossiers.",
    ),
    "S_5.7-1": Requirement("FILES: the folder tree in content/", "`build` mirrors the source."),
    "S_5.7-2": Requirement("FILES: names are free", "Nothing to check."),
    "S_5.7-3": Requirement("FILES: files are assigned", "Checked as M_4.12-1."),
    "S_5.8-1": _check(
        "Documentation in 1_DOK",
        "Error if 2_DATEN comes without it. `build` generates a description, and warns if there "
        "is nothing else.",
    ),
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
