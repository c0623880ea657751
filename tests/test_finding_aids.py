"""What the finding aids carry, and in which order."""

import csv
import io

import pytest
from lxml import etree
from support import SHARED, Office, needs_shared

from files2sip._flows.export import export

REASONED = {
    "schutzfrist": 50,
    "schutzfristenkategorie": "Art. 11",
    "schutzfristenBegruendung": "Namen",
}
RULES = [
    {"match": "P", "set": REASONED},
    {"match": "P/A", "set": {"reihung": 10, "schutzfrist": 80}},
    {"match": "P/B", "set": {"reihung": 9, "zusatzDaten": {"Parzelle": "<17>"}}},
    {"match": "P/C", "set": {"schutzfristenBegruendung": "allein"}},
    {"match": "**/a.txt", "dateiRef": {"reihung": 2, "version": "Entwurf"}},
    {"match": "**/b.txt", "dateiRef": {"reihung": 1}},
]


def aid(path, form):
    return export(path, form, "", None, force=False)


@pytest.fixture(scope="module")
def aids(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("aids"))
    office.files("P/A/a.txt", "P/A/b.txt", "P/B/c.txt", "P/C/d.txt")
    path = office.build(rules=RULES, package={"referenzUebernahmedossier": "Ü 3"}).path
    return {form: aid(path, form) for form in ("ead", "xisadg", "csv")}


def tree(data):
    return etree.fromstring(data.replace(b" xmlns=", b" was=", 1))


def test_a_closure_is_inherited_as_a_whole(aids):
    ead = tree(aids["ead"])
    assert [
        [p.text for p in unit.findall("accessrestrict/p")]
        for unit in ead.xpath("//c[@level='file']")
    ] == [["50", "Art. 11", "Namen"], ["80"], ["50", "Art. 11", "Namen"]]
    assert "allein" in ead.xpath("//odd/p/text()")
    [own] = tree(aids["xisadg"]).xpath("//accessConditions[retentionPeriod='80']")
    assert len(own) == 1
    rows = csv.DictReader(io.StringIO(aids["csv"].decode("utf-8-sig")), delimiter=";")
    assert [(r["titel"], r["schutzfristenkategorie"]) for r in rows] == [
        *(("B", "Art. 11"), ("A", ""), ("C", "Art. 11"))
    ]


def test_reihung_orders_units_and_files(aids):
    ead, isad = tree(aids["ead"]), tree(aids["xisadg"])
    assert ead.xpath("//unittitle/text()")[2:] == isad.xpath("//title/text()")[2:] == list("BAC")
    files = ead.xpath("//dao/@*[local-name()='href']")
    assert files == isad.xpath("//primaryDataLocator/text()")
    assert [path[-5] for path in files] == list("cbad")
    assert "version: Entwurf; reihung: 2" in ead.xpath("//daodesc/p/text()")


def test_fields_without_a_place_of_their_own_are_kept(aids):
    ead, isad = tree(aids["ead"]), tree(aids["xisadg"])
    for name, value in (
        ("paket.referenzUebernahmedossier", "Ü 3"),
        ("zusatzDaten.Parzelle", "<17>"),
    ):
        assert ead.xpath("//odd[@type=$name]/p/text()", name=name) == [value]
        assert isad.xpath("//additionalData/mdWrap/*[@key=$name]/text()", name=name) == [value]


@needs_shared
@pytest.mark.parametrize(
    "sample", sorted(SHARED.glob("samples/metadata/*.xml")), ids=lambda p: p.stem
)
def test_every_value_of_a_full_description_is_in_the_ead(tmp_path, sample):
    (tmp_path / "header").mkdir()
    (tmp_path / "header/metadata.xml").write_bytes(sample.read_bytes())
    ead = " ".join(" ".join(etree.fromstring(aid(tmp_path, "ead")).itertext()).split())
    values = etree.parse(sample).xpath(
        "//text()[normalize-space()]"
        "[not(ancestor::*[contains(' inhaltsverzeichnis dateiRef ca erscheinungsform ',"
        " concat(' ', local-name(), ' '))])]"
    )
    assert len(values) > 50
    assert [value for value in values if " ".join(value.split()) not in ead] == []


def test_the_steps_of_a_business_keep_their_order(tmp_path):
    (tmp_path / "header").mkdir()
    acts = "".join(
        f'<aktivitaet order="{n}"><vorschreibung>{n}</vorschreibung></aktivitaet>' for n in (10, 9)
    )
    (tmp_path / "header/metadata.xml").write_text(
        '<paket xmlns="http://bar.admin.ch/arelda/v4"><ablieferung><dossier>'
        f'<vorgang reihung="2">Ablegen</vorgang><vorgang reihung="1"><titel>Lesen</titel>{acts}'
        "</vorgang></dossier></ablieferung></paket>"
    )
    assert [(o.get("type"), o[0].text) for o in tree(aid(tmp_path, "ead")).iter("odd")] == [
        ("vorgang.1.titel", "Lesen"),
        ("vorgang.1.aktivitaet.1.vorschreibung", "9"),
        ("vorgang.1.aktivitaet.2.vorschreibung", "10"),
        ("vorgang.2", "Ablegen"),
    ]
