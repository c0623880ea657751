import os
import struct
import subprocess
import zipfile

import pikepdf
import pytest
from PIL import Image
from support import BAR, SHARED, found, linux_only, needs, needs_shared, paths, pdf

import files2sip


def compound_file(stream, data):
    """The smallest OLE file: a FAT sector, a directory sector, and one stream of 4096 bytes."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(name, kind, child, start, size):
        name = name.encode("utf-16-le") + b"\0\0"
        return struct.pack(
            "<64sHBB3L36xLQ", name, len(name), kind, 1, free, free, child, start, size
        )

    header = struct.pack(
        "<8s16x5H6x9L",
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
        62,
        3,
        0xFFFE,
        9,
        6,
        0,
        1,
        1,
        0,
        4096,
        end,
        0,
        end,
        0,
    )
    table = struct.pack("<10L", 0xFFFFFFFD, end, *range(3, 10), end)
    directory = entry("Root Entry", 5, 1, end, 0) + entry(stream, 2, free, 2, 4096)
    return (
        (header + bytes(4)).ljust(512, b"\xff")
        + table.ljust(512, b"\xff")
        + directory.ljust(512, b"\0")
        + data.ljust(4096, b"\0")
    )


def odf(path, manifest):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr(
            "META-INF/manifest.xml", f"<manifest:manifest>{manifest}</manifest:manifest>"
        )


def protected_and_open_files(office):
    """Names say nothing: each protected file lies in zu/, its open twin in offen/."""
    bof = struct.pack("<HH16x", 0x809, 16)
    for folder, locked in (("zu", True), ("offen", False)):
        streams = {
            "word": ("WordDocument", b"\xec\xa5" + bytes(9) + bytes([locked])),
            "excel": ("Workbook", bof + struct.pack("<HH", 0x2F if locked else 0x0A, 0)),
            "powerpoint": (
                "Current User",
                bytes(12) + (b"\xdf\xc4\xd1\xf3" if locked else b"\x5f\xc0\x91\xe3"),
            ),
            "ooxml": ("EncryptedPackage" if locked else "Contents", b""),
        }
        for name, stream in streams.items():
            office.file(f"{folder}/{name}", compound_file(*stream))
        odf(office.share / folder / "odf", "<manifest:encryption-data/>" * locked)
        with zipfile.ZipFile(office.share / folder / "zip", "w") as archive:
            archive.writestr("a", "x")
            archive.filelist[0].flag_bits |= locked
        ways = {
            "user": {},
            "owner": {},
            "linear": {"linearize": True},
            "streams": {"object_stream_mode": pikepdf.ObjectStreamMode.generate},
        }
        for name, options in ways.items():
            protection = (
                pikepdf.Encryption(owner="o", user="u" * (name == "user")) if locked else None
            )
            pdf(office.share / folder / f"{name}.txt", encryption=protection, **options)
    office.file("offen/erwähnt.txt", "trailer << /Encrypt 1 0 R >>")
    return sorted(f"zu/{name}" for name in os.listdir(office.share / "zu"))


def test_protected_files_are_found_by_content_and_follow_the_policy(office):
    protected = protected_and_open_files(office)
    refused = office.attempt()
    assert (paths(refused, "A_2.6-1", "error"), office.packages()) == (protected, [])
    assert paths(office.plan(deep=True), "A_2.6-1", "error") == protected
    kept = office.build(policy={"encrypted": "keep"})
    assert (paths(kept, "A_2.6-1", "warning"), len(kept.names)) == (protected, 21)
    for container in ("folder", "zip"):
        skipped = office.build(
            policy={"encrypted": "skip"}, package={"container": container}, output=container
        )
        assert len(skipped.names) == 11
        assert {skipped.rows[path]["reason"] for path in protected} == {"encrypted"}


@needs_shared
def test_the_real_protected_files_are_refused(office):
    assert (
        len(found(office.attempt(source=str(SHARED / "samples/protected")), "A_2.6-1", "error"))
        == 4
    )


def test_a_format_list_and_its_policy(office):
    office.files("P/a.txt", "P/b.md")
    pdf(office.share / "P/c.pdf")
    Image.new("RGB", (8, 8)).save(office.share / "P/d.tif", compression="tiff_adobe_deflate")
    Image.new("RGB", (8, 8)).save(office.share / "P/e.tif", compression="tiff_lzw")
    office.file("P/f.csv", os.urandom(2000))
    outside = ["P/b.md", "P/c.pdf", "P/d.tif", "P/f.csv"]
    assert paths(office.attempt(profile="kost"), "P_3.2-1", "error") == outside
    assert (
        paths(office.build(profile="kost", policy={"unaccepted": "keep"}), "P_3.2-1", "warning")
        == outside
    )
    sip = office.build(profile="kost", policy={"unaccepted": "skip"})
    assert sip.texts("//eigenschaft[@name='puid']") == ["x-fmt/111", "fmt/353"]
    assert "Deflate" in sip.rows["P/d.tif"]["detail"]
    assert files2sip.verify(sip.path, profile="kost").ok


@linux_only
def test_identification_copes_with_empty_files_and_odd_paths(office):
    office.files(os.fsdecode(b"Gr\xfcn/a.txt")).file("leer.txt", "")
    sip = office.build(profile="kost", policy={"unaccepted": "keep"})
    assert [sip.properties(name)["puid"] for name in ("a.txt", "leer.txt")] == [
        "x-fmt/111",
        "UNKNOWN",
    ]


def test_wrong_extensions_and_duplicates(office):
    for name in ("richtig.png", "falsch.jpg", "falsch.doc", "ohne"):
        Image.new("L", (len(name), 1), ord(name[-1])).save(office.share / name, "PNG")
    office.files("falsch.pdf", "frei.xyz").file("x/eins.txt", "gleich")
    office.file("y/zwei.txt", "gleich")
    sip = office.build()
    assert paths(sip, "P_3.2-2", "warning") == ["falsch.doc", "falsch.jpg", "falsch.pdf"]
    assert [(f.path, "y/zwei.txt" in f.message) for f in found(sip, "duplicate", "note")] == [
        ("x/eins.txt", True)
    ]
    assert sip.rows["y/zwei.txt"]["duplicate_of"] == "x/eins.txt"


@pytest.mark.parametrize("failure", ["os.abort()", "ctypes.PyDLL(None).sleep(600)"])
@pytest.mark.parametrize("library", ["pygfried", "magic"])
@linux_only
def test_an_identifier_that_dies_or_hangs_costs_one_file(office, library, failure):
    for name in ("P/a.csv", "P/böse.csv", "P/z.csv"):
        office.file(name, b"\0" + ascii(name).encode())
    (office.root / "fake").mkdir()
    (office.root / f"fake/{library}.py").write_text(
        "import ctypes, os\n"
        "def identify(path, detailed):\n"
        f"    if 'böse' in path: {failure}\n"
        "    return {'files': [{'matches': [dict(id='x-fmt/18', format='CSV', "
        "version='', warning='')]}]}\n"
        "class Magic:\n"
        "    def __init__(self, mime): pass\n"
        "    def from_buffer(self, data):\n"
        f"        if b'xf6se' in data: {failure}\n"
        "        return 'application/pdf' if data.startswith(b'%PDF') else 'text/csv'\n",
        "utf-8",
    )
    mapping = office.mapping(
        profile="kost" if library == "pygfried" else None,
        policy={"unaccepted": "keep", "timeout": 2},
    )
    done = office.json("build", mapping, env={"PYTHONPATH": str(office.root / "fake")})
    assert done["packages"][0]["files"] == 3
    assert [f["path"] for f in done["findings"] if f["rule"] == "unexamined"] == ["P/böse.csv"]


def test_the_federal_profile(office):
    office.files("P/D/a.txt")
    with pytest.raises(files2sip.MappingError) as raised:
        office.attempt(
            profile="bar", package={"version": "1.3", "container": "folder", "names": "standard"}
        )
    assert len(raised.value.findings) == 4
    assert found(
        office.attempt(**BAR, rules=[{"match": "P", "set": {"zusatzDaten": {"a": "b"}}}]),
        "profile",
        "error",
    )
    assert found(
        office.attempt(**BAR, rules=[{"match": "P", "set": {"schutzfrist": 50}}]),
        "closure-pair",
        "error",
    )
    sip = office.build(**BAR)
    assert (sip.path.suffix, files2sip.verify(sip.path, profile="bar").findings) == (".zip", [])
    other = office.build(package={"version": "1.3"}, output="other")
    assert {f.rule for f in found(files2sip.verify(other.path, profile="bar"))} == {
        "profile",
        "T_6.1-1",
    }


def test_an_archives_own_profile(office):
    (office.root / "archiv.yaml").write_text(
        "extends: kost\n"
        "versions: [1.3]\n"
        "required: {dossier: [datenschutz]}\n"
        "formats: {Markdown: [fmt/1149], Text: []}\n"
        "defaults:\n"
        "  package: {checksum: MD5}\n"
        "  rules: [{match: '**/*.tmp', as: skip}]\n"
    )
    office.files("P/D/a.md", "P/D/b.txt", "P/D/c.tmp")
    refused = office.attempt(profile="archiv.yaml")
    assert (paths(refused, "profile"), paths(refused, "P_3.2-1")) == (["P/D"], ["P/D/b.txt"])
    sip = office.build(
        profile="archiv.yaml",
        policy={"unaccepted": "skip"},
        rules=[{"match": "**", "set": {"datenschutz": False}}],
    )
    assert (sip.xml.get("schemaVersion"), sip.texts("//pruefalgorithmus")[0], len(sip.names)) == (
        "5.1",
        "MD5",
        1,
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("limts: {}", "'limits'"),
        ("extends: p.yaml", "circle"),
        ("formats: [pdf]", "PRONOM"),
        ("required: {dossier: [tite]}", "'titel'"),
    ],
)
def test_errors_in_a_profile_name_its_line(office, text, words):
    (office.root / "p.yaml").write_text(f"name: x\n{text}")
    with pytest.raises(files2sip.MappingError, match=rf"p\.yaml:2: .*{words}"):
        office.plan(profile="p.yaml")


JAVA = """
import java.io.*;
import java.util.zip.*;
public class Read {
  public static void main(String[] a) throws Exception {
    javax.xml.validation.SchemaFactory.newDefaultInstance()
      .newSchema(new File(a[1], "xsd/arelda.xsd")).newValidator()
      .validate(new javax.xml.transform.stream.StreamSource(new File(a[1], "metadata.xml")));
    var zip = new ZipInputStream(new FileInputStream(a[0]));
    for (ZipEntry e; (e = zip.getNextEntry()) != null;)
      System.out.println(e.getName() + " " + zip.readAllBytes().length);
  }
}"""


@needs("unzip", "java")
@pytest.mark.parametrize("version", ["1.0", "1.3"])
def test_unzip_and_java_read_the_zip_and_its_schemas(office, version):
    source = office.file("P/gross.bin", os.urandom(1_500_000))
    office.file("P/leer.txt", "")
    sip = office.build(package={"container": "zip", "version": version})
    subprocess.run(["unzip", "-q", sip.path], cwd=office.root, check=True)
    unpacked = office.root / sip.path.stem
    copy = unpacked / "content/share/P/gross.bin"
    assert (copy.read_bytes(), copy.stat().st_mtime) == (
        source.read_bytes(),
        source.stat().st_mtime,
    )
    (office.root / "Read.java").write_text(JAVA)
    listed = subprocess.run(
        ["java", "Read.java", sip.path, unpacked / "header"],
        cwd=office.root,
        capture_output=True,
        text=True,
        check=True,
    )
    assert listed.stdout.splitlines() == [
        f"{e.filename} {e.file_size}" for e in zipfile.ZipFile(sip.path).infolist()
    ]


def test_a_zip_is_written_without_a_folder_copy(office):
    mapping = office.files("P/a.txt").mapping(package={"container": "zip"})
    done = office.run(
        "build", mapping, faults=[{"event": "os.mkdir", "path": "staged", "do": "log"}]
    )
    assert (done.returncode, office.logged()) == (0, [])
