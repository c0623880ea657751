"""The description of a database submission: its two positions, and what SIARD files tell."""

from collections.abc import Iterator

from files2sip._planning.classification import Classification
from files2sip._planning.dating import Dater
from files2sip._planning.plan import DEFAULT, Node, Place
from files2sip._planning.structure import Structure
from files2sip._sources.inventory import Siard
from files2sip._sources.siard.cut_files import whole_name
from files2sip._standard.findings import Finding, warning
from files2sip._standard.levels import fields_of
from files2sip._standard.limits import DATA
from files2sip._standard.names import split_extension
from files2sip._wording.text import Text, visible

FROM_SIARD = Text("origin.siard")


def database_name(siards: list[Siard]) -> str:
    """Empty unless there is exactly one database."""
    return _name(siards[0]) if len(siards) == 1 else ""


def _name(siard: Siard) -> str:
    stem = split_extension(whole_name(siard.file.name))[0]
    return " ".join(siard.database.name.split()) or visible(stem)


def describe_root(tree: Classification, structure: Structure, place: Place) -> None:
    """A position and a dossier for 1_DOK or 2_DATEN (M_4.8-4)."""
    language, folder = tree.mapping.package.language, place.source
    number, word = ("2", "data") if folder.label == DATA else ("1", "documentation")
    position = Node("position", key=f"<position {number}>", origins={"as": DEFAULT})
    position.offer("nummer", number, DEFAULT)
    position.offer("titel", Text(f"text.{word}").render(language), DEFAULT)
    dossier = Node("dossier", key=folder.label, origins={"as": DEFAULT})
    tree.add(tree.add(tree.root, position), dossier)
    hits = tree.matcher.hits(folder.label, True)
    tree.describer.describe(
        [dossier], [h for h in hits if h.rule.role in (None, "dossier")], folder
    )
    structure.describe(place, dossier)
    title = Text(f"text.{word}-of", name=tree.root.text("name")).render(language)
    dossier.offer("titel", title, DEFAULT)


def describe_data(
    siards: list[Siard], structure: Structure, provenance: Node, language: str
) -> None:
    """Fill in what the mapping has left open."""

    def say(key: str, **values: object) -> str:
        return Text(key, **values).render(language)

    def about(siard: Siard) -> str:
        database = siard.database
        product = database.product and say("text.product", product=database.product)
        parts = (database.description, product, say("text.siard", version=database.version))
        return (f"{_name(siard)}: " if len(siards) > 1 else "") + "\n".join(filter(None, parts))

    for home in dict.fromkeys(structure.homes.values()):
        own = [siard for siard in siards if structure.homes.get(siard.file) is home]
        tables = [table for siard in own for table in siard.database.tables]
        facts = {
            "inhalt": "\n".join(s.database.description for s in own if s.database.description),
            "formInhalt": say("text.database"),
            "umfang": say("text.extent", tables=len(tables), rows=str(sum(t.rows for t in tables))),
        }
        for name in (name for name in facts if name in fields_of(home.level)):
            home.offer(name, facts[name], FROM_SIARD)
    owners = "; ".join(dict.fromkeys(s.database.owner for s in siards if s.database.owner))
    provenance.offer("aktenbildnerName", _cut(owners, 200), FROM_SIARD)
    provenance.offer("systemName", _cut("; ".join(map(_name, siards)), 1000), FROM_SIARD)
    provenance.offer("systemBeschreibung", "\n".join(map(about, siards)), FROM_SIARD)


def _cut(text: str, length: int) -> str:
    """The whole text stays in the generated description."""
    return text if len(text) <= length else text[: length - 1] + "…"


def undated(siards: list[Siard], structure: Structure, dater: Dater) -> Iterator[Finding]:
    """Warnings for the databases whose period is neither readable nor given."""
    for siard in siards:
        node = structure.homes.get(siard.file)
        while node and not node.period:
            node = node.parent
        if node is None and siard.file in structure.homes and dater.of(siard.file) is None:
            written = siard.database.timespan or "–"
            yield warning("period", siard.file.label, "siard.period", value=written)
