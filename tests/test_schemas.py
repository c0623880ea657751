import copy
import shutil
import zipfile

import pytest
from lxml import etree
from many_cases import built
from support import SHARED, Sip, found, needs_shared

import files2sip

VERSIONS = {"1.0": "4.0", "1.1": "4.1", "1.2": "5.0", "1.3": "5.1"}
A = "{http://bar.admin.ch/arelda/v4}"
XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
VALUES = [
    "",
    " ",
    "x",
    "-1",
    "+7",
    "1.5",
    "true",
    "2003",
    "2003-02-30",
    "2003-02-03T04:05:06",
    "keine Angabe",
]
VALUES += ["a b", "AIP", "gemischt", *("9" * n for n in (100, 101, 200, 201, 1000, 1001))]
ATTRIBUTES = [
    "id",
    "reihung",
    "order",
    "version",
    "repraesentation",
    "information",
    "name",
    "schemaVersion",
]


def setting(element):
    """What decides the verdict on an element: its type, and what stands around and in it."""
    kind = element.getroottree().find(f"{A}ablieferung").get(XSI_TYPE)
    above = [parent.tag for parent in element.iterancestors()][:2]
    around = (element.getprevious(), element, element.getnext(), *element)
    return kind, *above, *(getattr(other, "tag", None) for other in around)


def variants(root, tried):
    """Breaks each kind of element in each way, one at a time, and mends it again."""
    kinds = {
        (
            e.getparent().getparent() is not None and e.getparent().getparent().tag,
            e.getparent().tag,
            e.tag,
        ): e
        for e in root.iterdescendants(etree.Element)
    }
    strangers = list(
        {
            e.tag: e
            for e in kinds.values()
            if e.tag[len(A) :]
            in ("mappe", "dossier", "dokument", "dateiRef", "archivischeNotiz", "umfang")
        }.values()
    )
    kinds = {kind: e for kind, e in kinds.items() if setting(e) not in tried}
    tried.update(map(setting, kinds.values()))
    for element in kinds.values():
        parent, index = element.getparent(), element.getparent().index(element)
        parent.remove(element)
        yield "without", element
        for place in (0, max(index - 1, 0), len(parent)):
            parent.insert(place, element)
            yield "moved", element
            parent.remove(element)
        parent.insert(index, element)
        for extra in (element, *strangers) if len(element) else (element,):
            twin = copy.deepcopy(extra)
            for part in twin.iter(etree.Element):
                if "id" in part.attrib:
                    part.set("id", part.get("id") + "x")
            element.addnext(twin) if extra is element else element.append(twin)
            yield f"with a further {extra.tag}", element
            twin.getparent().remove(twin)
        text = element.text
        for value in VALUES if not len(element) else ["x"]:
            element.text = value
            yield f"text {element.text[:20]!r}", element
        element.text = text
    for element in (
        root,
        *(e for e in kinds.values() if len(e) or e.attrib or e.tag == A + "dateiRef"),
    ):
        before = dict(element.attrib)
        for name in {*ATTRIBUTES, *before}:
            for value in (None, "x", "1", "4.0"):
                element.attrib.pop(name, None) if value is None else element.set(name, value)
                yield f"{name}={value}", element
                element.attrib.clear()
                element.attrib.update(before)


def rich_files_package(office, version):
    office.files("T/P/M/D/M/a.txt", "T/P/M/D/M/b.txt", "T/P/M/D/c.txt")
    rules = (
        [{"match": "T", "as": "mappe"}, {"match": "**/M", "as": "mappe"}]
        if version >= "1.2"
        else []
    )
    return office.build(
        package={"version": version}, rules=[*rules, {"match": "**/a.txt", "as": "document"}]
    )


@needs_shared
@pytest.mark.parametrize("version", VERSIONS)
def test_the_built_in_schemas_give_the_official_verdict(office, version):
    sip = rich_files_package(office, version)
    ours = etree.XMLSchema(file=str(sip.path / "header/xsd/arelda.xsd"))
    official = etree.XMLSchema(file=str(SHARED / "xsd" / VERSIONS[version] / "arelda.xsd"))
    verdicts, tried = {True: 0, False: 0}, set()
    samples = [
        *SHARED.glob("samples/metadata/*.xml"),
        *SHARED.glob("samples/sips/*/header/metadata.xml"),
    ]
    for path in (*samples, sip.path / "header/metadata.xml"):
        root = etree.parse(str(path)).getroot()
        assert ours.validate(root) == official.validate(root), path
        root.set("schemaVersion", VERSIONS[version])
        assert ours.validate(root) == official.validate(root), path
        for folder in root.iter(f"{A}ordner"):  # a short list of files is validated sooner
            for file in folder.findall(f"{A}datei")[:-1]:
                folder.remove(file)
        for change, element in variants(root, tried) if official.validate(root) else ():
            verdict = official.validate(root)
            assert ours.validate(root) == verdict, (path.name, element.tag, change)
            verdicts[verdict] += 1
    assert min(verdicts.values()) > 2000


def test_the_built_in_set_says_what_it_is(office):
    sip = office.files("a.txt").build()
    files = list((sip.path / "header/xsd").iterdir())
    assert len(files) == 14
    assert all(b"not the official text" in file.read_bytes() for file in files)
    assert ["built-in" in f.message for f in found(sip, "S_5.4-5")] == [True]
    assert office.run("schemas", "list").stdout.count("built-in") == 4


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@needs_shared
def test_an_installed_official_set_is_packaged_byte_for_byte(office):
    def mapping_of(office, version):
        return office.files("a.txt").mapping(package={"version": version})

    published = shutil.make_archive(office.root / "published", "zip", SHARED / "xsd")
    added, listed = office.run("schemas", "add", published), office.run("schemas", "list")
    for version, _, run in built(office, VERSIONS, mapping_of):
        assert f"official schemas of eCH-0160 {version}" in added.stderr
        assert f"{version}  official" in listed.stdout
        sip = Sip(run)
        sip.judge()
        assert contents(sip.path / "header/xsd") == contents(SHARED / "xsd" / VERSIONS[version])


@needs_shared
def test_schemas_come_from_a_package_or_from_the_mapping(office):
    assert (
        "official schemas of eCH-0160 1.0"
        in office.run("schemas", "add", SHARED / "samples/sips/SIP_20070923_F10.zip").stderr
    )
    sip = office.files("a.txt").build(schemas=str(SHARED / "xsd/5.0"))
    assert contents(sip.path / "header/xsd") == contents(SHARED / "xsd/5.0")
    with pytest.raises(files2sip.MappingError, match=r"are for eCH-0160 1\.3"):
        office.attempt(schemas=str(SHARED / "xsd/5.1"))


@needs_shared
def test_an_official_set_is_not_replaced_by_accident(office):
    own = office.files("a.txt").build().path
    office.run("schemas", "add", SHARED / "xsd/5.0")
    assert office.run("schemas", "add", own).returncode == 2
    assert office.run("schemas", "add", own, "--force").returncode == 0


def test_unknown_sets_are_not_called_official_and_broken_ones_are_refused(office):
    folder = shutil.copytree(office.files("a.txt").build().path / "header/xsd", office.root / "xsd")
    main = folder / "arelda.xsd"
    main.write_text(main.read_text().replace("files2sip built-in", "an archive's"))
    assert "unrecognised" in office.run("schemas", "add", folder).stderr
    assert contents(office.build().path / "header/xsd") == contents(folder)
    (folder / "base.xsd").unlink()
    zipfile.ZipFile(office.root / "leer.zip", "w").close()
    for path, words in (
        (folder, "base.xsd is missing"),
        ("leer.zip", "no arelda.xsd"),
        ("mapping.yaml", "cannot be used"),
    ):
        done = office.run("schemas", "add", path)
        assert (done.returncode, words in done.stderr) == (2, True)
