"""Decides every name, id, period and split, before a byte is copied."""

import os
from collections.abc import Sequence
from datetime import date

from files2sip._checking.demands import Demands
from files2sip._mapping import values
from files2sip._mapping.mapping import Mapping
from files2sip._planning import database_units, gever_units
from files2sip._planning.arrangement import arrange
from files2sip._planning.classification import Classification
from files2sip._planning.dating import Dater
from files2sip._planning.derived_periods import PERIOD, Periods, span_of
from files2sip._planning.fields import Describer
from files2sip._planning.file_references import add_references
from files2sip._planning.gever_layout import GeverLayout
from files2sip._planning.naming import Naming
from files2sip._planning.plan import DEFAULT, DERIVED, Node, Place, Plan, nodes_below
from files2sip._planning.plan_checks import check_plan
from files2sip._planning.plausibility import weakened_protection
from files2sip._planning.selection import Selection
from files2sip._planning.splitting import Splitter
from files2sip._planning.structure import Structure
from files2sip._sources.inventory import Inventory
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import MAPPING, Finding, error, note, warning
from files2sip._standard.levels import GEVER, LATEST, SYSTEM_FIELDS, fields_of
from files2sip._standard.limits import FOLDER_FILES, PATH_LENGTH
from files2sip._standard.model import Fields, Package, PackageFolder, PlainFile
from files2sip._system.digests import new_digest
from files2sip._wording.text import Text

_PART_SUFFIX = len("_0001")
_PARTS_LENGTH = 1000  # of ablieferungsteile


def make_plan(mapping: Mapping, inventory: Inventory, day: date, demands: Demands) -> Plan:
    """`day` is the date in the package name."""
    matcher = Matcher(mapping, inventory)
    selection = Selection(mapping, matcher)
    selection.select(inventory)
    findings = [*mapping.findings, *inventory.findings, *selection.findings]
    dater = Dater(mapping.dates, inventory, demands.today)
    tree = Classification(mapping, matcher, Describer(mapping, dater))
    submission, has_period = _describe(tree, selection, inventory, dater, demands, findings)
    findings += [*tree.describer.findings(tree.root), *matcher.findings()]

    name, options = mapping.package_name(day), mapping.package
    room = min(demands.path, PATH_LENGTH) - len(f"{name}/content/") - _PART_SUFFIX * options.split
    findings += _lay_out(selection, submission, inventory, room, demands)
    for number, file in enumerate(selection.content.all_files(), 1):
        file.number = number

    contents = PackageFolder("", folders=[_header(mapping), selection.content])
    whole = Package(
        name, options.version, contents, submission, mapping.package_fields, options.language
    )
    of_split: list[Finding] = []
    parts = _split(whole, mapping, demands, of_split) if options.split else [whole]
    findings += of_split
    for package in (whole, *parts) if has_period and PERIOD not in mapping.submission else ():
        if period := span_of(package.submission):
            package.submission.fields[PERIOD] = period
    if not selection.is_empty:
        findings += check_plan(whole, parts, demands)
    return Plan(
        mapping,
        whole,
        parts,
        selection.places,
        selection.omissions,
        tree.nodes,
        dater,
        findings,
        matcher,
        unmapped=tree.unmapped,
        renumbered=tree.renumbered,
        is_cut=not any(f.severity == "error" and f.rule != MAPPING for f in of_split),
    )


def _lay_out(
    selection: Selection, submission: Node, inventory: Inventory, room: int, demands: Demands
) -> list[Finding]:
    options, most = selection.mapping.package, min(demands.folder_files, FOLDER_FILES)
    if options.type == GEVER:
        layout = GeverLayout(selection.places, most, room)
        layout.arrange(selection.content, submission, inventory.fixed)
        return layout.findings
    naming = Naming(options.names, most)
    naming.arrange(selection.content, room, inventory.siards)
    return naming.findings


def _given(level: str, fields: Fields, mapping: Mapping) -> Node:
    node, origin = Node(level, key=level), Text("origin.mapping", place=mapping.name)
    for name, value in fields.items():
        node.offer(name, value, origin)
    return node


def _describe(
    tree: Classification,
    selection: Selection,
    inventory: Inventory,
    dater: Dater,
    demands: Demands,
    findings: list[Finding],
) -> tuple[Node, bool]:
    """The submission, and whether its dossiers' periods tell its own."""
    mapping, siards = tree.mapping, inventory.siards
    language, kind = mapping.package.language, mapping.package.type
    own_name = inventory.roots[-1].name or os.path.splitext(mapping.source.name)[0]
    name = (
        database_units.database_name(siards) or values.text(own_name) or mapping.package.reference
    )
    tree.root.offer("name", name[:200].strip(), DEFAULT)
    submission = _given(
        "submission", {"ablieferungstyp": kind.upper(), **mapping.submission}, mapping
    )
    provenance = submission.adopt(_given("provenance", mapping.provenance, mapping))
    submission.adopt(tree.root)

    structure = Structure(tree, siards)
    for place in selection.content.folders:
        assert isinstance(place, Place)
        if mapping.is_database:
            database_units.describe_root(tree, structure, place)
        else:
            structure.describe(place, tree.root)
    database_units.describe_data(siards, structure, provenance, language)
    if kind == GEVER and not mapping.filing_plan:
        gever_units.add_empty_positions(tree, selection.omissions)
    findings += arrange(tree)
    findings += weakened_protection(tree, structure.moves)
    findings += add_references(tree, selection.omissions)
    if kind == GEVER:
        findings += gever_units.complete(submission, mapping)

    provenance.offer("aktenbildnerName", submission.text("ablieferndeStelle"), DEFAULT)
    for field in SYSTEM_FIELDS if demands.version < "1.2" and kind != GEVER else ():
        if field not in provenance.fields:
            value = Text(f"text.{field}", name=name).render(language)
            provenance.offer(field, value, DEFAULT)
            facts = {"name": field, "version": demands.version, "value": value}
            findings.append(warning("M_4.5-1", mapping.name, "field.filled-in", **facts))
    undated = list(database_units.undated(siards, structure, dater))
    periods = Periods(dater, language, demands.today)
    periods.derive_all(submission)
    findings += [*undated, *periods.findings]
    _drop_own_fields(submission, kind, demands.profile.settings.forbidden)
    return submission, not undated


def _drop_own_fields(submission: Node, kind: str, forbidden: Sequence[str]) -> None:
    """What the profile forbids and the user did not ask for, nobody else could remove."""
    for node in nodes_below(submission) if forbidden else ():
        for name in (name for name in forbidden if node.origins.get(name) in (DEFAULT, DERIVED)):
            if not fields_of(node.level, LATEST, kind)[name].required:
                del node.fields[name]


def _header(mapping: Mapping) -> PackageFolder:
    schemas = PackageFolder("xsd", path="header/xsd")
    for number, (name, data) in enumerate(sorted(mapping.schemas.files.items()), 1):
        digest = new_digest(mapping.package.checksum, data)
        file = PlainFile(name, None, schemas, len(data), number=number, checksum=digest.hexdigest())
        schemas.files.append(file)
    header = PackageFolder("header", path="header", folders=[schemas])
    header.files.append(PlainFile("metadata.xml", None, header))
    return header


def _split(
    whole: Package, mapping: Mapping, demands: Demands, findings: list[Finding]
) -> list[Package]:
    size = mapping.package.max_size or demands.size
    if demands.profile.settings.limits.size:
        size = min(size, demands.size)
    splitter = Splitter(whole, size, demands.files, bool(mapping.suffix), mapping.is_database)
    parts = splitter.split()
    findings += splitter.findings
    if len(parts) == 1:
        return parts
    findings.append(note("S_5.1-3", whole.name, "split.done", count=len(parts)))
    given = whole.submission.text("ablieferungsteile")
    for number, part in enumerate(parts, 1):
        part.name = f"{whole.name}_{number:0{max(2, len(str(len(parts))))}}"
        said = Text("text.part", number=number, count=len(parts), name=whole.name)
        part.submission.fields["ablieferungsteile"] = (
            f"{said.render(mapping.package.language)} {given}".strip()
        )
    if (length := len(parts[-1].submission.text("ablieferungsteile"))) > _PARTS_LENGTH:
        findings.append(
            error(MAPPING, mapping.name, "value.too-long", length=length, limit=_PARTS_LENGTH)
        )
        findings[-1]._text.subject = "submission.ablieferungsteile"
    return parts
