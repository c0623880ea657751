import hashlib
import http.server
import io
import os
import shutil
import threading

import pikepdf
from conversions import losses, odf, record, rtf, words
from support import BAR, linux_only, needs, pdf, snapshot

import files2sip


@needs("soffice", "gs", "pdftotext")
def test_documents_slides_and_pdf_become_pdf_a_without_name_collisions(office):
    source = rtf(office, "Plan.rtf", r"Eins\page Zwei")
    odf(office.share / "Plan.odp", "presentation", "<draw:page/>" * 3)
    with pikepdf.open(
        pdf(office.share / "Plan.pdf", pages=2), allow_overwriting_input=True
    ) as document:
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
    assert ("Plan.pdf", "signature") in losses(sip)
    assert (sip.rows["Plan.rtf"]["reason"], sip.rows["Plan.rtf"]["package_path"]) == (
        "converted",
        "content/share/Plan_2.pdf",
    )
    assert "PDF/A-2b, declared" in sip.beside(".report.html").read_text("utf-8")
    assert files2sip.verify(sip.path, profile="bar").ok
    assert snapshot(office.share) == before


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
    assert losses(sip) == [("a.odt", "linked"), ("a.odt", "signature"), ("b.rtf", "linked")]
