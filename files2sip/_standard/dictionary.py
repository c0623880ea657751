"""The data dictionary of eCH-0160 1.0 to 1.3: entities, elements, order, types and lengths.

Schemas, mapping checks, the order of metadata.xml and the field reference all come from here.
Only what a SIP can hold is modelled; AIPs and DIPs are not.
"""

from dataclasses import dataclass, replace
from functools import cache

NAMESPACE = "http://bar.admin.ch/arelda/v4"
SCHEMA_VERSIONS = {"1.0": "4.0", "1.1": "4.1", "1.2": "5.0", "1.3": "5.1"}
VERSIONS = {schema: version for version, schema in SCHEMA_VERSIONS.items()}
MAIN_SCHEMA = "arelda.xsd"
SCHEMA_FILES = tuple(
    f"{name}.xsd"
    for name in (
        "ablieferung", "archivischeNotiz", "archivischerVorgang", "arelda", "base", "datei",
        "dokument", "dossier", "ordner", "ordnungssystem", "ordnungssystemposition", "paket",
        "provenienz", "zusatzDaten",
    )
)  # fmt: skip


@dataclass(frozen=True)
class Simple:
    """A type of value: a restriction of `base`, or a union of `members`."""

    base: str = "xs:string"
    max_length: int | None = None
    length: int | None = None
    pattern: str | None = None
    choices: tuple[str, ...] = ()
    members: tuple[str, ...] = ()


@dataclass(frozen=True)
class Element:
    """An element or an attribute of an entity."""

    name: str
    type: str = "text"
    required: bool = False
    repeats: bool = False
    since: str = "1.0"
    until: str = "1.3"
    distinct_references: bool = False
    default: str | None = None


@dataclass(frozen=True)
class Entity:
    """A complex type. `file` is the schema file that holds it; `value` the type of its text."""

    file: str
    elements: tuple[Element, ...] = ()
    attributes: tuple[Element, ...] = ()
    base: str | None = None
    value: str | None = None
    abstract: bool = False
    free_text: bool = False


@cache
def simple_types(version: str) -> dict[str, Simple]:
    accepted = {"1.0": (), "1.1": ("4.1",)}.get(
        version, tuple(schema for key, schema in SCHEMA_VERSIONS.items() if key <= version)
    )
    digits = Simple(max_length=100, pattern="[0-9]*")
    return {
        "text": Simple(),
        "text100": Simple(max_length=100),
        "text200": Simple(max_length=200),
        "text1000": Simple(max_length=1000),
        "flag": Simple("xs:boolean"),
        "years": Simple("xs:nonNegativeInteger") if version == "1.0" else digits,
        "rank": Simple("xs:integer") if version < "1.2" else Simple(),
        "oneReference": Simple("xs:IDREFS", length=1),
        "notStated": _one_of("keine Angabe"),
        "dayOrYear": Simple(members=("xs:date", "xs:gYear", "notStated")),
        "dayOrTime": Simple(members=("xs:date", "xs:dateTime")),
        "packageKind": _one_of("SIP", "AIP", "DIP") if version < "1.2" else _one_of("SIP"),
        "submissionKind": _one_of("GEVER", "FILES"),
        "versionNumber": Simple(max_length=100, choices=accepted),
        "algorithm": _one_of("MD5", "SHA-1", "SHA-256", "SHA-512"),
        "dossierForm": _one_of("keine Angabe", "digital", "nicht digital", "gemischt"),
        "documentForm": _one_of("digital", "nicht digital"),
    }


def _one_of(*choices: str) -> Simple:
    return Simple("xs:token", choices=choices)


E = Element
PERIOD, MOMENT, EXTRA = "historischerZeitraum", "historischerZeitpunkt", "zusatzDaten"


def _must(name: str, type: str = "text") -> Element:
    return E(name, type, required=True)


def _many(name: str, type: str = "text", since: str = "1.0", *, distinct: bool = False) -> Element:
    return E(name, type, repeats=True, since=since, distinct_references=distinct)


_ID = _must("id", "xs:ID")
_RANK = E("reihung", since="1.2")
_EXTRA = E("zusatzDaten", EXTRA)
_REMARK = E("bemerkung")
_NOTES = _many("archivischeNotiz", "archivischeNotiz")
_LEAD = E("federfuehrendeOrganisationseinheit", "text200")
_CLOSURE = (E("schutzfristenkategorie", "text100"), E("schutzfrist", "years"))
_REASONED_CLOSURE = (*_CLOSURE, E("schutzfristenBegruendung"))
_ACCESS = (
    E("klassifizierungskategorie", "text200"),
    E("datenschutz", "flag"),
    E("oeffentlichkeitsstatus", "text200"),
    E("oeffentlichkeitsstatusBegruendung"),
    E("sonstigeBestimmungen"),
)
_REFERENCES = (
    E("dateiRef", "oneReference", repeats=True, until="1.1"),
    _many("dateiRef", "dateiRef", "1.2"),
)
_CONTENTS = (_many("ordner", "ordner"), _many("datei", "datei"))
_SUBMISSION = (
    _must("ablieferungstyp", "submissionKind"),
    _must("ablieferndeStelle", "text200"),
    E("entstehungszeitraum", PERIOD),
    E("ablieferungsteile", "text1000"),
    _REMARK,
    _EXTRA,
    _many("unstrukturierterAnhang", "unstrukturierterAnhang", distinct=True),
    E("ablieferungsnummer", "text100"),
    E("angebotsnummer", "text100"),
    E("referenzBewertungsentscheid", "text100"),
    E("referenzSchutzfristenFormular", "text100"),
    *_CLOSURE,
    _NOTES,
)
_PROVENANCE = (
    _must("aktenbildnerName", "text200"),
    E("systemName", "text1000"),
    E("systemBeschreibung"),
    E("existenzzeitraum", PERIOD),
    E("geschichteAktenbildner"),
    _REMARK,
)
_CLASSIFICATION = (
    E("generation", "text100"),
    E("anwendungszeitraum", PERIOD),
    E("mitbenutzung"),
    _REMARK,
    _EXTRA,
)
_DOSSIER = (
    E("zusatzmerkmal", "text200"),
    _must("titel"),
    E("inhalt"),
    E("formInhalt"),
    E("erscheinungsform", "dossierForm"),
    _LEAD,
    _must("entstehungszeitraum", PERIOD),
    E("entstehungszeitraumAnmerkung"),
    *_ACCESS,
    _REMARK,
    _EXTRA,
)
_DOCUMENT = (
    _must("titel"),
    _many("autor"),
    _must("erscheinungsform", "documentForm"),
    E("dokumenttyp", "text1000"),
    E("registrierdatum", MOMENT),
    E("entstehungszeitraum", PERIOD),
    *_ACCESS,
    _REMARK,
    _EXTRA,
    *_REFERENCES,
)
_FILES_POSITIONS = _many("ordnungssystemposition", "ordnungssystempositionFiles")
_FILES_DOCUMENTS = _many("dokument", "dokumentFiles", distinct=True)
_FILES_DOSSIERS = _many("dossier", "dossierFiles", distinct=True)
_GEVER_POSITIONS = _many("ordnungssystemposition", "ordnungssystempositionGever")
_GEVER_DOCUMENTS = _many("dokument", "dokumentGever")
_GEVER_DOSSIERS = _many("dossier", "dossierGever")
_LOOSE_MAPPE = "mappeDokumentDateiFilesAblieferung"


def _mappe(name: str, *members: Element) -> dict[str, Entity]:
    head = (
        _must("titel"),
        E("inhalt"),
        E("eroeffnungsdatum", MOMENT),
        E("erscheinungsform", "dossierForm"),
        _REMARK,
        _EXTRA,
    )
    loose = name == _LOOSE_MAPPE
    nested = _many("mappe", name, "1.2" if loose else "1.3", distinct=loose)
    return {name: Entity("dossier", (*head, *members, nested), (_ID, _RANK))}


_ENTITIES: dict[str, Entity] = {
    "paket": Entity("paket", abstract=True),
    "paketSIP": Entity(
        "paket",
        (
            _must("paketTyp", "packageKind"),
            _EXTRA,
            _must("inhaltsverzeichnis", "inhaltsverzeichnis"),
            _must("ablieferung", "ablieferungSIP"),
            _many("archivischerVorgang", "archivischerVorgang"),
            E("referenzUebernahmedossier", "text100"),
            _NOTES,
        ),
        (_must("schemaVersion", "versionNumber"),),
        base="paket",
    ),
    "ablieferungSIP": Entity("ablieferung", abstract=True),
    "ablieferungGeverSIP": Entity(
        "ablieferung",
        (
            *_SUBMISSION,
            _must("provenienz", "provenienzGever"),
            _must("ordnungssystem", "ordnungssystemGever"),
        ),
        base="ablieferungSIP",
    ),
    "ablieferungFilesSIP": Entity(
        "ablieferung",
        (
            *_SUBMISSION,
            _must("provenienz", "provenienzFiles"),
            E("ordnungssystem", "ordnungssystemFiles", required=True, until="1.1"),
            E("ordnungssystem", "ordnungssystemFiles", since="1.2"),
            _many("mappe", _LOOSE_MAPPE, "1.2", distinct=True),
        ),
        base="ablieferungSIP",
    ),
    "unstrukturierterAnhang": Entity(
        "ablieferung",
        (
            E("dateiRef", "oneReference", until="1.2"),
            E("dateiRef", "dateiRef", since="1.3"),
            _must("dateiBeschreibung"),
        ),
    ),
    "provenienzGever": Entity(
        "provenienz", (*_PROVENANCE, _must("registratur", "text200"), _NOTES)
    ),
    "provenienzFiles": Entity(
        "provenienz",
        (
            *_PROVENANCE,
            E("registratur", "text200"),
            E("verwandteSysteme"),
            E("archivierungsmodusLoeschvorschriften"),
            _NOTES,
        ),
    ),
    "ordnungssystemGever": Entity(
        "ordnungssystem",
        (
            *_CLASSIFICATION,
            _must("name", "text200"),
            replace(_GEVER_POSITIONS, required=True),
            _NOTES,
        ),
    ),
    "ordnungssystemFiles": Entity(
        "ordnungssystem",
        (
            *_CLASSIFICATION,
            E("name", "text200"),
            replace(_FILES_POSITIONS, required=True, until="1.1"),
            replace(_FILES_POSITIONS, since="1.2"),
            _many("mappe", "mappeOrdnungssystempositionFiles", "1.2"),
            _NOTES,
        ),
    ),
    "ordnungssystempositionGever": Entity(
        "ordnungssystemposition",
        (
            *(_LEAD, *_ACCESS, _EXTRA, _must("nummer", "text100"), _must("titel", "text200")),
            *(*_REASONED_CLOSURE, _GEVER_POSITIONS, _GEVER_DOSSIERS),
            _many("mappe", "mappeDossierGever", "1.2"),
            _NOTES,
        ),
        (_ID, _RANK),
    ),
    "ordnungssystempositionFiles": Entity(
        "ordnungssystemposition",
        (
            *(_LEAD, *_ACCESS, _EXTRA, E("nummer", "text100"), E("titel", "text200")),
            *(*_REASONED_CLOSURE, _FILES_POSITIONS, _FILES_DOSSIERS),
            _many("mappe", "mappeDossierFiles", "1.2", distinct=True),
            _NOTES,
        ),
        (E("id", "xs:ID"), _RANK),
    ),
    "dossierGever": Entity(
        "dossier",
        (
            *_DOSSIER,
            _must("aktenzeichen", "text200"),
            E("eroeffnungsdatum", MOMENT),
            E("abschlussdatum", MOMENT),
            E("vorgang", repeats=True, until="1.0"),
            _many("vorgang", "vorgangAktivitaet", "1.1"),
            *_REASONED_CLOSURE,
            _GEVER_DOSSIERS,
            _many("mappe", "mappeDokumentGever", "1.2"),
            _GEVER_DOCUMENTS,
            _NOTES,
        ),
        (_ID, _RANK),
    ),
    "dossierFiles": Entity(
        "dossier",
        (
            *_DOSSIER,
            E("aktenzeichen", "text200"),
            *_REASONED_CLOSURE,
            _FILES_DOSSIERS,
            _many("mappe", "mappeDokumentDateiFilesDossier", "1.2", distinct=True),
            _FILES_DOCUMENTS,
            *_REFERENCES,
            _NOTES,
            E("umfang"),
        ),
        (_ID, _RANK),
    ),
    "vorgangAktivitaet": Entity(
        "dossier",
        (
            _must("titel", "text1000"),
            E("arbeitsanweisung"),
            E("federfuehrung", "text1000"),
            _many("verweis"),
            _REMARK,
            _EXTRA,
            _many("aktivitaet", "aktivitaet"),
        ),
        (_RANK, E("order", "rank")),
        free_text=True,
    ),
    "aktivitaet": Entity(
        "dossier",
        (
            _must("vorschreibung", "text1000"),
            E("anweisung"),
            E("bearbeiter", "text1000"),
            E("abschlussdatum", "dayOrTime"),
            _many("verweis"),
            _many("bemerkung"),
            _EXTRA,
        ),
        (_RANK, E("order", "rank")),
    ),
    **_mappe("mappeDossierGever", _GEVER_DOSSIERS),
    **_mappe("mappeDokumentGever", _GEVER_DOCUMENTS),
    **_mappe("mappeOrdnungssystempositionFiles", replace(_FILES_POSITIONS, required=True)),
    **_mappe("mappeDossierFiles", _FILES_DOSSIERS),
    **_mappe("mappeDokumentDateiFilesDossier", _FILES_DOCUMENTS, *_REFERENCES),
    **_mappe(_LOOSE_MAPPE, _FILES_DOCUMENTS, *_REFERENCES),
    "dokumentGever": Entity(
        "dokument", (*_DOCUMENT, E("anwendung", "text200"), _NOTES), (_ID, _RANK)
    ),
    "dokumentFiles": Entity("dokument", (*_DOCUMENT, _NOTES), (_ID, _RANK)),
    "dateiRef": Entity(
        "datei",
        attributes=(E("version"), E("repraesentation"), E("information"), _RANK),
        value="xs:IDREFS",
    ),
    "inhaltsverzeichnis": Entity("ordner", _CONTENTS),
    "ordner": Entity("ordner", (_must("name"), E("originalName"), *_CONTENTS)),
    "datei": Entity(
        "datei",
        (
            _must("name", "text200"),
            E("originalName"),
            _must("pruefalgorithmus", "algorithm"),
            _must("pruefsumme", "text1000"),
            _many("eigenschaft", "namedValue"),
            _NOTES,
        ),
        (_ID,),
    ),
    "archivischerVorgang": Entity(
        "archivischerVorgang",
        (
            _must("vorgangstyp", "text100"),
            _must("beschreibung"),
            _must("datum", "zeitraum"),
            _must("bearbeiter", "text200"),
        ),
    ),
    "archivischeNotiz": Entity(
        "archivischeNotiz",
        (
            _must("notizDatum", "dayOrTime"),
            E("notizErfasser", "text100"),
            _must("notizBeschreibung"),
        ),
        (_ID,),
    ),
    EXTRA: Entity("zusatzDaten", (E("merkmal", "namedValue", required=True, repeats=True),)),
    "namedValue": Entity("base", attributes=(_must("name"),), value="text"),
    MOMENT: Entity("base", (E("ca", "flag", default="false"), _must("datum", "dayOrYear"))),
    PERIOD: Entity("base", (_must("von", MOMENT), _must("bis", MOMENT))),
    "zeitraum": Entity("base", (_must("von", "dayOrTime"), _must("bis", "dayOrTime"))),
}


@cache
def entities(version: str) -> dict[str, Entity]:
    """The entities that a SIP of this version can hold, each with that version's elements."""
    found: dict[str, Entity] = {}
    waiting = ["paket", "paketSIP", "ablieferungGeverSIP", "ablieferungFilesSIP"]
    for name in waiting:
        if name in _ENTITIES and name not in found:
            entity = _ENTITIES[name]
            elements, attributes = (
                tuple(part for part in parts if part.since <= version <= part.until)
                for parts in (entity.elements, entity.attributes)
            )
            found[name] = replace(entity, elements=elements, attributes=attributes)
            waiting += [element.type for element in elements]
    return found
