"""The levels of a description, and the fields that users may set on each."""

from functools import cache

from files2sip._standard.dictionary import EXTRA, MOMENT, PERIOD, Element, entities, simple_types

# level: (element in metadata.xml, entity)
LEVELS = {
    "package": ("paket", "paketSIP"),
    "submission": ("ablieferung", "ablieferungFilesSIP"),
    "provenance": ("provenienz", "provenienzFiles"),
    "classification": ("ordnungssystem", "ordnungssystemFiles"),
    "position": ("ordnungssystemposition", "ordnungssystempositionFiles"),
    "dossier": ("dossier", "dossierFiles"),
    "mappe": ("mappe", "mappeDossierFiles"),
    "document": ("dokument", "dokumentFiles"),
}
FILES, GEVER = "files", "gever"
_GEVER_ENTITIES = {
    "submission": "ablieferungGeverSIP",
    "provenance": "provenienzGever",
    "classification": "ordnungssystemGever",
    "position": "ordnungssystempositionGever",
    "dossier": "dossierGever",
    "mappe": "mappeDossierGever",
    "document": "dokumentGever",
}
LEVEL_OF_ELEMENT = {element: level for level, (element, _) in LEVELS.items()}
UNIT_LEVELS = ("position", "dossier", "mappe", "document")
LATEST, DEFAULT_VERSION = "1.3", "1.2"
# Optional in the schemas, but mandatory in the data dictionary of 1.0 and 1.1.
SYSTEM_FIELDS = ("systemName", "systemBeschreibung")
_NOT_SETTABLE = ("paketTyp", "schemaVersion", "ablieferungstyp", "dateiRef")
_STEPS = Element("vorgang", repeats=True)  # as plain text, which every version allows

MEANINGS = {
    "ablieferndeStelle": "The office that hands the records over",
    "ablieferungsnummer": "The archive's number for this submission",
    "ablieferungsteile": "What else belongs to the submission, such as paper or further packages",
    "abschlussdatum": "When the dossier was closed",
    "aktenbildnerName": "The office that created the records",
    "aktenzeichen": "File reference",
    "angebotsnummer": "Number of the offer that led to the submission",
    "anwendung": "The program in which the document was made",
    "anwendungszeitraum": "When the classification was in use",
    "archivierungsmodusLoeschvorschriften": "How the system is archived, and its deletion rules",
    "autor": "Who wrote the document",
    "bemerkung": "Remark",
    "datenschutz": "Whether it holds sensitive personal data",
    "dokumenttyp": "Kind of document, such as minutes or contract",
    "entstehungszeitraum": "When the records were created",
    "entstehungszeitraumAnmerkung": "Where the period comes from, or why it is estimated",
    "eroeffnungsdatum": "When it was opened",
    "erscheinungsform": "Whether the records are digital",
    "existenzzeitraum": "When the creator existed",
    "federfuehrendeOrganisationseinheit": "The unit in charge",
    "formInhalt": "Form of the content, such as photographs or plans",
    "generation": "Which edition of the classification this is",
    "geschichteAktenbildner": "History of the creator",
    "inhalt": "What it contains",
    "klassifizierungskategorie": "Security classification",
    "mitbenutzung": "Other offices that used the classification",
    "name": "Name of the classification",
    "nummer": "Number of the position, unique among its siblings",
    "oeffentlichkeitsstatus": "Whether the public has access",
    "oeffentlichkeitsstatusBegruendung": "Reason for the public status",
    "referenzBewertungsentscheid": "Reference of the appraisal decision",
    "referenzSchutzfristenFormular": "Reference of the form that agrees the closure periods",
    "referenzUebernahmedossier": "Reference of the archive's accession file",
    "registratur": "The registry that kept the records",
    "registrierdatum": "When the document was registered",
    "reihung": "Sort key among its siblings",
    "schutzfrist": "Closure period in years",
    "schutzfristenBegruendung": "Reason for the closure period",
    "schutzfristenkategorie": "Legal basis of the closure period",
    "sonstigeBestimmungen": "Other conditions, such as copyright",
    "systemBeschreibung": "What the source system is and does",
    "systemName": "Name of the source system",
    "titel": "Title",
    "umfang": "Extent",
    "verwandteSysteme": "Systems that exchanged data with the source system",
    "vorgang": "The steps of the business, separated by semicolons",
    "zusatzDaten": "Further names and values of your own",
    "zusatzmerkmal": "A further identifying feature",
}


def entity_of(level: str, kind: str = FILES) -> str:
    """`kind` is the type of the package, FILES or GEVER."""
    return _GEVER_ENTITIES[level] if kind == GEVER and level != "package" else LEVELS[level][1]


@cache
def fields_of(level: str, version: str = LATEST, kind: str = FILES) -> dict[str, Element]:
    """The descriptive fields of a level, in the order of metadata.xml."""
    entity = entities(version).get(entity_of(level, kind))
    types = {*simple_types(version), PERIOD, MOMENT, EXTRA}
    parts = (*entity.elements, *entity.attributes) if entity else ()
    return {
        element.name: element
        for element in (_STEPS if part.name == _STEPS.name else part for part in parts)
        if element.type in types and element.name not in _NOT_SETTABLE
    }


@cache
def unit_fields(kind: str = FILES) -> dict[str, Element]:
    """Every field that a rule or a sheet can set, in its most permissive form."""
    levels = ("document", "mappe", "position", "dossier")
    return {name: e for level in levels for name, e in fields_of(level, LATEST, kind).items()}
