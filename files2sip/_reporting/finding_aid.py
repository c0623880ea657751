"""Finding aids from a package's description, after annex I of eCH-0160 1.1."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from files2sip._reporting.cells import as_csv
from files2sip._standard.model import Package, PackageFile, Reference, Unit, in_order, written
from files2sip._standard.periods import Period, span
from files2sip._system.templates import template
from files2sip._wording.text import byte_size, visible

FORMATS = ("ead", "xisadg", "csv")
_LEVELS = {"submission": "fonds", "position": "series", "dossier": "file", "document": "item"}
_INHERITED = ("aktenbildnerName", "ablieferndeStelle", "geschichteAktenbildner")
_CLOSURE = ("schutzfrist", "schutzfristenkategorie", "schutzfristenBegruendung")
_AGGREGATED = (
    *("erscheinungsform", "formInhalt", "dokumenttyp", "klassifizierungskategorie", "datenschutz"),
    *("oeffentlichkeitsstatus", "oeffentlichkeitsstatusBegruendung", "sonstigeBestimmungen"),
)
_PLACED = (
    *(*_INHERITED, *_CLOSURE, *_AGGREGATED, "titel", "nummer", "aktenzeichen", "inhalt", "umfang"),
    *("bemerkung", "entstehungszeitraum", "entstehungszeitraumAnmerkung"),
    "referenzBewertungsentscheid",
)
_FORMS = {"digital": "digital", "nicht digital": "analog", "gemischt": "hybrid"}
_CSV_FIELDS = ("aktenzeichen", "inhalt", "schutzfristenkategorie", "schutzfrist", "bemerkung")
_CSV_SUMS = ("datenschutz", "oeffentlichkeitsstatus", "klassifizierungskategorie")
_CSV_HEADER = (
    *("signatur", "position", "titel", "von", "bis"),
    *(*_CSV_FIELDS, *_CSV_SUMS, "files", "bytes"),
)


@dataclass
class AidUnit:
    """A unit of description. `own` has inherited values too; `all` those from below as well."""

    level: str
    code: str
    title: str
    own: dict[str, str]
    all: dict[str, list[str]] = field(default_factory=dict)
    period: Period | None = None
    files: set[PackageFile] = field(default_factory=set)
    paths: dict[str, str] = field(default_factory=dict)  # with what their references say
    children: "list[AidUnit]" = field(default_factory=list)

    @property
    def size(self) -> int:
        return sum(file.size for file in self.files)

    @property
    def form(self) -> str:
        forms = {_FORMS[form] for form in self.all["erscheinungsform"] if form in _FORMS}
        return "hybrid" if len(forms) > 1 else next(iter(forms), "digital" if self.files else "")

    @property
    def others(self) -> list[tuple[str, str]]:
        return [(name, value) for name, value in self.own.items() if name not in _PLACED]


def export(package: Package, form: str, reference: str) -> bytes:
    code = re.sub(r"[^\w./ -]", "_", visible(reference or package.name)).strip() or "_"
    fonds = _entry(package.submission, code, {})
    fonds.own |= {f"paket.{name}": text for name, text in _texts(Unit("", package.fields)) if text}
    if form == "csv":
        return as_csv([_CSV_HEADER, *_dossier_rows(fonds, "")])
    page = template(f"{form}.xml.j2").render(fonds=fonds, steps=_steps(fonds), byte_size=byte_size)
    return page.encode()


def _texts(unit: Unit, prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in unit.fields.items():
        if isinstance(value, dict):
            yield from ((f"{prefix}{name}.{key}", text) for key, text in value.items())
        else:
            yield (prefix if name in ("bemerkung", "name") else "") + name, written(value)


def _entry(unit: Unit, code: str, above: dict[str, str]) -> AidUnit:
    own = {name: above[name] for name in _INHERITED if name in above}
    members, title = list(unit.children), unit.text("titel") or unit.text("nummer")
    for level, prefix in (("provenance", "provenienz."), ("classification", "ordnungssystem.")):
        if part := unit.child(level):
            own |= {name: value for name, value in _texts(part, prefix) if value}
            members[members.index(part) : members.index(part) + 1] = part.children
            title = part.text("name") or title or part.text("aktenbildnerName")
    own = _with_closure(own | {name: value for name, value in _texts(unit) if value}, above)
    members = in_order(members, lambda member: member.text("reihung"))
    entry = AidUnit(_LEVELS.get(unit.level, "otherlevel"), code, title or code, own)
    entry.children = [_entry(member, f"{code}.{n}", own) for n, member in enumerate(members, 1)]
    said = {file: unit.references.get(file, Reference()) for file in unit.files}
    for file in in_order(said, lambda file: said[file].reihung):
        entry.paths[visible(file.path)] = _attributes(said[file])
    entry.files = {*unit.files, *(file for child in entry.children for file in child.files)}
    for name in _AGGREGATED:
        below = (value for child in entry.children for value in child.all[name])
        entry.all[name] = list(dict.fromkeys(filter(None, (own.get(name), *below))))
    periods = (child.period for child in entry.children if child.period)
    stated = unit.period if unit.period and span(unit.period) else None
    entry.period = stated or span(moment for period in periods for moment in period)
    return entry


def _with_closure(own: dict[str, str], above: dict[str, str]) -> dict[str, str]:
    """Period, category and reason all come from the nearest level that states a period."""
    if "schutzfrist" in own or ("schutzfrist" not in above and own.keys() & _CLOSURE):
        return own
    apart = {f"ohneSchutzfrist.{name}" if name in _CLOSURE else name: own[name] for name in own}
    return apart | {name: above[name] for name in _CLOSURE if name in above}


def _attributes(reference: Reference) -> str:
    subject = reference.information and visible(reference.information.path)
    values = {"version": reference.version, "information": subject, "reihung": reference.reihung}
    return "; ".join(f"{name}: {value}" for name, value in values.items() if value)


def _steps(entry: AidUnit) -> Iterator[tuple[bool, AidUnit]]:
    """Each entry twice: as it opens, and as it closes."""
    yield True, entry
    for child in entry.children:
        yield from _steps(child)
    yield False, entry


def _dossier_rows(entry: AidUnit, position: str) -> Iterator[list[object]]:
    if entry.level == "file":
        period = [str(moment) for moment in entry.period] if entry.period else ["", ""]
        fields = [entry.own.get(name, "") for name in _CSV_FIELDS]
        sums = [", ".join(entry.all[name]) for name in _CSV_SUMS]
        extent = len(entry.files), entry.size
        yield [entry.code, position, entry.title, *period, *fields, *sums, *extent]
    if entry.level == "series":
        position = f"{entry.own.get('nummer', '')} {entry.own.get('titel', '')}".strip()
    for child in entry.children:
        yield from _dossier_rows(child, position)
