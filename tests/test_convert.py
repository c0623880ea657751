import datetime
import hashlib
import http.server
import io
import os
import re
import shutil
import subprocess
import threading
import wave
import zipfile

import pikepdf
import pytest
from openpyxl import Workbook, load_workbook
from PIL import Image, ImageCms, ImageSequence
from support import BAR, SHARED, Sip, found, linux_only, needs, needs_shared, paths, pdf, snapshot

import files2sip

ODF = 'xmlns:{0}="urn:oasis:names:tc:opendocument:xmlns:{1}:1.0"'
NAMESPACES = " ".join(
    ODF.format(*pair)
    for pair in [("office",) * 2, ("text",) * 2, ("draw", "drawing"), ("svg", "svg-compatible")]
)


def rtf(office, name, text="Guten Tag"):
    return office.file(name, rf"{{\rtf1\ansi {text}\par}}")


def odf(path, kind, body, *extra):
    mime = f"application/vnd.oasis.opendocument.{kind}"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", mime)
        archive.writestr(
            "content.xml",
            f"<office:document-content {NAMESPACES} "
            f'xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2">'
            f"<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document-content>",
        )
        entries = "".join(
            f'<manifest:file-entry manifest:full-path="{p}" manifest:media-type="{t}"/>'
            for p, t in (("/", mime), ("content.xml", "text/xml"))
        )
        archive.writestr(
            "META-INF/manifest.xml",
            f"<manifest:manifest {ODF.format('manifest', 'manifest')} "
            f'manifest:version="1.2">{entries}</manifest:manifest>',
        )
        for name in extra:
            archive.writestr(name, "<x/>")


def record(sip, name):
    return sip.read(f"content/share/{name}")


def losses(sip):
    return sorted(
        (f.path, f._text.key.removeprefix("loss.")) for f in found(sip, "convert", "warning")
    )


def words(data):
    return subprocess.run(["pdftotext", "-", "-"], input=data, capture_output=True).stdout.decode()


def gif(office, name="bild.gif", size=8):
    Image.effect_noise((size, size), 90).save(office.file(name), "GIF")


@needs("soffice", "gs", "pdftotext")
def test_documents_slides_and_pdf_become_pdf_a_without_name_collisions(office):
    source = rtf(office, "Plan.rtf", r"Eins\page Zwei")
    odf(office.share / "Plan.odp", "presentation", "<draw:page/>" * 3)
    with pikepdf.open(
        pdf(office.share / "Plan.pdf", pages=2), allow_overwriting_input=True
    ) as document:
        document.attachments["a.txt"] = b"x"
        document.Root.AcroForm = {"/Fields": [{"/FT": pikepdf.Name.Sig, "/V": {}, "/T": "s"}]}
        document.save()
    before = snapshot(office.share)
    sip = office.build(convert=True, **BAR)
    assert sip.names == {
        f"share/Plan{new}.pdf": f"share/Plan.{old}"
        for new, old in (("", "pdf"), ("_1", "odp"), ("_2", "rtf"))
    }
    assert [
        len(pikepdf.open(io.BytesIO(record(sip, f"Plan{n}.pdf"))).pages) for n in ("", "_1", "_2")
    ] == [2, 3, 2]
    assert "Zwei" in words(record(sip, "Plan_2.pdf"))
    properties = sip.properties("Plan_2.pdf")
    assert (properties["puid"], properties["sourcePuid"]) == ("fmt/477", "fmt/45")
    assert properties["sourceChecksum"] == hashlib.sha256(source.read_bytes()).hexdigest()
    assert properties["converter"].startswith("LibreOffice ")
    assert losses(sip) == [("Plan.pdf", "attachments"), ("Plan.pdf", "signature")]
    assert (sip.rows["Plan.rtf"]["reason"], sip.rows["Plan.rtf"]["package_path"]) == (
        "converted",
        "content/share/Plan_2.pdf",
    )
    assert "declares PDF/A-2b" in sip.beside(".report.html").read_text("utf-8")
    assert files2sip.verify(sip.path, profile="bar").ok
    assert snapshot(office.share) == before


@needs("soffice")
def test_spreadsheets_become_xlsx_or_a_csv_for_each_sheet(office):
    book = Workbook()
    book.active.title = "Kosten"
    book.active.append(["Grüße", 1.23456789, "=B1*2"])
    book.active["B1"].number_format = "0.0"
    book.create_sheet("Leer")
    book.create_sheet("Übrige").append(["x"])
    book.save(office.root / "Budget.xlsx")
    resaved(office, office.root / "Budget.xlsx", "xls").rename(office.share / "Budget.xls")
    result = load_workbook(io.BytesIO(record(office.build(convert=True), "Budget.xlsx")))
    assert (result.sheetnames, result.active["C1"].value) == (["Kosten", "Leer", "Übrige"], "=B1*2")
    sip = office.build(convert=True, output="bar", **BAR)
    assert list(sip.names) == ["share/Budget_Kosten.csv", "share/Budget_Uebrige.csv"]
    assert record(sip, "Budget_Kosten.csv").decode() == "Grüße,1.23456789,2.46913578\r\n"
    assert losses(sip) == [("Budget.xls", "formulas")]


def test_images_keep_frames_resolution_and_profile(office):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    frames = [Image.new("RGB", (6, 4), colour) for colour in ("red", "lime", "blue")]
    frames[0].save(office.share / "film.gif", save_all=True, append_images=frames[1:])
    frames[0].save(office.share / "foto.png", dpi=(300, 300), icc_profile=profile)
    Image.new("RGBA", (2, 2), (0, 0, 0, 0)).save(office.share / "glas.png")
    Image.new("I;16", (2, 2), 40_000).save(office.share / "tief.png")
    Image.new("1", (9, 9)).save(office.share / "fax.bmp")
    sip = office.build(convert=True, **BAR)
    film, foto, glas, tief = (
        Image.open(io.BytesIO(record(sip, f"{n}.tif"))) for n in ("film", "foto", "glas", "tief")
    )
    assert [f.convert("RGB").getpixel((0, 0)) for f in ImageSequence.Iterator(film)] == [
        f.getpixel((0, 0)) for f in frames
    ]
    assert (round(foto.info["dpi"][0]), foto.info["icc_profile"], foto.info["compression"]) == (
        300,
        profile,
        "tiff_lzw",
    )
    assert (glas.getpixel((0, 0)), tief.getpixel((0, 0))) == ((255, 255, 255), 40_000)
    assert losses(sip) == [("film.gif", "animation"), ("glas.png", "transparency")]


def test_a_tiff_beyond_the_limits_is_brought_within_them(office):
    Image.new("CMYK", (4, 4)).save(office.share / "druck.tif", compression="tiff_adobe_deflate")
    sip = office.build(convert=True, profile="kost")
    assert losses(sip) == [("druck.tif", "colours")]
    assert files2sip.verify(sip.path, profile="kost").ok


@needs("ffmpeg", "ffprobe")
def test_sound_and_video(office):
    sine, picture = (
        ("-f", "lavfi", "-i", "sine=duration=1"),
        ("-f", "lavfi", "-i", "testsrc=duration=1:size=64x48:rate=10"),
    )
    for arguments in (
        (*sine, "ton.mp3"),
        (*sine, "-ar", "96000", "-sample_fmt", "s32", "fein.flac"),
        (*picture, *sine, "film.avi"),
    ):
        subprocess.run(["ffmpeg", "-v", "error", *arguments], cwd=office.share, check=True)
    sip = office.build(convert=True, **BAR)
    assert sip.texts("//eigenschaft[@name='puid']") == ["fmt/141", "fmt/569", "fmt/141"]
    assert wave.open(io.BytesIO(record(sip, "fein.wav"))).getparams()[:4] == (1, 3, 96000, 96000)  # noqa: SIM115
    probe = [
        "ffprobe",
        "-v",
        "error",
        "-count_frames",
        "-select_streams",
        "v",
        "-show_entries",
        "stream=codec_name,nb_read_frames",
        "-of",
        "csv=p=0",
        "-",
    ]
    assert subprocess.run(
        probe, input=record(sip, "film.mkv"), capture_output=True
    ).stdout.split() == [b"ffv1,10"]


@pytest.mark.parametrize("version", ["1.0", "1.2"])
def test_originals_can_be_kept_under_one_document(office, version):
    gif(office, "P/D/bild.gif")
    sip = office.build(convert={"originals": "keep"}, package={"version": version})
    assert sip.tree[1:] == [" D D", "  K bild: bild.gif bild.tif"]
    assert sip.texts("//@repraesentation") == (
        sip.texts("//datei[name='bild.gif']/@id") if version == "1.2" else []
    )
    assert sip.rows["P/D/bild.gif"]["package_path"].count("content/") == 2


def test_what_cannot_be_converted_is_listed_with_its_cause(office):
    gif(office, "gut.gif", 64)
    office.file("kaputt.gif", (office.share / "gut.gif").read_bytes()[:900] + b";")
    office.files("notiz.md").file("unklar.doc", os.urandom(500))
    assert paths(office.attempt(convert=True), "P_3.2-1", "error") == [
        "kaputt.gif",
        "notiz.md",
        "unklar.doc",
    ]
    sip = office.build(convert=True, policy={"unaccepted": "skip"})
    assert list(sip.names) == ["share/gut.tif"]
    assert "Pillow failed" in sip.rows["kaputt.gif"]["detail"]
    assert "could not be identified" in sip.rows["unklar.doc"]["detail"]


def test_splitting_uses_the_converted_sizes(office):
    for name in "ab":
        Image.effect_noise((500, 500), 90).save(office.file(f"P/{name}/x.jpg"), quality=5)
    result = office.attempt(convert=True, package={"split": True, "max_size": "400 kB"}, **BAR)
    assert sum(path.stat().st_size for path in office.share.rglob("*.jpg")) < 100_000
    assert [package.path.stat().st_size < 400_000 for package in result.packages] == [True, True]


@linux_only
def test_only_the_programs_that_are_needed_are_required(office):
    gif(office)
    mapping, bare = office.mapping(convert=True), {"PATH": str(office.root)}
    assert office.run("build", mapping, env=bare).returncode == 0
    rtf(office, "Brief.rtf")
    done = office.run("build", mapping, "--force", env=bare)
    assert (
        done.returncode,
        "apt-get install libreoffice" in done.stderr,
        "ffmpeg" in done.stderr,
    ) == (3, True, False)
    planned = office.run("plan", mapping, "--deep", env=bare)
    assert "Brief.rtf: Would be converted from Rich Text Format" in planned.stderr
    assert "content/share/Brief.pdf" in planned.stdout


@linux_only
@needs("soffice")
def test_a_hang_or_a_false_success_costs_one_file(office):
    for name in ("a", "haengt", "luegt", "z"):
        rtf(office, f"{name}.rtf", name)
    (office.root / "bin").mkdir()
    (office.root / "bin/soffice").write_text(
        "#!/bin/sh\n"
        'for f; do case $f in in0*) grep -q haengt "$f" && { sleep 600 & echo $! > '
        + str(office.root / "pid")
        + "; wait; }\n"
        '  grep -q luegt "$f" && { echo "%PDF-1.7" > "$f.pdf"; exit 0; };; esac; done\n'
        f'exec {shutil.which("soffice")} "$@"\n'
    )
    (office.root / "bin/soffice").chmod(0o755)
    mapping = office.mapping(convert=True, policy={"unaccepted": "skip", "timeout": 8})
    done = office.json(
        "build", mapping, "--jobs", 2, env={"PATH": f"{office.root / 'bin'}:{os.environ['PATH']}"}
    )
    causes = {f["path"]: f["message"] for f in done["findings"] if f["rule"] == "P_3.2-1"}
    assert (sorted(causes), done["packages"][0]["files"]) == (["haengt.rtf", "luegt.rtf"], 2)
    assert "did not finish" in causes["haengt.rtf"]
    assert "does not open" in causes["luegt.rtf"]
    status = f"/proc/{(office.root / 'pid').read_text().strip()}/stat"
    assert not os.path.exists(status) or ") Z " in open(status).read()  # noqa: SIM115


@needs("soffice", "pdftotext")
def test_linked_content_is_not_fetched(office):
    requests = []

    class Listener(http.server.BaseHTTPRequestHandler):
        def parse_request(self):
            requests.append(self.raw_requestline)

    (office.root / "geheim.txt").write_text("GEHEIM")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        body = (
            f'<text:p><draw:frame svg:width="2cm" svg:height="2cm">'
            f'<draw:image xlink:href="{address}/a.png"/></draw:frame></text:p>'
        )
        for number, link in enumerate((f"{address}/b.txt", (office.root / "geheim.txt").as_uri())):
            body += (
                f'<text:section text:name="s{number}">'
                f'<text:section-source xlink:href="{link}"/><text:p>gespeichert</text:p>'
                f"</text:section>"
            )
        odf(office.share / "a.odt", "text", body, "META-INF/documentsignatures.xml")
        rtf(
            office,
            "b.rtf",
            rf'{{\field{{\*\fldinst INCLUDEPICTURE "{address}/c.png" \\d}}{{\fldrslt x}}}}',
        )
        sip = office.build(convert=True)
        server.shutdown()
    assert (requests, words(record(sip, "a.pdf")).split()) == ([], ["gespeichert"] * 2)
    assert losses(sip) == [("a.odt", "signature")]


@linux_only
def test_conversions_are_resumed_unless_damaged(office):
    for name in "abc":
        gif(office, f"{name}.gif")
    mapping = office.mapping(convert=True)
    office.run("build", mapping, faults=[{"event": "open", "path": ".files.csv", "do": "SIGKILL"}])
    next(office.out.glob(".*/converted-*/*.tif")).write_bytes(b"kaputt")
    done = office.json("build", mapping, faults=[{"event": "open", "path": "share/", "do": "log"}])
    assert len(office.logged()) == 1
    Sip(files2sip.verify(done["packages"][0]["path"])).judge()


@needs_shared
@needs("soffice", "gs")
def test_the_real_share_passes_the_federal_profile(office):
    sip = office.build(
        source=str(SHARED / "samples/share"), convert=True, policy={"unaccepted": "skip"}, **BAR
    )
    assert files2sip.verify(sip.path, profile="bar").ok
    files = [row for row in sip.rows.values() if row["type"] == "file"]
    assert len(files) == 159
    assert sum(row["reason"] == "converted" for row in files) >= 65
    assert all("Not converted: " in row["detail"] for row in files if row["status"] == "left out")


def test_conversions_are_duplicates_only_if_their_sources_are(office):
    for name, comment in (("a", b"x"), ("b", b"x"), ("c", b"y")):
        Image.new("P", (4, 4)).save(office.share / f"{name}.gif", comment=comment)
    rows = office.build(convert=True, **BAR).rows
    assert [rows[f"{name}.gif"]["duplicate_of"] for name in "abc"] == ["", "a.gif", ""]


@needs("soffice")
def test_a_duration_stays_hours_in_csv(office):
    book = Workbook()
    book.active.append([datetime.timedelta(hours=50, seconds=7), "x"])
    book.save(office.share / "Zeit.xlsx")
    assert record(office.build(convert=True, **BAR), "Zeit_Sheet.csv") == b"50:00:07,x\r\n"


def resaved(office, path, form):
    """The file in another format, in the share."""
    return office.save_as(path, form).rename(office.share / f"{form}.{form}")


def rewrite(path, old, new):
    """Replace text inside a zipped or a binary office file."""
    if not zipfile.is_zipfile(path):
        return path.write_bytes(path.read_bytes().replace(old, new))
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, re.sub(old, new, data))


@needs("soffice", "pdftotext")
def test_a_letter_keeps_its_date_and_file_name(office):
    field = r"{\field{\*\fldinst {\ltrch %s}}{\fldrslt %s}} "
    text = field % (r'DATE \\@ "yyyy-MM-dd"', "2003-03-04") + field % ("FILENAME", "rtf.rtf")
    letter, today = rtf(office, "rtf.rtf", text), datetime.date.today().isoformat()
    for form, code in (("doc", "utf-16-le"), ("docx", "ascii"), ("odt", "ascii")):
        rewrite(resaved(office, letter, form), today.encode(code), "2003-03-04".encode(code))
    sip = office.build(convert=True, **BAR)
    for form in ("rtf", "doc", "docx", "odt"):
        assert words(record(sip, f"{form}.pdf")).split() == ["2003-03-04", "rtf.rtf"], form


@needs("soffice", "pdftotext")
def test_a_slide_keeps_its_date(office):
    box = "<draw:text-box><text:p>DATUM</text:p></draw:text-box>"
    frame = f'<draw:frame svg:width="9cm" svg:height="9cm">{box}</draw:frame>'
    odf(office.root / "a.odp", "presentation", f"<draw:page>{frame}</draw:page>")
    field = b'<a:fld id="{00000000-0000-0000-0000-000000000001}" type="datetime1">'
    run = rb"<a:r>(?:(?!<a:r>).)*?DATUM</a:t></a:r>"
    rewrite(
        resaved(office, office.root / "a.odp", "pptx"), run, field + b"<a:t>4.3.03</a:t></a:fld>"
    )
    assert words(record(office.build(convert=True, **BAR), "pptx.pdf")).split() == ["4.3.03"]


@needs("soffice")
def test_a_spreadsheet_keeps_its_stored_results_or_warns(office):
    book = Workbook()
    book.active.append(["=TODAY()", 123, 4.5])
    for cell, form in zip(book.active[1], ("yyyy-mm-dd", "0000", '"EUR" 0.00'), strict=True):
        cell.number_format = form
    book.save(office.root / "Kasse.xlsx")
    today = datetime.date.today().isoformat().encode()
    rewrite(resaved(office, office.root / "Kasse.xlsx", "ods"), today, b"2003-03-04")
    sip = office.build(convert=True, **BAR)
    assert record(sip, "ods_Sheet.csv") == b"2003-03-04,0123,4.5\r\n"
    assert losses(sip) == [("ods.ods", "display"), ("ods.ods", "formulas")]
    (office.share / "ods.ods").unlink()
    resaved(office, office.root / "Kasse.xlsx", "xls")
    assert losses(office.build(convert=True, output="kost")) == [("xls.xls", "recalculated")]


@needs("soffice")
@pytest.mark.parametrize("note", ["", "Langsam sprechen"])
def test_speaker_notes_of_an_old_presentation_are_a_loss(office, note):
    notes = (
        f"<presentation:notes {ODF.format('presentation', 'presentation')}>"
        '<draw:frame presentation:class="notes" presentation:style-name="Default-notes" '
        'svg:width="9cm" svg:height="9cm"><draw:text-box>'
        f"<text:p>{note}</text:p></draw:text-box></draw:frame></presentation:notes>"
    )
    odf(office.root / "a.odp", "presentation", f"<draw:page>{notes}</draw:page>")
    resaved(office, office.root / "a.odp", "ppt")
    assert losses(office.build(convert=True)) == [("ppt.ppt", "comments")] * bool(note)


@needs("gs")
def test_a_pdf_keeps_its_properties_and_a_hidden_layer_is_a_loss(office):
    given = {"/Title": "Zürich", "/Author": "Müller", "/CreationDate": "D:20030304120000"}
    with pikepdf.open(pdf(office.share / "a.pdf"), allow_overwriting_input=True) as document:
        for key, value in given.items():
            document.docinfo[key] = value
        layer = document.make_indirect({"/Type": pikepdf.Name.OCG, "/Name": "Entwurf"})
        document.Root.OCProperties = {"/OCGs": [layer], "/D": {"/OFF": [layer]}}
        document.save()
    sip = office.build(convert=True, **BAR)
    result = pikepdf.open(io.BytesIO(record(sip, "a.pdf")))
    assert {key: str(result.docinfo[key]) for key in given} == given
    assert result.open_metadata()["dc:title"] == "Zürich"
    assert losses(sip) == [("a.pdf", "hidden")]
