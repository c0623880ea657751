"""Mail and mailboxes: as EML where the archive takes that, else as PDF/A with attachments."""

import base64
import binascii
import email
import email.policy
import io
import re
import struct
import subprocess
from datetime import UTC, datetime

import olefile
import pytest
from mails import (
    APPOINTMENT,
    CLASS,
    CONTACT,
    HTML,
    METHOD,
    NAME,
    PUBLIC,
    RTF,
    SENT,
    SUBJECT,
    TASK,
    TEXT,
    Ansi,
    Storage,
    attached,
    eml,
    item,
    msg,
    picture,
    rtf,
    sized,
    tnef,
)
from printouts import Built, altering_libreoffice
from pst_files import ANSI, CYCLIC, LARGE, PERMUTED, UNICODE, pst
from support import BAR, SHARED, Office, needs, needs_shared

pytestmark = needs("soffice")

SKIP = {"convert": True, "policy": {"unaccepted": "skip", "encrypted": "skip"}}
NOTE = "Grüsse aus Zürich\n".encode()
EVERYONE = [
    ("Beat Meier", "beat@example.org", 1),
    ("Zoë, Leitung", "/O=AMT/CN=ZOE", 2),
    ("Still", "still@example.org", 3),
]
INNER = item("Erste Anfrage", {TEXT: "Innerer Text"}, attachments=[attached("Innen.txt", NOTE)])
WHOLE = item(
    "Baugesuch Nr. 17 – Rückfrage",
    {
        TEXT: "Der Rat bewilligt 250000 Franken.",
        HTML: b'<p>Der Rat bewilligt <b>250000</b> Franken.<img src="cid:logo@amt"></p>',
        0x007D: "Received: from relay.example.org\r\nX-Aktenzeichen: B-17\r\n"
        "Content-Type: application/ms-tnef\r\n",
    },
    EVERYONE,
    [
        attached("Prüfbericht 2004.txt", NOTE),
        attached("logo.png", picture(), {0x3712: "logo@amt"}),
        attached("Erste Anfrage", INNER),
    ],
)
WRAPPED = (
    r"{\rtf1\ansi\ansicpg1252\fromhtml1{\fonttbl{\f1\fcharset204 A;}}{\*\htmltag64 <p>}"
    r"\htmlrtf nur RTF\htmlrtf0 Gr\'fc\u223?e {\f1 \'cf\'f0\'e8\'e2\'e5\'f2}{\*\htmltag72 </p>}}"
)
TRUE_RTF = (
    r"{\rtf1\ansi{\fonttbl{\f0 Arial;}}{\b Fett} und \objattph  dazu\par"
    r"\trowd\intbl Posten\cell 4711\cell\row\pard Schluss \objattph "
    rf"{{\pict\pngblip {picture().hex()}}}\par}}"
)
PACKAGE = b"\2\0Notiz.txt\0C:\\Notiz.txt\0\0\0\3\0" + sized(b"abc\0") + sized(NOTE)
WEEKLY = struct.pack("<4xHH6xI4xI", 0x200B, 1, 2, 0b100) + struct.pack(
    "<I8x5I", 0x2021, 1, 212_064_480, 0, 212_044_320, 212_124_960
)
HEAD = "From: anna@example.org\nTo: beat@example.org\nDate: 9 Mar 2004 14:30 +0000\nSubject: Akte\n"
SIGNED = (
    'Content-Type: multipart/signed; boundary="s"\r\n\r\n--s\r\nContent-Type: text/plain\r\n\r\n'
    "Unterschrieben\r\n--s\r\nContent-Type: application/pkcs7-signature\r\n\r\nMIAG\r\n--s--\r\n"
)
PKCS7 = bytes.fromhex("308006092a864886f70d0107")
OPAQUE = (
    PKCS7
    + bytes.fromhex("02a080308002010131003080060100a0802480041c")
    + b"Content-Type: text/plain\r\n\r\n\x04\x0aVersiegelt"
    + bytes(12)
)


def smime(data):
    return msg(item("Siegel", {CLASS: "IPM.Note.SMIME"}, attachments=[attached("smime.p7m", data)]))


def flipped(data, after):
    at = data.index(after)
    return data[:at] + b"?" + data[at + 1 :]


CONTACT_CARD = item(
    "Carla Rossi",
    {CLASS: "IPM.Contact", 0x0039: None, 0x3007: SENT, 0x3A08: "044 123 45 67"}
    | {(CONTACT, 0x8083): "carla@example.org", 0x3A42: datetime(1970, 5, 3, 23, tzinfo=UTC)},
    to=(),
)
MAILBOX = [(("Eingang", "Bau"), WHOLE), (("Kontakte",), CONTACT_CARD)]
SIMPLE = [(("Eingang",), item("Kurz", {TEXT: "Inhalt " * 3000}))]
MBOX = b"".join(
    b"From anna@example.org Tue Mar  9 14:30:00 2004\n" + mail + b"\n"
    for mail in (eml("Eins", ">From here on\nFrom now on"), eml("Zwei/Drei"))
)
MAILS = {
    "Post/ganz.msg": msg(WHOLE),
    "winmail.dat": tnef(WHOLE),
    "umhuellt.eml": eml("Umschlag", "", files={"winmail.dat": tnef(WHOLE)}),
    "eingepackt.msg": msg(item("HTML in RTF", {RTF: rtf(WRAPPED)})),
    "objekte.msg": msg(
        item(
            "Echtes RTF",
            {RTF: rtf(TRUE_RTF)},
            attachments=[
                attached("Paket", Storage({"\1Ole10Native": sized(PACKAGE)})),
                attached("Bild", Storage({"CONTENTS": picture(form="BMP")})),
                attached("Fremd", Storage({"A": b"a" * 5000}, {"B": Storage({"C": b"c"})})),
                {NAME: "Plan.dwg", METHOD: 2, 0x370D: r"\\server\Plan.dwg"},
            ],
        )
    ),
    "kyrillisch.msg": msg(
        item("", {SUBJECT: Ansi("Привет".encode("cp1251")), 0x3FF1: 1049, 0x0039: None}, to=())
    ),
    "termin.msg": msg(
        item(
            "Sitzung",
            {CLASS: "IPM.Appointment", (APPOINTMENT, 0x820D): SENT, (APPOINTMENT, 0x8208): "Saal 2"}
            | {(APPOINTMENT, 0x8216): WEEKLY, (PUBLIC, "Keywords"): ["Bau", "Recht"]}
            | {(PUBLIC, "Geschäft"): "G-99"},
        )
    ),
    "aufgabe.msg": msg(
        item("Prüfen", {CLASS: "IPM.Task", (TASK, 0x8101): 1, (TASK, 0x8102): 0.25})
    ),
    "signiert.msg": msg(
        item(
            "Signiert",
            {CLASS: "IPM.Note.SMIME.MultipartSigned"},
            attachments=[attached("", SIGNED.encode(), {0x370E: "multipart/signed"})],
        )
    ),
    "versiegelt.msg": smime(OPAQUE),
    "begleitet.msg": msg(
        item("Siegel", {TEXT: "Begleitwort"}, attachments=[attached("smime.p7m", OPAQUE)])
    ),
    "hohl.msg": msg(
        item("Fwd", attachments=[attached("Innen", item("A", attachments=[{NAME: "Plan.pdf"}]))])
    ),
    "geheim.msg": smime(PKCS7 + b"\3" + bytes(40)),
    "geheim.eml": f"{HEAD}Content-Type: application/pkcs7-mime; smime-type=enveloped-data\n"
    f"Content-Transfer-Encoding: base64\n\n{base64.b64encode(PKCS7 + bytes([3])).decode()}\n",
    "pgp.eml": f"{HEAD}\n-----BEGIN PGP MESSAGE-----\n\nhQEM\n",
    "ohne Datum.eml": b"From: anna@example.org\nSubject: Gr\xfcsse\n\nSch\xf6n\n\n"
    + b"begin 644 alt.txt\n"
    + binascii.b2a_uu(NOTE)
    + b"`\nend\n",
    "zweierlei.eml": eml("Zwei Fassungen", "Es sind 500 Franken.", "<p>Es sind 50 Franken.</p>"),
    "foto.eml": eml(
        "Foto", "Siehe", '<p>Siehe<img src="cid:f"></p>', pictures={"f": picture(3000, 200)}
    ),
    "abgebrochen.eml": eml("Ende", files={"a.txt": NOTE * 20})[:-60],
    "kaputt.msg": msg(WHOLE)[:3000],
    "kaputt.dat": flipped(tnef(WHOLE), b"<p>"),
    "Postfach.pst": pst(MAILBOX),
    "Post.mbox": MBOX,
    "Mac.mbox": MBOX.replace(b"\n", b"\r"),
}
MAILBOXES = {
    "alt.pst": pst(SIMPLE, ANSI, CYCLIC),
    "neu.ost": pst(SIMPLE, LARGE, 0),
    "fehlt.pst": pst(SIMPLE * 2, stated={("Eingang",): 3}),
    "gekippt.pst": flipped(pst([*SIMPLE, *MAILBOX], UNICODE, 0), b"<p>"),
    "kurz.pst": pst(MAILBOX, UNICODE, PERMUTED)[:-600],
}
REAL_MAILBOXES = sorted(SHARED.glob("samples/formats/pst/*"))
IN_MAILBOX = "Postfach.pst/Eingang/Bau/2004-03-09 Baugesuch Nr. 17 – Rückfrage.eml"
CARD = "Postfach.pst/Kontakte/2004-03-09 Carla Rossi.eml"


@pytest.fixture(scope="module")
def kost(tmp_path_factory):
    real = {f"echt/{sample.name}": sample.read_bytes() for sample in REAL_MAILBOXES}
    office = Office(tmp_path_factory.mktemp("kost"))
    return Built(office, MAILS | MAILBOXES | real, profile="kost", **SKIP)


@pytest.fixture(scope="module")
def bar(tmp_path_factory):
    return Built(Office(tmp_path_factory.mktemp("bar")), MAILS, **BAR, **SKIP)


def parsed(built, source):
    return email.message_from_bytes(built.data(source), policy=email.policy.default)


def files_in(mail):
    parts = (part for part in mail.walk() if part.get_filename() and not part.is_multipart())
    return {part.get_filename(): part.get_payload(decode=True) for part in parts}


@pytest.mark.parametrize("source", ["Post/ganz.msg", "winmail.dat", IN_MAILBOX])
def test_an_outlook_mail_becomes_one_eml_with_everything_inside(kost, source):
    mail = parsed(kost, source)
    assert mail["Subject"] == "Baugesuch Nr. 17 – Rückfrage"
    assert (mail["From"], mail["Date"].datetime) == ("Anna Müller <anna@example.org>", SENT)
    assert (mail["To"], mail["Bcc"]) == (
        "Beat Meier <beat@example.org>",
        "Still <still@example.org>",
    )
    assert mail["X-Directory-Address"] == "Zoë, Leitung </O=AMT/CN=ZOE>"
    assert (mail["X-Aktenzeichen"], mail["Received"]) == ("B-17", "from relay.example.org")
    assert "<b>250000</b>" in mail.get_body(("html",)).get_content()
    assert files_in(mail) == {
        "Prüfbericht 2004.txt": NOTE,
        "logo.png": picture(),
        "Innen.txt": NOTE,
    }
    assert not [defect for part in mail.walk() for defect in part.defects]


@pytest.mark.parametrize("source", ["Post/ganz.msg", "winmail.dat", "umhuellt.eml", IN_MAILBOX])
def test_elsewhere_it_is_printed_and_its_attachments_are_files(bar, source):
    text = bar.text(source)
    for part in ("Von Anna Müller <anna@example.org>", "Cc Zoë, Leitung", "Bcc Still", "B-17"):
        assert part in text
    assert text.count("Der Rat bewilligt 250000 Franken.") == 1
    assert (bar.pictures(source), bar.rows[source]["comparison"]) == (1, "same")
    assert bar.data(f"{source}/Prüfbericht 2004.txt") == NOTE
    assert "Innerer Text" in bar.text(f"{source}/Erste Anfrage.eml")
    assert bar.data(f"{source}/Erste Anfrage.eml/Innen.txt") == NOTE
    assert f"{source}/logo.png" not in bar.rows


def test_a_mail_is_a_document_and_dates_its_dossier(kost, bar):
    for built in (kost, bar):
        [document] = built.sip.unit("Post").findall("dokument")
        assert document.findtext("titel") == "Baugesuch Nr. 17 – Rückfrage"
        assert document.findtext("autor") == "Anna Müller <anna@example.org>"
        assert built.sip.period("Post") == ("2004-03-09", "2004-03-09")


def test_bodies_in_rtf_and_old_code_pages(bar):
    assert "Grüße Привет" in bar.text("eingepackt.msg")
    assert "nur RTF" not in bar.text("eingepackt.msg")
    assert "Fett und [Notiz.txt] dazu Posten 4711 Schluss" in bar.text("objekte.msg")
    assert bar.pictures("objekte.msg") == 2
    assert bar.text("kyrillisch.msg").startswith("Привет")
    assert re.match("Grüsse .* Schön", bar.text("ohne Datum.eml"))
    assert bar.data("ohne Datum.eml/alt.txt") == NOTE


def test_objects_become_files_and_a_link_is_named(kost, bar):
    files = files_in(parsed(kost, "objekte.msg"))
    assert files["Notiz.txt"] == bar.data("objekte.msg/Notiz.txt") == NOTE
    foreign = olefile.OleFileIO(io.BytesIO(files["Fremd.ole"]), olefile.DEFECT_INCORRECT)
    assert [foreign.openstream(name).read() for name in ("A", "B/C")] == [b"a" * 5000, b"c"]
    assert bar.rows["objekte.msg/Fremd.ole"]["reason"] == "unaccepted"
    for built in (kost, bar):
        assert r"only a link to \\server\Plan.dwg" in built.said("objekte.msg")


@pytest.mark.parametrize(
    ("source", "fields"),
    [
        ("termin.msg", ["Beginn 09.03.2004 15:30 CET", "Ort Saal 2", "Kategorien Bau, Recht"]),
        ("termin.msg", ["Wochen: 2, Dienstag, ab 02.03.2004, bis 27.04.2004, nicht am 16.03.2004"]),
        ("termin.msg", ["Feld (Geschäft) G-99"]),
        ("aufgabe.msg", ["Status in Bearbeitung, 25%"]),
        (CARD, ["(geschäftlich) 044 123 45 67", "carla@example.org", "Geburtstag 04.05.1970"]),
    ],
)
def test_the_fields_of_appointments_tasks_and_contacts_are_shown(kost, bar, source, fields):
    written = parsed(kost, source).get_body().get_content().replace(":\t", " ")
    assert [
        field for field in fields if field not in written or field not in bar.text(source)
    ] == []


def test_a_date_that_the_mail_lacks_is_marked_and_never_printed(kost, bar):
    for source in ("kyrillisch.msg", "ohne Datum.eml"):
        assert b"15 Jun 2003 12:00:00 +0000 (not in the source" in kost.data(source)
        assert "has no date" in kost.said(source)
        assert "2003" not in bar.text(source)


def test_a_signed_mail_warns_and_its_eml_keeps_what_was_signed(kost, bar):
    assert kost.data("signiert.msg").endswith(SIGNED.partition("\r\n\r\n")[2].encode())
    assert parsed(kost, "versiegelt.msg").get_content() == OPAQUE
    for source, text in (("signiert.msg", "Unterschrieben"), ("versiegelt.msg", "Versiegelt")):
        assert "digitally signed" in kost.said(source)
        assert "drops a digital signature" in bar.said(source)
        assert text in bar.text(source)


def test_the_text_beside_a_signed_attachment_stays(kost, bar):
    mail = parsed(kost, "begleitet.msg")
    assert (mail.get_body().get_content(), files_in(mail)) == ("Begleitwort", {"smime.p7m": OPAQUE})
    assert "Begleitwort Versiegelt" in bar.text("begleitet.msg")


def test_what_a_forwarded_mail_lacks_is_named(kost, bar):
    for built in (kost, bar):
        assert "names the attachment Plan.pdf, but does not hold" in built.said("hohl.msg")


@pytest.mark.parametrize("source", ["geheim.msg", "geheim.eml", "pgp.eml"])
def test_an_encrypted_mail_follows_the_policy(kost, bar, source):
    assert kost.rows[source]["reason"] == bar.rows[source]["reason"] == "encrypted"


def test_what_the_print_cannot_show_in_full_is_kept_beside_it(bar):
    assert re.search("50 Franken.*reiner Text.*500 Franken", bar.text("zweierlei.eml"))
    assert bar.rows["foto.eml/Anhang 1.png"]["status"] == "packaged"
    assert "breaks off" in bar.said("abgebrochen.eml")


def test_a_mailbox_is_a_dossier_with_its_folders(kost, bar):
    for built in (kost, bar):
        titles = built.sip.unit("Bau").xpath("ancestor::dossier/titel/text()")
        assert (titles[-2][:8], titles[-1]) == ("Postfach", "Eingang")
        assert built.sip.period("Kontakte") == ("2004-03-09", "2004-03-09")
    for name in ("alt.pst", "neu.ost"):
        mail = parsed(kost, f"{name}/Eingang/2004-03-09 Kurz.eml")
        assert mail.get_content() == "Inhalt " * 3000
    assert kost.data("Post.mbox") == MBOX
    assert "> From" not in (text := bar.text("Post.mbox/2004-03-09 Eins.eml"))
    assert " From here on From now on" in text
    assert bar.text("Mac.mbox/2004-03-09 Eins.eml") == text
    assert bar.text("Post.mbox/2004-03-09 Zwei Drei.eml").startswith("Zwei/Drei")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("fehlt.pst", "“Eingang” should hold 3 items, and holds 2"),
        ("gekippt.pst", "damaged (PST CRC"),
        ("kurz.pst", "damaged (PST"),
        ("kaputt.dat", "damaged (TNEF"),
        ("kaputt.msg", "damaged"),
    ],
)
def test_what_is_damaged_is_never_half_taken(kost, source, cause):
    assert cause in kost.said(source)
    assert [row["status"] for name, row in kost.rows.items() if source in name] == ["left out"]


FAULTY_WRITER = """from files2sip._preparing.mails import mime_writer as w
write = w.write_mime
w.write_mime = lambda *a: (p.replace(b"250000", b"25").replace(b"R3LD", b"AAAA") for p in write(*a))
"""
FAULTY_READER = """from files2sip._preparing.mails.mime_parts import Part
children = Part.children
Part.children = lambda p: (children(p)[0][:1], False) if b"Plan.txt" in p.data else children(p)
"""


def test_a_print_that_lacks_words_pictures_or_parts_differs(office, monkeypatch):
    office.file("wort.eml", eml("Akte", "Der Rat bewilligt 250000 Franken."))
    office.file("kopf.eml", eml("Akte 250000"))
    office.file("bild.eml", eml("Akte", "a", '<img src="cid:b">', pictures={"b": picture()}))
    office.file("teil.eml", eml("Akte", files={"Plan.txt": NOTE}))
    (office.root / "sitecustomize.py").write_text(FAULTY_READER)
    monkeypatch.setenv("PYTHONPATH", str(office.root))
    said = altering_libreoffice(office, "s/250000/25000/; s/<draw:frame.*<.draw:frame>//")
    assert "“Der Rat bewilligt 250000 Franken.”" in said["wort.eml"]
    assert "“Akte 250000”" in said["kopf.eml"]
    assert "0 of 1 pictures" in said["bild.eml"]
    assert "Plan.txt is missing" in said["teil.eml"]


def errors_of_a_faulty_writer(office, **keys):
    (office.root / "sitecustomize.py").write_text(FAULTY_WRITER)
    mapping = office.mapping(convert=True, **keys)
    result = office.json("build", mapping, "--jobs", 1, env={"PYTHONPATH": str(office.root)})
    return {f["path"]: f["message"] for f in result["findings"] if f["severity"] == "error"}


def test_an_eml_that_lacks_something_differs(office):
    office.file("anhang.msg", msg(item("Akte", attachments=[attached("Plan.txt", NOTE)])))
    office.file("text.msg", msg(item("Akte", {TEXT: "Es sind 250000 Franken."})))
    office.file("kopf.msg", msg(item("Akte 250000")))
    office.file("ganz.eml", "From: anna@example.org\n\n250000")
    said = errors_of_a_faulty_writer(office, profile="kost")
    assert "Plan.txt is missing or changed" in said["anhang.msg"]
    assert "“Es sind 250000 Franken.”" in said["text.msg"]
    assert "header Subject" in said["kopf.msg"]
    assert "message or an attachment" in said["ganz.eml"]


def test_a_mail_inside_another_file_is_compared_too(office):
    office.file("post.pst", pst(MAILBOX))
    office.file("innen.msg", msg(item("Fwd", attachments=[attached("A", item("Akte 250000"))])))
    said = errors_of_a_faulty_writer(office, **BAR)
    assert "could not be taken out whole" in said["post.pst"]
    assert "A.eml could not be taken out whole" in said["innen.msg"]


@needs_shared
@needs("readpst")
def test_real_mailboxes_give_the_mails_that_readpst_finds(kost, tmp_path):
    for sample in REAL_MAILBOXES:
        (theirs := tmp_path / sample.name).mkdir()
        subprocess.run(["readpst", "-qeb", "-j0", "-te", "-o", theirs, sample], check=True)
        assert kost.rows[f"echt/{sample.name}"]["reason"] == "opened"

    def essence(mail):
        bodies = (part.get_content().split() for part in [mail.get_body(("plain",))] if part)
        return mail["Message-ID"], [len(words) for words in bodies]

    ours = [parsed(kost, source) for source in kost.rows if re.fullmatch(r"echt/.*\.eml", source)]
    others = [
        email.message_from_bytes(path.read_bytes(), policy=email.policy.default)
        for path in tmp_path.rglob("*.eml")
    ]
    assert len(others) > 10
    assert [m["Subject"] for m in others if essence(m) not in map(essence, ours)] == []
